import type * as writer from "wasm-xlsxwriter/web";

/** wasm-xlsxwriter, loaded. Node and the browser each load it in their own way. */
export type Writer = Omit<typeof writer, "default" | "initSync">;
export type { Chart as NativeChart, Format, Worksheet } from "wasm-xlsxwriter/web";
