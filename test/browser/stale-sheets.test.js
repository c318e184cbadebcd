// No sheet and no view keeps an OK once its table has changed in a way that it did not read.
const { table } = require("../taskpane/views/schedule/tables");
const { eventually, useWorkbench } = require("./harness");
const { memberJobs } = require("./member-jobs");

const bench = useWorkbench();
const user = memberJobs(bench);
beforeAll(() => bench.page.setViewportSize({ width: 1360, height: 1100 }));
beforeEach(() => bench.reset());

const scheduleOf = (b) =>
  table(
    "mark|b|h|edge|nx|ny|bar|concrete|steel|N|Mx",
    `C1|${b}|500|50|3|3|20|C30/37|B500B|1000|100`,
    "C2|300|500|50|3|3|20|C30/37|B500B|900|50",
  );

const passes = (sheet) =>
  eventually(async () => {
    const text = await user.textOn(sheet);
    expect(text).toMatch(/\bOK\b/);
    expect(text).not.toMatch(/OUT OF DATE|ERROR/);
  });
const isOutOfDate = (sheet) =>
  eventually(async () => {
    const text = await user.textOn(sheet);
    expect(text).toMatch(/OUT OF DATE/);
    expect(text).not.toMatch(/\bOK\b/);
  });

/** Types each addition in turn, and takes it away again. */
async function tryAdditions(sheets, additions) {
  for (const [cell, rows] of additions) {
    await bench.set(`Sheet1!${cell}`, rows);
    for (const sheet of sheets) await isOutOfDate(sheet);
    await bench.set(
      `Sheet1!${cell}`,
      rows.map((row) => row.map(() => "")),
    );
    for (const sheet of sheets) await passes(sheet);
  }
}

test("a written schedule and its member's report notice what is typed on any side of the table", async () => {
  await bench.set("Sheet1!B6", scheduleOf(300));
  await user.checkSchedule("Sheet1!B7");
  await user.choose("C1");
  const report = await user.writeReport();
  await user.writeSchedule();
  await passes(report);
  await tryAdditions(
    ["Sheet1", report],
    [
      ["B9", [scheduleOf(200)[1]]],
      ["B3", [["Loads are unfactored"]]],
      ["K5", [["tf", "tf.m"]]],
      ["M6", [["My"], [400]]],
      ["A6", [["lex"], [9]]],
      ["B10", [["Tension is positive"]]],
    ],
  );
  await bench.insertRows("Sheet1!9:9");
  await passes("Sheet1");
  await bench.set("Sheet1!K9", [[9000, 10]]);
  await isOutOfDate("Sheet1");
  await bench.select("Sheet1!H1");
  await bench.screenshot("stale-schedule", "page");
  await user.says(/1 FAIL/);
  await user.writeSchedule();
  await passes("Sheet1");
});

test("a schedule at the top of its sheet notices a caption in a row inserted over it", async () => {
  await bench.set("Sheet1!A1", scheduleOf(300));
  await user.checkSchedule("Sheet1!A2");
  await user.writeSchedule();
  await passes("Sheet1");
  await bench.insertRows("Sheet1!1:1");
  await bench.set("Sheet1!A1", [["Loads in kN"]]);
  await isOutOfDate("Sheet1");
  await user.says(/Sheet1!A2:K4/);
  await user.writeSchedule();
  await passes("Sheet1");
  await bench.set("Sheet1!A1", [["Loads in tf"]]);
  await isOutOfDate("Sheet1");
});

test("a take-off gives no masses once a mark is typed under its table", async () => {
  const rows = scheduleOf(300).map((row, index) => [...row, index ? 3 : "Storey height"]);
  await bench.set("Sheet1!A1", rows.slice(0, 2));
  await user.checkSchedule("Sheet1!A2");
  const sheet = await user.writeTakeoff();
  await eventually(async () => expect(await user.textOn(sheet)).toMatch(/Total/));
  await bench.set("Sheet1!A3", rows.slice(2));
  await isOutOfDate(sheet);
  expect(await user.textOn(sheet)).not.toMatch(/Total/);
});

