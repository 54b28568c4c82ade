// A task as plain data. Every scalar is text, as the engine reads it; `null` is a field with no value.

export type Tree = string | null | Tree[] | TreeMap;
export interface TreeMap {
  [key: string]: Tree;
}
export type Step = string | number;
export type Path = readonly Step[];

const CYRILLIC = "аеорсухік";
const LATIN = "aeopcyxik";

/** A key or a word without the differences that the engine forgives. */
export function folded(word: string): string {
  return word
    .toLowerCase()
    .replace(/[ ._–—-]/g, "")
    .replace(/[аеорсухік]/g, (letter) => LATIN.charAt(CYRILLIC.indexOf(letter)));
}

export function isMap(tree: Tree | undefined): tree is TreeMap {
  return typeof tree === "object" && tree !== null && !Array.isArray(tree);
}

export function textOf(tree: Tree | undefined): string | undefined {
  return typeof tree === "string" ? tree : undefined;
}

/** One item may stand without its list. */
export function itemsOf(tree: Tree | undefined): Tree[] {
  if (tree === undefined || tree === null) return [];
  return Array.isArray(tree) ? tree : [tree];
}

/** Whether the keys of the map at this path are the user's names, in which d is not D. */
function hasNames(path: Path): boolean {
  return path.at(-1) === "given";
}

/** The key as it was typed in the map at `path`. */
export function typedKey(keys: string[], key: string, path: Path): string | undefined {
  if (keys.includes(key)) return key;
  return hasNames(path) ? undefined : keys.find((typed) => folded(typed) === folded(key));
}

/** One step down from the tree that stands at `path`. */
export function child(tree: Tree | undefined, step: Step, path: Path = []): Tree | undefined {
  if (typeof step === "number") return itemsOf(tree)[step];
  if (!isMap(tree)) return undefined;
  const key = typedKey(Object.keys(tree), step, path);
  return key === undefined ? undefined : tree[key];
}

export function at(tree: Tree | undefined, path: Path): Tree | undefined {
  return path.reduce((inner, step, depth) => child(inner, step, path.slice(0, depth)), tree);
}

/** The same for two paths to one place, however its keys were typed. An inner place's starts with it. */
export function idOf(path: Path): string {
  const part = (step: Step, depth: number) =>
    typeof step === "number" || hasNames(path.slice(0, depth)) ? String(step) : folded(step);
  return path.map((step, depth) => `${part(step, depth).replaceAll("/", "∕")}/`).join("");
}

export function isWithin(inner: Path, outer: Path): boolean {
  return idOf(inner).startsWith(idOf(outer));
}

export function isTrue(tree: Tree | undefined): boolean {
  return /^(true|yes|on|так|да)$/i.test(textOf(tree) ?? "");
}
