const { RC } = require("../../../functions/library");

const SECTION = RC.RECTSECTION(300, 500, 50, 3, 3, 20, 30, 500);
/** Under 1000 kN, 150 kNm and 80 kNm, by an independent program. */
const UTILISATION = expect.closeTo(0.752367, 5);

test("an argument may carry its unit, and be negative in brackets", () => {
  expect(RC.UTIL(SECTION, "1 MN", "(15000 kN.cm)", "(80 kNm)")).toEqual(UTILISATION);
  expect(RC.UTIL(RC.RECTSECTION("30 cm", "0,5 m", "50mm", 3, 3, 20, 30, 500), 1000, 150, 80)).toEqual(UTILISATION);
  expect(RC.COLUMN(SECTION, "6000 mm", "", 1000, 90, 40)).toEqual(RC.COLUMN(SECTION, 6, "", 1000, 90, 40));
  expect(RC.BARSIZE(SECTION, [["1 MN"], ["3 MN"]], "150 kNm")).toBe(RC.BARSIZE(SECTION, [[1000], [3000]], 150));
});

test("each row is converted to the units of its own section", () => {
  const inches = RC.RECTSECTION("300 mm", "500 mm", "50 mm", 3, 3, "20mm", "C30/37", "B500B", "units=US");
  expect(
    RC.UTIL([[SECTION], [inches]], [["1000 kN"], ["1000 kN"]], [["150 kNm"], ["150 kNm"]], [["80 kNm"], ["80 kNm"]]),
  ).toEqual([[UTILISATION], [UTILISATION]]);
});

test("one value with its unit serves sections in different units", () => {
  const inches = RC.RECTSECTION("300 mm", "500 mm", "50 mm", 3, 3, "20mm", "C30/37", "B500B", "units=US");
  expect(RC.UTIL([[SECTION], [inches]], "1000 kN", "150 kNm", "80 kNm")).toEqual([[UTILISATION], [UTILISATION]]);
});

test("a wrong unit, and a bare number among tonnes, are refused", () => {
  expect(() => RC.UTIL(SECTION, "150 kNm", 0)).toThrow(/^N: "kNm" is not a known unit of force/);
  expect(RC.CHECK(SECTION, [["100 tf"], [110]], 0)[1][4]).toMatch(/110 has no unit, but other cells are in tf/);
});

test("a bare moment beside a force in tonnes is refused", () => {
  expect(() => RC.UTIL(SECTION, "100 tf", 15)).toThrow(/15 has no unit, but N is in tf/);
  expect(RC.UTIL(SECTION, "1000 kN", 150, 80)).toEqual(UTILISATION);
});

test("a title's unit within a range is not passed over", () => {
  expect(RC.CHECK(SECTION, [["N (tf)"], [400]], 0)[1][4]).toMatch(/400 has no unit, but other cells are in tf/);
  expect(RC.CHECK(SECTION, [["tf"], [400]], 0)[1][1]).toBe("ERROR");
  expect(RC.CHECK(SECTION, [["N"], [1000]], 150, 80)[1][0]).toEqual(UTILISATION);
  expect(RC.CHECK(SECTION, [["N (kN)"], [1000]], 150, 80)[1][0]).toEqual(UTILISATION);
});
