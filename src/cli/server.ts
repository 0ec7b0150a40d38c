import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer as createHttpServer, type RequestListener, type Server } from "node:http";
import { createServer as createHttpsServer, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { InputError } from "../model/errors";
import { ADDRESSED_FILES, addressedTo } from "./site";

const LOOPBACK = "127.0.0.1";
const PREVIEW_PORT = 8080;

/** sirv lists the folder once, at the start, and answers for those files alone. */
function builtFiles(built: string, replaced = new Map<string, string>()): RequestListener {
  const files = sirv(built, { etag: true, maxAge: 0 });
  return (request, response) => {
    const path = (request.url ?? "").split("?")[0].slice(1);
    const text = replaced.get(path);
    // Excel on the web fetches the metadata from its own origin.
    if (path === "functions.json") response.setHeader("Access-Control-Allow-Origin", "*");
    if (request.method !== "GET" && request.method !== "HEAD")
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else if (text === undefined) files(request, response);
    else
      response
        .writeHead(200, {
          "Content-Type": path.endsWith(".xml") ? "application/xml" : "application/json",
          "Cache-Control": "no-cache",
        })
        .end(text);
  };
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    throw new InputError(
      `Port ${port} is in use or not allowed (${(error as NodeJS.ErrnoException).code}). Choose another with --port.`,
    );
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the preview and returns its address. Without a port, any free one stands in for a busy default. */
export async function servePreview(built: string, port: number | undefined): Promise<string> {
  const server = createHttpServer(builtFiles(built));
  const bound =
    port === undefined
      ? await listen(server, PREVIEW_PORT).catch(() => listen(server, 0))
      : await listen(server, port);
  return `http://${LOOPBACK}:${bound}/`;
}

export interface ServeOptions {
  port: number;
  cert?: string;
  key?: string;
}

async function certificateFor({ cert, key }: ServeOptions): Promise<ServerOptions> {
  if (cert && key) return { cert: await readFile(cert), key: await readFile(key) };
  if (cert ?? key) throw new InputError("Give --cert and --key together.");
  const { default: certificates } = await import("office-addin-dev-certs");
  return certificates.getHttpsServerOptions();
}

/** Serves the add-in over HTTPS, with a manifest for its port, and returns its address. */
export async function serveAddIn(built: string, options: ServeOptions): Promise<string> {
  const replaced = new Map<string, string>();
  const server = createHttpsServer(await certificateFor(options), builtFiles(built, replaced));
  const base = `https://localhost:${await listen(server, options.port)}/`;
  for (const file of ADDRESSED_FILES) replaced.set(file, await addressedTo(base, built, file));
  return base;
}
