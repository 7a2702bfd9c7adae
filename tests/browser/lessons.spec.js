import { button, cell, chip, chooseMethod, dot, expect, openTab, start, stored, test, tile, tiles, typeInto, unfold } from "./page.js";

const ask = (text) => (page) => page.getByRole("textbox", { name: "Implication" }).fill(text);
const toggle = (row, column, name) => (page) => cell(page, row, column).locator(`[data-name="${name}"]`).click();
const press = (name) => (page) => button(page, name).click();
const choose = (text) => (page) => tile(page, text).click();
const chips = (attributes, conditions) => async (page) => {
  for (const name of attributes) await chip(page, "Attributes A", name).click();
  for (const name of conditions) await chip(page, "Conditions C", name).click();
};
const stepUntilDone = (page) =>
  expect(async () => {
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".task.reached")).toBeVisible({ timeout: 300 });
  }).toPass({ intervals: [0] });
const pick = (name) => (page) => dot(page, name).click();
const refuteWithNothing = async (page) => {
  await button(page, "Undo the last answer").click();
  for (const name of ["No: give a counterexample", "Add this example"]) await button(page, name).click();
};
const predictEverywhere = async (page) => {
  await chip(page, "We predict that it holds under", "young").click();
  await button(page, "Predict this").click();
};
const repeatUntilDone = (name) => (page) =>
  expect(async () => {
    await button(page, name).click({ timeout: 1000 });
    await expect(page.locator(".task.reached")).toBeVisible({ timeout: 2000 });
  }).toPass({ intervals: [0], timeout: 30_000 });
const minimiseCount = async (page) => {
  await unfold(page);
  await page.getByLabel("Minimise").selectOption("count");
};

/** For each page of each lesson: a wrong and the right prediction, a wrong attempt, and what then solves it. */
const PAGES = [
  { wrong: toggle(2, 0, "flies"), right: toggle(2, 1, "flies") },
  { guesses: ["No", "Yes"], wrong: toggle(0, 0, "flies"), right: toggle(4, 0, "flies") },
  { wrong: chips(["flies"], ["young"]), right: chips([], ["young", "adult"]) },
  { wrong: chips(["swims"], ["young"]), right: chips([], ["adult"]) },
  { guesses: ["West", "East"], wrong: ask("apples -> pears"), right: ask("pears -> apples") },
  { wrong: ask("pears -> apples"), right: ask("apples -> pears") },
  { wrong: chips("ad", "P"), right: chips("a", "") },
  { wrong: chips("b", "K"), right: chips("d", "") },
  { guesses: ["Yes", "No"], wrong: choose("∅ -> a @ R"), right: choose("b -> ab @ R") },
  { guesses: ["Nothing", "c → b"], wrong: press("Next step"), right: stepUntilDone },
  { wrong: ask("P -> K"), right: ask("P -> K @ abc") },
  { wrong: ask("P -> K @ b"), right: ask("NK -> P @ b") },
  { guesses: ["Yes", "No"], wrong: (page) => chooseMethod(page, "Canonical"), right: press("Completed") },
  { guesses: ["Always", "Not always"], wrong: press("Next step"), right: stepUntilDone },
  { guesses: ["Always", "Not always"], right: minimiseCount },
  { right: (page) => tiles(page).first().click() },
  { guesses: ["Perhaps", "No"], wrong: ask("mint -> mint"), right: ask("leeks -> mint @ 2025") },
  { right: ask("mint -> mint") },
  { guesses: ["Neither", "Only wind ≥ 3"], wrong: ask("w3 -> w6"), right: ask("w6 -> w3") },
  { wrong: ask("w6 -> w3"), right: ask("w6 -> c @ Tuesday") },
  { wrong: pick("No object has"), right: pick("frog, duck and salmon") },
  { guesses: ["Nothing", "Their ages"], wrong: pick("frog, duck and salmon"), right: pick("duck, butterfly and tortoise") },
  { wrong: pick("duck and butterfly have"), right: pick("frog and duck have") },
  { guesses: ["One", "None"], wrong: chips(["walks"], ["adult"]), right: chips(["walks", "flies"], []) },
  { wrong: press("Yes"), right: refuteWithNothing },
  { guesses: ["Yes", "Not necessarily"], right: repeatUntilDone("Yes") },
  { wrong: predictEverywhere, right: async (page) => { await button(page, "Undo the last answer").click(); for (const name of ["Predict that it never holds", "Go on", "Predict that it never holds"]) await button(page.getByRole("tabpanel"), name).click(); } },
];

test.beforeEach(({ page }) => start(page));

test("every lesson answers a wrong attempt and can be finished, and the user's table is untouched", async ({ page }) => {
  test.slow();
  await typeInto(page, 0, 0, "c");
  const before = await stored(page);
  await button(page, "Start in three minutes").click();
  const [task, whyNot] = [page.locator(".task"), page.locator(".why-not")];
  for (const { guesses, wrong, right } of PAGES) {
    if (guesses) {
      await button(task, guesses[0]).click();
      await expect(whyNot).not.toBeEmpty();
      await button(task, guesses[1]).click();
    }
    await expect(task).toContainText("Your turn");
    await expect(page.locator(".stale")).toHaveCount(0);
    await expect(whyNot).toBeEmpty();
    if (wrong) {
      await wrong(page);
      await expect(whyNot).not.toBeEmpty();
    }
    await right(page);
    await expect(task).toContainText("Done.");
    await task.locator(".onward").click();
  }
  await expect(page.locator(".lessons .done")).toHaveCount(12);
  await expect(cell(page, 0, 0)).toHaveText("c");
  expect(await stored(page)).toEqual(before);
  await page.reload();
  await openTab(page, "Learn");
  await expect(page.locator(".lessons .done")).toHaveCount(12);
});

test("on a phone the task and its evidence are in view together", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const [lesson, evidence] of [["The table", ".grid-canvas"], ["Derivation and concepts", ".picker"], ["Completeness", "input.formula"]]) {
    await openTab(page, "Learn");
    await page.getByRole("button", { name: lesson }).click();
    await expect(page.locator(".task")).toBeInViewport({ ratio: 0.99 });
    const shown = page.locator(evidence).last();
    await expect(shown).toBeInViewport({ ratio: 0.99 });
    const bottom = async () => shown.boundingBox().then(({ y, height }) => y + height);
    await expect.poll(bottom).toBeLessThan((await page.locator(".coach").boundingBox()).y);
    await button(page, "Leave the lesson").click();
  }
});

test("terms explain themselves on focus", async ({ page }) => {
  await page.locator(".term", { hasText: "complete" }).focus();
  await expect(page.getByRole("tooltip")).toContainText("every valid implication follows");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
});

test("a reload keeps the lesson and its page, and the user's table still comes back", async ({ page }) => {
  await typeInto(page, 0, 0, "c");
  await button(page, "Start in three minutes").click();
  await page.locator(".onward").click();
  await page.reload();
  await expect(page.locator(".coach h2")).toHaveText("1. The table 2 of 2");
  await button(page, "Leave the lesson").click();
  await expect(cell(page, 0, 0)).toHaveText("c");
  await page.reload();
  await expect(cell(page, 0, 0)).toHaveText("c");
  await expect(page.locator(".coach")).toHaveCount(0);
});
