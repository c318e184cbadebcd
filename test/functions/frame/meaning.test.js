// A frame is designed for what its tables mean, or it is not called OK.
const { frame, RC, refusal, single } = require("./tables");

const COLUMN = RC.RECTSECTION(300, 300, 45, 2, 2, 16, 30, 500);
const BEAM = RC.RECTSECTION(300, 600, 50, 3, 2, 20, 30, 500);

const span = (loads, member = {}) => single(["pinned", "roller"], [6, 0], { section: BEAM, ...member }, loads);
const onSpan = (titles, ...rows) => span([[...titles, "member", "qy"], ...rows.map((row) => [...row, "AB", -30])]);
const cases = (...names) => onSpan(["case"], ...names.map((name) => [name]));
const UNIFORM = cases("ULS").loads;

function design(tables, options) {
  const [, , status, , utilisation, bottom, ...rest] = frame(tables, "design", options)[1];
  return { status, utilisation, bottom, note: rest.at(-1) };
}

/** The bottom steel for wL²/8 over the span. */
const steelFor = (w) => expect.closeTo(RC.BEAM(BEAM, (w * 36) / 8)[0][0], 3);

describe("the column of cases", () => {
  // prettier-ignore
  const opposed = (title) => single(["pinned", "x"], [0, 3], { section: COLUMN }, [
    [title, "node", "Fy", "M"], ["ULS1", "B", -300, 120], ["ULS2", "B", -300, -120],
  ]);

  // prettier-ignore
  test.each([
    "Load combination", "Load Combo", "Output Case", "Load Case/Combo", "Combination name", "Design case",
    "Load pattern", "Situation", "Scenario", "Hipótese",
  ])("is read under %s", (title) => {
    expect(design(opposed(title))).toEqual({ ...design(opposed("case")), status: "FAIL" });
  });

  test.each(["Belasting", "Name", "Remarks", ""])("is not left out under '%s'", (title) => {
    expect(refusal(opposed(title), "design")).toMatch(/may name the combinations/);
  });

  test("is doubted beside another that groups the rows differently", () => {
    const tables = onSpan(["case", "Load combination"], ["LC1", "ULS1"], ["LC2", "ULS1"]);
    expect(refusal(tables, "design")).toMatch(/"Load combination" may name/);
  });

  test("may stand beside the patterns that make up a combination", () => {
    const tables = onSpan(["Load pattern", "Load combination"], ["Dead", "ULS1"], ["Live", "ULS1"]);
    expect(design(tables)).toMatchObject({ status: "OK", bottom: steelFor(60) });
  });
});

describe("one combination is not split", () => {
  test.each(["ULS 1", "uls_1", '"', "〃", "ditto", "Idem"])("%s continues ULS1", (name) => {
    expect(design(cases("ULS1", name))).toMatchObject({ status: "OK", bottom: steelFor(60) });
  });

  test.each([
    ["ULS dead", "ULS live"],
    ["Factored DL", "Factored LL"],
    ["All", "ULS1", "ULS2"],
    ["ULS1, ULS2", "ULS1", "ULS2"],
    ["ULS1/2", "ULS1"],
    ["ULS1", "ULS-1"],
  ])("%s beside %s is not checked", (...names) => {
    expect(design(cases(...names)).status).toBe("NOT CHECKED");
    expect(design(cases(...names), "factored=yes").status).toBe("OK");
  });

  test.each(["description", "name", "action", "Load pattern"])("a column %s tells dead from live load", (title) => {
    expect(design(onSpan(["case", title], ["LC1", "Dead"], ["LC2", "Live load"])).status).toBe("NOT CHECKED");
  });

  test.each([
    ["ULS live", "ULS snow"],
    ["ULS dead", "ULS wind"],
    ["1.4D", "1.2D + 1.6L"],
    ["ULS 1.1", "ULS 11"],
    ["ULS1", "ULS1, wind"],
  ])("%s and %s are whole combinations", (...names) => {
    expect(design(cases(...names))).toMatchObject({ status: "OK", bottom: steelFor(30) });
  });
});

describe("a column that the model has no place for", () => {
  test.each([
    ["End conditions", "P-P"],
    ["fixity", "pinned"],
    ["start fixity", "free"],
    ["pinned ends", "both"],
    ["connection", "shear"],
    ["type", "truss"],
    ["orientation", "weak axis"],
    ["Anschluss", "hinged"],
  ])("members: %s = %s is refused", (title, text) => {
    expect(refusal(span(UNIFORM, { [title]: text }), "forces")).toContain(`Column "${title}" says "${text}"`);
  });

  test.each([
    ["axes", "local"],
    ["type", "point"],
    ["Load type", "triangular"],
  ])("loads: %s = %s is refused", (title, text) => {
    expect(refusal(onSpan([title], [text]), "forces")).toContain(`Column "${title}" says "${text}"`);
  });

  test.each(["dy (mm)", "uy", "ks", "incline"])("nodes: figures under %s are refused", (title) => {
    const tables = span(UNIFORM);
    const nodes = tables.nodes.map((row, i) => [...row, [title, 0, 20][i]]);
    expect(refusal({ ...tables, nodes })).toContain(`Column "${title}" would be left out`);
  });

  test("changes nothing if it says what is assumed, or holds remarks", () => {
    const member = { type: "beam", connection: "rigid", remarks: "cast on site" };
    expect(design(span(UNIFORM, member))).toEqual(design(span(UNIFORM)));
    expect(design(onSpan(["case", "axes", "type"], ["ULS", "global", "UDL"]))).toEqual(design(span(UNIFORM)));
  });

  test("is otherwise named in the note", () => {
    expect(design(span(UNIFORM, { Lagerung: "gelenkig" })).note).toMatch(/"Lagerung" of the members is not read/);
  });

  test.each(["pinned", "yes", 2])("the release %s gets no guess", (release) => {
    expect(refusal(span(UNIFORM, { release }))).toMatch(/which ends are hinged\. Give start, end, both or none\.$/);
  });
});

