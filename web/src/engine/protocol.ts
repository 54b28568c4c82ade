// What the page asks of the engine, and what it gets back. The other side is src/browser in the crate.

import type { Path, Tree, TreeMap } from "../task/tree";

export type Language = "uk" | "ru" | "en";

export interface TextFile {
  name: string;
  text: string;
}

export interface BinaryFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** A task, with the course and the template that the user has opened for it. */
export interface Work extends TextFile {
  files: TextFile[];
}

export interface Fault {
  isWarning: boolean;
  message: string;
  hint: string | null;
  /** The place in words, if it is not in the task's own text. */
  address: string | null;
  /** In the task's text: the line is from 1, the rest is in letters from 0. */
  span: { line: number; column: number; length: number } | null;
  /** In the task with its course's problems written out. */
  path: Path | null;
}

/** Letters that are set alike. */
export interface Run {
  text: string;
  italic: boolean;
  level: "base" | "sub" | "sup";
}

export interface Word {
  word: string;
  label: string;
}

/** A table of fields is named by its index in the catalogue. */
export type Shape =
  | { is: "quantity"; unit: string }
  | { is: "flag" | "line" | "prose" | "nothing" | "names" }
  | { is: "choice"; words: Word[] }
  | { is: "map"; table: number }
  | { is: "list"; item: Shape }
  | { is: "items"; tables: number[] }
  | { is: "either"; shapes: Shape[] };

export interface Field {
  name: string;
  label: string;
  help: string;
  shape: Shape;
  isNeeded: boolean;
  isRare: boolean;
  byDefault: string | null;
  onlyFor: string[];
}

export interface Catalogue {
  tables: Field[][];
  settings: Field[];
  ofCourse: Field[];
  kinds: { name: string; label: string; fields: Field[] }[];
  courses: { name: string; description: string; cipher: string; cipherRule: string }[];
}

/** What a course gives a task for its cipher, before the task's own fields are laid over it. */
export interface Inherited {
  settings: TreeMap;
  problems: { name: string; fields: Tree }[];
  /** The maps that a task's own replaces whole; others are merged. */
  wholeMaps: string[];
}

/** The part of a figure that shows one item, in shares of the figure's width and height. */
export interface Region {
  path: Path;
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Figure {
  svg: string;
  caption: Run[];
  /** In millimetres. */
  width: number;
  height: number;
  regions: Region[];
}

export interface Answer {
  label: string;
  symbol: Run[];
  value: Run[];
  isMain: boolean;
}

export interface Solved {
  problem: number;
  figures: Figure[];
  answers: Answer[];
  verdict: "holds" | "fails" | "unchecked";
  conclusion: Run[][];
}

export interface Review {
  /** The files that the task names and the user has not opened. */
  missing: string[];
  inherited: Inherited | null;
  solved: Solved | null;
}

export interface Student {
  name: string;
  cipher: string;
  sheet: string | null;
  row: number | null;
  fault: string | null;
}

export interface Mark {
  student: string;
  cipher: string;
  right: number;
  all: number;
  remark: string;
  wrong: { name: string; label: string; typed: string; expected: string; slip: string | null }[];
}

export type Reports = "solutions" | "statements" | "none";

/** Each request's arguments and value. Those that read a file are sent its bytes as well. */
export interface Requests {
  catalogue: [object, Catalogue];
  open: [{ name: string }, { text: string; cipherOfCourse: string | null }];
  review: [{ work: Work; problem: number }, Review];
  layOut: [{ work: Work }, { width: number; height: number }[]];
  page: [{ index: number }, string];
  pdf: [{ work: Work }, true];
  figures: [{ work: Work }, true];
  roster: [{ work: Work; name: string; reports: Reports }, { students: Student[]; summary: string }];
  student: [{ place: number }, true];
  key: [object, { done: number }];
  grade: [{ work: Work; name: string; tolerance: string }, Mark[]];
}

/** There is no value if one of the faults has stopped the work. */
export interface Reply<Value> {
  value: Value | null;
  faults: Fault[];
  files: BinaryFile[];
}

export type ToWorker = { module: WebAssembly.Module } | { request: string; bytes: Uint8Array };
export type FromWorker = { reply: string; files: BinaryFile[] } | { crash: true };
