import { placeAt } from "./places";
import { readActiveCell, tablesBehind } from "./precedents";
import { readableRange, readRanges, readTable } from "./reading";
import { GONE, inExcel } from "./session";
import { type Cells, type Place, type SourceCell, type Watch, WorkbookFault } from "./workbook";

type Reading = Cells | WorkbookFault;

/** A click changes no cell, so it need not cost the reading of a long table. */
type Cause = "click" | "edit";

const listeners = new Set<(cause: Cause) => void>();
let subscription: Promise<void> | undefined;

const notify = (cause: Cause) => (): Promise<void> => {
  listeners.forEach((listener) => listener(cause));
  return Promise.resolve();
};

/** One set of handlers serves every watch. ExcelApi 1.12 has no event for a renamed sheet: the next click shows it. */
function subscribe(): Promise<void> {
  subscription ??= inExcel(
    async (context) => {
      context.workbook.onSelectionChanged.add(notify("click"));
      context.workbook.worksheets.onChanged.add(notify("edit"));
      context.workbook.worksheets.onRowSorted.add(notify("edit"));
      context.workbook.worksheets.onCalculated.add(notify("edit"));
      await context.sync();
    },
    { delayForCellEdit: true },
  ).catch((thrown: unknown) => {
    subscription = undefined;
    throw thrown;
  });
  return subscription;
}

function asReading(thrown: unknown): WorkbookFault {
  if (thrown instanceof WorkbookFault) return thrown;
  throw thrown;
}

/**
 * Reads after each event, one read at a time however many arrive, and reports only what differs from the last.
 * `read` gives nothing if it knows that nothing does.
 */
function follow<T>(
  read: (cause: Cause) => Promise<T | undefined>,
  report: (reading: T | WorkbookFault) => void,
): Watch {
  let [isReading, last] = [false, ""];
  let pending: Cause | undefined;
  async function catchUp(): Promise<void> {
    isReading = true;
    try {
      while (pending && listeners.has(refresh)) {
        const cause = pending;
        pending = undefined;
        const reading = await subscribe()
          .then(() => (listeners.has(refresh) ? read(cause) : undefined))
          .catch(asReading);
        if (reading === undefined) continue;
        const summary = reading instanceof WorkbookFault ? reading.message : JSON.stringify(reading);
        if (summary !== last && listeners.has(refresh)) report(reading);
        last = summary;
      }
    } finally {
      // In the same turn as the last look at `pending`, or an event between the two would be lost.
      isReading = false;
    }
  }
  function refresh(cause: Cause): void {
    if (pending !== "edit") pending = cause;
    if (!isReading) void catchUp();
  }
  listeners.add(refresh);
  refresh("edit");
  return { stop: () => void listeners.delete(refresh) };
}

export function watchActiveCell(report: (cell: SourceCell) => void): Watch {
  return follow(
    () => inExcel(readActiveCell, { delayForCellEdit: true }),
    // While a chart is selected there is no active cell, and nothing to report.
    (reading) => reading instanceof WorkbookFault || report(reading),
  );
}

export function watchRowsLeftOut(address: string, report: (rows: readonly Place[]) => void): Watch {
  const read = async (context: Excel.RequestContext): Promise<readonly Place[]> =>
    (await tablesBehind(context, readableRange(context, address))).leftOut;
  return follow(
    async (cause) => (cause === "edit" ? inExcel(read, { delayForCellEdit: true }) : undefined),
    (reading) => report(reading instanceof WorkbookFault ? [] : reading),
  );
}

/**
 * Excel moves a tracked range with its cells, and unlike a name or a binding it leaves no trace in the workbook.
 * `readCells` also gives the range to track from then on.
 */
function track(
  address: string,
  readCells: (context: Excel.RequestContext, range: Excel.Range) => Promise<[Cells, Excel.Range]>,
  report: (reading: Reading) => void,
): Watch {
  let tracked: Excel.Range | undefined;
  /** Where the cells were at the latest read, unless that failed. */
  let readAt: string | undefined;
  let latestRead: Promise<unknown> = Promise.resolve();
  async function read(context: Excel.RequestContext, cause: Cause): Promise<Cells | undefined> {
    const range = tracked ?? readableRange(context, address).track();
    if (cause === "click" && readAt !== undefined) {
      range.load("address");
      await context.sync();
      if (range.address === readAt) return undefined;
    }
    const [cells, next] = await readCells(context, range);
    [tracked, readAt] = [next, next.address];
    return cells;
  }
  function readTracked(cause: Cause): Promise<Cells | undefined> {
    const options = { delayForCellEdit: true, ...(tracked && { previousObjects: tracked }) };
    const reading = inExcel((context) => read(context, cause), options);
    latestRead = reading.catch(() => (readAt = undefined));
    return reading;
  }
  /** A read that is under way still needs the range. */
  async function release(): Promise<void> {
    await latestRead;
    const range = tracked;
    if (!range) return;
    await inExcel((context) => Promise.resolve(context.trackedObjects.remove(range)), { previousObjects: range });
  }
  // Excel has no one code for a range that was there and is no more.
  const watch = follow(readTracked, (reading) =>
    report(tracked && reading instanceof WorkbookFault ? new WorkbookFault(GONE) : reading),
  );
  return {
    stop() {
      watch.stop();
      void release().catch(asReading);
    },
  };
}

export const watchRange = (address: string, report: (reading: Reading) => void): Watch =>
  track(address, async (context, range) => [(await readRanges(context, [range]))[0], range], report);

export function watchTable({ address, surroundings }: Cells, report: (reading: Reading) => void): Watch {
  let isPart = surroundings?.isPart ?? false;
  async function read(context: Excel.RequestContext, range: Excel.Range): Promise<[Cells, Excel.Range]> {
    range.load("address");
    await context.sync();
    const start = range.address;
    const cells = await readTable(context, placeAt(start), !isPart);
    const hasGrown = cells.place.rows !== placeAt(start).rows;
    const next = hasGrown ? readableRange(context, cells.address).track().load("address") : range;
    range.load("address");
    await context.sync();
    // A table is read by its address, over several round trips. If it has moved meanwhile, those were other cells.
    const hasMoved = range.address !== start;
    if (hasGrown) context.trackedObjects.remove(hasMoved ? next : range);
    if (hasMoved) return read(context, range);
    isPart = cells.surroundings?.isPart ?? false;
    return [cells, next];
  }
  return track(address, read, report);
}
