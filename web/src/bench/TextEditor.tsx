// The task as YAML, with marks at its faults.

import { defaultKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { effect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Fault } from "../engine/protocol";
import { Faults } from "../parts/Faults";
import { capitalised, t } from "../state/language";
import { faults } from "../state/task";
import { wantedLine } from "../state/view";
import { change, text } from "../state/work";

/** Keystrokes with no longer pause between them are undone together. */
const PAUSE_MILLISECONDS = 800;

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: tags.comment, color: "var(--faint)", fontStyle: "italic" },
  { tag: [tags.punctuation, tags.bracket, tags.labelName], color: "var(--faint)" },
]);

function diagnostics(found: Fault[], document: Text): Diagnostic[] {
  return found.flatMap(({ span, isWarning, message, hint }) => {
    if (!span || span.line > document.lines) return [];
    const line = document.line(span.line);
    // The engine counts letters, and the editor counts UTF-16 units.
    const offset = (letters: number) => line.from + Array.from(line.text).slice(0, letters).join("").length;
    return {
      from: offset(span.column),
      to: offset(span.column + Math.max(span.length, 1)),
      severity: isWarning ? "warning" : "error",
      message: [message, hint].flatMap((part) => (part ? capitalised(part) : [])).join("\n"),
    };
  });
}

/** The least change that turns one text into the other, so that the cursor and the scroll stay. */
function difference(before: string, after: string) {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let tail = 0;
  while (from + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

function mounted(parent: HTMLElement): () => void {
  let burst = { last: 0 };
  const typed = EditorView.updateListener.of((update) => {
    if (
      !update.transactions.some((transaction) => transaction.docChanged && !transaction.isUserEvent("follow"))
    )
      return;
    if (performance.now() - burst.last > PAUSE_MILLISECONDS) burst = { last: 0 };
    burst.last = performance.now();
    change({ text: update.state.doc.toString() }, burst);
  });
  const view = new EditorView({
    parent,
    doc: text.peek(),
    extensions: [
      [lineNumbers(), lintGutter(), highlightActiveLine(), bracketMatching(), EditorView.lineWrapping],
      [yaml(), syntaxHighlighting(colours), keymap.of(defaultKeymap), typed],
      EditorView.contentAttributes.of({ "aria-label": t("text-label"), tabindex: "0" }),
    ],
  });
  const stops = [
    effect(() => {
      const changes = difference(view.state.doc.toString(), text.value.replace(/\r\n?/g, "\n"));
      if (changes.from === changes.to && !changes.insert) return;
      view.dispatch({
        changes,
        selection: { anchor: changes.from + changes.insert.length },
        scrollIntoView: true,
        userEvent: "follow",
      });
    }),
    effect(() => {
      view.dispatch(setDiagnostics(view.state, diagnostics(faults.value, view.state.doc)));
    }),
    effect(() => {
      if (wantedLine.value === null) return;
      const line = view.state.doc.line(Math.min(wantedLine.value, view.state.doc.lines));
      view.dispatch({ selection: { anchor: line.to }, scrollIntoView: true });
      view.focus();
      wantedLine.value = null;
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}

export function TextEditor() {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (holder.current ? mounted(holder.current) : undefined), []);
  return (
    <div class="text-editor">
      <div ref={holder} />
      <Faults faults={faults.value} />
    </div>
  );
}
