import { useMemo, useState, type ReactNode } from "react";
import { createScenario } from "../../../model/scenario";
import type { Report } from "../../../report/kit/description";
import { suitedTo } from "../../../report/scenario/outline";
import { scenarioReport } from "../../../report/scenario";
import { CellsChoice } from "../../components/CellsChoice";
import { DownloadButton } from "../../components/DownloadButton";
import { Fold } from "../../components/Fold";
import { Message } from "../../components/Message";
import { ReportPreview } from "../../components/ReportPreview";
import { Step } from "../../components/Step";
import { write, type Maker } from "../../state/actions";
import { parseTexts, type Draft } from "../../state/draft";
import { useServices } from "../../state/services";
import { ExtraOptions } from "./ExtraOptions";
import { outlineProblem, type OptionsProps } from "./options";
import { SensitivityOptions } from "./SensitivityOptions";
import { StoreOptions, storeProblem } from "./StoreOptions";

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
  onWritten: (report: Report) => void;
}

export function ReportStep({ draft, onChange, onWritten }: Props): ReactNode {
  const { workbook, work } = useServices();
  const [live, setLive] = useState(true);
  const { scenario, outline, make } = useMemo(() => {
    const scenario = createScenario(parseTexts(draft.texts).inputs);
    const outline = suitedTo(draft.outline, scenario);
    const make: Maker = (destination) => scenarioReport(scenario, outline, destination);
    return { scenario, outline, make };
  }, [draft]);
  const problem = outlineProblem(outline) ?? storeProblem(outline, scenario);
  const options: OptionsProps = {
    outline,
    scenario,
    onChange: (changed) => onChange({ ...draft, outline: changed }),
  };
  const create = (): void =>
    work.run("Writing the report", async (control) =>
      onWritten(await write(workbook, make, { live }, control)),
    );

  return (
    <Step
      title="Choose the analyses"
      pinned={
        problem && (
          <Message intent="error" announce>
            {problem}
          </Message>
        )
      }
      next={{ label: "Create report", disabled: Boolean(problem), onClick: create }}
    >
      <Fold title={`Sensitivity tables (${outline.tables.length}) and grids (${outline.grids.length})`}>
        <SensitivityOptions {...options} />
      </Fold>
      <Fold title="More sheets">
        <ExtraOptions {...options} />
      </Fold>
      <Fold title={`A schedule for the store${outline.store ? " (included)" : ""}`}>
        <StoreOptions {...options} known={draft.figures} />
      </Fold>
      <CellsChoice live={live} onChange={setLive} />
      <DownloadButton maker={() => make} disabled={Boolean(problem)} />
      {!problem && <ReportPreview make={make} />}
    </Step>
  );
}
