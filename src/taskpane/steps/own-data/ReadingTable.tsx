import { makeStyles, Select, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { ColumnReading } from "../../../plan/readings";
import type { Choice } from "../../../tables/layout/reader";
import { useStyles } from "../../components/styles";
import type { Menu } from "./roles";

const useLayout = makeStyles({
  table: {
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& th": { padding: "2px 6px 2px 0", textAlign: "left", fontWeight: tokens.fontWeightRegular },
    "& td": { padding: "1px 0" },
    "& th[scope=rowgroup]": { paddingTop: "8px", fontWeight: tokens.fontWeightSemibold },
  },
  start: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

/** The frame of the one table that shows how every column is read. */
export function ReadingTable({ children }: { children: ReactNode }): ReactNode {
  return (
    <table className={useLayout().table} aria-label="How the columns are read">
      <colgroup>
        <col style={{ width: "46%" }} />
        <col />
      </colgroup>
      {children}
    </table>
  );
}

function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <tbody>
      <tr>
        <th scope="rowgroup" colSpan={2}>
          {title}
        </th>
      </tr>
      {children}
    </tbody>
  );
}

interface Props<Key extends string> {
  title: string;
  readings: ColumnReading<Key>[];
  menu: Menu<Key>;
  onChoose: (choice: Choice<Key>) => void;
}

/** One selected table's columns, each with what it is read as, to be corrected. */
export function ReadingRows<Key extends string>({ title, readings, menu, onChoose }: Props<Key>): ReactNode {
  const [styles, layout] = [useStyles(), useLayout()];
  const options = menu.flatMap(({ title: label, roles }) => {
    const entries = roles.map(([role, name]) => (
      <option key={role} value={role}>
        {name}
      </option>
    ));
    return label ? (
      <optgroup key={label} label={label}>
        {entries}
      </optgroup>
    ) : (
      entries
    );
  });
  return (
    <Group title={title}>
      {readings.flatMap(({ id, heading, key, first, comment }) => [
        <tr key={id} className={layout.start}>
          <th scope="row" title={first && `First value: ${first.slice(0, 60)}`}>
            {heading}
          </th>
          <td>
            <Select
              size="small"
              appearance="filled-darker"
              className={styles.narrow}
              aria-label={heading}
              value={key ?? ""}
              onChange={(_, { value }) =>
                onChoose({ heading: id, key: (value || undefined) as Key | undefined })
              }
            >
              <option value="">Not used</option>
              {options}
            </Select>
          </td>
        </tr>,
        comment && (
          <tr key={`${id} comment`}>
            <td colSpan={2} className={styles.quiet}>
              {comment}
            </td>
          </tr>
        ),
      ])}
    </Group>
  );
}

/** Things that were found, each with its name. */
export function FindingRows({
  title,
  findings,
}: {
  title: string;
  findings: [string, ReactNode][];
}): ReactNode {
  const layout = useLayout();
  if (findings.length === 0) return null;
  return (
    <Group title={title}>
      {findings.map(([name, found], index) => (
        <tr key={index} className={layout.start}>
          <th scope="row">{name}</th>
          <td>{found}</td>
        </tr>
      ))}
    </Group>
  );
}
