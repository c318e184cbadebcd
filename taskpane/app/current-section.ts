import { useEffect, useMemo, useReducer, useState } from "react";
import { modelOf } from "../../functions/notation/cache";
import type { Model } from "../../functions/notation/model";
import { type Cells, type Place, type Workbook, WorkbookFault } from "../excel/workbook";
import type { SectionState } from "./context";
import { useFollowing } from "./following";
import { followedAfter, NO_SECTION } from "./section-state";

const draftModel = (text: string | undefined): Model | undefined => (text === undefined ? undefined : modelOf(text));

/** The current section, which follows the selection and then its cell. */
export function useCurrentSection(workbook: Workbook): SectionState {
  const [{ model, address, isDraft }, tell] = useReducer(followedAfter, NO_SECTION);
  const [tables, setTables] = useState<readonly Cells[]>();
  const draftTables = isDraft ? tables : undefined;

  useEffect(() => {
    const watch = workbook.watchActiveCell((cell) => tell({ type: "selected", cell }));
    return () => watch.stop();
  }, [workbook]);

  useFollowing(
    address,
    (at, report) => workbook.watch(at, report),
    (reading, from) =>
      tell({ type: "cell changed", address: from, cell: reading instanceof WorkbookFault ? undefined : reading }),
  );

  const acts = useMemo(
    (): Pick<SectionState, "setSection" | "chooseDraft" | "changeDraft"> => ({
      setSection: (text, at) => tell({ type: "set", model: modelOf(text), address: at }),
      chooseDraft: (text) => tell({ type: "draft chosen", model: draftModel(text) }),
      changeDraft(text, cells) {
        tell({ type: "draft changed", model: draftModel(text) });
        setTables(cells);
      },
    }),
    [],
  );
  return useMemo(
    () => ({ section: model && { model, address }, lost: model ? undefined : address, isDraft, draftTables, ...acts }),
    [model, address, isDraft, draftTables, acts],
  );
}

/** The rows under a table of the section's, such as a bar typed there, that the formula at `address` doesn't read. */
export function useRowsLeftOut(workbook: Workbook, address: string | undefined): readonly Place[] {
  const [last, setLast] = useState<{ readonly address: string; readonly rows: readonly Place[] }>();
  useEffect(() => {
    if (address === undefined) return undefined;
    const watch = workbook.watchRowsLeftOut(address, (rows) => setLast({ address, rows }));
    return () => watch.stop();
  }, [workbook, address]);
  return last && last.address === address ? last.rows : [];
}
