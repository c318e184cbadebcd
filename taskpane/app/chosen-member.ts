import { useCallback, useEffect, useRef, useState } from "react";
import { type ColumnForm, formOf } from "../views/column/form";
import type { Load, MemberState, SectionState } from "./context";
import { type ChosenMember, hasOwnSection } from "./member";

/** The inputs that views share, all of which a choice of member sets. */
interface Inputs {
  readonly section: SectionState;
  readonly load: Load;
  readonly setLoad: (load: Load) => void;
  readonly setColumnForm: (form: ColumnForm) => void;
}

/** The worst load, at the end that has the greater moment. */
function loadOf({ worst: { forces } }: ChosenMember): Load {
  const [top, bottom] = [1, 2].map((end) => ({ N: forces[0], Mx: forces[end], My: forces[end + 2] }));
  return Math.hypot(bottom.Mx, bottom.My) > Math.hypot(top.Mx, top.My) ? bottom : top;
}

const isSameLoad = (one: Load, other: Load): boolean => one.N === other.N && one.Mx === other.Mx && one.My === other.My;

export const isWorstLoad = (member: ChosenMember, load: Load): boolean => isSameLoad(load, loadOf(member));

/** Keeps the chosen member, and keeps the shared inputs in step with it until the user puts others in their place. */
export function useChosenMember(inputs: Inputs): MemberState {
  const [member, setMember] = useState<ChosenMember>();
  // The Schedule view calls these while it is hidden, when it sees no newer state.
  const latest = useRef(inputs);
  const known = useRef(member);
  useEffect(() => {
    latest.current = inputs;
  });

  const chooseMember = useCallback((chosen: ChosenMember) => {
    const { section, setLoad, setColumnForm } = latest.current;
    setMember((known.current = chosen));
    section.setSection(chosen.model.text, chosen.address);
    setLoad(loadOf(chosen));
    setColumnForm(formOf(chosen));
  }, []);

  const followMember = useCallback((next: ChosenMember) => {
    const [last, { section, load, setLoad }] = [known.current, latest.current];
    if (last?.choice !== next.choice) return;
    setMember((known.current = next));
    const current = section.section;
    if (!current || ![last, next].some((each) => hasOwnSection(each, current.model))) return;
    // A cell that the user has selected since then stays the current section, even if it holds the same one.
    if (current.address !== last.address && current.address !== next.address) return;
    if (!hasOwnSection(next, current.model) || current.address !== next.address) {
      section.setSection(next.model.text, next.address);
    }
    if (isWorstLoad(last, load)) setLoad(loadOf(next));
  }, []);

  return { member, chooseMember, followMember };
}
