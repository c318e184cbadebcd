const { columnSources } = require("../../../taskpane/blocks/sources");
const { placeAt } = require("../../../taskpane/excel/places");

const columnOf = (cells) => ({ place: placeAt(`Loads!C5:C${4 + cells.length}`), values: cells.map((cell) => [cell]) });

test("a column's names keep their spaces, and its numbers have no decimal mark", () => {
  expect(columnSources(columnOf(["Storey", "L1 ", "", -3.5, { code: "#N/A" }]), 0)).toEqual([
    { address: "Loads!$C$5:$C$9", joined: "Storey|L1 ||-3500|" },
  ]);
});

test("a long column goes in runs that each fit a cell, and that leave no gap for a new row", () => {
  const marks = Array.from({ length: 20_000 }, (_, row) => `C${row}`);
  const runs = columnSources(columnOf(marks), 0);
  expect(runs.length).toBeGreaterThan(1);
  expect(Math.max(...runs.map(({ joined }) => joined.length))).toBeLessThan(32_767);
  let next = 4;
  for (const { address, joined } of runs) {
    const { row, rows } = placeAt(address);
    expect(row).toBe(next);
    expect(joined).toBe(marks.slice(row - 4, row - 4 + rows).join("|"));
    next = row + rows - 1;
  }
  expect(next).toBe(4 + marks.length - 1);
});
