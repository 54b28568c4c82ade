// What the browser keeps between visits. Every later version must read what this one writes.

import type { TextFile, Work } from "../engine/protocol";

const PREFIX = "epure.";
const WORK = "work.";

export interface SavedWork extends Work {
  id: string;
  /** Milliseconds since 1970. */
  changed: number;
}

/** A browser may refuse storage altogether. */
export function recall(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** Says whether the browser has kept it. */
export function remember(key: string, value: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}

function isTextFile(value: unknown): value is TextFile {
  const file = value as Partial<TextFile> | null;
  return typeof file?.name === "string" && typeof file.text === "string";
}

export function savedWork(id: string): SavedWork | undefined {
  try {
    const saved: unknown = JSON.parse(recall(WORK + id) ?? "null");
    if (!isTextFile(saved)) return undefined;
    const { files, changed } = saved as { files?: unknown; changed?: unknown };
    const kept = Array.isArray(files) ? files.filter(isTextFile) : [];
    return { id, name: saved.name, text: saved.text, files: kept, changed: Number(changed) || 0 };
  } catch {
    return undefined;
  }
}

export function saveWork(id: string, { name, text, files }: Work): boolean {
  return remember(WORK + id, JSON.stringify({ version: 1, name, text, files, changed: Date.now() }));
}

export function forgetWork(id: string): void {
  localStorage.removeItem(PREFIX + WORK + id);
}

/** The latest first. */
export function savedWorks(): SavedWork[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + WORK));
    const works = keys.flatMap((key) => savedWork(key.slice((PREFIX + WORK).length)) ?? []);
    return works.sort((one, other) => other.changed - one.changed);
  } catch {
    return [];
  }
}
