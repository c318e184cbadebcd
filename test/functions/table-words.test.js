// Words around a member's loads either agree with how the figures are read, or stop the answer.
const { RC } = require("../../functions/library");
const { frame, refusal, single } = require("./frame/tables");

const SECTION = RC.RECTSECTION(300, 500, 50, 3, 3, 20, "C30/37", "B500B");
const titled = (title, rows) => [[title, ...rows[0].slice(1).fill("")], ...rows];
const beside = (rows, title, cell) => rows.map((row, i) => [...row, i === 0 ? title : cell]);

test("a load without a unit is refused beside one in another system", () => {
  expect(() => RC.UTIL(SECTION, "100 tf", 12)).toThrow(/12 has no unit, but N is in tf/);
  expect(() => RC.UTIL(SECTION, 100, "12 kip.ft")).toThrow(/100 has no unit, but Mx is in kip/);
  expect(RC.UTIL(SECTION, "900 kN", 120, 0)).toBe(RC.UTIL(SECTION, 900, 120));
  expect(RC.UTIL(SECTION, "0.9 MN", "120 kNm", 0)).toBeCloseTo(RC.UTIL(SECTION, 900, 120), 9);
});

describe("FRAME", () => {
  const loads = (name = "LC1", Fy = -900) => [
    ["case", "node", "Fy"],
    [name, "B", Fy],
  ];
  const post = (rows, member = {}) => single(["pinned", "x"], [0, 3], { section: SECTION, ...member }, rows);
  const design = (...given) => frame(post(...given), "design")[1];

  test.each(["Loads are +ve downwards", "Gravity = +", "Upward negative", "M clockwise positive", "Downward loads"])(
    "refuses a positive load under %s",
    (title) => expect(refusal(post(titled(title, loads("LC1", 900))))).toMatch(/downward load is negative/),
  );

  test.each(["Block A, loads", "Downward negative", "Up positive, down negative", "Gravity loads", "ULS loads"])(
    "says nothing of %s",
    (title) => expect(design(titled(title, loads()))).toEqual(design(loads())),
  );

  test.each([
    [loads("Gk + 0.7 Qk + 0.5 S")],
    [beside(loads(), "basis", "service loads")],
    [beside(loads(), "ULS", false)],
    [beside(loads(), "remarks", "reversible")],
    [titled("Apply a load factor of 1.4", loads())],
    [[...loads(), ["LC1 continued", "B", -50]]],
  ])("gives no verdict on %j", (rows) => expect(design(rows)[2]).toBe("NOT CHECKED"));

  test.each(["G+0.3Q+E", "0.9D+1.0W", "1.0G+1.5W"])("%s is ultimate", (name) =>
    expect(design(loads(name))[2]).toBe("OK"),
  );

  test("names other words in design, and refuses a factor where there is no note", () => {
    expect(design(titled("Self-weight not included", loads())).at(-1)).toMatch(/not read: "Self-weight not included"/);
    expect(refusal(post(titled("Multiply by 1.5", loads())))).toMatch(/loads act only as typed/);
  });

  test.each([
    ["size", "30x50", "500x300"],
    ["h", 500, 450],
    ["bars", "8H20", "6H20"],
    ["fck", 30, 20],
    ["steel", "B500B", "B450C"],
    ["braced", "yes", "no"],
  ])("holds the column %s against the section", (title, same, other) => {
    expect(design(loads(), { [title]: same })[2]).toBe("OK");
    expect(design(loads(), { [title]: other })[2]).toBe("NOT CHECKED");
  });
});

describe("CURTAIL", () => {
  const span = [
    ["x", "M", "V"],
    ...Array.from({ length: 21 }, (_, i) => i / 4).map((x) => [x, 10 * x * (5 - x), 50 - 20 * x]),
  ];
  const curtail = (rows) => RC.CURTAIL(SECTION, rows, 16);

  test.each([
    [titled("Hogging moments are positive", span), /sagging M is positive/],
    [titled("Compression negative", beside(span, "N", 80)), /positive in compression/],
    [beside(span, "remarks", "characteristic values"), /look unfactored/],
    [beside(span, "case", "D+L"), /look unfactored/],
    [titled("x 1.5", span), /look unfactored/],
    [[["x", "M service", "V service"], ...span.slice(1)], /unfactored/],
  ])("refuses words that change the forces: %#", (rows, message) => expect(() => curtail(rows)).toThrow(message));

  test("is silent on words that agree, and names others", () => {
    for (const title of ["Beam B4", "Sagging positive", "M positive for tension at the bottom"])
      expect(curtail(titled(title, span))).toEqual(curtail(span));
    expect(curtail(titled("Excludes the wall", span)).join()).toMatch(/not read: "Excludes the wall"/);
  });
});

