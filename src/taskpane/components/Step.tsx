import { Button, makeStyles, mergeClasses, ProgressBar, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";
import { useServices } from "../state/services";
import { Message } from "./Message";
import { useStyles } from "./styles";

const useLayout = makeStyles({
  step: { display: "flex", flexDirection: "column", height: "100%" },
  header: { padding: "12px 16px 8px", gap: "4px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  title: {
    margin: 0,
    fontSize: tokens.fontSizeBase500,
    lineHeight: tokens.lineHeightBase500,
    fontWeight: tokens.fontWeightSemibold,
    outlineStyle: "none",
  },
  body: { flexGrow: 1, padding: "12px 16px 16px", overflowY: "auto", "& > *": { flexShrink: 0 } },
  footer: {
    padding: "10px 16px",
    gap: "8px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    ":empty": { display: "none" },
  },
  buttons: { justifyContent: "space-between" },
});

interface Props {
  title: string;
  /** Stays in view above the scrolling part. */
  pinned?: ReactNode;
  /** Every step but the first has one, and a way back. */
  next?: { label: string; disabled?: boolean; onClick: () => void };
  children: ReactNode;
}

/** The frame of every step: title, scrolling body, and a footer with progress, messages and buttons. */
export function Step({ title, pinned, next, children }: Props): ReactNode {
  const [styles, layout] = [useStyles(), useLayout()];
  const { work, back } = useServices();
  const { running, notice, cancel } = work;
  const heading = useRef<HTMLHeadingElement>(null);
  // Moving on removes the button that had the focus. The first step leaves the focus in the sheet.
  const later = Boolean(next);
  useEffect(() => {
    if (later || (document.hasFocus() && document.activeElement === document.body)) heading.current?.focus();
  }, [later]);

  return (
    <main className={layout.step}>
      <div className={mergeClasses(styles.stack, layout.header)}>
        <h1 className={layout.title} ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {pinned}
      </div>
      <div className={mergeClasses(styles.stack, layout.body)}>{children}</div>
      <div className={mergeClasses(styles.stack, layout.footer)}>
        {notice && (
          <Message intent={notice.intent} announce>
            {notice.text}
          </Message>
        )}
        {running && (
          <>
            <div className={mergeClasses(styles.row, layout.buttons)}>
              <span role="status">{running.step ?? running.label}…</span>
              <Button onClick={cancel}>Cancel</Button>
            </div>
            <ProgressBar aria-label={running.label} thickness="large" value={running.share} />
          </>
        )}
        {next && (
          <div className={mergeClasses(styles.row, layout.buttons)}>
            <Button disabledFocusable={Boolean(running)} onClick={back}>
              Back
            </Button>
            <Button
              appearance="primary"
              disabledFocusable={next.disabled || Boolean(running)}
              onClick={next.onClick}
            >
              {next.label}
            </Button>
          </div>
        )}
      </div>
    </main>
  );
}
