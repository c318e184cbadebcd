const { Reference } = require("../../../../src/input/table/references");
const { restoredChoices, storedChoices } = require("../../../../taskpane/views/schedule/mapping");

// Saved workbooks hold this text, so it must keep its meaning.
const SAVED =
  '{"settings":{"code":"ACI"},"more":"creep=2","sources":{"Mx":{"titles":["M3"],"reversed":true},"My":null,"lex":"12"}}';
const CHOICES = {
  settings: { code: "ACI" },
  more: "creep=2",
  sources: { Mx: new Reference(["M3"], true), My: undefined, lex: "12" },
};

test("choices are saved and restored in the form of version 1", () => {
  expect(JSON.stringify(storedChoices(CHOICES))).toBe(SAVED);
  expect(restoredChoices(JSON.parse(SAVED))).toStrictEqual(CHOICES);
});

test.each([undefined, null, "lex=12", {}, { sources: { N: 3 }, settings: {} }, { sources: {}, settings: { code: 1 } }])(
  "%j restores no choices",
  (stored) => expect(restoredChoices(stored)).toBeUndefined(),
);
