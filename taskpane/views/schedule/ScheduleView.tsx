import { Button } from "@fluentui/react-components";
import { type Dispatch, type ReactElement, type SetStateAction, useMemo, useState } from "react";
import { describeHost } from "../../app/host";
import type { Cells } from "../../excel/workbook";
import { Group, messageOf, Notice, RangeField } from "../../ui";
import { assumptionsOf } from "./assumptions";
import { type Choice, useChoice } from "./choice";
import { type Mapping, mappingOf, NO_CHOICES, optionsOf, readingOf, sectionOptionsOf } from "./mapping";
import { LoadColumns, MemberColumns, SectionColumns } from "./MappingForm";
import { type Plan, planOf } from "./plan";
import { Results } from "./Results";
import { TakeoffGroup } from "./TakeoffGroup";

function tryPlan(table: Cells, sections: Cells | undefined, options: string): { plan?: Plan; fault?: string } {
  try {
    return { plan: planOf(table, sections, options, describeHost().isWeb) };
  } catch (thrown) {
    return { fault: messageOf(thrown).replace(/^table: /, "") };
  }
}

interface Props {
  readonly table: Cells;
  readonly sections: Cells | undefined;
  readonly choice: Choice;
  readonly changes: Mapping;
  readonly setChanges: Dispatch<SetStateAction<Mapping>>;
}

function Mapped({ table, sections, choice, changes, setChanges }: Props): ReactElement {
  const reading = useMemo(
    () => readingOf(table.values, sections?.values, changes.more),
    [table, sections, changes.more],
  );
  const mapping = mappingOf(reading, changes);
  const options = optionsOf(reading, changes);
  const { plan, fault } = useMemo(() => tryPlan(table, sections, options), [table, sections, options]);
  const onChange = ({ sources, settings, more }: Partial<Mapping>): void =>
    setChanges((old) => ({
      sources: { ...old.sources, ...sources },
      settings: { ...old.settings, ...settings },
      more: more ?? old.more,
    }));
  // A fault is shown where the user is looking: under the tables at first, and then under the form.
  const isAsRead = changes === NO_CHOICES;
  const notice = fault && <Notice intent="error">{fault}</Notice>;
  return (
    <>
      {isAsRead && notice}
      <LoadColumns reading={reading} mapping={mapping} onChange={onChange} />
      <MemberColumns reading={reading} mapping={mapping} onChange={onChange} />
      <SectionColumns reading={reading} mapping={mapping} onChange={onChange} />
      {!isAsRead && notice}
      {plan && (
        <>
          <Group title="Signs and axes">
            <ul style={{ margin: 0, paddingLeft: 18, fontSize: 12, lineHeight: "16px", overflowWrap: "anywhere" }}>
              {assumptionsOf(plan).map((line) => (
                <li key={line}>{line}</li>
              ))}
            </ul>
          </Group>
          <Results plan={plan} {...choice} />
          <TakeoffGroup table={table} sections={sections} options={sectionOptionsOf(reading, changes)} />
        </>
      )}
    </>
  );
}

export function ScheduleView(): ReactElement {
  const [table, setTable] = useState<Cells>();
  const [sections, setSections] = useState<Cells>();
  const choice = useChoice();
  const [changes, setChanges] = useState(NO_CHOICES);
  const [earlier, setEarlier] = useState<Mapping>();
  const [tableCount, setTableCount] = useState(0);

  /** Choices belong to the table that they were made for, however it is edited. */
  function pickLoads(isAnotherTable: boolean): void {
    choice.forget();
    if (!isAnotherTable) return;
    if (changes !== NO_CHOICES) setEarlier(changes);
    setChanges(NO_CHOICES);
    setTableCount(tableCount + 1);
  }
  return (
    <>
      <Group title="Tables">
        <RangeField
          around
          label="Loads"
          value={table}
          onPick={pickLoads}
          onChange={setTable}
          hint="A schedule, or an analysis program's export. One cell of it will do."
        />
        <RangeField
          around
          label="Sections"
          value={sections}
          onChange={setSections}
          hint="Only if they are in a table of their own, by mark."
        />
        {table && earlier && changes === NO_CHOICES && (
          <Notice actions={<Button onClick={() => setChanges(earlier)}>Use them here</Button>}>
            The columns, code, units and options that you chose for the earlier table are not used for this one.
          </Notice>
        )}
      </Group>
      {table && <Mapped key={tableCount} {...{ table, sections, choice, changes, setChanges }} />}
    </>
  );
}
