import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { quote } from "../../../src/input/text";
import { UNIT_SYSTEMS } from "../../../src/input/units";
import { END_KEYS, MOMENTS, SECTION_KEYS } from "../../../src/input/schedule/columns";
import { DESIGN_CODES } from "../../../src/codes";
import { Choice, Group, Hint, OptionsField, Row } from "../../ui";
import { type Field, type Mapping, type Reading, type Sources, titlesFor } from "./mapping";
import { MarkFields, SourceField } from "./SourceField";

interface Props {
  readonly reading: Reading;
  readonly mapping: Mapping;
  /** Gets only what changed. */
  readonly onChange: (change: Partial<Mapping>) => void;
}

function Fields({ fields, reading, mapping, onChange }: Props & { readonly fields: readonly Field[] }): ReactElement {
  return (
    <Row>
      {fields.map((field) => {
        const Chooser = field === "mark" || field === "sectionmark" ? MarkFields : SourceField;
        return (
          <Chooser
            key={field}
            field={field}
            titles={titlesFor(field, reading)}
            source={mapping.sources[field]}
            onChange={(source) => onChange({ sources: { [field]: source } })}
          />
        );
      })}
    </Row>
  );
}

export function LoadColumns(props: Props): ReactElement {
  const { mapping, onChange } = props;
  const hasText = mapping.sources.section !== undefined;
  const { axial = "" } = mapping.settings;
  return (
    <Group title="Columns of loads">
      <Fields {...props} fields={["mark"]} />
      <Row>
        <SourceField
          field="N"
          titles={props.reading.loads}
          source={mapping.sources.N}
          onChange={(source) => onChange({ sources: { N: source } })}
        />
        <Choice
          label="Positive N is"
          value={axial || (hasText ? "" : "compression")}
          options={["compression", "tension", ...(hasText ? [{ value: "", label: "as in each section" }] : [])]}
          onChange={(value) => onChange({ settings: { axial: value } })}
        />
      </Row>
      <Fields {...props} fields={MOMENTS} />
    </Group>
  );
}

export function MemberColumns(props: Props): ReactElement {
  const { sources } = props.mapping;
  const isMember = (["lex", ...END_KEYS] as const).some((key) => sources[key] !== undefined);
  return (
    <Group title="Lengths and end moments">
      <Fields {...props} fields={["lex", "ley"]} />
      {isMember ? (
        <>
          <Fields {...props} fields={["MxTop", "MxBottom"]} />
          <Fields {...props} fields={["MyTop", "MyBottom"]} />
          <Fields {...props} fields={["method", "support"]} />
          <Fields {...props} fields={["station"]} />
          <Hint>Choose a station if each end has a row of its own. Creep and the rest go under More options.</Hint>
        </>
      ) : (
        <Hint>Give an effective length to check whole columns, with their slenderness.</Hint>
      )}
    </Group>
  );
}

/** `b, h from "Depth", steel as B500B`. */
function sectionSources(sources: Sources): string {
  const phrases = SECTION_KEYS.flatMap((key) => {
    const source = sources[key];
    if (source === undefined) return [];
    if (typeof source === "string") return `${key} as ${source}`;
    return source.titles[0] === key ? key : `${key} from ${quote(source.titles[0])}`;
  });
  return phrases.join(", ") || "no column";
}

export function SectionColumns(props: Props): ReactElement {
  const { reading, mapping, onChange } = props;
  const { sources, settings, more = "" } = mapping;
  const [wantsAll, setWantsAll] = useState<boolean>();
  const hasText = sources.section !== undefined;
  const showsAll = wantsAll ?? (!hasText && !((sources.bar ?? sources.bars) && sources.concrete && sources.steel));
  const changeInPlace = (change: Partial<Mapping>): void => {
    setWantsAll(showsAll);
    onChange(change);
  };
  const usual = (label: string): { value: string; label: string } => ({
    value: "",
    label: hasText ? "as in each section" : label,
  });
  const [firstCode, ...otherCodes] = DESIGN_CODES.map(({ id }) => id);
  const [firstUnits, ...otherUnits] = Object.keys(UNIT_SYSTEMS);
  return (
    <Group title="Columns of sections">
      {reading.sections && <Fields {...props} fields={["sectionmark"]} />}
      {showsAll ? (
        <>
          <Hint>Give section text; or else the size, the bars, the edge (or cover and tie) and the materials.</Hint>
          <Fields {...props} fields={SECTION_KEYS} onChange={changeInPlace} />
        </>
      ) : (
        <Hint>Reads {sectionSources(sources)}.</Hint>
      )}
      <Button size="small" aria-expanded={showsAll} onClick={() => setWantsAll(!showsAll)}>
        {showsAll ? "Hide these columns" : "Change these columns"}
      </Button>
      <Row>
        <Choice
          label="Code"
          value={settings.code ?? ""}
          options={[usual(firstCode), ...otherCodes]}
          onChange={(code) => onChange({ settings: { code } })}
        />
        <Choice
          label="Units"
          value={settings.units ?? ""}
          options={[usual(firstUnits), ...otherUnits]}
          onChange={(units) => onChange({ settings: { units } })}
        />
      </Row>
      <OptionsField
        label="More options"
        units={settings.units || firstUnits}
        example="alphacc=0.85"
        value={more}
        onChange={(text) => onChange({ more: text })}
      />
    </Group>
  );
}
