import { designRulesOf } from "../../../src/codes/design-rules";
import { lengthOf, type Run } from "../../../src/frame/member-kinds";
import type { Cut } from "../../../src/frame/solution";
import { strutOf } from "../../../src/frame/struts";
import type { CheckedMember, Omission } from "../../../src/frame/sway-check";
import type { Value } from "../../../src/input/cell";
import { asCellError, type CellError } from "../../../src/input/errors";
import type { Column } from "../../../src/members/column/column";
import { columnOf } from "../../column/options";
import { rounded } from "../../loads";
import type { Model } from "../../notation/model";
import { noteOnColumnSteel } from "../../notation/notes";
import type { FrameOptions } from "../options";
import type { FrameInput } from "../read";
import { type CaseForces, deepBeamNote, drawnBarsNote, reconcileAreas } from "./beams";
import type { SolvedCase } from "./cases";
import { addBending, addColumn, addShear, type Loaded } from "./checks";
import { Envelope } from "./findings";
import { doubtFromSide } from "./side-columns";

// prettier-ignore
export const DESIGN_HEADER = [
  "member", "kind", "status", "case", "utilisation", "bottom area", "top area", "stirrups", "spacing",
  "bottom case", "top case", "shear case", "units", "note",
];

const BEAM = "The greatest steel along it, from forces at the nodes' centres, with no check of deflection.";
const UPSIDE_DOWN =
  "It runs from right to left, so its section is upside down. The areas are for the frame's bottom and top.";
const HELD_SIDEWAYS =
  "It is in compression, and is taken as held sideways by what it carries. If it is not, check that direction with COLUMN.";
const TIES = "The stirrups are for shear alone: DETAILING gives its ties and checks its bars.";
const UNIFORM = "Its greatest moment is taken over that whole length.";
const FREE_END =
  "Nothing else in the frame holds one of its ends. If that end is free out of the plane too, check that direction with COLUMN.";
const LONG_TERM = "with creep, an imperfection and the stiffness that the columns' own bars give";
const BUCKLES = `The frame buckles ${LONG_TERM}. Enlarge its columns, add bars or brace it.`;

const REMEDIES: Readonly<Record<Omission, string>> = {
  "second order": "use analysis=pdelta",
  imperfection: "add the imperfection as horizontal loads",
  cracking: "allow for cracking with stiffness=code",
};

function swayGrowth(index: number): string {
  const growth = index < 1 ? `about ${Math.ceil((100 * index) / (1 - index))}%` : "without end";
  return `Sway would add ${growth} to the moments that drive it`;
}

function swayLeftOut(index: number, omissions: readonly Omission[]): string {
  const remedies = omissions.map((omission) => REMEDIES[omission]).join(", and ");
  return `${swayGrowth(index)}, and these forces leave it out: ${remedies}.`;
}

/** A length, in m or ft, over which nothing buckles. */
const HELD = 0.01;
/** A guard's utilisation is worth a note if it is this many times the one shown. */
const NOTABLY_MORE = 1.1;

/** Why a member that doesn't fail is not `OK` either. */
export interface Doubt {
  readonly note: string;
  readonly loadCase: string;
}

/** One member's design, which takes the cases one by one. */
export class MemberDesign implements CheckedMember {
  readonly rules: CheckedMember["rules"];
  readonly column: Column | undefined;
  private readonly model: Model | undefined;
  private readonly isUpsideDown: boolean;
  /** Between the points that brace it: m, or ft. */
  private readonly length: number;
  private readonly envelope = new Envelope();
  /** A column under the long-term analyses that only guard its result. */
  private readonly guard = new Envelope();
  /** A compressed beam, checked as a column with the bars that are drawn in it. */
  private readonly strut = new Envelope();
  /** All that a beam is designed for. */
  private readonly beamForces: CaseForces[] = [];
  private isUniform = false;
  private isTakenAsHeld = false;
  private greatestN = 0;
  private hasLongTermForces = false;
  private doubt: Doubt | undefined;
  private refusal: { readonly error: CellError; readonly loadCase: string } | undefined;

