// One passing message at the foot of the page.

import { signal } from "@preact/signals";
import type { Fault } from "../engine/protocol";

export interface Notice {
  text: string;
  /** A notice with faults stays until it is closed. */
  faults?: Fault[];
  action?: { label: string; run: () => void };
}

const SHOWN_SECONDS = 8;

export const notice = signal<Notice | null>(null);

export function tell(told: Notice): void {
  notice.value = told;
  if (told.faults?.length) return;
  setTimeout(() => {
    if (notice.peek() === told) notice.value = null;
  }, SHOWN_SECONDS * 1000);
}
