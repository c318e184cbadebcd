const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const Papa = require("papaparse");

// hucre is an ES module, which Node's own require loads and jest's doesn't.
jest.mock("hucre/xlsx", () => {
  const nodeRequire = require("node:vm").runInThisContext('process.getBuiltinModule("module")').createRequire;
  return nodeRequire(__filename)("hucre/xlsx");
});

const { writeXlsx } = require("hucre/xlsx");
const { check } = require("../../../cli/check/command");

const options = "b=300; h=500; edge=50; nx=3; ny=3; bar=20; concrete=C30/37; steel=B500B";
const HEADER = ["mark", "N", "Mx", "My"];
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "rc-excel-check-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function runOn(file, settings) {
  const printed = { stdout: "", stderr: "" };
  const spies = Object.keys(printed).map((name) =>
    jest.spyOn(process[name], "write").mockImplementation((text, done) => {
      printed[name] += text;
      process.nextTick(done);
    }),
  );
  const status = await check(file, settings).finally(() => spies.forEach((spy) => spy.mockRestore()));
  return { status, stderr: printed.stderr, lines: Papa.parse(printed.stdout.trim()).data.slice(1) };
}

function run(content, settings) {
  const file = path.join(folder, "schedule");
  fs.writeFileSync(file, content);
  return runOn(file, { options, ...settings });
}

test("every load of the example passes, under its mark", async () => {
  const { status, lines, stderr } = await runOn(path.join(__dirname, "../../../examples/schedule.csv"), {});
  expect([status, stderr]).toEqual([0, ""]);
  expect(lines.map(([mark]) => mark).join(" ")).toBe("C1 C1 C1 C2 C2 C3 C3 C4 C4");
  expect(Number(lines[0][1])).toBeCloseTo(0.752367, 5);
});

test("ditto marks that take in a row are refused, and a row that gets no line is named", async () => {
  expect((await run('mark,N,Mx,note\nA,1,1,"\nB,5000,1,"\n')).stderr).toMatch(/Row 2 .* takes in the next row/);
  expect((await run("mark,N,Mx\nA,1,1\nTotal,1,1\n")).stderr).toMatch(/sum up others are not checked: 3/);
});

test("a failure gives 1", async () => expect((await run("N,Mx\n1000,331\n1000,329\n")).status).toBe(1));

test("an error gives 2, names the file's row and spares the others", async () => {
  const { status, lines, stderr } = await run("sep=;\nBlock A\n\nmark;N;Mx\nA;1.000;5\nB;1000;331\n");
  expect(status).toBe(2);
  expect(lines.map((line) => line[2])).toEqual(["ERROR", "FAIL"]);
  expect(stderr).toMatch(/Row 5, N: "1.000" could mean/);
});

test.each([
  ["", {}, /No header/],
  ["N,Mx\n", {}, /no loads/],
  ["N,Mx\n1,2", { sheet: "A" }, /no sheets/],
  ["N,Mx\n1,2", { options: "cod=NBR" }, /--options: .*"code"/],
  ["PK\x03\x04 and no more", {}, /damaged/],
])("%j with %j is bad input", async (content, settings, message) => {
  expect(await run(content, settings)).toEqual({ status: 2, lines: [], stderr: expect.stringMatching(message) });
});

test("a missing file is bad input", async () => {
  expect(await runOn(path.join(folder, "none.csv"), {})).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no such file/),
  });
});

