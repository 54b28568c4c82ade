// The report's real pages. Only those near the screen are drawn.

import { batch, signal, useSignalEffect } from "@preact/signals";
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { latestOnly, printer } from "../engine/client";
import type { Fault, Work } from "../engine/protocol";
import { Button } from "../parts/Button";
import { Faults } from "../parts/Faults";
import { imageAddress } from "../parts/Runs";
import { language, t } from "../state/language";
import { hasOwnTemplate } from "../state/task";
import { work, workId } from "../state/work";

interface Size {
  width: number;
  height: number;
}

/** The pages that were last set, and the work that they are of. */
const layout = signal<{ id: string | null; sizes: Size[] } | null>(null);
const layoutFaults = signal<Fault[]>([]);
const isSetting = signal(false);

const layOut = latestOnly(async (asked: { id: string | null; work: Work; language: string }) => {
  isSetting.value = true;
  const reply = await printer.ask("layOut", { work: asked.work }, { hasOwnTemplate: hasOwnTemplate.peek() });
  batch(() => {
    isSetting.value = false;
    layoutFaults.value = reply.faults;
    if (reply.value) layout.value = { id: asked.id, sizes: reply.value };
  });
});

function Page({ index, size, onReached }: { index: number; size: Size; onReached: (index: number) => void }) {
  const sheet = useRef<HTMLDivElement>(null);
  const [isNear, setNear] = useState(false);
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const root = sheet.current?.closest(".sheets");
    const watch = (rootMargin: string, then: (isIn: boolean) => void) => {
      const observer = new IntersectionObserver((entries) => then(entries.at(-1)?.isIntersecting ?? false), {
        root,
        rootMargin,
      });
      if (sheet.current) observer.observe(sheet.current);
      return observer;
    };
    const observers = [
      watch("60% 0px", setNear),
      watch("-35% 0px -64% 0px", (isIn) => {
        if (isIn) onReached(index);
      }),
    ];
    return () => {
      for (const observer of observers) observer.disconnect();
    };
  }, [index, onReached]);
  // Each layout brings a new `size`, and so a new drawing.
  useEffect(() => {
    if (!isNear) return;
    void printer.ask("page", { index }).then(({ value }) => {
      if (value) setAddress(imageAddress(value));
    });
  }, [index, size, isNear]);
  return (
    <div ref={sheet} class="sheet" style={{ aspectRatio: String(size.width / size.height) }}>
      {address && <img src={address} alt={t("page", { number: index + 1 })} />}
    </div>
  );
}

export function Pages() {
  const sheets = useRef<HTMLDivElement>(null);
  const [current, setCurrent] = useState(0);
  const [isZoomed, setZoomed] = useState(false);
  useSignalEffect(() => {
    layOut({ id: workId.value, work: work.value, language: language.value });
  });
  const sizes = layout.value?.id === workId.value ? layout.value.sizes : [];
  const isStale = layoutFaults.value.some((fault) => !fault.isWarning);
  const turn = (index: number) => () => sheets.current?.children[index]?.scrollIntoView();
  return (
    <div class="pages" aria-busy={isSetting.value}>
      <div class="pager">
        <Button
          icon={ChevronLeft}
          label={t("page-before")}
          isOff={current === 0}
          onPress={turn(current - 1)}
        />
        <span>
          {sizes.length > 0
            ? t("page-of", { number: Math.min(current + 1, sizes.length), count: sizes.length })
            : !isStale && t("setting-pages")}
        </span>
        <Button
          icon={ChevronRight}
          label={t("page-after")}
          isOff={current + 1 >= sizes.length}
          onPress={turn(current + 1)}
        />
        <Button
          icon={isZoomed ? ZoomOut : ZoomIn}
          label={t(isZoomed ? "zoom-out" : "zoom-in")}
          onPress={() => setZoomed(!isZoomed)}
        />
      </div>
      <Faults faults={layoutFaults.value} />
      <div
        ref={sheets}
        class={["sheets", isStale && "stale", isZoomed && "zoomed"].filter(Boolean).join(" ")}
        tabIndex={0}
        role="region"
        aria-label={t("pane-pages")}
      >
        {sizes.map((size, index) => (
          <Page index={index} size={size} onReached={setCurrent} />
        ))}
      </div>
    </div>
  );
}
