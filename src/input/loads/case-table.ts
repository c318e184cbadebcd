import { type Action, type ActionKind, isPermanent } from "../../codes/combination-rules";
import type { LoadCase } from "../../members/loads/combinations";
import { type Cell, isBlankOrDash, isBlankOrZero, type Range, textOf } from "../cell";
import { badInput } from "../errors";
import { isWord, readNumber, splitUnit } from "../numbers";
import { readTable, Table } from "../table";
import type { Row } from "../table/row";
import { type ColumnSpec, type KnownTitle, names, type Schema } from "../table/schema";
import { nameKey, splitTitle } from "../table/titles";
import { likenessOf } from "../table/unread";
import { fold, quote, readText } from "../text";
import { findUnit, type Measure, type Unit } from "../unit-names";
import { UNIT_SYSTEMS } from "../units";
import { citing, isInRow, reversalWords, scalingWords } from "./table-words";
import { findKind, readKind, readSite, readUse, saysBothSenses } from "./words";

const MOST_CASES = 200;
const MOST_EFFECTS = 100;

const words = (list = ""): ColumnSpec => ({ isName: true, zeroIsEmpty: true, synonyms: list ? names(list) : [] });

/** A 0 may be an empty cell, and to take it at its word would drop a load. */
const psi = (index: number, others = ""): ColumnSpec => ({
  quantity: "ratio",
  zeroIsEmpty: true,
  synonyms: names(`${others}ψ${index}, fator ψ${index}, ψ${index} factor`),
});

const COLUMNS = {
  name: words(`case, load case, load, action, pattern, load pattern, LC, id, no, nº, #, nome, nombre, caso,
    caso de carga, carga, carregamento, ação, azione, carico, caso di carico, condizione, acción, hipótesis`),
  "second name": words(),
  "third name": words(),
  kind: words("type, load type, case type, action type, nature, tipo, natureza, tipologia, natura, naturaleza"),
  category: words("cat, use, use category, occupancy, categoria, uso, ocupação, destinazione, destinazione d'uso"),
  group: words("exclusive, grupo, gruppo"),
  psi0: psi(0, "psi, ψ, "),
  psi1: psi(1),
  psi2: psi(2),
};

/** The columns that together name a case. */
const NAMES = ["name", "second name", "third name"] as const;

type Key = keyof typeof COLUMNS | `column ${number}`;

/** With no column of kinds, the last of several names is the kind. */
function settleNames(titles: KnownTitle<Key>[]): KnownTitle<Key>[] {
  const own = titles.filter(({ key }) => key === "name");
  const kind = own.length > 1 && !titles.some(({ key }) => key === "kind") ? own.pop() : undefined;
  return titles.map((title) =>
    title === kind ? { ...title, key: "kind" } : { ...title, key: NAMES[own.indexOf(title)] ?? title.key },
  );
}

const CASES: Schema<Key> = { columns: COLUMNS, example: "case, kind, N, Mx, My", isOpen: true, settle: settleNames };

/** To factor and add up these would give numbers that look right. */
const NO_EFFECTS = new Set(
  names(`b, h, d, edge, cover, nx, ny, bar, concrete, steel, fck, fyk, length, height, station, level, storey, story,
    factor, load factor, gamma, gammaf, γ, γf, γg, γq, coefficient, fator, coeficiente, coefficiente, lex, ley, le`).map(
    nameKey,
  ),
);

/** Counts and sizes, by which a load may still have to be multiplied. */
const MULTIPLIER =
  /^((n|no|nr|number)(of)?)?(floors?|store?ys?|stories|levels?|bays|pavimentos|andares|piani|plantas|pisos)$|^(count|qty|quantity|times|mult.*|dyn.*|kfi|ξ|xi|y[012]|impact|[ωΩ]0?|omega0?|n(o|r|umber)?off|span|spacing|width|(trib.*|loaded|floor)?area|trib.*|reduction.*)$/;

/** Under a title that names no force, a column of these holds load factors. */
const LOAD_FACTORS = [0.9, 1, 1.2, 1.25, 1.3, 1.35, 1.4, 1.5, 1.6];

const MEASURES: readonly Measure[] = ["force", "moment", "lineLoad", "stress", "length"];

/** A column to be combined. No unit is converted to another system, so the result's title has to keep it. */
interface Effect extends KnownTitle<Key> {
  readonly quantity: Measure | undefined;
}

