import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useEffect, useId, useRef } from "react";
import { placeAt } from "../excel/places";
import type { InputChange, Obstacle } from "../excel/workbook";
import { Row, shortAddress } from "../ui";

export interface Question extends Obstacle {
  readonly answer: (overwrite: boolean) => void;
}

const useStyles = makeStyles({
  dialog: {
    maxWidth: "min(400px, 100% - 64px)",
    padding: tokens.spacingHorizontalXL,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow64,
    overflowWrap: "anywhere",
    "::backdrop": { backgroundColor: "rgb(0 0 0 / 40%)" },
  },
  title: { ...typographyStyles.subtitle1, margin: 0 },
});

function wordsOn({ occupied, lostOptions, isOfAnother, changes }: Obstacle): string {
  if (isOfAnother) {
    return `The sheet ${placeAt(occupied).sheet} may be that of another member: it was not written from these cells. To keep it, cancel, and rename that sheet or give another mark.`;
  }
  if (changes) {
    const inputs = changes.some(({ from }) => from !== undefined) ? "other inputs" : "inputs that it does not record";
    return `The sheet ${placeAt(occupied).sheet} was written with ${inputs}. To keep it, cancel, and rename that sheet.`;
  }
  return lostOptions
    ? `The formula in ${shortAddress(occupied)} has other options: "${lostOptions}". Overwriting it replaces them with those chosen here.`
    : `There is something in ${shortAddress(occupied)}. Excel may not be able to undo overwriting it.`;
}

function Change({ name, from, to }: InputChange): ReactElement {
  return (
    <p>
      <strong>{name}</strong>
      <br />
      On the sheet: {from}
      <br />
      Now: {from === to ? "the same size and steel area, but another outline, layout, material or option" : to}
    </p>
  );
}

/**
 * The browser's own dialog, since Fluent's leaves hidden focusable elements in the page. Cancel comes first, so that
 * it has the focus, which goes back to the control that asked to write.
 */
export function OverwriteDialog({ answer, ...obstacle }: Question): ReactElement {
  const styles = useStyles();
  const [titleId, textId] = [useId(), useId()];
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => ref.current!.showModal(), []);

  function closeWith(overwrite: boolean): void {
    ref.current!.close();
    answer(overwrite);
  }

  return (
    <dialog
      ref={ref}
      role="alertdialog"
      aria-labelledby={titleId}
      aria-describedby={textId}
      className={styles.dialog}
      onClose={() => answer(false)}
    >
      <h2 id={titleId} className={styles.title}>
        Overwrite these cells?
      </h2>
      <div id={textId}>
        <p>{wordsOn(obstacle)}</p>
        {obstacle.changes?.map((change) => change.from !== undefined && <Change key={change.name} {...change} />)}
        {obstacle.edited && <p>Your own entries in {shortAddress(obstacle.edited)} would be lost too.</p>}
      </div>
      <Row>
        <Button onClick={() => closeWith(false)}>Cancel</Button>
        <Button appearance="primary" onClick={() => closeWith(true)}>
          Overwrite
        </Button>
      </Row>
    </dialog>
  );
}
