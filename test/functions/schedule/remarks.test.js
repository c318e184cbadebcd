// Words and small slips around the figures, each of which hides a load that may fail.
const { RC } = require("../../../functions/library");
const { table } = require("../../taskpane/views/schedule/tables");
const { LAYOUTS } = require("./layouts");

const REST = "edge=50; concrete=C30/37; steel=B500B";
const WHOLE = `size=300x500; bars=8H20; ${REST}`;
/** Under the benchmark load the first passes, and the second fails by far. */
const [STRONG, WEAK] = ["300x500|8H20", "300x300|4H16"];
const LOAD = "1000|150|80";

const check = (lines, options = WHOLE, sections = undefined) =>
  RC.SCHEDULE(table(...lines), options, sections && table(...sections))
    .filter(([, status]) => status !== "" && status !== "status")
    .map(([, status, , , note]) => ({ status, note }));
const statuses = (...args) => check(...args).map(({ status }) => status);

describe("words that would change the check", () => {
  test.each([
    [["N|Mx|Unit", "100|25|tf"], /speaks of tf/],
    [["N||Mx|", "100|tf|25|tf.m"], /speaks of tf/],
    [["N|Mx|Remarks", "100|25|All loads in MT"], /speaks of MT/],
    [["Tension positive", "N|Mx", "900|100"], /positive in tension/],
    [["N|Mx", "900|100", "Druck negativ"], /positive in tension/],
    [["P|V2|V3|Mx|My", "900|1|1|100|10"], /P may be positive in tension/],
    [["N|Mx|Tipo", "900|100|Tração"], /a load is a tension/],
    [["Loads are unfactored", "N|Mx", "900|100"], /no factors/],
    [["Column|SLS loads|", "mark|N|Mx", "A|900|100"], /no factors/],
    [["N|Mx|Limit state", "900|100|SLS"], /no ultimate combination/],
    [["Type|N|Mx", "Dead|900|100", "Live|500|50"], /no ultimate combination/],
    [["lex|N|Mx|Apoio", "3|900|100|Em balanço"], /a member sways/],
    [["lex|N|Mx top|Mx bottom|Curvature", "3|900|60|-60|Single"], /without their signs/],
    [["Code|N|Mx", "IS 456|900|100"], /another code/],
    [["N|Mx|My", "'3.900|150|80"], /may mean 3900/],
  ])("in %j withhold OK", (lines, note) => {
    const rows = table(...lines).map((cells) =>
      cells.map((cell) => (typeof cell === "string" ? cell.replace("'", "") : cell)),
    );
    const result = RC.SCHEDULE(rows, WHOLE).find(([, status]) => /OK|NOT/.test(status));
    expect([result[1], result[4]]).toEqual(["NOT CHECKED", expect.stringMatching(note)]);
  });

  test.each([
    [["Tension positive", "N|Mx", "-900|100"], "axial=tension"],
    [["Compression is positive", "N|Mx", "900|100"], ""],
    [["N|Mx|Remarks", "-300|50|tension", "900|100|edge column"], ""],
    [["Column design loads, level 2", "N|Mx", "900|100"], ""],
    [["Riverside Tower, column schedule, rev B", "Design loads (ULS)", "N|Mx", "900|100"], ""],
    [["Concrete C30/37", "N|Mx", "900|100"], ""],
    [["Riverside column schedule", "N|Mx", "900|100"], ""],
    [["N|Mx|Location|Type|Remarks", "900|100|Grid A/1|Corner|see drawing S-101"], ""],
    [["SLS loads x 1.4", "N|Mx", "900|100"], "factored=yes"],
    [["N|Mx|Grid|By", "900|100|LB|TF"], ""],
    [["lex|N|Mx top|Mx bottom|Curvature", "3|900|60|60|Single"], ""],
  ])("in %j with %j need no note", (lines, options) => {
    for (const row of check(lines, `${WHOLE}; ${options}`)) expect(row).toEqual({ status: "OK", note: "" });
  });

  test("in the title of the sections bear on the loads", () =>
    expect(statuses(["mark|N|Mx", "A|100|25"], REST, ["All loads in tf", "mark|size|bars", `A|${STRONG}`])).toEqual([
      "NOT CHECKED",
    ]));

  test("call a square column round", () =>
    expect(
      statuses(["Shape|b|h|N|Mx", "Circular|400|400|900|100", "Square|400|400|900|100"], `bars=8H20; ${REST}`),
    ).toEqual(["NOT CHECKED", "OK"]));
});

