// The pane shows and writes results only for the user's own section and loads.
const { useWorkbench } = require("./harness");
const { jobsOf } = require("./jobs");

const bench = useWorkbench();
const user = jobsOf(bench);

// 400 × h with eight 20 mm bars, in C30 and B500. Under N alone the concrete is at 20 MPa and the bars at 400 MPa.
const squashLoad = (h) => (20 * (400 * h - 800 * Math.PI) + 400 * 800 * Math.PI) / 1000;
const utilisation = (N, h) => (N / squashLoad(h)).toFixed(3);
const US_SECTION = '=RC.RECTSECTION(16, 20, 2.5, 3, 3, "#8", 4, 60, "code=ACI; units=US")';
const LOADS = [["Case", "N", "Mx"], ["ULS 1", 1000, 0], [], ["ULS 2", 3000, 0]];

const cellsOn = async (sheet) => (await bench.values(`'${sheet}'!`)).flat();
const formulasOn = async (sheet) => (await bench.formulas(`'${sheet}'!`)).flat();
const isOutOfDate = (sheet, expected) =>
  bench.eventually(async () => expect(/OUT OF DATE/.test(await cellsOn(sheet))).toBe(expected));

beforeEach(async () => {
  await bench.reset();
  await bench.set("A1", [[600, '=RC.RECTSECTION(400, A1, 50, 3, 3, 20, 30, 500, C1&"")', "", US_SECTION]]);
  await bench.set(
    "A3",
    LOADS.map((row) => [0, 1, 2].map((column) => row[column])),
  );
});

async function plotLoads() {
  await user.selectSection("Sheet1!B1");
  await user.open("envelope");
  await user.pick("Loads", "Sheet1!A4");
  await user.says(/All 2 loads pass/);
}

describe("a picked table", () => {
  test("counts a load typed under it, and the sheet written before that says it is out of date", async () => {
    await plotLoads();
    await user.says(/section in Sheet1!B1 .* the loads in Sheet1!A3:C6/);
    expect(await user.writeSheet()).toBe("Written to the sheet N-M.");
    await bench.set("Sheet1!B4", [[1100]]);
    await isOutOfDate("N-M", false);
    await bench.set("Sheet1!A7", [["Crash", 9000, 0]]);
    await user.says(/1 of 3 loads fails/);
    await isOutOfDate("N-M", true);
    expect(await cellsOn("N-M")).not.toContain("OK");
    await bench.screenshot("out-of-date", "page");
    await user.writeSheet();
    await isOutOfDate("N-M", false);
    expect(await cellsOn("N-M")).toEqual(expect.arrayContaining(["Crash", "FAIL"]));
    await bench.set("Sheet1!B3", [["N (MN)"]]);
    await isOutOfDate("N-M", true);
  });

  test("is a whole schedule though it has empty rows, and takes in a mark typed under it", async () => {
    const mark = (index, N) => [`C${index}`, 400, 600, "8H20", 50, "C30/37", "B500B", N, 0];
    const marks = Array.from({ length: 20 }, (_, index) => mark(index + 1, index % 4 === 3 && index > 8 ? 9000 : 1000));
    const titles = ["Mark", "b", "h", "bar", "edge", "concrete", "steel", "N", "Mx"];
    const empty = titles.map(() => "");
    await bench.set("F3", [
      titles,
      ...marks.slice(0, 7),
      empty,
      ...marks.slice(7, 15),
      empty,
      empty,
      ...marks.slice(15),
    ]);
    await user.open("schedule");
    await user.pick("Loads", "G5");
    await user.says(/17 OK, 3 FAIL/);
    await bench.set("F27", [mark(21, 9000)]);
    await user.says(/17 OK, 4 FAIL/);
  });

  test("names the loads that a selection leaves out, and takes them in when asked", async () => {
    await user.selectSection("Sheet1!B1");
    await user.open("envelope");
    await user.pick("Loads", "A3:C4");
    await user.says(/A5:C6 are outside Loads/);
    await user.says(/loads in Sheet1!A3:C4, without A5:C6/);
    await bench.screenshot("left-out", "page");
    await user.press("Include them");
    await user.says(/All 2 loads pass/);
  });

  test("of bars counts a new bar in the form, and names one that a written section does not read", async () => {
    await bench.set("F3", [
      [0, 0],
      [400, 0],
      [400, 600],
      [0, 600],
    ]);
    await bench.set("I3", [
      ["x", "y", "bar"],
      [50, 50, 20],
    ]);
    await user.open("section");
    await user.choose("From", "ranges");
    await user.pick("Outline", "F3");
    await user.pick("Bars", "I3");
    await bench.set("I5", [[350, "top", 20]]);
    await user.says(/Sheet1!J5: /);
    await bench.set("J5", [[50]]);
    await user.says(/2 bars/);
    await user.insertSection("M3");
    await user.says("In Sheet1!N3");
    expect(await user.text()).not.toMatch(/does not read/);
    await bench.set("I6", [[200, 550, 32]]);
    await user.open("check");
    await user.says(/does not read Sheet1!I6:K6/);
    await bench.screenshot("bar-left-out", "page");
    expect(await bench.axe()).toEqual([]);
  });
});

