import { FIELD, type Field } from "../../analysis/fields";

export type Kind = (typeof FIELD)[Field]["kind"] | "input";

function sizeOf(values: readonly unknown[]): number {
  return values.reduce<number>(
    (size, value) => (typeof value === "number" && Math.abs(value) > size ? Math.abs(value) : size),
    0,
  );
}

/** Decimals that suit the largest of these values. */
export function decimalsFor(kind: Kind, values: readonly unknown[]): number {
  const size = sizeOf(values);
  const digits = size > 0 ? Math.floor(Math.log10(size)) + 1 : 1;
  const significant = (count: number): number => Math.min(12, Math.max(0, count - digits));
  // A profit of a few cents needs no third decimal, though a price does.
  if (kind === "money" && size >= 0.1 && size < 1) return 2;
  if (kind === "money" || kind === "price") return size >= 1e6 ? 0 : Math.max(2, significant(3));
  return significant(kind === "input" || size >= 1 ? 4 : 3);
}

/** A text as it stands in a number format. */
export function literal(text: string): string {
  return text && `"${text.replace(/["\\]/g, "")}"`;
}

/** A currency as it stands before an amount: "$" and "CHF ". */
export function signOf(currency: string): string {
  return /\p{L}$/u.test(currency) ? `${currency} ` : currency;
}

function signFor(kind: Kind, currency: string): string {
  return kind === "money" || kind === "price" ? signOf(currency) : "";
}

export function numberFormat(kind: Kind, values: readonly unknown[], currency = ""): string {
  if (kind === "text") return "General";
  if (kind === "share") return "0.0%";
  const size = sizeOf(values);
  const sign = literal(signFor(kind, currency));
  if (size >= 1e12 || (size > 0 && size < 1e-6)) return `${sign}0.000E+00`;
  const decimals = decimalsFor(kind, values);
  return `${sign}#,##0${decimals > 0 ? `.${"0".repeat(decimals)}` : ""}`;
}

/** The decimals of a cycle as one would say it: 2.2 days, or 0.62. */
export function cycleDecimals(cycle: unknown): number {
  const size = sizeOf([cycle]);
  return size > 0 && size < 1 ? Math.min(12, 1 - Math.floor(Math.log10(size))) : 1;
}

/** The pixels that these values need, with room for a sign and for one more digit. */
export function widthFor(kind: Kind, values: readonly unknown[], currency = ""): number {
  return kind === "text" ? 0 : 7 * Math.min(22, formatted(kind, sizeOf(values), currency).length + 3);
}

/** An axis needs decimals only where the values lie close together. */
export function axisFormat(values: readonly unknown[]): string {
  const numbers = values.filter((value) => typeof value === "number");
  const range = Math.max(...numbers) - Math.min(...numbers);
  return range >= 8 && sizeOf(numbers) < 1e12 ? "#,##0" : "General";
}

export function fixedText(value: number, decimals: number): string {
  return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** A number as the pane shows it. */
export function formatted(kind: Kind, value: number, currency = ""): string {
  if (kind === "share") return `${fixedText(100 * value, 1)}%`;
  return fixedText(value, decimalsFor(kind, [value])).replace(
    /^-?/,
    (minus) => minus + signFor(kind, currency),
  );
}
