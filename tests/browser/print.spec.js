// Handouts and worksheets, by their real buttons.
import { button, downloaded, expect, exported, openClassroomTable, openTab, start, test } from "./page.js";

const sheet = (page) => page.locator(".handout");
const part = (page, name) => page.getByRole("dialog").getByRole("checkbox", { name });
const stepCount = async (page) => Number(await page.getByRole("slider").getAttribute("max"));

test.beforeEach(async ({ page }) => {
  // A browser lays the pages out before print() returns, so what counts is the document just then.
  await page.addInitScript(() => {
    window.print = () => {
      dispatchEvent(new Event("beforeprint"));
      const copy = document.querySelector(".handout")?.cloneNode(true);
      const count = (selector) => copy?.querySelectorAll(selector).length;
      window.printed = { text: copy?.textContent.replaceAll("\u00A0", " "), tables: count("table"), steps: count(".printed-step"), proofs: count(".printed-proof"), questions: count(".printed-question") };
      dispatchEvent(new Event("afterprint"));
    };
  });
  await start(page);
});

async function printed(page, name) {
  await page.evaluate(() => delete window.printed);
  await button(page, name).click();
  const result = await (await page.waitForFunction(() => window.printed)).jsonValue();
  await expect(sheet(page)).toHaveCount(0);
  return result;
}

async function openHandout(page) {
  await button(page, "Export").click();
  await button(page, "Handout, printed or LaTeX…").click();
}

test("the handout is in the document when it is printed, with the parts that are chosen", async ({ page }) => {
  const steps = await stepCount(page);
  await openHandout(page);
  expect(await printed(page, "Print")).toMatchObject({ tables: 1, steps, proofs: 0, text: expect.stringContaining("a = accessories") });
  await part(page, "The table").uncheck();
  await part(page, "The proof").check();
  expect(await printed(page, "Print")).toMatchObject({ tables: 0, steps, proofs: steps });
  await part(page, "The steps").uncheck();
  await expect(part(page, "The proof")).not.toBeChecked();
  expect(await printed(page, "Print")).toMatchObject({ steps: 0, text: expect.stringContaining("optimal") });
  await part(page, "The base").uncheck();
  await expect(button(page, "Print")).toBeDisabled();
});

test("the LaTeX document has the parts that are chosen", async ({ page }) => {
  const steps = await stepCount(page);
  await openHandout(page);
  const latex = () => downloaded(page, () => button(page, "Download LaTeX").click());
  const suggested = await latex();
  for (const text of [`Step ${steps}:`, "\\begin{longtable}", "a = accessories"]) expect(suggested).toContain(text);
  expect(suggested).not.toContain("follows from the set before");
  await part(page, "The table").uncheck();
  await part(page, "The proof").check();
  const chosen = await latex();
  expect(chosen).toContain("follows from the set before");
  expect(chosen).not.toContain("\\begin{longtable}");
});

test("the browser's own Print command gets the handout alone", async ({ page }) => {
  const steps = await stepCount(page);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printed-step")).toHaveCount(steps);
  await expect(sheet(page).locator("table")).toBeVisible();
  await expect(page.getByRole("grid")).toBeHidden();
});

test("exported text is spelled as the page is", async ({ page }) => {
  const text = await exported(page, "The base", "Text");
  expect(text).toContain("# Attributes: a = accessories;");
  expect(text).toMatch(/^c -> b @ [A-Z]+$/m);
});

test("a worksheet has no answers, and its answer sheet has them all", async ({ page }) => {
  await openClassroomTable(page, "wildlife-6x5x3");
  await openTab(page, "Practice");
  await button(page, "Worksheet…").click();
  await button(page.getByRole("group", { name: "Questions" }), "10").click();
  await expect(page.getByRole("dialog")).toContainText("10 questions");
  const worksheet = await printed(page, "Print the worksheet");
  expect(worksheet).toMatchObject({ tables: 1, questions: 10, steps: 0 });
  expect(worksheet.text).toContain("h = hunts at night");
  expect(worksheet.text).not.toMatch(/Valid\.|Not valid\.|lacks|That leaves/);

  const answers = await printed(page, "Print the answers");
  expect(answers.text.match(/Valid\.|Not valid\./g)).toHaveLength(10);
  expect(answers.steps).toBeGreaterThan(0);
  expect(answers.text).toContain("That leaves");

  await button(page.getByRole("group", { name: "Version" }), "2").click();
  expect((await printed(page, "Print the worksheet")).text.replace("version 2", "version 1")).not.toBe(worksheet.text);
});
