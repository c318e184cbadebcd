import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { UNIT_SYSTEMS } from "../../../src/input/units";
import { usePreference, useSection } from "../../app/context";
import { Choice, Group, Notice } from "../../ui";
import { CellPreview } from "./CellPreview";
import { selectionOf } from "../../../src/input/dxf/selection";
import type { Draft } from "./draft";
import { DxfFields } from "./DxfFields";
import { type Form, newForm, outcomeOf, withSettings } from "./form";
import { InsertButton } from "./InsertButton";
import { Builder } from "./parts/Builder";
import { LeftOut, OutcomePreview } from "./Preview";
import { RangeFields } from "./RangeFields";
import { recalled, type Settings } from "./settings";
import { SettingsFields } from "./SettingsFields";
import { ShapeFields } from "./ShapeFields";

const SOURCES = [
  { value: "shape", label: "A standard shape" },
  { value: "ranges", label: "Cells in the workbook" },
  { value: "dxf", label: "A DXF file" },
] as const;

/**
 * From a call of `lead` until another section is chosen, the form's `text` is the current section. The form never
 * leads by itself, since it opens with sample values.
 */
function useLead(draft: Draft | undefined): () => void {
  const { text, tables } = draft ?? {};
  const { chooseDraft, changeDraft } = useSection();
  useEffect(() => changeDraft(text, tables), [text, tables, changeDraft]);
  return () => chooseDraft(text);
}

function UnitsQuestion({
  form,
  onConfirm,
}: {
  readonly form: Form;
  readonly onConfirm: () => void;
}): ReactElement | null {
  if (form.source !== "ranges" || form.rangeUnits === form.settings.units) return null;
  const [before, now] = [form.rangeUnits, form.settings.units].map((name) => UNIT_SYSTEMS[name].symbols.length);
  return (
    <Notice intent="warning" actions={<Button onClick={onConfirm}>Read them in {now}</Button>}>
      Your cells were read in {before}, and are not converted. Unless a header names its unit, 1 will now mean 1 {now}.
    </Notice>
  );
}

export function SectionView(): ReactElement {
  const { section, lost, isDraft } = useSection();
  const [preferred, prefer] = usePreference<Partial<Settings>>("section", {});
  const [form, setForm] = useState(() => newForm(recalled(preferred)));
  const outcome = useMemo(() => outcomeOf(form), [form]);
  const draft = "draft" in outcome ? outcome.draft : undefined;
  const lead = useLead(draft);
  const [adding, setAdding] = useState(false);
  const { source, settings, dxf } = form;
  const units = UNIT_SYSTEMS[settings.units];
  const leftOut = useMemo(() => (dxf?.unit ? selectionOf(dxf.layers, dxf.unit).leftOut : []), [dxf]);
  // When an edit of the form's ranges breaks the cell that reads them, the form can mark the fault.
  const marksFault = source === "ranges" && "fault" in outcome;
  const showsForm = isDraft || (!section && (lost === undefined || marksFault));
  const isSample = showsForm && !isDraft && draft !== undefined;

  function change(part: Partial<Form>): void {
    setForm((latest) => ({ ...latest, ...part }));
    lead();
  }

  function changeSettings(next: Settings): void {
    prefer(recalled(next));
    change(withSettings(form, next));
  }

  if (adding) return <Builder section={section} onDone={() => setAdding(false)} />;
  return (
    <>
      {showsForm ? (
        <Group title="New section">
          <OutcomePreview outcome={outcome} />
          {source === "dxf" && <LeftOut lines={leftOut} />}
          {isSample && (
            <Notice actions={<Button onClick={lead}>Use this section</Button>}>
              The other views use this section once you change or insert it.
            </Notice>
          )}
        </Group>
      ) : (
        <CellPreview section={section} lost={lost} onNew={lead} onAdd={() => setAdding(true)} />
      )}
      <Group title="Geometry">
        <Choice label="From" value={source} options={SOURCES} onChange={(next) => change({ source: next })} />
        {source === "shape" && <ShapeFields form={form.shape} units={units} onChange={(shape) => change({ shape })} />}
        {source === "ranges" && (
          <RangeFields
            form={form.ranges}
            units={units}
            onChange={(next) => setForm((latest) => ({ ...latest, ranges: next(latest.ranges) }))}
            onPick={lead}
          />
        )}
        {source === "dxf" && <DxfFields form={dxf} onChange={(next) => change({ dxf: next })} />}
      </Group>
      <SettingsFields settings={settings} onChange={changeSettings} />
      <UnitsQuestion form={form} onConfirm={() => change({ rangeUnits: settings.units })} />
      <Group title="Formula">
        <InsertButton
          draft={showsForm ? draft : undefined}
          lack="There is no new section to insert: see the message at the top."
        />
      </Group>
    </>
  );
}
