import { type Context, createContext, useContext } from "react";
import type { Model } from "../../functions/notation/model";
import type { Block } from "../excel/block";
import type { Cells, Place, Workbook } from "../excel/workbook";
import type { BehaviourForm } from "../views/behaviour/form";
import type { ColumnForm } from "../views/column/form";
import type { Basis } from "./conversion";
import type { ChosenMember } from "./member";

// All that the shell offers a view.

export { usePreference } from "./preference";
export { useWork } from "./work";

export type ViewName =
  "start" | "section" | "check" | "envelopes" | "behaviour" | "column" | "schedule" | "frame" | "report";

export interface CurrentSection {
  readonly model: Model;
  /** The cell that holds it, fit for a formula, unless it is not in the workbook yet. */
  readonly address: string | undefined;
}

export interface SectionState {
  /** The last cell selected that holds a section, or the one built in the Section view. It follows its cell. */
  readonly section: CurrentSection | undefined;
  /** Throws a `CellError` if the text is not a section's. */
  readonly setSection: (text: string, address?: string) => void;
  /** The cell that is followed, while it has an error in place of its section. */
  readonly lost: string | undefined;
  /** The Section view's form gives the section. */
  readonly isDraft: boolean;
  /** Puts the form in the place of any other section. It has no text while it has a fault. */
  readonly chooseDraft: (text: string | undefined) => void;
  /** Follows the form, unless another section has taken its place. */
  readonly changeDraft: (text: string | undefined, tables?: readonly Cells[]) => void;
  /** The cells that the form reads, while it gives the section. */
  readonly draftTables: readonly Cells[] | undefined;
}

/** In the section's units and with its sign for N. A part is NaN while its field holds no number. */
export interface Load {
  readonly N: number;
  readonly Mx: number;
  readonly My: number;
}

export interface MemberState {
  /** The member last chosen in the Schedule view. It follows the schedule's cells. */
  readonly member: ChosenMember | undefined;
  /** Makes its section, its worst load and its lengths those of every view. */
  readonly chooseMember: (member: ChosenMember) => void;
  /** Takes the chosen member as it is after a change to the schedule. */
  readonly followMember: (member: ChosenMember) => void;
}

export interface LoadState extends MemberState {
  readonly load: Load;
  /** The load is in the units of the current section, unless `basis` gives others. */
  readonly setLoad: (load: Load, basis?: Basis) => void;
}

/** The inputs of the Behaviour view, which the report shares. */
export interface BehaviourState {
  readonly form: BehaviourForm;
  readonly setForm: (form: BehaviourForm) => void;
}

/** The inputs of the Column view, which the report shares. */
export interface ColumnState {
  readonly form: ColumnForm;
  readonly setForm: (form: ColumnForm) => void;
}

export interface Navigation {
  readonly show: (view: ViewName) => void;
}

/** Asks before overwriting, and tells the user how it went. It gives the place written to, if any, and never throws. */
export type Write = (block: Block) => Promise<Place | undefined>;

export const WorkbookContext = createContext<Workbook | undefined>(undefined);
export const NamespaceContext = createContext<string | undefined>(undefined);
export const SectionContext = createContext<SectionState | undefined>(undefined);
export const LoadContext = createContext<LoadState | undefined>(undefined);
export const BehaviourContext = createContext<BehaviourState | undefined>(undefined);
export const ColumnContext = createContext<ColumnState | undefined>(undefined);
export const NavigationContext = createContext<Navigation | undefined>(undefined);
export const WriteContext = createContext<Write | undefined>(undefined);

function useProvided<T>(context: Context<T | undefined>): T {
  const value = useContext(context);
  if (value === undefined) throw new Error("A view was rendered outside the pane.");
  return value;
}

export const useWorkbook = (): Workbook => useProvided(WorkbookContext);
/** What comes before the dot in `RC.MRD` where this copy of the add-in is hosted. */
export const useNamespace = (): string => useProvided(NamespaceContext);
export const useSection = (): SectionState => useProvided(SectionContext);
export const useLoad = (): LoadState => useProvided(LoadContext);
export const useBehaviour = (): BehaviourState => useProvided(BehaviourContext);
export const useColumn = (): ColumnState => useProvided(ColumnContext);
export const useNavigation = (): Navigation => useProvided(NavigationContext);
export const useWrite = (): Write => useProvided(WriteContext);
