import { type ReactElement, useCallback } from "react";
import type { Work } from "../../../functions/cells/declaration";
import { type CurrentSection, useWork } from "../../app/context";
import { useConverted } from "../../app/conversion";
import { sectionOrigin, tableOrigin } from "../../description/origins";
import { Group, Hint, NeedsSection, Notice, WorkProgress } from "../../ui";
import { ScheduleObjection } from "../../ui/MemberOrigin";
import { envelopeBlock } from "./block";
import { EnvelopeFields } from "./EnvelopeFields";
import { useLoadsFields } from "./LoadsFields";
import { OUT_OF_DATE, useOutcome } from "./outcome";
import { Preview } from "./Preview";
import { convertedForm, FIRST_FORM, KINDS, requestOf } from "./request";
import { type Study, studyOf } from "./study";
import { WriteFields } from "./WriteFields";

function Envelopes({ model, address }: CurrentSection): ReactElement {
  const [form, setForm] = useConverted(FIRST_FORM, model, convertedForm);
  const [loadsFields, readLoads, member, cells] = useLoadsFields(model, "range");
  const work = useWork();
  const start = useCallback(
    function* (): Work<Study> {
      return yield* studyOf(model, requestOf(form), readLoads());
    },
    [model, form, readLoads],
  );
  const { value: study, fault, isCurrent } = useOutcome(start, work);
  const loadsOrigin = cells
    ? `the loads in ${tableOrigin(cells)}`
    : member
      ? `the loads of ${member.origin}`
      : "the load typed in the pane";
  const andLoads = study?.loads.length ? ` and ${loadsOrigin}` : "";

  return (
    <>
      <Group title="Envelope">
        <EnvelopeFields model={model} loads={study?.loads ?? []} form={form} onChange={setForm} />
        {fault && <Notice intent="error">{fault}</Notice>}
        {study && (
          <div style={{ display: "grid", gap: 8, opacity: isCurrent ? 1 : 0.4 }}>
            <Preview study={study} />
            <Hint>{isCurrent ? `For ${sectionOrigin(address, model)}${andLoads}.` : OUT_OF_DATE}</Hint>
          </div>
        )}
        <WorkProgress work={work} label="Calculating the envelope" />
      </Group>
      <Group title="Loads to plot (optional)">
        {loadsFields}
        {member && <ScheduleObjection member={member} model={model} />}
      </Group>
      <Group title="In the workbook">
        <WriteFields
          usualSheet={KINDS[form.kind].sheet}
          blockOf={
            isCurrent && study
              ? (output) =>
                  envelopeBlock(study, { ...output, origin: sectionOrigin(address) + andLoads }, cells, member)
              : undefined
          }
          sectionAddress={address}
        />
      </Group>
    </>
  );
}

export function EnvelopesView(): ReactElement {
  return <NeedsSection>{(section) => <Envelopes {...section} />}</NeedsSection>;
}
