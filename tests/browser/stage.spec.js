// The stage: each rule beside its instance, large enough for the back row, with nothing cut.
import { CLASSROOM_TABLES } from "./classroom-views.js";
import { button, cell, chooseKind, expect, goToStep, openClassroomTable, openTab, settled, sharedLink, start, test, tiles, unfold, viewTable } from "./page.js";

const KINDS = ["CAI", "ACI", "BCAI", "BACI", "A×CI"];
const stage = (page) => page.getByRole("group", { name: "Stage", exact: true });
const place = (page) => page.locator(".figures .place");
const values = (board) => board.locator(".value").allTextContents();

/** Runs in the page. Goes through the derivation, and says for each step what a viewer cannot see. */
async function walk(stride) {
  const frame = () => new Promise(requestAnimationFrame);
  const slider = document.querySelector(".track input");
  const found = { steps: 0, faults: [], inSymbols: 0, leftToTheChain: 0 };
  for (let step = Number(slider.max); step > 0; step -= stride) {
    const before = document.querySelector(".stage-content");
    slider.value = step;
    slider.dispatchEvent(new Event("input"));
    const content = () => document.querySelector(".stage-content.placed");
    while (!content() || content() === before) await frame();
    const room = document.querySelector(".stage").getBoundingClientRect();
    const say = (fault) => found.faults.push(`step ${step}: ${fault}`);
    if (room.bottom > innerHeight || document.querySelector(".transport").getBoundingClientRect().bottom > innerHeight) say("off the screen");
    const least = content().matches(".in-words") ? 20 : 28;
    for (const formula of content().querySelectorAll(".implication")) {
      const { left, right, top, bottom } = formula.getBoundingClientRect();
      if (left < room.left || right > room.right || top < room.top || bottom > room.bottom) say(`cut: ${formula.textContent}`);
      if (parseFloat(getComputedStyle(formula).fontSize) < least) say("small");
    }
    const needsKey = content().matches(".needs-key");
    const hasMore = content().querySelector(".others .more");
    const onStage = [...content().querySelectorAll(".card-on-stage")].map((card) => card.dataset.listed);
    const isOfOne = !/implications/.test(document.querySelector(".step-head").textContent);
    for (const mention of document.querySelectorAll(".sentence .cited [data-text]")) {
      if (isOfOne && !hasMore && !onStage.includes(mention.dataset.text)) say(`not on stage: ${mention.dataset.text}`);
    }
    found.steps++;
    found.inSymbols += needsKey;
    found.leftToTheChain += Boolean(hasMore);
  }
  return found;
}

test.beforeEach(({ page }) => start(page));

for (const table of ["the running example", ...CLASSROOM_TABLES]) {
  for (const spelling of table === "the running example" ? ["Symbols"] : ["Symbols", "Names"]) {
    test(`the steps of ${table} in ${spelling} are whole and large in Present, for every kind`, async ({ page }) => {
      test.setTimeout(900_000);
      await page.emulateMedia({ reducedMotion: "reduce" });
      if (CLASSROOM_TABLES.includes(table)) await openClassroomTable(page, table);
      await page.getByLabel("Names or symbols").selectOption(spelling);
      for (const kind of KINDS) {
        await chooseKind(page, kind);
        await settled(page);
        await button(page, "Present").click();
        const steps = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
        // The three other kinds have up to 700 steps each.
        const stride = process.env.TRIBASE_EVERY_STEP || KINDS.indexOf(kind) < 2 ? 1 : Math.ceil(steps / 20);
        const found = await page.evaluate(walk, stride);
        if (process.env.TRIBASE_EVERY_STEP) console.log(table, spelling, kind, { ...found, faults: found.faults.length });
        expect.soft(found.faults.slice(0, 5), kind).toEqual([]);
        expect(found.steps).toBeGreaterThan(0);
        await page.keyboard.press("Escape");
      }
    });
  }
}

test("a step shows both its rules with the value of each variable, and pointing lights names and cells", async ({ page }) => {
  await openTab(page, "Learn");
  await button(page, "Worked example: CAI").click();
  await expect(place(page)).toContainText("step 0");
  await goToStep(page, 4);
  await expect(page.locator(".step h2")).toHaveText("Shorten a conclusion");
  const [cut, back] = ["decomposition", "accumulation"].map((rule) => stage(page).locator(`[data-rule=${rule}]`));
  await expect.poll(() => values(cut)).toEqual(["X = c", "Y = b", "Z = d", "C = N"]);
  expect(await values(back)).toEqual(["X = c", "Y = b", "Z = ∅", "W = d", "C = N"]);
  await expect(cut.locator(".dropped")).toHaveText(["d"]);
  await back.locator('.pattern [data-variable="W"]').first().hover();
  const lit = (board) => board.locator(".run").evaluateAll((runs) => runs.filter((run) => getComputedStyle(run).outlineStyle !== "none").map((run) => run.textContent));
  expect([await lit(cut), await lit(back)]).toEqual([[], ["d", "d"]]);
  await back.locator(".cited").hover();
  await expect(page.locator(".member.conclusion")).toHaveText(Array(5).fill("d"));
});

test("a chain is stepped through, and a reload stays in it", async ({ page }) => {
  await goToStep(page, 1);
  const first = stage(page).locator(".half-step").first();
  const formula = await first.locator(".under [data-text]").getAttribute("data-text");
  await button(first, "Next application").press("Enter");
  await expect(button(first, "Next application")).toBeFocused();
  await page.reload();
  await expect(first.locator(".chain")).toContainText("2 of");
  await expect(first.locator(".under [data-text]")).not.toHaveAttribute("data-text", formula);
});

