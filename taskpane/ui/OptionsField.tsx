import { Button } from "@fluentui/react-components";
import { type ReactElement, useReducer } from "react";
import { isNumeric } from "../../src/input/numbers";
import { TextField } from "./TextField";
import { Notice } from "./Notice";

interface Props {
  readonly label: string;
  readonly example?: string;
  /** The name of the system of units in which a bare number is read. */
  readonly units: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Options whose numbers are factors, ratios or counts. Any other may have a unit. */
const PURE_NUMBERS = /^(alpha\w*|gamma\w*|phi|creep|sustained|legs|segments|xi|n|nx|ny)$/i;

/** The units in which each field's text was typed. A field comes and goes with its view, and its text outlasts it. */
const typedIn = new Map<string, string>();

const bareMeasuresIn = (options: string): string[] =>
  options
    .split(/;|,(?=\s*[a-z])/i)
    .map((option) => option.split("=").map((part) => part.trim()))
    .filter(([name, value]) => isNumeric(value) && !PURE_NUMBERS.test(name))
    .map((option) => option.join("="));

/** Options as free text. The pane can't convert their numbers, so it says when their units have changed. */
export function OptionsField({ label, example, units, value, onChange }: Props): ReactElement {
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  const keyOf = (option: string): string => `${label}\n${option}`;
  const measures = bareMeasuresIn(value);
  const doubtful = measures.filter((option) => (typedIn.get(keyOf(option)) ?? units) !== units);

  function agree(options: readonly string[]): void {
    options.forEach((option) => typedIn.set(keyOf(option), units));
    refresh();
  }

  function change(text: string): void {
    agree(bareMeasuresIn(text).filter((option) => !measures.includes(option)));
    onChange(text);
  }

  return (
    <>
      <TextField label={label} example={example} value={value} onChange={change} />
      {doubtful.length > 0 && (
        <Notice intent="warning" actions={<Button onClick={() => agree(doubtful)}>Keep the numbers</Button>}>
          You typed {doubtful.join("; ")} under {typedIn.get(keyOf(doubtful[0]))} units, and the units are now {units}.
          Options are not converted. Change each number, or give it its unit.
        </Notice>
      )}
    </>
  );
}
