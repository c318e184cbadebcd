const { EXPORT_HEADER, exported, SECTIONS, table, UTILISATION } = require("../taskpane/views/schedule/tables");
const { eventually, useWorkbench } = require("./harness");

const bench = useWorkbench();

const asTyped = (rows) => rows.map((row) => row.map((cell) => (cell === "=1+1" ? `'${cell}` : cell)));
const times = (factor) => expect.closeTo(factor * UTILISATION, 4);
const button = (name) => bench.pane.getByRole("button", { name });
const field = (label) => bench.pane.getByRole("combobox", { name: label, exact: true });
const rowsOf = (name) => bench.pane.getByRole("list", { name }).getByRole("button");
const says = (text) => bench.pane.getByText(text).waitFor();
const verdicts = async (address) => (await bench.values(address)).map((row) => row.slice(0, 2));

async function use(label, address) {
  await bench.select(address);
  await button(`Use selection for ${label}`).press("Enter");
  await button(`Clear ${label}`).waitFor();
}

async function write(cell) {
  await button(new RegExp(`^Write to .*${cell}$`)).press("Enter");
  await says(/^Written to/);
  await button("Dismiss").click();
}

beforeEach(async () => {
  await bench.reset();
  await bench.show("Schedule");
});

test("a plain schedule gets one formula, whose colours follow the loads", async () => {
  await bench.screenshot("schedule-empty");
  await bench.set(
    "A1",
    table(
      "mark|b|h|edge|nx|ny|bar|concrete|steel|N|Mx|My",
      "C1|300|500|50|3|3|20|C30/37|B500B|1000|150|80",
      "|||||||||2000|300|160",
      "C2|300|500|50|3|3|20|C30/37|B500B|heavy|1|1",
    ),
  );
  await use("Loads", "B2");
  await says("1 OK, 1 FAIL, 1 ERROR");
  await bench.screenshot("schedule-plain");
  await write("N1");

  expect((await bench.formulas("Sheet1!")).flat().filter(Boolean)).toEqual([
    expect.stringContaining("RC.SCHEDULE($A$1:$L$4),"),
  ]);
  expect(await verdicts("N1#")).toEqual([
    ["utilisation", "status"],
    [times(1), "OK"],
    [times(2), "FAIL"],
    ["", "ERROR"],
  ]);
  expect(await bench.texts("S2:T2")).toEqual([["2513", "1.68%"]]);
  await bench.screenshot("schedule-plain-sheet", "page");
  const fillOf = async (cell) => (await bench.style(cell)).shownFill;
  const fills = await Promise.all(["O2", "O3", "O4"].map(fillOf));
  expect(new Set(fills.filter(Boolean)).size).toBe(3);

  await bench.set("J4", [[9000]]);
  await says("1 OK, 2 FAIL, 0 ERROR");
  await eventually(async () => expect(await fillOf("O4")).toBe(fills[1]));
});

test("an export is joined to its sections, and its marks stay text", async () => {
  const loads = [exported("C1", 1), exported("<b>", 2), exported("C9", 1), exported("=1+1", 0.5)];
  await bench.set("A1", asTyped([...EXPORT_HEADER, ...loads]));
  await bench.addSheet("My sections");
  await bench.set("'My sections'!A1", asTyped(SECTIONS));
  await use("Loads", "Sheet1!B4");
  await says(/No column gives the section/);
  await bench.screenshot("schedule-no-sections");
  await use("Sections", "'My sections'!A2");
  await says("2 OK, 1 FAIL, 1 ERROR");
  await says('N is "P", in kN. Positive is tension.');
  await bench.screenshot("schedule-export");
  await write("J1");
  await eventually(async () => expect(await bench.selection()).toBe("Sheet1!J1"));

  expect((await bench.formulas("Sheet1!")).flat().filter(Boolean)).toEqual([
    expect.stringContaining(`RC.SCHEDULE($A$1:$H$7, "", 'My sections'!$A$1:$I$4),`),
  ]);
  expect((await verdicts("Sheet1!J1#")).slice(3)).toEqual([
    [times(1), "OK"],
    [times(2), "FAIL"],
    ["", "ERROR"],
    [times(0.5), "OK"],
  ]);
  expect((await bench.values("Sheet1!B4:B7")).flat()).toEqual(["C1", "<b>", "C9", "=1+1"]);
  expect(await rowsOf("Worst rows").allTextContents()).toEqual([
    expect.stringMatching(/^L1 \/ <b>1\.505 FAIL/),
    expect.stringMatching(/^L1 \/ C10\.75\d OK/),
    expect.stringMatching(/^L1 \/ =1\+10\.37\d OK/),
  ]);
  await rowsOf("Worst rows").last().scrollIntoViewIfNeeded();
  await bench.screenshot("schedule-written", "page");
  expect(await bench.axeInEveryTheme()).toEqual([]);
  expect(await bench.overflow()).toEqual([]);
  for (const theme of ["dark", "contrast", "light"]) {
    await bench.theme(theme);
    await bench.screenshot(`schedule-${theme}`);
  }

  await field("Positive N is").selectOption("compression");
  await says("Check the sign of N");
  await says("The sheet still has your earlier choices");
  await bench.screenshot("schedule-sign");
  await write("J1");
  expect((await bench.formulas("Sheet1!J1"))[0][0]).toContain("axial=compression");
  expect(await bench.host.conditionalFormats()).toHaveLength(5);

  await field("Positive N is").selectOption("tension");
  await says("2 OK, 1 FAIL, 1 ERROR");
  await write("J1");
  await rowsOf("Worst rows").first().press("Enter");
  const check = bench.pane.getByRole("tabpanel", { name: "Check" });
  await check.getByText("1.505").first().waitFor();
  expect(await check.getByLabel(/^N\b/).first().inputValue()).toBe("-2000");
  await check.getByText("N is positive in tension").waitFor();
  expect(await bench.selection()).toBe("Sheet1!A5:H5");
  await bench.screenshot("schedule-row", "page");
});

