// The first screen: a course and a cipher, a saved work, a file, or an example.

import { licences } from "bundled";
import { ArrowRight, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Fault, TextFile } from "../engine/protocol";
import { solver } from "../engine/client";
import { Brand, LanguageChoice } from "../parts/Brand";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { FileButton } from "../parts/FileButton";
import { Waiting } from "../parts/Waiting";
import { open } from "../state/address";
import { courseWork, openFile } from "../state/files";
import { capitalised, language, t } from "../state/language";
import { tell } from "../state/notice";
import { forgetWork, savedWorks, saveWork } from "../state/storage";
import type { SavedWork } from "../state/storage";
import { catalogue } from "../state/task";
import { Editor } from "../task/edits";
import { at, textOf } from "../task/tree";
import { parsed } from "../task/yaml";
import { Gallery } from "./Gallery";

function CourseForm() {
  const courses = catalogue.value?.courses ?? [];
  const [chosen, choose] = useState<string>();
  const [cipher, setCipher] = useState("");
  const [faults, setFaults] = useState<Fault[]>([]);
  const course = courses.find(({ name }) => name === chosen) ?? courses[0];
  if (!course) return <Waiting />;
  const start = async () => {
    const work = courseWork(course.name, cipher.trim());
    const reply = await solver.ask("review", { work, problem: 0 });
    if (reply.value?.inherited) open(work);
    else setFaults(reply.faults);
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void start();
      }}
    >
      <fieldset class="options">
        <legend class="unseen">{t("course")}</legend>
        {courses.map(({ name, description }) => (
          <label>
            <input type="radio" name="course" checked={name === course.name} onChange={() => choose(name)} />
            {description}
          </label>
        ))}
      </fieldset>
      <div class="cipher">
        <label>
          {t("cipher")}
          <input
            type="text"
            required
            autocomplete="off"
            aria-describedby="cipher-rule"
            aria-invalid={faults.length > 0}
            placeholder={course.cipher}
            value={cipher}
            onInput={({ currentTarget }) => {
              setCipher(currentTarget.value);
              setFaults([]);
            }}
          />
        </label>
        <button type="submit" class="button primary">
          <span>{t("solve")}</span>
          <ArrowRight aria-hidden="true" />
        </button>
      </div>
      <p class="aside" id="cipher-rule">
        {capitalised(course.cipherRule)}
      </p>
      <div aria-live="polite">
        <Faults faults={faults} isBeside />
      </div>
    </form>
  );
}

function about({ text, changed }: SavedWork): string {
  const task = parsed(text)?.tree;
  const facts = [["title", "student"], ["title", "topic"], ["cipher"]].map((path) => textOf(at(task, path)));
  const time = new Date(changed).toLocaleString(language.value, {
    day: "numeric",
    month: "long",
    hour: "2-digit",
    minute: "2-digit",
  });
  return [...facts, time].filter(Boolean).join(" · ");
}

function SavedWorks() {
  const [works, setWorks] = useState(savedWorks);
  const forget = (work: SavedWork) => () => {
    forgetWork(work.id);
    setWorks(savedWorks());
    const run = () => {
      saveWork(work.id, work);
      setWorks(savedWorks());
    };
    tell({ text: t("forgotten", { name: work.name }), action: { label: t("bring-back"), run } });
  };
  if (works.length === 0) return null;
  return (
    <section class="panel">
      <h2>{t("saved-works")}</h2>
      <ul class="works">
        {works.map((work) => (
          <li key={work.id}>
            <a href={`#work=${encodeURIComponent(work.id)}`}>
              {work.name}
              <span class="aside">{about(work)}</span>
            </a>
            <Button icon={Trash2} label={t("remove", { name: work.name })} onPress={forget(work)} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function openExample({ name, text }: TextFile): void {
  const editor = new Editor(text, null);
  editor.set(["language"], "ru");
  open({ name, text: language.peek() === "ru" ? editor.text() : text, files: [] });
}

export function Start() {
  return (
    <div class="start">
      <header class="header">
        <Brand />
        <LanguageChoice />
      </header>
      <main>
        <h1>{t("headline")}</h1>
        <p class="lead">{t("lead")}</p>
        <div class="ways">
          <section class="panel">
            <h2>{t("by-cipher")}</h2>
            <CourseForm />
          </section>
          <div>
            <SavedWorks />
            <section class="panel">
              <h2>{t("from-file")}</h2>
              <p>{t("from-file-about")}</p>
              <div class="drop">
                <FileButton accept=".yaml,.yml,.txt" onFile={openFile}>
                  {t("file-open")}
                </FileButton>
                <span>{t("or-drop")}</span>
              </div>
            </section>
          </div>
        </div>
        <h2>{t("examples")}</h2>
        <Gallery onChoose={openExample} />
      </main>
      <footer>
        <p>{t("private")}</p>
        <details>
          <summary>{t("licences")}</summary>
          <pre lang="en">{licences}</pre>
        </details>
      </footer>
    </div>
  );
}
