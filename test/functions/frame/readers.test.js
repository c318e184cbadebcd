const { expectRows, frame, portal, RC, refusal, single } = require("./tables");

const clean = frame(portal(), "forces");
const edited = (table, row, column, value) => {
  const tables = portal();
  tables[table][row][column] = value;
  return tables;
};
const each = (change) => Object.fromEntries(Object.entries(portal()).map(([name, rows]) => [name, change(rows)]));
const asZeros = (rows) => rows.map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
const TIP = [
  ["node", "Fx", "Fy"],
  ["B", 10, -100],
];
const mast = (member, loads = TIP) => single(["fixed", ""], [0, 4], member, loads);
const section = (options) => RC.RECTSECTION(300, 500, 50, 3, 3, 20, 30, 500, options);
const us = RC.RECTSECTION(12, 18, 3, 2, 2, "#8", 4, 60, "code=ACI; units=US");

describe("a table as people type it gives the clean one's result", () => {
  test("with titles, empty rows, extra columns and zeros for blanks", () => {
    const untidy = (rows) => {
      const [header, ...body] = rows.map((row, i) => ["", ...row, i ? "checked" : "Remarks"]);
      const blank = header.map(() => "");
      return [["Portal 1", ...blank.slice(1)], blank, header, ...body.flatMap((row) => [row, blank])];
    };
    expectRows(frame(each(untidy), "forces"), clean);
    expectRows(
      frame(
        each((rows) => asZeros(untidy(rows))),
        "forces",
      ),
      clean,
    );
  });

  test("with synonyms, other units, numbers as text and dashes", () => {
    // prettier-ignore
    const tables = {
      nodes: [["Node", "X (mm)", "Y [cm]", "Restraint"], ["a", 0, 0, "Encastré"], ["b ", 0, "400", "-"], ["c", "6 000", 400, "free"], ["d", 6000, 0, "x, y"]],
      members: [
        ["Member", "From node", "To", "EA", "EI", "Hinge", "Stiffness factor"], ["", "", "", "MN", "N·mm²", "", "-"],
        ["AB", "A", "B", 4000, 5e13, "", "80%"], ["BC", "B", "C", 3000, 7e13, "none", "–"], ["DC", "D", "C", 4000, 5e13, "i", ""],
      ],
      loads: [["Element", "wx (N/m)", "qy [kN/m]", "Joint", "Fx (N)", "Fy (kN)", "Mz (kN.cm)"], ["bc", "", "−12,5"], ["ab", 1500, "", "B", 2e4, -100, 500]],
    };
    expectRows(frame(tables, "forces"), clean);
  });

  test("with a row of units under distributed loads alone", () => {
    const loads = [
      ["member", "qy"],
      ["", "N/m"],
      ["BC", -12500],
    ];
    expectRows(frame({ ...portal(), loads }, "forces"), frame(portal(), "forces", "case=g"));
  });

  test.each([
    [
      "above the titles",
      [
        ["", "tf/m"],
        ["member", "qy"],
        ["BC", -12.5 / 9.80665],
      ],
    ],
    [
      "in the cells",
      [
        ["member", "qy"],
        ["BC", "-12500 N/m"],
      ],
    ],
    [
      "in brackets for a negative load",
      [
        ["member", "qy"],
        ["BC", "(12.5)"],
      ],
    ],
  ])("with a load's unit or sign %s", (_, loads) => {
    expectRows(frame({ ...portal(), loads }, "forces"), frame(portal(), "forces", "case=g"));
  });

  test("with the members' true lengths, their sizes and a remark in brackets", () => {
    const tables = mast({ section: section(), "L (m)": 4, b: 300, h: 500, Where: "(ground floor)" });
    expectRows(frame(tables), frame(mast({ section: section() })));
    const wordsAlone = mast({ section: section(), Where: "(ground floor)" });
    expectRows(frame(wordsAlone), frame(tables));
  });

  test("with a case named once, above its loads", () => {
    expectRows(frame(edited("loads", 3, 0, ""), "forces", "case=W"), frame(portal(), "forces", "case=W"));
  });
});

