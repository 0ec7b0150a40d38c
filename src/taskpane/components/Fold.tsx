import { Accordion, AccordionHeader, AccordionItem, AccordionPanel } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useStyles } from "./styles";

/** A section that starts folded away, unless `open`. */
export function Fold({
  title,
  open,
  children,
}: {
  title: string;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  const styles = useStyles();
  return (
    <Accordion collapsible defaultOpenItems={open ? "fold" : undefined}>
      <AccordionItem value="fold">
        <AccordionHeader as="h2" button={{ style: { paddingLeft: 0, minHeight: 32, fontWeight: 600 } }}>
          {title}
        </AccordionHeader>
        <AccordionPanel className={styles.stack} style={{ margin: "4px 0 0" }}>
          {children}
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