test("a cover in centimetres withholds OK", () =>
  expect(statuses(["cover|N|Mx", "4|900|100"], "size=300x500; bars=8H20; links=10; concrete=30; steel=500")).toEqual([
    "NOT CHECKED",
  ]));

test("the lengths of the Eurocode's axes go with its moments", () => {
  const lines = ["l0y|l0z|N|My|Mz", "3|9|1200|90|20"];
  const named = `${WHOLE}; Mx=[My]; My=[Mz]`;
  expect(statuses(lines, `${named}; lex=[l0z]`)).toEqual(["NOT CHECKED"]);
  expect(statuses(lines, `${named}; lex=[l0y]; ley=[l0z]`)).toEqual(["FAIL"]);
});

test("a force under another title is named, and N=0 is not offered", () =>
  expect(() => check(["Load|Mx|My", "3900|150|80"])).toThrow(/^(?!.*N=0).*name it with N=\[Load\]/));

test.each([
  [["mark|N|Mx", "A|3500|10", "|0|150"], /N is empty or 0/],
  [["Case|N|Mx", "ENV+|900|50", "ENV-|900|-50"], /"ENV\+" is checked as one load/],
  [["Case|N|Mx", "G+Q|900|50"], /"G\+Q" are taken as factored/],
  [["L|le|N|Mx", "9|1|900|50"], /"L" is not read/],
  [["As prov|N|Mx", "800|900|50"], /differs from the area of the bars/],
  [["Check N (kN)|N|Mx", "5000|900|50"], /"Check N \(kN\)" is not read/],
  [["N|Mx|My|Total My", "900|50|10|400"], /"Total My" is not read/],
  [["Case|N|Mx", "ULS tension|900|50"], /a load is a tension/],
  [["Case|N|Mx", "Envelope upper|900|50"], /is checked as one load/],
  [["Case|N|Mx", "Envelope|900|50"], /is checked as one load/],
  [["Name|mark|N|Mx", "Dia 300|A|900|50"], /differs from the section/],
  [["Case|N|Mx", "ULS Max|900|50", "ULS Min|900|-50"], /"ULS Max" is checked as one load/],
])("%j gets a note", (lines, note) =>
  expect(
    check(lines)
      .map((row) => row.note)
      .join(" "),
  ).toMatch(note),
);

test("RFEM's further rows at one station are loads", () => {
  const [upper, lower, first] = LAYOUTS["RFEM 5"];
  expect(statuses([upper, lower, first, "|||-1000|0|0|0|35000|1000"])).toEqual(["OK", "FAIL"]);
});

