// A field that fits on one line: its label, its control or a few of them, and its faults.

import { ListPlus, Minus, Plus } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { t } from "../state/language";
import { edit } from "../state/task";
import { focusField } from "../state/view";
import { idOf, textOf } from "../task/tree";
import { faultsWithin } from "./faults";
import { Control, controlId } from "./Inputs";
import type { Consequence } from "./Inputs";
import { alternative, isWording, table } from "./shapes";
import type { Slot } from "./shapes";

/** One value stands without its list, and stays the same control when a second is added. */
function Several({ slot }: { slot: Slot }) {
  const { path, value, field } = slot;
  const shape = alternative(slot.shape, "list")?.item ?? slot.shape;
  const items = Array.isArray(value) ? value : undefined;
  const add = () => {
    const place = items?.length ?? 1;
    edit((editor) => {
      if (!value) editor.insert(path, 0, "");
      editor.insert(path, place, "");
    });
    focusField([...path, value ? place : 0]);
  };
  const shorten = () => {
    edit((editor) => {
      if (items?.length === 2) editor.set(path, items[0] ?? null);
      else editor.remove([...path, (items?.length ?? 0) - 1]);
    });
  };
  return (
    <>
      {items?.map((item, place) => (
        <span class="one-of-several" data-path={idOf([...path, place])}>
          <Control slot={{ field, shape, path: [...path, place], value: item, staysEmpty: true }} />
        </span>
      ))}
      {!items && <Control slot={{ ...slot, shape: slot.shape.is === "list" ? shape : slot.shape }} />}
      <span class="tools">
        {items && items.length > 1 && (
          <Button icon={Minus} label={t("fewer-values", { field: field.label })} onPress={shorten} />
        )}
        <Button icon={Plus} label={t("more-values", { field: field.label })} onPress={add} />
      </span>
    </>
  );
}

/** Turns a short value, such as a material's name, into the map that says more. */
function Detail({ slot: { path, value, field, shape } }: { slot: Slot }) {
  const fields = table(alternative(shape, "map")?.table ?? -1);
  const first = fields[0];
  if (!first || isWording(fields)) return null;
  const expand = () => {
    edit((editor) => editor.set(path, textOf(value) ? { [first.name]: value ?? null } : {}));
    focusField(path);
  };
  return <Button icon={ListPlus} label={t("in-detail", { field: field.label })} onPress={expand} />;
}

export function Row({
  slot,
  then,
  children,
}: {
  slot: Slot;
  then?: Consequence;
  children?: ComponentChildren;
}) {
  const { path, value, field, shape } = slot;
  const hasList = alternative(shape, "list") !== undefined;
  return (
    <div class={field.help ? "row" : "row undescribed"} data-path={idOf(path)}>
      <label for={controlId(hasList && Array.isArray(value) ? [...path, 0] : path)}>{field.label}</label>
      <div class="controls">
        {hasList ? <Several slot={slot} /> : <Control slot={slot} then={then} />}
        <Detail slot={slot} />
      </div>
      {children}
      <Faults faults={faultsWithin(path, field)} isBeside />
    </div>
  );
}
