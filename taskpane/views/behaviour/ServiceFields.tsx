import type { ReactElement } from "react";
import type { Model } from "../../../functions/notation/model";
import { isConcrete } from "../../../src/materials/material";
import { Choice, Hint, NumberField, OptionsField, Row } from "../../ui";
import { TextField } from "../../ui/TextField";
import type { ServiceForm } from "./form";
import { takesModulus } from "./service";

const STATES = [
  { value: "cracked", label: "Cracked, linear" },
  { value: "uncracked", label: "Uncracked, linear" },
  { value: "design", label: "On the design laws" },
] as const;

const MODULI = [
  { value: "code", label: "The code's" },
  { value: "creep", label: "With creep" },
  { value: "Ec", label: "Given" },
  { value: "n", label: "By modular ratio" },
] as const;

const ALLOWABLES = [
  { value: "none", label: "None" },
  { value: "characteristic", label: "EN 1992-1-1, characteristic" },
  { value: "quasipermanent", label: "EN 1992-1-1, quasi-permanent" },
  { value: "given", label: "Given" },
] as const;

interface Props {
  readonly model: Model;
  readonly form: ServiceForm;
  readonly set: (change: Partial<ServiceForm>) => void;
}

export function ServiceFields({ model, form, set }: Props): ReactElement {
  const { force, moment, stress } = model.units.symbols;
  const { modulus } = form;
  const modulusLabels = { creep: "Creep coefficient", Ec: `Ec (${stress})`, n: "n = Es ÷ Ec" };
  const textField = (name: "allowc" | "allows" | "allowp", label: string): ReactElement => (
    <TextField label={label} value={form[name]} onChange={(value) => set({ [name]: value })} />
  );
  return (
    <>
      <Hint>A service load, separate from the design load of the other views.</Hint>
      <div role="group" aria-label="Service load">
        <Row columns={3}>
          {(["N", "Mx", "My"] as const).map((name) => (
            <NumberField
              key={name}
              label={name}
              unit={name === "N" ? force : moment}
              value={form[name]}
              onChange={(value) => set({ [name]: value })}
            />
          ))}
        </Row>
      </div>
      <Choice label="State" value={form.state} options={STATES} onChange={(state) => set({ state })} />
      {takesModulus(model, form) && (
        <Row>
          <Choice label="Concrete's modulus" value={modulus} options={MODULI} onChange={(to) => set({ modulus: to })} />
          {modulus !== "code" && (
            <NumberField
              key={modulus}
              label={modulusLabels[modulus]}
              value={form[modulus]}
              onChange={(value) => set({ [modulus]: value })}
            />
          )}
        </Row>
      )}
      <Choice
        label="Allowable stresses"
        value={form.allowable}
        options={ALLOWABLES}
        onChange={(allowable) => set({ allowable })}
      />
      {form.allowable === "given" && (
        <Row columns={3}>
          {textField("allowc", `Concrete (${stress})`)}
          {textField("allows", `Steel (${stress})`)}
          {textField("allowp", `Tendons (${stress})`)}
        </Row>
      )}
      {form.state === "cracked" && isConcrete(model.concrete) && (
        <OptionsField
          label="Crack width options"
          units={model.units.name}
          example="duration=short; bond=plain"
          value={form.crackOptions}
          onChange={(crackOptions) => set({ crackOptions })}
        />
      )}
    </>
  );
}
