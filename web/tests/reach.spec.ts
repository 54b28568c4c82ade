// The page on a phone, by keyboard, with a screen reader's needs, and in each language.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import axe from "axe-core";
import {
  BEAM,
  button,
  example,
  expect,
  field,
  give,
  openTask,
  pageAddress,
  project,
  savedPdf,
  test,
} from "./page";

async function expectUsable(page: Page, screen: string): Promise<void> {
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const found = await (window as unknown as { axe: typeof axe }).axe.run({
      runOnly: ["wcag2a", "wcag2aa"],
    });
    return found.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`),
    );
  });
  expect.soft(violations, screen).toEqual([]);
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll("html, .header, .pane")]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.className),
  );
  expect.soft(overflowing, screen).toEqual([]);
}

for (const width of [380, 1360]) {
  test(`every screen fits ${String(width)} px, with labelled controls`, async ({ page }) => {
    await page.setViewportSize({ width, height: 760 });
    await page.goto(pageAddress);
    await expect(page.locator(".gallery img").first()).toBeVisible();
    await expectUsable(page, "first");
    await openTask(page, example("course"));
    await expect(page.locator(".picture img:visible").first()).toBeVisible();
    for (const pane of ["Data", "Title", "YAML", "Epures", "Pages", "Group"]) {
      await button(page, pane).click();
      if (pane === "Pages") await expect(page.getByAltText("Page 1", { exact: true })).toBeVisible();
      if (pane === "Group") {
        await give(page, "Open a roster", "group.csv", "ПІБ;Шифр\nСтудент Перший;372\n");
        await expect(page.locator("tbody tr")).toBeVisible();
      }
      await expectUsable(page, pane);
    }
    expect((await savedPdf(page)).subarray(0, 4).toString()).toBe("%PDF");
  });
}

test("the keyboard alone changes a task and saves it", async ({ page }) => {
  await openTask(page, BEAM);
  const tabTo = async (selector: string, key: string) => {
    for (
      let presses = 0;
      presses < 200 && (await page.locator(`${selector}:focus`).count()) === 0;
      presses++
    ) {
      await page.keyboard.press(key);
    }
  };
  await tabTo('[data-path="problems/0/beam/2/"] input', "Tab");
  await page.keyboard.type("2 m");
  await expect(page.locator(".results")).toContainText(/= 6\skN·m/);
  await tabTo('[data-path="problems/0/beam/2/"] [name=up]', "Tab");
  await page.keyboard.press("Enter");
  await expect(page.locator('[data-path="problems/0/beam/1/"] [name=up]')).toBeFocused();
  await page.keyboard.press("Control+z");
  await expect(field(page, "problems/0/beam/2")).toHaveValue("2 m");
  await tabTo(".saving .primary", "Shift+Tab");
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(download.suggestedFilename()).toBe("task.pdf");
});

test("the page, its forms and its messages follow the chosen language", async ({ page }) => {
  await openTask(page, BEAM.replace("4 m", "4 kN"));
  await page.locator("select.language").selectOption("uk");
  await expect(button(page, "Дані")).toBeVisible();
  await expect(page.locator(".form .error")).toContainText("довжин");
  await page.locator("select.language").selectOption("ru");
  await page.reload();
  await expect(page.locator(".form .error")).toContainText("длин");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
});

test("each message that the source names is in each language", () => {
  const names = readdirSync(join(project, "web/src"), { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.tsx?$/.test(name),
  );
  const source = names.map((name) => readFileSync(join(project, "web/src", name), "utf8")).join("");
  const keysOf = (code: string) =>
    readFileSync(join(project, "locales", code, "page.ftl"), "utf8").match(/^page-[\w-]+/gm);
  expect(keysOf("en")).toEqual(
    expect.arrayContaining([...source.matchAll(/\bt\("([\w-]+)"/g)].map(([, key = ""]) => `page-${key}`)),
  );
  expect(keysOf("uk")).toEqual(keysOf("en"));
  expect(keysOf("ru")).toEqual(keysOf("en"));
});