describe("a load never passes in silence on another storey's section", () => {
  const HEADER = "storey|mark|size|bars";

  test("in a table that holds its own", () => {
    const rows = check(
      [`${HEADER}|N|Mx|My`, `L2|A|${WEAK}|||`, `L1|A|${STRONG}|||`, `L2|A|||${LOAD}`, `L3|A|||1|1|1`],
      REST,
    );
    expect(rows).toMatchObject([
      { status: "FAIL" },
      { note: expect.stringMatching(/no section of its own in this storey/) },
    ]);
  });

  test.each([
    ["L4 to Roof", "L5", "NOT CHECKED"],
    ["L4 and above", "L5", "NOT CHECKED"],
    ["L4+", "L5", "NOT CHECKED"],
    ["B2 to L3", "L1", "NOT CHECKED"],
    ["Roof", "RF", "NOT CHECKED"],
    ["4th-8th", "L5", "FAIL"],
    ["4F-8F", "5F", "FAIL"],
    ["4º ao 8º", "5º", "FAIL"],
    ["L4/L5", "L5", "FAIL"],
    [">3", "L5", "NOT CHECKED"],
    ["B1", "-1", "NOT CHECKED"],
    ["G", "L0", "NOT CHECKED"],
    ["L6 to L9", "L5", "OK"],
    ["Roof", "L5", "OK"],
  ])("with a weaker one for %s, a load in %s is %s", (storeys, storey, status) =>
    expect(
      statuses(["storey|mark|N|Mx|My", `${storey}|A|${LOAD}`], REST, [HEADER, `|A|${STRONG}`, `${storeys}|A|${WEAK}`]),
    ).toEqual([status]),
  );

  test.each(["Location", "Elevation", "Block"])("in a table whose parts stand under %s", (title) => {
    const lines = [`${title}|mark|size|bars|N|Mx|My`, `L5|A|${WEAK}|1|1|1`, `L1|A|${STRONG}|${LOAD}`, `L5|A|||${LOAD}`];
    expect(statuses(lines, REST)).toEqual(["OK", "OK", "FAIL"]);
  });

  test("in a table that tells a mark's sections apart in words", () => {
    const lines = ["Position|mark|size|bars|N|Mx|My", `Upper|A|${WEAK}|1|1|1`, `Lower|A|${STRONG}|${LOAD}`];
    expect(statuses([...lines, `Lower|A|||${LOAD}`, `Upper|A|||${LOAD}`], REST).slice(2)).toEqual([
      "OK",
      "NOT CHECKED",
    ]);
  });

  test("where the storeys' cells are merged", () => {
    const sections = [HEADER, `L1|A|${STRONG}`, `|B|${STRONG}`, `L2|A|${STRONG}`, `|B|${WEAK}`];
    expect(statuses(["storey|mark|N|Mx|My", `L1|B|${LOAD}`, `L2|B|${LOAD}`], REST, sections)).toEqual(["OK", "FAIL"]);
  });

  test("under a heading with any name", () => {
    const loads = ["mark|N|Mx|My", "Level 1|||", `A|${LOAD}`, "Plant room|||", `A|${LOAD}`];
    expect(statuses(loads, REST, [HEADER, `L1|A|${STRONG}`, `Plant room|A|${WEAK}`])).toEqual(["OK", "FAIL"]);
  });

  test("in another tower", () => {
    const loads = ["Tower|mark|N|Mx|My", `T1|A|${LOAD}`, `T2|A|${LOAD}`];
    expect(statuses(loads, REST, ["Tower|mark|size|bars", `T1|A|${STRONG}`, `T2|A|${WEAK}`])).toEqual(["OK", "FAIL"]);
    expect(statuses(loads, REST, ["Tower|mark|size|bars", `T1|A|${STRONG}`])).toEqual(["OK", "NOT CHECKED"]);
  });
});

