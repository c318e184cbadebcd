import { type ReactElement, useCallback, useState } from "react";
import { type CurrentSection, useColumn, useLoad } from "../../app/context";
import { sheetName } from "../../excel/places";
import { Choice, Group, Hint, NeedsSection, Notice, OptionsField } from "../../ui";
import { Preview } from "../behaviour/Preview";
import { WriteFields } from "../envelopes/WriteFields";
import { useAnalysis } from "../frame/analysis";
import { Pending } from "../frame/Pending";
import { columnBlock } from "./block";
import { Layouts } from "./Layouts";
import { Listing, shownAs } from "./Listing";
import { MemberFields } from "./MemberFields";
import type { Told } from "./PutBack";
import { Rules } from "./Rules";
import { headlineOf, type MemberStudy, memberStudy } from "./study";
import { ShownFigures, Verdict } from "./Verdict";

const DETAILS = ["Diagrams", "Steps", "Detailing", "Layouts"] as const;

function Steps({ study }: { readonly study: MemberStudy }): ReactElement {
  const lines = study.steps.map((step) => {
    const [name, value, unit, clause] = step.map(shownAs);
    return { name, clause, value: `${value} ${unit}` };
  });
  return <Listing lines={lines} />;
}

/** What is shown beneath the verdict. */
interface Showing {
  readonly detail: (typeof DETAILS)[number];
  readonly cageOptions: string;
}

interface Props {
  readonly study: MemberStudy;
  readonly showing: Showing;
  readonly show: (showing: Showing) => void;
  readonly tell: (told: Told | undefined) => void;
}

function Results({ study, showing, show, tell }: Props): ReactElement {
  const { form, setForm } = useColumn();
  const { detail, cageOptions } = showing;
  const { loads, rows, shown, worst, diagrams } = study;
  return (
    <>
      <Verdict study={study} />
      {loads.length > 1 && (
        <Choice
          label="Load shown"
          value={String(shown)}
          options={loads.map(({ name }, index) => ({
            value: String(index),
            label: `${name} (${headlineOf(rows[index])})`,
          }))}
          onChange={(index) => setForm({ ...form, shown: Number(index) === worst ? undefined : Number(index) })}
        />
      )}
      <ShownFigures study={study} />
      <Hint>The verdict is on resistance to N and bending. It leaves out shear and the detailing rules.</Hint>
      <Choice label="Show" value={detail} options={DETAILS} onChange={(to) => show({ cageOptions, detail: to })} />
      {detail === "Diagrams" && diagrams && <Preview exhibit={diagrams} />}
      {detail === "Steps" && <Steps study={study} />}
      {(detail === "Detailing" || detail === "Layouts") && (
        <OptionsField
          label="Detailing options"
          units={study.model.units.name}
          example="cover=30; tie=8; splice=coupler"
          value={cageOptions}
          onChange={(to) => show({ detail, cageOptions: to })}
        />
      )}
      {detail === "Detailing" && <Rules study={study} options={cageOptions} />}
      {detail === "Layouts" && <Layouts study={study} options={cageOptions} tell={tell} />}
    </>
  );
}

function Column({ model, address }: CurrentSection): ReactElement {
  const [{ form }, { member }] = [useColumn(), useLoad()];
  const [showing, show] = useState<Showing>({ detail: "Diagrams", cageOptions: "" });
  const [told, setTold] = useState<Told & { readonly choice: symbol | undefined }>();
  const tell = (next: Told | undefined): void => setTold(next && { ...next, choice: member?.choice });
  const start = useCallback(() => memberStudy(model, form, member), [model, form, member]);
  const outcome = useAnalysis(start);
  const { value: study, fault, isCurrent } = outcome;

  return (
    <>
      <MemberFields model={model} />
      <Group title="Result">
        <Pending {...outcome} label="Checking the column">
          {study && <Results study={study} showing={showing} show={show} tell={tell} />}
          {!study && !fault && <Notice>Give an effective length and a load.</Notice>}
        </Pending>
        {told && told.choice === member?.choice && <Notice intent={told.intent}>{told.text}</Notice>}
      </Group>
      <Group title="In the workbook">
        <WriteFields
          usualSheet={study?.scheduled ? sheetName(`Column ${study.scheduled.name}`) : "Column"}
          action="Write check, steps and charts"
          sectionAddress={address}
          blockOf={isCurrent && study ? (output) => columnBlock(study, output) : undefined}
        />
      </Group>
    </>
  );
}

export function ColumnView(): ReactElement {
  return <NeedsSection>{(section) => <Column {...section} />}</NeedsSection>;
}
