const LONGEST = 31;

/** A user's text as part of a sheet name. Quotes go too, since they would need escaping in every formula. */
function tidy(text: string): string {
  return text
    .replace(/[:\\/?*[\]"\p{Cc}]/gu, " ")
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * Names for a set of sheets, none of which is taken. They are the plain titles if all are free and
 * there is no `tag`; otherwise all get the same ending, so that a set is easy to tell.
 */
export function freeNames<Title extends string>(
  titles: readonly Title[],
  taken: readonly string[],
  label: string,
  tag = "",
): Record<Title, string> {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  const room = LONGEST - Math.max(...titles.map((title) => title.length));
  for (let attempt = tag ? 1 : 0; ; attempt++) {
    const text = tag || tidy(label);
    const number = attempt > (text ? 1 : 0) ? String(text ? attempt : attempt + 1) : "";
    let short = "";
    for (const character of text) {
      if (short.length + character.length > room - 4 - number.length) break;
      short += character;
    }
    const ending = attempt === 0 ? "" : ` (${`${short.trim()} ${number}`.trim()})`;
    if (titles.every((title) => !used.has((title + ending).toLowerCase()))) {
      return Object.fromEntries(titles.map((title) => [title, title + ending])) as Record<Title, string>;
    }
  }
}

/** A user's own name for one sheet, made legal and, if it is taken, numbered. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const short =
    [...tidy(wanted).replace(/^'+|'+$/g, "")]
      .reduce((name, next) => (name.length + next.length > LONGEST - 6 ? name : name + next), "")
      .trim() || "Sheet";
  for (let number = 1; ; number++) {
    const name = number === 1 ? short : `${short} (${number})`;
    if (!used.has(name.toLowerCase())) return name;
  }
}