describe("a table that says more than its figures", () => {
  test.each(["Axial load N", "Axial force, N", "Esforço normal N", "Axial load N (kN)"])("%s is in kN", (title) => {
    // The squash load is 3,955 kN.
    expect(statuses([`${title}|Mx (kNm)|My (kNm)`, "4500|10|10"])).toEqual(["FAIL"]);
  });

  test("Axial over N is in kN", () => {
    expect(statuses(["Axial|Moments (kNm)|", "N|Mx|My", "4500|10|10"])).toEqual(["FAIL"]);
  });

  test.each([
    [["Axial load (N)|Mx (kNm)|My (kNm)", LOAD], /newtons/],
    [["N|Mx|My|Remarks", `${LOAD}|Unfactored`], /no factors/],
    [["N|Mx|My|Stato limite", `${LOAD}|SLE`], /no factors/],
    [["N|Mx|My|Load case", `${LOAD}|DL+LL`], /no ultimate combination/],
    [["Loads are not factored", "N|Mx|My", LOAD], /no factors/],
    [["Esfuerzos sin mayorar", "N|Mx|My", LOAD], /no factors/],
    [["Carichi in t", "N|Mx|My", "200|25|12"], /speaks of t,/],
    [["N|Mx|My|Units", "200|25|12|tf, tf.m"], /speaks of tf/],
    [["N|Mx (minor)|My (major)", LOAD], /bends the depth/],
    [["N|Mx|My|Orientation", `${LOAD}|Rotated 90`], /is turned/],
    [["Effective length = 7.0 m", "N|Mx|My", LOAD], /effective length/],
    [["kips|||", "mark|N|Mx|My", `A|${LOAD}`], /speaks of kips/],
    [["N<0 compression", "N|Mx|My", LOAD], /positive in tension/],
    [["Size is h x b", "N|Mx|My", LOAD], /is turned/],
    [["Output Case|P|Mx|My", `U1|${LOAD}`], /P may be positive in tension/],
    [["lex|N|Mx|Braced", "3|900|100|0"], /sways/],
    [["N|Mx|My|Factored?", `${LOAD}|No`], /no factors/],
    [["N|Mx|My|Rotation", `${LOAD}|90`], /a turn of the section/],
    [["ID (mm)|N|Mx|My", `150|${LOAD}`], /a hole/],
    [["lex|N|Mx|My|M span", "3|900|100|10|200"], /a bending moment/],
    [["lex|N|Mx|Length y", "3|900|100|8"], /an effective length/],
    [["Case (unfactored)|N|Mx|My", `A|${LOAD}`], /no factors/],
    [["N|Mx|My|All loads in tonnes", "200|25|12|"], /speaks of tonnes/],
    [["mark|case|N|Mx|My", `A|U1|${LOAD}`, "Note:|loads are unfactored|||"], /no factors/],
    [["N|Mx|My|Sign", `${LOAD}|-`], /a load is a tension/],
    [["N|Mx|My|Hollow?", `${LOAD}|Y`], /no solid rectangle/],
    [["mark|N|Mx|My", "C1 (tf)|200|25|12"], /speaks of tf/],
    [["mark|N|Mx|My", `C250x250|${LOAD}`], /differs from the section/],
    [["-N|Mx|My", LOAD], /The minus in "-N"/],
    [["mark|N|Mx|My", `A|${LOAD}`, "B,5000,400,80|||"], /stands in one cell/],
    [["Column schedule [t, m]", "N|Mx|My", "200|25|12"], /speaks of t,/],
    [["(+) tension", "N|Mx|My", LOAD], /positive in tension/],
    [["le (-)|N|Mx", "1|900|100"], /does not seem to hold effective lengths/],
    [["le (mm)|N|Mx", "9|900|100"], /does not seem to hold effective lengths/],
    [["N|Mx|My|Axis", "1000|200|0|minor"], /bends the width/],
    [["N|Mx|My", "kN|minor|major", LOAD], /bends the depth/],
    [["mark|N|Mx|My", `P1 (20/30)|${LOAD}`], /differs from the section/],
    [["mark|N|Mx|My", `C1 250SQ|${LOAD}`], /differs from the section/],
    [["mark|N|Mx|My", "A|500|15|8", "(tf)|||"], /speaks of tf/],
    [["Limit state|N|Mx|My", `S.L.S.|${LOAD}`], /no ultimate combination/],
    [["PD|PL|Mx|My", "1000|3000|150|80"], /a live load/],
    [["le|9", "N|Mx|My", LOAD], /effective length/],
    [["Load factor|1.4", "N|Mx|My", LOAD], /still to be multiplied/],
    [["|Units|tf", "mark|N|Mx|My", `A|${LOAD}`], /speaks of tf/],
    [["mark|N|Mx|My", `C1 (tension)|${LOAD}`], /a load is a tension/],
    [["Design to BS 8110", "N|Mx|My", LOAD], /another code/],
  ])("%j is not checked", (lines, note) => {
    expect(check(lines)).toEqual([{ status: "NOT CHECKED", note: expect.stringMatching(note) }]);
  });

  test("a storey in words may be a numbered one", () => {
    const sections = ["mark|level|size|bars", `C1||${STRONG}`, `C1|Second floor|${WEAK}`];
    expect(statuses(["level|mark|N|Mx|My", `Story2|C1|${LOAD}`], REST, sections)).toEqual(["NOT CHECKED"]);
  });

  test("a section with no mark may belong to the mark above", () => {
    const sections = ["mark|Part|size|bars", `C1|L1|${STRONG}`, `|L4|${WEAK}`];
    expect(statuses(["level|mark|N|Mx|My", `L5|C1|${LOAD}`], REST, sections)).toEqual(["NOT CHECKED"]);
  });

  test.each([
    [["Tension|Moments|", "N|Mx|My", LOAD], ["NOT CHECKED"]],
    [
      ["N|Mx|My", LOAD, "Uplift cases||", "100|10|10", "-100|10|10"],
      ["OK", "ERROR", "NOT CHECKED", "OK"],
    ],
    [
      ["mark|N|Mx|My", "Concrete C35/45|||", `A|${LOAD}`, "Concrete C20/25|||", `B|${LOAD}`],
      ["OK", "NOT CHECKED"],
    ],
    [
      ["Grade|N|Mx|My", `M40|${LOAD}`, `M25|${LOAD}`],
      ["OK", "NOT CHECKED"],
    ],
    [["N|M|Axis", "1000|150|Minor"], ["NOT CHECKED"]],
  ])("%j bears on the rows under it", (lines, expected) => expect(statuses(lines)).toEqual(expected));
});

