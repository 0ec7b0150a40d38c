import { mergeClasses } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStyles } from "./styles";

/** What can be done with one sheet of the workbook. */
export function Box({
  name,
  title,
  children,
}: {
  name: string;
  title?: string;
  children: ReactNode;
}): ReactNode {
  const styles = useStyles();
  return (
    <div role="group" aria-label={name} className={mergeClasses(styles.stack, styles.box)}>
      <strong>{title || name}</strong>
      {children}
    </div>
  );
}
