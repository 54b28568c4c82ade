import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import {
  BEAM,
  button,
  commandLine,
  commandLinePdf,
  expect,
  field,
  give,
  openTask,
  pageAddress,
  project,
  saved,
  savedPdf,
  savedTask,
  test,
} from "./page";

const COURSE = "course: knuba\nproblems: [{from: torsion, confirmed: true}]\n";
const ROSTER = "ПІБ;Шифр\nСтудент Перший;372\nСтудент Другий;105\n";

test("a roster gives a ZIP of the command line's reports and key", async ({ page }) => {
  await openTask(page, COURSE);
  await button(page, "Group").click();
  await give(page, "Open a roster", "group.csv", `${ROSTER}Студент Третій;1x\n`);
  const rows = page.getByRole("region", { name: "Students found" }).locator("tbody tr");
  await expect(rows).toHaveCount(3);
  await expect(rows.nth(1)).toContainText(/Студент Другий\s*105\s*row 3/);
  await expect(rows.nth(2).locator(".wrong")).toBeVisible();

  const files = unzipSync(await saved(page, button(page, "Make the ZIP")));
  await expect(page.getByText("Students in it: 2 of 3")).toBeVisible();
  const reports = ["Студент Перший 372.pdf", "Студент Другий 105.pdf"];
  expect(Object.keys(files)).toEqual([...reports, "key.pdf", "key.xlsx", "key.json", "answers.xlsx"]);
  const batch = (...flags: string[]) =>
    commandLine({ "t.yaml": COURSE, "g.csv": ROSTER }, "batch", "t.yaml", "g.csv", "-o", "out", ...flags);
  const written = batch();
  for (const name of [...reports, "key.pdf"])
    expect(written(`out/${name}`).equals(files[name] ?? Buffer.of()), name).toBe(true);

  await page.getByRole("radio", { name: "statements" }).check();
  const statements = unzipSync(await saved(page, button(page, "Make the ZIP")));
  const [name = "", bytes = Buffer.of()] = Object.entries(statements)[0] ?? [];
  expect(batch("--statements")(`out/${name}`).equals(bytes)).toBe(true);
});

test("a long run shows its progress and can be cancelled", async ({ page }) => {
  await openTask(page, COURSE);
  await button(page, "Group").click();
  const rows = Array.from({ length: 800 }, (_, place) => `Студент ${String(place)};${String(place + 100)}`);
  await give(page, "Open a roster", "all.csv", ["ПІБ;Шифр", ...rows].join("\n"));
  await button(page, "Make the ZIP").click();
  await expect(page.getByText(/^[1-9]\d* of 800 done/)).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await give(page, "Open a roster", "group.csv", ROSTER);
  await expect(page.locator("tbody tr")).toHaveCount(2);
  expect(Object.keys(unzipSync(await saved(page, button(page, "Make the ZIP"))))).toHaveLength(6);
});

test("filled answers give marks", async ({ page }) => {
  await openTask(page, `given: {q: 12 kN/m}\n${BEAM.replace("12 kN/m", "q")}`);
  await button(page, "Group").click();
  // M = ql²/8 = 2q.
  const answers = "ПІБ;q, кН/м;1.bending_max\nСтудент Перший;10;20 кН·м\nСтудент Другий;15;300 кН·м\n";
  await give(page, "Open the answers", "answers.csv", answers);
  const rows = page.getByRole("region", { name: "Students’ marks" }).locator("tbody tr");
  await expect(rows.nth(0)).toContainText("1/1");
  await expect(rows.nth(1)).toContainText("0/1");
  expect(Object.keys(unzipSync(await saved(page, button(page, "Save the marks"))))).toContain(
    "xl/workbook.xml",
  );
});

test("a teacher's own course and template are used", async ({ page }) => {
  const course = readFileSync(join(project, "templates/courses/knuba.yaml"), "utf8");
  const template = `${readFileSync(join(project, "templates/eskd.typ"), "utf8")}\n// ours\n`;
  await page.goto(pageAddress);
  await give(page, "Open a file", "ours.yaml", course);
  await field(page, "cipher").fill("372");
  await expect(field(page, "problems/0/speed")).toHaveValue("230 об/хв");
  await button(page, "Title").click();
  await give(page, "Open a template", "ours.typ", template);
  await expect(field(page, "template")).toHaveValue("ours.typ");
  await page.reload();
  const expected = commandLinePdf(await savedTask(page), { "ours.yaml": course, "ours.typ": template });
  expect((await savedPdf(page)).equals(expected)).toBe(true);
});

const RUNAWAYS = {
  "never ends": "#for a in range(100000) { for b in range(100000) { } }",
  "eats memory": '#let s = "x"\n#for _ in range(40) { s = s + s }',
};
for (const [fault, template] of Object.entries(RUNAWAYS)) {
  test(`a template that ${fault} is stopped, and the task is kept`, async ({ page }) => {
    await openTask(page, BEAM);
    await button(page, "Title").click();
    await give(page, "Open a template", "bad.typ", template);
    await expect(field(page, "template")).toHaveValue("bad.typ");
    await button(page, "Pages").click();
    await expect(page.locator(".pages .error")).toContainText(
      /The template .* was stopped. Your task is kept/,
    );
    await button(page, "Undo").click();
    await expect(page.getByAltText("Page 1", { exact: true })).toBeVisible();
    expect(await savedTask(page)).toBe(BEAM);
  });
}
