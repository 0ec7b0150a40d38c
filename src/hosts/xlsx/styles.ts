import type { Style } from "../../report/kit/description";
import { FONT, FONT_SIZE } from "../../report/kit/theme";
import { argb, counted, escaped, Numbering, SPREADSHEET } from "./xml";

/** Lower numbers belong to Excel's own number formats. */
const FIRST_FORMAT = 164;

function fontXml({ bold, size = FONT_SIZE, colour }: Style): string {
  const tint = colour ? `<color ${argb(colour)}/>` : "";
  return `<font>${bold ? "<b/>" : ""}<sz val="${size}"/>${tint}<name val="${FONT}"/><family val="2"/></font>`;
}

function fillXml({ fill }: Style): string {
  return fill
    ? `<fill><patternFill patternType="solid"><fgColor ${argb(fill)}/></patternFill></fill>`
    : '<fill><patternFill patternType="none"/></fill>';
}

function borderXml({ rule }: Style): string {
  const bottom = rule ? `<bottom style="thin"><color ${argb(rule)}/></bottom>` : "<bottom/>";
  return `<border><left/><right/><top/>${bottom}<diagonal/></border>`;
}

function alignmentXml({ align, indent, vertical, wrap }: Style): string {
  const attributes = [
    indent ? 'horizontal="left" indent="1"' : align && `horizontal="${align}"`,
    vertical && `vertical="${vertical}"`,
    wrap && 'wrapText="1"',
  ].filter(Boolean);
  return attributes.length > 0 ? `<alignment ${attributes.join(" ")}/>` : "";
}

/** The styles of a workbook, which cells refer to by number. */
export class Styles {
  private readonly formats = new Numbering();
  private readonly fonts = new Numbering();
  // Excel takes the first two fills to be these, whatever the file says.
  private readonly fills = new Numbering(fillXml({}), '<fill><patternFill patternType="gray125"/></fill>');
  private readonly borders = new Numbering();
  private readonly combined = new Numbering();

  constructor() {
    this.numberOf({});
  }

  numberOf(style: Style): number {
    const { format = "General" } = style;
    const ids = [
      `numFmtId="${format === "General" ? 0 : FIRST_FORMAT + this.formats.of(format)}"`,
      `fontId="${this.fonts.of(fontXml(style))}"`,
      `fillId="${this.fills.of(fillXml(style))}"`,
      `borderId="${this.borders.of(borderXml(style))}"`,
    ];
    const applied = ["NumberFormat", "Font", "Fill", "Border", "Alignment"].map((name) => `apply${name}="1"`);
    return this.combined.of(`<xf ${[...ids, 'xfId="0"', ...applied].join(" ")}>${alignmentXml(style)}</xf>`);
  }

  xml(): string {
    const formats = this.formats.texts.map(
      (code, index) => `<numFmt numFmtId="${FIRST_FORMAT + index}" formatCode="${escaped(code)}"/>`,
    );
    return [
      `<styleSheet xmlns="${SPREADSHEET}">`,
      counted("numFmts", formats),
      counted("fonts", this.fonts.texts),
      counted("fills", this.fills.texts),
      counted("borders", this.borders.texts),
      counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      counted("cellXfs", this.combined.texts),
      counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      "</styleSheet>",
    ].join("");
  }
}
