// The controls for one value.

import { useId, useRef } from "preact/hooks";
import type { Word } from "../engine/protocol";
import { capitalised, t } from "../state/language";
import { edit } from "../state/task";
import { edited } from "../state/view";
import { text } from "../state/work";
import type { Editor } from "../task/edits";
import { folded, idOf, isTrue, textOf } from "../task/tree";
import type { Path } from "../task/tree";
import { inline, typedValue } from "../task/yaml";
import { faultsWithin } from "./faults";
import { alternative, alternatives, wordsOf } from "./shapes";
import type { Slot } from "./shapes";

/** The id of the control at a path, which its label points to. */
export function controlId(path: Path): string {
  return `field/${idOf(path)}`;
}

/** What every control has: its name, its help and its faults, for a screen reader too. */
function common({ path, field }: Slot) {
  const place = path.at(-1);
  const found = faultsWithin(path, field);
  return {
    id: controlId(path),
    "aria-label":
      typeof place === "number" && place > 0 ? `${field.label} ${String(place + 1)}` : field.label,
    "aria-description": [...found.map((fault) => fault.message), field.help].join(" "),
    "aria-invalid": found.some((fault) => !fault.isWarning),
    "aria-required": field.isNeeded || undefined,
    onFocus() {
      edited.value = { path, help: field.help };
    },
  };
}

/**
 * Typing in a field. All its keystrokes are one change of the text as it was before them, so a value that is
 * wiped and typed anew keeps its place and its comment, and one undo takes it all back.
 */
function useTyping(value: string, write: (editor: Editor, typed: string) => void) {
  const typing = useRef<{ step: object; typed: string; text: string } | undefined>(undefined);
  const current = () => (typing.current?.text === text.peek() ? typing.current : undefined);
  return {
    value: current()?.typed ?? value,
    onInput({ currentTarget }: { currentTarget: { value: string } }) {
      const step = current()?.step ?? {};
      const typed = currentTarget.value;
      edit((editor) => write(editor, typed.trim()), step);
      typing.current = { step, typed, text: text.peek() };
    },
    onBlur() {
      typing.current = undefined;
    },
  };
}

function placeholder({ field, shape }: Slot): string | undefined {
  return field.byDefault ?? alternative(shape, "quantity")?.unit;
}

function TextInput({ slot, then }: { slot: Slot; then?: Consequence }) {
  const { path, value, shape, staysEmpty } = slot;
  const isProse = alternative(shape, "prose") !== undefined;
  const isWords =
    alternatives(shape).some(({ is }) => is === "prose" || is === "line") && path[0] === "title";
  const typing = useTyping(inline(value), (editor, typed) => {
    if (typed) editor.set(path, isProse || isWords ? typed : typedValue(typed));
    else if (staysEmpty) editor.set(path, null);
    else editor.remove(path);
    then?.(editor, typed);
  });
  const list = useId();
  const words = wordsOf(shape);
  if (isProse) return <textarea rows={2} {...common(slot)} {...typing} />;
  return (
    <>
      <input
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        list={words.length > 0 ? list : undefined}
        placeholder={placeholder(slot)}
        {...common(slot)}
        {...typing}
      />
      {words.length > 0 && (
        <datalist id={list}>
          {words.map(({ word, label }) => (
            <option value={word} label={label === word ? undefined : label} />
          ))}
        </datalist>
      )}
    </>
  );
}

/** Makes the other changes that a new value calls for. */
export type Consequence = (editor: Editor, word: string) => void;

function Select({ slot, words, then }: { slot: Slot; words: Word[]; then?: Consequence }) {
  const { path, value, field, staysEmpty } = slot;
  const typed = textOf(value) ?? field.byDefault ?? "";
  const known = words.find(({ word }) => folded(word) === folded(typed));
  // The engine knows more spellings than are offered.
  const offered = known || !typed ? words : [...words, { word: typed, label: typed }];
  const choose = (editor: Editor, word: string) => {
    if (word) editor.set(path, word);
    else if (staysEmpty) editor.set(path, null);
    else editor.remove(path);
    then?.(editor, word);
  };
  return (
    <select
      {...common(slot)}
      value={known?.word ?? typed}
      onChange={({ currentTarget }) => {
        edit((editor) => choose(editor, currentTarget.value));
      }}
    >
      {(!typed || (field.byDefault === null && !field.isNeeded)) && <option value="">—</option>}
      {offered.map(({ word, label }) => (
        <option value={word}>{capitalised(label)}</option>
      ))}
    </select>
  );
}

/** A flag that is left out may mean "as is usual for this task", so there are three choices. */
function Flag({ slot }: { slot: Slot }) {
  const spelled = (typed: string | null | undefined) => (typed ? String(isTrue(typed)) : null);
  const words = [
    { word: "true", label: t("yes") },
    { word: "false", label: t("no") },
  ];
  const field = { ...slot.field, byDefault: spelled(slot.field.byDefault) };
  return <Select slot={{ ...slot, field, value: spelled(textOf(slot.value)) }} words={words} />;
}

export function Control({ slot, then }: { slot: Slot; then?: Consequence }) {
  const { shape, value } = slot;
  const isPlain = typeof value !== "object" || value === null;
  const scalars = alternatives(shape).filter(({ is }) => is !== "map" && is !== "list");
  const areAll = (name: string) => isPlain && scalars.length > 0 && scalars.every(({ is }) => is === name);
  if (areAll("nothing") && !value) return <span class="no-value" />;
  if (areAll("flag")) return <Flag slot={slot} />;
  if (areAll("choice")) return <Select slot={slot} words={wordsOf(shape)} then={then} />;
  return <TextInput slot={slot} then={then} />;
}
