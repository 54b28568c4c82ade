// The examples, each shown by the scheme that the engine draws for it.

import { signal } from "@preact/signals";
import { examples } from "bundled";
import { useEffect } from "preact/hooks";
import { schemeFirst } from "../bench/figures";
import { solver } from "../engine/client";
import type { TextFile } from "../engine/protocol";
import { imageAddress } from "../parts/Runs";
import { Waiting } from "../parts/Waiting";
import { stem } from "../state/files";
import { capitalised, hasMessage, t } from "../state/language";
import { catalogue } from "../state/task";

/** By the example's name; `null` if it has no figure. */
const thumbnails = signal<Record<string, string | null>>({});

/** One at a time, and only while they are looked at, so that an opened task never waits behind them. */
async function drawThumbnails(shown: TextFile[], isWanted: () => boolean): Promise<void> {
  for (const example of shown) {
    if (!isWanted()) return;
    if (example.name in thumbnails.peek()) continue;
    const { value } = await solver.ask("review", { work: { ...example, files: [] }, problem: 0 });
    const svg = schemeFirst(value?.solved?.figures ?? [])[0]?.svg;
    thumbnails.value = { ...thumbnails.peek(), [example.name]: svg ? imageAddress(svg) : null };
  }
}

/** In the order of the kinds, with each kind's chief example first. */
function listed() {
  return (catalogue.value?.kinds ?? []).flatMap((kind) => {
    const own = examples.filter(({ text }) => /\bkind: *(\w+)/.exec(text)?.[1] === kind.name);
    const title = (name: string) =>
      hasMessage(`example-${stem(name)}`) ? t(`example-${stem(name)}`) : capitalised(kind.label);
    const chiefFirst = own.toSorted(
      (one, other) => Number(stem(other.name) === kind.name) - Number(stem(one.name) === kind.name),
    );
    return chiefFirst.map((example) => ({ ...example, title: title(example.name) }));
  });
}

export function Gallery({ onChoose }: { onChoose: (example: TextFile) => void }) {
  const shown = listed();
  useEffect(() => {
    let isWanted = true;
    void drawThumbnails(shown, () => isWanted);
    return () => {
      isWanted = false;
    };
  }, [shown.length]);
  if (shown.length === 0) return <Waiting />;
  return (
    <ul class="gallery">
      {shown.map(({ name, text, title }) => {
        const thumbnail = thumbnails.value[name];
        return (
          <li>
            <button type="button" onClick={() => onChoose({ name, text })}>
              <span class="thumbnail" aria-hidden="true">
                {thumbnail && <img src={thumbnail} alt="" />}
                {thumbnail === null && <i>τ = T / W ≤ [τ]</i>}
              </span>
              {title}
            </button>
          </li>
        );
      })}
    </ul>
  );
}
