// A result is always that of the member that it names, as the workbook now has it.
const { RC } = require("../../functions/library");
const { table } = require("../taskpane/views/schedule/tables");
const { eventually, useWorkbench } = require("./harness");
const { memberJobs } = require("./member-jobs");

const bench = useWorkbench();
const user = memberJobs(bench);
beforeAll(() => bench.page.setViewportSize({ width: 1360, height: 1500 }));
beforeEach(() => bench.reset());

const TITLES = "mark|b|h|edge|nx|ny|bar|concrete|steel";
/** C1 fails under each load, one about each axis. C2 passes. */
const COLUMNS = table(
  `${TITLES}|lex|N|Mx|My`,
  "C1|400|400|50|2|2|16|C30/37|B500B|3|600|230|10",
  "||||||||||600|10|225",
  "C2|350|600|50|3|3|25|C30/37|B500B|3|500|40|10",
);
const WITHOUT_LENGTHS = COLUMNS.map((row) => row.toSpliced(9, 1));

const sheetSays = (sheet, pattern) => eventually(async () => expect(await user.textOn(sheet)).toMatch(pattern));

async function schedule(rows) {
  await bench.set("Sheet1!A1", rows);
  await user.checkSchedule("Sheet1!A2");
}

describe("a report", () => {
  test("of one member never replaces that of another", async () => {
    await schedule(COLUMNS);
    await user.choose("C1");
    const first = await user.writeReport({ mark: "C1 east" });
    await user.choose("C2");
    const second = await user.writeReport();
    expect([first, second]).toEqual(["Report C1 east", "Report C2"]);
    expect(await user.textOn(first)).toMatch(/b = 400.*FAIL: 2 of 2 loads/);
    expect(await user.textOn(first)).not.toMatch(/OK:|OUT OF DATE/);
    expect(await user.textOn(second)).toMatch(/C2 in Sheet1!A1:M4.*b = 350.*OK: the column/);
    await bench.screenshot("members-report", "page");
  });

  test("does not keep a typed mark for the section of another cell", async () => {
    await bench.set(
      "Sheet1!A1",
      [300, 400].map((b) => [`=RC.RECTSECTION(${b}, 500, 50, 3, 3, 20, 30, 500)`]),
    );
    await bench.set("Sheet1!C1", [[900, 20, 10]]);
    await bench.select("Sheet1!A1");
    await user.says(/^300 × 500/);
    await user.giveReportLoads("Sheet1!C1:E1");
    expect(await user.writeReport({ mark: "P1" })).toBe("Report P1");
    await bench.select("Sheet1!A2");
    await user.says(/^400 × 500/);
    expect(await user.writeReport()).toBe("Report");
  });

  test("has all the loads of the member chosen last, and its lengths", async () => {
    await schedule(WITHOUT_LENGTHS);
    await user.choose("C2");
    await bench.set("Sheet1!A1", COLUMNS);
    await user.checkSchedule("Sheet1!A2");
    await user.choose("C1");
    await bench.screenshot("members-column");
    await user.openReport();
    await user.says(/^FAIL: 4 of 4 loads/);
    await bench.screenshot("members-report-form");
    expect(await user.shown()).not.toMatch(/OK/);
    await sheetSays(await user.writeReport(), /Effective: 3 m.*600 230 230 10 10.*600 10 10 225 225/);
  });

  test.each([
    ["its bars are reduced", () => bench.set("Sheet1!G4", [[12]])],
    ["its load is raised", () => bench.set("Sheet1!L4", [[900]])],
    ["a load is typed under it", () => bench.set("Sheet1!K5", [[9000, 10, 10]])],
    ["a load of another mark is given its mark", () => bench.set("Sheet1!A2", [["C2"]])],
  ])("gives no verdict once %s", async (_, change) => {
    await schedule(COLUMNS);
    await user.choose("C2");
    const sheet = await user.writeReport();
    await bench.set("Sheet1!G2", [[20]]);
    expect(await user.textOn(sheet)).toMatch(/OK: the column/);
    await change();
    await sheetSays(sheet, /OUT OF DATE/);
    expect(await user.textOn(sheet)).not.toMatch(/OK:/);
    await bench.screenshot("members-out-of-date", "page");
  });

  test("in the pane follows the schedule, and refuses a member that has a row with an error", async () => {
    await schedule(WITHOUT_LENGTHS);
    await user.choose("C2");
    await user.openReport();
    await user.says(/^OK: the section/);
    await bench.set("Sheet1!K4", [[900]]);
    await user.says(/^FAIL: 1 of 1 load/);
    await bench.set("Sheet1!J4", [[500, 40, 10], ["heavy", 40, 10]]); // prettier-ignore
    await user.says(/Not all the loads of C2 could be read. Sheet1!J5/);
    expect(await user.shown()).not.toMatch(/OK/);
    expect((await user.listedMembers()).find((text) => text.startsWith("C2"))).toMatch(/ERROR.*1 of 2 loads with an/);
    await bench.screenshot("members-error");
  });
});

