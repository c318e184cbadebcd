// Under ACI more tension steel lowers φ. The steel that is given is put back into a section, which has to resist.
const { RC } = require("../../../functions/library");

const US = "code=ACI; units=US";
const drawn = (grade, bar = "#8") => RC.RECTSECTION(12, 22, 2.5, 2, 2, bar, "4000psi", grade, US);
// prettier-ignore
const withAreas = (grade, bottom, top) =>
  RC.SECTION(RC.SHAPE("rect", 12, 22), [["x", "y", "area"], [0, -8.5, bottom], [0, 8.5, top]], "4000psi", grade, US);

describe("CURTAIL", () => {
  function atMidspan(grade, bar, N, M) {
    // prettier-ignore
    const diagram = [[0, 0, M / 20, N], [20, M, M / 20, N], [20, M, -M / 20, N], [40, 0, -M / 20, N]];
    const rows = RC.CURTAIL(drawn(grade), diagram, bar);
    const [bottom, top] = ["bottom", "top"].map((face) =>
      rows.reduce(
        (sum, [steel, count, , start, end]) => sum + (steel === face && start < 20 && end > 20 ? count : 0),
        0,
      ),
    );
    return { bottom, top, notes: rows.map((row) => row.at(-1)).join(" ") };
  }

  describe.each([1, -1])("with M times %i", (sign) => {
    test.each([
      ["Gr60", "#6", 0.44, 60, 447],
      ["Gr80", "#8", 0.79, 60, 447],
      ["Gr80", "#11", 1.56, 0, 486],
    ])("adds compression steel where whole %s %s bars would fail", (grade, bar, area, N, size) => {
      const M = sign * size;
      const { bottom, top, notes } = atMidspan(grade, bar, N, M);
      const fewer = sign > 0 ? [bottom, top - 1] : [bottom - 1, top];
      expect(RC.UTIL(withAreas(grade, bottom * area, top * area), N, M)).toBeLessThan(1);
      expect(RC.UTIL(withAreas(grade, ...fewer.map((count) => count * area)), N, M)).toBeGreaterThan(1);
      expect(notes).toMatch(/lowers φ, so compression steel is added/);
    });
  });

  test("adds none to a lightly loaded beam", () => {
    expect(atMidspan("Gr60", "#8", 0, 150)).toMatchObject({ top: 2, notes: expect.not.stringContaining("φ") });
  });
});

describe("FRAME", () => {
  /** Each load is a case of uniform N and M. */
  function design(section, loads, ends = [1, 2]) {
    // prettier-ignore
    const [, row] = RC.FRAME(
      [["id", "x", "y", "support"], [1, 0, 0, "pinned"], [2, 10, 0, "roller"]],
      [["id", "start", "end", "section"], ["B", ...ends, section]],
      [["case", "node", "Fx", "M"], ...loads.flatMap(([N, M], i) => [[`ULS${i}`, 1, 0, -M], [`ULS${i}`, 2, -N, M]])],
      "design",
    );
    return { status: row[2], bottom: row[5], top: row[6], note: row.at(-1) };
  }

  test.each([[[1, 2]], [[2, 1]]])("gives a beam drawn %j areas that together resist every case", (ends) => {
    // prettier-ignore
    const loads = [[0, 440], [100, 400]];
    const { status, bottom, top, note } = design(drawn("Gr60"), loads, ends);
    const usage = (area) => Math.max(...loads.map((load) => RC.UTIL(withAreas("Gr60", bottom, area), ...load)));
    expect([status, usage(top)]).toEqual(["OK", expect.closeTo(1, 4)]);
    expect(usage(Math.max(...loads.map(([N, M]) => RC.BEAM(drawn("Gr60"), M, N)[0][1])))).toBeGreaterThan(1.02);
    expect(note).toMatch(/compression steel is added/);
  });

  test("says so where the drawn bars have the area and still fail", () => {
    const [[bottom, top]] = RC.BEAM(drawn("Gr60"), 400, 100);
    expect(design(withAreas("Gr60", 1.3 * bottom, 1.001 * top), [[100, 400]]).note).toMatch(
      /^The bars drawn .* do not resist/,
    );
    expect(design(withAreas("Gr60", 1.3 * bottom, 2 * top), [[100, 400]]).note).not.toMatch(/bars drawn/);
  });
});
