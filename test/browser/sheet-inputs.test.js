// A sheet notices each cell that it was written from, and is never replaced unasked by one of other inputs.
const { table } = require("../taskpane/views/schedule/tables");
const { eventually, useWorkbench } = require("./harness");
const { jobsOf } = require("./jobs");
const { memberJobs } = require("./member-jobs");

const bench = useWorkbench();
const [pane, user] = [jobsOf(bench), memberJobs(bench)];
beforeEach(() => bench.reset());

const rectangle = (b, bar = 20) => `=RC.RECTSECTION(${b}, 500, 50, 3, 3, ${bar}, "C30/37", "B500B")`;
const isCurrent = (sheet) => eventually(async () => expect(await user.textOn(sheet)).not.toMatch(/OUT OF DATE|ERROR/));
const isOutOfDate = (sheet) =>
  eventually(async () => {
    const text = await user.textOn(sheet);
    expect(text).toMatch(/OUT OF DATE/);
    expect(text).not.toMatch(/\bOK\b/);
  });

/** Makes each edit in turn, and puts the earlier value back. */
async function tryEdits(sheets, edits) {
  for (const sheet of sheets) await isCurrent(sheet);
  for (const [cell, value, earlier = ""] of edits) {
    await bench.set(`Sheet1!${cell}`, [[value]]);
    for (const sheet of sheets) await isOutOfDate(sheet);
    await bench.set(`Sheet1!${cell}`, [[earlier]]);
    for (const sheet of sheets) await isCurrent(sheet);
  }
}

test("a member's report and envelope notice its own loads, and any row that may have joined it", async () => {
  const section = "300|500|50|3|3|20|C30/37|B500B";
  await bench.set(
    "Sheet1!B8",
    table(
      "Storey|mark|b|h|edge|nx|ny|bar|concrete|steel|Case|N|Mx",
      `1.5|C1|${section}|ULS1|1000|100`,
      `1.5|C2|${section}|ULS1|900|50`,
      `2|C3|${section}|ULS1|900|60`,
    ),
  );
  await user.checkSchedule("Sheet1!B8");
  const [first] = (await user.listedMembers()).filter((name) => name.includes("C1"));
  await user.press(new RegExp(`^${first.slice(0, 3)}.*C1|^C1`));
  const report = await user.writeReport();
  await pane.open("envelope");
  const sheets = [report, await user.writeEnvelope()];
  await tryEdits(sheets, [
    ["N9", 900, 100],
    ["B11", 1.5, 2],
    ["C11", "C1 ", "C3"],
    ["L11", "ULS2", "ULS1"],
  ]);
  await bench.set("Sheet1!N11", [[70]]);
  await bench.calculated();
  for (const sheet of sheets) await isCurrent(sheet);
});

describe("a section that is read from cells", () => {
  async function build() {
    await bench.set("Sheet1!B8", table("x|y", "0|0", "300|0", "300|500", "0|500"));
    await bench.set("Sheet1!F8", table("x|y|d", "50|50|20", "250|50|20", "50|450|20", "250|450|20"));
    await pane.open("section");
    await pane.choose("From", { index: 1 });
    await pane.pick("Outline", "Sheet1!B8");
    await pane.pick("Bars", "Sheet1!F8");
  }
  async function writeAll() {
    await pane.open("check");
    await pane.enter({ N: 1000, Mx: 50 });
    const sheets = [await user.writeReport()];
    for (const view of ["envelope", "behaviour"]) {
      await pane.open(view);
      sheets.push(await user.writeEnvelope());
    }
    return sheets;
  }

  test("outdates every sheet when its formula misses a row, which the next report names", async () => {
    await build();
    await pane.insertSection("Sheet1!L2");
    await pane.says("In Sheet1!M2");
    await tryEdits(await writeAll(), [
      ["F13", 150],
      ["D8", "arc"],
    ]);
    await bench.set("Sheet1!B13", [[150, 250]]);
    await isOutOfDate("Report");
    await user.writeReport();
    expect(await user.textOn("Report")).toMatch(/WITHOUT Sheet1!B13:C13/);
    await bench.screenshot("inputs-left-out", "page");
  });

  test("outdates the sheet of a frame whose members have it", async () => {
    await build();
    await pane.insertSection("Sheet1!L2");
    await user.startExampleFrame();
    await bench.set("Portal!B4", [["=Sheet1!M2"]]);
    await bench.calculated();
    await tryEdits([await user.writeFrame("Design")], [["F13", 150]]);
  });

  test("outdates every sheet that holds a copy of it, where it has no cell", async () => {
    await build();
    await tryEdits(await writeAll(), [
      ["H9", 12, 20],
      ["B13", 150],
    ]);
  });
});

test("a report is replaced by that of another section only if the user agrees, and is told what differs", async () => {
  await bench.set("Sheet1!A1", [[rectangle(300)]]);
  await pane.selectSection("Sheet1!A1");
  await pane.open("check");
  await pane.enter({ N: 1000, Mx: 100 });
  await user.writeReport({ mark: "C1" });
  await bench.set("Sheet1!A1", [[rectangle(400, 25)]]);
  await pane.says(/400 × 500/);
  expect(await user.questionOnReport()).toMatch(/300 × 500.*As = 2513[^]*400 × 500.*As = 3927/);
  await user.answerOverwrite(false);
  expect(await user.textOn("Report C1")).toMatch(/b = 300/);
  await user.writeReport({ agrees: true });
  expect(await user.textOn("Report C1")).toMatch(/b = 400/);
});

test("a reopened pane asks before a column or a report loses its inputs, and not about the user's own change", async () => {
  async function start() {
    await pane.selectSection("Sheet1!A1");
    await user.checkColumn({ lex: 5, loads: "Sheet1!B8" });
  }
  await bench.set("Sheet1!A1", [[rectangle(300)]]);
  await bench.set("Sheet1!B8", table("N|Mx", "1000|100"));
  await start();
  await user.writeColumn();
  await user.checkColumn({ ley: 9 });
  await user.writeColumn();
  await user.giveReportLoads("Sheet1!B8");
  await user.includeMemberCheck();
  await user.writeReport();

  await bench.reloadPane();
  await start();
  expect(await user.questionOn("Write check, steps and charts")).toMatch(/ley = 9 m[^]*ley = 5 m/);
  await bench.screenshot("inputs-question", "page");
  await user.answerOverwrite(false);
  await user.checkColumn({ ley: 9 });
  await user.writeColumn();
  await user.giveReportLoads("Sheet1!B8");
  await user.says(/Loads: Row 9/);
  expect(await user.questionOnReport()).toMatch(/Member check\s+On the sheet: lex = 5 m; ley = 9 m\s+Now: none/);
});

test("a reopened pane asks before a frame's sheet loses its analysis", async () => {
  await user.startExampleFrame();
  await user.chooseAnalysis("pdelta");
  await user.writeFrame("Design");
  await bench.reloadPane();
  await bench.show("Frame");
  for (const [name, cell] of Object.entries({ Nodes: "A8", Members: "A15", Loads: "A21" })) {
    await pane.pick(name, `Portal!${cell}`);
  }
  await bench.pane.getByLabel("Show", { exact: true }).locator("visible=true").first().selectOption("Design");
  expect(await user.questionOn(/^Write table$/)).toMatch(/P-delta[^]*Linear/i);
});