describe("ids", () => {
  // prettier-ignore
  const zeros = {
    nodes: [["id", "x", "y", "support"], [0, 0, 0, 0], [1, 2, 0, "fixed"], [0, 0, 0, 0]],
    members: [["id", "start", "end", "EA", "EI"], [0, 0, "1", 1e6, 1000], [0, 0, 0, 0, 0]],
    loads: [["case", "node", "Fy", "member", "qy"], [0, 0, -3, 0, 0], [0, 0, 0, 0, -2], [0, 0, 0, 0, 0]],
  };

  test("may be 0 among empty cells passed as 0, and a number comes back as one", () => {
    const [, tip] = frame(zeros);
    expectRows([tip.slice(0, 3)], [[0, 0, -(3 * 8) / 3000 - (2 * 16) / 8000]]);
  });

  test("an empty row is no node 0, and an empty cell no id beside another", () => {
    const nodes = [zeros.nodes[0], zeros.nodes[2], zeros.nodes[3]];
    expect(refusal({ ...zeros, nodes })).toMatch(/members, row 2, start: It is empty, or 0/);
    expect(refusal({ ...zeros, loads: [zeros.loads[0], [0, 1, 0, 0, -2]] })).toMatch(/qx and qy act on a member/);
  });

  test("1.1 and 1.10 differ", () => {
    const renamed = each((rows) => rows.map((row) => row.map((cell) => ({ B: "1.1", C: "1.10" })[cell] ?? cell)));
    expect(frame(renamed).map(([id]) => id)).toEqual(["node", "A", "1.1", "1.10", "D"]);
  });

  test("a case that may be 0 or empty matters only when cases are told apart", () => {
    const tables = portal();
    [1, 2, 0].forEach((name, i) => (tables.loads[i + 1][0] = name));
    expectRows(frame(tables, "forces"), clean);
    expect(refusal(tables, "forces", "case=2")).toMatch(/loads, row 4: The case could be 0, or empty/);
    expect(refusal(edited("loads", 1, 0, ""), "forces", "case=W")).toMatch(/row 2: The load has no case/);
  });
});

describe("a section's stiffness", () => {
  const I = (0.3 * 0.5 ** 3) / 12;
  const sway = (EI) => (10 * 4 ** 3) / (3 * EI);
  const tip = (member, options) => [frame(mast(member), "", options)[2].slice(1, 3)];
  const MODULI = { EC2: 22e6 * 3.8 ** 0.3, NBR: 0.875 * 5.6e6 * Math.sqrt(30), ACI: 4.7e6 * Math.sqrt(30) };

  test.each([
    ["EC2", 1 / 3, 1 / 3],
    ["NBR", 0.8, 0.4],
    ["ACI", 0.7, 0.35],
  ])("is gross, or under %s %f of it in a column and %f in a beam", (code, column, beam) => {
    const [E, member] = [MODULI[code], { section: section(`code=${code}`) }];
    const shortening = -400 / (E * 0.15);
    expectRows(tip(member), [[sway(E * I), shortening]]);
    expectRows(tip(member, "stiffness=code"), [[sway(column * E * I), shortening]]);
    expectRows(tip({ ...member, factor: 0.5 }, "stiffness=code"), [[sway(0.5 * E * I), shortening]]);
    expectRows(tip({ ...member, EI: 9000 }, "stiffness=code"), [[sway(9000), shortening]]);
    const arm = frame(single(["fixed", ""], [4, 0], member, TIP), "", "stiffness=code");
    expectRows([[arm[2][2]]], [[-10 * sway(beam * E * I)]]);
  });

  test("counts each region at its own modulus", () => {
    const steel = RC.STEEL(355, "type=structural; Es=200000");
    const cored = RC.ADDREGION(section(), RC.SHAPE("rect", 100, 200), steel);
    const [E, extra] = [MODULI.EC2, 2e8 - MODULI.EC2];
    expectRows(tip({ section: cored }), [
      [sway(E * I + (extra * 0.1 * 0.2 ** 3) / 12), -400 / (E * 0.15 + extra * 0.02)],
    ]);
  });

  test("brings feet and kips under US, as the option does without one", () => {
    const E = 57 * Math.sqrt(4000) * 144;
    const expected = [[sway((E * 1.5 ** 3) / 12), -400 / (E * 1.5)]];
    expectRows(tip({ section: us }), expected);
    expectRows(tip({ "EA (lb)": 1500 * E, "EI (kip·in²)": 12 * E * 1.5 ** 3 }, "units=US"), expected);
  });

  test("brings its sign of N", () => {
    expectRows([[frame(mast({ section: section("axial=tension") }), "forces")[1][1]]], [[-100]]);
  });
});