test("asked first, nothing on the page has the result until the next click", async ({ page }) => {
  await openTab(page, "Learn");
  await button(page, "Worked example: CAI").click();
  await expect(place(page)).toContainText("step 0");
  await button(page, "Present").click();
  await button(page, "Ask first").click();
  const result = page.locator('[data-text="c -> b @ P"]');
  // After a click with the mouse, the space bar is still the clicker's.
  await page.waitForFunction(() => document.activeElement === document.body);
  await page.keyboard.press("Space");
  for (const reload of [true, false]) {
    await expect(stage(page).locator(".unknown")).toBeVisible();
    await expect(stage(page).locator('[data-text="∅ -> ad @ P"]')).toBeVisible();
    await expect(result.or(page.locator(".value"))).toHaveCount(0);
    if (reload) await page.reload();
  }
  await page.keyboard.press("PageDown");
  await expect(stage(page).locator(result).first()).toBeVisible();
  await expect(place(page)).toContainText("step 1 of");
});

test("in a merge no two cards of the list ever meet, and the names cross the bar", async ({ page }) => {
  await openTab(page, "Learn");
  await button(page, "Worked example: CAI").click();
  await expect(place(page)).toContainText("step 0");
  await goToStep(page, 4);
  await button(page, "Next step").click();
  await stage(page).locator(".placed [data-rule=conditional-composition]").waitFor();
  const frames = await page.evaluate(() =>
    Array.from({ length: 38 }, (_, tenth) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = tenth * 100;
      }
      const boxes = [...document.querySelectorAll(".tile")].map((tile) => tile.getBoundingClientRect());
      const meet = (a, b) => a !== b && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      const [name, bar] = [".instance .under [data-name]", ".instance .under"].map((part) => document.querySelector(part).getBoundingClientRect());
      return { meets: boxes.some((a) => boxes.some((b) => meet(a, b))), isOver: name.bottom < bar.top + 2 };
    }),
  );
  expect(frames.filter(({ meets }) => meets)).toEqual([]);
  expect([frames[8].isOver, frames.at(-1).isOver]).toEqual([true, false]);
});

test("an edit marks what the base has gained, and lists what it has lost", async ({ page }) => {
  const texts = (scope) => scope.locator("[data-text]").evaluateAll((all) => all.map((math) => math.dataset.text));
  const before = await texts(tiles(page));
  await cell(page, 1, 1).locator('[data-name="d"]').click();
  await page.locator(".change").waitFor();
  await settled(page);
  const after = await texts(tiles(page));
  expect(await texts(page.locator(".gained"))).toEqual(after.filter((text) => !before.includes(text)));
  expect((await texts(page.locator(".lost"))).sort()).toEqual(before.filter((text) => !after.includes(text)).sort());
});

test("Ask, Practice and Help draw the same board", async ({ page }) => {
  await openTab(page, "Ask");
  await page.getByRole("textbox", { name: "Implication" }).fill("abd -> c @ KS");
  const lines = page.locator(".derivation li").filter({ hasNotText: "given" });
  await lines.first().click();
  await expect(page.locator(".instance .under [data-text]")).toHaveAttribute("data-text", await lines.first().locator("[data-text]").getAttribute("data-text"));
  await openTab(page, "Practice");
  await expect(page.getByLabel("Ladder of exercises")).toHaveValue("0");
  await expect(page.getByRole("group", { name: "Move" }).locator("[aria-pressed]")).toHaveCount(3);
  await button(page, "merge across conditions").click();
  for (const index of [0, 1]) await tiles(page).nth(index).click();
  await button(page, "Apply").click();
  await expect(page.locator("[data-rule=conditional-composition]")).toBeVisible();
  await button(page, "Help").click();
  await expect(page.getByRole("dialog").locator(".board")).toHaveCount(11);
});

test("the first screen has at most 30 controls, and the folded entry remembers being opened", async ({ page, context }) => {
  const controls = page.locator("button, select, input, textarea, a").and(page.locator(":not(.entry)")).filter({ visible: true });
  expect(await controls.count()).toBeLessThanOrEqual(30);
  await unfold(page);
  const other = await context.newPage();
  await start(other);
  await expect(other.locator(".stages")).toBeVisible();
});

test("the first lesson shows no word and no control that it has not introduced", async ({ page }) => {
  await button(page, "Start in three minutes").click();
  await expect(tiles(page).first()).toBeVisible();
  expect(await page.locator("main").innerText()).not.toMatch(/CAI|optimal|complete|size|feature|rule/i);
  await expect(page.locator(".workspace").locator("select, .transport, [aria-expanded]").filter({ visible: true })).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("a link opens on its step, the stage and its controls fit the screen, and the table is one tap away", async ({ page, context }) => {
    await openClassroomTable(page, "wildlife-6x5x3");
    await chooseKind(page, "BACI");
    await settled(page);
    await goToStep(page, 5);
    const visitor = await context.newPage();
    await visitor.goto(await sharedLink(page));
    for (const part of [".stage-content.placed", ".step h2", ".transport"]) await expect(visitor.locator(part)).toBeInViewport({ ratio: 0.99 });
    await button(visitor, "Table ↑").tap();
    await expect(visitor.getByRole("grid")).toBeInViewport({ ratio: 0.99 });
    await viewTable(visitor, "One slice");
    await expect(visitor.locator(".slice-name")).toContainText("Deep winter");
    // Help is where "Table ↑" was, so a tap this soon would count as a double one.
    await button(visitor, "Help").click();
    await button(visitor, "Start with the lessons").tap();
    await expect(visitor.locator(".lessons li").first()).toBeInViewport();
  });
});
