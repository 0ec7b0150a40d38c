import { SaxesParser } from "saxes";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come with their prefixes. */
export interface XmlListener {
  open(name: string, attributes: Attributes): void;
  text(text: string): void;
  close(name: string): void;
}

const CHUNK = 1 << 20;

/** Tells a listener of a document, except for the elements named `skipped` and all within them. Throws if it is malformed. */
export function walkXml(bytes: Uint8Array, listener: XmlListener, skipped?: RegExp): void {
  const parser = new SaxesParser();
  let depthSkipped = 0;
  const onText = (text: string): void => void (depthSkipped === 0 && listener.text(text));
  parser.on("opentag", ({ name, attributes }) => {
    if (depthSkipped > 0 || skipped?.test(name)) depthSkipped++;
    else listener.open(name, attributes);
  });
  parser.on("closetag", ({ name }) => {
    if (depthSkipped > 0) depthSkipped--;
    else listener.close(name);
  });
  parser.on("text", onText);
  parser.on("cdata", onText);
  const decoder = new TextDecoder();
  for (let start = 0; start < bytes.length; start += CHUNK)
    parser.write(decoder.decode(bytes.subarray(start, start + CHUNK), { stream: true }));
  parser.close();
}
