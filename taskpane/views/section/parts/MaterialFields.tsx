import type { ReactElement } from "react";
import type { UnitSystem } from "../../../../src/input/units";
import { Choice, NumberField, OptionsField, RangeField, Row } from "../../../ui";
import { FAMILIES, type Family, type MaterialForm, newMaterial } from "./material";

interface Props {
  readonly form: MaterialForm;
  readonly families: readonly Family[];
  readonly units: UnitSystem;
  readonly onChange: (form: MaterialForm) => void;
}

export function MaterialFields({ form, families, units, onChange }: Props): ReactElement {
  const { grades, example } = FAMILIES[form.family];
  const { stress } = units.symbols;
  const change = (part: Partial<MaterialForm>): void => onChange({ ...form, ...part });
  return (
    <>
      <Row columns={grades ? 2 : 1}>
        <Choice
          label="Material"
          value={form.family}
          options={families.map((value) => ({ value, label: FAMILIES[value].label }))}
          onChange={(family) => onChange(newMaterial(family, units))}
        />
        {grades && <Choice label="Grade" value={form.grade} options={grades} onChange={(grade) => change({ grade })} />}
      </Row>
      {form.family === "frp" && (
        <Row>
          <NumberField label="E" unit={stress} value={form.modulus} onChange={(modulus) => change({ modulus })} />
          <NumberField label="Design rupture strain" value={form.rupture} onChange={(rupture) => change({ rupture })} />
        </Row>
      )}
      {form.family === "law" && (
        <RangeField
          around
          label="Law"
          hint={`Strain, and design stress in ${stress}. Compression is positive.`}
          value={form.points}
          onChange={(points) => change({ points })}
        />
      )}
      <OptionsField
        label="Material options"
        units={units.name}
        example={example}
        value={form.options}
        onChange={(options) => change({ options })}
      />
    </>
  );
}
