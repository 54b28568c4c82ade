// Files that the user opens and saves. None of them leaves the device.

import { zipSync } from "fflate";
import { pageFault, printer, solver } from "../engine/client";
import type { BinaryFile, TextFile, Work } from "../engine/protocol";
import { Editor } from "../task/edits";
import type { TreeMap } from "../task/tree";
import { open } from "./address";
import { language, t } from "./language";
import { tell } from "./notice";
import { edit, hasOwnTemplate } from "./task";
import { change, filesWith, work, workId } from "./work";

/** Past the engine's limit for any file. It is handed no more, and refuses the file as too big. */
const MOST_BYTES = 17 << 20;

export async function bytesOf(file: File): Promise<Uint8Array | undefined> {
  try {
    return new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  } catch (error) {
    tell({ text: t("not-opened", { name: file.name }), faults: [pageFault(String(error))] });
    return undefined;
  }
}

/** The file's text in whatever encoding it was saved, and a cipher to try if it is a course. */
async function read(file: File): Promise<(TextFile & { cipherOfCourse: string | null }) | undefined> {
  const bytes = await bytesOf(file);
  if (!bytes) return undefined;
  const { value, faults } = await solver.ask("open", { name: file.name }, { bytes });
  if (!value) tell({ text: t("not-opened", { name: file.name }), faults });
  return value ? { name: file.name, ...value } : undefined;
}

/** A task for all the problems of a course. */
export function courseWork(course: string, cipher: string, files: TextFile[] = []): Work {
  const fields: TreeMap = { course, cipher, ...(language.peek() === "ru" ? { language: "ru" } : {}) };
  const editor = new Editor("", null);
  for (const [name, value] of Object.entries(fields)) editor.set([name], value);
  return { name: `${stem(course)}.yaml`, text: editor.text(), files };
}

/** Opens a task or a course as a new work, or gives the open work a template. */
export async function openFile(file: File): Promise<void> {
  if (/\.(xlsx?|ods|csv)$/i.test(file.name)) {
    tell({ text: t("roster-needs-task") });
    return;
  }
  const opened = await read(file);
  if (!opened) return;
  const { name, text, cipherOfCourse } = opened;
  if (cipherOfCourse !== null) open(courseWork(name, cipherOfCourse, [{ name, text }]));
  else if (!/\.typ$/i.test(name)) open({ name, text, files: [] });
  else if (workId.peek() === null) tell({ text: t("template-needs-task") });
  else useTemplate({ name, text });
}

function useTemplate(template: TextFile): void {
  const named = (editor: Editor) => editor.set(["template"], template.name);
  edit(named, undefined, { files: filesWith(template) });
  tell({ text: t("template-used", { name: template.name }) });
}

/** Gives the work the file that its task calls `name`. */
export async function supply(name: string, file: File): Promise<void> {
  const opened = await read(file);
  if (opened) change({ files: filesWith({ name, text: opened.text }) });
}

export function stem(name: string): string {
  return name.replace(/^.*[/\\]/, "").replace(/\.\w+$/, "") || "task";
}

export function download(name: string, content: BlobPart, type = "application/octet-stream"): void {
  const address = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export function downloadZip(name: string, files: BinaryFile[]): void {
  // PDFs and workbooks are already compressed.
  const entries = Object.fromEntries(files.map((file) => [file.name, file.bytes]));
  download(name, zipSync(entries, { level: 0 }), "application/zip");
}

export async function savePdf(): Promise<void> {
  const saved = work.peek();
  const { files, faults } = await printer.ask(
    "pdf",
    { work: saved },
    { hasOwnTemplate: hasOwnTemplate.peek() },
  );
  const name = `${stem(saved.name)}.pdf`;
  if (files[0]) download(name, files[0].bytes, "application/pdf");
  tell({ text: files[0] ? t("saved", { name }) : t("not-saved"), faults });
}

export async function saveFigures(): Promise<void> {
  const saved = work.peek();
  const { value, files, faults } = await solver.ask("figures", { work: saved });
  if (files.length > 0) downloadZip(`${stem(saved.name)}-svg.zip`, files);
  else tell(value ? { text: t("no-figures") } : { text: t("not-saved"), faults });
}

export function saveTask(): void {
  const { name, text, files } = work.peek();
  // A task that is named as its course would replace that file in the folder of downloads.
  const isTaken = files.some((file) => stem(file.name) === stem(name));
  download(`${stem(name)}${isTaken ? "-task" : ""}.yaml`, text, "application/yaml");
}
