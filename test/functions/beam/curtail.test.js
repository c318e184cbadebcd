const { RC } = require("../../../functions/library");
const { seeded, times } = require("../../random/random");

const NBR = RC.RECTSECTION(20, 50, 4, 2, 2, 16, "C25", "CA-50", "code=NBR; units=cm; law=block");
const POINT_LOAD = [
  [0, 0, 50],
  [3, 150, 50],
  [3, 150, -50],
  [6, 0, -50],
];
const rowsOf = (table, kind) => table.filter(([steel]) => steel === kind);
const within = (value, step) => expect.closeTo(value, -Math.log10(2 * step));

test("a 6 m span under 100 kN at its middle, worked by hand", () => {
  // In kN and cm. V < Vc = 70.8, so the shift is d and the stirrups are the least, at 0.6 d.
  const [d, fyd, bar, push] = [46, 50 / 1.15, Math.PI * 0.8 ** 2, (0.85 * 2.5 * 20) / 1.4];
  const lb = (0.4 * fyd) / ((2.25 * 0.021 * 25 ** (2 / 3)) / 1.4);
  const reachedBy = (bars) => (bars * bar * fyd * (d - (bars * bar * fyd) / (2 * push))) / 50;
  // The third and fourth bars are anchored from where they are full; the fifth, from the peak.
  const starts = [reachedBy(3), reachedBy(4), 300].map((x, i) => Math.min(x - lb, reachedBy(i + 2) - 16) - d);
  const table = RC.CURTAIL(NBR, POINT_LOAD, 16);
  const places = (start) => [Math.floor(start) / 100, 6 - Math.floor(start) / 100].map((x) => within(x, 0.011));
  expect(rowsOf(table, "bottom").map((row) => row.slice(1, 5))).toEqual([
    [2, 16, 0, 6],
    ...starts.map((start) => [1, 16, ...places(start)]),
  ]);
  // The support pulls with V·al/d = 50 kN, which needs less than the least anchorage, 0.3 lb.
  expect(rowsOf(table, "bottom")[0].slice(6, 8)).toEqual(times(2, () => Math.ceil(0.3 * lb) / 100));
  expect(rowsOf(table, "top").map((row) => row.slice(1, 8))).toEqual([[2, 16, 0, 6, "", 0, 0]]);
  expect(rowsOf(table, "stirrups").map((row) => row.slice(1, 6))).toEqual([[24, 8, 0, 6, 27]]);
});

test("a cantilever's top bars are anchored past its root, in poor bond", () => {
  const [[, count, , start, end, , past]] = rowsOf(
    RC.CURTAIL(
      NBR,
      [
        [0, -120, 60],
        [2, 0, 60],
      ],
      16,
    ),
    "top",
  );
  expect([count, start, end, past]).toEqual([2, 0, 2, Math.ceil(RC.ANCHORAGE(NBR, 16, "bond=poor")[0][0]) / 100]);
});

