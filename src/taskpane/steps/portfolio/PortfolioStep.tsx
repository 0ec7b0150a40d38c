import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { INPUTS, type InputKey } from "../../../model/inputs";
import type { Report } from "../../../report/description";
import { portfolioReport } from "../../../report/portfolio";
import { Voice } from "../../../report/wording";
import { CellsChoice } from "../../components/CellsChoice";
import { DownloadButton } from "../../components/DownloadButton";
import { InputField } from "../../components/Fields";
import { Fold } from "../../components/Fold";
import { Message } from "../../components/Message";
import { ReportPreview } from "../../components/ReportPreview";
import { Step } from "../../components/Step";
import { useStyles } from "../../components/styles";
import { write, type Maker } from "../../state/actions";
import { useServices } from "../../state/services";
import { Columns } from "./Columns";
import { assess, itemsOf, type Items } from "./items";

const VOICE = new Voice({ period: "period", currency: "" });
/** A longer table is solved only on request. */
const MOST_PREVIEWED_ROWS = 5000;

interface Props {
  items: Items | undefined;
  onChange: (items: Items) => void;
  onBack: () => void;
  onWritten: (report: Report) => void;
}

export function PortfolioStep({ items, onChange, onBack, onWritten }: Props): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const [live, setLive] = useState(true);
  const assessed = useMemo(() => items && assess(items), [items]);
  const make = useMemo<Maker | undefined>(
    () =>
      assessed && !assessed.problem
        ? (destination) => portfolioReport(assessed.table, destination)
        : undefined,
    [assessed],
  );
  const read = (): void =>
    work.run("Reading the selection", async (control) =>
      onChange(itemsOf(await workbook.readSelection(control))),
    );
  const create = (): void =>
    make &&
    work.run("Planning the items", async (control) =>
      onWritten(await write(workbook, make, { live }, control)),
    );
  const sharedField = (current: Items, key: InputKey): ReactNode => (
    <InputField
      key={key}
      input={key}
      voice={VOICE}
      value={current.shared[key]}
      error={assessed?.errors[key]}
      onChange={(text) => onChange({ ...current, shared: { ...current.shared, [key]: text } })}
    />
  );

  return (
    <Step
      title="Plan many items"
      pinned={
        assessed?.problem && (
          <Message intent="warning" announce>
            {assessed.problem}
          </Message>
        )
      }
      onBack={onBack}
      next={{ label: "Create portfolio", disabled: !make, onClick: create }}
    >
      <p className={styles.text}>On a sheet, select a table with a header row and one item in each row.</p>
      <Button onClick={read}>Use the selected cells</Button>
      {items && assessed && (
        <>
          <Fold title={`How the columns of ${items.address} are read`} open>
            <Columns items={items} onChange={(slots) => onChange({ ...items, slots })} />
          </Fold>
          {assessed.needed.length > 0 && <h2 className={styles.heading}>One value for all items</h2>}
          {assessed.needed.map((key) => sharedField(items, key))}
          <Fold title="Values for empty cells, and rules">
            <p className={styles.quiet}>These apply wherever an item has no value of its own.</p>
            {INPUTS.filter(({ key }) => !assessed.needed.includes(key)).map(({ key }) =>
              sharedField(items, key),
            )}
          </Fold>
          <CellsChoice live={live} onChange={setLive} />
          {make && <DownloadButton maker={() => make} />}
          {make && items.cells.length <= MOST_PREVIEWED_ROWS && <ReportPreview make={make} />}
        </>
      )}
    </Step>
  );
}
