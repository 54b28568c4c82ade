import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import {
  BEAM,
  button,
  commandLinePdf,
  expect,
  field,
  linkTo,
  openTask,
  pageAddress,
  project,
  savedPdf,
  savedTask,
  test,
} from "./page";

test("the work is found again after a reload, and a link does not replace it", async ({ page }) => {
  await openTask(page, BEAM);
  await field(page, "problems/0/beam/2").fill("5 m");
  await page.reload();
  await expect(field(page, "problems/0/beam/2")).toHaveValue("5 m");
  await openTask(page, BEAM.replace("4 m", "7 m"));
  await expect(field(page, "problems/0/beam/2")).toHaveValue("7 m");
  await page.goto(pageAddress);
  await page.locator(".works a").last().click();
  await expect(field(page, "problems/0/beam/2")).toHaveValue("5 m");
});

test("work in the first format of storage opens whole", async ({ page }) => {
  await page.goto(pageAddress);
  const course = readFileSync(join(project, "templates/courses/knuba.yaml"), "utf8");
  const text = "course: own.yaml # ours\ncipher: 372\n";
  const stored = {
    version: 1,
    name: "old.yaml",
    text,
    files: [{ name: "own.yaml", text: course }],
    changed: 1,
  };
  await page.evaluate((value) => localStorage.setItem("epure.work.1", value), JSON.stringify(stored));
  await page.goto(`${pageAddress}#work=1`);
  await expect(field(page, "problems/0/speed")).toHaveValue("230 об/хв");
  expect(await savedTask(page)).toBe(text);
});

test("a link holds the task, and its first PDF button works at once", async ({ page, browser }) => {
  await openTask(page, BEAM);
  await field(page, "problems/0/beam/2").fill("2,5 м");
  await button(page, "Link").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const task = BEAM.replace("4 m", "2,5 м");
  expect(link).toBe(linkTo(task));
  const other = await browser.newPage();
  await other.goto(link);
  expect((await savedPdf(other)).equals(commandLinePdf(task))).toBe(true);
  await other.close();
});

test("a damaged link is told of", async ({ page }) => {
  await page.goto(`${pageAddress}#task=0KDQ`);
  await expect(page.getByText("The link is damaged")).toBeVisible();
});

test("a link's text stays text, and it brings no template", async ({ page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  await openTask(page, `template: style.typ\n${BEAM}    heading: ${markup}\n    ${markup}: 1\n`);
  await expect(page.getByRole("heading", { name: markup })).toBeVisible();
  await expect(page.getByText("The task needs the file “style.typ”")).toBeVisible();
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test("the site shows its first screen before the engine has come", async ({ page }) => {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  const server = createServer((request, response) => {
    const name = basename(request.url ?? "") || "index.html";
    void (name.endsWith(".bin") ? released : Promise.resolve()).then(() => {
      response.end(readFileSync(join(project, "web/dist/site", name)));
    });
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  await page.goto(`http://127.0.0.1:${String((server.address() as AddressInfo).port)}/`);
  await expect(page.getByRole("heading", { name: "From a cipher to a finished coursework" })).toBeVisible();
  await expect(page.locator(".gallery")).toHaveCount(0);
  release();
  await expect(page.locator(".gallery img").first()).toBeVisible();
  server.close();
});