describe("bad input is named", () => {
  const withSections = (...sections) => {
    const tables = portal();
    tables.members.forEach((row, i) => row.push(i ? (sections[i - 1] ?? "") : "section"));
    return tables;
  };
  const added = (table, row) => ({ ...portal(), [table]: [...portal()[table], row] });
  const long = Array.from({ length: 2001 }, (_, i) => [i, "A", "B", 1, 1]);

  test.each([
    [edited("members", 2, 2, "E"), /members, row 3, end: There is no node "E"/],
    [edited("loads", 1, 5, "CB"), /loads, row 2, member: There is no member "CB"/],
    [edited("nodes", 3, 0, "b"), /nodes, row 4, id: The id "b" is repeated: row 3/],
    [edited("members", 3, 0, "AB"), /members, row 4, id: The id "AB" is repeated/],
    [edited("nodes", 3, 1, 0), /Member "BC" has no length/],
    [added("nodes", ["E", 3, 4, ""]), /nodes, row 6: No member joins node "E"/],
    [edited("nodes", 2, 2, ""), /Node "B" has no y/],
    [edited("nodes", 1, 3, "fixd"), /"fixd" is no support/],
    [edited("nodes", 1, 3, "Rx"), /"Rx" is no support/],
    [edited("members", 1, 4, ""), /no section and no EI/],
    [edited("members", 1, 3, -5), /EA is not greater than 0/],
    [edited("members", 1, 6, 70), /factor: 70 is out of range/],
    [edited("members", 0, 5, "release start"), /Column "release start" would be left out/],
    [edited("loads", 0, 7, "q"), /Column "q" doesn't say which way the load acts/],
    [edited("loads", 0, 3, "Fz (kN)"), /Column "Fz \(kN\)" would be left out/],
    [edited("loads", 0, 2, "Fx (tf)"), /"Fx \(tf\)" is in tf, but "Fy" has no unit/],
    [edited("nodes", 0, 1, "x (mm)"), /"x \(mm\)" is in mm, but "y" has no unit/],
    [edited("loads", 0, 2, "Wind"), /Column "Wind" would be left out/],
    [added("loads", ["All loads in tonnes"]), /speaks of tonnes/],
    [mast({ section: section(), length: 8 }), /row 2, length: The nodes are 4 m apart/],
    [mast({ section: section(), lex: 8 }), /Column "lex" would be left out/],
    [mast({ section: section(), k: 2 }), /Column "k" would be left out/],
    [edited("loads", 0, 7, "qy (kN)"), /"kN" is not a known unit of distributed load/],
    [edited("loads", 1, 3, -5), /row 2: Fx, Fy and M act on a node/],
    [edited("loads", 2, 2, { code: "#REF!" }), /row 3, Fx: The cell holds the error #REF!/],
    [{ ...portal(), nodes: portal().nodes.slice(1) }, /nodes: No header/],
    [{ ...portal(), loads: portal().loads.slice(0, 1) }, /There is no load/],
    [{ ...portal(), members: [portal().members[0], ...long] }, /The limit is 2,000 members/],
    [withSections(section(), "", us), /row 4: The section has US units, but that of row 2 has SI units/],
    [withSections(section(), section("axial=tension")), /has axial=tension, but/],
    [single(["fixed", ""], [0, 400], { section: section() }, TIP), /400 m long, too long for its section/],
  ])("table %#", (tables, message) => {
    expect(refusal(tables)).toMatch(/^#VALUE!/);
    expect(refusal(tables)).toMatch(message);
  });

  test.each([
    ["case=Q", /There is no case "Q". Give one of "G", "W"/],
    ["scale=10", /scale is for the output shape/],
    ["node=B", /node is for the output path/],
    ["segments=2.5", /not a whole number/],
    ["segments=3; analysis=pdelta", /overestimate the buckling load.*Give 4 or more/],
    ["analysis=nonlinear", /analysis=nonlinear needs sections/],
    ["stiffness=code", /stiffness=code needs sections/],
    ["stiffness=code; analysis=nonlinear", /Remove stiffness/],
  ])("%s", (options, message) => {
    expect(refusal(portal(), "forces", options)).toMatch(/^#VALUE! options/);
    expect(refusal(portal(), "forces", options)).toMatch(message);
  });

  test.each(["stability", "design"])("too few segments for %s", (output) => {
    expect(refusal(portal(), output, "segments=1")).toMatch(/^#VALUE! options: segments=1 would overestimate/);
  });

  test("units that the sections contradict", () => {
    expect(refusal(mast({ section: us }), "", "units=SI")).toMatch(/The sections have US units/);
  });
});
