import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { type ReactElement, useEffect, useId, useRef } from "react";
import { placeAt } from "../excel/places";
import type { Obstacle } from "../excel/workbook";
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

function wordsOn({ occupied, lostOptions, isOfAnother }: Obstacle): string {
  if (isOfAnother) {
    return `The sheet ${placeAt(occupied).sheet} may be that of another member: it was not written from these cells. To keep it, cancel, and rename that sheet or give another mark.`;
  }
  return lostOptions
    ? `The formula in ${shortAddress(occupied)} has other options: "${lostOptions}". Overwriting it replaces them with those chosen here.`
    : `There is something in ${shortAddress(occupied)}. Excel may not be able to undo overwriting it.`;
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
      <p id={textId}>{wordsOn(obstacle)}</p>
      <Row>
        <Button onClick={() => closeWith(false)}>Cancel</Button>
        <Button appearance="primary" onClick={() => closeWith(true)}>
          Overwrite
        </Button>
      </Row>
    </dialog>
  );
}
