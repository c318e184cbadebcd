// The pane checks a table with the choices that were made for it, and a sheet watches the cells that it can't follow.
const { table } = require("../taskpane/views/schedule/tables");
const { eventually, useWorkbench } = require("./harness");
const { jobsOf } = require("./jobs");
const { memberJobs } = require("./member-jobs");

const bench = useWorkbench();
const [user, pane] = [memberJobs(bench), jobsOf(bench)];
beforeAll(() => bench.page.setViewportSize({ width: 1360, height: 1100 }));
beforeEach(() => bench.reset());

// The section carries this load, and a column of it that is 12 m long does not.
const SCHEDULE = table(
  "mark|b|h|edge|nx|ny|bar|concrete|steel|N|Mx|My",
  "C1|300|500|50|3|3|20|C30/37|B500B|1500|100|20",
);
const SECTION = '=RC.RECTSECTION(300, 500, 50, 3, 3, 20, "C30/37", "B500B")';
const [PASSES, FAILS] = [/1 OK, 0 FAIL/, /0 OK, 1 FAIL/];

async function writeSlender() {
  await bench.set("Sheet1!A3", SCHEDULE);
  await user.checkSchedule("Sheet1!A3");
  await user.giveOptions("lex=12");
  await user.says(FAILS);
  await user.writeSchedule();
}

async function givesNoResult() {
  await user.says(/checks this table with other options/);
  expect(await user.shown()).not.toMatch(/\bOK\b/);
}

test("each table keeps its unwritten choices, though it moves while another is picked", async () => {
  await bench.addSheet("Roof");
  for (const sheet of ["Sheet1", "Roof"]) await bench.set(`${sheet}!A3`, SCHEDULE);
  await user.checkSchedule("Sheet1!A3");
  await user.giveOptions("lex=12");
  await user.checkSchedule("Roof!A3");
  await user.says(PASSES);
  await user.giveOptions("lex=2");
  await bench.insertRows("Sheet1!1:5");
  await user.checkSchedule("Sheet1!A8");
  await user.says(FAILS);
  expect(await user.options()).toBe("lex=12");
  await user.checkSchedule("Roof!A3");
  await user.says(PASSES);
  expect(await user.options()).toBe("lex=2");
});

test("a reopened pane has the choices that it wrote, for the schedule and for a member's sheet", async () => {
  await writeSlender();
  await bench.insertRows("Sheet1!1:5");
  await bench.reloadPane();
  await user.checkSchedule("Sheet1!A8");
  await user.says(FAILS);
  expect(await user.options()).toBe("lex=12");
  await user.choose("C1");
  expect(await user.textOn(await user.writeReport())).toMatch(/lex=12[^]*FAIL/);
  await user.giveOptions("lex=2");
  await user.says(/sheet still has your earlier choices/);
  await user.writeSchedule();
});

test("a formula that is edited by hand stops the results until the pane has its options", async () => {
  await writeSlender();
  await user.giveOptions("lex=2");
  await user.writeSchedule();
  await user.choose("C1");
  const [[formula]] = await bench.formulas("Sheet1!N3");
  await bench.set("Sheet1!N3", [[formula.replace("lex=2", "lex=11")]]);
  await user.says(/C1 has not been read again/);
  await bench.show("Schedule");
  await givesNoResult();
  await bench.screenshot("choices-edited", "page");
  await user.giveOptions("lex=11");
  await user.says(FAILS);
});

test("a typed formula that takes its options from a cell stops the results until the user overrules it", async () => {
  await bench.set("Sheet1!A3", SCHEDULE);
  await bench.set("Sheet1!Z20", [["lex=12"]]);
  await bench.set("Sheet1!N3", [["=RC.SCHEDULE(A3:L4, Z20)"]]);
  await user.checkSchedule("Sheet1!A3");
  await givesNoResult();
  await user.press("Use the choices below");
  await user.says(PASSES);
});

test("sheets of a range of loads follow its forces, and any other cell outdates them", async () => {
  const loads = table("Case|N (kN)|Mx|My|Load factor", "ULS1|1000|100|20|1", "ULS2|800|90|30|1");
  await bench.set("Sheet1!K1", [[SECTION]]);
  await bench.set("Sheet1!A3", loads);
  await pane.selectSection("Sheet1!K1");
  await user.giveReportLoads("Sheet1!A3");
  const sheets = [await user.writeReport({ mark: "C1" })];
  await pane.open("envelope");
  await pane.pick("Loads", "Sheet1!A3");
  sheets.push(await user.writeEnvelope());
  await user.checkColumn({ lex: 2, loads: "Sheet1!A3" });
  sheets.push(await user.writeColumn());
  const allSay = (said, unsaid) =>
    eventually(async () => {
      for (const text of await Promise.all(sheets.map(user.textOn))) {
        expect(text).toMatch(said);
        expect(text).not.toMatch(unsaid);
      }
    });
  for (const [cell, value] of Object.entries({ A5: "SLS", E4: 1.5, B3: "N (MN)", E5: "" })) {
    await bench.set(`Sheet1!${cell}`, [[value]]);
    await allSay(/OUT OF DATE/, /\bOK\b/);
    await bench.set("Sheet1!A3", loads);
    await bench.set("Sheet1!B5", [[850]]);
    await allSay(/\bOK\b/, /OUT OF DATE/);
  }
});

test("Check calls another load on a member a trial, and reads a load with its unit", async () => {
  await bench.set("Sheet1!A3", SCHEDULE);
  await user.checkSchedule("Sheet1!A3");
  await user.choose("C1");
  await user.says(/OK: utilisation/);
  expect(await user.shown()).not.toMatch(/trial/);
  await pane.enter({ N: "4 MN" });
  await user.says(/not the worst load that the schedule gives C1/);
  expect(await user.shown()).toMatch(/FAIL[^]*N = 4,?000 kN/);
  await bench.screenshot("choices-trial", "page");
});
