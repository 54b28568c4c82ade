// A teacher's work for a whole group. It has a worker of its own, which is stopped to cancel.

import { batch, signal } from "@preact/signals";
import { Client, latestOnly } from "../engine/client";
import type { BinaryFile, Mark, Reply, Reports, Requests, Work } from "../engine/protocol";
import { bytesOf, downloadZip, stem } from "../state/files";
import { hasOwnTemplate } from "../state/task";
import { work, workId } from "../state/work";

interface Table {
  name: string;
  bytes: Uint8Array;
}

const reader = new Client();
const maker = new Client();

/** Students' names are held only while the work is open. */
export const rosterFile = signal<Table | null>(null);
export const answersFile = signal<Table | null>(null);
export const roster = signal<Reply<Requests["roster"][1]> | null>(null);
export const marks = signal<Reply<Mark[]> | null>(null);
export const progress = signal<{ done: number; all: number } | null>(null);
export const outcome = signal<Reply<{ done: number }> | null>(null);
export const reports = signal<Reports>("solutions");
export const tolerance = signal("2%");

let run: object | undefined;

export function cancel(): void {
  run = undefined;
  maker.stop();
  progress.value = null;
}

workId.subscribe(() => {
  cancel();
  for (const held of [rosterFile, answersFile, roster, marks, outcome]) held.value = null;
});

export async function take(file: File, holder: typeof rosterFile): Promise<void> {
  const bytes = await bytesOf(file);
  if (!bytes) return;
  batch(() => {
    outcome.value = null;
    holder.value = { name: file.name, bytes };
  });
}

export const readRoster = latestOnly(async ({ work, file }: { work: Work; file: Table }) => {
  const reply = await reader.ask("roster", { work, name: file.name, reports: "none" }, file);
  if (file === rosterFile.peek()) roster.value = reply;
});

export const grade = latestOnly(
  async ({ work, file, tolerance }: { work: Work; file: Table; tolerance: string }) => {
    const reply = await reader.ask("grade", { work, name: file.name, tolerance }, file);
    if (file === answersFile.peek()) marks.value = reply;
  },
);

/** Gives nothing if it was cancelled. A reply with no value ends it: the worker has lost what it had gathered. */
async function made(file: Table): Promise<Reply<{ done: number }> | undefined> {
  const own = (run = {});
  const files: BinaryFile[] = [];
  const begun = await maker.ask(
    "roster",
    { work: work.peek(), name: file.name, reports: reports.peek() },
    file,
  );
  const all = begun.value?.students.length ?? 0;
  let last: Reply<unknown> = begun;
  for (let place = 0; place < all && last.value && run === own; place++) {
    progress.value = { done: place, all };
    last = await maker.ask("student", { place }, { hasOwnTemplate: hasOwnTemplate.peek() });
    files.push(...last.files);
  }
  if (run !== own) return undefined;
  if (!last.value) return { ...last, value: null };
  progress.value = { done: all, all };
  const key = await maker.ask("key", {});
  return run === own ? { ...key, files: [...files, ...key.files] } : undefined;
}

export async function makeAll(): Promise<void> {
  const file = rosterFile.peek();
  if (!file) return;
  outcome.value = null;
  progress.value = { done: 0, all: roster.peek()?.value?.students.length ?? 1 };
  const reply = await made(file);
  if (!reply) return;
  // A worker's memory never shrinks.
  cancel();
  outcome.value = { ...reply, files: [] };
  if (reply.value) downloadZip(`${stem(file.name)}.zip`, reply.files);
}