test("a picked table and the section are followed through rows inserted at any pace", async () => {
  await plotLoads();
  const pauses = [0, 1, 2, 4, 8, 15, 30, 60, 0, 5];
  await bench.page.evaluate(async (pauses) => {
    for (const pause of pauses) {
      await globalThis.remote.insertRows("Sheet1!1:1");
      await new Promise((resume) => setTimeout(resume, pause));
    }
  }, pauses);
  await user.says(/section in Sheet1!B11 .* the loads in Sheet1!A13:C16\./);
  await bench.set("Sheet1!A17", [["ULS 3", 9000, 0]]);
  await user.says(/1 of 3 loads fails/);
  await bench.deleteRows("Sheet1!15:15");
  await bench.insertRows("Sheet1!1:1");
  await user.says(/Sheet1!A14:C17/);
});

test("a number among typed options is pointed out once the units change", async () => {
  await user.selectSection("Sheet1!B1");
  await user.open("column");
  await user.enter({ "lex, for Mx": 3, N: 1000 });
  await user.choose("Show", "Detailing");
  await user.enter({ "Detailing options": "cover=30; tie=8mm" });
  await user.selectSection("Sheet1!D1");
  await user.says(/You typed cover=30 under mm units, and the units are now US/);
  await bench.screenshot("options-units", "page");
  await user.enter({ "Detailing options": "cover=1.5; tie=8mm" });
  await bench.eventually(async () => expect(await user.text()).not.toMatch(/You typed/));
});

describe("a live sheet", () => {
  test("keeps its link when the section is chosen by that sheet's own cell", async () => {
    await plotLoads();
    await user.writeSheet();
    await user.selectSection("Sheet1!D1");
    await bench.select("'N-M'!B2");
    await user.says("In Sheet1!B1");
    expect(await user.writeSheet()).toBe("Written to the sheet N-M.");
    await bench.set("Sheet1!A1", [[200]]);
    await bench.eventually(async () =>
      expect(await cellsOn("N-M")).toContainEqual(expect.closeTo(3000 / squashLoad(200), 4)),
    );
    await bench.set("Sheet1!C1", [["axial=tension"]]);
    await isOutOfDate("N-M", true);
  });

  test("is written again unasked after Excel moves its references, but not after the user changes one", async () => {
    await plotLoads();
    await user.writeSheet();
    await bench.insertRows("Sheet1!5:5");
    await bench.insertRows("Sheet1!1:2");
    await user.says(/section in Sheet1!B3 .* Sheet1!A5:C9/);
    expect(await user.writeSheet()).toBe("Written to the sheet N-M.");
    await bench.set("'N-M'!B2", [["=Sheet1!$D$3"]]);
    expect(await user.writeSheet()).toMatch(/Overwrite[^]*A2:B2/);
    await user.decline();
    expect(await formulasOn("N-M")).toContain("=Sheet1!$D$3");
  });
});

