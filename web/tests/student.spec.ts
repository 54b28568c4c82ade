import { readdirSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import {
  BEAM,
  button,
  commandLinePdf,
  example,
  expect,
  field,
  give,
  openTask,
  pageAddress,
  place,
  project,
  saved,
  savedPdf,
  savedTask,
  test,
} from "./page";

test("from a cipher to the PDF, with a scheme corrected and confirmed", async ({ page }) => {
  await page.goto(pageAddress);
  await page.getByRole("radio", { name: "KNUBA" }).check();
  await page.getByLabel("Cipher", { exact: true }).fill("3x2");
  await button(page, "Solve").click();
  await expect(page.locator("form .error")).toBeVisible();
  await page.getByLabel("Cipher", { exact: true }).fill("372");
  await button(page, "Solve").click();

  await expect(page.getByText("Compare scheme 3 with the drawing")).toBeVisible();
  // Row 7 of the guide's table.
  await expect(field(page, "problems/0/speed")).toHaveValue("230 об/хв");
  const scheme = page.locator(".figures img").first();
  const before = await scheme.getAttribute("src");
  await field(page, "problems/0/shaft/1").fill("1,5a");
  await expect(scheme).not.toHaveAttribute("src", before ?? "");
  await expect(page.getByText("Changed from the course")).toBeVisible();
  await button(page, "It matches the guide").click();
  await page.getByLabel("Problem", { exact: true }).first().selectOption({ index: 1 });
  await button(page, "It matches the guide").click();

  await button(page, "Title").click();
  await field(page, "title/student").fill("Прізвище І. Б.");
  await button(page, "Pages").click();
  await expect(page.getByAltText("Page 1", { exact: true })).toBeVisible();
  await button(page, "Next page").click();
  await expect(page.getByText(/^Page 2 of \d+/)).toBeVisible();

  const pdf = await savedPdf(page);
  await expect(page.locator(".notice .warning")).toHaveCount(0);
  const task = await savedTask(page);
  expect(task).toContain("span: 1,5a");
  expect(task.match(/confirmed: true/g)).toHaveLength(2);
  expect(pdf.equals(commandLinePdf(task))).toBe(true);
  const figures = unzipSync(await saved(page, button(page, "Figures: save as SVG")));
  expect(Buffer.from(figures["figure-1.svg"] ?? []).toString()).toContain("<svg");
});

test("items are added, moved and removed, and the one in hand is marked in the drawing", async ({ page }) => {
  await openTask(page, BEAM);
  const results = page.locator(".results");
  await expect(results).toContainText(/= 24\skN·m/);
  await field(page, "problems/0/beam/3").click();
  await expect(page.locator(".figures .marked").first()).toBeVisible();

  await place(page, "problems/0/beam")
    .getByRole("button", { name: /^Add: Span/ })
    .click();
  await expect(field(page, "problems/0/beam/4")).toBeFocused();
  await page.keyboard.type("3 m");
  await place(page, "problems/0/beam")
    .getByRole("button", { name: /^Add: (Point )?Force/i })
    .click();
  await expect(field(page, "problems/0/beam/5")).toBeFocused();
  await page.keyboard.type("20 kN");
  // The overhang's moment, 20 · 3.
  await expect(results).toContainText(/= 60\skN·m/);

  await place(page, "problems/0/beam/5").getByRole("button", { name: "Move up" }).click();
  await expect(field(page, "problems/0/beam/4")).toHaveValue("20 kN");
  await expect(results).toContainText(/= 24\skN·m/);
  await place(page, "problems/0/beam/5").getByRole("button", { name: "Remove" }).click();
  await place(page, "problems/0/beam/4").getByRole("button", { name: "Remove" }).click();
  expect(await savedTask(page)).toBe(BEAM);
});

test("a mistake is told beside its field, the drawing stays, and undo takes it back", async ({ page }) => {
  await openTask(page, BEAM);
  const drawn = await page.locator(".figures img").first().getAttribute("src");
  await field(page, "problems/0/beam/2").fill("4 kN");
  await expect(place(page, "problems/0/beam/2").locator(".error")).toContainText("length");
  await expect(field(page, "problems/0/beam/2")).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator(".figures img").first()).toHaveAttribute("src", drawn ?? "");
  await button(page, "Save the PDF").click();
  await expect(page.getByText("Nothing is saved")).toBeVisible();
  await button(page, "Close").click();

  await button(page, "YAML").click();
  await expect(page.locator(".cm-lintRange-error")).toHaveText("4 kN");
  await page.keyboard.press("Control+z");
  await expect(page.locator(".error")).toHaveCount(0);
  await expect(page.locator(".cm-content")).toContainText("span: 4 m");
});

test("the form and the text stay in step, and keep each other's comments and fields", async ({ page }) => {
  await openTask(page, BEAM);
  await field(page, "problems/0/beam/1").clear();
  await page.keyboard.type("6 кН/м");
  await expect(page.locator(".results")).toContainText(/= 12\skN·m/);
  await button(page, "YAML").click();
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("digits: 3 # three");
  await button(page, "Title").click();
  await expect(field(page, "digits")).toHaveValue("3");
  await field(page, "title/group").fill("А-1: #2");
  const task = await savedTask(page);
  for (const kept of ["# my beam", "load: 6 кН/м # snow", "digits: 3 # three", '"А-1: #2"'])
    expect(task).toContain(kept);
});

test("a task file opens in the encoding that Notepad gave it", async ({ page }) => {
  await page.goto(pageAddress);
  await give(
    page,
    "Open a file",
    "балка.yaml",
    Buffer.from(`\ufeff${example("beam").replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  await expect(page.locator(".results")).toBeVisible();
  expect((await savedPdf(page)).equals(commandLinePdf(example("beam")))).toBe(true);
});

test("each example is in the gallery, has a form for all its fields, and gives the command line's PDF", async ({
  page,
}) => {
  test.slow();
  await page.goto(pageAddress);
  const names = readdirSync(join(project, "examples")).flatMap(
    (name) => /^(?!course)(.*)\.yaml$/.exec(name)?.[1] ?? [],
  );
  await expect(page.locator(".gallery li")).toHaveCount(names.length);
  expect(new Set(await page.locator(".gallery li").allInnerTexts()).size).toBe(names.length);
  for (const index of names.keys()) {
    await page.locator(".gallery button").nth(index).click();
    await expect(page.locator(".results")).toBeVisible();
    const name = (await page.getByRole("heading", { level: 1 }).innerText()).replace(".yaml", "");
    await expect.soft(page.locator(".form .undescribed, .form .error"), name).toHaveCount(0, { timeout: 1 });
    expect.soft((await savedPdf(page)).equals(commandLinePdf(example(name))), name).toBe(true);
    await page.getByRole("link", { name: "first screen" }).click();
  }
});
