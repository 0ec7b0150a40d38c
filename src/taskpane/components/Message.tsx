import {
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  type MessageBarIntent,
} from "@fluentui/react-components";
import type { ReactNode } from "react";

interface Props {
  intent: MessageBarIntent;
  /** Whether a screen reader speaks it at once. */
  announce?: boolean;
  action?: ReactNode;
  children: ReactNode;
}

export function Message({ intent, announce, action, children }: Props): ReactNode {
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={announce ? (intent === "error" ? "alert" : "status") : "group"}
    >
      <MessageBarBody>{children}</MessageBarBody>
      {action && <MessageBarActions>{action}</MessageBarActions>}
    </MessageBar>
  );
}