describe("a workbook", () => {
  const sheet = (name, mark) => ({ name, rows: [HEADER, [mark, 1000, 150, 80]] });

  test("is read from its first schedule, or the sheet named", async () => {
    const book = await writeXlsx({
      sheets: [{ name: "Cover", rows: [["Tower"]] }, sheet("One", "A"), sheet("Two", "B")],
    });
    const first = await run(book);
    expect([first.status, first.lines[0][0]]).toEqual([0, "A"]);
    expect(first.stderr).toMatch(/Only the sheet "One".*"Two"/);
    expect((await run(book, { sheet: "two" })).lines[0][0]).toBe("B");
    expect((await run(book, { sheet: "Three" })).stderr).toMatch(/one of "Cover", "One", "Two"/);
  });

  test("finds a sheet, and its merged loads, by the titles that the options name", async () => {
    const rows = [
      ["Pile", "Thrust", "Major", "Minor"],
      ["A", 1000, 150, 80],
      ["B", null, 150, 80],
    ];
    const merges = [{ startRow: 1, endRow: 2, startCol: 1, endCol: 1 }];
    const named = `${options}; mark=[Pile]; N=[Thrust]; Mx=[Major]; My=[Minor]`;
    const { lines } = await run(await writeXlsx({ sheets: [{ name: "One", rows, merges }] }), { options: named });
    expect(lines.map((line) => Number(line[1]))).toEqual([0, 1].map(() => expect.closeTo(0.752367, 5)));
  });

  test("gives a merged length and a merged grade to each of their rows", async () => {
    const header = ["mark", "concrete", "lex", "ley", "N", "Mx"];
    const whole = [header, ["A", 40, 3, 6, 1000, 50], ["B", 40, 3, 6, 1500, 50]];
    const rows = [header, whole[1], ["B", null, 3, null, 1500, 50]];
    const merges = [1, 3].map((column) => ({ startRow: 1, endRow: 2, startCol: column, endCol: column }));
    const settings = { options: options.replace("concrete=C30/37; ", "") };
    const merged = await run(await writeXlsx({ sheets: [{ name: "One", rows, merges }] }), settings);
    expect(merged.lines.map((line) => line[2])).toEqual(["OK", "OK"]);
    expect(merged).toEqual(await run(Papa.unparse(whole), settings));
  });

  test("reads the name of its sheet as a title", async () => {
    const rows = [HEADER, ["A", 100, 15, 8]];
    const { lines } = await run(await writeXlsx({ sheets: [{ name: "Loads in tonnes", rows }] }));
    expect([lines[0][2], lines[0][5]]).toEqual(["NOT CHECKED", expect.stringMatching(/sheet's name speaks of tonnes/)]);
  });

  test("gives cached values and merged loads, and refuses what is no number", async () => {
    const rows = [
      HEADER,
      ["A", 1000, 0, 80],
      ["B", null, 150, 80],
      ...["C", "D", "E"].map((mark) => [mark, 1000, 0, 80]),
    ];
    const cells = new Map([
      ["1,2", { formula: "100+50", formulaResult: 150 }],
      ["3,2", { formula: "100+50", value: null }],
      ["4,2", { type: "error", value: "#DIV/0!" }],
      ["5,2", { value: 45000, style: { numFmt: "dd/mm/yyyy" } }],
    ]);
    const merges = [{ startRow: 1, endRow: 2, startCol: 1, endCol: 1 }];
    const { lines } = await run(await writeXlsx({ sheets: [{ name: "One", rows, cells, merges }] }));
    for (const row of [0, 1]) expect(Number(lines[row][1])).toBeCloseTo(0.752367, 5);
    expect(lines.slice(2).map((line) => line[5])).toEqual(
      [/^Row 4, Mx: .*without its value/, /#DIV\/0!/, /a date/].map((note) => expect.stringMatching(note)),
    );
  });
});

test("a number in place of a case may have been pushed there by a comma", async () => {
  const { stderr } = await run("mark,N,Mx,My,case\nA,1000,150,80,ULS1\nA,5,100,20,20\n");
  expect(stderr).toMatch(/Row 3 has a number as its case/);
});

test("the example of whole columns is checked with its slenderness", async () => {
  const { status, lines, stderr } = await runOn(path.join(__dirname, "../../../examples/columns.csv"), {});
  expect([status, stderr]).toEqual([0, ""]);
  expect(lines.map((line) => Number(line[11]))).toEqual(
    [5100 / 500, 5100 / 500, 3800 / 400, 3800 / 400].map((ratio) => expect.closeTo(ratio * Math.sqrt(12), 8)),
  );
});

test("a length that is not read is reported", async () => {
  const { stderr, lines } = await run("N,Mx,Length\n1000,100,6\n");
  expect([stderr, lines[0][8]]).toEqual([expect.stringMatching(/"Length" is not read/), "section only"]);
});

describe("a table of sections", () => {
  const SECTIONS = [
    ["mark", "h", "lex"],
    ["A", 500, 3],
    ["B", 500, 11],
  ];
  const LOADS = [
    ["mark", "N", "Mx"],
    ["A", 1500, 100],
    ["B", 1500, 100],
  ];
  const settings = { options: options.replace("h=500; ", "") };
  const verdicts = ({ status, lines }) => [status, ...lines.map((line) => line[2])];

  test("may be a file", async () => {
    const sections = path.join(folder, "sections.csv");
    fs.writeFileSync(sections, Papa.unparse(SECTIONS, { delimiter: ";" }));
    expect(verdicts(await run(Papa.unparse(LOADS), { ...settings, sections }))).toEqual([1, "OK", "FAIL"]);
    const { status, stderr } = await run(Papa.unparse(LOADS), { ...settings, sections: `${sections}x` });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/sections\.csvx: There is no such file/)]);
  });

  test("may be another sheet", async () => {
    const workbook = await writeXlsx({
      sheets: [
        { name: "Loads", rows: LOADS },
        { name: "Sections", rows: SECTIONS },
      ],
    });
    expect(verdicts(await run(workbook, { ...settings, sheet: "Loads", sectionsSheet: "Sections" }))).toEqual([
      1,
      "OK",
      "FAIL",
    ]);
  });
});