test("a schedule's results never become a part of its table", async () => {
  await bench.set("Sheet1!A1", scheduleOf(300));
  await user.checkSchedule("Sheet1!A2");
  await user.writeSchedule();
  await bench.set("Sheet1!L1", [["My"], [400], [1]]);
  await user.press("Include them");
  await user.says(/1 OK, 1 FAIL/);
  await user.checkSchedule("Sheet1!A2");
  await user.says(/^Loads: Sheet1!A1:L3\.$/);
  await user.writeSchedule();
  await eventually(async () => expect((await bench.values("Sheet1!N1:N3")).flat()).toEqual(["status", "FAIL", "OK"]));
  expect(await user.shown()).not.toMatch(/are outside/);
});

test.each([
  ["report", () => user.giveReportLoads("Sheet1!D7"), () => user.writeReport()],
  ["column", () => user.checkColumn({ lex: 3, loads: "Sheet1!D7" }), user.writeColumn],
])("a %s sheet notices what is typed near its loads, and a new section", async (_, pick, write) => {
  await bench.set("Sheet1!A1", [["=RC.RECTSECTION(B1, 500, 50, 3, 3, 20, 30, 500)", 300]]);
  await bench.set("Sheet1!D6", table("N|Mx", "900|40"));
  await bench.select("Sheet1!A1");
  await user.says(/^300 × 500/);
  await pick();
  const sheet = await write();
  await passes(sheet);
  await tryAdditions(
    [sheet],
    [
      ["F6", [["My"], [400]]],
      ["G6", [["My"], [400]]],
      ["D5", [["tf", "tf.m"]]],
      ["D3", [["Service loads"]]],
    ],
  );
  await bench.set("Sheet1!B1", [[400]]);
  await isOutOfDate(sheet);
  await bench.select(`'${sheet}'!A${sheet === "Report" ? 70 : 1}`);
  await bench.screenshot(`stale-${sheet}`, "page");
});

test("a member's report notices that the schedule is written with other options", async () => {
  await bench.set("Sheet1!A1", scheduleOf(300));
  await user.checkSchedule("Sheet1!A2");
  await user.writeSchedule();
  await user.choose("C1");
  const report = await user.writeReport();
  await passes(report);
  await user.giveOptions("alphacc=0.85");
  await user.says(/wrote for a member has your earlier choices/);
  await user.writeSchedule();
  await isOutOfDate(report);
  await user.writeReport({ agrees: true });
  await passes(report);
  expect(await user.textOn(report)).toContain("options: alphacc=0.85");
});

test("the report of one schedule's C1 is replaced by that of another only if the user agrees", async () => {
  await bench.set("Sheet1!A1", scheduleOf(300));
  await bench.addSheet("Roof");
  await bench.set("Roof!A1", scheduleOf(450));
  await user.checkSchedule("Sheet1!A2");
  await user.choose("C1");
  await user.writeReport();
  await bench.insertRows("Sheet1!1:9");
  await bench.reloadPane();
  await user.checkSchedule("Sheet1!A11");
  await user.choose("C1");
  expect(await user.writeReport()).toBe("Report C1");

  await user.checkSchedule("Roof!A2");
  await user.says(/Loads: Roof!/);
  await user.choose("C1");
  expect(await user.questionOnReport()).toMatch(/Report C1 may be that of another member/);
  await bench.screenshot("stale-other-member", "page");
  await user.answerOverwrite(false);
  expect(await user.textOn("Report C1")).toMatch(/b = 300/);
  await user.questionOnReport();
  await user.answerOverwrite(true);
  await user.says(/^Written to/);
  expect(await user.textOn("Report C1")).toMatch(/b = 450/);
});

test("options stay with their table through a doubt, and go to another only if the user asks", async () => {
  await bench.set("Sheet1!A3", scheduleOf(300));
  await bench.set("Sheet1!P3", scheduleOf(450));
  await user.checkSchedule("Sheet1!A4");
  await user.giveOptions("alphacc=0.85");
  await bench.set("Sheet1!A1", [["See the next sheet for service loads"]]);
  await user.says("NOT CHECKED");
  expect(await user.shown()).not.toMatch(/\bOK\b/);
  await user.press("Leave them out");
  await user.says(/2 OK/);
  await bench.insertRows("Sheet1!1:1");
  await user.says(/Loads: Sheet1!A4:K6, without A2:K2/);
  expect(await user.options()).toBe("alphacc=0.85");

  await user.checkSchedule("Sheet1!P5");
  await user.says(/for the earlier table are not used/);
  expect(await user.options()).toBe("");
  await bench.screenshot("stale-other-table", "page");
  await user.press("Use them here");
  expect(await user.options()).toBe("alphacc=0.85");
});
