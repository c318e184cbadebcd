// What a cell's number format says of its value: that it is a date, that it has a unit, or other words.
// A font may strike it out.
import { decode } from "saxen";
import type { Cell } from "../../src/input/cell";
import { findUnit } from "../../src/input/unit-names";
import type { Archive } from "./archive";

interface Format {
  /** The cell that a number stands for. */
  readonly read?: (value: number) => Cell;
  /** What it shows beside the number, where that is not read. */
  readonly words?: string;
  readonly isStruck?: boolean;
}

/** By the index of a cell's style. A style that changes nothing is absent. */
export type Formats = ReadonlyMap<number, Format>;

/** Excel makes a date of a typed `1-5` or `3/4`. */
export const DATE = {
  code: "#VALUE!",
  message: "The cell holds a date. Format it as a number or as text, and type it again.",
};

/** The numbers of the built-in formats of dates and times, with those of East Asian languages. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];

/** Quoted text, escaped characters, padding, colours and conditions say nothing of the kind of a format. */
const isDateFormat = (code: string): boolean =>
  /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));

const USUAL_UNITS = /^(mm|m|MPa|N\/mm.)$/;
const AS_DATE: Format = { read: () => DATE };

/** The text that one part of a format shows beside the number. */
const literalIn = (part: string): string =>
  (part.match(/"[^"]*"|\\.|\[\$[^\]-]*/g) ?? [])
    .map((piece) => piece.replace(/^["\\]|^\[\$|"$/g, ""))
    .join("")
    .trim();

/** With exactly three decimals, the point could be taken to part thousands. */
const unmistakable = (value: number): string => String(value).replace(/\.\d{3}$/, "$&0");

/** A load that is shown as `5.0 MN` is in MN. Each comma after the last digit divides it by a thousand. */
function formatOf(code: string): Format | undefined {
  if (isDateFormat(code)) return AS_DATE;
  if (/^(\\?[-(]|"[-(]")[0#]/.test(code)) return { words: code.includes("(") ? "( )" : "-" };
  const literals = [...new Set(code.split(";", 2).map((part) => literalIn(part).replace(/^[-(]+|\)$/g, "")))];
  const words = literals.filter((literal) => /[\p{L}\d±]/u.test(literal));
  if (words.length === 0) return undefined;
  const [unit] = words;
  const isLoad = words.length === 1 && (findUnit(unit, "force") ?? findUnit(unit, "moment")) !== undefined;
  if (!isLoad || unit === "T" || code.startsWith("@"))
    return USUAL_UNITS.test(unit) ? undefined : { words: words.join(" and ") };
  const commas = /[0#?](,*)(?![0#?,.])/.exec(code)?.[1].length ?? 0;
  return { read: (value) => `${unmistakable(value / 1000 ** commas)} ${unit}` };
}

export async function readFormats(archive: Archive, part: string | undefined): Promise<Formats> {
  const styles = new Map<number, Format>();
  if (part === undefined) return styles;
  const custom = new Map<number, Format | undefined>();
  const struck: boolean[] = [];
  let list = "";
  let index = 0;
  await archive.read(part, {
    open(name, attributes) {
      if (name === "numFmts" || name === "fonts" || name === "cellXfs") list = name;
      else if (list === "fonts" && name === "font") struck.push(false);
      else if (list === "fonts" && name === "strike")
        struck[struck.length - 1] = !/^(0|false)$/.test(attributes().val ?? "");
      else if (list === "numFmts" && name === "numFmt") {
        const { numFmtId, formatCode = "" } = attributes();
        custom.set(Number(numFmtId), formatOf(decode(formatCode)));
      } else if (list === "cellXfs" && name === "xf") {
        const { numFmtId, fontId } = attributes();
        const id = Number(numFmtId);
        const isDate = DATE_FORMATS.some(([first, last]) => id >= first && id <= last);
        const format = custom.has(id) ? custom.get(id) : isDate ? AS_DATE : undefined;
        const isStruck = struck[Number(fontId)];
        if (format || isStruck) styles.set(index, { ...format, isStruck });
        index++;
      }
    },
    close(name) {
      if (name === list) list = "";
    },
  });
  return styles;
}
