import { Button, Field, Input } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import { type ReactElement, useContext, useEffect, useRef, useState } from "react";
import { listed, quote } from "../../src/input/text";
import { useWorkbook } from "../app/context";
import { type Basis, isSameBasis } from "../app/conversion";
import { useFollowing } from "../app/following";
import { axialSense } from "../blocks/titles";
import { leftOutOf } from "../description/origins";
import { enclosing, fullAddress, overlaps } from "../excel/places";
import { type Cells, WorkbookFault } from "../excel/workbook";
import { messageOf, shortAddress } from "./format";
import { BasisContext } from "./NeedsSection";
import { Notice } from "./Notice";

type OnChange = (cells: Cells | undefined) => void;

interface Props {
  readonly label: string;
  readonly value: Cells | undefined;
  /**
   * Called on a choice and after each edit of the cells. It gets `undefined` once they are cleared or deleted, and
   * while their units or their meaning are in doubt.
   */
  readonly onChange: OnChange;
  /** Called when the user picks or clears the range, as against editing or moving its cells. */
  readonly onPick?: (isAnotherTable: boolean) => void;
  /** The cells are a table: one selected cell stands for all of it, and a row typed under it joins it. */
  readonly around?: boolean;
  readonly hint?: string;
  readonly error?: string;
}

const wordsFor = (basis: Basis): string =>
  `${basis.units.symbols.force} and ${basis.units.symbols.moment}, with ${axialSense(basis)} positive`;

const doubtsOn = (cells: Cells | undefined): readonly string[] => cells?.surroundings?.doubts ?? [];

function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useEffect(() => {
    latest.current = value;
  });
  return latest;
}

interface Withholding {
  readonly withheld: Cells | undefined;
  readonly setWithheld: OnChange;
  readonly doubt: string | undefined;
  readonly accept: () => void;
}

/** The pane can't convert the user's cells, so it keeps them from a section with other units until the user agrees. */
function useWithholding(value: Cells | undefined, onChange: OnChange): Withholding {
  const basis = useContext(BasisContext);
  const [pickedIn, setPickedIn] = useState(basis);
  const [withheld, setWithheld] = useState<Cells>();
  const latestOnChange = useLatest(onChange);
  const doubt =
    basis && pickedIn && !isSameBasis(basis, pickedIn)
      ? `You chose these cells for a section in ${wordsFor(pickedIn)}. This one is in ${wordsFor(basis)}. They are not used until you agree that they are too, or that their titles give their units.`
      : undefined;
  // Their owner may drop the cells by itself as the units change.
  const agreed = useRef(value);
  useEffect(() => {
    if (doubt) {
      const cells = value ?? agreed.current;
      agreed.current = undefined;
      if (cells) setWithheld(cells);
      if (value) latestOnChange.current(undefined);
      return;
    }
    agreed.current = value;
    if (!withheld) return;
    setWithheld(undefined);
    latestOnChange.current(withheld);
  }, [doubt, value, withheld, latestOnChange]);
  return { withheld, setWithheld, doubt, accept: () => setPickedIn(basis) };
}

/** Cells of the workbook, taken from the selection and then followed. */
export function RangeField({ label, value, onChange, onPick, around, hint, error }: Props): ReactElement {
  const workbook = useWorkbook();
  const [fault, setFault] = useState<string>();
  const { withheld, setWithheld, doubt, accept } = useWithholding(value, onChange);
  const [unsettled, setUnsettled] = useState<Cells>();
  const [picks, setPicks] = useState(0);
  /** The doubts that the user has said have no bearing on these cells. */
  const dismissed = useRef<readonly string[]>([]);
  const cells = value ?? withheld ?? unsettled;
  const address = cells?.address;
  const latest = useLatest({ cells, onChange, onPick });

  /** No view gets loads while words near them may change their meaning. */
  function pass(next: Cells | undefined, to: OnChange): void {
    const isOpen = doubtsOn(next).some((words) => !dismissed.current.includes(words));
    setUnsettled(isOpen ? next : undefined);
    to(isOpen ? undefined : next);
  }

  useFollowing(
    address,
    (at, report) => (around && cells ? workbook.watchTable(cells, report) : workbook.watch(at, report)),
    (reading) => {
      const gone = reading instanceof WorkbookFault;
      setFault(gone ? reading.message : undefined);
      pass(gone ? undefined : reading, withheld ? setWithheld : onChange);
    },
    picks,
  );

  function pick(picked: Cells | undefined): void {
    const before = latest.current.cells;
    dismissed.current = [];
    setPicks((count) => count + 1);
    setFault(undefined);
    setWithheld(undefined);
    accept();
    pass(picked, latest.current.onChange);
    latest.current.onPick?.(!before || !picked || !overlaps(before.place, picked.place));
  }

  function leaveOut(): void {
    dismissed.current = [...dismissed.current, ...doubtsOn(unsettled)];
    pass(unsettled, onChange);
  }

  async function take(reading: Promise<Cells>): Promise<void> {
    try {
      pick(await reading);
    } catch (thrown) {
      setFault(messageOf(thrown));
    }
  }

  function include({ place, surroundings }: Cells): void {
    const all = fullAddress({ ...enclosing([place, ...(surroundings?.leftOut ?? [])]), sheet: place.sheet });
    void take(workbook.read([all]).then(([whole]) => whole));
  }

  const clear = (
    <Button
      size="small"
      appearance="transparent"
      icon={<Dismiss16Regular />}
      aria-label={`Clear ${label}`}
      onClick={() => pick(undefined)}
    />
  );
  return (
    <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: 4 }}>
      <Field size="small" label={label} hint={hint} validationMessage={fault ?? error}>
        <div style={{ display: "flex", gap: 4 }}>
          <Input
            readOnly
            style={{ flex: 1, minWidth: 0 }}
            input={{ style: { width: "100%" } }}
            placeholder="Select cells in the sheet"
            value={address === undefined ? "" : shortAddress(address)}
            contentAfter={cells && clear}
          />
          <Button
            size="small"
            aria-label={`Use selection for ${label}`}
            onClick={() => void take(workbook.readSelection({ around }))}
          >
            Use selection
          </Button>
        </div>
      </Field>
      {withheld && doubt && (
        <Notice intent="warning" actions={<Button onClick={accept}>Use them</Button>}>
          {doubt}
        </Notice>
      )}
      {unsettled && !value && (
        <Notice
          intent="warning"
          title="NOT CHECKED"
          actions={
            <>
              <Button onClick={() => include(unsettled)}>Include them</Button>
              <Button onClick={leaveOut}>Leave them out</Button>
            </>
          }
        >
          The cells {leftOutOf(unsettled)} are outside {label}, and may change the result: see{" "}
          {listed(doubtsOn(unsettled).map((words) => quote(words)))}. Say whether they belong to the table.
        </Notice>
      )}
      {value && leftOutOf(value) && (
        <Notice intent="warning" actions={<Button onClick={() => include(value)}>Include them</Button>}>
          The numbers or notes in {leftOutOf(value)} are outside {label}, so they are not used.
        </Notice>
      )}
    </div>
  );
}
