const { RC } = require("../../functions/library");
const { table } = require("../taskpane/views/schedule/tables");
const { eventually, useWorkbench } = require("./harness");
const { exportedForces, OVERLOADED, SECTIONS, TYPES } = require("./tower");

/** Each step on the tower takes seconds, and many more on a busy machine. */
const PATIENCE_MS = 240_000;
jest.setTimeout(2 * PATIENCE_MS);

const bench = useWorkbench();
beforeAll(() => bench.page.setDefaultTimeout(PATIENCE_MS));

const panel = () => bench.pane.getByRole("tabpanel");
const button = (name) => bench.pane.getByRole("button", { name });
const field = (label) => panel().getByLabel(label, { exact: true });
const says = (text) => bench.pane.getByText(text).locator("visible=true").first().waitFor();
const worstRows = () => bench.pane.getByRole("list", { name: "Worst rows" }).getByRole("button");
const rowsOn = (sheet) => bench.values(`'${sheet}'!`);
const textOn = async (sheet) => (await rowsOn(sheet)).flat().filter(Boolean).join(" ");

async function use(label, address) {
  await bench.select(address);
  await button(`Use selection for ${label}`).click();
  // The pane reads the selection after the click, so the next one has to wait.
  await button(`Clear ${label}`).waitFor();
}

async function write(name) {
  await button(name).and(bench.pane.locator(":not([aria-disabled=true])")).click();
  await says(/^Written to/);
  await button("Dismiss").click();
  await bench.calculated();
}

async function look(name, height = 1700) {
  if (!process.env.SCREENSHOTS) return;
  const viewport = bench.page.viewportSize();
  await bench.page.setViewportSize({ ...viewport, height });
  await bench.screenshot(`job-${name}`, "page");
  await bench.page.setViewportSize(viewport);
}

