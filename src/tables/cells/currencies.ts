/** The codes that a sign can stand for. */
const CODES_OF: Record<string, string> = {
  $: "USD CAD AUD NZD MXN SGD HKD",
  US$: "USD",
  C$: "CAD",
  CA$: "CAD",
  A$: "AUD",
  AU$: "AUD",
  NZ$: "NZD",
  R$: "BRL",
  "€": "EUR",
  "£": "GBP",
  "¥": "JPY CNY",
  "₹": "INR",
  RS: "INR",
  R: "ZAR",
  "₩": "KRW",
  "₺": "TRY",
  KR: "SEK NOK DKK",
  ZŁ: "PLN",
  KČ: "CZK",
};
const CODES = [...new Set(`${Object.values(CODES_OF).join(" ")} CHF HUF RON AED`.split(" "))];

/** The rand counts before cents only, since R100 is more often a code. */
const RAND = String.raw`R(?=$| ?\d[\d ,.]*[.,]\d\d$)`;

/** A currency beside a number, for a regular expression with the u flag. */
export const CURRENCY = `(?:[A-Z]{0,2}\\p{Sc}|${CODES.join("|")}|kr\\.?|zł|Kč|Rs\\.?|${RAND})`;
const ALONE = new RegExp(`^${CURRENCY}$`, "iu");

export function isCurrency(word: string): boolean {
  return ALONE.test(word);
}

function codesOf(currency: string): string[] {
  const sign = currency.normalize("NFKC").toUpperCase().replace(".", "");
  return (CODES_OF[sign] ?? sign).split(" ");
}

/** Whether two signs or codes can be one currency, as $ and CAD can. */
export function sameCurrency(first: string, second: string): boolean {
  return first === second || codesOf(first).some((code) => codesOf(second).includes(code));
}

/** Two of these that cannot be one currency. */
export function clashIn(currencies: readonly string[]): [string, string] | undefined {
  for (const first of currencies) {
    const second = currencies.find((other) => !sameCurrency(first, other));
    if (second) return [first, second];
  }
  return undefined;
}
