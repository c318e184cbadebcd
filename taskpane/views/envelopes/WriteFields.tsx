import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { useNamespace, usePreference, useWrite } from "../../app/context";
import { useSectionCells } from "../../app/section-cells";
import type { Block } from "../../excel/block";
import type { Cells } from "../../excel/workbook";
import { Choice, messageOf, Notice, Row } from "../../ui";
import { type Output, sheetNameFault } from "./block";

const FORMS = [
  { value: "formulas", label: "Live formulas" },
  { value: "values", label: "Values" },
];

interface Props {
  /** The name offered. What the user types in its place is kept for each. */
  readonly usualSheet: string;
  /** The button's words. */
  readonly action?: string;
  /** None while the inputs have no answer. */
  readonly blockOf: ((output: Output) => Block) | undefined;
  readonly sectionAddress: string | undefined;
  /** The table that gives the sections, where the sheet is of a frame and not of the current section. */
  readonly members?: Cells;
}

export function WriteFields({
  usualSheet,
  action = "Write table and chart",
  blockOf,
  sectionAddress,
  members,
}: Props): ReactElement {
  const [write, namespace] = [useWrite(), useNamespace()];
  const readSectionCells = useSectionCells(members);
  const [writeAs, setWriteAs] = usePreference("envelopes.writeAs", "formulas");
  const [sheets, setSheets] = useState<Partial<Record<string, string>>>({});
  const [fault, setFault] = useState<string>();
  const sheet = sheets[usualSheet] ?? usualSheet;
  const nameFault = sheetNameFault(sheet.trim());

  async function writeBlock(): Promise<void> {
    if (!blockOf) return;
    const live = writeAs === "values" ? undefined : { namespace, sectionAddress };
    setFault(undefined);
    try {
      await write(blockOf({ sheet: sheet.trim(), live, sectionCells: await readSectionCells() }));
    } catch (thrown) {
      setFault(messageOf(thrown));
    }
  }

  return (
    <>
      <Row>
        <Choice label="Write as" value={writeAs} options={FORMS} onChange={setWriteAs} />
        <Field size="small" label="Sheet" validationMessage={nameFault}>
          <Input
            input={{ style: { width: "100%" } }}
            value={sheet}
            onChange={(_, { value }) => setSheets({ ...sheets, [usualSheet]: value })}
          />
        </Field>
      </Row>
      <Button appearance="primary" disabled={!blockOf || nameFault !== undefined} onClick={() => void writeBlock()}>
        {action}
      </Button>
      {fault && <Notice intent="error">{fault}</Notice>}
    </>
  );
}