describe("words that are not read are named", () => {
  test.each([
    [["N|Mx|Restraint", "900|100|Free at the head"], 'the column "Restraint"'],
    [["N|Mx|Remarks", "900|100|100 RWP cast in"], '"100 RWP cast in" in row 2'],
    [["Add 10% for the transfer", "N|Mx", "900|100"], '"Add 10% for the transfer" in row 1'],
    [["fck|16|MPa", "N|Mx", "900|100"], '"fck 16 MPa" in row 1'],
    [["mark|N|Mx", "Load factor|1.5|1.5"], '"Load factor" in row 2'],
    [["N|Mx|Remarks", "900|100|bars changed to H16"], '"bars changed to H16" in row 2'],
    [["Column schedule, MN, MNm", "N|Mx", "4.5|0.15"], '"Column schedule, MN, MNm" in row 1'],
    [["Column schedule - 9 m high", "N|Mx", "900|100"], '"Column schedule - 9 m high" in row 1'],
    [["Level|N|Mx", "Level 1 (SLS)|900|100"], '"Level 1 (SLS)" in row 2'],
    [["Column schedule to EC2 + UK NA", "N|Mx", "900|100"], '"Column schedule to EC2 + UK NA" in row 1'],
    [["mark|N|Mx", "C1 (C20)|900|100"], '"C20" in row 2'],
    [["mark|N|Mx", "A|900|100", "B 5000 150||"], '"B 5000 150" in row 3'],
    [["ACI 318", "N|Mx", "900|100"], '"ACI 318" in row 1'],
    [["mark|N|Mx", "C1 (GFRP)|900|100"], '"GFRP" in row 2'],
    [["Type|N|Mx", "Precast|900|100"], '"Precast" in row 2'],
    [["mark|N|Mx", "A|900|100", "* To be confirmed||"], '"* To be confirmed" in row 3'],
  ])("in %j", (lines, words) =>
    expect(check(lines)).toEqual([{ status: "OK", note: `These words are not read: ${words}.` }]),
  );

  test("and so is a figure that a decimal comma has pushed among the remarks", () => {
    const rows = [
      ["N", "Mx", "My", "Remarks"],
      ["1000", "150", "5", "80"],
    ];
    expect(RC.SCHEDULE(rows, WHOLE)[1][4]).toMatch(/"Remarks" is not read/);
  });
});