describe.each([
  ["NBR", "C30", "CA-50", "", 0.5],
  ["NBR", "C30", "CA-50", "model=II; theta=30", 0.866],
  ["EC2", "C30/37", "B500B", "theta=21.9", 1.119],
  ["NTC", "C28/35", "B450C", "theta=45", 0.45],
  ["ACI", 28, 420, "", 1],
])("%s %s %s %s", (code, concrete, steel, options, shiftOverD) => {
  test.each([1, 2, 3, 4])("the steel covers the shifted envelope of random spans: seed %i", (seed) => {
    const random = seeded(seed + shiftOverD * 1000);
    const [h, L, size] = [random.integer(550, 750), random.integer(5, 9), random.pick([16, 20, 25])];
    const section = RC.RECTSECTION(350, h, 50, 2, 2, 20, concrete, steel, `code=${code}`);
    const cases = times(2, () => {
      const [w, N] = [random.between(20, 45), random.pick([0, random.between(-150, 150)])];
      const [left, right] = times(2, () => random.pick([0, random.between(-0.11, 0.02) * w * L * L]));
      return times(121, (i) => {
        const x = (L * i) / 120;
        return [x, (w * x * (L - x)) / 2 + left + ((right - left) * x) / L, w * (L / 2 - x) + (right - left) / L, N];
      });
    });
    const rows = cases.flatMap((stations, i) => stations.map((station) => [`C${i}`, ...station]));
    const table = RC.CURTAIL(section, [["case", "x", "M", "V", "N"], ...rows], size, options);
    const [xs, Ms, Vs, Ns] = times(4, (column) => cases.flat().map((station) => station[column]));
    const [bending, bare] = ["", "minimum=no"].map((least) => RC.BEAM(section, Ms, Ns, least));
    const shift = (shiftOverD * (h - 50)) / 1000;
    const lb = RC.ANCHORAGE(section, size)[0][0] / 1000;
    const shortfalls = [];
    ["bottom", "top"].forEach((face, column) => {
      const runs = rowsOf(table, face);
      /** A bar gains its strength evenly over lb from where it is cut. */
      const given = (x, isDeveloped) =>
        runs.reduce((sum, [, count, , start, end]) => {
          const held = Math.min(start === 0 ? lb : x - start, end === L ? lb : end - x, lb) / lb;
          return x < start || x > end ? sum : sum + ((count * Math.PI * size ** 2) / 4) * (isDeveloped ? held : 1);
        }, 0);
      xs.forEach((x, i) => {
        for (const away of [-shift, 0, shift]) {
          const place = Math.min(L, Math.max(0, x + away));
          const isShort =
            given(place, false) < 0.999 * bending[i][column] ||
            given(place, code !== "ACI" || away === 0) < 0.999 * bare[i][column];
          if (isShort) shortfalls.push({ face, x, away });
        }
      });
    });
    RC.SHEAR(section, Vs, Ns, 0, options).forEach(([needed, , , most], i) => {
      const zones = rowsOf(table, "stirrups").filter(([, , , start, end]) => start <= xs[i] && xs[i] <= end);
      const spacing = Math.min(...zones.map((zone) => zone[5]));
      if (!(spacing <= most + 1e-6 && (32_000 * Math.PI) / spacing >= 0.999 * needed))
        shortfalls.push({ x: xs[i], spacing });
    });
    expect(shortfalls).toEqual([]);
  });
});

