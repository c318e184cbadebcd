const { RC } = require("../../../functions/library");
const { modelOf } = require("../../../functions/notation/cache");
const { unknownName } = require("../../../src/input/text");

const notesOn = (section) => modelOf(section).notes.join(" ");
const steelOf = (section) => RC.PROPS(section, "As");
const BAR = Math.PI * 100;
const WEB = RC.SHAPE("rect", 300, 500);
const beam = (bars) => RC.SECTION(WEB, bars, 30, 500);
const COLUMN = RC.RECTSECTION(300, 500, 50, 3, 3, 20, 30, 500);
const line = (y, bar) => RC.LINEBARS(-100, y, 100, y, 3, bar);
// prettier-ignore
const [OUTER, HOLE] = [
  [[0, 0], [300, 0], [300, 500], [0, 500]],
  [[80, 100], [220, 100], [220, 420], [80, 420]],
];

describe("a bundle with as many bars as positions", () => {
  test.each([
    ["a rectangle", (word) => RC.RECTSECTION(400, 600, 60, 2, 2, `4x20${word}`, 30, 500), 16],
    ["a circle", (word) => RC.CIRCLESECTION(500, 60, 4, `4x20${word}`, 30, 500), 16],
    ["a line", (word) => beam(line(-200, `3x20${word}`)), 9],
    ["two lines", (word) => beam([...line(-200, `3x20${word}`), ...line(200, `3x20${word}`)]), 18],
    ["added bars", (word) => RC.ADDBARS(beam(""), line(-200, `3x20${word}`), 500), 9],
  ])("in %s stays a bundle, with a note until it is confirmed", (_, section, bars) => {
    expect(steelOf(section(""))).toBeCloseTo(bars * BAR, 6);
    expect(notesOn(section(""))).toContain(`${bars} bars in all`);
    expect(steelOf(section(" bundle"))).toBeCloseTo(bars * BAR, 6);
    expect(notesOn(section(" bundle"))).toBe("");
  });

  test("pairs at the corners need no note", () =>
    expect(notesOn(beam(RC.RECTBARS(300, 500, 50, 2, 2, "2x25")))).toBe(""));
});

describe("a point that may part thousands", () => {
  const status = (...load) => RC.CHECK(COLUMN, ...load)[0];

  test.each([
    ["4.500 kN", 100],
    ["4.500", "100,5"],
    ["4.500", "100,5 kNm"],
    [100, "1.200 kNm"],
  ])("%s with %s is refused", (...load) => expect(status(...load).join(" ")).toMatch(/ERROR.*could mean/));

  test("a lone decimal, a settled one and a length in metres are read", () => {
    expect(status("1.250", 100)).toEqual(status(1.25, 100));
    expect(status(["4.500 kN", "2,5 kN"], 100)).toEqual(status(4500, 100));
    expect(RC.COLUMN(COLUMN, "3.500 m", "", 900, 50, 50)).toEqual(RC.COLUMN(COLUMN, 3.5, "", 900, 50, 50));
  });

  test("it is refused in a table", () =>
    expect(() =>
      beam([
        ["x", "y", "area"],
        [0, -200, "1.250 mm2"],
      ]),
    ).toThrow(/could mean 1.25 or 1250/));
});

describe("a strand given by its diameter", () => {
  const tendon = (size, steel = RC.STRAND(1860)) => RC.ADDBARS(beam(""), [[0, -150, size]], steel, "prestress=1100");

  test.each([
    [15.2, 140],
    [12.7, 98.7],
    [12.9, 100],
    [15.7, 150],
    ['0.5"', 98.7],
    ['0.6"', 140],
    ["4x15.7", 600],
  ])("%s has %d mm²", (size, area) => {
    expect(steelOf(tendon(size))).toBeCloseTo(area, 6);
    expect(notesOn(tendon(size))).toBe("");
  });

  test("Grade 250 is thinner", () => expect(steelOf(tendon(12.7, RC.STRAND(1725)))).toBeCloseTo(92.9, 6));

  test("its area may stand beside it", () => {
    const table = [
      ["x", "y", "dia", "area"],
      [0, -150, 15.2, 139],
    ];
    expect(steelOf(RC.ADDBARS(beam(""), table, RC.STRAND(1860), "prestress=1100"))).toBeCloseTo(139, 6);
  });

  test("stored text keeps its solid bar, and says so", () => {
    const stored = tendon(15.2).replace("d15.2a140", "d15.2");
    expect(steelOf(stored)).toBeCloseTo((Math.PI * 15.2 ** 2) / 4, 6);
    expect(notesOn(stored)).toMatch(/solid bar of 181 mm²/);
  });

  test("a reinforcing bar of that diameter stays solid", () =>
    expect(steelOf(RC.ADDBARS(beam(""), [[0, -150, 12.5]], 500))).toBeCloseTo((Math.PI * 12.5 ** 2) / 4, 6));
});

