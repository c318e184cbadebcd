import { type ReactElement, useCallback, useMemo, useState } from "react";
import type { Work } from "../../../functions/cells/declaration";
import { locating } from "../../excel/located";
import { Choice, Group, messageOf, Notice, Row } from "../../ui";
import { WriteFields } from "../envelopes/WriteFields";
import { TextField } from "../../ui/TextField";
import { useAnalysis } from "./analysis";
import { Beams } from "./Beams";
import { findingBlock } from "./block";
import { Drawing } from "./Drawing";
import type { Finding } from "./finding";
import { Pending } from "./Pending";
import { loadsOn } from "./pictures/loads";
import type { ChosenBeam } from "./report";
import { ReportFields } from "./ReportFields";
import { Results } from "./Results";
import { type Picked, Sources } from "./Sources";
import { ANALYSES, FIRST_SETTINGS, type Settings, type Subject, subjectOf, TABLE_NAMES, TOGETHER } from "./subject";
import { type Topic, TOPICS } from "./topics";

const TOPIC_OPTIONS = Object.entries(TOPICS).map(([value, { label }]) => ({ value: value as Topic, label }));

function read(picked: Picked, settings: Settings): { subject?: Subject; fault?: string } {
  const ranges = picked.filter((cells) => cells !== undefined);
  if (ranges.length < picked.length) return {};
  const [nodes, members, loads] = ranges.map(({ place }) => place);
  try {
    return { subject: locating({ nodes, members, loads }, () => subjectOf(ranges, settings)) };
  } catch (thrown) {
    return { fault: messageOf(thrown) };
  }
}

function Findings({ subject }: { readonly subject: Subject | undefined }): ReactElement {
  const [topic, setTopic] = useState<Topic>("M");
  const start = useCallback(
    function* (): Work<Finding | undefined> {
      return subject && (yield* TOPICS[topic].find(subject));
    },
    [subject, topic],
  );
  const outcome = useAnalysis(start);
  const finding = outcome.isCurrent ? outcome.value : undefined;
  return (
    <Group title="Results">
      <Choice label="Show" value={topic} options={TOPIC_OPTIONS} onChange={setTopic} />
      <Pending {...outcome} label="Analysing">
        {outcome.value && <Results finding={outcome.value} />}
      </Pending>
      <WriteFields
        usualSheet={TOPICS[topic].sheet}
        action={outcome.value && !outcome.value.picture ? "Write table" : undefined}
        sectionAddress={undefined}
        members={subject?.ranges[1]}
        blockOf={subject && finding && ((output) => findingBlock(subject, finding, output))}
      />
    </Group>
  );
}

export function FrameView(): ReactElement {
  const [picked, setPicked] = useState<Picked>(TABLE_NAMES.map(() => undefined));
  const [settings, setSettings] = useState(FIRST_SETTINGS);
  const [beam, setBeam] = useState<ChosenBeam>();
  const { subject, fault } = useMemo(() => read(picked, settings), [picked, settings]);
  const drawing = useMemo(() => subject && loadsOn(subject.skeleton, subject.loading, subject.units), [subject]);
  const cases = subject?.cases ?? [];
  return (
    <>
      <Group title="Frame">
        <Sources picked={picked} setPicked={setPicked} />
        {fault && <Notice intent="error">{fault}</Notice>}
        {drawing && <Drawing picture={drawing} />}
      </Group>
      {picked.every(Boolean) && (
        <>
          <Group title="Analysis">
            <Row>
              <Choice
                label="Case"
                value={subject?.loadCase ?? TOGETHER}
                options={[...cases, { value: TOGETHER, label: "All loads together" }]}
                disabled={cases.length === 0}
                onChange={(loadCase) => setSettings({ ...settings, loadCase })}
              />
              <Choice
                label="Analysis"
                value={settings.analysis}
                options={ANALYSES}
                onChange={(analysis) => setSettings({ ...settings, analysis })}
              />
            </Row>
            <TextField
              label="Options"
              example="stiffness=code; segments=12"
              value={settings.options}
              onChange={(options) => setSettings({ ...settings, options })}
            />
          </Group>
          <Findings subject={subject} />
          <Beams subject={subject} onChosen={setBeam} />
          <Group title="Calculation sheet">
            <ReportFields subject={subject} beam={beam} />
          </Group>
        </>
      )}
    </>
  );
}
