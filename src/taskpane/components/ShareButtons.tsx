import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { copyToShare, type Maker } from "../state/actions";
import { plans, useServices } from "../state/services";
import { DownloadButton } from "./DownloadButton";

/** The ways to send the scenario on a sheet to someone without the add-in. */
export function ShareButtons({ sheet, size }: { sheet: string; size?: "small" }): ReactNode {
  const { workbook, work } = useServices();
  const maker = async (): Promise<Maker> => (await plans()).makerOn(workbook, sheet);
  const copy = (): void =>
    work.run("Making a copy", async (control) => copyToShare(workbook, await maker(), control));
  return (
    <>
      <Button size={size} onClick={copy}>
        Make a copy to share
      </Button>
      <DownloadButton size={size} maker={maker} />
    </>
  );
}