describe("further columns of an outline", () => {
  const ringsIn = (table) => modelOf(RC.SECTION(table, "", 30)).parts.regions[0].outline.length;
  const named = (title, names) => [[title, "x", "y"], ...[...OUTER, ...HOLE].map((point, at) => [names[at], ...point])];

  test.each([
    ["x hole", "y hole"],
    ["void x", "void y"],
    ["x2", "y2"],
    ["Xint (mm)", "Yint (mm)"],
  ])("%s and %s are refused", (...titles) => {
    const table = [["x", "y", ...titles], ...OUTER.map((point, at) => [...point, ...HOLE[at]])];
    expect(() => RC.SECTION(table, "", 30)).toThrow(/would be left out/);
  });

  test.each([
    ["ring", [1, 1, 1, 1, 2, 2, 2, 2]],
    ["ring", [0, 0, 0, 0, 1, 1, 1, 1]],
    ["part", ["outer", "", "", "", "hole", "", "", ""]],
  ])("%s %j parts the rings", (title, names) => expect(ringsIn(named(title, names))).toBe(2));

  test("zeros beneath named rings are no vertex", () => {
    const table = named("ring", [1, 1, 1, 1, 2, 2, 2, 2]);
    expect(RC.SECTION([...table, [0, 0, 0], [0, 0, 0]], "", 30)).toBe(RC.SECTION(table, "", 30));
  });

  test("names of corners part nothing", () =>
    expect(ringsIn([["part", "x", "y"], ...OUTER.map((point, at) => [at < 2 ? "soffit" : "top", ...point])])).toBe(1));
});

describe("further columns of a bar table", () => {
  const table = (title, cells) => [
    ["x", "y", "dia", title],
    ...cells.map((cell, at) => [100 * at - 100, -200, 20, cell]),
  ];

  test.each([
    ["qty", [1, 0, 1], 2],
    ["qty", [0, 0, 0], 3],
    ["include", ["yes", "no", "yes"], 2],
    ["Active", [true, false, false], 1],
    ["type", ["corner", "main", "corner"], 3],
    ["remark", ["removed", "B500B", "no"], 3],
    ["length", [6000, 4500, 6000], 3],
    ["bonded", ["yes", "yes", "yes"], 3],
  ])("%s %j leaves %d bars", (title, cells, bars) =>
    expect(steelOf(beam(table(title, cells)))).toBeCloseTo(bars * BAR, 6),
  );

  test.each([
    ["include", ["yes", "", "yes"], /The cell is empty/],
    ["qty", [0, "", ""], /The cell is empty/],
    ["No.", [0, 2, 2], /which bars count/],
    ["mark", ["H12", "H12", "H12"], /It also says "H12"/],
    ["measured", [20, 14, 20], /what is left of each/],
  ])("%s %j is refused", (title, cells, message) => expect(() => beam(table(title, cells))).toThrow(message));

  test.each([
    ["A net", [200, 200, 200], true],
    ["Finish of the ends", ["plain", "plain", "plain"], true],
    ["Status", ["demolished", "kept", "kept"], true],
    ["remark", ["top", "top", "top"], false],
  ])("%s %j is said to be unread: %s", (title, cells, isSaid) =>
    expect(/not read/.test(RC.CHECK(beam(table(title, cells)), 0, 10)[0][4])).toBe(isSaid),
  );

  test.each(["type", "Steel type"])("%s gives the grade", (title) =>
    expect(beam(table(title, ["CA-25", "CA-25"]))).toBe(beam(table("material", ["CA-25", "CA-25"]))),
  );

  test.each([
    ["type", ["GFRP", "GFRP"], /GFRP/],
    ["kind", ["steel", "GFRP"], /call it "material"/],
    ["section loss", [0.2, 0.2], /what is left/],
    ["corrosion", ["20%", "20%"], /what is left/],
    ["rust", [0.15, 0], /what is left/],
    ["anchored", ["yes", "no"], /call it "include"/],
    ["status", ["existing", "removed"], /call it "include"/],
    ["debonded", ["yes", "yes"], /fully bonded/],
    ["bonded", [false, false], /fully bonded/],
    ["type", ["unbonded", "bonded"], /fully bonded/],
    ["qty", [1, 0.5], /one position/],
  ])("%s %j is refused", (title, cells, message) => expect(() => beam(table(title, cells))).toThrow(message));

  test("a total is no bar", () => {
    const rows = (label) => [
      ["bar", "x", "y", "area"],
      [1, -100, -200, 314],
      [2, 100, -200, 314],
      [label, 0, 0, 628],
    ];
    expect(steelOf(beam(rows("Total")))).toBeCloseTo(628, 6);
    expect(() => beam(rows(""))).toThrow(/sum of the rows above/);
  });

  test("y and z are told which is which", () =>
    expect(() =>
      beam([
        ["y", "z", "dia"],
        [0, -200, 20],
      ]),
    ).toThrow(/y becomes x and its z becomes y/));
});

