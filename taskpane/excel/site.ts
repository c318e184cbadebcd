import type { Area, Block, Destination } from "./block";
import { extentOf } from "./entries";
import { isAnchorOf, isBlockName, isSourceOf, nameOfAnchor, nameOfBlock } from "./memory";
import { cellAt, contains, fullAddress, placeAt, SHEET, sheetName } from "./places";
import { GONE } from "./session";
import { type Place, WorkbookFault } from "./workbook";

/** Where a block is to go, and what of ours is there already. */
export interface Site {
  readonly name: string;
  readonly place: Place;
  readonly isNewSheet: boolean;
  /** The block with the same key that is at the destination. */
  readonly earlier: Place | undefined;
  readonly memory: unknown;
  /** Where the cells that the earlier block referred to are now. */
  readonly anchors: readonly (Place | undefined)[];
  /** Where the sources of the earlier block's subject are now. */
  readonly sources: readonly (Place | undefined)[];
  /** The names of the anchors and sources of the supplanted blocks. */
  readonly staleAnchors: readonly string[];
  /** The names of the blocks that this one supplants: its own, and any other whose first cell it covers. */
  readonly supplanted: readonly string[];
}

/** Each range's place by its name, or `undefined` where its cells have been deleted. */
export async function locate(
  context: Excel.RequestContext,
  names: readonly string[],
): Promise<Map<string, Place | undefined>> {
  const ranges = names.map((name) => context.workbook.names.getItem(name).getRangeOrNullObject().load("address"));
  await context.sync();
  return new Map(ranges.map((range, index) => [names[index], range.isNullObject ? undefined : placeAt(range.address)]));
}

function placeFrom(start: Place, extent: Area): Place {
  const place = { ...start, rows: extent.rows, columns: extent.columns };
  if (contains(SHEET, place)) return place;
  throw new WorkbookFault(
    `${extent.rows} rows by ${extent.columns} columns from ${fullAddress({ ...start, ...cellAt(start) })} would run off the sheet. Choose a cell further up or to the left.`,
  );
}

/** A block with a sheet of its own may have been moved about on it. */
const isAt = (place: Place | undefined, wanted: Place, destination: Destination): boolean =>
  place?.sheet === wanted.sheet && ("sheet" in destination || contains(cellAt(wanted), cellAt(place)));

/** A name that is new, or whose cells have been deleted. */
function freeName(key: string, blocks: ReadonlyMap<string, Place | undefined>): string {
  let copy = 1;
  while (blocks.get(nameOfBlock(key, copy))) copy++;
  return nameOfBlock(key, copy);
}

export async function findSite(context: Excel.RequestContext, block: Block): Promise<Site> {
  const { destination } = block;
  const names = context.workbook.names.load("items/name");
  const sheets = context.workbook.worksheets.load("items/name");
  const active = context.workbook.worksheets.getActiveWorksheet().load("name");
  await context.sync();

  const start =
    "cell" in destination ? placeAt(destination.cell, active.name) : { ...SHEET, sheet: sheetName(destination.sheet) };
  const sheet = sheets.items.find((each) => each.name.toLowerCase() === start.sheet.toLowerCase());
  if (!sheet && "cell" in destination) throw new WorkbookFault(GONE);
  const wanted = { ...start, sheet: sheet?.name ?? start.sheet };

  const allNames = names.items.map((each) => each.name);
  const ownNames = allNames.filter((each) => each.startsWith(nameOfBlock(block.key)));
  const settings = ownNames.map((each) => context.workbook.settings.getItemOrNullObject(each).load("value"));
  const anchorNames = allNames.filter((each) => ownNames.some((own) => isAnchorOf(own, each)));
  const sourceNames = allNames.filter((each) => ownNames.some((own) => isSourceOf(own, each)));
  const places = await locate(context, [...allNames.filter(isBlockName), ...anchorNames, ...sourceNames]);
  const blocks = new Map([...places].filter(([each]) => isBlockName(each)));
  const own = ownNames.findIndex((each) => isAt(blocks.get(each), wanted, destination));
  const name = own < 0 ? freeName(block.key, blocks) : ownNames[own];
  const earlier = blocks.get(name);
  const place = placeFrom(earlier ?? wanted, extentOf(block));
  const isCovered = (other: Place | undefined): boolean =>
    other?.sheet === place.sheet && contains(place, cellAt(other));
  const supplanted = [...blocks.keys()].filter((each) => each === name || isCovered(blocks.get(each)));
  return {
    name,
    place,
    isNewSheet: !sheet,
    earlier,
    memory: own < 0 || settings[own].isNullObject ? undefined : settings[own].value,
    anchors: anchorNames.map((_, index) => places.get(nameOfAnchor(name, index))),
    sources: sourceNames.filter((each) => isSourceOf(name, each)).map((each) => places.get(each)),
    staleAnchors: allNames.filter((each) =>
      [name, ...supplanted].some((block) => isAnchorOf(block, each) || isSourceOf(block, each)),
    ),
    supplanted,
  };
}
