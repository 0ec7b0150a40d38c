import { useState, type ReactNode } from "react";
import type { Workbook } from "../hosts/workbook";
import { PAPER_EXAMPLE } from "../model/examples";
import type { Report } from "../report/kit/description";
import { defaultOutline } from "../report/scenario/outline";
import { onDemand } from "./on-demand";
import { draftOfExample, type Draft } from "./state/draft";
import { ServicesContext } from "./state/services";
import { useWork } from "./state/useWork";
import type * as Forms from "./steps/forms";
import type { Numbers } from "./steps/numbers/NumbersStep";
import type { Portfolio } from "./steps/portfolio/PortfolioStep";
import { StartStep } from "./steps/start/StartStep";

type Place =
  { step: "start" | "inputs" | "numbers" | "portfolio" | "report" } | { step: "done"; report: Report };

/** Holds what the user has entered, so that going back loses nothing, and the trail of steps. */
export function Wizard({ workbook }: { workbook: Workbook }): ReactNode {
  const work = useWork();
  const [trail, setTrail] = useState<Place[]>([{ step: "start" }]);
  const [draft, setDraft] = useState(() => draftOfExample(PAPER_EXAMPLE));
  const [numbers, setNumbers] = useState<Numbers>({
    outline: defaultOutline("My item", "day"),
    typed: {},
    fromHistory: false,
    item: 0,
  });
  const [forms, setForms] = useState<typeof Forms>();
  const [portfolio, setPortfolio] = useState<Portfolio>({ shared: {} });

  const move = (change: (places: Place[]) => Place[]): void => {
    work.dismiss();
    setTrail(change);
  };
  const go = (place: Place): void => {
    const arrive = (): void => move((places) => [...places, place]);
    if (forms) arrive();
    else onDemand(import("./steps/forms")).then((loaded) => (setForms(loaded), arrive()), work.fail);
  };
  const back = (): void => move((places) => places.slice(0, -1));
  const onWritten = (report: Report): void => go({ step: "done", report });
  const carry =
    (step: "inputs" | "report") =>
    (next: Draft): void => {
      setDraft(next);
      go({ step });
    };

  function render(place: Place): ReactNode {
    if (place.step === "start" || !forms)
      return (
        <StartStep
          onDraft={carry("inputs")}
          onNumbers={() => go({ step: "numbers" })}
          onPortfolio={() => {
            setPortfolio((last) => ({ ...last, searched: false }));
            go({ step: "portfolio" });
          }}
        />
      );
    const { DoneStep, InputsStep, NumbersStep, PortfolioStep, ReportStep } = forms;
    switch (place.step) {
      case "inputs":
        return <InputsStep draft={draft} onChange={setDraft} onNext={() => go({ step: "report" })} />;
      case "numbers":
        return (
          <NumbersStep
            numbers={numbers}
            onChange={(change) => setNumbers((last) => ({ ...last, ...change }))}
            onNext={carry("report")}
          />
        );
      case "portfolio":
        return (
          <PortfolioStep
            portfolio={portfolio}
            onChange={(change) => setPortfolio((last) => ({ ...last, ...change }))}
            onWritten={onWritten}
          />
        );
      case "report":
        return <ReportStep draft={draft} onChange={setDraft} onWritten={onWritten} />;
      case "done":
        return <DoneStep report={place.report} onRestart={() => move((places) => places.slice(0, 1))} />;
    }
  }

  return (
    <ServicesContext value={{ workbook, work, back }}>{render(trail[trail.length - 1])}</ServicesContext>
  );
}