describe("an added region", () => {
  const disc = (d) => RC.SHAPE("circle", d);

  test("that replaces an earlier one is noted", () => {
    expect(notesOn(RC.ADDREGION(RC.SECTION(disc(380), "", 40), disc(400), "S355"))).toMatch(/replaces the whole/);
    expect(notesOn(RC.ADDREGION(COLUMN, RC.SHAPE("rect", 500, 700), 35))).toMatch(/replaces the whole/);
    expect(notesOn(RC.ADDREGION(COLUMN, RC.SHAPE("box", 500, 700, 100), 35))).not.toMatch(/Added region/);
    expect(notesOn(RC.ADDREGION(RC.SECTION(disc(400), "", "S355"), disc(380), 40))).not.toMatch(/Added region/);
  });

  test("that lands on a corner is noted", () =>
    expect(notesOn(RC.ADDREGION(RC.SECTION(OUTER, "", 30), RC.SHAPE("I", 200, 200, 9, 15), "S355"))).toMatch(
      /centred on \(0, 0\).*middle is at \(150, 250\)/,
    ));
});

test("nominal strengths are noted, and once in a schedule", () => {
  const nominal = RC.RECTSECTION(300, 500, 50, 3, 3, 20, 30, 500, "nominal=yes");
  const notes = (result) => result.flat().filter((cell) => /not a design check/.test(cell));
  expect(notes(RC.CHECK(nominal, 0, 100))).toHaveLength(1);
  expect(notes(RC.BEAM(nominal, 100))).toHaveLength(1);
  const rows = [
    ["mark", "b", "h", "bars", "N", "Mx"],
    ["C1", 300, 500, "8H20", 500, 50],
    ["C2", 400, 500, "8H20", 500, 50],
  ];
  expect(notes(RC.SCHEDULE(rows, "concrete=30; steel=500; edge=50; nominal=yes"))).toHaveLength(1);
});

describe("an unknown name", () => {
  test.each([
    ["unbraced", ["braced", "cantilever"]],
    ["sway", ["braced", "cantilever"]],
    ["yes", ["i", "j", "both"]],
    ["fck", ["fyk"]],
    ["gammaf", ["gammac"]],
    ["maxsteel", ["minsteel"]],
    ["internal", ["external"]],
  ])("%s is offered none of %j", (given, known) =>
    expect(unknownName("value", given, known).message).not.toMatch(/Did you mean/),
  );

  test("Greek letters and a percentage are read", () =>
    expect(RC.SECTION(WEB, line(-200, 20), 30, 500, "αcc=85%, γc=1.4; γ_s=1.1")).toBe(
      RC.SECTION(WEB, line(-200, 20), 30, 500, "alphacc=0.85; gammac=1.4; gammas=1.1"),
    ));
});

test("a dash is an empty argument", () =>
  expect(RC.COLUMN(COLUMN, 4, "-", 900, 50, 50, "–", "-")).toEqual(RC.COLUMN(COLUMN, 4, "", 900, 50, 50)));

test("a design names the cover where that stops larger bars", () => {
  const outline = RC.SHAPE("L", 500, 500, 200, 200);
  const section = RC.SECTION(outline, RC.EDGEBARS(outline, 45, 250, 16), 30, 500);
  expect(() => RC.COLUMNDESIGN(section, 3, 3, 1500, 100, 100, 0, 0, "cover=35; method=auto")).toThrow(
    /cover to ties.*Move the/,
  );
});
