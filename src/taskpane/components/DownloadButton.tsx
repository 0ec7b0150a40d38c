import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { download, type Maker } from "../state/actions";
import { useServices } from "../state/services";

interface Props {
  /** Asked at the click, since a scenario on a sheet may have changed by then. */
  maker: () => Maker | Promise<Maker>;
  size?: "small";
  disabled?: boolean;
}

/** Saves a report as an .xlsx file. It is absent where the host cannot. */
export function DownloadButton({ maker, size, disabled }: Props): ReactNode {
  const { workbook, work } = useServices();
  if (!workbook.download) return null;
  const save = (): void =>
    work.run("Making the file", async (control) => download(workbook, await maker(), control));
  return (
    <Button size={size} disabledFocusable={disabled} onClick={save}>
      Download .xlsx
    </Button>
  );
}
