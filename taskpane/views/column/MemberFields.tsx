import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Model } from "../../../functions/notation/model";
import { useColumn, useLoad } from "../../app/context";
import { axialSense } from "../../blocks/titles";
import { Choice, Group, Hint, Notice, NumberField, RangeField, Row } from "../../ui";
import { MemberOrigin, memberSource } from "../../ui/MemberOrigin";
import { notesOnLoads } from "../envelopes/loads";
import { TextField } from "../../ui/TextField";
import { type ColumnForm, inForce } from "./form";
import { FORCE_NAMES } from "./loads";

const SUPPORTS = [
  { value: "braced", label: "Braced" },
  { value: "cantilever", label: "Cantilever" },
] as const;

const SOURCES = [
  { value: "one", label: "One load" },
  { value: "range", label: "A range of cells" },
] as const;

const useStyles = makeStyles({
  fields: {
    display: "grid",
    gap: tokens.spacingVerticalS,
    minWidth: 0,
    margin: 0,
    padding: 0,
    border: "none",
    ":disabled": { opacity: 0.7 },
  },
});

export function MemberFields({ model }: { readonly model: Model }): ReactElement {
  const [{ form: typed, setForm }, { member }] = [useColumn(), useLoad()];
  const styles = useStyles();
  const form = inForce(typed, member);
  const scheduled = form.source === "schedule" ? member : undefined;
  const notes = useMemo(() => (form.cells ? notesOnLoads(form.cells, model, "member") : []), [form.cells, model]);
  const set = (change: Partial<ColumnForm>): void => setForm({ ...form, ...change });
  const { force, moment, memberLength } = model.units.symbols;
  const { methods } = model.code.columns;
  // One that was chosen under another code stays in the list, so that its refusal can be understood.
  const offered = new Set([...methods, "auto" as const, ...(form.method ? [form.method] : [])]);

  const textField = (
    name: "ley" | "creep" | "sustained" | "otherOptions",
    label: string,
    usual?: string,
  ): ReactElement => (
    <TextField label={label} placeholder={usual} value={form[name]} onChange={(value) => set({ [name]: value })} />
  );
  const forceField = (index: number): ReactElement => (
    <NumberField
      key={index}
      label={FORCE_NAMES[index]}
      unit={index === 0 ? force : moment}
      value={form.load[index]}
      onChange={(value) => set({ load: Object.assign([], form.load, { [index]: value }) })}
    />
  );

  return (
    <>
      <Group title="Member">
        <fieldset disabled={scheduled?.lengths !== undefined} className={styles.fields}>
          <Row>
            <NumberField label="lex, for Mx" unit={memberLength} value={form.lex} onChange={(lex) => set({ lex })} />
            {textField("ley", `ley, for My (${memberLength})`, "as lex")}
            <Choice label="Support" value={form.support} options={SUPPORTS} onChange={(support) => set({ support })} />
            <Choice
              label="Method"
              value={form.method}
              options={[{ value: "", label: `Usual: ${methods[0]}` }, ...offered]}
              onChange={(method) => set({ method })}
            />
          </Row>
          <Row columns={3}>
            {textField("creep", "Creep φ", "usual")}
            {textField("sustained", "Sustained share", "usual")}
            {textField("otherOptions", "Other options")}
          </Row>
        </fieldset>
        {scheduled?.lengths && <Hint>These are from the schedule. Change them there.</Hint>}
        <Hint>The lengths are effective ones: a cantilever's is at least twice its height.</Hint>
      </Group>
      <Group title="Design loads">
        <Row>
          <Choice
            label="Take them from"
            value={form.source}
            options={member ? [memberSource(member), ...SOURCES] : SOURCES}
            onChange={(source) => set({ source, shown: undefined })}
          />
          {form.source === "one" && [...FORCE_NAMES.keys()].map(forceField)}
        </Row>
        {scheduled && <MemberOrigin member={scheduled} model={model} />}
        <div hidden={form.source !== "range"}>
          <RangeField
            label="End loads"
            around
            hint={`Columns ${FORCE_NAMES.join(", ")}, or any order under a header. All act on this member.`}
            value={form.cells}
            onChange={(cells) => set({ cells, shown: undefined })}
          />
          {notes.length > 0 && <Notice intent="warning">{notes.join(" ")}</Notice>}
        </div>
        <Hint>End moments of equal sign bend it in single curvature. N is positive in {axialSense(model)}.</Hint>
      </Group>
    </>
  );
}
