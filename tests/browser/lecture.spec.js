// The first screen, presenting, and links to a whole view.
import { readFileSync } from "node:fs";
import { button, cell, chip, chooseKind, expect, exported, fixture, openStage, openTab, sharedLink, start, test, tiles, unfold, viewTable } from "./page.js";
import { VIEWS as PANELS } from "./views.js";

/** All that is chosen, typed and lit. */
const viewOf = (page) =>
  page.evaluate(() => {
    const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.value || element.textContent);
    return {
      chosen: texts("main :is([aria-pressed=true], [aria-selected=true], [aria-current])"),
      fields: texts("main :is(input[type=search], input.formula)"),
      cells: [...document.querySelectorAll(".member")].map((member) => member.className + member.dataset.name).join(),
      results: texts(".slot, .node, .equation, .coach h2, .trail, .concept-card"),
      table: Math.round(document.querySelector(".context").offsetWidth),
    };
  });

const VIEWS = {
  "the lattice of a slice": async (page) => {
    await openTab(page, "Diagrams");
    await button(page, "Lattices").click();
    await page.getByLabel("Lock", { exact: true }).selectOption("attributes");
    await chip(page, "all of", "d").click();
  },
  ...Object.fromEntries(["lattice", "triadic", "extents", "theories", "augment-diagram", "finder", "rules", "explore-stopped"].map((name) => [`the view “${name}”`, PANELS[name]])),
  "the overview, beside one slice in names": async (page) => {
    await openTab(page, "Diagrams");
    await button(page, "Base by condition").click();
    await viewTable(page, "One slice");
    await page.locator(".entry", { hasText: "Rick" }).click();
    await page.getByLabel("Names or symbols").selectOption("Names");
    await page.getByRole("separator").press("ArrowRight");
  },
  "a filtered base": async (page) => {
    await unfold(page);
    await page.getByLabel("Condition", { exact: true }).selectOption("Rick");
    for (const option of ["Single conclusions", "Hide unsupported"]) await page.getByLabel(option).check();
    await viewTable(page, "By attribute");
  },
  "a chosen concept": async (page) => {
    await openTab(page, "Concepts");
    await page.getByLabel("Search concepts").fill("ab P");
    await page.getByLabel("Largest first by").selectOption("conditions");
    await expect(page.locator(".stale")).toHaveCount(0);
    await tiles(page).nth(1).click();
    await page.locator(".measures").waitFor();
  },
  "a derivation by hand": async (page) => {
    await openTab(page, "Concepts");
    for (const name of ["Derive by hand", "conditions"]) await button(page, name).click();
    await chip(page, "Objects O", "4").click();
    await chip(page, "Attributes A", "b").click();
  },
  "a page of a lesson": async (page) => {
    await button(page, "Start in three minutes").click();
    await button(page, "Skip").click();
  },
  "a chosen card and stage": async (page) => {
    await openStage(page, "pseudo-features");
    await tiles(page).nth(3).click();
  },
  "a trial row": async (page) => {
    await openTab(page, "Augment");
    await chip(page, "Attributes A", "d").click();
    await chip(page, "Conditions C", "P").click();
    await cell(page, 5, 1).locator('[data-name="c"]').click();
  },
};

test.beforeEach(({ page }) => start(page));

test("the first screen says what this is, cites the paper, and leads into the first lesson", async ({ page }) => {
  const welcome = page.getByRole("region", { name: "About Tribase" });
  await expect(welcome).toBeInViewport({ ratio: 1 });
  for (const words of ["triadic", "Kwessy Mouona", "Kwuida", "A construction of an optimal base", "arXiv 2601.01467"]) await expect(welcome).toContainText(words);
  await button(page, "Start in three minutes").click();
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("1. ");
  await button(page, "Leave the lesson").click();
  await button(page, "Hide this introduction").click();
  await page.reload();
  await button(page, "Help").click();
  await expect(welcome).toHaveCount(0);
  await expect(page.getByRole("dialog")).toContainText("arXiv 2601.01467");
});

test("Present keeps the stage, names the kind, and a clicker goes through all stages", async ({ page }) => {
  await chooseKind(page, "ACI");
  await expect(page.locator(".stale")).toHaveCount(0);
  await openStage(page, "quasi-features");
  await button(page, "Present").click();
  await expect(page.locator(".kind-on-screen")).toContainText("ACI Attributional condition implications, completed");
  for (const [key, list] of [["PageUp", "Quasi-features"], ["PageDown", "Pseudo-features"], ["Space", "Missing implications"], ["PageDown", "Implications"], ["PageUp", "Missing implications"]]) {
    await page.keyboard.press(key);
    await expect(page.getByRole("listbox", { name: list, exact: true })).toBeVisible();
  }
});

test("Present begins and ends on any panel", async ({ page }) => {
  for (const name of ["Concepts", "Augment", "Ask", "Diagrams", "Explore", "Practice", "Learn"]) {
    await openTab(page, name);
    await button(page, "Present").click();
    await expect(button(page, "End")).toBeVisible();
    await expect(page.getByRole("tabpanel", { name })).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press("Escape");
    await expect(button(page, "Present")).toBeVisible();
  }
});

for (const [name, show] of Object.entries(VIEWS)) {
  test(`a link reproduces ${name}`, async ({ page, context }) => {
    await show(page);
    const link = await sharedLink(page);
    await expect(page.locator(".stale")).toHaveCount(0);
    const view = await viewOf(page);
    const visitor = await context.newPage();
    await visitor.goto(link);
    await visitor.getByRole("grid").waitFor();
    await expect.poll(() => viewOf(visitor)).toEqual(view);
    expect(await sharedLink(visitor)).toBe(link);
  });
}

test("fields that name nothing in the table take their defaults", async ({ page }) => {
  const link = await sharedLink(page);
  const junk = "&locks=conditions:99.x,stars:1&in-objects=77&largest=x&slice=9&attribute=7&trial=4000000000&from-objects=5&split=3&grid=%&order=9&intent=0.999&modus=1.2.3&table=";
  await page.goto(link.replace("tribase=2", "tribase=1&panel=concepts").replace("&table=", junk));
  await expect(page.getByRole("tabpanel")).toContainText("33 concepts");
  for (const name of ["Augment", "Diagrams", "Base"]) await openTab(page, name);
  await expect(tiles(page)).toHaveCount(7);
});

test("a link from before the triadic diagram still shows the lattice", async ({ page }) => {
  await page.goto((await sharedLink(page)).replace("tribase=2", "tribase=1&panel=diagrams"));
  await expect(button(page, "Lattices")).toHaveAttribute("aria-pressed", "true");
  await expect(page.locator(".node")).toHaveCount(3);
});

// These fixtures must never change, and always open whole.
test("a link and a stored table of version 2 open", async ({ page }) => {
  const text = (name) => readFileSync(fixture(`version-2/${name}`), "utf8");
  await page.evaluate((values) => void Object.assign(localStorage, values), JSON.parse(text("library.json")));
  await page.reload();
  expect(await exported(page, "The table", "Tribase JSON")).toBe(text("annotated.json"));
  await page.goto(`./${text("link.txt").trim()}`);
  await expect(page.getByRole("columnheader")).toHaveText(["Object", "τ", "t", "b2"]);
});
