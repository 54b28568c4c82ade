// The open task as the forms see it, and what the engine says of it after each change.

import { batch, computed, effect, signal } from "@preact/signals";
import { latestOnly, solver } from "../engine/client";
import type { Catalogue, Fault, Inherited, Solved, Work } from "../engine/protocol";
import { effective } from "../task/course";
import { Editor } from "../task/edits";
import { child, isMap, itemsOf, textOf } from "../task/tree";
import { parsed } from "../task/yaml";
import { language, t } from "./language";
import { tell } from "./notice";
import { chosenProblem } from "./view";
import { change, text, textBefore, work, workId } from "./work";

export const catalogue = signal<Catalogue | null>(null);
/** Why the engine could not be loaded. */
export const engineFaults = signal<Fault[]>([]);

export const faults = signal<Fault[]>([]);
export const missingFiles = signal<string[]>([]);
/** The last good solution: it stays while the task has a mistake. */
export const solved = signal<Solved | null>(null);
export const hasErrors = computed(() => faults.value.some((fault) => !fault.isWarning));

/** Nothing while the text is not a map in YAML. */
export const ownTree = computed(() => {
  const tree = parsed(text.value)?.tree;
  return tree === null ? {} : isMap(tree) ? tree : undefined;
});

const lastInherited = signal<Inherited | null>(null);
export const inherited = computed(() => (child(ownTree.value, "course") ? lastInherited.value : null));
export const tree = computed(() => ownTree.value && effective(ownTree.value, inherited.value));
export const reportLanguage = computed(() =>
  /^(ru|рус)/i.test(textOf(child(tree.value, "language")) ?? "") ? "ru" : "uk",
);
export const problems = computed(() => itemsOf(child(tree.value, "problems")));
export const problemIndex = computed(() => {
  const count = problems.value.length;
  return count > 0 ? Math.min(chosenProblem.value, count - 1) : chosenProblem.value;
});
export const hasOwnTemplate = computed(() => work.value.files.some(({ name }) => !/\.ya?ml$/i.test(name)));

/** Makes a form's change. With a `step`, it replaces the change that was last made with the same one. */
export function edit(make: (editor: Editor) => void, step?: object, also?: Partial<Work>): void {
  let changed: string;
  try {
    const editor = new Editor(textBefore(step), inherited.peek());
    make(editor);
    changed = editor.text();
  } catch {
    tell({ text: t("edit-in-text") });
    return;
  }
  change({ ...also, text: changed }, step);
}

const review = latestOnly(async (asked: { id: string; work: Work; problem: number }) => {
  const reply = await solver.ask("review", asked);
  if (asked.id !== workId.peek()) return;
  batch(() => {
    faults.value = reply.faults;
    missingFiles.value = reply.value?.missing ?? [];
    if (reply.value?.inherited) lastInherited.value = reply.value.inherited;
    if (reply.value?.solved) solved.value = reply.value.solved;
  });
});

const describe = latestOnly(async () => {
  const reply = await solver.ask("catalogue", {});
  catalogue.value = reply.value ?? catalogue.peek();
  engineFaults.value = reply.faults;
});

export function followTask(): void {
  language.subscribe(describe);
  workId.subscribe(() => {
    faults.value = [];
    missingFiles.value = [];
    solved.value = null;
    lastInherited.value = null;
  });
  effect(() => {
    const asked = { work: work.value, problem: problemIndex.value, language: language.value };
    if (workId.value !== null) review({ id: workId.value, ...asked });
  });
}