test("a member that the schedule could not fully check is never passed", async () => {
  await schedule(WITHOUT_LENGTHS.map((row, index) => [...row, ["M extra", "", "", 400][index]]));
  await user.says("0 OK, 2 FAIL, 1 NOT CHECKED, 0 ERROR");
  await user.choose("C2");
  await user.says("In the schedule, C2 is NOT CHECKED");
  const text = await user.textOn(await user.writeReport());
  expect(text).toMatch(/"M extra" is not read.*NOT CHECKED: these loads pass/);
  expect(text).not.toMatch(/OK:/);
  await bench.screenshot("members-not-checked", "page");
});

test("Check gives no verdict on a member that the schedule no longer gives", async () => {
  await schedule(WITHOUT_LENGTHS);
  await user.choose("C2");
  for (const [cell, wrong, right] of [
    ["J4", "=NA()", 500],
    ["G4", "8x", 25],
    ["A4", "C2a", "C2"],
  ]) {
    await user.says(/^OK: utilisation/);
    await bench.set(`Sheet1!${cell}`, [[wrong]]);
    await user.says(/no longer gives a section and loads for C2|Not all the loads of C2/);
    expect(await user.shown()).toMatch(/Out of date/);
    expect(await user.shown()).not.toMatch(/\bOK\b/);
    await bench.set(`Sheet1!${cell}`, [[right]]);
  }
  await user.says(/^OK: utilisation/);
});

