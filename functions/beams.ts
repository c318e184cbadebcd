import { curtail, CURTAIL_OPTIONS } from "./beam/curtail";
import { layoutTable } from "./beam/layout-table";
import { BEAM_HEADER, BEAM_OPTIONS, beamRow, failedBeam } from "./beam/row";
import { type Family, rowwise, whole } from "./cells/declaration";
import { loadParameter, optionsParameter, tableParameter, withUnits } from "./cells/parameters";
import { axialParameter } from "./loads";
import { sectionParameter } from "./notation/section-parameter";

const BEAM = rowwise({
  name: "BEAM",
  summary: "The bottom and top steel that a beam needs: a row for each load.",
  details:
    "Bottom area, top area, x/d, zone, status and a note. The section's lowest and highest bars place the two layers, " +
    "and their size doesn't matter. See [Beams](beams.md) for the zones and each code's limits.",
  example: "A1, 180",
  parameters: [
    sectionParameter,
    loadParameter("M", "The moment, positive where it sags: kNm, or kip·ft under US.", "moment"),
    { ...axialParameter, optional: true },
    optionsParameter(BEAM_OPTIONS, "edge= from each face to its layer's axis; minimum=no leaves out the least steel."),
  ],
  width: BEAM_HEADER.length,
  run: beamRow,
  failedRow: failedBeam,
});

const CURTAIL = whole({
  name: "CURTAIL",
  summary: "A beam's bars, with where they start and end, and its stirrup zones, from its force diagram.",
  details:
    "A header, then steel (`bottom`, `top`, `stirrups` or `note`), count, bar, start, end, spacing, the anchorage " +
    "needed past each end of the diagram, and a note. See [Beams](beams.md#curtailment) for the tables and options.",
  example: "A1, {0, 0, 60; 3, 180, 60; 3, 180, -60; 6, 0, -60}, 16",
  parameters: [
    sectionParameter,
    tableParameter(
      "diagram",
      "Columns x (m, or ft under US), M, V and perhaps N; or an envelope, or FRAME's diagrams.",
    ),
    withUnits("bar", 'The main bars: a diameter in mm (inches under US), or a size such as "#6".'),
    optionsParameter(CURTAIL_OPTIONS, 'Such as "stirrup=10; legs=4; edge=60; member=B1".'),
  ],
  run: (model, diagram, bar, options) => layoutTable(model, curtail(model, diagram, bar, options)),
});

export const beams: Family = { title: "Beams", functions: [BEAM, CURTAIL] };
