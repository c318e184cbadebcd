import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { asRange, type Grid, type Range, textOf } from "../../../src/input/cell";
import { columnsCalled, Reference } from "../../../src/input/table/references";
import { weighAll } from "../../../functions/takeoff";
import { byMark, bySize } from "../../../functions/takeoff/masses";
import { readTakeoffOptions } from "../../../functions/takeoff/options";
import { useNamespace, useWork, useWrite } from "../../app/context";
import type { Cells } from "../../excel/workbook";
import { Group, Hint, messageOf, Notice, Row, WorkProgress } from "../../ui";
import { type Line, Listing, shownAs } from "../column/Listing";
import { type Source, titlesIn } from "./mapping";
import { SourceField } from "./SourceField";
import { type Takeoff, TAKEOFF_SHEET, takeoffBlock } from "./takeoff-block";

const MARKS_LISTED = 10;
const HEIGHTS = ["Storey height", "Story height", "Floor height", "Length", "Comprimento", "Lunghezza", "Longitud"];

/** The column to offer first for the storey's height. */
function heightColumn(titles: readonly string[]): Reference | undefined {
  const [index] = HEIGHTS.flatMap((name) => columnsCalled(name, titles));
  return index === undefined ? undefined : new Reference([titles[index]]);
}

function* takeOff(table: Range, options: string, sections?: Range): Generator<number, Takeoff, void> {
  const weighed = yield* weighAll(table, readTakeoffOptions(asRange(options)), sections);
  return { sizes: bySize(weighed), marks: byMark(weighed) };
}

const linesOf = (rows: Grid, noteColumn: number): Line[] =>
  rows.map((row) => ({ name: textOf(row[0]), clause: textOf(row[noteColumn]), value: shownAs(row[1]) }));

function Masses({ sizes, marks }: Takeoff): ReactElement {
  const heaviest = marks.slice(1, -1).sort((one, other) => Number(other[1]) - Number(one[1]));
  return (
    <>
      <Hint>By bar size, {textOf(sizes[0][1])}</Hint>
      <Listing
        lines={linesOf(sizes.slice(1), sizes[0].indexOf("note")).map((line) => ({
          ...line,
          isStrong: line.name === "Total",
        }))}
      />
      <Hint>
        {heaviest.length > MARKS_LISTED ? "The heaviest marks" : "By mark"}, {textOf(marks[0][1])}
      </Hint>
      <Listing lines={linesOf(heaviest.slice(0, MARKS_LISTED), marks[0].indexOf("note"))} />
    </>
  );
}

interface Props {
  readonly table: Cells;
  readonly sections: Cells | undefined;
  /** They say how to read the marks and sections. */
  readonly options: string;
}

export function TakeoffGroup({ table, sections, options }: Props): ReactElement {
  const [namespace, write, work] = [useNamespace(), useWrite(), useWork()];
  const { run } = work;
  const header = useMemo(
    () => ({
      values: table.values,
      titles: [table, sections ?? []].flat().flatMap(({ values }) => titlesIn(values)),
    }),
    [table, sections],
  );
  const [chosen, setChosen] = useState<{ source: Source }>();
  const height = chosen ? chosen.source : heightColumn(header.titles);
  const text = height ? [`height=${String(height)}`, options].filter(Boolean).join("; ") : undefined;
  const [last, setLast] = useState<{ header: object; text: string; takeoff?: Takeoff; fault?: string }>();
  useEffect(() => {
    if (text === undefined) return;
    run(takeOff(table.values, text, sections?.values)).then(
      (takeoff) => takeoff && setLast({ header, text, takeoff }),
      (thrown) => setLast({ header, text, fault: messageOf(thrown).replace(/^table: /, "") }),
    );
  }, [run, table, sections, header, text]);
  const { takeoff, fault } = last?.header === header && last.text === text ? last : {};
  return (
    <Group title="Steel take-off">
      <Row>
        <SourceField
          field="height"
          titles={header.titles}
          source={height}
          onChange={(source) => setChosen({ source })}
        />
      </Row>
      <Hint>
        From floor to floor, in m or ft. Each mark counts once in each storey, with one tension lap, ties and
        cross-ties.
      </Hint>
      <WorkProgress work={work} label="Weighing the steel" />
      {fault && <Notice intent="error">{fault}</Notice>}
      {takeoff && text && (
        <>
          <Masses {...takeoff} />
          <Button onClick={() => void write(takeoffBlock(table, sections, text, takeoff, namespace))}>
            Write the sheet {TAKEOFF_SHEET}
          </Button>
        </>
      )}
    </Group>
  );
}
