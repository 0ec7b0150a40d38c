// Text that knows which inputs it names, so that it can call them by a table's own headings.

/** An input that a message names. `label` is what it is called where the user has no heading for it. */
export interface Mention {
  key: string;
  label: string;
}

/** Plain data, so that it can be handed to another thread. */
export type Message = string | readonly (string | Mention)[];

/** The user's own heading for each input that has one. */
export type Headings = Partial<Record<string, string>>;

/** A template whose values may be mentions, or messages that have some. */
export function naming(texts: TemplateStringsArray, ...values: (Message | Mention)[]): Message {
  return texts.flatMap((text, place) => [text, values[place] ?? []].flat());
}

export function inWords(message: Message, headings: Headings = {}): string {
  if (typeof message === "string") return message;
  return message
    .map((part) => (typeof part === "string" ? part : (headings[part.key] ?? part.label)))
    .join("");
}
