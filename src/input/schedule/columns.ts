// The columns of a schedule, and what people call them.
import { type ColumnSpecs, names } from "../table/schema";

export const SECTION_KEYS = [
  ...(["section", "size", "b", "h", "d", "edge", "cover", "tie"] as const),
  ...(["nx", "ny", "n", "bar", "bars", "concrete", "steel"] as const),
];
export const LOAD_KEYS = ["N", "Mx", "My"] as const;
export const END_KEYS = ["MxTop", "MxBottom", "MyTop", "MyBottom"] as const;
export const MEMBER_KEYS = ["lex", "ley", "method", "support"] as const;
export const MOMENTS = ["Mx", "My"] as const;
export const ENDS_OF = { Mx: ["MxTop", "MxBottom"], My: ["MyTop", "MyBottom"] } as const;

export type LoadKey = (typeof LOAD_KEYS)[number];
export type EndKey = (typeof END_KEYS)[number];
export type MemberKey = (typeof MEMBER_KEYS)[number];
export type Key = "mark" | (typeof SECTION_KEYS)[number] | LoadKey | EndKey | MemberKey;

export const isLoadKey = (key: string): key is LoadKey | EndKey =>
  [...LOAD_KEYS, ...END_KEYS].some((each) => each === key);
export const isMemberKey = (key: string): key is MemberKey => MEMBER_KEYS.some((each) => each === key);
export const isSectionKey = (key: string): boolean => SECTION_KEYS.some((each) => each === key);

const momentNames = (axis: string): string[] =>
  names("MEd@, M@Ed, MSd@, M@Sd, Md@, M@d, Mu@, M@u, M@@, M*@, M@*, M@ ULS, moment @, momento @, moment M@").map(
    (name) => name.replace(/@/g, axis),
  );

const TOP = names("top, head, topo, sup, superior, testa, cabeza");
const BOTTOM = names("bottom, bot, btm, base, foot, inf, inferior, piede, pie");

const endNames = (axis: string, ends: readonly string[]): string[] => [
  `M${axis}${ends[0][0]}`,
  ...ends.flatMap((end) => [
    `M ${end} ${axis}`,
    ...[`M${axis}`, ...momentNames(axis)].flatMap((moment) => [`${moment} ${end}`, `${end} ${moment}`]),
  ]),
];

/** Only names of the effective length. A plain "length" may be the storey's. */
const LENGTHS = names(`le, l0, lo, leff, lef, klu, kl, lk, lcr, effective length, eff length, buckling length,
  comprimento equivalente, comprimento de flambagem, lunghezza libera di inflessione, longitud de pandeo`);

const lengthNames = (axis: string): string[] => LENGTHS.map((name) => `${name} ${axis}`);

/** These head a storey's height as often as a section's depth. */
export const HEIGHTS = names("height, altura, altezza");

/** The only moment of a table, which bends the depth h. */
export const LONE_MOMENTS = names("M, MEd, MSd, Md, Mu, M*, moment, bending moment, momento");

/** These head the steel's grade as well as the concrete's. */
export const GRADES = names("grade, class, strength class, mix, classe");

const FORCE_SYMBOLS = names("NEd, NSd, Nd, Nu, N*, P, Pu, PEd, Pd, N ULS, P ULS, N ult, P ult");
const FORCE_WORDS = names(
  "axial, axial force, axial load, factored axial load, design axial load, design axial force, normal, força normal, esforço normal, sforzo normale, axil, carga axial",
);

const side = { quantity: "length", zeroIsEmpty: true, unitGroup: "sides" } as const;
const length = { quantity: "memberLength", zeroIsEmpty: true, unitGroup: "lengths" } as const;

