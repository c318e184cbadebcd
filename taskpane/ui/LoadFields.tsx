import type { ReactElement } from "react";
import type { UnitSystem } from "../../src/input/units";
import { useLoad } from "../app/context";
import { Row } from "./Group";
import { NumberField } from "./NumberField";

/** The current load, which the views share. */
export function LoadFields({ units }: { readonly units: UnitSystem }): ReactElement {
  const { symbols } = units;
  const { load, setLoad } = useLoad();
  return (
    <Row columns={3}>
      {(["N", "Mx", "My"] as const).map((name) => (
        <NumberField
          key={name}
          label={name}
          unit={name === "N" ? symbols.force : symbols.moment}
          measured={{ quantity: name === "N" ? "force" : "moment", units }}
          value={load[name]}
          onChange={(value) => setLoad({ ...load, [name]: value })}
        />
      ))}
    </Row>
  );
}
