import { dirname, join } from "node:path";
import { DECLARED_SET } from "./api";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const PACKAGE = dirname(require.resolve("@microsoft/office-js/dist/office.js"));

export const PANE_URL = "https://localhost:3000/taskpane.html";

/** The file that answers for an address: Microsoft's package for its CDN, and dist/ for the add-in. */
export function fileFor(url) {
  const [address] = url.split("?");
  if (address.startsWith(CDN)) return join(PACKAGE, address.slice(CDN.length));
  return address.startsWith("https://localhost:3000/") ? join("dist", new URL(address).pathname) : undefined;
}

/** Runs in the page before office.js: the object through which Excel for Windows talks to an add-in. */
function install(excelApi, background, locale) {
  const array = (...items) => ({ toArray: () => items });
  const answer = (value) => () => value;
  const sets = {
    ExcelApi: excelApi,
    CustomFunctions: "1.6",
    CustomFunctionsRuntime: "1.3",
    SharedRuntime: "1.1",
    DelayForCellEdit: "1.1",
  };
  const context = {
    GetAppType: answer(1),
    GetAppVersionMajor: answer(16),
    GetAppVersionMinor: answer(1),
    GetHostFullVersion: answer("16.0.18000.20000"),
    GetAppUILocale: answer(locale),
    GetAppDataLocale: answer(locale),
    GetSolutionRef: answer("stand-in"),
    GetSolutionToken: answer(""),
    GetDocUrl: answer(""),
    GetAppCapabilities: answer(0),
    GetActivationMode: answer(1),
    GetControlIntegrationLevel: answer(0),
    GetSupportedMatrix: answer(JSON.stringify(sets)),
    GetSettings: answer({ Read() {}, Write() {} }),
    GetOfficeThemeInfo: answer(JSON.stringify({ bodyBackgroundColor: background })),
  };
  const [RICH_API, MESSAGES, UNSUPPORTED] = [93, 33, 5001];
  const external = {
    // The last field asks for the functions runtime.
    GetHostInfo: answer("Excel$Win32$16.01$en-US$$$disableLogging$3"),
    GetContext: answer(context),
    Execute(method, [envelope], done) {
      if (method !== RICH_API) setTimeout(done, 0, UNSUPPORTED);
      else globalThis.executeInHost(envelope[4], envelope[6]).then((body) => done(array(0, 200, [], body)));
    },
    RegisterEvent(event, target, handler, done) {
      if (event === MESSAGES)
        globalThis.sendFromHost = (kind, message) => handler(event, array(array(1, kind, "", message)));
      setTimeout(done, 0, array(0));
    },
    UnregisterEvent: (event, target, done) => setTimeout(done, 0, array(0)),
  };
  Object.defineProperty(globalThis, "external", { value: external });
}

/** The page also needs `executeInHost`, which hands a batch to a `Host`. */
export function bridgeScript({ dark = false, locale = "en-US" } = {}) {
  return `(${install})("1.${DECLARED_SET}", ${dark ? 0x262626 : 0xe6e6e6}, "${locale}")`;
}
