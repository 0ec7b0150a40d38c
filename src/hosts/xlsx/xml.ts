export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export const SCHEMAS = "http://schemas.openxmlformats.org";
export const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
export const DRAWING = `${SCHEMAS}/drawingml/2006`;
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

const ENTITY: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** What XML cannot hold, and the carriage return, which a parser would turn into a line feed. */
const UNWRITABLE = /[^\t\n\x20-\uFFFD]/g;

/** Text for an attribute, a formula or a label. Control characters become spaces. */
export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITY[character]).replace(UNWRITABLE, " ");
}

/** A cell's text, with nothing lost: `_x0007_` stands for a control character, so a text that looks like that is marked too. */
export function escapedCell(text: string): string {
  const coded = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return escaped(text.replace(/_(?=x[\dA-Fa-f]{4})/g, coded).replace(UNWRITABLE, coded));
}

/** "#RRGGBB" as a sheet's colour. */
export function argb(colour: string): string {
  return `rgb="FF${colour.slice(1)}"`;
}

/** An element that holds a list and states its length, or nothing for an empty list. */
export function counted(name: string, children: readonly string[]): string {
  return children.length > 0 ? `<${name} count="${children.length}">${children.join("")}</${name}>` : "";
}

/** The links from one part to others. Their ids are rId1, rId2 and so on. */
export function relationships(links: readonly (readonly [type: string, target: string])[]): string {
  const list = links.map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`;
}

/** Gives each distinct text a number, in the order of first use. */
export class Numbering {
  private readonly numbers = new Map<string, number>();

  constructor(...first: string[]) {
    for (const text of first) this.of(text);
  }

  of(text: string): number {
    const known = this.numbers.get(text);
    if (known !== undefined) return known;
    return this.numbers.set(text, this.numbers.size).size - 1;
  }

  get texts(): string[] {
    return [...this.numbers.keys()];
  }
}
