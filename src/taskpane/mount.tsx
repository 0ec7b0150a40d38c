import {
  createDarkTheme,
  createLightTheme,
  FluentProvider,
  type BrandVariants,
} from "@fluentui/react-components";
import { useSyncExternalStore, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import type { Workbook } from "../hosts/workbook";
import { DarkContext } from "./state/theme";
import { Wizard } from "./Wizard";

// prettier-ignore
const TEAL: BrandVariants = {
  10: "#020A0B", 20: "#04181A", 30: "#06262A", 40: "#083439", 50: "#0A4147", 60: "#0C4E55", 70: "#0F5C63", 80: "#126B73",
  90: "#2A8F99", 100: "#4DB3BC", 110: "#68C1C9", 120: "#84CED4", 130: "#A0DADF", 140: "#BBE5E8", 150: "#D5EFF1", 160: "#EAF7F8",
};
const THEMES = { light: createLightTheme(TEAL), dark: createDarkTheme(TEAL) };

/** Excel has no event for a change of theme, so it is read again whenever the pane gets the focus. */
function onFocus(check: () => void): () => void {
  window.addEventListener("focus", check);
  return () => window.removeEventListener("focus", check);
}

function Pane({ workbook, isDark }: { workbook: Workbook; isDark: () => boolean }): ReactNode {
  const dark = useSyncExternalStore(onFocus, isDark);
  return (
    <FluentProvider
      theme={dark ? THEMES.dark : THEMES.light}
      style={{ height: "100%", colorScheme: dark ? "dark" : "light" }}
    >
      <DarkContext value={dark}>
        <Wizard workbook={workbook} />
      </DarkContext>
    </FluentProvider>
  );
}

export function mountPane(container: HTMLElement, workbook: Workbook, isDark: () => boolean): void {
  createRoot(container).render(<Pane workbook={workbook} isDark={isDark} />);
}
