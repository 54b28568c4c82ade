// What the tests do on the page, as a user would.

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as plain, expect } from "@playwright/test";
import type { Locator, Page } from "@playwright/test";
import { linkTo, project } from "../scripts/browser";

export { expect };
export { example, linkTo, pageAddress, project } from "../scripts/browser";

/** Every test also holds the page to asking no host for anything, and to throwing nothing. */
export const test = plain.extend({
  page: async ({ page }, use) => {
    const wrongs: string[] = [];
    page.context().on("request", (request) => {
      if (!/^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) wrongs.push(request.url());
    });
    page.on("pageerror", (error) => wrongs.push(error.message));
    await use(page);
    expect(wrongs).toEqual([]);
  },
});

/** A simple beam under an even load: R = ql/2 = 24 kN, M = ql²/8 = 24 kN·m. */
export const BEAM = `# my beam
problems:
  - kind: beam
    beam:
      - pin: A
      - load: 12 kN/m    # snow
      - span: 4 m
      - roller: B
`;

export async function openTask(page: Page, task: string): Promise<void> {
  await page.goto(linkTo(task));
  await expect(page.locator(".results, .drawing .error").first()).toBeAttached();
}

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

/** What the form shows for a path such as `problems/0/beam/1`. */
export function place(page: Page, path: string): Locator {
  return page.locator(`[data-path="${path.replaceAll("_", "").toLowerCase()}/"]`);
}

export function field(page: Page, path: string): Locator {
  return place(page, path).locator("input, select, textarea").first();
}

export async function saved(page: Page, pressed: Locator): Promise<Buffer> {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 240_000 }),
    pressed.click(),
  ]);
  return readFileSync(await download.path());
}

export function savedPdf(page: Page): Promise<Buffer> {
  return saved(page, page.getByRole("button", { name: "PDF" }).first());
}

export async function savedTask(page: Page): Promise<string> {
  return (await saved(page, button(page, "Task: save as a file"))).toString();
}

export async function give(page: Page, label: string, name: string, content: string | Buffer): Promise<void> {
  await page
    .getByLabel(label, { exact: true })
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/** Runs the program in a folder with these files, and gives a way to read what it wrote there. */
export function commandLine(
  files: Record<string, string | Buffer>,
  ...words: string[]
): (name: string) => Buffer {
  const folder = test.info().outputPath(String(Math.random()).slice(2));
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  execFileSync(process.env.EPURE ?? join(project, "target/release/epure"), words, {
    cwd: folder,
    stdio: "pipe",
  });
  return (name) => readFileSync(join(folder, name));
}

export function commandLinePdf(task: string, files: Record<string, string> = {}): Buffer {
  return commandLine({ ...files, "task.yaml": task }, "build", "task.yaml")("task.pdf");
}
