import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { useNamespace, useNavigation, useWork, useWorkbook, useWrite } from "../../app/context";
import { INTENTS, totalOf, worstStatus } from "../../blocks/verdicts";
import { tableOrigin } from "../../description/origins";
import { fullAddress, within } from "../../excel/places";
import { Group, Hint, messageOf, Notice, shortAddress, WorkProgress } from "../../ui";
import { formulaOf, resultCorner, scheduleBlock } from "./block";
import type { Choice } from "./choice";
import { examine, type Finding, type Findings, governingRow, type Member } from "./findings";
import type { Plan } from "./plan";
import { RowList } from "./RowList";

const useStyles = makeStyles({
  formula: { ...typographyStyles.caption1, fontFamily: tokens.fontFamilyMonospace, overflowWrap: "anywhere" },
});

/** Members that don't pass are listed up to the most, and those that pass make up the fewest. */
const MEMBERS_LISTED = { fewest: 10, most: 100 };
const ERRORS_LISTED = 5;

const counted = (count: number): string => count.toLocaleString("en");

function Summary({ findings }: { readonly findings: Findings }): ReactElement {
  const { plan, tally, inTension, sectionsOnly, unread, members } = findings;
  if (totalOf(tally) === 0) return <Notice intent="warning">There are no loads under the header.</Notice>;
  const checked = totalOf(tally) - unread.length;
  const failing = members.filter(({ status }) => status === "FAIL").length;
  return (
    <>
      <Notice intent={INTENTS[worstStatus(tally)]}>
        Loads: {counted(tally.OK)} OK, {counted(tally.FAIL)} FAIL,
        {tally["NOT CHECKED"] > 0 && ` ${counted(tally["NOT CHECKED"])} NOT CHECKED,`} {counted(tally.ERROR)} ERROR.
        {failing > 0 &&
          members.length < checked &&
          ` Marks that fail: ${counted(failing)} of ${counted(members.length)}.`}
      </Notice>
      <Hint>
        Loads: {tableOrigin(plan.table)}.{plan.sections && ` Sections: ${tableOrigin(plan.sections)}.`}
      </Hint>
      {sectionsOnly > 0 && (
        <Hint>
          {sectionsOnly === checked ? "This is" : `For ${counted(sectionsOnly)} of them this is`} a section check only:
          without a length, slenderness is not checked.
        </Hint>
      )}
      {inTension > checked / 2 && (
        <Notice intent="warning" title="Check the sign of N">
          As it is read, {counted(inTension)} of {counted(checked)} loads are in tension.
        </Notice>
      )}
    </>
  );
}

const sizesOf = ({ table, sections }: Plan): string =>
  [table, sections].map((cells) => cells && `${cells.place.rows}x${cells.place.columns}`).join();

interface WritingProps {
  readonly plan: Plan;
  /** The choices behind the plan, in their stored form. */
  readonly choices: unknown;
  /** The options of the formula that the pane last wrote for this table. */
  readonly writtenOptions: string | undefined;
  readonly onWritten: () => void;
}

function Writing({
  plan,
  choices,
  writtenOptions,
  onWritten,
  ready,
}: WritingProps & { readonly ready: boolean }): ReactElement {
  const [namespace, workbook, write, styles] = [useNamespace(), useWorkbook(), useWrite(), useStyles()];
  const [written, setWritten] = useState<Plan>();
  const corner = resultCorner(plan);
  const { length } = plan.parts;
  async function writeFormulas(): Promise<void> {
    const place = await write({ ...scheduleBlock(plan, namespace, writtenOptions), choices });
    if (place === undefined) return;
    setWritten(plan);
    onWritten();
    // The sheet of sections may be in front. The results stand whether or not they can be shown.
    await workbook.select({ ...place, rows: 1, columns: 1 }).catch(() => undefined);
  }
  return (
    <>
      <code className={styles.formula}>={formulaOf(plan, plan.parts[0], namespace)}</code>
      {length > 1 && (
        <Hint>Excel on the web limits the size of a call, so this takes {length} formulas, one under another.</Hint>
      )}
      <Button appearance="primary" disabledFocusable={!ready} onClick={() => void writeFormulas()}>
        Write to {shortAddress(fullAddress(corner))}
      </Button>
      {writtenOptions !== undefined && writtenOptions !== plan.optionsText && (
        <Notice intent="warning">The sheet still has your earlier choices. Write again to update it.</Notice>
      )}
      {written && sizesOf(written) !== sizesOf(plan) && (
        <Notice intent="warning">
          The tables have other rows than they had, which the formula on the sheet may leave out. Write again.
        </Notice>
      )}
    </>
  );
}

