// Built on its own, by esbuild, into the global `UniverBundle`: Univer is too large for the everyday build.
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import conditionalText from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset, UniverSheetsPlugin } from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import coreText from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType, mergeLocales, type FUniver } from "@univerjs/presets";

export const { version } = UniverSheetsPlugin;

export function createSpreadsheet(container: HTMLElement): FUniver {
  const { univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales([coreText, conditionalText] as Record<string, unknown>[]) },
    presets: [
      UniverSheetsCorePreset({ container, ribbonType: "simple" }),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
  return univerAPI;
}
