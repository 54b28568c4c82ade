// A map whose keys the user chooses, such as the given quantities.

import { Plus, X } from "lucide-preact";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { t } from "../state/language";
import { edit, ownTree } from "../state/task";
import { focusField } from "../state/view";
import { at, idOf, isMap } from "../task/tree";
import type { Tree } from "../task/tree";
import { Group } from "./Fields";
import { faultsWithin } from "./faults";
import { Control } from "./Inputs";
import type { Slot } from "./shapes";

const NEW_NAMES = ["a", "b", "c", "l", "F", "q", "M"];

function Name({ slot, name, value, taken }: { slot: Slot; name: string; value: Tree; taken: string[] }) {
  const path = [...slot.path, name];
  // A name that a course gives can be changed in value only.
  const isOwn = at(ownTree.value, path) !== undefined;
  const rename = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const typed = currentTarget.value.trim();
    if (!typed || taken.includes(typed)) {
      currentTarget.value = name;
      return;
    }
    edit((editor) => editor.rename(path, typed));
  };
  const remove = () => {
    edit((editor) => editor.inherit(path));
  };
  const field = { ...slot.field, name, label: t("value-of", { name }) };
  return (
    <div class="row named" data-path={idOf(path)}>
      <input
        key={name}
        type="text"
        aria-label={t("name")}
        autocapitalize="off"
        spellcheck={false}
        readOnly={!isOwn}
        defaultValue={name}
        onChange={rename}
      />
      <div class="controls">
        <span aria-hidden="true">=</span>
        <Control slot={{ path, value, field, shape: { is: "line" }, staysEmpty: true }} />
        <Button icon={X} label={t("remove", { name })} isOff={!isOwn} onPress={remove} />
      </div>
      <Faults faults={faultsWithin(path, field)} isBeside />
    </div>
  );
}

export function Names({ slot }: { slot: Slot }) {
  const entries = Object.entries(isMap(slot.value) ? slot.value : {});
  const taken = entries.map(([name]) => name);
  const add = () => {
    const name = NEW_NAMES.find((free) => !taken.includes(free)) ?? `a${String(taken.length)}`;
    edit((editor) => editor.set([...slot.path, name], null));
    focusField([...slot.path, name]);
  };
  return (
    <Group slot={slot}>
      {entries.map(([name, value]) => (
        <Name slot={slot} name={name} value={value} taken={taken} />
      ))}
      <div class="chips">
        <Button icon={Plus} look="chip" label={t("add-named", { name: slot.field.label })} onPress={add}>
          {t("add")}
        </Button>
      </div>
    </Group>
  );
}