/** Even `500 tons` counts, so that a column of them is refused, and not ignored as remarks. */
const looksMeasured = (cell: Cell): boolean =>
  !isBlankOrZero(cell) && (typeof cell !== "string" || /^[\s(+−–-]*[.,]?\d|^[x×*] ?\d[\d.,]*$/.test(cell));

function effectAt(index: number, text: string, unitNotes: readonly string[], cells: readonly Cell[]): Effect {
  const { name, bracketed, ending = "" } = splitTitle(text);
  const seems = likenessOf(text);
  const isListed = NO_EFFECTS.has(nameKey(name)) || MULTIPLIER.test(nameKey(name));
  const figures = cells.filter(looksMeasured);
  const holdsFactors =
    figures.length > 1 &&
    figures.every((cell) => LOAD_FACTORS.includes(Number(cell))) &&
    figures.some((cell) => Number(cell) > 1);
  // A δ is a deflection.
  const isFactor = seems === "factor" ? !/^δ.?$/i.test(name) : seems === "figures" && name === text && holdsFactors;
  if (isListed || isFactor || seems === "effective length") {
    throw badInput(`Column ${quote(text)} is no effect of a load, so it can't be combined. Leave it out.`);
  }
  if (saysBothSenses(text)) {
    throw badInput(`The ± in ${quote(text)} is not read. Put it in the name of each case that acts in both senses.`);
  }
  const inTitle = [...bracketed, ...(ending.length > 1 ? [ending] : [])];
  const isUnitOf = (measure: Measure) => (unit: string) => findUnit(unit, measure) !== undefined;
  const byName = seems === "moment" || seems === "torsion" ? "moment" : "force";
  // The unit of a heading such as "Forces [kN]" may reach over the moments too.
  const [above = "", beneath = ""] = unitNotes;
  const fromAbove = byName === "moment" && isUnitOf("force")(above) ? "" : above;
  const units = [...inTitle, fromAbove, beneath, ...cells.flatMap((cell) => splitUnit(cell)?.unit ?? [])].filter(
    Boolean,
  );
  const quantity = units.length > 0 ? MEASURES.find((measure) => units.some(isUnitOf(measure))) : byName;
  const notes = quantity ? inTitle.filter(isUnitOf(quantity)) : [];
  return { key: `column ${index}`, index, text, name, notes, doubtful: false, quantity };
}

const REVERSES = /^(revers|alternat|invert|both(senses|ways|directions|signs))/;

/** Every column that is not one of the schema's, unless it holds remarks. */
function effectsOf(table: Table<Key>): Effect[] {
  const { range, header, rows } = table;
  const body = rows.filter(({ kind }) => kind !== "header" && kind !== "units").map(({ index }) => range[index]);
  const width = range.reduce((widest, { length }) => Math.max(widest, length), 0);
  const effects = Array.from({ length: width }, (_, index) => index).flatMap((index) => {
    if (table.accountsFor(index)) return [];
    const [title = "", cells] = [header?.titles[index], body.map((cells) => cells[index])];
    if (REVERSES.test(nameKey(title)) && cells.some((cell) => !isBlankOrDash(cell) && !NONE.test(fold(textOf(cell))))) {
      throw badInput(
        `Column ${quote(title)} would be left out. Put ± in the name of each case that acts in both senses, ` +
          "or give reverse=both for wind and earthquakes. Then remove the column.",
      );
    }
    const isMeasured = cells.some(looksMeasured);
    if (isMeasured && !title)
      throw badInput(`Column ${index + 1} has numbers but no title. Give it one, such as N or Mx.`);
    if (!title || (!isMeasured && cells.some((cell) => isWord(cell) && /\p{L}/u.test(cell)))) return [];
    return effectAt(index, title, header?.unitNotes[index] ?? [], cells);
  });
  if (effects.length === 0) throw badInput("No column holds effects. Add one of numbers, headed N or Mx, say.");
  requireOneBlock(table, effects);
  return effects;
}

/** Names that stand between two columns of effects begin a second table, whose rows are other cases. */
function requireOneBlock(table: Table<Key>, effects: readonly Effect[]): void {
  const [first, last] = [effects[0].index, effects[effects.length - 1].index];
  const titles = table.header?.titles ?? [];
  const isNamedBefore = NAMES.some((key) => (table.columns[key]?.index ?? Infinity) < first);
  const namesCases = (index: number): boolean =>
    COLUMNS.name.synonyms?.concat("name").some((name) => nameKey(name) === nameKey(titles[index])) === true ||
    (table.remarks.some(({ column, isInColumn }) => isInColumn && column === index) &&
      effects.some(
        (one) => one.index < index && effects.some((other) => other.index > index && other.text === one.text),
      ));
  const second = titles.findIndex((_, index) => index > first && index < last && namesCases(index));
  if (second < 0 || !isNamedBefore) return;
  throw badInput(`A second table seems to begin in column ${second + 1}. Put its cases under those of the first.`);
}

const textIn = (row: Row<Key>, key: Key): string | undefined => (row.fills(key) ? row.read(key, readText) : undefined);

/** A word for "none" is no label: cases that shared it would never act together. */
const NONE = /^(0|none|no|non|nil|null|n\/?a|n\.a\.?|nogroup|ungrouped|false|nao|nenhuma?|sem|nessun[oa]|ningun[oa]?)$/;

function labelIn(row: Row<Key>, key: "group" | "category"): string | undefined {
  const label = textIn(row, key);
  return label === undefined || NONE.test(fold(label)) || !/[\p{L}\d*]/u.test(label) ? undefined : label;
}

function readPsi(row: Row<Key>, key: "psi0" | "psi1" | "psi2"): number | undefined {
  const cell = row.cell(key);
  if (typeof cell === "string" && /^(none|zero|cero)$/.test(fold(cell))) return 0;
  const value = row.optionalNumber(key, UNIT_SYSTEMS.m);
  if (value !== undefined && (value < 0 || value > 1)) throw row.refusal(`${value} is out of range. Give 0 to 1.`, key);
  return value && Number(value.toPrecision(12));
}

/** A category on any other kind of case is that of its building, filled down the column. */
function classify(kind: ActionKind, category: string | undefined): Pick<Action, "kind" | "use" | "site"> {
  if (category === undefined) return { kind };
  if (kind === "snow") return { kind, site: readSite(category) };
  if (kind !== "imposed" && kind !== "roof") return { kind };
  const use = readUse(category);
  return use === "roof" ? { kind: "roof" } : { kind: "imposed", use };
}

/** In the column's `unit`. The section's units are not known here, so a bare number can't join those that have one. */
function readEffect(row: Row<Key>, key: Key, unit: Unit | undefined): number {
  return row.read(key, (cell) => {
    const [value, own] = [isBlankOrDash(cell) ? 0 : readNumber(cell), row.unit(key)];
    if (!unit || value === 0) return value;
    if (own) return own.size === unit.size ? value : (value * own.size) / unit.size;
    throw badInput(
      `${value} has no unit, but other cells of its column are in ${unit.name}. Put the unit in the title.`,
    );
  });
}

export interface CaseTable {
  /** Of the effects, each with its unit if the table gives one. */
  readonly titles: readonly string[];
  /** A case `reverses` here if its own row says so. */
  readonly cases: readonly LoadCase[];
  /** Whether ψ0 is read from a column that does not say which ψ it holds. */
  readonly hasBarePsi: boolean;
  /** Words that name another code than the default one, as a message cites them. */
  readonly otherCode: string | undefined;
  /** A title or a footnote that speaks of reversal, as a message cites it. */
  readonly reversal: string | undefined;
}

const OTHER_CODES = /\b(ACI|ASCE|IBC|NBR|NTC|CSA|NBCC|BS ?8110|IS ?(456|875)|AS(\/NZS)? ?(1170|3600))(?![a-z])/;

const INSIDE = /(?<![a-z])(int(ern(al|[oa])|erior)?|inside|innen\w*|g?cpi|ci|wp?i|wint)(?![a-z])|(wind|vento)intern/i;
const WITH_OUTSIDE =
  /(?<![a-z])(ext(ern(al|[oa])|erior)?|outside|cpe|with|incl\w*|and|com|con|net)(?![a-z])|\+\s*(int|cpi)/i;

/** The pressure inside a building acts together with the wind outside it, unless the case holds both. */
const isInternalWind = (text: string): boolean => INSIDE.test(text) && !WITH_OUTSIDE.test(text);

/** `remarks` are the words in the row's other columns, and `isMarked` is whether they reverse it. */
function readAction(
  row: Row<Key>,
  kindKey: Key,
  remarks: readonly string[],
  isMarked: boolean,
): Omit<LoadCase, "effects"> {
  const typedKind = textIn(row, kindKey);
  if (typedKind === undefined) throw badInput("The case has no kind. Give one, such as permanent, imposed or wind.");
  const action = classify(readKind(typedKind), labelIn(row, "category"));
  const name = NAMES.flatMap((key) => textIn(row, key) ?? []).join(" ") || typedKind;
  const byName = /\p{L}{3}/u.test(name) ? findKind(name) : undefined;
  if (isPermanent(action.kind) && byName && !isPermanent(byName) && byName !== "roof") {
    throw badInput(`${quote(name)} names a variable load, but its kind is ${quote(typedKind)}. Correct one of them.`);
  }
  if (!isPermanent(action.kind) && /\b(dead|permanent|self.?weight)\b/i.test(name) && !/quasi|non|semi/i.test(name)) {
    throw badInput(`${quote(name)} names a permanent load, but its kind is ${quote(typedKind)}. Correct one of them.`);
  }
  if (action.kind === "roof" && /terra[cçz]|stor(age|e)|parking|garden|plant/i.test(name)) {
    throw badInput(
      `${quote(name)} is a roof that is in use, which is combined as a floor. Give its category, such as C.`,
    );
  }
  const unit = splitTitle(name).bracketed.find((each) => each.length > 1 && findUnit(each, "force"));
  if (unit && !/^kN$/i.test(unit))
    throw badInput(`The unit ${unit} in a case's name is not read. Put it in the titles of the effects.`);
  const isInternal = action.kind === "wind" && isInternalWind([name, typedKind, ...remarks].join(" "));
  const group = labelIn(row, "group") ?? (isInternal ? "internal wind" : undefined);
  const psi = (["psi0", "psi1", "psi2"] as const).map((key) => readPsi(row, key));
  if (isPermanent(action.kind) && group !== undefined) {
    throw badInput("A group's cases act one at a time, but a permanent case always acts. Remove its group.");
  }
  if (/^(simult|together|concurr|concomit)/i.test(group ?? "")) {
    throw badInput("A group's cases act one at a time. To make cases act together, add them up in one row.");
  }
  const neutral = isPermanent(action.kind) ? 1 : action.kind === "seismic" ? 0 : undefined;
  if (neutral !== undefined && psi.some((each) => each !== undefined && each !== neutral)) {
    throw badInput(`A ${action.kind} case has no ψ. Remove it, or change the kind.`);
  }
  const reverses = !isPermanent(action.kind) && (isMarked || [name, typedKind].some(saysBothSenses));
  return { ...action, name, reverses, group: group && fold(group), psi: neutral === undefined ? psi : [] };
}

/** The table again, now that its effects are known. */
function withEffects({ range, header }: Table<Key>, effects: readonly Effect[]): Table<Key> {
  const columns = { ...COLUMNS, ...Object.fromEntries(effects.map(({ key, quantity }) => [key, { quantity }])) };
  const settle = (titles: KnownTitle<Key>[]): KnownTitle<Key>[] => [
    ...settleNames(titles.filter(({ key }) => key in COLUMNS)),
    ...effects,
  ];
  const table = new Table<Key>(range, { ...CASES, columns, settle }, header, {});
  // The section's units are not known here, so figures without a unit may be in either system's.
  const units = table.unitDoubt(UNIT_SYSTEMS.US) ? UNIT_SYSTEMS.m : table.unitDoubt(UNIT_SYSTEMS.m) && UNIT_SYSTEMS.US;
  return table.requireAllRead(units || UNIT_SYSTEMS.m, () => false);
}

const FACTORED = /(?<!un-?|not |non-?)\bfactored\b(?! comb)|\b(design|uls|ultimate) (values|loads|forces)\b/i;
const OWN_FACTORS =
  /(γ|gamma|ψ|psi|k_?fi|ξ).{0,8}[=:] ?\d|k_?fi ?\d|consequence class 3|factors?\b.{0,12}\d[.,]\d|\b[CR]C3\b/i;
const OPPOSITE = /^\W*(net |in )?(tension|t|uplift|up|upwards?|negative|minus)\W*$/i;

/** The result has no note, so words that would change the effects are refused. */
function requireAsTyped(table: Table<Key>, effects: readonly Effect[]): void {
  const scaled = scalingWords(table) ?? table.remarks.find(({ text }) => FACTORED.test(text));
  if (scaled) {
    throw badInput(
      `It says ${citing(table, scaled)}, but each case is taken as typed, and then given the code's factors. ` +
        "Give the whole unfactored effects, then remove the words.",
    );
  }
  const perLength = table.remarks.find(({ text, isInColumn }) => isInColumn && /^\w+\/(m|ft)[2²]?$/.test(text.trim()));
  if (perLength && table.remarks.some(({ column, text }) => column === perLength.column && text !== perLength.text)) {
    throw badInput(`It says ${citing(table, perLength)}, so the cases differ in their units. Give them all in one.`);
  }
  const own = table.remarks.find(({ text, isInColumn }) => !isInColumn && OWN_FACTORS.test(text));
  if (own) {
    throw badInput(
      `It says ${citing(table, own)}, but only the code's partial factors and the columns ψ0 to ψ2 are used. ` +
        "Remove the words if those will do, or else combine the cases by hand.",
    );
  }
  const isUnsigned = table.records().every((row) => effects.every(({ key }) => !(Number(row.cell(key)) < 0)));
  const opposite = isUnsigned && table.remarks.find(({ text, isInColumn }) => isInColumn && OPPOSITE.test(text));
  if (!opposite) return;
  throw badInput(
    `It says ${citing(table, opposite)}, but no effect is negative. Give each effect its sign, then remove the words.`,
  );
}

const PART_OF_WIND =
  /leeward|friction|parapet|cladding|\bzone [a-j]\b|\b\d+F\b|\broof\b|\b(level|floor|store?y) ?\d|sotavento|sottovento|atrito/i;

/** Winds act one at a time, so each has to hold all of its pressures. */
function requireWholeWinds(cases: readonly LoadCase[]): void {
  const winds = cases.filter(({ kind, group }) => kind === "wind" && group === undefined);
  const part =
    winds.length > 1 &&
    winds.find(({ name }) => PART_OF_WIND.test(name) && !/\b(and|with|incl)|[&+] ?\p{L}{3}/iu.test(name));
  if (!part) return;
  throw badInput(
    `${quote(part.name)} seems to be a part of another wind, but winds act one at a time. Add up each wind's parts in one row.`,
  );
}

export function readCases(range: Range): CaseTable {
  const bare = readTable(range, CASES);
  if (!bare.gives("name") && !bare.gives("kind")) {
    throw badInput(`There is no column case or kind. Title the columns ${CASES.example}.`);
  }
  const effects = effectsOf(bare);
  const table = withEffects(bare, effects);
  const rows = table.records();
  if (rows.length === 0) throw badInput("There is no case under the header. Give a row for each.");
  if (rows.length > MOST_CASES || effects.length > MOST_EFFECTS) {
    throw badInput(`The limit is ${MOST_CASES} cases of ${MOST_EFFECTS} effects. Give the cases of one member.`);
  }
  const units = effects.map(({ key }) => table.columns[key]?.unit ?? rows.flatMap((row) => row.unit(key) ?? [])[0]);
  requireAsTyped(table, effects);
  const reversals = reversalWords(table);
  const seen = new Set<string>();
  const cases = rows.map((row) =>
    row.naming(() => {
      const own = table.remarks.filter((remark) => isInRow(table, remark, row.index));
      const isMarked = own.some((remark) => reversals.includes(remark));
      const action = readAction(
        row,
        table.gives("kind") ? "kind" : "name",
        own.map(({ text }) => text),
        isMarked,
      );
      // The rows of two members, or two stations, would otherwise be added together.
      if (seen.has(action.name)) {
        throw badInput(`${quote(action.name)} is there twice. Give the cases of one member, each with its own name.`);
      }
      seen.add(action.name);
      return { ...action, effects: effects.map(({ key }, i) => readEffect(row, key, units[i])) };
    }),
  );
  requireWholeWinds(cases);
  // The result has no title of its own, so one that says kips has to reach its columns.
  const isInKips = table.unitDoubt(UNIT_SYSTEMS.m) !== undefined && units.every((unit) => !unit);
  const titles = effects.map(({ text, notes, index, quantity }, i) => {
    const unit = quantity
      ? (units[i]?.name ?? (isInKips && quantity === "force" ? "kip" : undefined))
      : table.header?.unitNotes[index].find(Boolean);
    return unit && notes.length === 0 ? `${text} (${unit})` : text;
  });
  const reversal = reversals.find(({ isInColumn }) => !isInColumn);
  const coded = table.remarks.find(({ text }) => OTHER_CODES.test(text));
  return {
    titles,
    cases,
    hasBarePsi: /^(psi|ψ)$/.test(nameKey(table.columns.psi0?.title ?? "")),
    otherCode: coded && citing(table, coded),
    reversal: reversal && citing(table, reversal),
  };
}
