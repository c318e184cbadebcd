const { localAddress, placeAt } = require("../../../taskpane/excel/places");
const { tableAround, tableAt } = require("../../../taskpane/excel/tables");

/** A sheet that holds these rows from A1, and nothing else. */
function sheetOf(rows) {
  const values = Array.from({ length: 80 }, (_, row) =>
    Array.from({ length: 9 }, (_, column) => rows[row]?.[column] ?? ""),
  );
  return { place: { sheet: "S", row: 0, column: 0, rows: 80, columns: 9 }, values };
}
const shown = (area) => localAddress(area).replaceAll("$", "");
const around = (rows, region) => shown(tableAround(sheetOf(rows), placeAt(region)));
function watched(rows, chosen, grow = true) {
  const { place, surroundings } = tableAt(sheetOf(rows), placeAt(chosen), grow);
  return [shown(place), ...surroundings.leftOut.map(shown)];
}

const TITLES = ["Mark", "N", "Mx", "My"];
const load = (mark) => [mark, 900, 40, 10];
const gap = (rows) => Array(rows).fill([]);

describe("one cell stands for the whole table", () => {
  const floors = [TITLES, load("C1"), load("C2"), [], load("C3"), [], [], ["Level 2"], load("C4"), [], ["C5", 700, 20]];
  test.each(["A1:D3", "A5:D5", "A8:D9", "A11:C11"])("past empty rows and headings, from %s", (region) => {
    expect(around(floors, region)).toBe("A1:D11");
  });

  test.each([
    ["an empty row under the titles", [TITLES, [], load("C1"), load("C2")], ["A1:D1", "A3:D4"], "A1:D4"],
    ["titles that repeat", [TITLES, load("C1"), [], TITLES, load("C2")], ["A1:D2", "A4:D5"], "A1:D5"],
    ["no titles", [[1, 2], [3, 4], [], [5, 6]], ["A1:B2", "A4:B4"], "A1:B4"],
    [
      "no plain number",
      [["Mark", "Size", "Bars"], ["C1", "300x500", "8H20"], [], ["C2", "Ø500", "6H25"]],
      ["A1:C2", "A4:C4"],
      "A1:C4",
    ],
    ["names alone", [["id", "start", "end"], ["B1", "A", "B"], [], ["B2", "B", "C"]], ["A1:C2", "A4:C4"], "A1:C4"],
    ["errors", [TITLES, load("C1"), [], ["C2", { code: "#N/A" }, { code: "#N/A" }, 0]], ["A1:D2", "A4:D4"], "A1:D4"],
  ])("with %s", (_, rows, regions, whole) => {
    expect(regions.map((region) => around(rows, region))).toEqual([whole, whole]);
  });

  test.each([
    [
      "other titles",
      [["id", "x", "y"], [1, 0, 0], [], ["Members"], ["id", "start", "end"], [1, 1, 2]],
      "A1:C2",
      "A4:C6",
    ],
    ["a hole under an outline", [["x", "y"], [0, 0], [], ["x", "y"], [5, 5]], "A1:B2", "A4:B5"],
    ["bars under an outline", [[0, 0], [9, 0], [], [5, 5, 20]], "A1:B2", "A4:C4"],
    ["a hole under bars", [[5, 5, 20], [], [1, 1], [2, 1]], "A1:C1", "A3:B4"],
    ["a title and a remark", [["Tower A"], [], TITLES, load("C1"), [], ["Checked on Monday"]], "A3:D4", "A3:D4"],
  ])("but not another table: %s", (_, rows, upper, lower) => {
    expect([around(rows, upper), around(rows, lower)]).toEqual([upper, lower]);
  });
});

describe("what is typed near a table counts, or is named", () => {
  const table = [TITLES, load("C1"), load("C2")];
  test.each([
    ["nothing", [], ["A1:D3"]],
    ["a row under it", [load("C3")], ["A1:D4"]],
    ["an axial load alone", [["Wind", 9000]], ["A1:D4"]],
    ["a row with units in its cells", [["C3", "90 tf", "4 tfm"]], ["A1:D4"]],
    ["a row after empty ones", [...gap(3), load("C3")], ["A1:D7"]],
    ["a row far below", [...gap(20), load("C3")], ["A1:D3", "A24:D24"]],
    ["one number after an empty row", [[], ["h", 500]], ["A1:D3", "A5:D5"]],
    ["a remark", [["Loads are factored"]], ["A1:D3"]],
    ["another table", [[], ["x", "y"], [1, 2]], ["A1:D3"]],
  ])("%s", (_, typed, expected) => {
    expect(watched([...table, ...typed], "A1:D3")).toEqual(expected);
  });

  test("rows that the user left out stay out", () => {
    expect(watched([...table, load("C3"), load("C4")], "A3:D4", false)).toEqual(["A3:D4", "A2:D2", "A5:D5"]);
  });

  test.each([
    ["My", ["A1:C2", "E1:E2"]],
    ["My top (kNm)", ["A1:C2", "E1:E2"]],
    ["lex", ["A1:C2", "E1:E2"]],
    ["N", ["A1:C2"]],
    ["utilisation", ["A1:C2"]],
  ])("a column headed %s beyond an empty one", (title, expected) => {
    const rows = [
      ["Mark", "N", "Mx", "", title],
      ["C1", 900, 40, "", 8],
    ];
    expect(watched(rows, "A1:C2")).toEqual(expected);
  });

  test("a load beyond an empty column on the left", () => {
    expect(
      watched(
        [
          ["N", "", "Mx", "My"],
          [900, "", 40, 10],
        ],
        "C1:D2",
      ),
    ).toEqual(["C1:D2", "A1:A2"]);
  });

  test.each([
    ["All loads in tf and tf.m", true],
    ["Design loads (kip, kip-ft)", true],
    ["Loads are unfactored", true],
    ["Tension is positive", true],
    ["Factored loads in kN and kN.m", false],
    ["Tower A, checked by Dan", false],
  ])("the caption or footnote %s, beyond an empty row", (words, isNamed) => {
    expect(watched([[words], [], ...table], "A3:D5")).toEqual(isNamed ? ["A3:D5", "A1:D1"] : ["A3:D5"]);
    expect(watched([...table, [], [words]], "A1:D3")).toEqual(isNamed ? ["A1:D3", "A5:D5"] : ["A1:D3"]);
  });

  test.each([true, false])("a row of units over the titles, until it is taken in", (grow) => {
    const rows = [["", "tf", "tf.m", "tf.m"], ...table];
    expect(watched(rows, "A2:D4", grow)).toEqual(["A2:D4", "A1:D1"]);
    expect(watched(rows, "A1:D4", grow)).toEqual(["A1:D4"]);
  });

  test("but not the caption of the next table", () => {
    const next = [["Service loads"], ["Case", "N", "Mx"], ["G", 500, 20]];
    expect(watched([...table, [], ...next], "A1:D3")).toEqual(["A1:D3"]);
  });

  test.each([
    ["a load that it lacks", "lex", ["lex"]],
    ["anything else", "Cost", []],
  ])("a column beside it puts its loads in doubt only if it is %s", (_, title, doubts) => {
    const rows = [[...TITLES, title], [...load("C1"), 9]]; // prettier-ignore
    expect(tableAt(sheetOf(rows), placeAt("A1:D2"), true).surroundings.doubts).toEqual(doubts);
  });

  test("a column of numbers beside it", () => {
    expect(watched(table, "A1:C3")).toEqual(["A1:C3", "D1:D3"]);
  });
});
