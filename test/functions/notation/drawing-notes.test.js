// What is copied from a drawing or a specification means the same as its plain form, or is refused with a remedy.
const { RC } = require("../../../functions/library");

const rect = (nx, ny, bar, concrete = 30, steel = 500, options) =>
  RC.RECTSECTION(300, 500, 50, nx, ny, bar, concrete, steel, options);

describe("bars in two halves", () => {
  test.each([
    [4, "", "4+4Ø16", 4, 2],
    [2, 4, "4 + 4 H16", 2, 4],
    ["", "", "2+2Ø16", 2, 2],
  ])("nx %j, ny %j and %s", (nx, ny, bars, ...faces) => expect(rect(nx, ny, bars)).toBe(rect(...faces, 16)));

  test.each([
    [() => rect("", "", "4+4Ø16"), /which faces.*nx = 4 for the top and bottom/],
    [() => rect(3, 2, "4+4Ø16"), /8 bars in all/],
    [() => rect("", "", "20+4Ø16"), /a count and a size on each side/],
    [() => rect(3, 2, "3H20+3H16"), /where each size lies.*LINEBARS/],
    [() => RC.CIRCLESECTION(500, 50, "", "4+4Ø16", 30, 500), /two layers/],
  ])("doubtful spelling %# is refused", (call, message) => expect(call).toThrow(message));
});

describe("grades", () => {
  test.each([
    ["HA-25/B/20/IIa", "C25"],
    ["HA-30/F/12/XC4+XD3", "C30"],
    ["C28/35 XC3", "C28/35"],
    ["C32/40 (XC4, XF1)", "C32/40"],
    ["C30/37 - XC2 - S4 - Dmax 20 - Cl 0,40", "C30/37"],
  ])("%s is %s", (full, plain) => expect(rect(3, 2, 16, full)).toBe(rect(3, 2, 16, plain)));

  test.each(["LC25/28 XC1", "C28/35 or C32/40", "B25 XC2", "C28/53 XC3"])("%s is refused", (grade) => {
    expect(() => rect(3, 2, 16, grade)).toThrow(/^concrete/);
  });

  test.each([
    ["FeB44k", 430],
    ["Fe B 38 k", 375],
  ])("%s yields at %i MPa", (grade, fyk) => {
    expect(RC.MRD(rect(3, 2, 16, 30, grade), 0)).toBe(RC.MRD(rect(3, 2, 16, 30, fyk), 0));
  });
});

describe("feet and inches", () => {
  const reaction = (x, options) =>
    // prettier-ignore
    RC.FRAME(
      [["id", "x", "y", "support"], [1, 0, 0, "pinned"], [2, x, 0, "roller"]],
      [["id", "start", "end", "EA", "EI"], [1, 1, 2, 1e6, 1e4]], [["member", "qy"], [1, -2]], "reactions", options,
    )[1][2];

  test.each([
    [`20'-6"`, 20.5],
    [`20' 6"`, 20.5],
    ["20′6″", 20.5],
    ["20'", 20],
    [`20'-1 1/2"`, 20.125],
    [`-20'-6"`, 20.5],
  ])("a span to %s is %f ft", (text, feet) => {
    expect(reaction(text, "units=US")).toBeCloseTo(feet, 9);
    expect(reaction(text)).toBeCloseTo(0.3048 * feet, 9);
  });

  test.each([`20'-13"`, "20'-6", `20'-6 1/0"`])("%s is refused", (text) => {
    expect(() => reaction(text, "units=US")).toThrow(/not a number/);
  });

  test("a side may be given so", () => {
    expect(RC.PROPS(RC.RECTSECTION(`1'-6"`, "2'", 2.5, 2, 2, "#8", 4, 60, "units=US"), "A")).toBeCloseTo(18 * 24, 9);
  });
});

describe("an option with its unit", () => {
  const section = rect(3, 2, 20);
  const resistance = (concrete, steel, options) => RC.MRD(rect(3, 2, 20, concrete, steel, options), 1500);

  test.each([
    [(options) => RC.DETAILING(section, 1000, options), "spacing=30 cm; cover=2,5cm", "spacing=300; cover=25"],
    [(options) => RC.BEAM(section, 150, 0, options), "edge=6 cm", "edge=60"],
    [(options) => RC.SHEAR(section, 200, 0, 0, options), "fywk=25 kN/cm²; edge=0.06 m", "fywk=250; edge=60"],
    [(options) => resistance(30, 500, options), "Es=190 GPa", "Es=190000"],
    [(options) => resistance(30, RC.STEEL(500, options)), "Es=190 GPa", "Es=190000"],
  ])("call %# converts it", (call, withUnit, plain) => expect(call(withUnit)).toEqual(call(plain)));

  test("a unit of another kind, or a number in doubt, is refused", () => {
    expect(() => RC.DETAILING(section, 1000, "spacing=30 kN")).toThrow(/spacing: "kN" is not a known unit of length/);
    expect(() => rect(3, 2, 20, 30, 500, "Es=200.000 MPa")).toThrow(/could mean/);
  });
});

describe("the names of load cases", () => {
  // prettier-ignore
  const effects = (name) => RC.COMBINATIONS([["case", "M"], ["Dead", 10], [name, 7]]).map((row) => row.at(-1));

  test.each([
    ["Snow drift", "Snow"],
    ["Cladding", "SDL"],
    ["Partitions SDL", "SDL"],
    ["Partitions (live)", "Live"],
  ])("%s is combined as %s", (name, plain) => expect(effects(name)).toEqual(effects(plain)));

  test("partitions need their kind", () => {
    expect(() => effects("Partitions")).toThrow(/permanent or an imposed load.*column kind/);
  });
});
