/** The preview and Node have none of Excel's limits. */
export function inExcel(): boolean {
  return "Office" in globalThis;
}
