// The derivation as it plays: its two acts, its goals, and what is claimed of it.
import { readFileSync } from "node:fs";
import { button, chooseKind, chooseMethod, expect, explanation, exported, fixture, goToStep, openFile, openStage, openTab, settled, sharedLink, start, test, tile, tiles } from "./page.js";

const place = (page) => page.locator(".figures .place");
const slider = (page) => page.getByRole("slider", { name: "Step" });
const formulas = (scope) => scope.locator("[data-text]").evaluateAll((all) => all.map((math) => math.dataset.text));
const places = (page) =>
  tiles(page).evaluateAll((all) => Object.fromEntries(all.map((slot) => [slot.querySelector("[data-text]").dataset.text, slot.dataset.index])));

test.beforeEach(({ page }) => start(page));

test("each step cites what glows and moves no other card, and the second act waits to be asked for", async ({ page }) => {
  await goToStep(page, 0);
  const steps = Number(await slider(page).getAttribute("max"));
  expect(steps).toBeLessThanOrEqual(25);
  let intervals = 0;
  for (let step = 1; step <= steps; step++) {
    const before = await places(page);
    await button(page, "Next step").click();
    await expect(place(page)).toHaveText(new RegExp(`simplified in|step ${step} `));
    if (await page.locator(".way-on").isVisible()) {
      await page.locator(".way-on button").click();
      intervals++;
    }
    await expect(place(page)).toHaveText(`step ${step} of ${steps}`);
    await expect(button(page, "Checked: see the proof")).toBeVisible();
    await expect(page.locator(".transport [role=status]")).toContainText(await page.locator(".step h2").textContent());
    for (const text of await formulas(page.locator(".tile.reason"))) expect(await formulas(page.locator(".mention.cited"))).toContain(text);
    for (const [text, index] of Object.entries(await places(page))) expect(before[text] ?? index).toBe(index);
  }
  expect(intervals).toBe(1);
  await expect(page.locator(".figures")).toContainText("count 7 · size 31");
  await button(page, "Checked: see the proof").click();
  await expect(page.getByRole("dialog").locator(".derivation")).not.toHaveCount(0);
});

test("goals are on the slider, and each is reached from their list", async ({ page }) => {
  await goToStep(page, 0);
  const count = await page.locator(".chapter-marks > span").count();
  await button(page, `${count} goals`).click();
  await page.getByRole("dialog").getByRole("listitem").nth(2).getByRole("button").click();
  await expect(page.locator(".step-goal")).toContainText(`Goal 3 of ${count}`);
  await expect(page.locator(".chapter-marks .current")).toHaveText("3");
});

test("Play goes through the first act, and stops at the simplified base", async ({ page }) => {
  await page.clock.install();
  await button(page, "Play").click();
  await expect.poll(async () => (await page.clock.runFor(20_000), page.locator(".way-on").count()), { intervals: [50] }).toBe(1);
  await page.clock.runFor(60_000);
  await expect(place(page)).toContainText("simplified");
  await expect(button(page, "Play")).toBeVisible();
});

test("as published opens on the result of the paper's rules, and offers what comes next", async ({ page }) => {
  await chooseMethod(page, "As published");
  await expect(explanation(page).locator("h2")).toHaveText("7 implications, total size 24");
  await expect(tiles(page)).toHaveCount(7);
  await expect(page.locator(".way-on button")).toContainText("5 implications, total size 21");
  expect(JSON.parse(await exported(page, "The base", "JSON")).implications).toHaveLength(7);
  await chooseKind(page, "ACI");
  await button(page, "Follow the paper’s own moves").click();
  await expect(place(page)).toContainText("step 0");
});