describe("a small job with lengths", () => {
  afterEach(() => bench.reset());

  async function check(rows, code, units) {
    await bench.set("A1", rows);
    await bench.show("Schedule");
    await use("Loads", "A2");
    await field("Code").selectOption(code);
    await field("Units").selectOption(units);
  }

  /** Opens the worst row, and puts the lightest layout that passes in a report. */
  async function redesign(name) {
    await worstRows().first().click();
    await says(/^FAIL/);
    await field("Show").selectOption("Layouts");
    await panel().getByRole("radio").first().waitFor();
    await look(`${name}-column`);
    await bench.select("Sheet1!A9");
    await write("Insert at the selected cell");
    await says("In Sheet1!B9");
    await bench.show("Report");
    await field("Mark").fill(name);
    await write("Write report");
    await look(`${name}-report`, 3000);
    return textOn(`Report ${name}`);
  }

  test("in NBR, with centimetres and decimal commas", async () => {
    const rows = table(
      "Pilar|b|h|cobrimento|estribo|nx|ny|bitola|concreto|aço|le (m)|Nd|Mx topo|Mx base|My topo|My base",
      "P1|20|50|2,5|5|2|4|12,5|C30|CA-50|2,8|820,5|35,2|-20,4|12,5|-8,1",
      "P2|20|40|2,5|5|2|3|10|C30|CA-50|2,8|1180,5|42,7|30,1|18,3|9,6",
    ).map((row) => row.map((cell) => (/^-?\d+,/.test(cell) ? `'${cell}` : cell)));
    await check(rows, "NBR-2023", "cm");
    await says("1 OK, 1 FAIL, 0 ERROR");
    await write(/^Write to/);
    await look("P2-schedule");
    const section = RC.RECTSECTION(20, 50, 3.625, 2, 4, 12.5, "C30", "CA-50", "code=NBR-2023; units=cm");
    const [[utilisation]] = RC.COLUMN(section, 2.8, 2.8, 820.5, 35.2, -20.4, 12.5, -8.1).slice(-1);
    expect(await bench.value("R2")).toBeCloseTo(utilisation, 6);
    expect(await redesign("P2")).toMatch(/NBR 6118:2023.*cm².*OK: the column resists every load/);
  });

  test("in ACI, with US units", async () => {
    const rows = table(
      "Mark|b|h|cover|tie|nx|ny|bar|f'c|fy|klu (ft)|Pu|Mx top|Mx bottom",
      "A1|18|18|1.5|#3|3|3|#8|5|60|12|520|110|-60",
      "B2|16|16|1.5|#3|2|2|#7|5|60|14|560|125|70",
    );
    await check(rows, "ACI-318-19", "US");
    await says("1 OK, 1 FAIL, 0 ERROR");
    await says("MRd is in kip·ft, and As in in².");
    await write(/^Write to/);
    await look("B2-schedule");
    expect(await bench.value("U2")).toBeCloseTo(8 * 0.79, 9);
    const report = await redesign("B2");
    // The schedule's #3 ties are kept, and they hold no bar larger than #10.
    expect(report).toMatch(/#10.*ACI 318-19.*kip·ft.*OK: the column resists every load/);
    expect(report).not.toMatch(/kN|mm²/);
  });
});

describe("a tower of 36,000 loads", () => {
  const forces = exportedForces();
  const [MARK, SHEET] = ["L11 / C8", "Report L11 C8"];
  const loads = forces.filter(([storey, column]) => `${storey} / ${column}` === MARK);

  beforeAll(async () => {
    for (const [sheet, rows] of Object.entries({ Types: TYPES, Sections: SECTIONS })) {
      await bench.addSheet(sheet);
      await bench.set(`${sheet}!A1`, rows);
    }
    await bench.set("Sheet1!A1", forces);
  });

  test("is read with no choice, and each member that fails is listed once", async () => {
    await bench.show("Schedule");
    await use("Sections", "Sections!A2");
    await use("Loads", "Sheet1!A4");
    await says("0 ERROR. Marks that fail: 3 of 1,200.");
    const failing = (await worstRows().allTextContents()).filter((text) => text.includes("FAIL"));
    expect(failing.map((text) => text.replace(/ \/ (C\d+)1\.\d{3} FAIL.*/, " $1")).sort()).toEqual(
      Object.keys(OVERLOADED),
    );
  });

  test("is checked by one formula, to its last row", async () => {
    await write(/^Write to/);
    const [, , , P, M2, M3] = forces.at(-1);
    const section = await bench.value("Sections!C1201");
    expect(await bench.values("Sheet1!H36003:I36003")).toEqual([
      [expect.closeTo(RC.UTIL(section, -P, M3, M2), 9), "OK"],
    ]);
    await look("tower-schedule", 2000);
  });

  test("has a failing member charted with all of its loads", async () => {
    await worstRows().filter({ hasText: MARK }).click();
    await says(/^FAIL: utilisation/);
    await says("In Sections!C409");
    expect((await bench.style((await bench.selection()).replace(/A(\d+):.*/, "I$1"))).shownFill).toMatch(/ffc7ce/i);
    await bench.show("Envelopes");
    await says(/of 30 loads fail/);
    await write("Write table and chart");
    await look("tower-envelope", 1200);
    const [{ series }] = await bench.host.charts();
    const charted = series.slice(1).flatMap(({ points }) => points);
    expect(charted.sort()).toEqual(loads.map(([, , , P, , M3]) => [M3, -P]).sort());
  });

  test("passes once three types have larger bars", async () => {
    const bars = TYPES.map(([type, bar]) => [["Corner 800", "Composite 650", "Round 500"].includes(type) ? 32 : bar]);
    await bench.set("Types!B1", bars);
    await says("All 30 loads pass");
    await bench.show("Schedule");
    await says("36,000 OK, 0 FAIL, 0 ERROR");
    expect(new Set((await bench.values("Sheet1!I4:I36003")).flat())).toEqual(new Set(["OK"]));
  });

  test("has that member's report, under its mark and with the new bars", async () => {
    await bench.show("Report");
    await field("Project").fill("Tower");
    await says("OK: the section resists every load");
    await write("Write report");
    await look("tower-report", 2600);
    await eventually(async () => expect(await textOn(SHEET)).toMatch(/L11 \/ C8.*Ø32.*OK: the section resists/));
    const results = (await rowsOn(SHEET)).filter(([name]) => /^ULS/.test(name));
    expect(results.map((row) => row.slice(0, 4))).toEqual(loads.map(([, , name, P, M2, M3]) => [name, -P, M3, M2]));
    expect((await textOn(SHEET)).match(/Steel shapes act fully/g)).toHaveLength(1);
  });
});