describe("COMBINATIONS", () => {
  const cases = (remark = "") => [
    ["case", "N", "remarks"],
    ["G", 100, ""],
    ["W", 40, remark],
  ];
  const least = (...call) =>
    Math.min(
      ...RC.COMBINATIONS(...call)
        .slice(1)
        .map(([, N]) => N),
    );

  test("a row's words reverse its case, and a title's need the option", () => {
    for (const remark of ["acts in both directions", "+/- Y"]) expect(least(cases(remark))).toBe(100 - 1.5 * 40);
    for (const remark of ["not reversible", "at level ±0.00"]) expect(least(cases(remark))).toBe(100);
    expect(() => least(titled("Wind is reversible", cases()))).toThrow(/not which cases reverse/);
    expect(least(titled("Wind is reversible", cases()), "reverse=both")).toBe(100 - 1.5 * 40);
  });

  test("internal pressure acts with external", () => {
    const rows = [
      ["case", "kind", "N"],
      ["G", "dead", 100],
      ["W1 ext", "wind", -10],
      ["W2 (inside)", "wind", -20],
    ];
    expect(least(rows)).toBe(100 - 1.5 * 30);
  });

  test.each([
    [
      [
        ["case", "N", "name", "Mx"],
        ["G", 100, "Q", 50],
      ],
      /second table/,
    ],
    [
      [
        ["case", "N", "gF"],
        ["G", 100, 1.35],
        ["Q", 50, 1.5],
      ],
      /no effect of a load/,
    ],
    [titled("Multiply by 4 floors", cases()), /taken as typed/],
    [titled("Factored reactions", cases()), /taken as typed/],
    [cases("uplift"), /no effect is negative/],
  ])("refuses what it would misread: %#", (rows, message) => expect(() => least(rows)).toThrow(message));
});

describe("a table of cases", () => {
  const CASES = [
    ["case", "N"],
    ["G", 500],
    ["W", 250],
  ];
  const beside = (title, cell) => [
    [...CASES[0], title],
    [...CASES[1], ""],
    [...CASES[2], cell],
  ];

  test("passes on the kips of its title", () =>
    expect(RC.COMBINATIONS([["All loads in kips", ""], ...CASES])[0]).toEqual(["combination", "N (kip)"]));

  test.each(["both", "+X and -X"])("reverses a wind whose direction is %s", (direction) =>
    expect(RC.COMBINATIONS(beside("direction", direction)).map(([, N]) => N)).toContain(500 - 1.5 * 250),
  );

  test.each([
    [[["Code: NBR 6118", ""], ...CASES], /Give the option code=/],
    [beside("factor", "x2"), /"factor" is no effect/],
    [
      [
        ["case", "kind", "N"],
        ["Dead (tf)", "dead", 80],
      ],
      /The unit tf/,
    ],
    [[["γG = 1.4, γQ = 1.6", ""], ...CASES], /only the code's partial factors/],
    [beside("applies", "each of 5 floors"), /each of 5 floors/],
    [
      [
        ["case", "N", "unit"],
        ["G", 500, "kN"],
        ["Q", 5, "kN/m2"],
      ],
      /differ in their units/,
    ],
    [
      [...CASES, ["Wind parapet", 100]].map((row, at) => [...row, ["kind", "dead", "wind", "wind"][at]]),
      /a part of another wind/,
    ],
    [beside("KFI", 1.1), /"KFI" is no effect/],
    [[["Loads per floor", ""], ...CASES], /per floor/],
    [beside("group", "simultaneous"), /one at a time/],
    [[...CASES, ["Wall W1", 100]], /"Wall W1"/],
  ])("%j is refused", (rows, message) => expect(() => RC.COMBINATIONS(rows)).toThrow(message));
});

test.each([
  [[["Wind", "variable", 120]], "reverse=wind", /misses "Wind"/],
  [[["Roof terrace", "roof", 70]], "", /Give its category/],
  [[["Live", "dead", 120]], "", /names a variable load/],
  [
    [
      ["Wind X windward", "wind", 110],
      ["Wind X leeward", "wind", 70],
    ],
    "",
    /a part of another wind/,
  ],
])("the cases %j with %j are refused", (rows, options, message) =>
  expect(() => RC.COMBINATIONS([["case", "kind", "Mx"], ["G", "dead", -100], ...rows], options)).toThrow(message),
);

test("a title has to say which ψ it holds, and can't reverse a column", () => {
  const cases = (...titles) => [
    ["case", ...titles],
    ["G", 60, ""],
    ["Q", 70, 0.8],
  ];
  expect(() => RC.COMBINATIONS(cases("Mx", "ψ"), "state=quasi-permanent")).toThrow(/uses ψ1 or ψ2/);
  expect(() => RC.COMBINATIONS(cases("±Mx", "ψ0"))).toThrow(/The ± in/);
});
