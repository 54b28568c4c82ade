// What the page says of a task's problems.

import { capitalised, language, t } from "../state/language";
import { catalogue, ownTree } from "../state/task";
import { at, child, folded, isMap, isTrue, textOf } from "../task/tree";
import type { Tree } from "../task/tree";

export function kindOf(problem: Tree | undefined) {
  const name = folded(textOf(child(problem, "kind")) ?? "");
  return catalogue.value?.kinds.find((kind) => folded(kind.name) === name);
}

export function problemName(problem: Tree | undefined): string {
  const heading = child(problem, "heading");
  const own = textOf(isMap(heading) ? (child(heading, language.value) ?? child(heading, "uk")) : heading);
  return own ?? capitalised(kindOf(problem)?.label ?? t("problem"));
}

/** The fields of a course's problem that the task has changed. They stay whatever the cipher is. */
export function corrections(index: number): string[] {
  const own = at(ownTree.value, ["problems", index]);
  if (!isMap(own) || child(own, "from") === undefined) return [];
  return Object.keys(own).filter((key) => !["from", "confirmed"].includes(folded(key)));
}

/** How far a course's scheme can be trusted. */
export function schemeState(problem: Tree | undefined): "exact" | "provisional" | "substitute" | "confirmed" {
  const drawing = textOf(at(problem, ["origin", "drawing"]));
  if (drawing !== "provisional" && drawing !== "substitute") return "exact";
  return isTrue(child(problem, "confirmed")) ? "confirmed" : drawing;
}
