// The screen of an open work: its input on one side, and what comes of it on the other.

import { BookOpen, Braces, DraftingCompass, SlidersHorizontal, Stamp, Users } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { GroupPane } from "../group/GroupPane";
import { t } from "../state/language";
import {
  edited,
  INPUT_PANES,
  inputPane,
  OUTPUT_PANES,
  outputPane,
  showInput,
  showOutput,
  side,
} from "../state/view";
import type { InputPane, OutputPane } from "../state/view";
import { redo, undo } from "../state/work";
import { Drawing, Peek } from "./Drawing";
import { DataForm, TitleForm } from "./Forms";
import { Header } from "./Header";
import { Pages } from "./Pages";
import { TextEditor } from "./TextEditor";

const PANES = {
  data: { Icon: SlidersHorizontal, Content: DataForm },
  title: { Icon: Stamp, Content: TitleForm },
  text: { Icon: Braces, Content: TextEditor },
  drawing: { Icon: DraftingCompass, Content: Drawing },
  pages: { Icon: BookOpen, Content: Pages },
  group: { Icon: Users, Content: GroupPane },
};

interface TabsProps<Pane> {
  of: "input" | "output";
  panes: readonly Pane[];
  current: Pane;
  show: (pane: Pane) => void;
}

function Tabs<Pane extends InputPane | OutputPane>({ of, panes, current, show }: TabsProps<Pane>) {
  return (
    <nav class={`tabs ${of}`} aria-label={t(`side-${of}`)}>
      {panes.map((pane) => {
        const { Icon } = PANES[pane];
        return (
          <button type="button" aria-current={pane === current} onClick={() => show(pane)}>
            <Icon aria-hidden="true" />
            {t(`pane-${pane}`)}
          </button>
        );
      })}
    </nav>
  );
}

/** One history serves the forms and the editor. A key is known by its place too, whatever the layout. */
function obeyShortcut(event: KeyboardEvent): void {
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["Z", "Y"].includes(letter)) return;
  event.preventDefault();
  if (letter === "Y" || event.shiftKey) redo();
  else undo();
}

function Help() {
  return <p class="help">{edited.value?.help || t("help-values")}</p>;
}

export function Workbench() {
  useEffect(() => {
    addEventListener("keydown", obeyShortcut);
    return () => {
      removeEventListener("keydown", obeyShortcut);
    };
  }, []);
  const Input = PANES[inputPane.value].Content;
  const Output = PANES[outputPane.value].Content;
  return (
    <div class="workbench">
      <Header />
      <main data-side={side.value}>
        <Tabs of="input" panes={INPUT_PANES} current={inputPane.value} show={showInput} />
        <div class="side input">
          {inputPane.value === "data" && <Peek />}
          <div class="pane" key={inputPane.value}>
            <Input />
          </div>
          {inputPane.value !== "text" && <Help />}
        </div>
        <Tabs of="output" panes={OUTPUT_PANES} current={outputPane.value} show={showOutput} />
        <div class="side output">
          <div class="pane" key={outputPane.value} tabIndex={0} role="region" aria-label={t("side-output")}>
            <Output />
          </div>
        </div>
      </main>
    </div>
  );
}
