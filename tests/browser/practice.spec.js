import { button, cell, chip, chooseKind, expect, explanation, openExample, practise, sharedLink, start, test, tile, tiles, title } from "./page.js";

const score = (page) => page.locator(".score");
const feedback = (page) => page.locator(".feedback");

async function move(page, effect, picked, names = []) {
  await chip(page, "Move", effect).click();
  for (const text of picked) await tile(page, text).click();
  for (const name of names) await button(page.getByRole("tabpanel").locator(".picker"), name).click();
  await button(page, "Apply").click();
}

test.beforeEach(async ({ page }) => {
  await start(page);
  await practise(page);
  await button(page, "More moves").click();
});

test("the first exercise of the ladder is solved by hand, after a move that is refused", async ({ page }) => {
  await expect(page.locator(".goal")).toContainText("The size counts every name written");
  await page.getByLabel("Ladder of exercises").selectOption({ index: 0 });
  await expect(score(page)).toContainText("Your size is 9. The goal is 5");
  await move(page, "drop an implication", ["beds -> buffet @ spring"]);
  await expect(feedback(page)).toContainText("would no longer reach buffet");
  await move(page, "merge across conditions", ["beds -> buffet @ summer"]);
  await expect(page.locator(".statement")).toContainText("Y∩W");
  await expect(feedback(page)).toContainText("Accepted");
  await move(page, "merge across conditions", ["beds -> buffet @ spring, summer", "beds -> buffet @ winter"]);
  await expect(score(page)).toContainText("Solved");
  await expect(tiles(page)).toHaveCount(1);
  await button(page, "Next exercise").click();
  await expect(page.getByLabel("Ladder of exercises")).toHaveValue("1");
  await page.reload();
  await expect(page.getByLabel("Ladder of exercises").getByRole("option", { name: "✓" })).toHaveText(["1. Say it once, 2 moves ✓"]);
});

test("a composition never makes three cards of two, and a split prepares one", async ({ page }) => {
  await move(page, "merge across conditions", ["∅ -> d @ N", "c -> bd @ N"]);
  await expect(feedback(page)).toContainText("would add no condition");
  await tile(page, "c -> bd @ N").click();
  await move(page, "merge across conditions", ["∅ -> ad @ P"]);
  await expect(feedback(page)).toContainText("First split or lengthen");
  await move(page, "split a conclusion", [], ["d"]);
  await expect(feedback(page)).toContainText("Accepted");
  await move(page, "merge across conditions", ["∅ -> d @ P", "∅ -> d @ N"]);
  await expect(tile(page, "∅ -> d @ PN")).toBeVisible();
});

test("work outlasts a stray click, another kind, another table and a reload", async ({ page }) => {
  await move(page, "shorten a conclusion", ["c -> abd @ P"], ["a", "d"]);
  for (const distraction of [
    () => cell(page, 0, 0).locator('[data-name="c"]').click(),
    async () => {
      await chooseKind(page, "ACI");
      await expect(page.getByRole("tabpanel")).toContainText("0 moves");
      await chooseKind(page, "CAI");
    },
    async () => {
      await openExample(page, "Growing up");
      await openExample(page, "running example");
    },
    async () => {
      // Base would give the answer away.
      await page.reload();
      await expect(page.getByRole("tab", { name: "Practice" })).toHaveAttribute("aria-selected", "true");
    },
  ]) {
    await expect(score(page)).toContainText("Your size is 49");
    await distraction();
  }
  await expect(tile(page, "c -> b @ P")).toBeVisible();
  await button(page, "Take back").click();
  await expect(score(page)).toContainText("Your size is 51");
});

test("hints say where, which rule and the move, and lead to the optimum", async ({ page }) => {
  await openExample(page, "Short is not shortest");
  await expect(score(page)).toContainText("The goal is 12");
  for (let moves = 1; !(await page.getByText("Solved").isVisible()); moves++) {
    for (const said of ["Start from what is now picked", "Use the move", "Make this move"]) {
      await button(page, "Hint").click();
      await expect(feedback(page)).toContainText(said);
    }
    await expect(page.locator('.tiles [aria-selected="true"]')).not.toHaveCount(0);
    await button(page, "Make this move").click();
    await expect(page.getByRole("tabpanel")).toContainText(`${moves} move`);
  }
  await expect(score(page)).toContainText("Your size is 12");
});

test("questions are answered by a proof or a counterexample, and a link shares one", async ({ page, browser }) => {
  await button(page, "Valid or not?").click();
  const seen = new Set();
  let number = 1;
  for (; seen.size < 2; number++) {
    await expect(page.locator(".stale")).toHaveCount(0);
    await expect(explanation(page).locator(".badge")).toHaveCount(0);
    await button(page, "Valid").click();
    const verdict = await explanation(page).locator(".badge").textContent();
    await expect(explanation(page).locator(verdict === "Right" ? ".derivation" : ".refutation").first()).toBeVisible();
    seen.add(verdict);
    if (verdict !== "Right") {
      const object = await page.locator(".header.refutes").first().textContent();
      const visitor = await browser.newPage();
      await visitor.goto(await sharedLink(page));
      await expect(visitor.locator(".question")).toHaveText(await page.locator(".question").textContent());
      await button(visitor, "Not valid").click();
      await chip(visitor, "Object", object).click();
      await expect(explanation(visitor)).toContainText("Right");
      await expect(title(visitor)).toHaveValue(/running example/);
      await visitor.close();
    }
    await button(page, "Next question").click();
    await expect(explanation(page)).toContainText(`Question ${number + 1}`);
  }
});

test("on a phone a hint comes into view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, "Hint").click();
  await expect(feedback(page)).toContainText("Hint 1 of 3");
  await expect(feedback(page)).toBeInViewport({ ratio: 0.95 });
});