/** Runs in the pane, so that the work can't end between seeing the bar and pressing the button. */
function cancelOnProgress() {
  const { document, MutationObserver } = globalThis;
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const bar = document.querySelector("[role=progressbar][aria-valuenow]");
      if (!bar) return;
      observer.disconnect();
      resolve(Number(bar.getAttribute("aria-valuenow")));
      bar.nextElementSibling.click();
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  });
}

test("a long table shows its progress, and can be cancelled", async () => {
  const rows = Array.from({ length: 5000 }, (_, row) => [500 + row / 10, 1000, 150]);
  await bench.set("A1", [["h", "N", "Mx"], ...rows]);
  await use("Loads", "A1");
  await says("0 OK, 0 FAIL, 5,000 ERROR");
  const cancelled = bench.pane.evaluate(cancelOnProgress);
  await bench.pane.getByLabel("More options").fill("b=300; edge=50; nx=3; ny=3; bar=20; concrete=30; steel=500");
  const progress = await cancelled;
  expect(progress).toBeGreaterThan(0);
  expect(progress).toBeLessThan(1);

  await button("Check the rows").waitFor();
  expect(await button(/^Write to/).getAttribute("aria-disabled")).toBe("true");
  expect(await rowsOf("Worst rows").count()).toBe(0);
  await button("Check the rows").focus();
  await bench.screenshot("schedule-cancelled");
  await button("Check the rows").click();
  await says("5,000 OK, 0 FAIL, 0 ERROR");
  expect(await rowsOf("Worst rows").count()).toBe(10);
});

test("a schedule with lengths checks members, opens one in Column, and takes off its steel", async () => {
  await bench.page.setViewportSize({ width: 1360, height: 2100 });
  await bench.set(
    "A1",
    table(
      "mark|b|h|edge|nx|ny|bar|concrete|steel|Length|le (mm)|N|Mx top|Mx bottom",
      "C1|300|500|50|3|3|20|C30/37|B500B|4|3400|1000|150|-80",
      "|||||||||||1400|60|20",
      "C2|300|300|50|2|2|16|C30/37|B500B|7|7000|1200|40|30",
    ),
  );
  await use("Loads", "B2");
  await says("2 OK, 1 FAIL, 0 ERROR");
  await says("Equal signs at the two ends mean single curvature");
  await says("By bar size, mass (kg)");
  await bench.screenshot("schedule-members");
  expect(await bench.overflow()).toEqual([]);
  await write("P1");
  const [header, , , last] = await bench.values("P1#");
  expect([header[11], last[1], last[11]]).toEqual(["λy", "FAIL", expect.closeTo((7000 * Math.sqrt(12)) / 300, 6)]);

  await rowsOf("Worst rows").first().click();
  const length = bench.pane.getByLabel(/^lex/).locator("visible=true").first();
  await eventually(async () => expect(await length.inputValue()).toBe("7"));

  await bench.show("Schedule");
  await button("Write the sheet Take-off").click();
  await says(/^Written to/);
  await eventually(async () =>
    expect((await bench.values("'Take-off'!E1#")).map(([mark]) => mark)).toEqual(["mark", "C1", "C2", "Total"]),
  );
  await bench.page.setViewportSize({ width: 1360, height: 800 });
  await bench.screenshot("schedule-takeoff", "page");
});
