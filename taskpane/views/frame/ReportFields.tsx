import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { useWork, useWrite } from "../../app/context";
import { useSectionCells } from "../../app/section-cells";
import { Hint, messageOf, Notice, Row, WorkProgress } from "../../ui";
import { TextField } from "../../ui/TextField";
import { type ChosenBeam, frameReport } from "./report";
import type { Subject } from "./subject";

interface Props {
  readonly subject: Subject | undefined;
  readonly beam: ChosenBeam | undefined;
}

export function ReportFields({ subject, beam }: Props): ReactElement {
  const [write, work] = [useWrite(), useWork()];
  const readSectionCells = useSectionCells(subject?.ranges[1]);
  const [titles, setTitles] = useState({ project: "", mark: "" });
  const [hasPath, setHasPath] = useState(false);
  const [refusal, setRefusal] = useState<{ readonly of: Subject; readonly message: string }>();
  // A sheet that was begun before an edit would be out of date as it was written.
  useEffect(() => work.cancel, [work.cancel, subject]);

  async function writeReport(of: Subject): Promise<void> {
    setRefusal(undefined);
    try {
      const heading = { project: titles.project.trim(), mark: titles.mark.trim(), date: new Date() };
      const sectionCells = await readSectionCells();
      const block = await work.run(frameReport(of, heading, { hasPath, beam, sectionCells }));
      if (block) await write(block);
    } catch (thrown) {
      setRefusal({ of, message: messageOf(thrown) });
    }
  }

  return (
    <>
      <Row>
        <TextField label="Project" value={titles.project} onChange={(project) => setTitles({ ...titles, project })} />
        <TextField label="Mark" value={titles.mark} onChange={(mark) => setTitles({ ...titles, mark })} />
      </Row>
      <Checkbox label="Include the load path" checked={hasPath} onChange={(_, to) => setHasPath(to.checked === true)} />
      <Button disabled={!subject || work.busy} onClick={() => subject && void writeReport(subject)}>
        Write calculation sheet
      </Button>
      <WorkProgress work={work} label="Preparing the calculation sheet" />
      {refusal && refusal.of === subject && <Notice intent="error">{refusal.message}</Notice>}
      <Hint>
        One page wide, in values that need no add-in.
        {beam && ` It includes the elevation of ${beam.id}.`}
      </Hint>
    </>
  );
}
