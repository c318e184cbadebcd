const { RC } = require("../../functions/library");
const { eventually, useWorkbench } = require("./harness");

const bench = useWorkbench();

const sectionOf = (bar) => RC.RECTSECTION(300, 500, 50, 3, 2, bar, 30, 500);

const field = (label) => bench.pane.getByRole("tabpanel").getByLabel(label, { exact: true });
const button = (name) => bench.pane.getByRole("button", { name });
const chartsOn = async (name) =>
  (await bench.calculated(), await bench.host.charts()).filter(({ sheet }) => sheet === name);
const pointsOf = ({ series }) => Object.fromEntries(series.map(({ name, points }) => [name, points]));
const rowOf = async (sheet, start) =>
  (await bench.values(`'${sheet}'!`)).find(([first]) => String(first).startsWith(start));
const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));

async function write(sheet, name = "Write table and chart", agrees = false) {
  await button(name).click();
  if (agrees) await button("Overwrite").click();
  await bench.pane.getByText(`Written to the sheet ${sheet}.`).waitFor();
  await button("Dismiss").click();
}

async function look(name) {
  expect([await bench.axeInEveryTheme(), await bench.overflow()]).toEqual([[], []]);
  await bench.screenshot(name, "page");
}

/** The cracked rectangle by hand, with three bars 50 mm from each face, n = 15 and 80 kNm. */
function byHand(bar) {
  const area = (3 * Math.PI * bar ** 2) / 4;
  const [b, c] = [29 * area, -(14 * 50 + 15 * 450) * area];
  const depth = (-b + Math.sqrt(b ** 2 - 600 * c)) / 300;
  const inertia = 100 * depth ** 3 + area * (14 * (depth - 50) ** 2 + 15 * (450 - depth) ** 2);
  return { depth, concrete: (80e6 * depth) / inertia, steel: (15 * 80e6 * (depth - 450)) / inertia };
}

beforeAll(async () => {
  await bench.page.setViewportSize({ width: 1700, height: 1400 });
  await bench.set("A1", [[20, "=RC.RECTSECTION(300, 500, 50, 3, 2, A1, 30, 500)"]]);
  await bench.select("B1");
  await bench.show("Behaviour");
});

test("each material's design law goes to the sheet with a chart", async () => {
  await write("Laws");
  await eventually(async () => {
    const [concrete, steel] = (await chartsOn("Laws")).map(({ series }) => series[0].points);
    concrete.forEach(([strain, stress]) =>
      expect(stress).toBeCloseTo(20 * (1 - (1 - Math.min(strain / 0.002, 1)) ** 2), 6),
    );
    expect(concrete.at(-1)).toEqual(near([0.0035, 20]));
    expect(steel[0][1]).toBeCloseTo(-500 / 1.15, 6);
  });
  expect((await bench.formulas("Laws!")).flat().filter((cell) => /^=RC.LAWCURVE/.test(cell))).toHaveLength(2);
  await bench.screenshot("behaviour-laws", "page");
});

test("moment-curvature has its key points and fit, and a refused N writes nothing", async () => {
  await field("Plot").selectOption("curvature");
  await field("Constant N (kN)").fill("9000");
  await bench.pane.getByRole("alert").waitFor();
  expect(await button("Write table and chart").isDisabled()).toBe(true);
  await field("Constant N (kN)").fill("600");
  await write("Moment-curvature");
  await eventually(async () => {
    const [chart] = await chartsOn("Moment-curvature");
    expect(chart).toMatchObject({ x: { title: "Curvature (1/m)" }, y: { title: "M (kNm)" } });
    const series = pointsOf(chart);
    const key = (name) => RC.DUCTILITY(sectionOf(20), 600, 0, name);
    expect(series.Curve).toHaveLength(100);
    expect(series.Curve.at(-1)).toEqual(near([key("ku"), RC.MRD(sectionOf(20), 600)], 4));
    expect(series["First yield"]).toEqual([near([key("kyield"), key("Myield")])]);
    expect(series["Bilinear fit"]).toEqual(
      [
        [0, 0],
        [key("kfit"), key("Mfit")],
        [key("ku"), key("Mfit")],
      ].map((point) => near(point)),
    );
    expect((await rowOf("Moment-curvature", "Peak, M")).slice(2, 4)).toEqual([...near([key("Mpeak")]), "kNm"]);
  });
  await bench.screenshot("behaviour-curvature", "page");
});

test("service stresses follow the section, and values replace them in place", async () => {
  async function expectStresses(bar) {
    const { depth, concrete, steel } = byHand(bar);
    const [regions, bars, ...others] = await chartsOn("Service");
    expect(others).toEqual([]);
    expect(regions.series[0].points).toEqual([near([concrete, 250]), near([0, 250 - depth]), near([0, -250])]);
    expect(bars.series[0].points.filter(([, y]) => y < 0)).toEqual(Array(3).fill(near([steel, -200], 4)));
    expect((await rowOf("Service", "Stress ÷ allowable"))[2]).toBeCloseTo(Math.max(concrete / 18, -steel / 400), 6);
  }
  await field("Plot").selectOption("service");
  await field("Mx (kNm)").fill("80");
  await field("Concrete's modulus").selectOption("n");
  await field("Allowable stresses").selectOption("characteristic");
  await write("Service");
  await eventually(() => expectStresses(20));
  expect((await rowOf("Service", "Crack width"))[2]).toBeCloseTo(RC.CRACKWIDTH(sectionOf(20), 0, 80, 0, "n=15"), 9);
  await look("behaviour-service");

  await bench.set("Sheet1!A1", [[25]]);
  await eventually(() => expectStresses(25));
  expect(await rowOf("Service", "OUT OF DATE")).toBeDefined();
  await bench.pane.getByText(`${byHand(25).depth.toPrecision(4)} mm`).waitFor();
  await field("Write as").selectOption("values");
  await write("Service", undefined, true);
  await eventually(() => expectStresses(25));
  expect((await bench.formulas("Service!")).flat().filter(Boolean)).toEqual([]);
  expect(await bench.sheets()).toEqual(["Sheet1", "Laws", "Moment-curvature", "Service"]);
});

test("the report takes the three as parts, with the same inputs", async () => {
  await bench.show("Report");
  await field("Mark").fill("B1");
  await field("Mx (kNm)").fill("120");
  for (const part of ["Design laws", "Moment-curvature", "Service stresses"]) await field(part).check();
  await write("Report B1", "Write report");
  await eventually(async () => {
    expect((await chartsOn("Report B1")).map(({ title }) => title).slice(4)).toEqual([
      "Moment-curvature at N = 600 kN and 0°",
      "Stress in the concrete",
      "Stress in the reinforcement",
    ]);
    expect((await rowOf("Report B1", "Ultimate, M"))[4]).toBeCloseTo(RC.MRD(sectionOf(25), 600), 4);
    expect((await rowOf("Report B1", "Neutral axis depth"))[4]).toBeCloseTo(byHand(25).depth, 5);
  });
  await bench.select("'Report B1'!A135");
  await look("behaviour-report");
});
