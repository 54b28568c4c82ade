// Asks the student to compare a course's provisional scheme with the guide, and says what was corrected.

import { Check, RotateCcw } from "lucide-preact";
import { Button } from "../parts/Button";
import { t } from "../state/language";
import { edit, ownTree, problemIndex, problems } from "../state/task";
import type { Editor } from "../task/edits";
import { at, child, textOf } from "../task/tree";
import { corrections, kindOf, schemeState } from "./problems";

/** Another cipher has other schemes, which nobody has compared yet. */
export function withdrawConfirmations(editor: Editor): void {
  for (const [index, problem] of problems.peek().entries()) {
    if (child(problem, "from") !== undefined && ownTree.peek()?.problems)
      editor.inherit(["problems", index, "confirmed"]);
  }
}

export function SchemeCheck() {
  const path = ["problems", problemIndex.value];
  const problem = problems.value[problemIndex.value];
  const state = schemeState(problem);
  const scheme = textOf(at(problem, ["origin", "scheme"])) ?? "";
  const confirm = () => {
    edit((editor) => {
      // A problem that was written out of its course keeps the mark in its own text.
      if (child(problem, "from") === undefined) editor.set([...path, "origin", "drawing"], "exact");
      else editor.set([...path, "confirmed"], "true");
    });
  };
  const withdraw = () => {
    edit((editor) => editor.inherit([...path, "confirmed"]));
  };
  if (state === "exact") return null;
  if (state === "confirmed") {
    return (
      <div class="card good">
        <p>{t("scheme-confirmed", { scheme })}</p>
        <Button onPress={withdraw}>{t("scheme-withdraw")}</Button>
      </div>
    );
  }
  return (
    <div class="card caution">
      <p>
        <strong>{t("scheme-compare", { scheme })}</strong> {t(`scheme-${state}`)}
      </p>
      <Button icon={Check} onPress={confirm}>
        {t("scheme-confirm")}
      </Button>
    </div>
  );
}

export function Corrections() {
  const index = problemIndex.value;
  const changed = corrections(index);
  if (changed.length === 0) return null;
  const fields = kindOf(problems.value[index])?.fields ?? [];
  const labels = changed.map((key) => fields.find(({ name }) => name === key)?.label ?? key);
  const restore = () => {
    edit((editor) => {
      for (const key of [...changed, "confirmed"]) editor.inherit(["problems", index, key]);
    });
  };
  return (
    <div class="card">
      <p>{t("corrected", { fields: labels.join(", ") })}</p>
      <Button icon={RotateCcw} onPress={restore}>
        {t("restore")}
      </Button>
    </div>
  );
}
