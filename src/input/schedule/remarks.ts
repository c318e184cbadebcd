// Words around a schedule's figures that would change its check: in a title, a heading, a footnote or a column.
import { textOf } from "../cell";
import { saysFactored, saysUnfactored } from "../loads/case-names";
import type { Table } from "../table";
import { placeOfRemark, type Remark, titleOver } from "../table/remarks";
import { nameKey } from "../table/titles";
import { unreadWords } from "../table/unread-words";
import { fold, NO, quote, YES } from "../text";
import { type Caution, EVERY_ROW, ignoring, type Scope, strengthIn } from "./cautions";
import { type Key, SECTION_KEYS } from "./columns";
import { placeColumns } from "./places";
import { storeyColumns, storeysOf } from "./storeys";

/** Text is compared without case, spaces or accents. */
interface Warning {
  /** What the words may say, and what to do about it. */
  readonly says: string;
  readonly remedy: string;
  /** Words that say it wherever they stand. */
  readonly anywhere?: RegExp;
  /** Cells that say it in any column or as a heading; and those that say it only under certain titles. */
  readonly cell?: RegExp;
  /** Headings that say it, beneath the header and outside the column of marks. */
  readonly heading?: RegExp;
  readonly under?: readonly (readonly [title: RegExp, cell: RegExp])[];
  /** Whether it is settled already, or has no bearing on this schedule. */
  readonly isMoot?: (scope: Scope) => boolean;
  readonly isOnSection?: boolean;
  /** Whether a note is enough. */
  readonly isMild?: (scope: Scope) => boolean;
  /** Whether the row that has the words agrees with them. Without it, they bear on every row. */
  readonly agrees?: (table: Table<Key>, row: number, scope: Scope, words: string) => boolean;
}

/** In characters. */
const ONE_POINT = 32;
/** The end of a heading such as `Sway columns`. */
const MEMBERS = /(columns?|members?|loads?|forces?|cases?)?:?$/;

const TENSION = "tension|tensile|tracao|traccao|traccion|trazione|traction|zug(kraft)?";
const COMPRESSION = "compression|compressive|compressao|compresion|compressione|druck(kraft)?";
const IS = "(forces?|loads?)?(is|are|taken|as|e|es|ist|=|:|\\()*";

const GRADE = /c\d\d\/\d\d/;

const isNoCompression = (table: Table<Key>, row: number, { axial }: Scope): boolean =>
  Number(table.rowAt(row)?.cell("N") ?? 0) * (axial === "tension" ? -1 : 1) <= 0;

