const { RC } = require("../../functions/library");
const { eventually, useWorkbench } = require("./harness");

const bench = useWorkbench();

const LOADS = [
  ["Case", "N (MN)", "Mx (kNm)", "My (kNm)"],
  ["'=1+1", 1, 100, 0],
  ["<b>Wind", 1, 600, 0],
  ["Skew", 0.5, 60, 40],
];
const sectionOf = (bar) => RC.RECTSECTION(300, 500, 50, 3, 3, bar, 30, 500);

const field = (label) => bench.pane.getByRole("tabpanel").getByLabel(label, { exact: true });
const button = (name) => bench.pane.getByRole("button", { name });
const chartsOn = async (name) =>
  (await bench.calculated(), await bench.host.charts()).filter(({ sheet }) => sheet === name);
const pointsOf = ({ series }) => Object.fromEntries(series.map(({ name, points }) => [name, points]));

async function write(sheet, title, agrees) {
  await bench.pane.getByRole("img", { name: title }).or(bench.pane.getByRole("application")).waitFor();
  await button("Write table and chart").click();
  if (agrees) await button("Overwrite").click();
  await bench.pane.getByText(`Written to the sheet ${sheet}.`).waitFor();
  await button("Dismiss").click();
}

function expectOnSurface(bar, loads, count) {
  expect(loads).toHaveLength(count);
  loads.forEach((load) => expect(RC.UTIL(sectionOf(bar), ...load)).toBeCloseTo(1, 6));
}

beforeAll(async () => {
  await bench.set("A1", [[20, "=RC.RECTSECTION(300, 500, 50, 3, 3, A1, 30, 500)"]]);
  await bench.set("A3", LOADS);
  await bench.select("B1");
  await bench.show("Envelopes");
  await field("Kind").waitFor();
  await bench.select("A3:D6");
  await button("Use selection for Loads").click();
  await bench.pane.getByText("1 of 3 loads fails").waitFor();
});

test("N-M is written as live formulas, under a chart with the loads and a chart of the section", async () => {
  await bench.screenshot("envelopes-cut");
  await write("N-M", "N-M envelope at 0°");
  await eventually(async () => {
    const [chart, drawing] = await chartsOn("N-M");
    expect(chart).toMatchObject({ title: "N-M envelope at 0°", x: { title: "M (kNm)" }, y: { title: "N (kN)" } });
    const { Envelope, ...loads } = pointsOf(chart);
    expectOnSurface(
      20,
      Envelope.map(([M, N]) => [N, M]),
      73,
    );
    expect(loads).toEqual({
      Passes: [[100, 1000]],
      Fails: [[600, 1000]],
      "Passes, off this plane": [[60, 500]],
      "Fails, off this plane": [],
    });
    expect(pointsOf(drawing).Bars).toHaveLength(8);
    expect(drawing.plotArea.InsideWidth / (drawing.x.maximum - drawing.x.minimum)).toBeCloseTo(
      drawing.plotArea.InsideHeight / (drawing.y.maximum - drawing.y.minimum),
      6,
    );
  });
  expect((await bench.formulas("'N-M'!")).flat()).toContain("=RC.NMCURVE(Sheet1!$B$1, 0, 72)");
  expect((await bench.values("'N-M'!")).flat()).toEqual(expect.arrayContaining(["=1+1", "<b>Wind", "MRd (kNm)"]));
  await bench.screenshot("envelopes-cut-sheet", "page");
});

test("the chart follows the section and the loads", async () => {
  await bench.set("Sheet1!A1", [[25]]);
  await bench.set("Sheet1!C5", [[150]]);
  await eventually(async () => {
    const { Envelope, Passes, Fails } = pointsOf((await chartsOn("N-M"))[0]);
    expectOnSurface(
      25,
      Envelope.map(([M, N]) => [N, M]),
      73,
    );
    expect([Passes.length, Fails.length]).toEqual([2, 0]);
  });
  await bench.pane.getByText("All 3 loads pass").waitFor();
});

