import { Button } from "@fluentui/react-components";
import { type ReactElement, useCallback, useState } from "react";
import type { Work } from "../../../functions/cells/declaration";
import { type CurrentSection, useNamespace, useWork, useWrite } from "../../app/context";
import { useSectionCells } from "../../app/section-cells";
import { INTENTS } from "../../blocks/verdicts";
import { summaryOf } from "../../description/summary";
import { Choice, Group, Hint, messageOf, NeedsSection, Notice, Row, WorkProgress } from "../../ui";
import { atEnds } from "../column/loads";
import { useLoadsFields } from "../envelopes/LoadsFields";
import { useOutcome } from "../envelopes/outcome";
import type { Study } from "../envelopes/study";
import { TextField } from "../../ui/TextField";
import { reportBlock } from "./block";
import { useFurtherParts } from "./FurtherParts";
import { markAfter, type TypedMark, usualMark } from "./mark";
import { useMemberPart } from "./MemberPart";
import { type Diagram, judgedSection, type Report, reportStudy } from "./report";
import { verdictOf } from "./verdict";

const DIAGRAMS = [
  { value: "cut", label: "N-M, in the worst load's direction" },
  { value: "contours", label: "Mx-My, at the worst load's N" },
] as const;

const LOADS_NAMED = 4;

function namesOf(loads: Study["loads"]): string {
  const names = loads.slice(0, LOADS_NAMED).map(({ name }) => name);
  return names.join("; ") + (loads.length > LOADS_NAMED ? ` and ${loads.length - LOADS_NAMED} more` : "");
}

function ReportForm({ model, address }: CurrentSection): ReactElement {
  const [loadsFields, readLoads, scheduled, table] = useLoadsFields(model, "one");
  const [project, setProject] = useState("");
  const subject = { model, address, scheduled };
  const [typed, setTyped] = useState<TypedMark>();
  const kept = typed && markAfter(typed, subject);
  if (kept !== typed) setTyped(kept);
  const mark = kept?.mark ?? usualMark(subject);
  const [partsFields, exhibits] = useFurtherParts(model);
  const { fields: memberFields, member, isReady } = useMemberPart(model, scheduled);
  const [diagram, setDiagram] = useState<Diagram>("cut");
  const [refusal, setRefusal] = useState<{ readonly of: Study; readonly message: string }>();
  const [namespace, write, work] = [useNamespace(), useWrite(), useWork()];
  const readSectionCells = useSectionCells();

  const start = useCallback(
    function* (): Work<Study | undefined> {
      const given = readLoads();
      const loads = given.length === 0 && member ? atEnds(member.loads) : given;
      return loads.length > 0 ? yield* reportStudy(model, loads, diagram) : undefined;
    },
    [model, readLoads, member, diagram],
  );
  const { value, fault, isCurrent } = useOutcome(start, work);
  const study = isCurrent ? value : undefined;
  const verdict = study && verdictOf(judgedSection(study, scheduled));
  const canWrite = study && exhibits && isReady;

  async function writeReport(live: Report["live"]): Promise<void> {
    if (!study) return;
    try {
      const titles = { project: project.trim(), mark: mark.trim(), date: new Date() };
      const origins = { sectionAddress: address, sectionCells: await readSectionCells() };
      void write(reportBlock({ ...titles, ...origins, study, scheduled, table, member, exhibits, live }));
      setRefusal(undefined);
    } catch (thrown) {
      setRefusal({ of: study, message: messageOf(thrown) });
    }
  }

  return (
    <>
      <Group title="Title block">
        <Row>
          <TextField label="Project" value={project} onChange={setProject} />
          <TextField label="Mark" value={mark} onChange={(to) => setTyped({ ...subject, mark: to })} />
        </Row>
      </Group>
      <Group title="Slenderness (optional)">{memberFields}</Group>
      <Group title="Loads to check">
        {loadsFields}
        <Choice label="Envelope to chart" value={diagram} options={DIAGRAMS} onChange={setDiagram} />
        {isCurrent && fault && <Notice intent="error">{fault}</Notice>}
        {study && verdict && (
          // The column's verdict is the one that counts, so the section's pass is not shown in green beside it.
          <Notice
            intent={member && verdict.status === "OK" ? "info" : INTENTS[verdict.status]}
            title={
              member && verdict.status === "OK"
                ? "The section alone resists the loads. The column's verdict is above."
                : verdict.text
            }
          >
            Section: {summaryOf(model)}. Loads: {namesOf(study.loads)}. {!member && scheduled?.verdict.text}
          </Notice>
        )}
        {isCurrent && !fault && !study && <Notice>Give a load, or select a range of them.</Notice>}
        <WorkProgress work={work} label="Checking the loads" />
      </Group>
      <Group title="Further parts (optional)">{partsFields}</Group>
      <Group title="Calculation sheet">
        <Button
          appearance="primary"
          disabled={!canWrite}
          onClick={() => void writeReport({ namespace, sectionAddress: address })}
        >
          Write report
        </Button>
        <Button disabled={!canWrite} onClick={() => void writeReport(undefined)}>
          Write values-only copy
        </Button>
        {refusal && refusal.of === study && <Notice intent="error">{refusal.message}</Notice>}
        <Hint>
          Each mark gets a sheet of its own, one page wide, and writing it again from the same cells updates that sheet.
          A checker with no add-in can read the values-only copy.
        </Hint>
      </Group>
    </>
  );
}

export function ReportView(): ReactElement {
  return <NeedsSection>{(section) => <ReportForm {...section} />}</NeedsSection>;
}
