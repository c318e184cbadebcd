import type { ReactElement } from "react";
import { Choice, Group, OptionsField, Row } from "../../ui";
import { GradeField } from "./GradeField";
import { CODES, CONCRETES, type Settings, STEELS, UNITS } from "./settings";

interface Props {
  readonly settings: Settings;
  readonly onChange: (settings: Settings) => void;
}

export function SettingsFields({ settings, onChange }: Props): ReactElement {
  const change = (part: Partial<Settings>): void => onChange({ ...settings, ...part });
  return (
    <Group title="Materials and code">
      <Row>
        <GradeField
          label="Concrete"
          value={settings.concrete}
          options={CONCRETES}
          onChange={(concrete) => change({ concrete })}
        />
        <GradeField label="Steel" value={settings.steel} options={STEELS} onChange={(steel) => change({ steel })} />
        <Choice label="Code" value={settings.code} options={CODES} onChange={(code) => change({ code })} />
        <Choice label="Units" value={settings.units} options={UNITS} onChange={(units) => change({ units })} />
      </Row>
      <OptionsField
        label="Further options"
        units={settings.units}
        example="alphacc=0.85; law=block"
        value={settings.options}
        onChange={(options) => change({ options })}
      />
    </Group>
  );
}
