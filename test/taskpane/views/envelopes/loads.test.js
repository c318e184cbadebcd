const { RC } = require("../../../../functions/library");
const { modelOf } = require("../../../../functions/notation/cache");
const { readLoads } = require("../../../../taskpane/views/envelopes/loads");
const { cellsOf } = require("../blocks");

const MODEL = modelOf(RC.RECTSECTION(300, 500, 50, 3, 3, 20, 30, 500));
const read = (values) => readLoads(cellsOf(values), MODEL).map(({ name, N, Mx, My }) => [name, N, Mx, My]);

test("without a header, the columns are N, Mx and My, and a load is named for its row", () => {
  expect(
    read([
      [1000, 150],
      ["", ""],
      ["1 250", "−12,5"],
    ]),
  ).toEqual([
    ["Row 3", 1000, 150, 0],
    ["Row 5", 1250, -12.5, 0],
  ]);
  const [{ origins }] = readLoads(cellsOf([[1000, "12,5", 3]]), MODEL);
  expect(origins).toMatchObject({ N: { place: { row: 2, column: 1 } }, My: { place: { row: 2, column: 3 } } });
  expect(origins.Mx).toBeUndefined();
});

test("a table as people type it gives the same loads as a clean one", () => {
  const header = ["Column", "Case", "My", "NEd", "Mx", "Remark"];
  const units = ["", "", "kNm", "MN", "kNm", ""];
  const table = [
    ["Level 2", "", "", "", "", ""],
    header,
    units,
    ["C1", "Wind", 80, 1.5, 150, "new"],
    header,
    units,
    ["", "=1+1", "-", 2, 60, ""],
  ];
  expect(read(table)).toEqual([
    ["C1 / Wind", 1500, 150, 80],
    ["=1+1", 2000, 60, 0],
  ]);
});

test.each([
  [[[1, 2, 3, 4]], /two or three columns/],
  [[[1000, "big"]], /row 1, Mx/],
  [
    [
      ["N", "Mx"],
      ["", ""],
    ],
    /no loads/,
  ],
  [
    [
      ["N", "Mx", "Mz"],
      [1, 2, 3],
    ],
    /may be the torsion\. Rename the columns, or use Schedule\.$/,
  ],
  [
    [
      ["Mx", "My"],
      [1, 2],
    ],
    /axial force\. Call it N or NEd\.$/,
  ],
  [
    [
      ["Column", "P", "M2", "M3"],
      ["C1", -900, 2, 3],
    ],
    /"M2" is not read/,
  ],
  [Array(5001).fill([1, 2]), /limit is 5,000/],
])("bad table %# is refused with its remedy", (table, message) => {
  expect(() => read(table)).toThrow(message);
});

describe("a table is judged as a schedule judges it", () => {
  const cases = (...names) => [["Case", "N", "Mx"], ...names.map((name) => [name, 900, 40])];
  const statusesInSchedule = (rows) =>
    RC.SCHEDULE(rows, "b=300; h=500; edge=50; nx=3; ny=3; bar=20; concrete=30; steel=500")
      .slice(1)
      .map((row) => row[1]);

  test.each([[["Dead", "Live"]], [["SLS 1"]], [["Dead"]]])("%j alone are refused", (names) => {
    expect(statusesInSchedule(cases(...names))).not.toContain("OK");
    expect(() => read(cases(...names))).toThrow(/no ultimate combination/);
  });

  test("load cases beside a combination are read", () => {
    expect(statusesInSchedule(cases("Dead", "ULS 1"))).toEqual(["OK", "OK"]);
    expect(read(cases("Dead", "ULS 1"))).toHaveLength(2);
  });

  test("another member's combination does not stand for a member's own", () => {
    const rows = [["Mark", "Case", "N", "Mx"], ["C1", "ULS", 900, 40], ["C2", "Dead", 500, 20]]; // prettier-ignore
    expect(() => read(rows)).toThrow(/"Dead", but no ultimate/);
  });

  test.each(["lex", "ley", "le (mm)"])("a section is not checked alone beside a column %s", (title) => {
    const rows = [["N", "Mx", title], [900, 40, title.includes("mm") ? 9000 : 9]]; // prettier-ignore
    expect(() => read(rows)).toThrow(/slender column/);
  });
});
