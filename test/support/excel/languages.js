// How Excel differs by its language, as far as its documentation and its users' reports say.
export const LANGUAGES = {
  English: { locale: "en-US", separator: ",", decimal: ".", currency: "$", words: {} },
  British: { locale: "en-GB", separator: ",", decimal: ".", currency: "£", words: {} },
  German: {
    locale: "de-DE",
    separator: ";",
    decimal: ",",
    currency: "€",
    words: { AND: "UND", OR: "ODER", ISNUMBER: "ISTZAHL", "#N/A": "#NV", "#VALUE!": "#WERT!" },
  },
  Turkish: {
    locale: "tr-TR",
    separator: ";",
    decimal: ",",
    currency: "₺",
    words: { AND: "VE", OR: "YADA", ISNUMBER: "ESAYIYSA", "#NAME?": "#AD?" },
    // It does not know a custom function in a formula that an add-in enters.
    refusesFunctions: true,
  },
};

/** A formula as the workbook's user would type it. */
export function localFormula(formula, { language: { separator, decimal, words } }) {
  const local = { ",": separator, ".": decimal, ...words };
  return formula.replace(/"[^"]*"|[A-Z.]+(?=\()|[,.]/g, (token) => local[token] ?? token);
}
