const { RC } = require("../../functions/library");
const { eventually, useWorkbench } = require("./harness");

const bench = useWorkbench();

const [LIVE, COPY] = ["Report =1+1", "Report values =1+1"];
const LOADS = [
  ["Case", "N", "Mx", "My"],
  ["Gravity", 1000, 100, 0],
  ["<b>Wind", 800, 300, 300],
  ["Crushing", 4500, 10, 0],
];
const sectionOf = (bar) => RC.RECTSECTION(300, 500, 50, 3, 3, bar, 30, 500);

const field = (label) => bench.pane.getByRole("tabpanel").getByLabel(label, { exact: true });
const button = (name) => bench.pane.getByRole("button", { name });
const chartsOn = async (name) =>
  (await bench.calculated(), await bench.host.charts()).filter(({ sheet }) => sheet === name);
const rowsOf = (sheet) => bench.values(`'${sheet}'!`);
const rowOf = async (sheet, start) => (await rowsOf(sheet)).find(([first]) => String(first).startsWith(start));

async function write(name, sheet, agrees) {
  await button(name).click();
  if (agrees) await button("Overwrite").click();
  await bench.pane.getByText(`Written to the sheet ${sheet}.`).waitFor();
  await button("Dismiss").click();
}

beforeAll(async () => {
  await bench.set("A1", [[20, "=RC.RECTSECTION(300, 500, 50, 3, 3, A1, 30, 500)"]]);
  await bench.set("A3", LOADS);
  await bench.select("B1");
  await bench.show("Report");
});

test("there is no report without a load", async () => {
  await bench.pane.getByText("Give a load").waitFor();
  expect(await button("Write report").isDisabled()).toBe(true);
  await bench.screenshot("report-empty");
});

test("the sheet has the inputs, drawing, assumptions, results and envelope, and prints one page wide", async () => {
  await field("Project").fill("<b>Depot");
  await field("Mark").fill("=1+1");
  await field("Take them from").selectOption("range");
  await bench.select("A3:D6");
  await button("Use selection for Loads").click();
  await bench.pane.getByText("FAIL: 2 of 3 loads").waitFor();
  expect([await bench.axeInEveryTheme(), await bench.overflow()]).toEqual([[], []]);
  await write("Write report", LIVE);

  await eventually(async () => {
    expect((await rowOf(LIVE, "FAIL"))[0]).toBe("FAIL: 2 of 3 loads did not pass.");
    expect((await rowOf(LIVE, "Steel area"))[4]).toBeCloseTo(800 * Math.PI);
    expect((await rowOf(LIVE, "Gravity")).slice(1, 6)).toEqual([
      1000,
      100,
      0,
      expect.closeTo(RC.UTIL(sectionOf(20), 1000, 100), 9),
      "OK",
    ]);
    const [drawing, { title, series }] = await chartsOn(LIVE);
    expect([drawing.title, title]).toEqual(["Section", "N-M envelope at 45°"]);
    expect(series.map(({ points }) => points.length)).toEqual([73, 0, 1, 1, 1]);
    series[0].points.forEach(([x, y]) =>
      expect(RC.UTIL(sectionOf(20), y, x * Math.SQRT1_2, x * Math.SQRT1_2)).toBeCloseTo(1, 6),
    );
  });
  const labels = ["Project", "Mark", "Code"];
  expect(await Promise.all(labels.map(async (label) => (await rowOf(LIVE, label))[1]))).toEqual([
    "<b>Depot",
    "=1+1",
    "EN 1992-1-1:2004",
  ]);
  expect(await rowOf(LIVE, "OUT OF DATE")).toBeUndefined();
  expect((await bench.host.pageLayout(LIVE)).Zoom).toMatchObject({ horizontalFitToPages: 1 });
  const viewport = bench.page.viewportSize();
  await bench.page.setViewportSize({ ...viewport, height: 1750 });
  await bench.screenshot("report", "page");
  await bench.page.setViewportSize(viewport);
});

test("the values-only copy has the same figures and charts, and no formula", async () => {
  await write("Write values-only copy", COPY);
  expect((await bench.formulas(`'${COPY}'!`)).flat().filter(Boolean)).toEqual([]);
  for (const label of ["Gravity", "<b>Wind", "Gross area", "Its design yield", "FAIL"]) {
    const [copied, live] = await Promise.all([COPY, LIVE].map((sheet) => rowOf(sheet, label)));
    expect(copied.slice(0, 6)).toEqual(
      live.slice(0, 6).map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)),
    );
  }
  expect((await chartsOn(COPY)).map(({ series }) => series[0].points.length)).toEqual([5, 73]);
});

test("a live report says when its section has changed, until it is written again in place", async () => {
  await bench.set("Sheet1!A1", [[40]]);
  await eventually(async () => expect(await rowOf(LIVE, "OUT OF DATE")).toBeDefined());
  await bench.pane.getByText("OK: the section resists every load").waitFor();
  await write("Write report", LIVE, true);
  await eventually(async () => expect(await rowOf(LIVE, "OUT OF DATE")).toBeUndefined());
  expect((await rowOf(LIVE, "Bars"))[1]).toContain("Ø40");
  expect((await rowOf(COPY, "Bars"))[1]).toContain("Ø20");
  expect(await bench.sheets()).toEqual(["Sheet1", LIVE, COPY]);
  expect(await chartsOn(LIVE)).toHaveLength(2);
});
