import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { describeHost } from "../../app/host";
import { fullAddress } from "../../excel/places";
import type { Cells } from "../../excel/workbook";
import { Group, messageOf, Notice, RangeField, shortAddress } from "../../ui";
import { assumptionsOf } from "./assumptions";
import { type Choice, useChoice } from "./choice";
import { isRestorable, isUnseen, type TableChoices, useTableChoices } from "./kept-choices";
import { type Mapping, mappingOf, NO_CHOICES, optionsOf, readingOf, sectionOptionsOf, storedChoices } from "./mapping";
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

interface Props extends Pick<TableChoices, "setChanges" | "calls" | "readAgain"> {
  readonly table: Cells;
  readonly sections: Cells | undefined;
  readonly choice: Choice;
  readonly changes: Mapping;
}

function Mapped({ table, sections, choice, changes, setChanges, calls, readAgain }: Props): ReactElement {
  /** The formulas that the user has said are not to be followed. */
  const [overruled, setOverruled] = useState<readonly string[]>([]);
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
  const unseen = plan && calls.find((call) => !overruled.includes(call.formula) && isUnseen(call, plan));
  return (
    <>
      {isAsRead && notice}
      {unseen && (
        <Notice
          intent="warning"
          title="NOT CHECKED"
          actions={<Button onClick={() => setOverruled([...overruled, unseen.formula])}>Use the choices below</Button>}
        >
          The formula in {shortAddress(fullAddress({ ...unseen.place, rows: 1 }))} checks this table with other options
          or ranges than the pane has.{unseen.options && ` Its options are "${unseen.options}".`} Give the same ones
          below, or say that the choices below are right. Until then the pane gives no results for this table.
        </Notice>
      )}
      <LoadColumns reading={reading} mapping={mapping} onChange={onChange} />
      <MemberColumns reading={reading} mapping={mapping} onChange={onChange} />
      <SectionColumns reading={reading} mapping={mapping} onChange={onChange} />
      {!isAsRead && notice}
      {plan && !unseen && (
        <>
          <Group title="Signs and axes">
            <ul style={{ margin: 0, paddingLeft: 18, fontSize: 12, lineHeight: "16px", overflowWrap: "anywhere" }}>
              {assumptionsOf(plan).map((line) => (
                <li key={line}>{line}</li>
              ))}
            </ul>
          </Group>
          <Results
            plan={plan}
            choices={storedChoices(changes)}
            writtenOptions={calls.find(isRestorable)?.options}
            onWritten={readAgain}
            {...choice}
          />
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
  const { changes, fault, putAside, ...kept } = useTableChoices(table);
  const [earlier, setEarlier] = useState<Mapping>();
  const [tableCount, setTableCount] = useState(0);

  /** Choices belong to the table that they were made for, however it is edited. */
  function pickLoads(isAnotherTable: boolean): void {
    choice.forget();
    if (!isAnotherTable) return;
    if (changes && changes !== NO_CHOICES) setEarlier(changes);
    putAside();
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
          <Notice actions={<Button onClick={() => kept.setChanges(() => earlier)}>Use them here</Button>}>
            The columns, code, units and options that you chose for the earlier table are not used for this one.
          </Notice>
        )}
      </Group>
      {table && fault && (
        <Notice intent="error" actions={<Button onClick={kept.readAgain}>Try again</Button>}>
          {fault}
        </Notice>
      )}
      {table && changes && !fault && <Mapped key={tableCount} {...{ table, sections, choice, changes }} {...kept} />}
    </>
  );
}