const WARNINGS: readonly Warning[] = [
  {
    says: "N is positive in tension",
    remedy: "Put axial=tension or axial=compression in the options",
    anywhere: new RegExp(
      `(${TENSION})${IS}(positiv|plus|>0|\\+)|(${COMPRESSION})${IS}(negativ|minus|<0|-ve|-\\)|-$)|<0${IS}(${COMPRESSION})|>0${IS}(${TENSION})|(positiv[eoa]?|\\+ve|\\(\\+\\))(is|in|for|a|=|:)*(${TENSION})|(negativ[eoa]?|-ve)(is|in|for|a|=|:)*(${COMPRESSION})`,
    ),
    isMoot: ({ axial }) => axial !== undefined,
  },
  {
    says: "a load is a tension",
    remedy: "Give such a load its sign",
    cell: new RegExp(`^(in)?(${TENSION}|tens\\.?|(net)?uplift|hanger)$`),
    under: [
      [/^(sign|sense|t\/c|c\/t|type|action|tension.*|comp.*)$/, /^(t|tie|uplift)$/],
      [/^signs?$/, /^[-−]$/],
    ],
    agrees: isNoCompression,
  },
  {
    says: "a load is a tension",
    remedy: "If so, give it its sign",
    under: [[/case|comb/, new RegExp(`.(${TENSION})|(${TENSION}).|^tieforce`)]],
    agrees: isNoCompression,
    isMild: () => true,
  },
  {
    says: "a member sways",
    remedy: "Give its effective length and support",
    cell: /^(sway(frame|column)?|unbraced|cantilever|fixed-?free|(em)?balanco|krag(stutze|arm)|verschieblich|nodimobili|nosmoveis|traslacional|mensola|voladizo)$/,
    under: [
      [/^(is)?(sway|unbraced|cantilever)/, YES],
      [/^(is)?(brac|non?sway)/, NO],
      [/^brac/, /^u$/],
    ],
    isMild: ({ hasLengths }) => !hasLengths,
  },
  {
    says: "the end moments are given without their signs",
    remedy: "Give them equal signs in single curvature",
    under: [[/^curvatur/, /^(s|single|simples?|singola)/]],
    agrees(table, index) {
      const row = table.rowAt(index);
      const product = (top: Key, bottom: Key): number => Number(row?.cell(top) ?? 0) * Number(row?.cell(bottom) ?? 0);
      return product("MxTop", "MxBottom") >= 0 && product("MyTop", "MyBottom") >= 0;
    },
  },
  {
    says: "a section is no solid rectangle",
    remedy: "Give a circle its d, and any other shape its section text",
    isOnSection: true,
    cell: /^(circ|circular|circle|round|circolare|rund|hollow|[lt]-?shaped?)$/,
    under: [[/^(shape|forma?|section|sectiontype)$/, /^(circ.*|[ltuo]|oct.*|hex.*|oval)$/]],
    agrees(table, index, _, words) {
      const row = table.rowAt(index);
      if (row?.has("section")) return true;
      const isRectangle = row?.has("b") || /\d\s*[x×]\s*\d/i.test(textOf(row?.cell("size") ?? table.supplied.size));
      const isRound = row?.has("d") || row?.has("size");
      return !isRectangle && (!isRound || /^(c|ro|ru|o$)/i.test(words));
    },
  },
  {
    says: "a load has no factors",
    remedy: "Give the ultimate loads",
    under: [
      [
        /^(remark|comment|not[ae]|obs|type$|tipo$|basis|status|statolimite|estado)/,
        /^(sls|els|sle|un-?factored|characteristic|service|working)(loads?)?$/,
      ],
      [/^(is)?factored/, NO],
      [/^(is)?unfactored/, YES],
    ],
    isMoot: ({ isFactored, holdsLoads }) => isFactored || !holdsLoads,
    agrees: () => false,
  },
  {
    says: "the loads are still to be multiplied",
    remedy: "Give the ultimate loads, or put factored=yes in the options",
    anywhere: /^(loadfactor|lf|γf)[=:]?[1-9][.,]\d*[1-9]|(multiply([a-z]*loads)?|tobemultiplied)by\d/,
    isMoot: ({ isFactored }) => isFactored,
  },
  {
    says: "the loads beneath it are another member's",
    remedy: "Give them their mark",
    heading: /^(col(umn)?|pilar)?(?!lc|co|[lb]\d)[a-z]{1,2}-?\d+[a-z]?:?$/,
    isMoot: ({ holdsLoads }) => !holdsLoads,
    agrees: (table, row) => table.rowAt(row)?.fills("mark") === true || !table.columns.mark,
  },
  {
    says: "a whole row of the table stands in one cell",
    remedy: "Split it into its columns",
    anywhere: /[,;|]-?\d{3,}[\d.]*([,;|]-?[\d.]+){2}$/,
  },
  {
    says: "a section is turned",
    remedy: "Give b along x and h along y",
    anywhere: /mx(is)?about(the)?(minor|weak)|[hd][x×]b(?![a-z])|depth(x|×|by)(width|breadth)/,
    cell: /^(rotated|turned|girado|rodado|ruotato)(90.*)?$/,
  },
  {
    says: "the members have an effective length",
    remedy: "Give it as lex",
    anywhere: /(effective(length|height)s?|(?<![a-z])l[e0][xy]?(?==)|^l[e0][xy]?)(=|:|is|of)?\d/,
    isMoot: ({ hasLengths }) => hasLengths,
  },
  {
    says: "the concrete is weaker than that which is checked",
    remedy: "Give each grade in a column called concrete",
    anywhere: GRADE,
    isOnSection: true,
    agrees(table, index, _, words) {
      const inForce = strengthIn(table.rowAt(index)?.cell("concrete") ?? table.supplied.concrete);
      return !(strengthIn(GRADE.exec(fold(words))?.[0]) < inForce);
    },
  },
  {
    says: "a moment bends the width b",
    remedy: "Give such a moment in a column called My",
    under: [[/^(axis|about|dir(ection)?|bending|plane|eixo|eje|asse)/, /^(minor|weak|y(-?y)?$|z(-?z)?$)/]],
    agrees: (table, row) => !table.rowAt(row)?.cell("Mx") || Boolean(table.rowAt(row)?.cell("My")),
  },
  {
    says: "another code applies",
    remedy: "Put the code in the options, if it is one that the add-in has",
    anywhere: /bs8110|is:?456|as3600|csaa23/,
    under: [
      [/^(design)?(code|standard|norma?)$/, /^(is|bs|as|csa|nzs|sans|gb|din|sia|aci|nbr|ntc|ehe|cirsoc)\W?[a\d]/],
    ],
    isMoot: ({ settled }) => settled.some((title) => nameKey(title) === "code"),
  },
];

function remarksThatSay({ anywhere, cell, heading, under }: Warning, table: Table<Key>): Remark[] {
  return table.remarks.filter((remark) => {
    const text = fold(remark.text);
    if (anywhere?.test(text) || cell?.test(remark.isInColumn ? text : text.replace(MEMBERS, ""))) return true;
    if (remark.isInColumn && YES.test(text) && cell?.test(nameKey(titleOver(table, remark)).replace("?", "")))
      return true;
    const isHeading = !remark.isInColumn && table.rowAt(remark.row)?.kind === "empty";
    if (isHeading && heading?.test(text)) return true;
    return under?.some(([title, words]) => words.test(text) && title.test(nameKey(titleOver(table, remark))));
  });
}