describe("a table of sections as it stands on a drawing", () => {
  const loads = (...marks) => ["mark|N|Mx|My", ...marks.map((mark) => `${mark}|${LOAD}`)];

  test("has runs of storeys in the columns From and To", () => {
    const sections = ["mark|From|To level|size|bars", `C1|L1|L3|${STRONG}`, `|L4|L6|${WEAK}`];
    expect(check(["level|mark|N|Mx|My", `L2|C1|${LOAD}`, `L5|C1|${LOAD}`], REST, sections)).toMatchObject([
      { status: "OK", note: "" },
      { status: "FAIL" },
    ]);
  });

  test.each(["C1, C2 & C3", "C1-C3", "C1 to C3", "C1=C2=C3", "C1,2 & 3", "C1 thru C3", "C1/C2/C3", "c1, C2–C3"])(
    "has the marks %s in one row",
    (marks) =>
      expect(
        statuses(loads("C1", "C3", "C4", "C5"), REST, ["mark|size|bars", `${marks}|${STRONG}`, `C4|${WEAK}`]),
      ).toEqual(["OK", "OK", "FAIL", "ERROR"]),
  );

  test("gives a mark its own row before a run", () =>
    expect(statuses(loads("C1", "C2"), REST, ["mark|size|bars", `C1-C3|${STRONG}`, `C2|${WEAK}`])).toEqual([
      "OK",
      "FAIL",
    ]));

  test.each(["C 2", "C02", "C-2", "Col 2", "C2*", "C2/L3", "C2 above L3"])("may mean C2 by %s", (mark) =>
    expect(statuses(loads("C1", "C2"), REST, ["mark|size|bars", `C1-C3|${STRONG}`, `${mark}|${WEAK}`])).toEqual([
      "OK",
      "NOT CHECKED",
    ]),
  );

  test("may take one storey out of a run", () => {
    const sections = ["mark|level|size|bars", `C1|L1-L5|${STRONG}`, `C1|L3 (transfer)|${WEAK}`];
    expect(statuses(["level|mark|N|Mx|My", `L3|C1|${LOAD}`], REST, sections)).toEqual(["NOT CHECKED"]);
  });

  test("may give the storey as a location", () => {
    const sections = ["mark|Location|size|bars", `C1|Level 1|${STRONG}`];
    expect(statuses(["level|mark|N|Mx|My", `L1|C1|${LOAD}`, `L3|C1|${LOAD}`], REST, sections)).toEqual([
      "OK",
      "NOT CHECKED",
    ]);
  });

  test("repeats a mark by a ditto", () => {
    const sections = ["mark|level|size|bars", `C1||${STRONG}`, `"|L5|${WEAK}`];
    expect(statuses(["level|mark|N|Mx|My", `L5|C1|${LOAD}`], REST, sections)).toEqual(["FAIL"]);
  });

  const SECTIONS = ["mark|size|bars", `C1|${STRONG}`, `C2|${WEAK}`];

  test("may be joined by either of two columns, until the options choose", () => {
    const lines = ["mark|Type|N|Mx|My", `C1|C1|${LOAD}`, `C1|C2|${LOAD}`];
    expect(statuses(lines, REST, SECTIONS)).toEqual(["OK", "NOT CHECKED"]);
    expect(statuses(lines, `${REST}; mark=[Type]`, SECTIONS)).toEqual(["OK", "FAIL"]);
    expect(statuses(lines, `${REST}; mark=[mark]`, SECTIONS)).toEqual(["OK", "OK"]);
  });

  test.each([
    ["C300x500", "OK"],
    ["P50x30", "OK"],
    ["12x20", "OK"],
    ["C300x300", "NOT CHECKED"],
    ["300/300", "NOT CHECKED"],
    ["Ø400", "NOT CHECKED"],
    ["CIRC300", "NOT CHECKED"],
    ["COL-25/25", "NOT CHECKED"],
    ["C30/37", "OK"],
    ["300x500 C25/30", "NOT CHECKED"],
  ])("beside the section name %s among the loads is %s", (name, status) =>
    expect(statuses(["mark|Section|N|Mx|My", `C1|${name}|${LOAD}`], REST, SECTIONS)).toEqual([status]),
  );
});

describe("a length is never lost", () => {
  test("beneath its member's loads", () =>
    expect(check(["mark|lex|ley|N|Mx", "A|3||900|100", "||8||"])[1]).toEqual({
      status: "ERROR",
      note: expect.stringMatching(/does not reach the loads above/),
    }));

  test("beneath its section", () =>
    expect(statuses(["mark|N|Mx", "A|900|100"], REST, ["mark|size|bars|lex|ley", `A|${STRONG}|3|`, "||||8"])).toEqual([
      "NOT CHECKED",
    ]));

  test("where a further load repeats lex alone", () =>
    expect(statuses(["mark|lex|ley|N|Mx", "A|3|9|100|10", "|3||900|100"])).toEqual(["OK", "NOT CHECKED"]));

  test("where a mark comes back after another", () => {
    const lines = ["mark|size|bars|lex|N|Mx", `A|${WEAK}|8|100|10`, `B|${WEAK}|3|100|10`, "A||||1100|30"];
    expect(statuses(lines, REST)).toEqual(["OK", "OK", "FAIL"]);
  });
});

test("a modal time history is a load, and no mode", () => {
  const lines = ["Case|Case Type|N|Mx", "ULS1|Combination|900|50", "TH|Nonlinear Modal History (FNA)|9000|50"];
  expect(statuses(lines)).toEqual(["OK", "FAIL"]);
});

test("a mark that stands as a heading outside its column withholds OK", () =>
  expect(statuses(["case|mark|N|Mx", "U1|C1|900|50", "Column C2|||", "U1||900|50"])).toEqual(["OK", "NOT CHECKED"]));

