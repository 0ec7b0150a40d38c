import type { Style } from "./description";

export const COLOUR = {
  ink: "#1B2A32",
  muted: "#586870",
  accent: "#0F5C63",
  wash: "#E8F2F2",
  rule: "#D5DEE1",
  white: "#FFFFFF",
  vendor: "#D9822B",
  buyer: "#2A8F99",
  total: "#5B6FA8",
  warning: "#A4480B",
  /** The low, middle and high ends of a colour scale. */
  scale: ["#F6C9A0", "#FFFFFF", "#8FCFC9"],
} as const;

export const FONT = "Calibri";
export const FONT_SIZE = 11;

export const STYLE = {
  title: { bold: true, size: 18, colour: COLOUR.accent, vertical: "center" },
  note: { colour: COLOUR.muted },
  heading: { bold: true, size: 13, colour: COLOUR.accent, rule: COLOUR.accent },
  lead: { size: 13, colour: COLOUR.ink },
  header: { bold: true, colour: COLOUR.white, fill: COLOUR.accent, wrap: true, vertical: "center" },
  row: { rule: COLOUR.rule, vertical: "center" },
  axis: { bold: true, fill: COLOUR.wash, align: "right" },
  total: { bold: true, fill: COLOUR.wash },
  group: { bold: true, colour: COLOUR.accent, fill: COLOUR.wash },
  figure: { bold: true, size: 16, fill: COLOUR.wash, align: "center", vertical: "center" },
  input: { colour: "#0B3FB5", fill: "#FFF7D6", align: "right" },
  warning: { bold: true, colour: COLOUR.warning },
  remark: { colour: COLOUR.ink, fill: "#F4F6F7" },
} satisfies Record<string, Style>;