/** Words in a column bear on the rows that have them, a heading on those down to the next, and any others on all. */
function rowsUnder(remark: Remark, table: Table<Key>): (row: number) => boolean {
  const { column, text, isInColumn, isInName } = remark;
  if (isInName) return (row) => textOf(table.range[row][column]).includes(text);
  if (isInColumn) return (row) => textOf(table.range[row][column]) === text;
  const isAmongRows = remark.row >= table.firstDataRow && table.rowAt(remark.row + 1)?.kind === "data";
  if (!isAmongRows) return EVERY_ROW;
  const next = table.remarks.find((other) => !other.isInColumn && other.row > remark.row + 1)?.row ?? Infinity;
  return (row) => row > remark.row && row < next;
}

function cautionOn(table: Table<Key>, warning: Warning, found: readonly Remark[], scope: Scope): Caution | undefined {
  const { agrees } = warning;
  const reaches = found.map((remark) => rowsUnder(remark, table));
  const contradicted = (row: number): Remark | undefined =>
    found.find(({ text }, at) => reaches[at](row) && !agrees?.(table, row, scope, text));
  const first = agrees
    ? table.rows.flatMap(({ index, kind }) => (kind === "data" && contradicted(index)) || []).at(0)
    : found[0];
  if (first === undefined) return undefined;
  const title = titleOver(table, first);
  const note =
    first.isInColumn && !first.isInName
      ? `The column ${title ? quote(title) : `with ${quote(first.text)}`} is not read, and may say that ${warning.says}. ${warning.remedy}, or ${ignoring(title, scope)}.`
      : `${placeOfRemark(first)} may say that ${warning.says}. ${warning.remedy}.`;
  if (warning.isMild?.(scope)) return { note };
  return { note, withholds: agrees && scope.holdsLoads ? (row) => contradicted(row) !== undefined : EVERY_ROW };
}

/** A title or a heading may say that the loads under it have no factors. */
function unfactoredCaution({ remarks }: Table<Key>, { isFactored }: Scope): Caution | undefined {
  const headings = isFactored ? [] : remarks.filter(({ isInColumn }) => !isInColumn);
  const service = headings.filter(({ text }) => saysUnfactored(text));
  if (service.length === 0) return undefined;
  return {
    note: `${placeOfRemark(service[0])} may say that the loads have no factors. Give the ultimate loads, or put factored=yes in the options.`,
    withholds: headings.some(({ text }) => saysFactored(text)) ? undefined : EVERY_ROW,
  };
}

/** The headings that are read as storeys, and have no more to say. */
function storeyHeadings(table: Table<Key>): Remark[] {
  const short = table.remarks.filter(
    ({ row, isInColumn, text }) => !isInColumn && row >= table.firstDataRow && /^\S+( \S+)?$/.test(text.trim()),
  );
  const storeys = short.length > 0 ? storeysOf(table, { fillsDown: true }) : [];
  return short.filter(
    ({ row, text }) => storeys[row - table.firstDataRow] === text.trim() && !/block|tower/i.test(text),
  );
}

export function remarkCautions(table: Table<Key>, scope: Scope): Caution[] {
  const unfactored = unfactoredCaution(table, scope);
  const cautions = unfactored ? [unfactored] : [];
  const isOnFactors = ({ text, isInColumn }: Remark): boolean => !isInColumn && saysUnfactored(text);
  const answered = new Set([...table.remarks.filter(isOnFactors), ...storeyHeadings(table)]);
  for (const warning of WARNINGS) {
    const found = remarksThatSay(warning, table);
    const caution = found.length > 0 && !warning.isMoot?.(scope) && cautionOn(table, warning, found, scope);
    if (caution) cautions.push(caution);
    // Where a remark is more than its one point, the rest of it may matter too.
    // Without its section, a table of loads can't show that it agrees with a shape or a grade.
    const isSettled = !warning.isOnSection || SECTION_KEYS.some((key) => table.gives(key));
    for (const remark of found) if (caution || (isSettled && remark.text.length <= ONE_POINT)) answered.add(remark);
  }
  const settled = (table.header?.titles ?? []).flatMap((title, index) => (scope.settled.includes(title) ? index : []));
  // A storey's name may have a remark in brackets.
  const remarked = storeyColumns(table).filter((at) =>
    table.remarks.some(({ column, text }) => column === at && text.includes("(")),
  );
  const words = unreadWords(table, {
    columns: [...placeColumns(table).filter((at) => !remarked.includes(at)), ...settled],
    remarks: answered,
    factors: scope.isFactored,
    isThorough: true,
  });
  const where = scope.holdsLoads ? "" : " in the table of sections";
  return words ? [...cautions, { note: `These words${where} are not read: ${words}.` }] : cautions;
}
