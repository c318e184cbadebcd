import { edit } from "./editing";
import { tablesBehind } from "./precedents";
import { readableRange, readRanges, readSelection } from "./reading";
import { recallCalls } from "./recalling";
import { inExcel, rangeOn } from "./session";
import { watchActiveCell, watchRange, watchRowsLeftOut, watchTable } from "./watching";
import type { Place, Workbook } from "./workbook";
import { write } from "./writing";

async function select(context: Excel.RequestContext, place: Place): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(place.sheet);
  sheet.activate();
  rangeOn(sheet, place).select();
  await context.sync();
}

/** The workbook that the pane is open in. Call it once Office is ready. */
export function connectWorkbook(): Workbook {
  // One write at a time, or two quick clicks would each miss the other's block and stack their charts.
  let lastWrite: Promise<unknown> = Promise.resolve();
  return {
    readSelection: (options) => inExcel((context) => readSelection(context, options?.around ?? false)),
    read: (addresses) =>
      inExcel((context) =>
        readRanges(
          context,
          addresses.map((address) => readableRange(context, address)),
        ),
      ),
    readTablesBehind: (address) => inExcel((context) => tablesBehind(context, readableRange(context, address))),
    recallCalls: (key, functionName, table) => inExcel((context) => recallCalls(context, key, functionName, table)),
    select: (place) => inExcel((context) => select(context, place)),
    watchActiveCell,
    watch: watchRange,
    watchTable,
    edit: (edits, options) => inExcel((context) => edit(context, edits, options?.overwrite ?? false)),
    watchRowsLeftOut,
    write(block, options) {
      const outcome = lastWrite.then(() => inExcel((context) => write(context, block, options ?? {})));
      lastWrite = outcome.catch(() => undefined);
      return outcome;
    },
  };
}