/** Titles in English, Portuguese, Italian and Spanish. Of two columns that could be the mark, the earlier name wins. */
export const COLUMNS: ColumnSpecs<Key> = {
  mark: {
    isName: true,
    mayHoldRemarks: true,
    synonyms: names(`column mark, marca, column, col, pilar, pilastro, colonna, columna, coluna, member, element,
      elemento, label, name, nome, nombre, sigla, ref, reference, id, column id, column ref, column no, member no,
      pier, wall, frame, elem, beam`),
  },
  section: { zeroIsEmpty: true, synonyms: names("section text, seção, secção, sezione, sección") },
  size: {
    quantity: "diameter",
    zeroIsEmpty: true,
    synonyms: names(
      "column size, section size, dimensions, dims, bxh, b×h, bxd, b×d, size bxh, size bxd, dimensões, dimensioni, dimensiones",
    ),
  },
  b: { ...side, synonyms: names("width, breadth, bw, t2, largura, larghezza, base, ancho, anchura") },
  h: { ...side, synonyms: [...names("depth, overall depth, t3, canto, peralte"), ...HEIGHTS] },
  d: { ...side, synonyms: names("column diameter, diameter, diâmetro, dia, diam") },
  edge: {
    quantity: "length",
    zeroIsEmpty: true,
    synonyms: names("edge distance, axis distance, d1, d linha, d prime"),
  },
  cover: {
    quantity: "length",
    zeroIsEmpty: true,
    synonyms: names("cnom, clear cover, nominal cover, cobrimento, recobrimento, copriferro, recubrimiento"),
  },
  tie: {
    quantity: "diameter",
    zeroIsEmpty: true,
    synonyms: names(`ties, tie size, tie diameter, link, links, link size, link diameter, stirrup, stirrups, estribo,
      estribos, staffa, staffe, cerco, cercos`),
  },
  nx: { zeroIsEmpty: true, synonyms: names("bars x, barras x, barre x") },
  ny: { zeroIsEmpty: true, synonyms: names("bars y, barras y, barre y") },
  n: {
    zeroIsEmpty: true,
    synonyms: names("number of bars, no of bars, n bars, bar count, n barras, número de barras, n barre, n ferri"),
  },
  bar: {
    quantity: "diameter",
    zeroIsEmpty: true,
    synonyms: names("bar size, bar diameter, bar dia, bar ø, rebar, db, ø, φ, ⌀, phi, fi, bitola, barra, ferro"),
  },
  bars: {
    quantity: "diameter",
    zeroIsEmpty: true,
    synonyms: names(`main bars, vertical bars, longitudinal bars, verticals, rebars, reinforcement, reinf, rft,
      main reinforcement, vertical reinforcement, main steel, armadura, armatura, barras, barre, ferri`),
  },
  concrete: {
    quantity: "stress",
    zeroIsEmpty: true,
    synonyms: [
      ...names("fck, f'c, f′c, concrete grade, concrete class, concreto, betão, calcestruzzo, cls, hormigón"),
      ...GRADES,
    ],
  },
  steel: {
    quantity: "stress",
    zeroIsEmpty: true,
    synonyms: names("fyk, steel grade, steel class, rebar grade, bar grade, fy, aço, acciaio, acero"),
  },
  // A bare `n` counts as the force until the rest of the header says otherwise.
  N: {
    quantity: "force",
    synonyms: [
      ...FORCE_SYMBOLS,
      ...FORCE_WORDS,
      // In `Axial load N`, the N is the symbol, and not newtons.
      ...FORCE_WORDS.flatMap((words) => ["N", ...FORCE_SYMBOLS].map((symbol) => `${words} ${symbol}`)),
    ],
  },
  Mx: { quantity: "moment", synonyms: [...momentNames("x"), ...LONE_MOMENTS] },
  My: { quantity: "moment", synonyms: momentNames("y") },
  MxTop: { quantity: "moment", synonyms: endNames("x", TOP) },
  MxBottom: { quantity: "moment", synonyms: endNames("x", BOTTOM) },
  MyTop: { quantity: "moment", synonyms: endNames("y", TOP) },
  MyBottom: { quantity: "moment", synonyms: endNames("y", BOTTOM) },
  lex: { ...length, synonyms: [...LENGTHS, ...lengthNames("x")] },
  ley: { ...length, synonyms: lengthNames("y") },
  method: { zeroIsEmpty: true, synonyms: names("método") },
  support: { zeroIsEmpty: true },
};
