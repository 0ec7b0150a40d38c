// How Excel differs by its language, as far as its documentation and its users' reports say.
export const LANGUAGES = {
  English: { locale: "en-US", separator: ",", decimal: ".", words: {} },
  German: {
    locale: "de-DE",
    separator: ";",
    decimal: ",",
    words: { AND: "UND", OR: "ODER", ISNUMBER: "ISTZAHL" },
  },
};

/** A formula as the workbook's user would type it. */
export function localFormula(formula, { language: { separator, decimal, words } }) {
  const local = { ",": separator, ".": decimal, ...words };
  return formula.replace(/"[^"]*"|[A-Z.]+(?=\()|[,.]/g, (token) => local[token] ?? token);
}
