import type { ReactElement } from "react";
import type { Model } from "../../../../functions/notation/model";
import { Choice, Hint, NumberField, OptionsField, RangeField, Row } from "../../../ui";
import { TextField } from "../../../ui/TextField";
import { FROM_CELLS, type PartForm, startingValues, unitOf } from "./form";
import { KINDS } from "./kinds";
import { MaterialFields } from "./MaterialFields";

interface Props {
  readonly form: PartForm;
  readonly model: Model;
  readonly onChange: (change: Partial<PartForm>) => void;
}

export function PartFields({ form, model, onChange }: Props): ReactElement {
  const { units } = model;
  const { kind, values, material } = form;
  const { figures, columns, fields, families, example } = KINDS[kind];
  const figure = form.figure in figures ? figures[form.figure] : undefined;

  const fieldFor = (name: string): ReactElement =>
    name === "bar" ? (
      <TextField
        key={name}
        label={`bar (${units.symbols.diameter})`}
        value={form.bar}
        onChange={(bar) => onChange({ bar })}
      />
    ) : (
      <NumberField
        key={name}
        label={name}
        unit={unitOf(name, units)}
        value={values[name]}
        onChange={(value) => onChange({ values: { ...values, [name]: value } })}
      />
    );
  const rowOf = (names: readonly string[]): ReactElement => (
    <Row key={names[0]} columns={names.length > 4 ? 3 : Math.max(2, names.length)}>
      {names.map(fieldFor)}
    </Row>
  );

  function choose(next: string): void {
    const kept = Object.fromEntries(fields.map((name) => [name, values[name]]));
    onChange({ figure: next, values: { ...startingValues(kind, next, model), ...kept } });
  }

  const choices = Object.entries(figures).map(([value, { label }]) => ({ value, label }));
  return (
    <>
      {columns && (
        <Choice
          label="Geometry"
          value={form.figure}
          options={[...choices, { value: FROM_CELLS, label: "Cells in the workbook" }]}
          onChange={choose}
        />
      )}
      {figure?.fields.map(rowOf)}
      {figure && <Hint>{figure.hint}</Hint>}
      {form.figure === FROM_CELLS && (
        <RangeField
          around
          label={`Cells (${units.symbols.length})`}
          hint={columns}
          value={form.cells}
          onChange={(cells) => onChange({ cells })}
        />
      )}
      {fields.length > 0 && rowOf(fields)}
      {material && (
        <MaterialFields
          form={material}
          families={families}
          units={units}
          onChange={(next) => onChange({ material: next })}
        />
      )}
      {example && (
        <OptionsField
          label="Part's options"
          units={units.name}
          example={example}
          value={form.options}
          onChange={(options) => onChange({ options })}
        />
      )}
    </>
  );
}
