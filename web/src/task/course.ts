// A task that names a course holds only its own changes. The forms show them laid over the course's fields.

import type { Inherited } from "../engine/protocol";
import { child, folded, isMap, itemsOf, textOf, typedKey } from "./tree";
import type { Path, Tree, TreeMap } from "./tree";

/** The task's own list of problems; with none, it takes all of its course's. */
export function ownProblems(own: Tree, course: Inherited | null): Tree[] {
  const listed = itemsOf(child(own, "problems"));
  return listed.length > 0 || !course ? listed : course.problems.map(({ name }) => ({ from: name }));
}

/** What stands under the task: the course's settings, and its problem under each that is taken `from` it. */
export function beneath(own: Tree, course: Inherited | null): TreeMap {
  const under = (problem: Tree) => {
    const from = folded(textOf(child(problem, "from")) ?? "");
    return course?.problems.find(({ name }) => folded(name) === from)?.fields ?? null;
  };
  return { ...course?.settings, problems: ownProblems(own, course).map(under) };
}

/** Whether the task's value at this path is laid over the course's, rather than put in its place. */
export function merges(under: Tree | undefined, path: Path, course: Inherited | null): boolean {
  if (path.length === 1 && path[0] === "problems") return true;
  // A given name's value is one thing, even if it is a range to draw from.
  return isMap(under) && path.at(-2) !== "given" && !course?.wholeMaps.includes(String(path.at(-1)));
}

function merged(under: Tree | undefined, own: Tree, path: Path, course: Inherited | null): Tree {
  if (!merges(under, path, course)) return own;
  if (Array.isArray(own)) {
    return own.map((item, index) => merged(child(under, index), item, [...path, index], course));
  }
  if (!isMap(own) || !isMap(under)) return own;
  const fields = new Map(Object.entries(under));
  for (const [typed, value] of Object.entries(own)) {
    const key = typedKey(Object.keys(under), typed, path);
    if (key === undefined) fields.set(typed, value);
    else if (value === null) fields.delete(key);
    else fields.set(key, merged(under[key], value, [...path, key], course));
  }
  return Object.fromEntries(fields);
}

/** The task as it is solved. */
export function effective(own: TreeMap, course: Inherited | null): Tree {
  const key = typedKey(Object.keys(own), "problems", []) ?? "problems";
  return merged(beneath(own, course), { ...own, [key]: ownProblems(own, course) }, [], course);
}
