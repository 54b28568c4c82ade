// The scheme and its epures as they are now, with the verdict and the answers.

import { CircleCheck, CircleX } from "lucide-preact";
import { useMemo } from "preact/hooks";
import type { Answer, Figure, Region, Solved } from "../engine/protocol";
import { Faults } from "../parts/Faults";
import { imageAddress, plain, Runs } from "../parts/Runs";
import { Waiting } from "../parts/Waiting";
import { capitalised, t } from "../state/language";
import { faults, hasErrors, problemIndex, problems, solved } from "../state/task";
import { edited, revealField, showOutput } from "../state/view";
import { isWithin } from "../task/tree";
import { schemeFirst, schemeShare } from "./figures";
import { ProblemChoice } from "./ProblemBar";

/** A figure is shown larger than it is printed, as a screen is read from further off. */
const PIXELS_PER_MILLIMETRE = 4.6;

function percent(share: number): string {
  return `${String(share * 100)}%`;
}

function Spot({ region: { path, left, top, width, height } }: { region: Region }) {
  const isMarked = edited.value !== null && isWithin(edited.value.path, path);
  const style = { left: percent(left), top: percent(top), width: percent(width), height: percent(height) };
  // A shortcut for the mouse: the keyboard reaches the same field in the form.
  return <span class={isMarked ? "spot marked" : "spot"} style={style} onClick={() => revealField(path)} />;
}

function Picture({ figure }: { figure: Figure }) {
  const address = useMemo(() => imageAddress(figure.svg), [figure.svg]);
  const smallOnTop = figure.regions.toSorted(
    (one, other) => other.width * other.height - one.width * one.height,
  );
  const style = {
    "--width": `${String(figure.width * PIXELS_PER_MILLIMETRE)}px`,
    "--ratio": figure.width / figure.height,
  };
  return (
    <div class="picture" style={style}>
      <img src={address} alt={plain(figure.caption)} />
      {smallOnTop.map((region) => (
        <Spot region={region} />
      ))}
    </div>
  );
}

/** What was last solved, unless it is another problem than the one in the form. */
function shown(): Solved | null {
  return solved.value && (solved.value.problem === problemIndex.value || !hasErrors.value)
    ? solved.value
    : null;
}

/** On a narrow screen, the scheme above the form. */
export function Peek() {
  const figures = schemeFirst(shown()?.figures ?? []);
  const path = edited.value?.path;
  const figure =
    figures.find(({ regions }) => path && regions.some((region) => isWithin(path, region.path))) ??
    figures[0];
  if (!figure) return null;
  return (
    <div
      class={hasErrors.value ? "peek stale" : "peek"}
      aria-hidden="true"
      onClick={() => showOutput("drawing")}
    >
      <div style={{ "--shown": figure.width / (figure.height * schemeShare(figure)) }}>
        <Picture figure={figure} />
      </div>
    </div>
  );
}

function Answers({ answers }: { answers: Answer[] }) {
  return (
    <dl class="answers">
      {answers.map(({ label, symbol, value }) => (
        <div>
          <dt>{capitalised(label)}</dt>
          <dd>
            <Runs runs={symbol} />
            {symbol.length > 0 && " = "}
            <Runs runs={value} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Results({ solved: { verdict, answers, conclusion } }: { solved: Solved }) {
  const others = answers.filter(({ isMain }) => !isMain);
  return (
    <section class="results" aria-label={t("answers")}>
      {verdict !== "unchecked" && (
        <p class={`verdict ${verdict}`}>
          {verdict === "holds" ? <CircleCheck aria-hidden="true" /> : <CircleX aria-hidden="true" />}
          {t(`verdict-${verdict}`)}
        </p>
      )}
      <Answers answers={answers.filter(({ isMain }) => isMain)} />
      {others.length > 0 && (
        <details>
          <summary>{t("other-answers")}</summary>
          <Answers answers={others} />
        </details>
      )}
      {conclusion.length > 0 && (
        <details open={verdict === "fails" || answers.length === 0}>
          <summary>{t("conclusion")}</summary>
          {conclusion.map((runs) => (
            <p class="conclusion">
              <Runs runs={runs} />
            </p>
          ))}
        </details>
      )}
    </section>
  );
}

export function Drawing() {
  const current = shown();
  return (
    <div class="drawing">
      {problems.value.length > 1 && <ProblemChoice />}
      <div aria-live="polite">
        <Faults faults={faults.value} />
        {hasErrors.value && current && <p class="stale-note">{t("stale")}</p>}
      </div>
      {!current && faults.value.length === 0 && <Waiting />}
      {current && (
        <div class={hasErrors.value ? "solution stale" : "solution"}>
          <div class="figures">
            {schemeFirst(current.figures).map((figure) => (
              <figure>
                <Picture figure={figure} />
                <figcaption>
                  <Runs runs={figure.caption} />
                </figcaption>
              </figure>
            ))}
          </div>
          <Results solved={current} />
        </div>
      )}
    </div>
  );
}
