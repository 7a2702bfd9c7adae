// The derivation as it plays: single rules, chapters, motion, and what is claimed of it.
import { readFileSync } from "node:fs";
import { button, expect, explanation, fixture, openFile, openTab, settled, sharedLink, start, test, tile, tiles } from "./page.js";

const place = (page) => page.locator(".figures .place");
const slider = (page) => page.getByRole("slider", { name: "Step" });
const formulas = (scope) => scope.locator("[data-text]").evaluateAll((all) => all.map((math) => math.dataset.text));
const places = (page) =>
  tiles(page).evaluateAll((all) => Object.fromEntries(all.map((slot) => [slot.querySelector("[data-text]").dataset.text, slot.dataset.index])));

test.beforeEach(({ page }) => start(page));

test("each step is one rule with its own motion, names what glows, and moves no other card", async ({ page }) => {
  await button(page, "Starting set").click();
  const steps = Number(await slider(page).getAttribute("max"));
  expect(steps).toBeLessThanOrEqual(25);
  const motions = new Map();
  for (let step = 1; step <= steps; step++) {
    const before = await places(page);
    await page.keyboard.press("ArrowRight");
    await expect(place(page)).toHaveText(`step ${step} of ${steps}`);
    await expect(button(page, "Checked: see the proof")).toBeVisible();
    const rule = await page.locator(".rule").textContent();
    expect(rule).not.toBe("Derivation");
    await expect(page.locator(".transport [role=status]")).toContainText(`${rule}. `);
    expect((await formulas(page.locator(".mention.cited"))).sort()).toEqual((await formulas(page.locator(".tile.reason"))).sort());
    for (const [text, index] of Object.entries(await places(page))) expect(before[text] ?? index).toBe(index);
    const move = await page.locator(".tile.changed").first().evaluate((card) => card.classList[2]);
    const moving = page.locator(".tile :is(.gone, .new), .tile.leaving");
    motions.set(move, await moving.first().evaluate((element) => getComputedStyle(element).animationName));
  }
  const moves = ["trim", "shorten-conclusion", "shorten-premise", "compose", "lengthen-conclusion", "split-conclusion"];
  expect(new Set(moves.map((move) => motions.get(move) ?? "none").concat("none")).size).toBe(moves.length + 1);
  await expect(page.locator(".figures")).toContainText("count 7 · size 31");
  await button(page, "Checked: see the proof").click();
  await expect(page.getByRole("dialog").locator(".derivation")).not.toHaveCount(0);
});

test("chapters are on the slider, and each is reached from their list", async ({ page }) => {
  await button(page, "Starting set").click();
  const count = await page.locator(".chapter-marks > span").count();
  await button(page, `${count} chapters`).click();
  await page.getByRole("dialog").getByRole("button", { name: "once each: saves 1" }).click();
  await expect(page.locator(".rule")).toHaveText("Decomposition");
  expect(await formulas(page.locator(".sentence"))).toEqual(["∅ -> ad @ P", "∅ -> a @ P", "∅ -> d @ P", "∅ -> a @ PRK"]);
  await expect(page.locator(".chapter")).toContainText(`Chapter ${await page.locator(".chapter-marks .current").textContent()} of ${count}`);
  await expect(slider(page)).toHaveAttribute("aria-valuetext", /saves 1/);
});

test("play waits longer for a longer sentence", async ({ page }) => {
  await page.clock.install();
  await slider(page).fill("12");
  await page.clock.pauseAt(Date.now() + 60_000);
  await button(page, "Play").click();
  await expect(explanation(page)).toContainText("takes back step");
  await page.clock.runFor(8000);
  await expect(place(page)).toContainText("step 13 of");
  await page.clock.runFor(9000);
  await expect(place(page)).toContainText("step 14 of");
});

for (const [kind, moves, printed, least] of [["CAI", 8, "7 implications, total size 24", "5 implications, total size 21"], ["ACI", 4, "8 implications, total size 34", "7 implications, total size 30"]]) {
  test(`the paper's worked example for ${kind} is played as printed, and goes on`, async ({ page, context }) => {
    await openTab(page, "Learn");
    await page.getByRole("button", { name: `Worked example: ${kind}` }).click();
    await expect(explanation(page)).toContainText("worked example begins here");
    for (let move = 0; move < moves; move++) await button(page, "Next step").click();
    await expect(explanation(page)).toContainText(`Here the paper stops, at ${printed}`);
    await expect(button(page, "Checked: see the proof")).toBeVisible();
    const visitor = await context.newPage();
    await visitor.goto(await sharedLink(page));
    await button(visitor, "Go on to the optimum").click();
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
  await button(page, "ACI").click();
  await settled(page);
  await button(page, "Starting set").click();
  await tile(page, "NK -> P @ b").click();
  await page.mouse.move(0, 0);
  await expect(page.locator(".reading")).toContainText("Whatever has books under Nelson and Kevin also has it under Peter.");
  await expect(page.locator(".reading")).toContainText("from conditions to conditions");
});

test("under a cap nothing is called complete, and no reduction is negative", async ({ page }) => {
  for (const name of ["nothing-missing", "negative-reduction"]) {
    await openFile(page, `${name}.json`, readFileSync(fixture(`inputs/capped/${name}.json`)));
    await button(page, "BCAI").click();
    await button(page, "Use sets of at most 3").click();
    await expect(page.locator(".stale")).toHaveCount(0, { timeout: 90_000 });
    await expect(explanation(page)).toContainText("The set is partial");
    await expect(page.getByRole("tabpanel")).not.toContainText(/-\d+%|is complete|optimal/);
    await page.locator(".stages").getByRole("button", { name: "missing" }).click();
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
  await button(page, "As published").click();
  await settled(page);
  await expect(page.locator(".nothing")).toContainText("finds no implication here, and misses 6");
});
