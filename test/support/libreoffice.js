import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>`;

/** Recalculates workbooks, and saves them in the folder "out" of the scratch folder `file`. */
export function convert(file, format, ...paths) {
  mkdirSync(file("profile/user"), { recursive: true });
  writeFileSync(file("profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
  const profile = `-env:UserInstallation=${pathToFileURL(file("profile"))}`;
  execFileSync(
    "soffice",
    [profile, "--headless", "--convert-to", format, "--outdir", file("out"), ...paths],
    {
      stdio: "pipe",
    },
  );
}