describe("a narrow strut", () => {
  const section = RC.RECTSECTION(200, 600, 45, 2, 2, 16, 30, 500);
  // prettier-ignore
  const strut = (qy) => single(["pinned", "roller"], [14, 0], { section }, [
    ["node", "Fx", "member", "qy"], ["B", -350, "AB", qy],
  ]);

  test("that carries nothing has nothing to hold it sideways", () => {
    expect(design(strut(0))).toMatchObject({ status: "NOT CHECKED", note: expect.stringMatching(/slender strut/) });
  });

  test("that carries a load is said to be held by it", () => {
    expect(design(strut(-1)).note).toMatch(/taken as held sideways/);
  });
});

test("a creep of 0 that may be an empty cell is said for a stocky column too", () => {
  // prettier-ignore
  const stub = single(["fixed", ""], [0, 0.5], { section: COLUMN }, [["node", "Fy"], ["B", -100]]);
  expect(design(stub, [["creep", 0]]).note).toMatch(/sway check takes creep as 0/);
  expect(design(stub, "creep=0").note).not.toMatch(/may be empty/);
});

describe("one case of several", () => {
  test.each(["All", "ULS1, ULS2", "ULS-1"])("is not picked where %s seems to hold some of its loads", (shared) => {
    for (const output of ["reactions", "diagrams", "stability"]) {
      expect(refusal(cases(shared, "ULS1", "ULS2"), output, "case=ULS1")).toMatch(/would leave them out. Repeat them/);
    }
  });

  test("may itself be named All", () => {
    expect(frame(cases("All", "ULS1"), "reactions", "case=All")[1][2]).toBeCloseTo((30 * 6) / 2, 9);
  });
});

describe("the words of a hand calculation", () => {
  test.each(["w", "UDL (kN/m)"])("a load under %s is refused, with the sign to give it", (title) => {
    // prettier-ignore
    expect(refusal(span([["member", title], ["AB", 30]]))).toMatch(/Title it qy.*downward load as a negative/);
    expect(refusal(span(UNIFORM, { [title]: 30 }))).toMatch(/table of loads.*downward load as a negative/);
  });

  test.each(["pin-pin", "simply supported"])("%s releases both ends of a member, and is no node's support", (words) => {
    const held = single(["fixed", "fixed"], [6, 0], { section: BEAM, release: words }, UNIFORM);
    expect(
      Math.max(
        ...frame(held, "diagrams")
          .slice(1)
          .map((row) => row[4]),
      ),
    ).toBeCloseTo((30 * 36) / 8, 6);
    expect(refusal(single([words, words], [6, 0], { section: BEAM }, UNIFORM))).toMatch(
      /pinned at one node and roller/,
    );
  });
});

test.each([
  [{ nx: 3, edge: 50, cover: 30 }, "OK"],
  [{ "section name": "C200x300" }, "NOT CHECKED"],
  [{ D: 520 }, "NOT CHECKED"],
  [{ group: "200x400" }, "NOT CHECKED"],
  [{ nx: 2 }, "NOT CHECKED"],
  [{ cover: 75 }, "NOT CHECKED"],
  [{ material: "C20/25" }, "NOT CHECKED"],
])("a member with %j beside its section is %s", (member, status) =>
  expect(design(span(UNIFORM, member)).status).toBe(status),
);

test("a count of loads is refused, and a footnote with a factor is named", () => {
  expect(refusal(onSpan(["case", "qty"], ["ULS", 2]), "design")).toMatch(/"qty" would be left out/);
  expect(design(span([...UNIFORM, ["γf = 1.4", "", ""]])).note).toMatch(/"γf = 1.4"/);
});

test("a member's other columns are compared, named or refused", () => {
  expect(["bw", "D"].map((title) => design(span(UNIFORM, { [title]: 150 })).status)).toEqual([
    "NOT CHECKED",
    "NOT CHECKED",
  ]);
  expect(design(span(UNIFORM, { d: 550 }))).toEqual(design(span(UNIFORM)));
  expect(design(span(UNIFORM, { tw: 150 })).note).toMatch(/"tw" of the members is not read/);
  expect(refusal(span(UNIFORM, { "T (kNm)": 150 }), "design")).toMatch(/would be left out/);
});

test("a title that is not known is named, and a minus in a load's title is refused", () => {
  expect(design(span([["Quasi-permanent", "", ""], ...UNIFORM])).note).toMatch(/"Quasi-permanent"/);
  expect(
    refusal(
      span([
        ["member", "-qy"],
        ["AB", 30],
      ]),
      "design",
    ),
  ).toMatch(/The minus in "-qy"/);
});
