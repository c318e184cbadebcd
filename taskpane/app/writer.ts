import { useCallback, useEffect, useRef, useState } from "react";
import type { Block, Inputs } from "../excel/block";
import type { Obstacle, Place, Workbook, WriteOutcome } from "../excel/workbook";
import { messageOf, shortAddress } from "../ui";
import type { Write } from "./context";
import type { Question } from "./OverwriteDialog";

export interface Outcome {
  readonly intent: "info" | "success" | "warning" | "error";
  readonly message: string;
}

interface Writer {
  readonly write: Write;
  /** What the user has to answer before the write goes on. */
  readonly question: Question | undefined;
  readonly outcome: Outcome | undefined;
  readonly dismiss: () => void;
}

const WRITING: Outcome = { intent: "info", message: "Writing… If you are editing a cell, press Enter to finish." };
const CANCELLED: Outcome = { intent: "info", message: "Nothing was written." };

/** Sheets of one kind have inputs of the same names. */
const kindOf = ({ inputs = {} }: Block): string => Object.keys(inputs).join();

function outcomeOf(outcome: WriteOutcome): Outcome {
  if (!outcome.written) return CANCELLED;
  const { place, trouble } = outcome;
  const written = `Written to the sheet ${place.sheet}.`;
  if (!trouble) return { intent: "success", message: written };
  const cell = shortAddress(trouble.address);
  return trouble.isBusy
    ? { intent: "info", message: `${written} Excel is still calculating ${cell}, so look at its result there.` }
    : { intent: "warning", message: `${written} But ${cell} shows ${trouble.code}. Select it to see the reason.` };
}

/**
 * Writes blocks one at a time, so that a double click can't race itself or raise two questions at once. `choice` is
 * that of the member last chosen.
 */
export function useWriter(workbook: Workbook, choice: symbol | undefined): Writer {
  const [question, setQuestion] = useState<Question>();
  const [outcome, setOutcome] = useState<Outcome>();
  const queue = useRef<Promise<unknown>>(Promise.resolve());
  // The inputs that each kind of sheet was last written with. If the pane now has others, the user has changed them,
  // unless a choice of member did.
  const seen = useRef(new Map<string, Inputs | undefined>());
  useEffect(() => seen.current.clear(), [choice]);

  const write = useCallback<Write>(
    (block) => {
      const ask = (obstacle: Obstacle): Promise<boolean> =>
        new Promise<boolean>((answer) => setQuestion({ ...obstacle, answer })).finally(() => setQuestion(undefined));

      async function writeAndTell(): Promise<Place | undefined> {
        setOutcome(WRITING);
        try {
          const written = await writeWithConsent(workbook, block, seen.current.get(kindOf(block)), ask);
          if (written.written) seen.current.set(kindOf(block), block.inputs);
          setOutcome(outcomeOf(written));
          return written.written ? written.place : undefined;
        } catch (thrown) {
          setOutcome({ intent: "error", message: messageOf(thrown) });
          return undefined;
        }
      }

      const written = queue.current.then(writeAndTell);
      queue.current = written;
      return written;
    },
    [workbook],
  );

  const dismiss = useCallback(() => setOutcome(undefined), []);
  return { write, question, outcome, dismiss };
}

async function writeWithConsent(
  workbook: Workbook,
  block: Block,
  seen: Inputs | undefined,
  ask: (obstacle: Obstacle) => Promise<boolean>,
): Promise<WriteOutcome> {
  const outcome = await workbook.write(block, { seen });
  return !outcome.written && (await ask(outcome)) ? workbook.write(block, { overwrite: true }) : outcome;
}