interface Props extends Pick<Choice, "onFindings" | "onChoose"> {
  readonly plan: Plan;
}

function Rows({ plan, findings, onChoose }: Omit<Props, "onFindings"> & { readonly findings: Findings }): ReactElement {
  const [workbook, { show }] = [useWorkbook(), useNavigation()];
  const [fault, setFault] = useState<string>();
  async function showRow(entry: Finding | Member): Promise<void> {
    const { row } = "loads" in entry ? governingRow(entry) : entry;
    const { place } = plan.table;
    await workbook.select(within(place, { row, column: 0, rows: 1, columns: place.columns }));
    setFault(undefined);
    if (!("loads" in entry)) return;
    onChoose(findings, entry);
    // The user stays here to mend a row that could not be read.
    if (entry.unread.length === 0) show("member" in entry.worst.checked ? "column" : "check");
  }
  const onShow = (entry: Finding | Member): void => void showRow(entry).catch((thrown) => setFault(messageOf(thrown)));
  const { unread, members } = findings;
  const doubtful = members.filter(({ status }) => status !== "OK").length;
  const listed = members.slice(0, Math.min(Math.max(doubtful, MEMBERS_LISTED.fewest), MEMBERS_LISTED.most));
  return (
    <>
      {fault && <Notice intent="error">{fault}</Notice>}
      {unread.length > 0 && (
        <Group title="First errors">
          <RowList label="First errors" plan={plan} entries={unread.slice(0, ERRORS_LISTED)} onShow={onShow} />
        </Group>
      )}
      {listed.length > 0 && (
        <Group title="Worst rows">
          <Hint>One for each mark. Choose it to check, chart, redesign or report that mark, with all its loads.</Hint>
          <RowList label="Worst rows" plan={plan} entries={listed} onShow={onShow} />
          {doubtful > listed.length && <Hint>{counted(doubtful - listed.length)} more marks do not pass.</Hint>}
        </Group>
      )}
    </>
  );
}

/** Checks the rows whenever the plan changes. Nothing is shown for a plan that it didn't come from. */
export function Results({ plan, onFindings, onChoose, ...writing }: Props & WritingProps): ReactElement {
  const work = useWork();
  const { run } = work;
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ plan: Plan; findings?: Findings; fault?: string }>();
  useEffect(() => {
    run(examine(plan)).then(
      (findings) => findings && setLast({ plan, findings }),
      (thrown) => setLast({ plan, fault: messageOf(thrown) }),
    );
  }, [run, plan, attempt]);
  const [chosenWith, setChosenWith] = useState<string>();
  function choose(from: Findings, member: Member): void {
    setChosenWith(from.plan.optionsText);
    onChoose(from, member);
  }
  const { findings, fault } = last?.plan === plan ? last : {};
  const hasLoads = findings !== undefined && totalOf(findings.tally) > 0;
  useEffect(() => {
    onFindings(findings);
    return () => onFindings(undefined);
  }, [findings, onFindings]);
  return (
    <>
      <Group title="Results">
        <WorkProgress work={work} label="Checking the rows" />
        {fault && <Notice intent="error">{fault}</Notice>}
        {findings && <Summary findings={findings} />}
        {plan.tables.cautions.map(({ note, withholds }) => (
          <Notice key={note} intent={withholds ? "warning" : "info"}>
            {note}
          </Notice>
        ))}
        {!work.busy && !findings && !fault && <Button onClick={() => setAttempt(attempt + 1)}>Check the rows</Button>}
        <Writing {...writing} plan={plan} ready={hasLoads} />
        {chosenWith !== undefined && chosenWith !== plan.optionsText && (
          <Notice intent="warning">
            Any sheet that you wrote for a member has your earlier choices. Write the schedule, and each sheet whose
            results have changed will say OUT OF DATE.
          </Notice>
        )}
      </Group>
      {findings && <Rows plan={plan} findings={findings} onChoose={choose} />}
    </>
  );
}
