// The teacher's side: a roster in, the reports and the key out; then the filled answers in, the marks out.

import { useSignalEffect } from "@preact/signals";
import { Download } from "lucide-preact";
import type { Reports, Student } from "../engine/protocol";
import { corrections, problemName, schemeState } from "../bench/problems";
import { Row } from "../form/Row";
import { slotOf } from "../form/shapes";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { dropping, FileButton } from "../parts/FileButton";
import { capitalised, language, t } from "../state/language";
import { catalogue, problems, tree } from "../state/task";
import { work } from "../state/work";
import {
  answersFile,
  cancel,
  grade,
  makeAll,
  marks,
  outcome,
  progress,
  readRoster,
  reports,
  roster,
  rosterFile,
  take,
  tolerance,
} from "./jobs";
import { Marks } from "./Marks";

const REPORTS: Reports[] = ["solutions", "statements", "none"];

function TableDrop({ holder, label }: { holder: typeof rosterFile; label: string }) {
  const onFile = (file: File) => take(file, holder);
  return (
    <div class="drop" {...dropping(onFile)}>
      <FileButton accept=".xlsx,.xls,.ods,.csv,.tsv,.txt" onFile={onFile}>
        {label}
      </FileButton>
      <span>{holder.value?.name ?? t("or-drop")}</span>
    </div>
  );
}

/** With a seed, a course that has ranges gives other numbers each year. */
function Seed() {
  const field = catalogue.value?.ofCourse.find(({ name }) => name === "seed");
  if (!field || !tree.value) return null;
  return (
    <div>
      <Row slot={slotOf(field, tree.value, [])} />
      <p class="aside">{field.help}</p>
    </div>
  );
}

function Students({ students }: { students: Student[] }) {
  return (
    <div class="table" tabIndex={0} role="region" aria-label={t("students")}>
      <table>
        <thead>
          <tr>
            <th>№</th>
            <th>{t("student")}</th>
            <th>{t("cipher")}</th>
            <th>{t("found-at")}</th>
          </tr>
        </thead>
        <tbody>
          {students.map(({ name, cipher, sheet, row, fault }, place) => (
            <tr>
              <td>{place + 1}</td>
              <td>
                {name}
                {fault && <span class="wrong">{capitalised(fault)}</span>}
              </td>
              <td>{cipher}</td>
              <td class="aside">
                {[sheet, row !== null && t("row", { row: String(row) })].filter(Boolean).join(", ")}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Making({ count }: { count: number }) {
  const corrected = problems.value
    .filter((problem, index) => corrections(index).length > 0 || schemeState(problem) === "confirmed")
    .map(problemName);
  const running = progress.value;
  return (
    <>
      {corrected.length > 0 && (
        <p class="card caution">{t("corrected-for-all", { problems: corrected.join("; ") })}</p>
      )}
      <fieldset class="options" disabled={running !== null}>
        <legend>{t("what-to-make")}</legend>
        {REPORTS.map((option) => (
          <label>
            <input
              type="radio"
              name="reports"
              checked={reports.value === option}
              onChange={() => (reports.value = option)}
            />
            {t(`make-${option}`)}
          </label>
        ))}
      </fieldset>
      <div class="actions">
        <Button icon={Download} look="primary" isOff={running !== null} onPress={() => void makeAll()}>
          {t("make-zip")}
        </Button>
        {running && (
          <>
            <label class="waiting">
              {running.done < running.all ? t("making", running) : t("making-key")}
              <progress value={running.done} max={running.all} />
            </label>
            <Button onPress={cancel}>{t("cancel")}</Button>
          </>
        )}
      </div>
      <div aria-live="polite">
        {outcome.value && (
          <p class="outcome">
            {outcome.value.value ? t("made", { ...outcome.value.value, all: count }) : t("not-made")}
          </p>
        )}
        <Faults faults={outcome.value?.faults ?? []} />
      </div>
    </>
  );
}

export function GroupPane() {
  useSignalEffect(() => {
    const asked = { work: work.value, language: language.value };
    if (rosterFile.value) readRoster({ ...asked, file: rosterFile.value });
  });
  useSignalEffect(() => {
    const asked = { work: work.value, language: language.value, tolerance: tolerance.value };
    if (answersFile.value) grade({ ...asked, file: answersFile.value });
  });
  const found = roster.value?.value;
  return (
    <div class="group-pane">
      <section class="panel">
        <h2>{t("roster")}</h2>
        <p>{t("roster-about")}</p>
        <Seed />
        <TableDrop holder={rosterFile} label={t("roster-open")} />
        <Faults faults={roster.value?.faults ?? []} />
        {found && (
          <>
            <p class="outcome">{capitalised(found.summary)}</p>
            <Students students={found.students} />
            <Making count={found.students.length} />
          </>
        )}
      </section>
      <section class="panel">
        <h2>{t("grading")}</h2>
        <p>{t("grading-about")}</p>
        <TableDrop holder={answersFile} label={t("answers-open")} />
        {marks.value && <Marks reply={marks.value} />}
      </section>
    </div>
  );
}