describe("a table as it is typed", () => {
  const clean = RC.CURTAIL(NBR, POINT_LOAD, 16);

  test.each([
    [
      "with a title, units and text",
      [
        ["Beam V1", "", ""],
        ["V (kN)", "x (cm)", "Md [kN.cm]"],
        ...POINT_LOAD.map(([x, M, V]) => [`${V},0`, 100 * x, 100 * M]),
        ["", "", ""],
      ],
    ],
    ["padded with zeros", [...POINT_LOAD, [0, 0, 0], [0, 0, 0]]],
    ["from right to left", [...POINT_LOAD].reverse()],
    ["with a row added below", [POINT_LOAD[0], POINT_LOAD[3], POINT_LOAD[1], POINT_LOAD[2]]],
  ])("%s", (_, table) => expect(RC.CURTAIL(NBR, table, 16)).toEqual(clean));

  test("an envelope in columns, in rows and as cases", () => {
    const [most, least] = [(x) => 20 * x * (6 - x) - 40, (x) => 8 * x * (6 - x) - 120];
    const [high, low] = [(x) => 200 - 50 * x, (x) => 100 - 50 * x];
    const xs = times(13, (i) => i / 2);
    const [upper, lower] = [xs.map((x) => [x, most(x), low(x)]), xs.map((x) => [x, least(x), high(x)])];
    const named = (name, rows) => rows.map((row, i) => [i === 0 ? name : "", ...row]);
    const [columns, ...others] = [
      [["x", "M max", "M min", "V max", "V min"], ...xs.map((x) => [x, most(x), least(x), high(x), low(x)])],
      upper.flatMap((row, i) => (i % 2 ? [row, lower[i]] : [lower[i], row])),
      [["case", "x", "M", "V"], ...named("a", upper), ...named("b", lower)],
    ].map((table) => RC.CURTAIL(NBR, table, 16, "model=II; theta=35"));
    expect(rowsOf(columns, "top").length).toBeGreaterThan(2);
    expect(others).toEqual([columns, columns]);
  });

  test("two bounds of V beside one M are no jump", () => {
    const stirrups = (table) => rowsOf(RC.CURTAIL(NBR, table, 16), "stirrups");
    const bounds = [
      [0, 0, 0, 0],
      [2, 50, 250, 0],
      [4, 0, 0, 0],
    ];
    expect(stirrups([["x", "M", "Vmax", "Vmin"], ...bounds])).toEqual(stirrups(bounds));
  });

  test("FRAME's diagrams, by member", () => {
    const diagrams = RC.FRAME(
      [
        ["id", "x", "y", "support"],
        ["A", 0, 0, "pinned"],
        ["B", 6, 0, "roller"],
        ["C", 12, 0, "roller"],
      ],
      [
        ["id", "start", "end", "section"],
        ["AB", "A", "B", NBR],
        ["BC", "B", "C", NBR],
      ],
      [
        ["member", "qy"],
        ["AB", -30],
        ["BC", -30],
      ],
      "diagrams",
    );
    const exact = diagrams
      .filter(([member]) => member === "AB")
      .map(([, x]) => [x, 67.5 * x - 15 * x * x, 67.5 - 30 * x]);
    expect(RC.CURTAIL(NBR, diagrams, 16, "member=ab")).toEqual(RC.CURTAIL(NBR, exact, 16));
    expect(() => RC.CURTAIL(NBR, diagrams, 16)).toThrow(/2 members.*member=/);
    const offCentre = RC.SECTION(
      [
        [0, 0],
        [200, 0],
        [200, 500],
        [0, 500],
      ],
      [[100, 40, 16]],
      25,
      500,
      "origin=drawing",
    );
    expect(() => RC.CURTAIL(offCentre, diagrams, 16, "member=ab")).toThrow(/act at the centroid/);
  });

  test.each([
    ["two spans, each from 0", [...POINT_LOAD, ...POINT_LOAD], /x starts again/],
    ["x in mm", POINT_LOAD.map(([x, M, V]) => [1000 * x, M, V]), /6000 m long/],
    [
      "no V",
      [
        ["x", "M"],
        [0, 0],
        [3, 50],
      ],
      /no column V/,
    ],
    [
      "an empty M",
      [
        [0, 0, 50],
        [3, "", 50],
      ],
      /row 2: M is empty/,
    ],
    ["one row", [[0, 10, 50]], /two places/],
    ["nothing", [[""]], /two places/],
    [
      "torsion",
      [
        ["x", "M", "V", "T"],
        [0, 0, 50, 5],
        [3, 150, 50, 5],
      ],
      /Torsion/,
    ],
    [
      "a crushed strut",
      [
        [0, 0, 500],
        [0.2, 100, 500],
      ],
      /At x = 0 m: The concrete struts crush/,
    ],
    [
      "too much steel",
      [
        [0, 0, 100],
        [6, 600, 100],
      ],
      /At x = .* over the most/,
    ],
  ])("%s is refused", (_, table, message) => expect(() => RC.CURTAIL(NBR, table, 16)).toThrow(message));
});

test("a section without partial factors is refused, since its lengths would be too short to build", () => {
  const nominal = RC.RECTSECTION(300, 500, 50, 2, 2, 20, 30, 500, "nominal=yes");
  expect(() => RC.ANCHORAGE(nominal, 20)).toThrow(/no partial factor/);
});

test("under ACI, spare steel doesn't shorten the anchorage at a cantilever's root", () => {
  const section = RC.RECTSECTION(14, 24, 2.5, 2, 2, "#8", 4, 60, "code=ACI; units=US");
  const diagram = [
    [0, -40, 5],
    [8, 0, 5],
  ];
  const [[, count, , , , , past]] = rowsOf(RC.CURTAIL(section, diagram, "#8"), "top");
  // Table 25.4.2.3, for a top bar of 1 in.
  expect([count, 12 * past]).toEqual([2, expect.closeTo(Math.ceil((60_000 * 1.3) / (20 * Math.sqrt(4000))), 6)]);
});

describe("nothing in a diagram is left out in silence", () => {
  const clean = RC.CURTAIL(NBR, POINT_LOAD, 16);
  const beside = (title, value) => [["x", "M", "V", title], ...POINT_LOAD.map((row) => [...row, value])];

  test.each(["Mneg", "M hogging", "V left", "Mz", "Load factor"])("a column %s is refused", (title) => {
    expect(() => RC.CURTAIL(NBR, beside(title, -80), 16)).toThrow(`Column "${title}" would be left out`);
  });

  test("a column that is no design force is named, and an id is not", () => {
    expect(rowsOf(RC.CURTAIL(NBR, beside("Deflection", 4), 16), "note").join()).toMatch(/"Deflection".*not read/);
    expect(RC.CURTAIL(NBR, beside("Node", 4), 16)).toEqual(clean);
  });

  test("a hogging moment without its sign is refused", () => {
    const envelope = [
      ["x", "Mmax", "Mmin", "V"],
      [0, 0, 90, 50],
      [3, 60, 0, 0],
      [6, 0, 90, -50],
    ];
    expect(() => RC.CURTAIL(NBR, envelope, 16)).toThrow(/row 2: Mmin is greater than Mmax/);
  });

  test("empty rows that arrive as zeros are no stations", () => {
    expect(RC.CURTAIL(NBR, [["x", "M", "V"], ...POINT_LOAD.flatMap((row) => [row, [0, 0, 0]])], 16)).toEqual(clean);
  });
});

