// The stored form of a written block. Saved workbooks hold it, so version 1 never changes: docs/workbook-memory.md.
import type { Block, BlockSubject, Inputs } from "./block";
import type { Entry } from "./entries";
import { fullAddress, overlaps } from "./places";
import { bearingsOf, isFormula, type Measure, placesIn, TOKEN, type Whereabouts } from "./references";
import type { InputChange, Place } from "./workbook";

const NAME_PREFIX = "rc_excel_block_";
const ANCHOR_PREFIX = "rc_excel_link_";
const SOURCE_PREFIX = "rc_excel_source_";
const MOST_BANDS = 200;

/** Digests of what was written, to tell it from what the user has entered since. */
export interface Memory {
  readonly version: 1;
  /** How many rows that hold something go into each digest. */
  readonly band: number;
  readonly digests: readonly string[];
  /** The first release did not record them. */
  readonly links?: Links;
  /** The digest of the name of its subject, if it has one. */
  readonly subject?: string;
  readonly section?: { readonly digest: string; readonly words: string };
  readonly inputs?: Inputs;
  readonly choices?: unknown;
}

/** What a block says of itself. */
type Identity = Pick<Block, "subject" | "section" | "inputs" | "choices">;

/** The same bands, digested with what their formulas refer to, in each of the two measures. */
interface Links extends Readonly<Record<Measure, readonly string[]>> {
  /** The rows and columns of each anchor. */
  readonly sizes: string;
}

const NOTHING: Memory = { version: 1, band: 1, digests: [] };

/** 32-bit FNV-1a over UTF-16 code units. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** Names the hidden range, the setting and the charts of a block. A key has a copy for each place it is written to. */
export const nameOfBlock = (key: string, copy = 1): string => NAME_PREFIX + digest(key) + (copy > 1 ? `_${copy}` : "");
export const isBlockName = (name: string): boolean => name.startsWith(NAME_PREFIX);

/** Names the hidden range of one of a block's anchors. */
export const nameOfAnchor = (blockName: string, index: number): string =>
  `${blockName.replace(NAME_PREFIX, ANCHOR_PREFIX)}_at_${index + 1}`;
export const isAnchorOf = (blockName: string, name: string): boolean =>
  name.startsWith(nameOfAnchor(blockName, 0).slice(0, -1));

/** Names the hidden range of one of the sources of a block's subject. */
export const nameOfSource = (blockName: string, index: number): string =>
  `${blockName.replace(NAME_PREFIX, SOURCE_PREFIX)}_at_${index + 1}`;
export const isSourceOf = (blockName: string, name: string): boolean =>
  name.startsWith(nameOfSource(blockName, 0).slice(0, -1));

/** Excel keeps 15 significant digits. */
const rounded = (value: number): number => Number(value.toPrecision(15));

/** An entry without what Excel itself rewrites: references as cells move, and a formula's case and numerals. */
function essence(entry: Entry): Entry {
  if (typeof entry === "number") return rounded(entry);
  if (!isFormula(entry)) return entry;
  return entry.replace(TOKEN, (_, text?: string, reference?: string, name?: string, number?: string) =>
    reference ? "@" : number ? String(rounded(Number(number))) : (text ?? name?.toUpperCase() ?? ""),
  );
}

interface Band {
  readonly rows: readonly number[];
  readonly digest: string;
}

const filledRows = (entries: readonly Entry[][]): number[] =>
  entries.flatMap((row, index) => (row.some((entry) => entry !== "") ? [index] : []));

/** Empty cells are left out, so that inserting a row or a column changes no digest. */
function bandsOf(entries: readonly Entry[][], size: number, bearings?: readonly string[][]): Band[] {
  const filled = filledRows(entries);
  return Array.from({ length: Math.ceil(filled.length / size) }, (_, index) => {
    const rows = filled.slice(index * size, (index + 1) * size);
    const contents = rows.map((row) => [
      ...entries[row].filter((entry) => entry !== "").map(essence),
      ...(bearings?.[row] ?? []),
    ]);
    return { rows, digest: digest(JSON.stringify(contents)) };
  });
}

