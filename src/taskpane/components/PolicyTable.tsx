import type { ReactNode } from "react";
import { FIELD, fieldsShown } from "../../analysis/fields";
import { ToolkitError } from "../../model/errors";
import type { Outcome } from "../../model/profit";
import { formatted } from "../../report/kit/formats";
import { useStyles } from "./styles";

interface Props {
  label: string;
  /** Whether the buyer plans alone, so that there is one profit. */
  alone?: boolean;
  currency?: string;
  /** A column for each policy. One without an outcome shows dashes. */
  columns: { title: string; outcome: Outcome | ToolkitError | undefined }[];
}

export function PolicyTable({ label, alone, currency, columns }: Props): ReactNode {
  const styles = useStyles();
  return (
    <table className={styles.table} aria-label={label}>
      <thead>
        <tr>
          <td />
          {columns.map(({ title }) => (
            <th key={title} scope="col" style={{ overflowWrap: "normal" }}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {fieldsShown(alone).map((field) => (
          <tr key={field}>
            <th scope="row" style={{ whiteSpace: "nowrap" }}>
              {field === "tau" ? "Preservation" : FIELD[field].header}
            </th>
            {columns.map(({ title, outcome }) => (
              <td key={title}>
                {!outcome || outcome instanceof ToolkitError
                  ? "–"
                  : formatted(FIELD[field].kind, outcome[field], currency)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