test.each([
  ["ENVMAX|", "ENVMIN|"],
  ["ENV Maximum|", "ENV Minimum|"],
  ["U|ULS max", "U|ULS min"],
  ["U|+ve", "U|-ve"],
  ["ENV Máx|", "ENV Mín|"],
  ["U|Env Max", "U|Env Min"],
])("%s and %s are an envelope", (max, min) => {
  // Each row passes alone, and the greatest Mx fails with the least My.
  const rows = (one, other) => ["mark|Case|Step Type|N|Mx|My", `A|${one}|1000|250|5`, `A|${other}|900|-5|-140`];
  expect([statuses(rows("U1|", "U2|")), statuses(rows(max, min))]).toEqual([
    ["OK", "OK"],
    ["FAIL", "FAIL"],
  ]);
});

test("a mark that stands as a heading in its own column needs no note", () =>
  expect(check(["mark|N|Mx", "C1||", "|900|50"])).toEqual([{ status: "OK", note: "" }]));

test("a width that is called the depth withholds OK", () =>
  expect(statuses(["b (depth)|h (width)|N|Mx", "300|500|900|50"], `bars=8H20; ${REST}`)).toEqual(["NOT CHECKED"]));

test.each([
  ["400 sq", "400x400"],
  ["300Wx500D", "300x500"],
  ["500 dia", "Ø500"],
])("the size %s is %s", (typed, plain) => {
  const result = (size) => RC.SCHEDULE(table("size|N ULS|Mx ULS", `${size}|900|100`), `bars=8H20; ${REST}`)[1];
  expect(result(typed)).toEqual(result(plain));
  expect(result(typed)[1]).toBe("OK");
});

test("a mark alone in its row brings back its own section", () => {
  const lines = ["mark|size|bars|N|Mx|My", `C2|${WEAK}|1|1|1`, `C1|${STRONG}|${LOAD}`, "C2|||||", `|||${LOAD}`];
  expect(statuses(lines, REST)).toEqual(["OK", "OK", "FAIL"]);
});

test.each([
  [[300, 500, 20, "C30/37"], false],
  [[250, 250, 20, "C30/37"], true],
  [[300, 500, 10, "C30/37"], true],
  [[300, 500, 20, "C12/15"], true],
])("%j beside section text gets a note: %s", (cells, isNoted) => {
  const text = RC.RECTSECTION(300, 500, 50, 3, 3, 20, "C30/37", "B500B");
  const [, row] = RC.SCHEDULE([
    ["b", "h", "bar", "concrete", "section", "N", "Mx"],
    [...cells, text, 900, 50],
  ]);
  expect(row[4] !== "").toBe(isNoted);
});

test("an R bar gets a note, in a schedule and in a section", () => {
  expect(check(["bars|N|Mx", "8R20|900|50"], `size=300x500; ${REST}`)[0].note).toMatch(/mild steel/);
  expect(RC.CHECK(RC.RECTSECTION(300, 500, 50, 3, 3, "R20", 30, 500), 900, 50)[0][4]).toMatch(/mild steel/);
});

test("forces per metre are refused, wherever their unit stands", () =>
  expect(() => check(["kN/m|kNm/m", "N|Mx", "500|80"])).toThrow(/kN\/m/));

test("a load at another grid line than its section gets a note", () =>
  expect(check(["Grid|mark|N|Mx", "B2|C1|900|50"], REST, ["Grid|mark|size|bars", `A1|C1|${STRONG}`])[0].note).toMatch(
    /this load has "B2", but its section has "A1"/,
  ));

test("a load that names another section than its mark has is not checked", () => {
  const sections = ["Section|mark|size|bars", `S1|C1|${STRONG}`, `S2|C2|${WEAK}`];
  expect(statuses(["Section|mark|N|Mx|My", `S1|C1|${LOAD}`, `S2|C1|${LOAD}`], REST, sections)).toEqual([
    "OK",
    "NOT CHECKED",
  ]);
});

test("an ID beside a diameter may be a hole", () => {
  const status = (id) => statuses(["mark|d|I.D.|N|Mx", `A|500|${id}|900|50`], `bars=8H20; ${REST}`)[0];
  expect([status(350), status(7)]).toEqual(["NOT CHECKED", "OK"]);
});
