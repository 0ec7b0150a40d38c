// All that the first step can be shown without.
export { findScenarios, requireScenario } from "../report/scenario/discovery";
export { scenarioReport } from "../report/scenario";
export { sideBySideReport } from "../report/scenario/side-by-side";
export { DoneStep } from "./steps/DoneStep";
export { InputsStep } from "./steps/InputsStep";
export { NumbersStep } from "./steps/numbers/NumbersStep";
export { PortfolioStep } from "./steps/portfolio/PortfolioStep";
export { ReportStep } from "./steps/report/ReportStep";