describe("a diagram has to make sense", () => {
  const section = RC.RECTSECTION(300, 600, 50, 3, 2, 20, 30, 500);
  /** A 6 m span under 60 kN/m, whose peak is 270 kNm. */
  const spanIn = (parts) => times(parts + 1, (i) => (6 * i) / parts).map((x) => [x, 30 * x * (6 - x), 180 - 60 * x]);
  const rows = spanIn(12);
  const curtail = (table, options) => RC.CURTAIL(section, table, 20, options);
  const notes = (table, options) => rowsOf(curtail(table, options), "note").join();
  const stacked = (...names) => [
    ["case", "x", "M", "V"],
    ...names.flatMap((name) => rows.map((row) => [name, ...row])),
  ];

  test.each([
    ["dead and live load as cases", stacked("Dead", "Live"), /look like single actions/],
    ["the same, factored", stacked("ULS dead", "ULS live"), /look like single actions/],
    ["the ends alone", spanIn(1), /peaks there at about 270 kNm/],
    ["the fixed ends alone", spanIn(1).map(([x, , V]) => [x, -180, V]), /about 90 kNm/],
    ["no shear", rows.map(([x, M]) => [x, M, 0]), /V is far less/],
    ["shear at the ends alone", rows.map(([x, M, V]) => [x, M, x % 6 ? 0 : V]), /V is far less/],
    ["x as a share of the span", rows.map(([x, M, V]) => [x / 6, M, V]), /V is far less/],
    ["V before M", rows.map(([x, M, V]) => [x, V, M]), /changed places/],
    ["characteristic forces", [["x", "Mk", "Vk"], ...rows], /"Mk" seems to hold unfactored/],
    ["M- without signs", [["x", "M+", "M-", "V"], ...rows.map(([x, M, V]) => [x, M, M / 2, V])], /no negative/],
  ])("%s: refused", (_, table, message) => expect(() => curtail(table)).toThrow(message));

  test.each([
    ["other axes", [["x", "My", "Vz"], ...rows]],
    ["the other sign of V", rows.map(([x, M, V]) => [x, M, -V])],
  ])("%s: read", (_, table) => expect(curtail(table)).toEqual(curtail(rows)));

  test("combinations named after their leading action are read, and named", () => {
    const result = curtail(stacked("Live", "Snow"));
    expect(result.slice(0, -1)).toEqual(curtail(rows));
    expect(result.at(-1).at(-1)).toMatch(/enveloped and not added/);
  });

  test("M+ and M- are an envelope", () => {
    const envelope = rows.map(([x, M, V]) => [x, M, M / 2 - 100, V]);
    expect(curtail([["x", "M+", "M-", "V"], ...envelope])).toEqual(curtail([["x", "Mmax", "Mmin", "V"], ...envelope]));
  });

  test("coarse rows are refused if they miss the peak", () => {
    expect(notes(spanIn(2))).not.toMatch(/peaks|upward/);
    expect(() => notes(spanIn(3))).toThrow(/between x = 2 and 4 m, so M peaks there at about 270/);
  });

  test.each([
    [["A", "B"], false],
    [["B", "A"], true],
  ])("a cantilever drawn %j", (ends, isNoted) => {
    // prettier-ignore
    const diagrams = RC.FRAME(
      [["id", "x", "y", "support"], ["A", 0, 0, "fixed"], ["B", 3, 0, ""]],
      [["id", "start", "end", "section"], ["AB", ...ends, section]],
      [["member", "qy"], ["AB", -40]],
      "diagrams",
    );
    expect(/wrong face/.test(notes(diagrams))).toBe(isNoted);
  });
});
