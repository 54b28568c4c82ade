// The two forms of a task: its data, and its title page with the look of the report.

import type { ComponentChildren } from "preact";
import type { Catalogue } from "../engine/protocol";
import { Fields, Value } from "../form/Fields";
import { faultsAt } from "../form/faults";
import { slotOf } from "../form/shapes";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { FileButton } from "../parts/FileButton";
import { Waiting } from "../parts/Waiting";
import { openFile, supply } from "../state/files";
import { t } from "../state/language";
import { catalogue, faults, missingFiles, problemIndex, problems, tree } from "../state/task";
import { showInput } from "../state/view";
import { child } from "../task/tree";
import { ProblemBar } from "./ProblemBar";
import { kindOf } from "./problems";
import { Corrections, SchemeCheck, withdrawConfirmations } from "./SchemeCheck";

/** The task's own fields that stand above its problems, once they have a use. */
const WITH_DATA = ["cipher", "given"];

function has(name: string): boolean {
  return child(tree.value, name) !== undefined;
}

function WhenReadable({ children }: { children: (described: Catalogue) => ComponentChildren }) {
  if (!catalogue.value) return <Waiting />;
  if (tree.value) return <>{children(catalogue.value)}</>;
  return (
    <div class="card caution">
      <p>{t("unreadable")}</p>
      <Faults faults={faults.value} />
      <Button onPress={() => showInput("text")}>{t("to-text")}</Button>
    </div>
  );
}

function MissingFiles() {
  return (
    <>
      {missingFiles.value.map((name) => (
        <div class="card caution">
          <p>{t("file-missing", { name })}</p>
          <FileButton accept=".yaml,.yml,.typ" onFile={(file) => supply(name, file)}>
            {t("file-supply")}
          </FileButton>
        </div>
      ))}
    </>
  );
}

function Problem() {
  const problem = problems.value[problemIndex.value];
  const path = ["problems", problemIndex.value];
  const kind = kindOf(problem);
  if (problem === undefined) return null;
  const elsewhere = kind ? ["kind", "from", "confirmed", "origin"] : [];
  return (
    <>
      <SchemeCheck />
      <Faults
        faults={[path, ...elsewhere.map((key) => [...path, key])].flatMap((own) =>
          faultsAt(own, kind?.fields ?? []),
        )}
        isBeside
      />
      <Fields
        key={`${String(problemIndex.value)} ${kind?.name ?? ""}`}
        fields={kind?.fields ?? []}
        map={problem}
        path={path}
        elsewhere={elsewhere}
      />
      <Corrections />
    </>
  );
}

export function DataForm() {
  const isShown = (name: string) =>
    WITH_DATA.includes(name) && (has(name) || (name === "cipher" && has("course")));
  return (
    <WhenReadable>
      {({ settings, ofCourse }) => (
        <div class="form">
          <MissingFiles />
          {[...ofCourse, ...settings]
            .filter(({ name }) => isShown(name))
            .map((field) => (
              <Value
                key={field.name}
                slot={slotOf(field, tree.value, [])}
                then={field.name === "cipher" ? withdrawConfirmations : undefined}
              />
            ))}
          <ProblemBar />
          <Problem />
        </div>
      )}
    </WhenReadable>
  );
}

export function TitleForm() {
  return (
    <WhenReadable>
      {({ settings, ofCourse }) => {
        const titleFirst = settings.toSorted(
          (one, other) => Number(other.name === "title") - Number(one.name === "title"),
        );
        const rare = ofCourse.map((field) => ({ ...field, isRare: true }));
        return (
          <div class="form">
            <MissingFiles />
            <Fields
              fields={[...titleFirst, ...rare]}
              map={tree.value}
              path={[]}
              elsewhere={["problems", "seed", ...(has("course") ? ["cipher"] : [])]}
            />
            <div class="card">
              <p>{t("template-about")}</p>
              <FileButton accept=".typ" onFile={openFile}>
                {t("template-open")}
              </FileButton>
            </div>
          </div>
        );
      }}
    </WhenReadable>
  );
}