describe("an error in the section's cell", () => {
  test.each([
    ["after it was selected", () => user.selectSection("Sheet1!B1")],
    ["before it is selected", () => user.selectSection("Sheet1!D1")],
  ])("%s lets no other section take its place", async (_, begin) => {
    await begin();
    await bench.set("A1", [[-1]]);
    await bench.select("B1");
    await user.says(/Sheet1!B1 has an error/);
    await user.open("section");
    await bench.select("A1");
    await bench.set("A1", [[700]]);
    await user.open("check");
    await user.enter({ N: 3000 });
    await user.says(`OK: utilisation ${utilisation(3000, 700)}`);
    await user.says(/For the section in Sheet1!B1 .* N = 3000 kN/);
    await bench.screenshot("check-origin");
  });

  test("loses neither the form nor the loads, and shows no result meanwhile", async () => {
    await plotLoads();
    await user.enter({ Angle: 30 });
    await bench.set("A1", [["=NA()"]]);
    await user.says(/No section in Sheet1!B1/);
    expect(await user.text()).not.toMatch(/loads pass/);
    await bench.screenshot("section-lost");
    await bench.set("A7", [["Crash", 9000, 0]]);
    await bench.set("A1", [[600]]);
    await user.says(/1 of 3 loads fails/);
    await user.shows("Angle", 30);
    await user.writeSheet();
    expect(await cellsOn("N-M")).toEqual(expect.arrayContaining(["N-M envelope at 30°", "ULS 1", "Crash"]));
  });
});

test("the Section view's sample is no section until the user takes it", async () => {
  await user.open("section");
  await bench.screenshot("section-sample");
  await user.open("check");
  await user.says(/No section yet/);
  await user.open("section");
  await user.press("Use this section");
  await user.says(/300 × 500 mm/);
});

test("loads and lengths keep their size under a section with other units", async () => {
  const forms = async (act) => {
    for (const [job, fields] of [
      ["check", { N: [1000, 224.809], Mx: [100, 73.7562] }],
      ["column", { "lex, for Mx": [3.048, 10], "Mx top": [100, 73.7562] }],
      ["behaviour", { "Constant N": [1000, 224.809] }],
    ]) {
      await user.open(job);
      if (job === "behaviour") await user.choose("Plot", "curvature");
      for (const [name, values] of Object.entries(fields)) await act(name, values);
    }
  };
  await plotLoads();
  await forms((name, [metric]) => user.enter({ [name]: metric }));
  await user.selectSection("Sheet1!D1");
  await forms((name, [, customary]) => user.shows(name, customary));
  await user.open("envelope");
  await user.says(/section in kN and kNm.* This one is in kip/);
  await bench.eventually(async () => expect(await user.text()).not.toMatch(/loads (pass|fail)/));
  await bench.screenshot("other-units");
  await user.selectSection("Sheet1!B1");
  await user.says(/All 2 loads pass/);
  await forms((name, [metric]) => user.shows(name, metric));
  await user.selectSection("Sheet1!D1");
  await user.open("envelope");
  await user.press("Use them");
  await user.says(/2 of 2 loads fail/);
});

test("a column's loads in cells wait for the user's word under a section with other units", async () => {
  await user.selectSection("Sheet1!B1");
  await user.open("column");
  await user.enter({ "lex, for Mx": 3 });
  await user.choose("Take them from", "range");
  await user.pick("End loads", "A4");
  await user.says(/ULS 2 \(OK/);
  await user.selectSection("Sheet1!D1");
  await user.says(/This one is in kip/);
  await bench.eventually(async () => expect(await user.text()).not.toMatch(/ULS 2 \(/));
  await user.press("Use them");
  await user.says(/ULS 2 \(FAIL/);
});

describe("an inserted function", () => {
  test("has the user's section though that is in no cell", async () => {
    await user.open("section");
    await user.enter({ b: 400, h: 700, bar: "4Ø20+4Ø20", Concrete: "30", Steel: "B500B" });
    await user.says(/400 × 700 mm · 8 bars/);
    await bench.screenshot("section-notation");
    expect(await user.insertFunction("RC.NLIMITS", "F3")).toBe("Written to the sheet Sheet1.");
    expect((await bench.values("F3#")).flat()).toContainEqual(expect.closeTo(squashLoad(700), 2));
  });

  test("says so if it can't spill, or gives an error", async () => {
    await user.selectSection("Sheet1!B1");
    expect(await user.insertFunction("RC.CONTOUR", "A2")).toMatch(/no room to spill/);
    await bench.set("A1", [[-1]]);
    expect(await user.insertFunction("RC.MRD", "F3")).toMatch(/But Sheet1!F3 shows #/);
  });
});