test("writing again, for the new section, at another angle and as values, updates in place", async () => {
  await field("Angle (°)").fill("30");
  await field("Points").fill("24");
  await field("Write as").selectOption("values");
  await write("N-M", "N-M envelope at 30°", true);
  const charts = await chartsOn("N-M");
  expect(charts.map(({ title }) => title)).toEqual(["N-M envelope at 30°", "Section"]);
  expectOnSurface(
    25,
    pointsOf(charts[0]).Envelope.map(([M, N]) => [N, (M * Math.sqrt(3)) / 2, M / 2]),
    25,
  );
  expect((await bench.formulas("'N-M'!")).flat().filter(Boolean)).toEqual([]);
  expect(await bench.sheets()).toEqual(["Sheet1", "N-M"]);
});

test("Mx-My has a curve at the N of each load", async () => {
  await field("Write as").selectOption("formulas");
  await field("Kind").selectOption("contours");
  await button("Plot at the N of each load").click();
  await write("Mx-My", "Mx-My envelopes");
  await eventually(async () => {
    const [chart] = await chartsOn("Mx-My");
    expect(chart).toMatchObject({ x: { title: "Mx (kNm)" }, y: { title: "My (kNm)" }, legend: true });
    const points = pointsOf(chart);
    for (const N of [500, 1000])
      expectOnSurface(
        25,
        points[`N = ${N} kN`].map((moments) => [N, ...moments]),
        25,
      );
    expect(points.Passes).toEqual([
      [100, 0],
      [150, 0],
      [60, 40],
    ]);
  });
  await bench.screenshot("envelopes-contours", "page");
  expect([await bench.axeInEveryTheme(), await bench.overflow()]).toEqual([[], []]);
});

test("an N that has no curve is explained, and nothing can be written", async () => {
  await field("N (kN)").fill("90000");
  await bench.pane.getByText("beyond the greatest compression").waitFor();
  expect(await button("Write table and chart").isDisabled()).toBe(true);
  await bench.screenshot("envelopes-fault");
});

test("the surface turns by keyboard and by pointer, and is written as contours", async () => {
  await field("Kind").selectOption("surface");
  await write("Surface", "Interaction surface");
  const solid = bench.pane.getByRole("application");
  const first = await solid.innerHTML();
  await solid.press("ArrowRight");
  await eventually(async () => expect(await solid.innerHTML()).not.toBe(first));
  await solid.press("Home");
  await eventually(async () => expect(await solid.innerHTML()).toBe(first));
  await bench.screenshot("envelopes-surface", "page");
  await solid.dragTo(solid, { sourcePosition: { x: 100, y: 100 }, targetPosition: { x: 160, y: 130 } });
  await eventually(async () => expect(await solid.innerHTML()).not.toBe(first));

  await eventually(async () => {
    const levels = (await chartsOn("Surface"))[0].series.filter(({ name }) => name.startsWith("Level"));
    const rows = await bench.values(
      `${levels[0].xAddress.replace(/\$?([A-Z])\$?(\d+):.*/, (_, column, row) => String.fromCharCode(column.charCodeAt(0) - 1) + row)}#`,
    );
    expectOnSurface(25, rows, 21 * 25);
    expect(levels.flatMap(({ points }) => points)).toEqual(rows.map(([, ...moments]) => moments));
  });
  expect([await bench.axeInEveryTheme(), await bench.overflow()]).toEqual([[], []]);
  for (const theme of ["dark", "contrast", "light"]) {
    await bench.theme(theme);
    await bench.screenshot(`envelopes-${theme}`);
  }
});

test("it says how it reads loads that have no header", async () => {
  await bench.select("Sheet1!C4:D6");
  await button("Use selection for Loads").click();
  const notice = bench.pane.getByText("With no header");
  expect(await notice.textContent()).toContain("the columns are read as N, Mx.");
});
