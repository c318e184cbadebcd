import { type ReactElement, useCallback, useEffect, useState } from "react";
import type { Work } from "../../../functions/cells/declaration";
import { INTENTS } from "../../blocks/verdicts";
import { summaryOf } from "../../description/summary";
import { Choice, Group, Hint, Notice } from "../../ui";
import { useAnalysis } from "./analysis";
import { type Beam, BeamPanel, type BeamPart, canBeDrawn, type CaseDiagram, type DiagramRow } from "./beam";
import { memberVerdict } from "./design";
import { Pending } from "./Pending";
import { rowsByMember } from "./pictures/diagram";
import type { ChosenBeam } from "./report";
import { analyse, type Subject } from "./subject";

const NONE = "";

/** Its forces in every case, whichever is shown above. */
function* beamOf(subject: Subject | undefined, id: string): Work<Beam | undefined> {
  const model = subject?.beams.get(id);
  if (!subject || !model) return undefined;
  const diagrams: CaseDiagram[] = [];
  for (const loadCase of subject.cases.length > 0 ? subject.cases : [subject.loadCase]) {
    const { values } = yield* analyse({ ...subject, loadCase }, "diagrams");
    const rows = (rowsByMember(values).get(id) ?? []).map(([x, N, V, M]): DiagramRow => [x, N, V, M]);
    diagrams.push({ name: loadCase || "All loads", rows });
  }
  return { subject, model, id, diagrams, verdict: yield* memberVerdict(subject, id) };
}

function DesignVerdict({ id, model, diagrams, verdict }: Beam): ReactElement {
  return (
    <>
      {verdict.status !== "OK" && (
        <Notice intent={INTENTS[verdict.status]} title={`${id}: ${verdict.status}`}>
          {verdict.text} {!canBeDrawn({ verdict }) && "No bars are drawn until that is settled."}
        </Notice>
      )}
      <Hint>
        Section: {summaryOf(model)}. Cases: {diagrams.map(({ name }) => name).join("; ")}.
      </Hint>
    </>
  );
}

interface Props {
  readonly subject: Subject | undefined;
  readonly onChosen: (beam: ChosenBeam | undefined) => void;
}

export function Beams({ subject, onChosen }: Props): ReactElement | null {
  const [id, setId] = useState(NONE);
  const [part, setPart] = useState<BeamPart>();
  const start = useCallback(() => beamOf(subject, id), [subject, id]);
  const outcome = useAnalysis(start);
  const current = outcome.isCurrent ? outcome.value : undefined;
  useEffect(() => onChosen(current && part && { ...current, part }), [current, part, onChosen]);

  if (subject?.beams.size === 0) return null;
  return (
    <Group title="Beam elevation">
      <Choice
        label="Beam"
        value={subject?.beams.has(id) ? id : NONE}
        options={[{ value: NONE, label: "None" }, ...(subject?.beams.keys() ?? [])]}
        onChange={setId}
      />
      <Pending {...outcome} label="Analysing every case">
        {outcome.value && <DesignVerdict {...outcome.value} />}
        {outcome.value && canBeDrawn(outcome.value) && (
          <BeamPanel {...outcome.value} onPart={setPart} isStale={!current} />
        )}
      </Pending>
    </Group>
  );
}
