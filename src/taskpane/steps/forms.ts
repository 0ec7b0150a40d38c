// The steps after the first. They are loaded together, on demand.
export { DoneStep } from "./DoneStep";
export { InputsStep } from "./InputsStep";
export { NumbersStep } from "./numbers/NumbersStep";
export { PortfolioStep } from "./portfolio/PortfolioStep";
export { ReportStep } from "./report/ReportStep";
