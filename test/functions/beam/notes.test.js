const { RC } = require("../../../functions/library");

const BEAM = RC.RECTSECTION(300, 600, 50, 3, 2, 20, 30, 500);
// prettier-ignore
const POINT_LOAD = [[0, 0, 60], [3, 180, 60], [3, 180, -60], [6, 0, -60]];
const notesOn = (diagram, options) =>
  RC.CURTAIL(BEAM, diagram, 20, options)
    .flatMap((row) => (row[0] === "note" ? row.at(-1) : []))
    .join(" ");

test("forces that look unfactored are refused", () => {
  const cases = (...names) => [["case", "x", "M", "V"], ...names.flatMap((n) => POINT_LOAD.map((row) => [n, ...row]))];
  expect(() => notesOn(cases("SLS"))).toThrow(/"SLS".*unfactored/);
  expect(() => notesOn(cases("Dead"))).toThrow(/"Dead".*unfactored/);
  expect(() => notesOn([["Unfactored forces", "", ""], ["x", "M", "V"], ...POINT_LOAD])).toThrow(/look unfactored/);
  expect(notesOn(cases("SLS", "ULS"))).toBe("");
});

test.each([1, -1])("a parabola given by too few rows is NOT CHECKED, with V times %i", (sign) => {
  const parabola = (parts) =>
    Array.from({ length: parts + 1 }, (_, i) => (6 * i) / parts).map((x) => [
      x,
      20 * x * (6 - x),
      sign * (120 - 40 * x),
    ]);
  const remarksOnBars = (rows) =>
    RC.CURTAIL(BEAM, rows, 20)
      .filter(([steel]) => /bottom|top/.test(steel))
      .map((row) => row.at(-1));
  for (const remark of remarksOnBars(parabola(2))) expect(remark).toMatch(/^NOT CHECKED/);
  expect(remarksOnBars(parabola(10)).join()).not.toMatch(/NOT CHECKED/);
  // The rows at the third points have 8/9 of the peak.
  expect(() => notesOn(parabola(3))).toThrow(/peaks there at about 180 kNm/);
  expect(notesOn(parabola(2))).toMatch(/^NOT CHECKED: .*curved between x = 0 and 3 m.*more rows/);
  expect(notesOn(parabola(10))).toBe("");
  expect(notesOn(POINT_LOAD)).toBe("");
});

test("stirrups of mild steel need their strength", () => {
  expect(notesOn(POINT_LOAD, "stirrup=R8")).toMatch(/mild steel.*fywk=/);
  expect(notesOn(POINT_LOAD, "stirrup=R8; fywk=250")).toBe("");
});

test("bars that stick out get a note while they place the steel", () => {
  const section = RC.RECTSECTION(300, 400, 5, 2, 2, 16, 30, 500);
  expect(RC.BEAM(section, 100)[0].at(-1)).toMatch(/stick out/);
  expect(RC.BEAM(section, 100, 0, "edge=50")[0].at(-1)).toBe("");
});

test("CURTAIL does not rely on a V that is less than the slope of M", () => {
  const section = RC.RECTSECTION(300, 700, 50, 3, 3, 20, 30, 500);
  const notes = (V) =>
    RC.CURTAIL(
      section,
      [
        [0, 0, V],
        [2, 450, V],
        [2, 450, -V],
        [4, 0, -V],
      ],
      20,
    )
      .flat()
      .join(" ");
  expect(notes(150)).toMatch(/NOT CHECKED.*more shear than V gives/);
  expect(notes(225)).not.toMatch(/NOT CHECKED/);
});

test("R bars and cases that may be single actions are named", () => {
  const section = RC.RECTSECTION(300, 700, 50, 3, 3, "R20", 30, 250);
  const rows = ["Slab", "Wall"].flatMap((name) => [
    [name, 0, 0, 50],
    [name, 2, 100, 50],
    [name, 2, 100, -50],
    [name, 4, 0, -50],
  ]);
  const notes = RC.CURTAIL(section, [["case", "x", "M", "V"], ...rows], "R20")
    .flat()
    .join(" ");
  expect(notes).toMatch(/"Slab" and "Wall" are enveloped and not added.*mild steel/);
  expect(() => RC.CRACKWIDTH(section, 0, 80)).toThrow(/Give bond=plain or bond=ribbed/);
});
