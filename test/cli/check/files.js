const fs = require("node:fs");
const path = require("node:path");
const zlib = require("node:zlib");
const { readScheduleFile } = require("../../../cli/check/file");
const { readScheduleOptions } = require("../../../functions/schedule/options");
const { scratchFolders } = require("../../scratch-folder");

/** Gives the tests of one file a folder, and the means to write files there and read them as the command does. */
function scratchFiles() {
  const folder = scratchFolders()();
  const write = (content, name = "table") => {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  const read = (content, sheet) => readScheduleFile(write(content), readScheduleOptions([[""]]), { sheet });
  return { write, read };
}

/** A zip archive. Each part is a text, or a list of texts that are compressed one by one, and only once if repeated. */
function zip(parts) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [name, content] of Object.entries(parts)) {
    const packed = new Map();
    let [crc, size] = [0, 0];
    const blocks = [content].flat().map((text) => {
      const bytes = Buffer.from(text);
      [crc, size] = [zlib.crc32(bytes, crc), size + bytes.length];
      const settings = { level: 1, finishFlush: zlib.constants.Z_FULL_FLUSH };
      if (!packed.has(text)) packed.set(text, zlib.deflateRawSync(bytes, settings));
      return packed.get(text);
    });
    const data = Buffer.concat([...blocks, zlib.deflateRawSync("")]);
    const fields = Buffer.alloc(26);
    fields.writeUInt16LE(20, 0);
    fields.writeUInt16LE(8, 4);
    [crc, data.length, size].forEach((value, index) => fields.writeUInt32LE(value, 10 + 4 * index));
    fields.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    bodies.push(Buffer.from("PK\x03\x04"), fields, Buffer.from(name), data);
    directory.push(Buffer.from("PK\x01\x02\x14\x00"), fields, place, Buffer.from(name));
    offset += 30 + name.length + data.length;
  }
  const end = Buffer.alloc(22);
  end.write("PK\x05\x06");
  for (const at of [8, 10]) end.writeUInt16LE(Object.keys(parts).length, at);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}

const RELATED = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function relationships(targets) {
  const each = ([kind, target], id) => `<Relationship Id="r${id}" Type="${RELATED}/${kind}" Target="${target}"/>`;
  return `<Relationships>${targets.map(each).join("")}</Relationships>`;
}

/** A workbook from XML. Each sheet is the content of its `sheetData`, and states the dimension given. */
function workbook(sheets, { strings = [], styles = "", dimension = "A1", after = "" } = {}) {
  const names = Object.keys(sheets);
  const listed = names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`);
  const whole = (rows) =>
    [`<worksheet><dimension ref="${dimension}"/><sheetData>`, rows, `</sheetData>${after}</worksheet>`].flat();
  return zip({
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook xmlns:r="${RELATED}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...names.map((_, index) => ["worksheet", `worksheets/sheet${index}.xml`]),
      ["sharedStrings", "/xl/sharedStrings.xml"],
      ["styles", "styles.xml"],
    ]),
    ...Object.fromEntries(names.map((name, index) => [`xl/worksheets/sheet${index}.xml`, whole(sheets[name])])),
    "xl/sharedStrings.xml": ["<sst>", strings, "</sst>"].flat(),
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
  });
}

const cell = (value) =>
  typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;

const row = (...values) => `<row>${values.map(cell).join("")}</row>`;

module.exports = { cell, row, scratchFiles, workbook };