for (const [kind, moves, printed, least] of [["CAI", 8, "7 implications, total size 24", "5 implications, total size 21"], ["ACI", 4, "8 implications, total size 34", "7 implications, total size 30"]]) {
  test(`the paper's worked example for ${kind} is played as printed, and goes on`, async ({ page, context }) => {
    await openTab(page, "Learn");
    await page.getByRole("button", { name: `Worked example: ${kind}` }).click();
    await expect(explanation(page)).toContainText("worked example begins here");
    await expect(page.locator(".searching, .stale")).toHaveCount(0);
    await expect.poll(async () => Number(await slider(page).getAttribute("max"))).toBeGreaterThan(moves);
    for (let move = 0; move <= moves; move++) await button(page, "Next step").click();
    await expect(explanation(page).locator("h2")).toHaveText(printed);
    const visitor = await context.newPage();
    await visitor.goto(await sharedLink(page));
    await visitor.locator(".way-on button").click();
    await expect(place(visitor)).toContainText(`step ${moves + 1} of`);
    await button(visitor, "Result").click();
    await expect(explanation(visitor)).toContainText(least);
  });
}

test("nothing is called checked before the verification has passed", async ({ page }) => {
  await expect(explanation(page)).toContainText("checked steps");
  // With all jobs but the base and the search held back, the verification never answers.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const seen = new Set();
    Worker.prototype.postMessage = function (bytes, transfer) {
      if (seen.add(bytes[0]).size < 3) post.call(this, bytes, transfer);
    };
  });
  await page.reload();
  await expect(explanation(page)).toContainText("proved optimal");
  await expect(explanation(page)).not.toContainText("checked");
  await slider(page).fill("2");
  await expect(button(page, "Checking…")).toBeVisible();
});

test("whatever is chosen is read out, with its kind", async ({ page }) => {
  await expect(page.locator(".reading")).toContainText("whatever has");
  await chooseKind(page, "ACI");
  await settled(page);
  await goToStep(page, 0);
  await tile(page, "NK -> P @ b").click();
  await page.mouse.move(0, 0);
  await expect(page.locator(".reading")).toContainText("Whatever has books under Nelson and Kevin also has it under Peter.");
  await expect(page.locator(".reading")).toContainText("from conditions to conditions");
});

test("under a cap nothing is called complete, and no reduction is negative", async ({ page }) => {
  for (const name of ["nothing-missing", "negative-reduction"]) {
    await openFile(page, `${name}.json`, readFileSync(fixture(`inputs/capped/${name}.json`)));
    await chooseKind(page, "BCAI");
    await button(page, "Use sets of at most 3").click();
    await expect(page.locator(".stale")).toHaveCount(0, { timeout: 90_000 });
    await expect(explanation(page)).toContainText("The set is partial");
    await expect(page.getByRole("tabpanel")).not.toContainText(/-\d+%|is complete|optimal/);
    await openStage(page, "missing");
    await expect(explanation(page)).toContainText("under at most 3 conditions");
    await expect(explanation(page)).not.toContainText("complete already");
    await page.locator(".stages button").last().click();
  }
});

test("an empty published base is not called trivial, and confidence is rounded", async ({ page }) => {
  await openTab(page, "Ask");
  for (const [asked, confidence] of [["-> c @ K", "20%, in 1 of 5"], ["b -> a @ N", "33%, in 1 of 3"], ["b -> d @ R", "50%"], ["d -> b @ N", "60%"]]) {
    await page.getByRole("textbox", { name: "Implication" }).fill(asked);
    await expect(page.locator(".answer")).toContainText(`Confidence: ${confidence}`);
  }
  await openTab(page, "Base");
  const incidence = ["1a", "2b", "3c", "4a", "4b", "4c"].flatMap(([g, m]) => [[g, m, "P"], [g, m, "Q"]]);
  await openFile(page, "twins.json", JSON.stringify({ objects: [..."1234"], attributes: [..."abc"], conditions: [..."PQ"], incidence }));
  await chooseMethod(page, "As published");
  await settled(page);
  await expect(page.locator(".nothing")).toContainText("finds no implication here, and misses 6");
});
