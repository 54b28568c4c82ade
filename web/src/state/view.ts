// What the user is looking at.

import { batch, effect, signal } from "@preact/signals";
import { idOf } from "../task/tree";
import type { Path } from "../task/tree";
import { workId } from "./work";

export const INPUT_PANES = ["data", "title", "text"] as const;
export const OUTPUT_PANES = ["drawing", "pages", "group"] as const;
export type InputPane = (typeof INPUT_PANES)[number];
export type OutputPane = (typeof OUTPUT_PANES)[number];

export const inputPane = signal<InputPane>("data");
export const outputPane = signal<OutputPane>("drawing");
/** A narrow screen has room for one side only. */
export const side = signal<"input" | "output">("input");
export const chosenProblem = signal(0);
/** The field that was last entered. */
export const edited = signal<{ path: Path; help: string } | null>(null);
/** A line that the text editor should show. */
export const wantedLine = signal<number | null>(null);

effect(() => {
  if (workId.value === null) return;
  inputPane.value = "data";
  outputPane.value = "drawing";
  side.value = "input";
  chosenProblem.value = 0;
  edited.value = null;
});

export function showInput(pane: InputPane): void {
  batch(() => {
    inputPane.value = pane;
    side.value = "input";
  });
}

export function showOutput(pane: OutputPane): void {
  batch(() => {
    outputPane.value = pane;
    side.value = "output";
  });
}

/** Puts the cursor in the field at this path, or in the nearest one around it, once the form is redrawn. */
export function focusField(path: Path, controls = "input, select, textarea"): void {
  requestAnimationFrame(() => {
    for (let depth = path.length; depth > 0; depth--) {
      const holder = document.querySelector(`[data-path="${CSS.escape(idOf(path.slice(0, depth)))}"]`);
      const control = holder?.querySelector<HTMLElement>(controls) ?? holder?.querySelector("button");
      control?.focus();
      if (control) return;
    }
  });
}

export function revealField(path: Path): void {
  const [head, problem] = path;
  if (head === "problems" && typeof problem === "number") chosenProblem.value = problem;
  if (head === "seed") showOutput("group");
  else showInput(["problems", "cipher", "given"].includes(String(head)) ? "data" : "title");
  focusField(path);
}

export function revealLine(line: number): void {
  wantedLine.value = line;
  showInput("text");
}