const sizesOf = ({ anchors }: Whereabouts): string =>
  anchors.flatMap((anchor) => (anchor ? `${anchor.rows}x${anchor.columns}` : [])).join(" ");

export function remember(
  entries: readonly Entry[][],
  whereabouts?: Whereabouts,
  { subject, section, inputs, choices }: Identity = {},
): string {
  const band = Math.ceil(filledRows(entries).length / MOST_BANDS) || 1;
  const digestsOf = (bands: readonly Band[]): string[] => bands.map((each) => each.digest);
  const memory: Memory = {
    version: 1,
    band,
    digests: digestsOf(bandsOf(entries, band)),
    links: whereabouts && {
      sizes: sizesOf(whereabouts),
      offset: digestsOf(bandsOf(entries, band, bearingsOf(entries, whereabouts, "offset"))),
      rank: digestsOf(bandsOf(entries, band, bearingsOf(entries, whereabouts, "rank"))),
    },
    subject: subject && digest(subject.name.toLowerCase()),
    section: section && { digest: digest(section.text), words: section.words },
    inputs,
    choices,
  };
  return JSON.stringify(memory);
}

/** A memory that is missing, damaged or from a later release vouches for no cell, so the user is asked. */
function recall(stored: unknown): Memory {
  try {
    const memory = JSON.parse(stored as string) as Memory;
    const isSound =
      memory.version === 1 && Number.isInteger(memory.band) && memory.band > 0 && Array.isArray(memory.digests);
    return isSound ? memory : NOTHING;
  } catch {
    return NOTHING;
  }
}

export const choicesIn = (stored: unknown): unknown => recall(stored).choices;

/** Whether an earlier block was about `subject`. `sources` are where its own sources are now, unless deleted. */
export function isAbout(stored: unknown, sources: readonly (Place | undefined)[], subject?: BlockSubject): boolean {
  if (recall(stored).subject !== (subject && digest(subject.name.toLowerCase()))) return false;
  return sources.every((source) => source && subject?.sources.some((place) => overlaps(place, source)));
}

/** What a block would replace in an earlier one: its section, and each input that is not among those `seen`. */
export function changedInputs(stored: unknown, { section, inputs = {} }: Identity, seen: Inputs = {}): InputChange[] {
  const earlier = recall(stored);
  const changes = Object.entries(inputs)
    .map(([name, to]) => ({ name, from: earlier.inputs?.[name], to }))
    .filter(({ name, from, to }) => from === undefined || (from !== to && from !== seen[name]));
  if (!section || earlier.section?.digest === digest(section.text)) return changes;
  return [{ name: "Section", from: earlier.section?.words, to: section.words }, ...changes];
}

function unknownRows(bands: readonly Band[], known: readonly string[]): number[] {
  const unseen = [...known];
  return bands.flatMap(({ rows, digest }) => {
    const index = unseen.indexOf(digest);
    if (index < 0) return rows;
    unseen.splice(index, 1);
    return [];
  });
}

/** The rows of an earlier block that hold something other than what was written, whatever they refer to. */
export function changedRows(entries: readonly Entry[][], stored: unknown): number[] {
  const { band, digests } = recall(stored);
  return unknownRows(bandsOf(entries, band), digests);
}

/**
 * The rows of an earlier block that may have been pointed at other cells. Where the memory can't tell, they are those
 * that refer to cells which the block's `next` entries don't.
 */
export function repointedRows(
  entries: readonly Entry[][],
  stored: unknown,
  whereabouts: Whereabouts,
  next: readonly Entry[][],
): number[] {
  const { band, links } = recall(stored);
  const by = links?.sizes === sizesOf(whereabouts) ? "offset" : "rank";
  const known = links?.[by];
  if (Array.isArray(known)) return unknownRows(bandsOf(entries, band, bearingsOf(entries, whereabouts, by)), known);
  const addressesIn = (row: readonly Entry[]): string[] =>
    row.flatMap((entry) => placesIn(entry, whereabouts.block.sheet)).map(fullAddress);
  const kept = new Set(next.flatMap(addressesIn));
  return [...entries.keys()].filter((row) => addressesIn(entries[row]).some((address) => !kept.has(address)));
}
