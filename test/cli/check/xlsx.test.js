const { cell, row, scratchFiles, workbook } = require("./files");

const { read } = scratchFiles();
const HEADER = row("mark", "N", "Mx");
const secondRow = async (cells, parts) => (await read(workbook({ A: `${HEADER}<row>${cells}</row>` }, parts))).table[1];

test("a shared string joins its runs, and leaves out its phonetic guide", async () => {
  const strings = "<si><t>unused</t></si><si><r><t>C&amp;</t></r><r><t>1_x000A_</t></r><rPh><t>shi</t></rPh></si>";
  expect(await secondRow('<c t="s"><v>1</v></c>', { strings })).toEqual(["C&1\n", null, null]);
});

test("cells go by their addresses, and elements may have a prefix", async () => {
  const rows = `${HEADER}<x:row r="4"><x:c r="B4"><x:v>1E3</x:v></x:c><x:c t="b"><x:v>1</x:v></x:c></x:row>`;
  const { table } = await read(workbook({ A: rows }));
  expect(table.slice(2)).toEqual([
    [null, null, null],
    [null, 1000, true],
  ]);
});

test("a formula that gives empty text is empty, and one with no value is an error", async () => {
  const cells = '<c t="str"><f>""</f><v></v></c><c><f>1+1</f><v/></c><c t="str"><f>A1</f></c>';
  const error = { code: "#N/A", message: expect.stringMatching(/without its value/) };
  expect(await secondRow(cells)).toEqual([null, error, error]);
});

const DATE = expect.objectContaining({ code: "#VALUE!" });

test.each([
  ["0.0&quot; kNm&quot;", "7 kNm"],
  ["0\\ \\t\\f", "7 tf"],
  ["0.0,&quot; MN&quot;", "0.0070 MN"],
  ["0\\ \\m\\m;[Red]-0", 7],
  ["General&quot; MN&quot;", "7 MN"],
  ["&quot;tf &quot;#,##0", "7 tf"],
  ["0.00E+00", 7],
  ["[$-409]d\\-mmm", DATE],
  ["[h]", DATE],
])("7 in the format %s is %j", async (code, expected) => {
  const formats = `<numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts>`;
  const styles = `${formats}<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/></cellXfs>`;
  const [plain, styled] = await secondRow(`${cell(5)}<c s="1"><v>7</v></c>`, { styles });
  expect([plain, styled]).toEqual([5, expected]);
});

test("text outside the cells' values is named", async () => {
  const formats = '<numFmts><numFmt numFmtId="164" formatCode="0&quot; tension&quot;"/></numFmts>';
  const styles = `${formats}<cellXfs><xf/><xf numFmtId="164"/></cellXfs>`;
  const after = "<headerFooter><oddHeader>&amp;CService loads</oddHeader></headerFooter>";
  const sheets = { A: `${HEADER}<row>${cell("C1")}<c s="1"><v>7</v></c></row>`, B: row("C2", 5, 6) };
  expect((await read(workbook(sheets, { styles, after }))).notice).toMatch(
    /no schedule's header in "B"\. Not read in "A": the printed header and footer and "tension" in a number format/,
  );
});

test("a struck-out cell is named", async () => {
  const styles = '<fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId="0"/><xf fontId="1"/></cellXfs>';
  const { notice } = await read(workbook({ A: `${HEADER}<row><c s="1"><v>7</v></c></row>` }, { styles }));
  expect(notice).toMatch(/struck-out cells/);
});

test("so is a struck-out part of a string", async () => {
  const strings = "<si><r><t>C1</t></r><r><rPr><strike/></rPr><t>, C2</t></r></si>";
  const { notice } = await read(workbook({ A: `${HEADER}<row><c t="s"><v>0</v></c></row>` }, { strings }));
  expect(notice).toMatch(/struck-out cells/);
});

test("a number that is merged over two columns is in both", async () => {
  const after = '<mergeCells><mergeCell ref="B2:C2"/></mergeCells>';
  expect(await secondRow(cell("A") + cell(5), { after })).toEqual(["A", 5, 5]);
});

test("a merged cell reaches an empty row, and no other empty row", async () => {
  const rows = `${HEADER}${row("A", 5, 6)}<row/><row/>${row("B", 7, 8)}`;
  const { table } = await read(workbook({ A: rows }, { after: '<mergeCells><mergeCell ref="B2:B3"/></mergeCells>' }));
  expect(table.map(([, N]) => N)).toEqual(["N", 5, 5, null, 7]);
});

test.each([
  ["a string that is missing", '<row><c t="s"><v>3</v></c></row>', /list of strings/],
  ["rows out of order", `<row r="5">${cell(1)}</row><row r="3">${cell(1)}</row>`, /row 3 is out of order/],
  ["a row that is not closed", `<row>${cell(1)}`, /damaged/],
])("refuses %s", (_, rows, message) => expect(read(workbook({ A: HEADER + rows }))).rejects.toThrow(message));

test("a changed byte never changes the table in silence", async () => {
  const bytes = workbook({ A: HEADER + row("C1", 1000, 150) });
  const { table } = await read(bytes);
  for (let at = 4; at < bytes.length; at += 3) {
    const changed = Buffer.from(bytes);
    changed[at] ^= 4;
    const outcome = await read(changed).catch((thrown) => thrown);
    if (outcome.table) expect(outcome.table).toEqual(table);
    else expect(outcome.code).toBe("#VALUE!");
  }
});
