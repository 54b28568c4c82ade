// The task's text as a document that keeps its comments, read as forgivingly as the engine reads it.

import { Document, parseDocument, visit } from "yaml";
import type { Tree } from "./tree";

/** Stands for a decimal comma while the text is parsed, so that `{span: 0,2 м}` stays one value. */
const DECIMAL_COMMA = "\uf8f0";
const READING = {
  schema: "failsafe",
  customTags: ["null" as const],
  merge: true,
  logLevel: "silent" as const,
};
const WRITING = { lineWidth: 0, flowCollectionPadding: false, nullStr: "" };

function mended(text: string): string {
  return text
    .replace(/[^\S\r\n\t]/g, " ")
    .replace(/^( *)[–—−‐‑•](?=\s)/gm, "$1-")
    .replace(/(?<![\p{L}\d^._])(\d+),(?=\d)/gu, `$1${DECIMAL_COMMA}`);
}

export interface Parsed {
  document: Document;
  tree: Tree;
}

/** Nothing if the text is not YAML; the engine says why. */
export function parsed(text: string): Parsed | undefined {
  try {
    const document: Document = parseDocument(mended(text), {
      ...READING,
      customTags: [...READING.customTags],
    });
    if (document.errors.length > 0) return undefined;
    visit(document, {
      Scalar(_, scalar) {
        if (typeof scalar.value === "string") scalar.value = scalar.value.replaceAll(DECIMAL_COMMA, ",");
      },
    });
    return { document, tree: document.toJS({ maxAliasCount: 10_000 }) as Tree };
  } catch {
    return undefined;
  }
}

/** The document's text. A line that differs from one of `before` only in its spaces is left as it was. */
export function written(document: Document, before: string): string {
  const gist = (line: string) => line.replace(/(?<=\S) +(?=#)/, " ").trimEnd();
  const old = new Map(before.split(/\r?\n/).map((line) => [gist(line), line]));
  const lines = document.toString(WRITING).replaceAll(DECIMAL_COMMA, ",").split("\n");
  return lines.map((line) => (line.includes("#") ? (old.get(gist(line)) ?? line) : line)).join("\n");
}

/** A value on one line, as it would be typed in a task. */
export function inline(tree: Tree | undefined): string {
  if (typeof tree !== "object" || tree === null) return tree ?? "";
  return new Document(tree, READING).toString({ ...WRITING, collectionStyle: "flow" }).trim();
}

/** What was typed in a field: a list or a map if it is in brackets, and otherwise the text itself. */
export function typedValue(typed: string): Tree {
  return /^(\[.*\]|\{.*\})$/.test(typed) ? (parsed(typed)?.tree ?? typed) : typed;
}
