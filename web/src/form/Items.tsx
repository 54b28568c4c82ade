// A list of things, such as the spans and loads of a beam or the parts of a section.

import { ArrowDown, ArrowUp, Ellipsis, Plus, X } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Field } from "../engine/protocol";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { t } from "../state/language";
import { edit } from "../state/task";
import { edited, focusField } from "../state/view";
import { folded, idOf, isMap, isWithin, itemsOf } from "../task/tree";
import type { Path, Tree } from "../task/tree";
import { fieldsOf, Group, pruning, useFolding, Value } from "./Fields";
import { faultsAt } from "./faults";
import { Row } from "./Row";
import { slotOf, undescribed } from "./shapes";
import type { Slot } from "./shapes";

interface Place {
  list: Path;
  index: number;
  count: number;
}

/** Moves and removes an item. `onMoved` is told where it now stands, or where its neighbour does. */
export function OrderButtons({
  list,
  index,
  count,
  name,
  onMoved,
}: Place & { name: string; onMoved: (index: number, button: string) => void }) {
  const move = (to: number, button: string) => () => {
    edit((editor) => editor.move(list, index, to));
    onMoved(to, button);
  };
  const remove = () => {
    edit((editor) => editor.remove([...list, index]));
    onMoved(Math.max(0, Math.min(index, count - 2)), "remove");
  };
  return (
    <>
      <Button
        icon={ArrowUp}
        name="up"
        label={t("move-up", { name })}
        isOff={index === 0}
        onPress={move(index - 1, "up")}
      />
      <Button
        icon={ArrowDown}
        name="down"
        label={t("move-down", { name })}
        isOff={index + 1 === count}
        onPress={move(index + 1, "down")}
      />
      <Button
        icon={X}
        name="remove"
        label={t("remove", { name })}
        isOff={count === 1 && list.length === 1}
        onPress={remove}
      />
    </>
  );
}

interface ItemProps extends Place {
  value: Tree;
  fields: Field[];
  isNamed: boolean;
}

function Item({ list, index, count, value, fields, isNamed }: ItemProps) {
  const path = [...list, index];
  const [head = undescribed("?"), ...rest] = fieldsOf({ fields, map: value });
  const [isUnfolded, setUnfolded] = useState(false);
  const usual = useFolding(rest, value, (field) => (isNamed ? !field.isNeeded : field.isRare));
  const name = `${head.label} (${String(index + 1)})`;
  const isEdited = edited.value !== null && isWithin(edited.value.path, path);
  const headSlot: Slot = isMap(value)
    ? { ...slotOf(head, value, path), staysEmpty: isNamed }
    : { path, value, field: head, shape: head.shape, staysEmpty: true };
  const mark = () => {
    if (!isEdited) edited.value = { path, help: head.help };
  };
  const follow = (to: number, button: string) => {
    edited.value = { path: [...list, to], help: head.help };
    focusField([...list, to], `:scope > .row > .tools [name=${button}]`);
  };
  const toggle = () => {
    setUnfolded(!isUnfolded);
  };
  return (
    <li class={isEdited ? "item edited" : "item"} data-path={idOf(path)} onFocusIn={mark}>
      <Row slot={headSlot} then={pruning(fields, value, path)}>
        <span class="tools">
          <Button
            icon={Ellipsis}
            label={t("item-more", { name })}
            isOff={usual.length === rest.length}
            isExpanded={isUnfolded}
            onPress={toggle}
          />
          <OrderButtons list={list} index={index} count={count} name={name} onMoved={follow} />
        </span>
      </Row>
      {(isUnfolded ? rest : usual).map((field) => (
        <Value key={field.name} slot={slotOf(field, value, path)} />
      ))}
      {isMap(value) && <Faults faults={faultsAt(path, fields)} isBeside />}
    </li>
  );
}

/** The table of an item is that of the first of its keys that names one, as an editor may have sorted them. */
function tableOf(item: Tree, tables: Field[][]): Field[] {
  const keys = Object.keys(isMap(item) ? item : {});
  const named = keys.flatMap((key) =>
    tables.filter((fields) => folded(fields[0]?.name ?? "") === folded(key)),
  );
  return named[0] ?? [];
}

/** Items that `areNamed` each say what they are by their first key; others all have the one table. */
export function Items({
  slot,
  tables,
  areNamed = false,
}: {
  slot: Slot;
  tables: Field[][];
  areNamed?: boolean;
}) {
  const { path: list, field } = slot;
  const items = itemsOf(slot.value);
  const add = (head: Field) => () => {
    const current = edited.peek()?.path;
    const after = current && isWithin(current, list) ? current[list.length] : undefined;
    const index = typeof after === "number" ? Math.min(after + 1, items.length) : items.length;
    edit((editor) => editor.insert(list, index, { [head.name]: null }));
    focusField([...list, index]);
  };
  return (
    <Group slot={slot}>
      <p class="aside">{field.help}</p>
      <ol class="items">
        {items.map((value, index) => {
          const fields = areNamed ? tableOf(value, tables) : (tables[0] ?? []);
          const key = `${String(index)} ${fields[0]?.name ?? ""}`;
          return (
            <Item
              key={key}
              list={list}
              index={index}
              count={items.length}
              value={value}
              fields={fields}
              isNamed={areNamed}
            />
          );
        })}
      </ol>
      <div class="chips">
        {tables
          .flatMap(([head]) => head ?? [])
          .map((head) => (
            <Button
              icon={Plus}
              look="chip"
              label={t("add-named", { name: areNamed ? head.label : field.label })}
              onPress={add(head)}
            >
              {areNamed ? head.label : t("add")}
            </Button>
          ))}
      </div>
    </Group>
  );
}
