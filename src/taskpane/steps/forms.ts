// The steps after the first. With their controls they are loaded on demand, since the functions share the pane's page.
export { DoneStep } from "./DoneStep";
export { InputsStep } from "./InputsStep";
export { NumbersStep } from "./numbers/NumbersStep";
export { PortfolioStep } from "./portfolio/PortfolioStep";
export { ReportStep } from "./report/ReportStep";
