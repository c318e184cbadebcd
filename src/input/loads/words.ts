import { distance } from "fastest-levenshtein";
import { type ActionKind, isPermanent, type Site, type Use } from "../../codes/combination-rules";
import { nameKey } from "../table/titles";
import { badInput, type CellError } from "../errors";
import { quote } from "../text";

const lettersOf = (word: string): string => [...word].sort().join("");

/** One wrong letter, or two in each other's place. Among short words, that is another word. */
function isSlip(typed: string, known: string): boolean {
  if (Math.min(typed.length, known.length) < 4 || typed[0] !== known[0]) return false;
  return distance(typed, known) <= (lettersOf(typed) === lettersOf(known) ? 2 : 1);
}

/** Words in English, Portuguese, Italian and Spanish, by what they mean. */
export class Vocabulary<Meaning extends string> {
  private readonly byKey: ReadonlyMap<string, { word: string; meaning: Meaning }>;

  constructor(private readonly synonyms: Readonly<Record<Meaning, string>>) {
    this.byKey = new Map(
      (Object.keys(synonyms) as Meaning[]).flatMap((meaning) =>
        [meaning, ...synonyms[meaning].split(/,\s+/)].map((word) => [nameKey(word), { word, meaning }] as const),
      ),
    );
  }

  find(text: string): Meaning | undefined {
    return this.byKey.get(nameKey(text))?.meaning;
  }

  unknown(what: string, text: string): CellError {
    const typed = nameKey(text).slice(0, 40);
    const near = [...this.byKey].filter(([key]) => isSlip(typed, key)).map(([, entry]) => entry);
    const isPlain = new Set(near.map(({ meaning }) => meaning)).size === 1;
    const suggestion = isPlain ? ` Did you mean "${near[0].word}"?` : "";
    const choices = Object.keys(this.synonyms).join(", ");
    return badInput(`Unknown ${what} ${quote(text)}.${suggestion} The choices are ${choices}.`);
  }
}

// A bare S is left out: it is snow, sisma or sobrecarga.
const KINDS = new Vocabulary<ActionKind>({
  permanent: "dead, G, Gk, D, DL, CP, CM, permanente, permanentes, permanenti, muerta",
  "self-weight": `SW, G1, G1k, PP, own weight, Eigengewicht, peso próprio, peso propio, permanente strutturale,
    permanenti strutturali`,
  superimposed: `superimposed dead, super dead, SDL, SIDL, G2, G2k, finishes, screed, cladding, revestimento, alvenaria, sobrecarga permanente,
    permanente non strutturale, permanenti non strutturali, permanente portato, permanenti portati, acabados`,
  imposed: `live, variable, Q, Qk, L, LL, SC, CV, sobrecarga, acidental, variável, utilização, variabile, variabili,
    accidentale, accidentali, sovraccarico, viva, uso, sobrecarga de uso,
    Nutzlast`,
  roof: "roof live, roof imposed, Lr, cobertura, copertura, cubierta, techo",
  snow: "snow drift, drifted snow, undrifted snow, balanced snow, unbalanced snow, neve, nieve, Schnee",
  rain: "chuva, pioggia, lluvia",
  wind: "W, Wk, WL, vento, viento",
  temperature: "thermal, T, temp, temperatura, térmica, térmico, variazione termica",
  seismic: "earthquake, quake, E, EQ, RSX, RSY, SPEC, sismo, sisma, sísmica, sísmico, terremoto",
});

/** Each has factors of its own. English "accidental" is one letter from the Portuguese for a live load. */
const UNCOVERED =
  /^(accidental$|ex?cep[ct]|eccez|fire|impact|prestress|protens|precompr|pretens|earth$|earthpr|soil|empu[xj]|spinta|fluid|water|shrink|retra|ritiro|settle|recalque)/;

const PARTITIONS = /partition|divisori|tramezz|tabiqu/;

const FILLER = /\b(loads?|actions?|cargas?|carico|carichi)\b( d[aeio]\b)?/gi;
/** As in `Wind +X`, `Vento 90°` and `Q2`. */
const DIRECTION = /[\s_]*[-+−±]?\s*[xy]?\s*[-+−±]?\s*\d*°?$/i;

const withoutFiller = (text: string): string => text.slice(0, 80).replace(FILLER, "").trim();

export function findKind(text: string): ActionKind | undefined {
  const bare = withoutFiller(text);
  return KINDS.find(bare) ?? KINDS.find(bare.replace(DIRECTION, ""));
}

