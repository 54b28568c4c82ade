// The work that is open. Its text is the one truth: the forms and the editor both read it and write it.

import { batch, computed, signal } from "@preact/signals";
import { pageFault } from "../engine/client";
import type { TextFile, Work } from "../engine/protocol";
import { t } from "./language";
import { tell } from "./notice";
import { saveWork } from "./storage";

const MOST_UNDOS = 200;

/** Nothing on the first screen. */
export const workId = signal<string | null>(null);
export const work = signal<Work>({ name: "", text: "", files: [] });
export const text = computed(() => work.value.text);

const past = signal<Work[]>([]);
const future = signal<Work[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Changes with one token, such as the keystrokes in one field, are one step of the history. */
let openStep: object | undefined;
let hasToldOfStorage = false;

function store(changed: Work): void {
  work.value = changed;
  const id = workId.peek();
  if (id === null || saveWork(id, changed) || hasToldOfStorage) return;
  hasToldOfStorage = true;
  tell({ text: t("not-kept"), faults: [{ ...pageFault(t("not-kept-advice")), isWarning: true }] });
}

export function begin(id: string, opened: Work, isNew: boolean): void {
  batch(() => {
    past.value = [];
    future.value = [];
    openStep = undefined;
    workId.value = id;
    if (isNew) store(opened);
    else work.value = opened;
  });
}

/** The text as it was before this step began. */
export function textBefore(step: object | undefined): string {
  return ((step && step === openStep ? past.peek().at(-1) : undefined) ?? work.peek()).text;
}

export function change(changes: Partial<Work>, step?: object): void {
  batch(() => {
    if (!step || step !== openStep) past.value = [...past.peek().slice(1 - MOST_UNDOS), work.peek()];
    openStep = step;
    future.value = [];
    store({ ...work.peek(), ...changes });
  });
}

export function filesWith(file: TextFile): TextFile[] {
  return [...work.peek().files.filter(({ name }) => name !== file.name), file];
}

function travel(from: typeof past, to: typeof past): void {
  const reached = from.peek().at(-1);
  if (!reached) return;
  batch(() => {
    openStep = undefined;
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), work.peek()];
    store(reached);
  });
}

export function undo(): void {
  travel(past, future);
}

export function redo(): void {
  travel(future, past);
}

/** Takes what another tab has saved of the same work, so that neither overwrites the other unseen. */
export function follow(saved: Work): void {
  batch(() => {
    openStep = undefined;
    past.value = [...past.peek().slice(1 - MOST_UNDOS), work.peek()];
    work.value = saved;
  });
}