test("a schedule's formula loses its options only if the user agrees", async () => {
  const write = () =>
    bench.pane
      .getByRole("button", { name: /^Write to/ })
      .and(bench.pane.locator(":not([aria-disabled=true])"))
      .click();
  const formula = async () => (await bench.formulas("Sheet1!N1"))[0][0];
  await schedule(WITHOUT_LENGTHS);
  await bench.pane.getByRole("tabpanel").getByLabel("More options").locator("visible=true").first().fill("lex=8");
  await user.says(/SCHEDULE\(.*lex=8/);
  await write();
  await user.says(/^Written to/);
  await bench.reloadPane();
  await bench.set("Sheet1!N1", [[(await formula()).replace("lex=8", "lex=8; creep=2")]]);
  await user.checkSchedule("Sheet1!A2");
  await user.press("Use the choices below");
  await user.giveOptions("");
  await write();
  await user.says(/Overwrite/);
  await user.answerOverwrite(false);
  await user.says("Nothing was written.");
  expect(await formula()).toContain("lex=8");
  await write();
  await user.answerOverwrite(true);
  await user.says(/^Written to/);
  expect(await formula()).not.toContain("lex=8");
});

test("a caption and a moment that stand apart from a schedule are named, and can be included", async () => {
  const rows = table(`${TITLES}|N|Mx||My`, "C1|300|500|50|3|3|20|C30/37|B500B|1000|100||300");
  await bench.set("Sheet1!A1", [["Loads are unfactored"]]);
  await bench.set("Sheet1!A3", rows);
  await user.checkSchedule("Sheet1!A4");
  await user.says(/M3:M4 and A1:K1 are outside Loads/);
  expect(await user.shown()).toMatch(/NOT CHECKED/);
  expect(await user.shown()).not.toMatch(/\bOK\b/);
  await bench.screenshot("members-apart", "page");
  await bench.pane.getByRole("button", { name: "Include them" }).click();
  await user.says(/0 OK, 1 FAIL/);
  expect(await user.shown()).toMatch(/may say that the loads have no factors/);
  expect(await user.shown()).not.toMatch(/are outside/);
});

test("a column keeps nothing of the member before it", async () => {
  await schedule(COLUMNS.map((row, index) => (index === 3 ? row.with(9, "") : row)));
  await user.choose("C1");
  await user.says(/2 of 2 loads/);
  await user.choose("C2");
  await user.checkColumn();
  await user.says("Give an effective length");
  await user.checkColumn({ lex: 4 });
  const section = RC.RECTSECTION(350, 600, 50, 3, 3, 25, "C30/37", "B500B");
  await user.says(`OK: utilisation ${RC.COLUMN(section, 4, 4, 500, 40, 40, 10, 10)[0][0].toFixed(3)}`);
  expect(await user.writeColumn()).toBe("Column C2");
});

test.each([
  ["report", () => user.giveReportLoads("Sheet1!C2"), () => user.writeReport(), ["N", "Mx", "My"]],
  ["column", () => user.checkColumn({ lex: 3, loads: "Sheet1!C2" }), user.writeColumn, ["N", "Mx top", "Mx bottom"]],
])(
  "a %s sheet follows a table's numbers, and gives no verdict once it has a new row",
  async (_, pick, write, titles) => {
    await bench.set("Sheet1!A1", [["=RC.RECTSECTION(300, 500, 50, 3, 3, 20, 30, 500)"]]);
    await bench.set("Sheet1!C1", [titles, [900, 40, 20]]);
    await bench.select("Sheet1!A1");
    await user.says(/^300 × 500/);
    await pick();
    const sheet = await write();
    await sheetSays(sheet, /In Sheet1!C1:E2.*OK: the/);
    await bench.set("Sheet1!D2", [[900]]);
    await sheetSays(sheet, /FAIL: 1 of 1 load/);
    await bench.set("Sheet1!C2", [[900, 40, 20], [900, 900, 20]]); // prettier-ignore
    await sheetSays(sheet, /OUT OF DATE: there is no verdict/);
  },
);

test("a column's loads are refused if a moment among them is not read", async () => {
  await bench.set("Sheet1!A1", [["=RC.RECTSECTION(300, 500, 50, 3, 3, 20, 30, 500)"]]);
  await bench.set("Sheet1!C1", table("N|Mx top|Mx bottom|BM minor", "1200|90|40|200"));
  await bench.select("Sheet1!A1");
  await user.says(/^300 × 500/);
  await user.checkColumn({ lex: 3, loads: "Sheet1!C2" });
  await user.says(/"BM minor" is not read/);
  expect(await user.shown()).not.toMatch(/OK/);
});

describe("a layout", () => {
  const row = async () => (await bench.values("Sheet1!A2:M2"))[0];

  test("goes back into the schedule with one click, and passes all the mark's loads there", async () => {
    await schedule(COLUMNS);
    await user.choose("C1");
    const offered = await user.offerLayouts();
    await user.putLayoutBack();
    await user.says(/^C1 now has this layout/);
    await user.says(`OK: utilisation ${offered.toFixed(3)}`);
    await bench.screenshot("members-put-back", "page");
    const results = RC.SCHEDULE(await bench.values("Sheet1!A1:M4")).slice(1, 3);
    expect(Math.max(...results.map(([utilisation]) => utilisation))).toBeCloseTo(offered, 3);
    const isKept = (_, column) => column < 3 || column > 6;
    expect((await row()).filter(isKept)).toEqual(COLUMNS[1].filter(isKept));
  });

  test("replaces a formula only if the user agrees", async () => {
    await schedule(COLUMNS.with(1, COLUMNS[1].with(6, "=2*8")));
    await user.choose("C1");
    await user.offerLayouts();
    await user.putLayoutBack();
    await user.answerOverwrite(false);
    await user.says("Nothing was changed.");
    expect([await row(), await bench.formulas("Sheet1!G2")]).toEqual([COLUMNS[1], [["=2*8"]]]);
    await user.putLayoutBack();
    await user.answerOverwrite(true);
    await user.says(/^OK: utilisation/);
    expect(await bench.formulas("Sheet1!G2")).toEqual([[null]]);
  });
});

describe("a frame", () => {
  // The pane may still be reading the frame when the next test empties the workbook.
  afterEach(() => bench.reloadPane());

  const rowOf = async (sheet, pattern) =>
    (await bench.values(`${sheet}!`)).findIndex((row) => pattern.test(row.join("|"))) + 1;

  test("has a written verdict that follows its loads, and none once a load is typed under them", async () => {
    const tables = await user.startExampleFrame();
    const sheet = await user.writeFrame("design");
    await sheetSays(sheet, /OK: every member/);
    const last = await rowOf(tables, /^Gravity\|C/);
    await bench.set(`${tables}!D${last}`, [[-4000]]);
    await sheetSays(sheet, /FAIL: 1 of 3 members/);
    expect(await user.textOn(sheet)).not.toMatch(/OK:/);
    await bench.screenshot("members-frame", "page");
    await bench.set(`${tables}!D${last}`, [[-400]]);
    await sheetSays(sheet, /OK: every member/);
    expect(await user.textOn(sheet)).not.toMatch(/OUT OF DATE/);
    await bench.set(`${tables}!A${last + 1}`, [["Gravity", "C", "", -4000]]);
    await sheetSays(sheet, /OUT OF DATE: there is no verdict/);
  });

  test("has no bars drawn for a beam that its design does not check", async () => {
    const tables = await user.startExampleFrame();
    await user.chooseBeam("B1");
    await eventually(async () => expect(await user.elevations()).toBe(1));
    // Columns twice as high sway too much for a first-order analysis.
    await bench.set(`${tables}!C${await rowOf(tables, /^B\|0\|4/)}`, [[8], [8]]);
    await user.says("B1: NOT CHECKED");
    expect(await user.elevations()).toBe(0);
    await bench.screenshot("members-beam");
  });
});
