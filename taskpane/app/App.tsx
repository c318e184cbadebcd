import { makeStyles } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Workbook } from "../excel/workbook";
import { FIRST_BEHAVIOUR } from "../views/behaviour/form";
import { FIRST_COLUMN } from "../views/column/form";
import { useChosenMember } from "./chosen-member";
import {
  BehaviourContext,
  ColumnContext,
  type Load,
  LoadContext,
  NamespaceContext,
  NavigationContext,
  SectionContext,
  type ViewName,
  WorkbookContext,
  WriteContext,
} from "./context";
import { convertedBehaviour, convertedColumn, convertedLoad, useConverted } from "./conversion";
import { useCurrentSection } from "./current-section";
import { OutcomeBar } from "./OutcomeBar";
import { OverwriteDialog } from "./OverwriteDialog";
import { Panel } from "./Panel";
import { SectionStrip } from "./SectionStrip";
import { tabId, Tabs } from "./Tabs";
import { VIEWS } from "./views";
import { useWriter } from "./writer";

const useStyles = makeStyles({
  frame: { display: "grid", gridTemplate: "auto minmax(0, 1fr) auto / minmax(0, 1fr)", height: "100%" },
  // Excel shows the add-in's name above the pane, so the heading is for screen readers alone.
  heading: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
});

const NO_LOAD: Load = { N: 0, Mx: 0, My: 0 };

interface Props {
  readonly workbook: Workbook;
  readonly namespace: string;
}

export function App({ workbook, namespace }: Props): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState<ViewName>("start");
  const sectionState = useCurrentSection(workbook);
  const model = sectionState.section?.model;
  const [load, setLoad] = useConverted(NO_LOAD, model, convertedLoad);
  const [form, setForm] = useConverted(FIRST_BEHAVIOUR, model, convertedBehaviour);
  const behaviour = useMemo(() => ({ form, setForm }), [form, setForm]);
  const [columnForm, setColumnForm] = useConverted(FIRST_COLUMN, model, convertedColumn);
  const column = useMemo(() => ({ form: columnForm, setForm: setColumnForm }), [columnForm, setColumnForm]);
  const { member, chooseMember, followMember } = useChosenMember({
    section: sectionState,
    load,
    setLoad,
    setColumnForm,
  });
  const { write, question, outcome, dismiss } = useWriter(workbook, member?.choice);
  const loadState = useMemo(
    () => ({ load, setLoad, member, chooseMember, followMember }),
    [load, setLoad, member, chooseMember, followMember],
  );
  const navigation = useMemo(
    () => ({
      show: (view: ViewName): void => {
        setShown(view);
        dismiss();
        // The control that had the focus is about to be hidden.
        document.getElementById(tabId(view))?.focus();
      },
    }),
    [dismiss],
  );

  return (
    <WorkbookContext.Provider value={workbook}>
      <NamespaceContext.Provider value={namespace}>
        <NavigationContext.Provider value={navigation}>
          <WriteContext.Provider value={write}>
            <SectionContext.Provider value={sectionState}>
              <LoadContext.Provider value={loadState}>
                <div className={styles.frame}>
                  <header>
                    <h1 className={styles.heading}>rc-excel</h1>
                    <Tabs shown={shown} show={navigation.show} />
                    <SectionStrip />
                  </header>
                  {/* Once a field changes, the last write's outcome no longer describes the form. */}
                  <main onChange={dismiss}>
                    <BehaviourContext.Provider value={behaviour}>
                      <ColumnContext.Provider value={column}>
                        {VIEWS.map((view) => (
                          <Panel key={view.name} view={view} shown={view.name === shown} />
                        ))}
                      </ColumnContext.Provider>
                    </BehaviourContext.Provider>
                  </main>
                  <OutcomeBar outcome={question ? undefined : outcome} dismiss={dismiss} />
                </div>
                {question && <OverwriteDialog {...question} />}
              </LoadContext.Provider>
            </SectionContext.Provider>
          </WriteContext.Provider>
        </NavigationContext.Provider>
      </NamespaceContext.Provider>
    </WorkbookContext.Provider>
  );
}