/** `±`, `+/-` and the words that say that a case acts in both senses. */
export const BOTH_SENSES =
  /[±∓]|\+\s*\/?\s*[-−]|[-−]\s*\/\s*\+|\+ ?([xy]|ve)? ?(and|or|[&,/]) ?[-−](?! ?\d)|\(rev\.?\)|\bpos\/neg\b|\bl\/r\b|\brevers(ible|ing|al|[ií]vel|ibile)\b|\b(may|can|loads?|winds?) reverse|\balternating|\b(both|either) (direction|sense|way|sign)s?\b|\b(ambos( os| los)?|dois|dos) sentidos|\bentrambi i versi/i;

/** `Not reversible` says the opposite, and `±0.00` and `±5%` are a level and a tolerance. */
export const saysBothSenses = (text: string): boolean =>
  BOTH_SENSES.test(
    text.replace(/(±|\+\/-)\s*(0[.,]0+|[\d.,]+\s*(%|mm|°))|\b(not?|non|n[aã]o)[\s-]+(revers|alternat)\S*/gi, ""),
  );

/** Where a load acts, which says nothing of its kind. */
const PLACE =
  /^(\d+|[xy]|on|of|(partition|roof|floor|slab|beam|column|wall|stair|level|span)s?|(ex|in)ternal|pressure|suction|uplift|left|right|north|south|east|west|laje|viga|solaio|trave|losa)$/;

/** `Roof dead`, `G1 slab` and `Wind external`. A letter alone is not enough: `W wall` may be a weight, and `Wall W1` is a mark. */
function kindBesidePlace(text: string): ActionKind | undefined {
  const words = withoutFiller(text.replace(BOTH_SENSES, " "))
    .split(/[\s_,()+−-]+/)
    .filter(Boolean);
  const rest = words.filter((word) => !PLACE.test(nameKey(word)));
  if (rest.length < words.length && /^(.?|[wets]\d+)$/i.test(rest.join("")) && !BOTH_SENSES.test(text))
    return undefined;
  const whole = findKind(rest.join(" "));
  const [kind, ...others] = rest.map(findKind).filter((each) => each !== "permanent");
  return whole ?? (kind && isPermanent(kind) && others.length === 0 ? kind : undefined);
}

export function readKind(text: string): ActionKind {
  const kind = findKind(text) ?? kindBesidePlace(text);
  if (kind) return kind;
  if (PARTITIONS.test(nameKey(text))) {
    throw badInput(
      `${quote(text)} may be a permanent or an imposed load, by the code and by whether the partitions can be moved. ` +
        "Give superimposed or imposed in a column kind.",
    );
  }
  if (!UNCOVERED.test(nameKey(withoutFiller(text)))) throw KINDS.unknown("kind of case", text);
  throw badInput(`A case of the kind ${quote(text)} has factors of its own, which aren't covered. Combine it by hand.`);
}

/** The letters are those of EN 1991-1-1 and NTC 2018. */
const USES = new Vocabulary<Use | "roof">({
  residential: "A, domestic, home, homes, housing, residencial, habitação, residenziale, abitazione, vivienda",
  office: "B, offices, escritório, escritórios, ufficio, uffici, oficinas administrativas",
  assembly: "C, congregation, public, público, reunião, affollamento, reunión",
  shop: "D, shops, shopping, retail, commercial, comercial, loja, lojas, commerciale, negozi, comercio",
  storage: `E, warehouse, library, archive, depósito, biblioteca, arquivo, magazzino, magazzini, archivio, almacén,
    archivo`,
  garage: "F, parking, garagem, estacionamento, rimessa, autorimessa, parcheggio, garaje, aparcamiento",
  traffic: "G, tráfego, traffico, tráfico",
  roof: "H, roofs, cobertura, copertura, cubierta",
});

/** `Cat. B` and `C3` are B and C. */
export function readUse(text: string): Use | "roof" {
  const use = USES.find(/^(?:cat\p{L}*\.?\s*)?([a-h])\d?$/iu.exec(text)?.[1] ?? text);
  if (!use) throw USES.unknown("category", text);
  return use;
}

const SITES = new Vocabulary<Site>({
  low: "below 1000 m, <1000, <1000 m, <=1000, <=1000 m, ≤1000, ≤1000 m, baixa, bassa, baja",
  high: "above 1000 m, >1000, >1000 m, nordic, alta",
});

export function readSite(text: string): Site {
  const site = SITES.find(text);
  if (!site) throw SITES.unknown("category of snow", text);
  return site;
}