  constructor(
    private readonly input: FrameInput,
    private readonly member: number,
    readonly run: Run,
    private readonly options: FrameOptions,
  ) {
    const { nodes, members } = input.frame;
    const model = (this.model = input.models[member]);
    this.rules = model && designRulesOf(model.code);
    this.isUpsideDown = nodes[members[member].end].x < nodes[members[member].start].x;
    this.length = run.length / input.units.memberLength;
    try {
      this.column = model && run.kind === "column" ? columnOf(model, this.length, this.length, options) : undefined;
    } catch (thrown) {
      this.refusal = { error: asCellError(thrown), loadCase: "" };
    }
  }

  add(solved: SolvedCase): void {
    const { model, member, envelope, column } = this;
    if (!model || this.refusal) return;
    const loaded = { model, loadCase: solved.name, cuts: solved.diagrams[member], envelope };
    try {
      if (column) {
        const isUniform = this.run.members.length > 1 || solved.isLoadedAcross(member);
        this.isUniform ||= isUniform;
        this.greatestN = Math.max(this.greatestN, ...loaded.cuts.map(({ N }) => N));
        addColumn(loaded, column, isUniform, this.options);
      } else {
        this.addBeam(loaded);
        this.addStrut(
          loaded,
          this.run.members.some((each) => solved.isLoadedAcross(each)),
        );
      }
      addShear(loaded, this.options);
      this.addSway(solved, loaded);
    } catch (thrown) {
      this.refusal = { error: asCellError(thrown), loadCase: solved.name };
    }
  }

  private addBeam(loaded: Loaded): void {
    addBending(loaded, this.isUpsideDown, this.options);
    this.beamForces.push(loaded);
  }

  private addStrut(loaded: Loaded, carriesLoad: boolean): void {
    const { model, loadCase, cuts } = loaded;
    const N = Math.max(...cuts.map((cut) => cut.N));
    const { planes, isTakenAsHeld } = strutOf(this.input.frame.members[this.member], this, N, carriesLoad);
    this.isTakenAsHeld ||= isTakenAsHeld;
    if (planes === "none") return;
    const options = { ...this.options, method: "auto" } as const;
    const over = `${rounded(this.length)} ${model.units.symbols.memberLength}`;
    const doubt = (reason: string): void => {
      this.doubt ??= { loadCase, note: `Its compression makes it a slender strut, ${over} long. ${reason}` };
    };
    try {
      const column = columnOf(model, this.length, planes === "both" ? this.length : HELD, options);
      addColumn({ ...loaded, envelope: this.strut }, column, true, options, { onlyIfSlender: true });
    } catch (thrown) {
      doubt(asCellError(thrown).message);
    }
    if (this.strut.governing?.fails) {
      doubt("The bars of its section don't resist that. Add bars, or check it with COLUMN if it is held in between.");
    }
  }

  private addSway(solved: SolvedCase, loaded: Loaded): void {
    const { sway, name: loadCase } = solved;
    if (sway.kind === "left out") this.doubt ??= { loadCase, note: swayLeftOut(sway.index, sway.omissions) };
    if (sway.kind === "excessive") {
      const note = `${swayGrowth(sway.index)}, which is over the limit of ${sway.clause}. Stiffen or brace the frame.`;
      this.doubt ??= { loadCase, note };
    }
    if (sway.kind === "buckles") {
      if (sway.governs && this.column && sway.drivers.has(this.member)) this.envelope.addBuckling(loadCase, BUCKLES);
      else this.doubt ??= { loadCase, note: BUCKLES };
    }
    if (sway.kind !== "long term") return;
    this.hasLongTermForces ||= sway.governs;
    for (const diagrams of solved.longTermDiagrams) {
      this.addLongTerm(loaded, diagrams[this.member], sway.governs, solved.isLoadedAcross(this.member));
    }
    if (this.guard.governing?.fails) {
      const note = `The frame sways, and this column doesn't resist the moments ${LONG_TERM}. Enlarge it, add bars or brace the frame.`;
      this.doubt ??= { loadCase, note };
    }
  }

