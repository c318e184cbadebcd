const { RC } = require("../../../../functions/library");
const { modelOf } = require("../../../../functions/notation/cache");
const { finished } = require("../../../../taskpane/blocks/calls");
const { contains } = require("../../../../taskpane/excel/places");
const { readLoads } = require("../../../../taskpane/views/envelopes/loads");
const { reportBlock } = require("../../../../taskpane/views/report/block");
const { reportStudy } = require("../../../../taskpane/views/report/report");
const { cellsOf, formulasIn, pointsOf } = require("../blocks");

const column = (options, concrete = 30) => RC.RECTSECTION(300, 500, 50, 3, 3, 20, concrete, 500, options);
const LOADS = [
  [1000, 100, 20],
  [800, 300, -300],
];

function reportOf(section, { loads = LOADS, diagram = "cut", mark = "C1", live } = {}) {
  const model = modelOf(section);
  const study = finished(reportStudy(model, readLoads(cellsOf(loads), model), diagram));
  return reportBlock({ project: "Depot", mark, date: new Date(2030, 0, 5), study, live });
}

const printed = ({ cells, printArea }) =>
  cells
    .slice(0, printArea.rows)
    .flat()
    .filter((cell) => cell !== null)
    .join(" ");
const figure = ({ cells }, label) => cells.find(([first]) => first === label)[4];

test("a copy of values has no formula, and gives the inputs, assumptions and results", () => {
  const block = reportOf(column(""));
  expect(formulasIn(block)).toEqual([]);
  expect(block.destination).toEqual({ sheet: "Report values C1" });
  for (const text of [
    "Depot",
    "2030-01-05",
    "b = 300 along x and h = 500",
    "Ø20 mm",
    "EN 1992-1-1:2004",
    "no slenderness",
    "FAIL: 1 of 2 loads",
  ]) {
    expect(printed(block)).toContain(text);
  }
  expect(figure(block, "Gross area, A")).toBeCloseTo(150_000);
  expect(figure(block, "Steel area, As, in 8 positions")).toBeCloseTo(800 * Math.PI);
  expect(figure(block, "Its peak design stress")).toBeCloseTo(30 / 1.5);
  expect(figure(block, "Its design yield stress")).toBeCloseTo(500 / 1.15);
  expect(block.charts.map(({ over }) => contains(block.printArea, over))).toEqual([true, true]);
});

test.each([
  ["", 30, "γc = 1.5; γs = 1.15. The concrete's peak stress is 1 ×"],
  ["code=NBR", 30, "γc = 1.4; γs = 1.15. The concrete's peak stress is 0.85 ×"],
  ["gammac=1.2; gammas=1; law=block", 70, "γc = 1.2; γs = 1. The concrete's peak stress is 0.9 ×"],
  ["code=ACI; ties=spiral", 30, "φ = 0.75 until"],
  ["nominal=yes", 30, "NOMINAL strength"],
  ["axial=tension; origin=plastic", 30, "N is positive in tension, and acts at the plastic centroid"],
  ["displace=no", 30, "do not displace"],
])("the assumptions follow the options %j", (options, concrete, text) => {
  expect(printed(reportOf(column(options, concrete)))).toContain(text);
});

test.each([
  ["cut", "N-M envelope at -45°", ([M, N]) => [N, M * Math.SQRT1_2, -M * Math.SQRT1_2]],
  ["contours", "Mx-My envelope at N = 800 kN", (moments) => [800, ...moments]],
])("the %s goes through the worst load, and each of its points has a utilisation of 1", (diagram, title, loadAt) => {
  const block = reportOf(column(""), { diagram });
  const [, chart] = block.charts;
  expect(chart.title).toBe(title);
  const curve = pointsOf(block, chart.series[0]);
  expect(curve).toHaveLength(73);
  curve.forEach((point) => expect(RC.UTIL(column(""), ...loadAt(point))).toBeCloseTo(1, 6));
  const [worst] = pointsOf(
    block,
    chart.series.find(({ name }) => name === "Fails"),
  );
  loadAt(worst).forEach((force, index) => expect(force).toBeCloseTo(LOADS[1][index]));
});

test("plain concrete in bending fails, and has no steel in its report", () => {
  const text = printed(reportOf(RC.SECTION(RC.SHAPE("rect", 300, 500), "", 30, ""), { loads: [[0, 10]] }));
  expect(text).toContain("FAIL: 1 of 1 load did");
  expect(text).not.toMatch(/γs|yield/);
});

test("an N beyond the surface is charted in N-M, and has no Mx-My curve", () => {
  const loads = [[90_000, 10]];
  expect(printed(reportOf(column(""), { loads }))).toContain("FAIL");
  expect(() => reportOf(column(""), { loads, diagram: "contours" })).toThrow(/Row 3 fails.*Chart N-M instead/);
});

test("a live report checks its loads in one call, though it leaves out a note that it has stated", () => {
  const section = RC.ADDREGION(column(""), RC.SHAPE("rect", 20, 200), RC.STEEL("S355"));
  const checks = formulasIn(reportOf(section, { live: { namespace: "RC" } }))
    .join()
    .match(/RC\.CHECK\(/g);
  expect([modelOf(section).notes.length > 0, checks.length]).toEqual([true, 1]);
});

test("a live report refers to the section's cell, and any mark gives a sheet's name", () => {
  const block = reportOf(column(""), { mark: "C1/[a]", live: { namespace: "XC", sectionAddress: "Data!$A$1" } });
  expect(block.destination).toEqual({ sheet: "Report C1 a" });
  expect(formulasIn(block)).toEqual(
    expect.arrayContaining(['=XC.PROPS(Data!$A$1, "As")', expect.stringMatching(/\bXC\.CHECK\(Data!/)]),
  );
});
