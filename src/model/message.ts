// Text that knows which inputs it names, so that it can call them by a table's own headings.

/** An input that a message names. `label` is what it is called where the user has no heading for it. */
export interface Mention {
  key: string;
  label: string;
}

/** Plain data, so that it can be handed to another thread. */
export type Message = string | Mention | readonly Message[];

/** The user's own heading for each input that has one. */
export type Headings = Partial<Record<string, string>>;

/** A template whose values may be mentions, or messages that have some. */
export function naming(texts: TemplateStringsArray, ...values: (Message | number | undefined)[]): Message {
  const parts = values.map((value) => (typeof value === "number" ? String(value) : value));
  return texts.flatMap((text, place) => [text, parts[place] ?? ""]);
}

export function inWords(message: Message, headings: Headings = {}): string {
  if (typeof message === "string") return message;
  if ("key" in message) return headings[message.key] ?? message.label;
  return message.map((part) => inWords(part, headings)).join("");
}
