// The engine's faults as a form shows them.

import type { Fault, Field } from "../engine/protocol";
import { faults } from "../state/task";
import { idOf, isWithin } from "../task/tree";
import type { Path } from "../task/tree";

/** The engine calls a field by its key. In a form it has a label, and needs no name beside its own control. */
function inLabels(fault: Fault, fields: Field[]): Fault {
  const label = (key: string) => fields.find(({ name }) => name === key)?.label;
  const labelled = (text: string) => text.replace(/(?<=[«“])\w+(?=[»”])/g, (key) => label(key) ?? key);
  const message = fault.message.replace(/^(\w+): /, (lead, key: string) => (label(key) ? "" : lead));
  return { ...fault, message: labelled(message), hint: fault.hint && labelled(fault.hint) };
}

export function faultsWithin(path: Path, field: Field): Fault[] {
  const found = faults.value.filter((fault) => fault.path && isWithin(fault.path, path));
  return found.map((fault) => inLabels(fault, [field]));
}

/** The faults of a map or a list as a whole; `fields` are those that they may name. */
export function faultsAt(path: Path, fields: Field[]): Fault[] {
  const found = faults.value.filter((fault) => fault.path && idOf(fault.path) === idOf(path));
  return found.map((fault) => inLabels(fault, fields));
}
