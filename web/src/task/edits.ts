// Changes that the forms make to the task's text. Comments and fields that a form does not know stay.

import * as yaml from "yaml";
import type { Inherited } from "../engine/protocol";
import { beneath, merges, ownProblems } from "./course";
import { child, isMap, itemsOf, typedKey } from "./tree";
import type { Path, Step, Tree } from "./tree";
import { parsed, written } from "./yaml";

type Collection = yaml.YAMLMap | yaml.YAMLSeq;

/** A list or a map of the task's own, and what the course has under it. */
interface Reached {
  node: Collection;
  under: Tree | undefined;
}

function keyText(pair: yaml.Pair): string {
  return yaml.isScalar(pair.key) ? String(pair.key.value) : String(pair.key);
}

function indexIn(node: Collection, step: Step, path: Path): number {
  if (yaml.isSeq(node)) return Number(step) < node.items.length ? Number(step) : -1;
  const keys = node.items.map(keyText);
  const key = typedKey(keys, String(step), path);
  return key === undefined ? -1 : keys.indexOf(key);
}

function valueIn(node: Collection, index: number): unknown {
  return yaml.isSeq(node) ? node.items[index] : node.items[index]?.value;
}

function commentsIn(item: unknown): string[] {
  if (yaml.isPair(item)) return [...commentsIn(item.key), ...commentsIn(item.value)];
  if (!yaml.isNode(item)) return [];
  const inner = yaml.isCollection(item) ? item.items.flatMap(commentsIn) : [];
  return [item.commentBefore, ...inner, item.comment].filter((comment) => typeof comment === "string");
}

function joined(comments: (string | null | undefined)[]): string | null {
  return comments.filter(Boolean).join("\n") || null;
}

export class Editor {
  private readonly document: yaml.Document;
  private readonly own: Tree;

  constructor(
    private readonly before: string,
    private readonly course: Inherited | null,
  ) {
    const read = parsed(before);
    if (!read) throw new Error("the text is not YAML");
    this.document = read.document;
    this.own = read.tree;
    if (!yaml.isMap(this.document.contents)) this.document.contents = this.created({});
  }

  text(): string {
    return written(this.document, this.before);
  }

  set(path: Path, value: Tree): void {
    const step = path.at(-1) ?? "";
    const outer = path.slice(0, -1);
    const { node } = this.reach(outer, typeof step === "number");
    this.put(node, step, outer, this.created(value));
  }

  /** Removes a field or an item, and the map or the list that this leaves empty. */
  remove(path: Path): void {
    const step = path.at(-1) ?? "";
    const outer = path.slice(0, -1);
    const { node, under } = this.reach(outer, typeof step === "number");
    // A field with no value takes the course's field away.
    if (yaml.isMap(node) && child(under, step, outer) !== undefined) {
      this.put(node, step, outer, this.created(null));
      return;
    }
    this.drop(node, indexIn(node, step, outer));
    if (node.items.length > 0 || typeof outer.at(-1) !== "string") return;
    if (under === undefined) this.remove(outer);
    else this.inherit(outer);
  }

  /** Removes the task's own field, so that the course's shows again. */
  inherit(path: Path): void {
    const outer = path.slice(0, -1);
    const { node } = this.reach(outer, false);
    this.drop(node, indexIn(node, path.at(-1) ?? "", outer));
  }

  insert(list: Path, index: number, value: Tree): void {
    const { node } = this.reach(list, true);
    if (!yaml.isSeq(node)) return;
    node.items.splice(index, 0, this.created(value));
    if (typeof value === "string" && node.items.length <= 2) node.flow = true;
  }

  move(list: Path, from: number, to: number): void {
    const items: unknown[] = this.reach(list, true).node.items;
    items.splice(to, 0, ...items.splice(from, 1));
  }

  rename(path: Path, name: string): void {
    const outer = path.slice(0, -1);
    const { node } = this.reach(outer, false);
    const pair = yaml.isMap(node) ? node.items[indexIn(node, path.at(-1) ?? "", outer)] : undefined;
    if (yaml.isScalar(pair?.key)) pair.key.value = name;
  }

  private created(value: Tree): yaml.Node {
    const node = this.document.createNode(value, { aliasDuplicateObjects: false });
    yaml.visit(node, {
      Seq(_, list) {
        if (list.items.length > 0 && list.items.every(yaml.isScalar)) list.flow = true;
      },
    });
    return node;
  }

  /** Walks down the path. What the task takes from its course or from an alias is written out on the way. */
  private reach(path: Path, endsInList: boolean): Reached {
    let node = this.document.contents as Collection;
    let own: Tree | undefined = this.own;
    let under: Tree | undefined = beneath(this.own, this.course);
    for (const [depth, step] of path.entries()) {
      const outer = path.slice(0, depth);
      const isList = depth + 1 < path.length ? typeof path[depth + 1] === "number" : endsInList;
      const inherited = child(under, step, outer);
      const isMerged = merges(inherited, [...outer, step], this.course);
      own = depth === 0 && step === "problems" ? ownProblems(this.own, this.course) : child(own, step, outer);
      if (own === undefined && !isMerged) own = inherited;
      under = isMerged ? inherited : undefined;
      node = this.collection(node, step, outer, isList ? itemsOf(own) : isMap(own) ? own : {});
    }
    return { node, under };
  }

  /** The list or the map at this step, made from `value` unless it is already there. */
  private collection(outer: Collection, step: Step, path: Path, value: Tree): Collection {
    const present = valueIn(outer, indexIn(outer, step, path));
    if (Array.isArray(value) ? yaml.isSeq(present) : yaml.isMap(present)) return present as Collection;
    const made = this.created(value) as Collection;
    this.put(outer, step, path, made);
    return made;
  }

  private put(node: Collection, step: Step, path: Path, value: yaml.Node): void {
    const index = indexIn(node, step, path);
    const old = valueIn(node, index);
    const comments = joined(commentsIn(old));
    if (yaml.isScalar(value) && yaml.isScalar(old)) {
      Object.assign(value, { comment: old.comment, commentBefore: old.commentBefore, anchor: old.anchor });
    } else if (comments) {
      value[yaml.isScalar(value) ? "comment" : "commentBefore"] = comments;
    }
    if (yaml.isSeq(node)) {
      node.items[index < 0 ? node.items.length : index] = value;
      return;
    }
    const pair = node.items[index];
    if (pair) {
      pair.value = value;
      return;
    }
    // Settings read best above the problems.
    const problems = path.length === 0 ? indexIn(node, "problems", path) : -1;
    const added = new yaml.Pair(new yaml.Scalar(step), value);
    node.items.splice(problems < 1 ? node.items.length : problems, 0, added);
  }

  /** Takes an entry out, and leaves its comments where it stood. */
  private drop(node: Collection, index: number): void {
    if (index < 0) return;
    const comments = commentsIn(node.items.splice(index, 1)[0]);
    const following: unknown = node.items[index];
    const next = yaml.isPair(following) ? following.key : following;
    if (yaml.isNode(next)) next.commentBefore = joined([...comments, next.commentBefore]);
    else node.comment = joined([...comments, node.comment]);
  }
}
