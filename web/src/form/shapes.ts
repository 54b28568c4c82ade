// What a field's description allows, sorted by the control that can show it.

import type { Field, Shape, Word } from "../engine/protocol";
import { isLanguage } from "../state/language";
import { catalogue } from "../state/task";
import { child, folded, textOf } from "../task/tree";
import type { Path, Tree } from "../task/tree";

/** One value in a form. */
export interface Slot {
  path: Path;
  value: Tree | undefined;
  field: Field;
  shape: Shape;
  /** The key of an item, or a place in a list, stays when its value is wiped. */
  staysEmpty?: boolean;
}

export function alternatives(shape: Shape): Shape[] {
  return shape.is === "either" ? shape.shapes.flatMap(alternatives) : [shape];
}

export function alternative<Name extends Shape["is"]>(shape: Shape, name: Name) {
  return alternatives(shape).find((one): one is Shape & { is: Name } => one.is === name);
}

export function isScalar(shape: Shape): boolean {
  return alternatives(shape).some(({ is }) => !["map", "names", "list", "items"].includes(is));
}

export function wordsOf(shape: Shape): Word[] {
  return alternatives(shape).flatMap((one) => (one.is === "choice" ? one.words : []));
}

export function table(index: number): Field[] {
  return catalogue.value?.tables[index] ?? [];
}

/** Whether a table holds one text in each language of reports. */
export function isWording(fields: Field[]): boolean {
  return fields.length > 0 && fields.every(({ name }) => isLanguage(name));
}

/** Whether a field is for a map whose first field is this word. */
export function isFor(field: Field, word: string | undefined): boolean {
  return field.onlyFor.length === 0 || field.onlyFor.some((own) => folded(own) === folded(word ?? ""));
}

/** The fields of a table that apply to this map. */
export function applicable(fields: Field[], map: Tree | undefined): Field[] {
  const word = fields[0] && (textOf(child(map, fields[0].name)) ?? fields[0].byDefault ?? undefined);
  const fitting = fields.filter((field) => isFor(field, word));
  return fitting.filter((field) => fitting.find(({ name }) => name === field.name) === field);
}

/** A field that no description names, such as a misspelt one. It is shown so that it can be seen and wiped. */
export function undescribed(name: string): Field {
  return {
    name,
    label: name,
    help: "",
    shape: { is: "line" },
    isNeeded: false,
    isRare: false,
    byDefault: null,
    onlyFor: [],
  };
}

export function slotOf(field: Field, map: Tree | undefined, path: Path): Slot {
  return { path: [...path, field.name], value: child(map, field.name, path), field, shape: field.shape };
}
