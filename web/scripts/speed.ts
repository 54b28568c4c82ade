// Measures the built page in Chromium. Usage: CHROMIUM=/path/to/chromium npx tsx scripts/speed.ts

import { chromium } from "@playwright/test";
import type { Page } from "@playwright/test";
import { example, launchOptions, linkTo } from "./browser";

const RUNS = 9;
const STUDENTS = 30;

function report(measure: string, times: number[]): void {
  const sorted = times.toSorted((one, other) => one - other);
  const shown = (time = NaN) => `${time.toFixed(0)} ms`;
  console.log(`${measure}: ${shown(sorted[sorted.length >> 1])} (worst ${shown(sorted.at(-1))})`);
}

/** From a keystroke in the first span until the watched image is decoded, and how long the keystroke held the page. */
function change(page: Page, watched: string, typed: string): Promise<{ drawn: number; held: number }> {
  return page.evaluate(
    async ({ watched, typed }) => {
      const input = document.querySelector<HTMLInputElement>('[data-path$="/span/"] input');
      const image = [...document.querySelectorAll<HTMLImageElement>(watched)].at(-1);
      if (!input || !image) throw new Error("nothing to watch");
      const loaded = new Promise((resolve) => image.addEventListener("load", resolve, { once: true }));
      const start = performance.now();
      input.value = typed;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve));
      const held = performance.now() - start;
      await loaded;
      return { drawn: performance.now() - start, held };
    },
    { watched, typed },
  );
}

async function changes(page: Page, watched: string, first: number) {
  const results = [];
  for (let run = 0; run < RUNS; run++) {
    await page.waitForTimeout(700);
    results.push(await change(page, watched, `${String(first + run / 100)} м`));
  }
  return results;
}

const browser = await chromium.launch(launchOptions);
const opened = async (task: string) => {
  const page = await browser.newPage({ locale: "en", viewport: { width: 1360, height: 860 } });
  await page.goto(linkTo(task));
  await page.waitForFunction(() => document.querySelector(".figures img"));
  return page;
};

const ready = [];
for (let run = 0; run < 5; run++) {
  const page = await opened(example("course"));
  ready.push(await page.evaluate(() => performance.now()));
  await page.close();
}
report("From opening the file to the first scheme", ready);

for (const name of ["torsion", "shaft", "beam", "course"]) {
  const page = await opened(example(name));
  const redrawn = await changes(page, ".figures figure:first-child img", 0.41);
  report(
    `${name}: a change to the scheme`,
    redrawn.map(({ drawn }) => drawn),
  );
  report(
    `${name}: the page held by a keystroke`,
    redrawn.map(({ held }) => held),
  );
  await page.getByRole("button", { name: "Pages" }).click();
  // The statement, whose scheme changes, follows the title page and any contents.
  const sheet = `.sheet:nth-child(${name === "course" ? "3" : "2"})`;
  await page.locator(sheet).scrollIntoViewIfNeeded();
  await page.locator(`${sheet} img`).waitFor();
  report(
    `${name}: a change to the pages`,
    (await changes(page, `${sheet} img`, 0.51)).map(({ drawn }) => drawn),
  );
  await page.close();
}

const page = await opened(example("course"));
const rows = Array.from(
  { length: STUDENTS },
  (_, place) => `Student ${String(place)};${String(101 + place * 29)}`,
);
const buffer = Buffer.from(["student;cipher", ...rows].join("\n"));
await page.getByRole("button", { name: "Group", exact: true }).click();
await page.getByLabel("Open a roster").setInputFiles({ name: "group.csv", mimeType: "text/csv", buffer });
await page.getByRole("button", { name: "Make the ZIP" }).click();
const start = performance.now();
await page.waitForEvent("download", { timeout: 0 });
report(`${String(STUDENTS)} reports of the course, with the key`, [performance.now() - start]);
await browser.close();
