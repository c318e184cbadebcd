const { changedInputs, changedRows, remember } = require("../../../taskpane/excel/memory");
const saved = require("../../compatibility/frozen/memory-version-1.json");

const withEntry = (row, column, entry) => saved.entries.with(row, saved.entries[row].with(column, entry));

test.each([
  '=RC.NMCURVE(Träger!$C$12, 0.0000001, "a b")',
  "=rc.nmcurve('It''s (2)'!$A$1:$A$2,1E-07,\"a b\")",
  '=RC.NMCURVE(Sheet1!#REF!, 1E-7, "a b")',
])("Excel's own rewriting is no change: %s", (formula) => {
  expect(changedRows(withEntry(3, 0, formula), saved.setting)).toEqual([]);
});

test("nor is an inserted row or column", () => {
  const spread = saved.entries.flatMap((row) => [
    ["", "", "", ""],
    ["", ...row],
  ]);
  expect(changedRows(spread, saved.setting)).toEqual([]);
});

test.each([
  [0, 0, "mark"],
  [0, 1, 0],
  [1, 1, '=""'],
  [2, 1, -1250.001],
  [2, 1, "-1250"],
  [3, 0, '=RC.NMCURVE(A1, 30, "a b")'],
  [3, 0, '=RC.NMCURVE(A1, 1E-7, "a  b")'],
  [3, 0, '=2*RC.NMCURVE(A1, 1E-7, "a b")'],
])("an edit in row %d, column %d is found: %j", (row, column, entry) => {
  expect(changedRows(withEntry(row, column, entry), saved.setting)).toEqual([row]);
});

test("a copy of one of its rows is the user's", () => {
  expect(changedRows([...saved.entries, saved.entries[0]], saved.setting)).toEqual([4]);
});

test.each([undefined, "{", "null", saved.setting.replace('"version":1', '"version":2')])(
  "%j vouches for no cell",
  (setting) => {
    expect(changedRows(saved.entries, setting)).toEqual([0, 2, 3]);
  },
);

test("a long block is remembered in little room, and one edit in it is still found", () => {
  const entries = Array.from({ length: 20_000 }, (_, row) => [row, row / 7]);
  const setting = remember(entries);
  expect(setting.length).toBeLessThan(2500);
  expect(changedRows(entries, setting)).toEqual([]);
  expect(changedRows(entries.with(12_345, [12_345, 0]), setting)).toContain(12_345);
});

describe("the inputs of an earlier block", () => {
  const earlier = { section: { text: "one", words: "300 × 500" }, inputs: { Lengths: "9 m", Loads: "none" } };
  const stored = remember([], undefined, earlier);
  const shorter = { ...earlier, inputs: { Lengths: "5 m", Loads: "none" } };

  test("are at stake where they differ, unless the user has seen them", () => {
    expect(changedInputs(stored, earlier)).toEqual([]);
    expect(changedInputs(stored, shorter)).toEqual([{ name: "Lengths", from: "9 m", to: "5 m" }]);
    expect(changedInputs(stored, shorter, { Lengths: "7 m" })).toHaveLength(1);
    expect(changedInputs(stored, shorter, earlier.inputs)).toEqual([]);
  });

  test("include a section that differs in what its words leave out", () => {
    const other = { ...earlier, section: { ...earlier.section, text: "another" } };
    expect(changedInputs(stored, other, earlier.inputs).map(({ name }) => name)).toEqual(["Section"]);
  });

  test("are all at stake if it recorded none", () => {
    expect(changedInputs(remember([]), earlier).map(({ name }) => name)).toEqual(["Section", "Lengths", "Loads"]);
  });
});
