// Choosing, adding, ordering and removing the task's problems.

import { Plus } from "lucide-preact";
import { useState } from "preact/hooks";
import { OrderButtons } from "../form/Items";
import { Button } from "../parts/Button";
import { Dialog } from "../parts/Dialog";
import { Gallery } from "../start/Gallery";
import { t } from "../state/language";
import { edit, inherited, problemIndex, problems } from "../state/task";
import { chosenProblem } from "../state/view";
import { child, isMap, itemsOf } from "../task/tree";
import type { Tree } from "../task/tree";
import { parsed } from "../task/yaml";
import { problemName } from "./problems";

function choose(index: number): void {
  chosenProblem.value = index;
}

export function ProblemChoice() {
  return (
    <select
      class="problem-choice"
      aria-label={t("problem")}
      value={problemIndex.value}
      onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
    >
      {problems.value.map((problem, index) => (
        <option value={index}>
          {t("problem-of", { number: index + 1, count: problems.value.length, name: problemName(problem) })}
        </option>
      ))}
    </select>
  );
}

/** An example's first problem, with the names that the example gives to all of them. */
function firstProblem(example: string): Tree {
  const task = parsed(example)?.tree;
  const problem = itemsOf(child(task, "problems"))[0] ?? null;
  const given = [child(task, "given"), child(problem, "given")].filter(isMap).flatMap(Object.entries<Tree>);
  return isMap(problem) && given.length > 0 ? { ...problem, given: Object.fromEntries(given) } : problem;
}

function NewProblem({ onClose }: { onClose: () => void }) {
  const add = (problem: Tree) => {
    const index = problems.peek().length;
    edit((editor) => editor.insert(["problems"], index, problem));
    choose(index);
    onClose();
  };
  const isTaken = (name: string) => problems.value.some((problem) => child(problem, "from") === name);
  return (
    <Dialog title={t("add-problem")} isWide onClose={onClose}>
      <div class="chips">
        {inherited.value?.problems
          .filter(({ name }) => !isTaken(name))
          .map(({ name, fields }) => (
            <Button icon={Plus} onPress={() => add({ from: name })}>
              {t("of-course", { name: problemName(fields) })}
            </Button>
          ))}
      </div>
      <Gallery onChoose={({ text }) => add(firstProblem(text))} />
    </Dialog>
  );
}

export function ProblemBar() {
  const [isAdding, setAdding] = useState(false);
  const count = problems.value.length;
  return (
    <div class="problem-bar">
      {count > 1 ? (
        <ProblemChoice />
      ) : (
        <h2>{count === 0 ? t("no-problems") : problemName(problems.value[0])}</h2>
      )}
      <span class="tools">
        {count > 1 && (
          <OrderButtons
            list={["problems"]}
            index={problemIndex.value}
            count={count}
            name={t("problem")}
            onMoved={choose}
          />
        )}
        <Button icon={Plus} label={t("add-problem")} onPress={() => setAdding(true)} />
      </span>
      {isAdding && <NewProblem onClose={() => setAdding(false)} />}
    </div>
  );
}
