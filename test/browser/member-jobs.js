// What an engineer does with a schedule and a frame, in the engineer's terms. Only this file knows the pane's layout.

function memberJobs(bench) {
  const panel = () => bench.pane.getByRole("tabpanel");
  const button = (name) => bench.pane.getByRole("button", { name }).locator("visible=true");
  const field = (label) => panel().getByLabel(label, { exact: true }).locator("visible=true");
  const says = (text) => bench.pane.getByText(text).locator("visible=true").first().waitFor();
  const members = () => bench.pane.getByRole("list", { name: "Worst rows" }).getByRole("button");

  async function pick(label, address) {
    await bench.select(address);
    await button(`Use selection for ${label}`).click();
  }

  /** Gives the name of the sheet that was written. With `agrees`, the pane has to ask first. */
  async function write(action, agrees) {
    await button(action).and(bench.pane.locator(":not([aria-disabled=true])")).first().click();
    if (agrees) await button("Overwrite").click();
    const told = await bench.pane.getByText(/^Written to the sheet/).textContent();
    await button("Dismiss").click();
    await bench.calculated();
    return /^Written to the sheet (.+?)\.( |$)/.exec(told)[1];
  }

  return {
    says,
    shown: () => panel().innerText(),
    textOn: async (sheet) => (await bench.values(`'${sheet}'!`)).flat().filter(Boolean).join(" "),

    async checkSchedule(loads, sections, { code, units } = {}) {
      await bench.show("Schedule");
      if (sections) await pick("Sections", sections);
      await pick("Loads", loads);
      if (code) await field("Code").selectOption(code);
      if (units) await field("Units").selectOption(units);
    },
    async giveOptions(options) {
      await bench.show("Schedule");
      await field("More options").fill(options);
    },
    options: () => field("More options").inputValue(),
    async writeSchedule() {
      await bench.show("Schedule");
      return write(/^Write to/);
    },
    writeEnvelope: () => write("Write table and chart"),
    writeTakeoff: () => write("Write the sheet Take-off"),
    press: (name) => button(name).click(),
    async listedMembers() {
      await bench.show("Schedule");
      await members().first().waitFor();
      return members().allTextContents();
    },
    async choose(name) {
      await bench.show("Schedule");
      await members()
        .filter({ has: bench.pane.getByText(name, { exact: true }) })
        .click();
      await bench.eventually(async () => expect(await members().count()).toBe(0));
    },

    openReport: () => bench.show("Report"),
    async giveReportLoads(address) {
      await bench.show("Report");
      await field("Take them from").selectOption("range");
      await pick("Loads", address);
    },
    async writeReport({ mark, agrees } = {}) {
      await bench.show("Report");
      if (mark) await field("Mark").fill(mark);
      return write("Write report", agrees);
    },

    /** Asks for a report, and gives the question that the pane asks first. */
    async questionOnReport() {
      await bench.show("Report");
      await button("Write report").click();
      return bench.pane.getByRole("alertdialog").innerText();
    },

    /** Presses a button that writes, and gives the question that the pane asks first. */
    async questionOn(action) {
      await button(action).click();
      return bench.pane.getByRole("alertdialog").innerText();
    },
    async includeMemberCheck() {
      await bench.show("Report");
      await panel().getByLabel("Member check").check();
    },
    chooseAnalysis: (analysis) => field("Analysis").last().selectOption(analysis),

    async checkColumn({ lex, ley, loads } = {}) {
      await bench.show("Column");
      if (lex) await panel().getByLabel(/^lex/).fill(String(lex));
      if (ley) await panel().getByLabel(/^ley/).fill(String(ley));
      if (!loads) return;
      await field("Take them from").selectOption("range");
      await pick("End loads", loads);
    },
    writeColumn: () => write("Write check, steps and charts"),
    /** Gives the utilisation of the first layout. */
    async offerLayouts() {
      await field("Show").selectOption("Layouts");
      const label = await panel().getByRole("radiogroup").locator("label").first().textContent();
      return Number(label.split(" · ").at(-1));
    },
    putLayoutBack: () => button(/^Put it in the schedule/).click(),
    answerOverwrite: (yes) => button(yes ? "Overwrite" : "Cancel").click(),

    async startExampleFrame() {
      await bench.show("Frame");
      return write("Write an example portal");
    },
    async writeFrame(topic) {
      await field("Show").first().selectOption(topic);
      return write(/^Write table$/);
    },
    chooseBeam: (id) => field("Beam").selectOption(id),
    elevations: () => bench.pane.getByRole("img", { name: /^Elevation of/ }).count(),
  };
}

module.exports = { memberJobs };
