// Each table keeps its own choices: in the pane while it is open, and in the workbook once its formula is written.
import { useEffect, useState } from "react";
import { useWorkbook } from "../../app/context";
import { useFollowing } from "../../app/following";
import { fullAddress, overlaps } from "../../excel/places";
import {
  type Cells,
  type Place,
  type Watch,
  type Workbook,
  WorkbookFault,
  type WrittenCall,
} from "../../excel/workbook";
import { messageOf } from "../../ui/format";
import { formulaOf, SCHEDULE_KEY } from "./block";
import { type Mapping, NO_CHOICES, restoredChoices } from "./mapping";
import type { Plan } from "./plan";

/** Whether the pane wrote this formula as it stands, and still has the choices that it came from. */
export const isRestorable = ({ isAsWritten, choices }: WrittenCall): boolean =>
  isAsWritten && restoredChoices(choices) !== undefined;

const withoutLayout = (formula: string): string => formula.replace(/[\s$]/g, "").toUpperCase();

/** Whether a formula on the sheet may hold options or sections that the user has not seen in the pane. */
export function isUnseen(call: WrittenCall, plan: Plan): boolean {
  const { sections, parts } = plan;
  if (isRestorable(call)) return sections !== undefined && !call.reads.some((read) => overlaps(read, sections.place));
  return !withoutLayout(call.formula).includes(withoutLayout(formulaOf(plan, parts[0], "")));
}

/** The choices of the tables that were picked earlier. It follows those tables as they move. */
export class EarlierChoices {
  private readonly tables = new Set<{ place: Place; readonly choices: Mapping; readonly watch: Watch }>();

  constructor(private readonly workbook: Workbook) {}

  keep(place: Place, choices: Mapping): void {
    for (const old of this.tables) {
      if (!overlaps(old.place, place)) continue;
      old.watch.stop();
      this.tables.delete(old);
    }
    const watch = this.workbook.watch(fullAddress(place), (cells) => {
      if (cells instanceof WorkbookFault) this.tables.delete(table);
      else table.place = cells.place;
    });
    const table = { place, choices, watch };
    this.tables.add(table);
  }

  of(place: Place): Mapping | undefined {
    return [...this.tables].find((table) => overlaps(table.place, place))?.choices;
  }

  stop(): void {
    this.tables.forEach(({ watch }) => watch.stop());
  }
}

export interface TableChoices {
  /** Undefined until the workbook has been asked for them. */
  readonly changes: Mapping | undefined;
  readonly setChanges: (change: (old: Mapping) => Mapping) => void;
  /** The formulas on the sheet that check this table. */
  readonly calls: readonly WrittenCall[];
  /** Why those could not be read. */
  readonly fault: string | undefined;
  readonly readAgain: () => void;
  /** For when another table is picked. */
  readonly putAside: () => void;
}

export function useTableChoices(table: Cells | undefined): TableChoices {
  const workbook = useWorkbook();
  const [earlier] = useState(() => new EarlierChoices(workbook));
  useEffect(() => () => earlier.stop(), [earlier]);
  const [known, setKnown] = useState<{ place: Place; changes: Mapping; calls: readonly WrittenCall[] }>();
  const [fault, setFault] = useState<string>();
  const [readings, setReadings] = useState(0);
  const readAgain = (): void => setReadings((count) => count + 1);

  useEffect(() => {
    if (!table) return;
    const { place } = table;
    let isCurrent = true;
    workbook.recallCalls(SCHEDULE_KEY, "SCHEDULE", place).then(
      (calls) => {
        if (!isCurrent) return;
        const changes = earlier.of(place) ?? restoredChoices(calls.at(0)?.choices) ?? NO_CHOICES;
        setFault(undefined);
        setKnown((old) => ({ place, calls, changes: old?.changes ?? changes }));
      },
      (thrown) => isCurrent && setFault(messageOf(thrown)),
    );
    return () => {
      isCurrent = false;
    };
  }, [workbook, earlier, table, readings]);

  // An edit of the formula that matters shows in its utilisations or statuses.
  const results = known?.calls.at(0)?.place;
  const watched = results && fullAddress({ ...results, rows: known.place.rows, columns: 2 });
  useFollowing(watched, (address, report) => workbook.watch(address, report), readAgain);

  return {
    changes: known?.changes,
    setChanges: (change) => setKnown((old) => old && { ...old, changes: change(old.changes) }),
    calls: known?.calls ?? [],
    fault,
    readAgain,
    putAside() {
      if (known && known.changes !== NO_CHOICES) earlier.keep(known.place, known.changes);
      setKnown(undefined);
    },
  };
}
