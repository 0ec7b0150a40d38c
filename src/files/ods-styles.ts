import type { Attributes, XmlListener } from "./xml";

interface Style {
  parent?: string;
  numberStyle?: string;
  hidden?: boolean;
}

interface NumberStyle {
  format: string;
  percent: boolean;
  /** The style for numbers above 0, where that is another. */
  positive?: string;
}

const NUMBER_STYLE = /^number:(number|currency|percentage|text)-style$/;
const MOST_DIGITS = 30;
/** Guards against styles that are each other's parents. */
const MOST_ANCESTORS = 20;

function digitsOf(attributes: Attributes): string {
  const zeros = (count = "0"): string => "0".repeat(Math.min(Number(count), MOST_DIGITS));
  const [whole, decimals] = [attributes["number:min-integer-digits"], attributes["number:decimal-places"]];
  const grouping = attributes["number:grouping"] === "true" ? "#,##" : "";
  if (decimals === undefined && !grouping && zeros(whole).length < 2) return "General";
  return `${grouping}${zeros(whole) || "0"}${zeros(decimals) && "."}${zeros(decimals)}`;
}

/** The styles of an OpenDocument file: number formats, in Excel's notation, and which sheets are hidden. */
export class OdsStyles implements XmlListener {
  private readonly styles = new Map<string, Style>();
  private readonly numberStyles = new Map<string, NumberStyle>();
  private style?: Style;
  private numberStyle?: NumberStyle;
  private inLiteral = false;

  open(name: string, attributes: Attributes): void {
    const styleName = attributes["style:name"] ?? "";
    if (name === "style:style") {
      const [parent, numberStyle] = [
        attributes["style:parent-style-name"],
        attributes["style:data-style-name"],
      ];
      this.styles.set(`${attributes["style:family"]} ${styleName}`, (this.style = { parent, numberStyle }));
    } else if (name === "style:table-properties" && this.style) {
      this.style.hidden = attributes["table:display"] === "false";
    } else if (NUMBER_STYLE.test(name)) {
      this.numberStyle = { format: "", percent: name === "number:percentage-style" };
      this.numberStyles.set(styleName, this.numberStyle);
    } else if (this.numberStyle) {
      this.inLiteral = name === "number:text" || name === "number:currency-symbol";
      if (name === "number:number") this.numberStyle.format += digitsOf(attributes);
      if (name === "style:map" && /^value\(\)>=?0$/.test(attributes["style:condition"] ?? ""))
        this.numberStyle.positive = attributes["style:apply-style-name"];
    }
  }

  text(text: string): void {
    if (!this.numberStyle || !this.inLiteral) return;
    const literal = `"${text.replaceAll('"', "")}"`;
    this.numberStyle.format += this.numberStyle.percent
      ? literal.replace("%", '"%"').replaceAll('""', "")
      : literal;
  }

  close(name: string): void {
    this.inLiteral = false;
    if (name === "style:style") this.style = undefined;
    if (NUMBER_STYLE.test(name)) this.numberStyle = undefined;
  }

  hidesSheet(name: string | undefined): boolean {
    return this.styles.get(`table ${name}`)?.hidden ?? false;
  }

  /** The number format of a cell's style, or of the nearest ancestor that has one. */
  formatOf(name: string | undefined): string | undefined {
    for (let step = 0; name !== undefined && step < MOST_ANCESTORS; step++) {
      const { parent, numberStyle }: Style = this.styles.get(`table-cell ${name}`) ?? {};
      if (numberStyle !== undefined) {
        const own = this.numberStyles.get(numberStyle);
        return (this.numberStyles.get(own?.positive ?? "") ?? own)?.format || undefined;
      }
      name = parent;
    }
    return undefined;
  }
}
