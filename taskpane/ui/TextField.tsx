import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props {
  readonly label: string;
  readonly example?: string;
  /** What it means when left empty. */
  readonly placeholder?: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function TextField({ label, example, placeholder, value, onChange }: Props): ReactElement {
  return (
    <Field size="small" label={label} hint={example && `For example: ${example}`}>
      <Input
        style={{ minWidth: 0 }}
        input={{ style: { width: "100%" } }}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}
