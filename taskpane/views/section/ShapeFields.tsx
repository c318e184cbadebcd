import type { ReactElement } from "react";
import type { UnitSystem } from "../../../src/input/units";
import { Choice, Hint, NumberField, Row } from "../../ui";
import { COUNTS, type ShapeForm, unitOf, withBar, withKind } from "./shape-form";
import { type ShapeKind, SHAPES } from "./shapes";
import { TextField } from "../../ui/TextField";

interface Props {
  readonly form: ShapeForm;
  readonly units: UnitSystem;
  readonly onChange: (form: ShapeForm) => void;
}

const KINDS = Object.entries(SHAPES).map(([kind, { label }]) => ({ value: kind as ShapeKind, label }));

export function ShapeFields({ form, units, onChange }: Props): ReactElement {
  const { dimensions, hint, layouts } = SHAPES[form.kind];
  const { fields } = layouts[form.layout];
  const fieldFor = (name: string): ReactElement =>
    name === "bar" ? (
      <TextField
        key={name}
        label={`bar (${units.symbols.diameter})`}
        value={form.bar}
        onChange={(bar) => onChange(withBar(form, bar, units))}
      />
    ) : (
      <NumberField
        key={name}
        label={name}
        optional={COUNTS.includes(name)}
        unit={unitOf(name, units)}
        value={form.numbers[name]}
        onChange={(value) => onChange({ ...form, numbers: { ...form.numbers, [name]: value } })}
      />
    );
  const names = Object.keys(dimensions);
  return (
    <>
      <Choice
        label="Shape"
        value={form.kind}
        options={KINDS}
        onChange={(kind) => onChange(withKind(form, kind, units))}
      />
      <Row columns={names.length === 4 ? 4 : Math.min(3, Math.max(2, names.length))}>{names.map(fieldFor)}</Row>
      <Hint>{hint}</Hint>
      <Choice
        label="Bar layout"
        value={String(form.layout)}
        options={layouts.map(({ label }, index) => ({ value: String(index), label }))}
        onChange={(index) => onChange({ ...form, layout: Number(index) })}
      />
      {fields.length > 0 && (
        <>
          <Row columns={fields.length - 1}>{fields.filter((name) => name !== "bar").map(fieldFor)}</Row>
          {fieldFor("bar")}
          <Hint>
            edge runs from the face to the bars&apos; axis.{fields.includes("nx") && " nx and ny include the corners."}{" "}
            Give one bar, such as 20, #8 or the bundle 2x25, or count them all, such as 8H20 or 4Ø16+4Ø12.
          </Hint>
        </>
      )}
    </>
  );
}
