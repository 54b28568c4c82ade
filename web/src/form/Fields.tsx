// A form for a map, made from the descriptions of its fields.

import { ChevronDown, ChevronUp, ListMinus } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Field } from "../engine/protocol";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { t } from "../state/language";
import { edit, reportLanguage } from "../state/task";
import { focusField } from "../state/view";
import { child, folded, idOf, isMap } from "../task/tree";
import type { Path, Tree } from "../task/tree";
import { faultsAt } from "./faults";
import type { Consequence } from "./Inputs";
import { Items } from "./Items";
import { Names } from "./Names";
import { Row } from "./Row";
import {
  alternative,
  applicable,
  isFor,
  isScalar,
  isWording,
  slotOf,
  table,
  undescribed,
  wordsOf,
} from "./shapes";
import type { Slot } from "./shapes";

export function Group({
  slot,
  tools,
  children,
}: {
  slot: Slot;
  tools?: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <section class="group" role="group" aria-label={slot.field.label} data-path={idOf(slot.path)}>
      <div class="heading-row">
        <h3 title={slot.field.help}>{slot.field.label}</h3>
        {tools}
      </div>
      <Faults
        faults={faultsAt(slot.path, [slot.field, ...table(alternative(slot.shape, "map")?.table ?? -1)])}
        isBeside
      />
      {children}
    </section>
  );
}

function MapGroup({ slot, fields }: { slot: Slot; fields: Field[] }) {
  const { path, value, field, shape } = slot;
  const shorten = () => {
    const first = child(value, fields[0]?.name ?? "");
    edit((editor) => {
      if (first) editor.set(path, first);
      else editor.remove(path);
    });
    focusField(path);
  };
  const brief = <Button icon={ListMinus} label={t("in-brief", { field: field.label })} onPress={shorten} />;
  return (
    <Group slot={slot} tools={isScalar(shape) && brief}>
      <Fields fields={fields} map={value} path={path} />
    </Group>
  );
}

/** Of a text in two languages, only the one that is printed is shown. */
function inReportLanguage(slot: Slot): Slot {
  const code =
    [reportLanguage.value, "uk", "ru"].find((own) => child(slot.value, own) !== undefined) ??
    reportLanguage.value;
  return { ...slot, path: [...slot.path, code], value: child(slot.value, code) };
}

/** The control or the group that suits a field, and the value that it has now. */
export function Value({ slot, then }: { slot: Slot; then?: Consequence }) {
  const { shape, value } = slot;
  const isBlank = value === undefined || value === null;
  const list = alternative(shape, "list");
  const isOpen = isMap(value) || (isBlank && !isScalar(shape));
  const map = alternative(shape, "map");
  const ofMaps = list && !isScalar(list.item) ? alternative(list.item, "map") : undefined;
  const tables = alternative(shape, "items")?.tables;
  if (map && isMap(value) && isWording(table(map.table))) return <Row slot={inReportLanguage(slot)} />;
  if (map && isOpen) return <MapGroup slot={slot} fields={table(map.table)} />;
  if (alternative(shape, "names") && isOpen) return <Names slot={slot} />;
  if (isOpen || Array.isArray(value)) {
    if (tables) return <Items slot={slot} tables={tables.map(table)} areNamed />;
    if (ofMaps) return <Items slot={slot} tables={[table(ofMaps.table)]} />;
  }
  return <Row slot={slot} then={then} />;
}

interface Props {
  fields: Field[];
  map: Tree | undefined;
  path: Path;
  /** Keys that another part of the page shows. */
  elsewhere?: string[];
}

/** The fields that apply to a map, and then any others that it has. */
export function fieldsOf({ fields, map, elsewhere = [] }: Omit<Props, "path">): Field[] {
  const own = applicable(fields, map);
  const isAmong = (names: string[], key: string) => names.some((name) => folded(name) === folded(key));
  const names = own.map(({ name }) => name);
  const others = Object.keys(isMap(map) ? map : {}).filter((key) => !isAmong(names, key));
  const described = (key: string) => fields.find(({ name }) => name === key) ?? undescribed(key);
  return [...own, ...others.map(described)].filter(({ name }) => !isAmong(elsewhere, name));
}

/** Which of these fields are in sight. One that has had a value stays, so that it does not vanish as it is wiped. */
export function useFolding(fields: Field[], map: Tree | undefined, isFolded: (field: Field) => boolean) {
  const [filled] = useState(() => new Set<string>());
  for (const { name } of fields) if (child(map, name) !== undefined) filled.add(name);
  return fields.filter((field) => filled.has(field.name) || !isFolded(field));
}

/** Choosing another shape, say, takes away the sizes that only the old one had. */
export function pruning(fields: Field[], map: Tree | undefined, path: Path): Consequence {
  return (editor, word) => {
    // Half a word, on its way to being typed, takes nothing away.
    if (!fields[0] || !wordsOf(fields[0].shape).some((known) => known.word === word)) return;
    for (const name of new Set(fields.map((field) => field.name))) {
      const isKept = fields.some((field) => field.name === name && isFor(field, word));
      if (!isKept && child(map, name) !== undefined) editor.remove([...path, name]);
    }
  };
}

export function Fields({ fields, map, path, elsewhere }: Props) {
  const [isUnfolded, setUnfolded] = useState(false);
  const all = fieldsOf({ fields, map, elsewhere });
  const usual = useFolding(all, map, (field) => field.isRare);
  const rare = all.filter((field) => !usual.includes(field));
  const toggle = () => {
    setUnfolded(!isUnfolded);
    if (!isUnfolded && rare[0]) focusField([...path, rare[0].name]);
  };
  return (
    <>
      {(isUnfolded ? all : usual).map((field) => (
        <Value
          key={field.name}
          slot={slotOf(field, map, path)}
          then={field === fields[0] ? pruning(fields, map, path) : undefined}
        />
      ))}
      {rare.length > 0 && (
        <div class="fold">
          <Button
            icon={isUnfolded ? ChevronUp : ChevronDown}
            look="quiet"
            isExpanded={isUnfolded}
            onPress={toggle}
          >
            {isUnfolded
              ? t("fewer-fields")
              : t("more-fields", { fields: rare.map(({ label }) => label).join(", ") })}
          </Button>
        </div>
      )}
    </>
  );
}
