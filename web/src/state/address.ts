// The address says what is open: `#work=ID` is a saved work, and `#task=BASE64URL` is a task sent as a link.

import { pageFault } from "../engine/client";
import type { Work } from "../engine/protocol";
import { t } from "./language";
import { tell } from "./notice";
import { savedWork, savedWorks } from "./storage";
import { begin, follow, workId } from "./work";

export function linkTo(text: string): string {
  const letters = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
  const code = btoa(letters).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${location.href.replace(/#.*/s, "")}#task=${code}`;
}

function linkedText(code: string): string | undefined {
  try {
    const letters = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(letters, (letter) => letter.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Each opened task is a work of its own, so none replaces another. One opened twice is kept once. */
export function open(work: Work, how: "pushState" | "replaceState" = "pushState"): void {
  const gist = ({ name, text, files }: Work) => JSON.stringify([name, text, files]);
  const twin = savedWorks().find((saved) => gist(saved) === gist(work));
  const id = twin?.id ?? crypto.getRandomValues(new Uint32Array(2)).join("");
  begin(id, work, true);
  history[how](null, "", `#work=${id}`);
}

function openLink(code: string): void {
  const text = linkedText(code);
  // A link holds a task alone. With no files, it can reach no template.
  if (text !== undefined) {
    open({ name: "task.yaml", text, files: [] }, "replaceState");
    return;
  }
  workId.value = null;
  tell({ text: t("link-broken"), faults: [pageFault(t("link-broken-advice"))] });
}

function obeyAddress(): void {
  const parts = new URLSearchParams(location.hash.slice(1));
  const code = parts.get("task");
  const id = parts.get("work");
  if (code !== null) {
    openLink(code);
    return;
  }
  const saved = id === null ? undefined : savedWork(id);
  if (saved) begin(saved.id, saved, false);
  else workId.value = null;
  if (id !== null && !saved) tell({ text: t("work-elsewhere") });
}

export function followAddress(): void {
  obeyAddress();
  addEventListener("hashchange", obeyAddress);
  addEventListener("storage", ({ key }) => {
    const id = workId.peek();
    const saved = id !== null && key?.endsWith(id) ? savedWork(id) : undefined;
    if (saved) follow(saved);
  });
}