  private addLongTerm(own: Loaded, cuts: readonly Cut[], governs: boolean, isUniform: boolean): void {
    const { input, options } = this;
    const loaded = { ...own, cuts, envelope: governs ? this.envelope : this.guard };
    if (this.column) {
      // These forces hold the movement of every node, so in the plane only the member's own length is left.
      const length = lengthOf(input.frame, input.frame.members[this.member]) / input.units.memberLength;
      addColumn(loaded, columnOf(own.model, length, this.length, options), isUniform, options);
    } else if (governs) this.addBeam(loaded);
    if (governs) addShear(loaded, options);
  }

  private ownNotes(model: Model): (string | false | undefined)[] {
    const length = `${rounded(this.length)} ${model.units.symbols.memberLength}`;
    const [shown, guarded, strut] = [this.envelope, this.guard, this.strut].map(
      ({ worst }) => worst.utilisation?.value,
    );
    const longTerm = this.hasLongTermForces && `The frame sways, so it is also analysed ${LONG_TERM}.`;
    if (!this.column) {
      return [
        BEAM,
        typeof strut === "number" &&
          `It is also a slender strut, ${length} long. As that it needs the bars of its section, whose utilisation is ${strut.toFixed(2)}.`,
        this.isTakenAsHeld && HELD_SIDEWAYS,
        this.isUpsideDown && UPSIDE_DOWN,
        longTerm,
      ];
    }
    return [
      noteOnColumnSteel(model, this.greatestN),
      `Braced over ${length}, in the plane and out of it.`,
      this.isUniform && UNIFORM,
      longTerm,
      typeof guarded === "number" &&
        guarded > NOTABLY_MORE * Number(shown) &&
        `Sway would raise the utilisation to ${guarded.toFixed(2)}, ${LONG_TERM}.`,
      this.run.hasFreeEnd && FREE_END,
      TIES,
    ];
  }

  /** `shared` holds the notes on the whole frame, and `unfactored` a doubt about its loads. */
  row(shared: readonly string[], unfactored: Doubt | undefined): Value[] {
    const { model, envelope, refusal, input } = this;
    const [id, kind] = [input.ids.member.typed[this.member], this.run.kind];
    const unanswered = (status: string, loadCase: string, note: string): Value[] => [
      ...[id, kind, status, loadCase],
      ...DESIGN_HEADER.slice(4, -1).fill(""),
      note,
    ];
    if (!model) return unanswered("NOT CHECKED", "", "It has no section.");
    if (refusal) return unanswered("ERROR", refusal.loadCase, refusal.error.message);
    if (kind === "beam") reconcileAreas(model, envelope, this.beamForces, this.isUpsideDown);
    const { utilisation, bottom, top, stirrups, spacing } = envelope.worst;
    const { governing } = envelope;
    const deep = kind === "beam" ? deepBeamNote(input, this.run, model) : undefined;
    const { columns, rows } = input.memberSide;
    const beside = doubtFromSide(columns, rows[this.member], model, kind === "column");
    const doubts = [
      unfactored,
      beside ? { loadCase: "", note: beside } : undefined,
      deep ? { loadCase: "", note: deep } : undefined,
      this.doubt,
    ].filter((doubt) => doubt !== undefined);
    const doubtNotes = doubts.map(({ note }) => note);
    if (doubts.length > 0 && !governing?.fails) {
      return unanswered("NOT CHECKED", doubts[0].loadCase, doubtNotes.join(" "));
    }
    const tooFew =
      kind === "beam" && !governing?.fails && drawnBarsNote(model, envelope.worst, this.beamForces, this.isUpsideDown);
    const { area, length, memberLength } = model.units.symbols;
    return [
      ...[id, kind, governing?.fails ? "FAIL" : envelope.unchecked ? "NOT CHECKED" : "OK", governing?.loadCase ?? ""],
      ...[utilisation, bottom, top, stirrups, spacing].map((finding) => finding?.value ?? ""),
      ...[bottom, top, stirrups].map((finding) => (finding?.value ? finding.loadCase : "")),
      `${area}, ${area}/${memberLength}, ${length}`,
      [
        ...new Set([
          ...doubtNotes.filter((note) => note !== deep),
          tooFew,
          ...envelope.notes,
          deep,
          ...this.ownNotes(model),
          ...shared,
        ]),
      ]
        .filter(Boolean)
        .join(" "),
    ];
  }
}
