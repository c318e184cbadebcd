import { type ReactElement, useMemo } from "react";
import { asCellError, CellError } from "../../../src/input/errors";
import type { Model } from "../../../functions/notation/model";
import { axialSense } from "../../blocks/titles";
import { isWorstLoad } from "../../app/chosen-member";
import { type CurrentSection, type Load, useLoad } from "../../app/context";
import { type ChosenMember, hasOwnSection } from "../../app/member";
import { SectionDrawing } from "../../drawing";
import { Group, Hint, LoadFields, NeedsSection, Notice } from "../../ui";
import { ScheduleObjection } from "../../ui/MemberOrigin";
import { Result } from "./Result";
import { StatePicture } from "./StatePicture";
import { type Verdict, verdictOn } from "./verdict";

/** The verdict, or why there is none. */
function attempt(model: Model, load: Load): Verdict | CellError | string {
  const parts = [load.N, load.Mx, load.My];
  if (!parts.every(Number.isFinite)) return "Give a number for each of N, Mx and My; 0 where there is none.";
  if (parts.every((part) => part === 0)) return "Enter a load to check.";
  try {
    return verdictOn(model, load);
  } catch (thrown) {
    return asCellError(thrown);
  }
}

/** Says which of the two is not the member's. With another section and another load, the member plays no part. */
function trialNote(member: ChosenMember, model: Model, load: Load): string | undefined {
  const [isOwnSection, isOwnLoad] = [hasOwnSection(member, model), isWorstLoad(member, load)];
  if (isOwnSection === isOwnLoad) return undefined;
  const other = isOwnSection ? "worst load" : "section";
  return `This is not the ${other} that the schedule gives ${member.name}, so the result is only a trial.`;
}

function Answer({ model, address }: CurrentSection): ReactElement {
  const { load, member } = useLoad();
  const answer = useMemo(() => attempt(model, load), [model, load]);
  // A cell that the user has selected since is not the member, even if it holds the same section.
  if (member?.fault && hasOwnSection(member, model) && address === member.address) {
    return (
      <Notice intent="error" title="Out of date">
        {member.fault}
      </Notice>
    );
  }
  if (answer instanceof CellError) return <Notice intent="error">{answer.message}</Notice>;
  const trial = member && trialNote(member, model, load);
  return typeof answer === "string" ? (
    <>
      <Notice>{answer}</Notice>
      <SectionDrawing model={model} />
    </>
  ) : (
    <>
      {member && <ScheduleObjection member={member} model={model} />}
      {trial && <Notice intent="warning">{trial}</Notice>}
      <Result section={{ model, address }} load={load} verdict={answer} />
      <StatePicture model={model} load={load} ultimate={answer.ultimate} />
    </>
  );
}

export function CheckView(): ReactElement {
  return (
    <NeedsSection>
      {({ model, address }) => (
        <>
          <Group title="Load">
            <LoadFields units={model.units} />
            <Hint>N is positive in {axialSense(model)}. Mx compresses the +y face, and My the +x face.</Hint>
          </Group>
          <Answer model={model} address={address} />
        </>
      )}
    </NeedsSection>
  );
}
