import { hasSameMargin } from "../blocks/margins";
import { marginSources, NO_SECTION_CELLS, type SectionCells } from "../blocks/sources";
import { fullAddress } from "../excel/places";
import type { Cells, Place, Workbook } from "../excel/workbook";
import { shortAddress } from "../ui/format";
import { useLoad, useSection, useWorkbook } from "./context";
import { hasOwnSection } from "./member";

const named = (places: readonly Place[]): string => places.map((place) => shortAddress(fullAddress(place))).join(", ");

const noteOn = (read: readonly Place[], leftOut: readonly Place[]): string | undefined =>
  leftOut.length > 0
    ? `The section is read from ${named(read)}, WITHOUT ${named(leftOut)}. If those cells belong to it, extend its range.`
    : undefined;

/** A formula follows its own tables, so only the cells next to them are watched. Its other inputs may lie there. */
async function behindFormulas(workbook: Workbook, address: string): Promise<SectionCells> {
  const { read, tables, leftOut } = await workbook.readTablesBehind(address);
  const sources = tables.map((table) => ({ address: table.address, holds: hasSameMargin(table)[0] }));
  return { sources, note: noteOn(read, leftOut) };
}

function ofDraft(tables: readonly Cells[]): SectionCells {
  const leftOut = tables.flatMap(({ place, surroundings }) =>
    (surroundings?.leftOut ?? []).filter(({ row }) => row !== place.row),
  );
  const read = tables.map(({ place }) => place);
  return { sources: tables.flatMap((table) => [table, ...marginSources(table)]), note: noteOn(read, leftOut) };
}

/** Finds the cells that the current section was read from, or else the sections of a frame's `members`. */
export function useSectionCells(members?: Cells): () => Promise<SectionCells> {
  const [workbook, { section, draftTables }, { member }] = [useWorkbook(), useSection(), useLoad()];
  return async () => {
    const address = members?.address ?? section?.address;
    if (address !== undefined) return behindFormulas(workbook, address);
    if (draftTables) return ofDraft(draftTables);
    return member && section && hasOwnSection(member, section.model) ? { sources: member.sources } : NO_SECTION_CELLS;
  };
}
