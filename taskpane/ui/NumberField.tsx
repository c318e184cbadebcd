import { Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { readFigures, readNumber, splitUnit } from "../../src/input/numbers";
import { readUnit } from "../../src/input/unit-names";
import type { Quantity, UnitSystem } from "../../src/input/units";
import { messageOf } from "./format";

interface Measured {
  readonly quantity: Quantity;
  readonly units: UnitSystem;
}

interface Props {
  readonly label: string;
  readonly unit?: string;
  /** With it, a number may be typed with another unit of that quantity: `4 MN`. */
  readonly measured?: Measured;
  readonly value: number;
  /** Gets NaN while the text is no number, so that no result outlives the input that it came from. */
  readonly onChange: (value: number) => void;
  /** It may be left empty, which is 0. */
  readonly optional?: boolean;
  readonly hint?: string;
  readonly error?: string;
  readonly disabled?: boolean;
}

interface Typed {
  readonly text: string;
  readonly value: number;
  readonly fault?: string;
}

function read(text: string, measured: Measured | undefined): Typed {
  try {
    const split = splitUnit(text);
    if (!split || !measured) return { text, value: readNumber(text) };
    const { quantity, units } = measured;
    return { text, value: (readFigures(split) * readUnit(split.unit, quantity).size) / units[quantity] };
  } catch (thrown) {
    return { text, value: NaN, fault: messageOf(thrown) };
  }
}

/** A number, read as a cell's text would be: `12,5` and `1 250` are fine. */
export function NumberField({
  label,
  unit,
  measured,
  value,
  onChange,
  optional,
  hint,
  error,
  disabled,
}: Props): ReactElement {
  const [lastTyped, setTyped] = useState<Typed>();
  const [editing, setEditing] = useState(false);
  const typed = Object.is(lastTyped?.value, value) ? lastTyped : undefined;
  const shown =
    typed?.text ?? (Number.isFinite(value) && !(optional && value === 0) ? String(Number(value.toPrecision(12))) : "");
  return (
    <Field
      size="small"
      label={unit ? `${label} (${unit})` : label}
      hint={hint}
      validationMessage={(editing ? undefined : typed?.fault) ?? error}
    >
      <Input
        style={{ minWidth: 0 }}
        input={{ style: { width: "100%" } }}
        autoComplete="off"
        disabled={disabled}
        value={shown}
        onFocus={() => setEditing(true)}
        onBlur={() => setEditing(false)}
        onChange={(_, data) => {
          const next =
            optional && data.value.trim() === "" ? { text: data.value, value: 0 } : read(data.value, measured);
          setTyped(next);
          onChange(next.value);
        }}
      />
    </Field>
  );
}
