import { Button } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useState } from "react";
import { useWrite } from "../../../app/context";
import { useSectionCells } from "../../../app/section-cells";
import { Choice, messageOf, Notice, OptionsField, Row } from "../../../ui";
import type { Paper } from "../../report/paper";
import { useAnalysis } from "../analysis";
import { Pending } from "../Pending";
import type { Beam } from "./member";
import { Reinforcement } from "./Reinforcement";
import { addBeam, barsOf, beamBlock } from "./sheet";
import { barSizes, stirrupSizes } from "./sizes";
import { type BeamChoices, type BeamStudy, beamStudy } from "./study";

/** Adds the beam as it is shown to a report, under a heading of its own. */
export interface BeamPart {
  readonly add: (paper: Paper) => void;
  /** The sizes and options that it was laid out with. */
  readonly bars: string;
}

interface Props extends Beam {
  /** Told of each new design, and of `undefined` while there is none. Like `diagrams`, it must keep its identity. */
  readonly onPart: (part: BeamPart | undefined) => void;
  /** While the forces are being found again, those given are an earlier frame's. */
  readonly isStale: boolean;
}

export function BeamPanel({ subject, model, id, diagrams, verdict, onPart, isStale }: Props): ReactElement {
  const [choices, setChoices] = useState<Partial<BeamChoices>>({});
  const [refusal, setRefusal] = useState<{ readonly of: BeamStudy; readonly message: string }>();
  const [write, readSectionCells] = [useWrite(), useSectionCells(subject.ranges[1])];
  const [bar, stirrup] = [barSizes(model, choices.bar), stirrupSizes(model, choices.stirrup)];
  const { options = "" } = choices;
  const set = (name: keyof BeamChoices) => (value: string) => setChoices({ ...choices, [name]: value });

  const start = useCallback(
    () => beamStudy({ subject, model, id, diagrams, verdict }, { bar: bar.size, stirrup: stirrup.size, options }),
    [subject, model, id, diagrams, verdict, bar.size, stirrup.size, options],
  );
  const outcome = useAnalysis(start);
  const study = outcome.isCurrent && !isStale ? outcome.value : undefined;
  useEffect(() => {
    onPart(study && { add: (paper) => addBeam(paper, study), bars: barsOf(study) });
    return () => onPart(undefined);
  }, [study, onPart]);

  async function writeSheet(): Promise<void> {
    if (!study) return;
    try {
      void write(beamBlock(study, await readSectionCells()));
    } catch (thrown) {
      setRefusal({ of: study, message: messageOf(thrown) });
    }
  }

  return (
    <>
      <Row>
        <Choice label="Bar" value={bar.size} options={bar.offered} onChange={set("bar")} />
        <Choice label="Stirrup" value={stirrup.size} options={stirrup.offered} onChange={set("stirrup")} />
      </Row>
      <OptionsField
        label="Beam options"
        units={model.units.name}
        example="legs=4; minimum=no"
        value={options}
        onChange={set("options")}
      />
      <Pending {...outcome} label="Laying out the bars">
        {outcome.value && <Reinforcement study={outcome.value} />}
      </Pending>
      <Button disabled={!study} onClick={() => void writeSheet()}>
        Write elevation and bars
      </Button>
      {refusal && refusal.of === study && <Notice intent="error">{refusal.message}</Notice>}
    </>
  );
}
