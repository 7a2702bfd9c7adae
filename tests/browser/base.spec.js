import { readFileSync } from "node:fs";
import { button, chooseKind, chooseMethod, expect, explanation, fixture, goToStep, openFile, openStage, openTab, randomContext, settled, start, test, tile, tiles, unfold, viewTable } from "./page.js";

const place = (page) => page.locator(".figures .place");

test.beforeEach(({ page }) => start(page));

test("every kind has its stages and its proved optimum", async ({ page }) => {
  await unfold(page);
  const figures = { CAI: [21, 10, 3, 31], ACI: [25, 9, 4, 41], BCAI: [33, 14, 25, 144], BACI: [35, 14, 17, 113] };
  for (const [kind, [quasi, pseudo, missing, least]] of Object.entries(figures)) {
    await chooseKind(page, kind);
    await expect(page.locator(".stages button")).toHaveText([`quasi-features ${quasi}`, `pseudo-features ${pseudo}`, `missing +${missing}`, /simplified/, `optimal size ${least}`]);
    await expect(explanation(page)).toContainText("proved optimal");
  }
  await chooseKind(page, "A×CI");
  await expect(page.locator(".stages button")).toHaveText([/canonical/, /simplified/, /optimal/]);
});

test("a dropped quasi-feature comes with its proof", async ({ page }) => {
  await openStage(page, "pseudo-features");
  await tile(page, "b -> abd @ P").click();
  await expect(explanation(page).locator(".derivation li")).toHaveText([/given/, /Augmentation, from 1/]);
});

test("as published, the missing implications are named and their rows lit", async ({ page }) => {
  await chooseKind(page, "ACI");
  await chooseMethod(page, "As published");
  await expect(explanation(page)).toContainText("not complete: it cannot derive 4 valid implications");
  await page.getByRole("slider").press("End");
  await button(page, "Result").click();
  await expect(explanation(page)).toContainText("among equivalent sets");
  await button(page, "See what it misses").click();
  await page.mouse.move(0, 0);
  await expect(tiles(page)).toHaveCount(4);
  await expect(tile(page, "NK -> P @ b")).toHaveAttribute("aria-selected", "true");
  await expect(page.locator(".header.object.lit")).toHaveText(["1", "4"]);
});

test("the slider, play and pause", async ({ page }) => {
  await page.getByRole("slider").fill("2");
  await expect(place(page)).toContainText("step 2 of");
  await button(page, "Previous step").click();
  await page.getByLabel("Speed").selectOption("4×");
  await button(page, "Play").click();
  await expect(place(page)).toContainText(/step [4-9] of/);
  await button(page, "Pause").click();
  await expect(button(page, "Play")).toBeVisible();
  await button(page, "Result").click();
  await expect(place(page)).toContainText("result of");
});

test("with reduced motion a step does not move", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await goToStep(page, 0);
  await button(page, "Next step").click();
  await expect(page.locator(".tile.changed")).not.toHaveCount(0);
  expect(await page.locator(".tiles").evaluate((list) => list.getAnimations({ subtree: true }).length)).toBe(0);
});

test("forms, filters and reduction rates", async ({ page }) => {
  await chooseMethod(page, "As published");
  await openStage(page, "least");
  await expect(explanation(page)).toContainText("(21 implications, total size 94), the count fell by 76% and the size fell by 78%");
  await chooseMethod(page, "Completed");
  await openStage(page, "missing");
  await expect(page.locator(".support.none")).toHaveCount(3);
  await page.getByLabel("Hide unsupported").check();
  await expect(tiles(page)).toHaveCount(0);
  await expect(page.getByRole("tabpanel")).toContainText("0 of 3");
  await page.getByLabel("Hide unsupported").uncheck();
  await page.getByLabel("Condition", { exact: true }).selectOption("Simon");
  await expect(tiles(page)).toHaveCount(1);
  await openStage(page, "optimal");
  await page.getByLabel("Single conclusions").check();
  await expect(page.getByText("with single conclusions")).toBeVisible();
  for (const math of await tiles(page).locator("[data-text]").all()) expect(await math.getAttribute("data-text")).toMatch(/-> . @ .*S/);
});

test("an unproved base is never called optimal, and the search can be stopped and prolonged", async ({ page, context }) => {
  // A fast machine would find the proof in time. So the worker's clock races, and later no job reaches it.
  await context.route("**/worker.js", async (route) => {
    const racing = "{ const now = performance.now.bind(performance); performance.now = () => 200 * now(); }\n";
    await route.fulfill({ contentType: "text/javascript", body: racing + (await (await route.fetch()).text()) });
  });
  await start(page);
  await openFile(page, "hard.json", randomContext([20, 11, 8], 0.12));
  await expect(explanation(page)).toContainText(/size \d+, at least \d+/);
  await expect(explanation(page)).toContainText("The time limit cut the search short");
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  await button(page, "Search longer").click();
  await expect(explanation(page)).toContainText("up to 10 s");
  await button(page, "Stop").click();
  await expect(explanation(page)).toContainText("The search was stopped");
  await expect(explanation(page)).toContainText("The set is complete");
  await expect(page.getByRole("tabpanel")).not.toContainText("optimal");
});

test("degenerate tables display sensibly in every panel", async ({ page }) => {
  for (const { name, context, expected } of JSON.parse(readFileSync(fixture("cases.json"))).slice(1, 9)) {
    await openFile(page, `${name}.json`, JSON.stringify(context));
    await settled(page);
    await expect(explanation(page)).toContainText(`total size ${expected.cai.least_size}`);
    for (const panel of ["Augment", "Ask", "Diagrams", "Practice", "Concepts"]) await openTab(page, panel);
    await expect(page.getByRole("tabpanel")).toContainText(`${expected.concepts} concept`);
    for (const view of ["By attribute", "One slice", "By condition"]) await viewTable(page, view);
    await openTab(page, "Base");
  }
});

test("a clicker drives the presentation", async ({ page }) => {
  await button(page, "Present").click();
  await expect(button(page, "Share")).toBeHidden();
  await page.locator("#object-0").click();
  for (const [key, step] of [["PageDown", 1], ["Space", 2], ["ArrowRight", 3], ["ArrowDown", 4], ["PageUp", 3], ["ArrowLeft", 2]]) {
    await page.keyboard.press(key);
    await expect(place(page)).toContainText(`step ${step} of`);
  }
  for (const part of [page.getByRole("grid"), page.locator(".sentence"), page.locator(".transport")]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.press("Escape");
  await expect(button(page, "Share")).toBeVisible();
});

test("a stage is dashed until the steps have reached it", async ({ page }) => {
  await unfold(page);
  await expect(page.locator(".stages .ahead")).toHaveCount(0);
  await page.getByRole("slider", { name: "Step" }).fill("1");
  await expect(page.locator(".stages .ahead")).toContainText("simplified");
  await openStage(page, "simplified");
  await expect(page.locator(".stages .ahead")).toHaveCount(0);
});
