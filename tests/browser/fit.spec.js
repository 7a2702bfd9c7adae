// A class's own table on a projector: nothing is clipped, and nothing is hidden in silence.
import { readFileSync } from "node:fs";
import { CLASSROOM_TABLES, TOUR, visit } from "./classroom-views.js";
import { clipped, drawnTriples } from "./clipping.js";
import { button, cell, chooseKind, expect, fixture, openClassroomTable, openExample, openFile, settled, start, test, tiles, viewTable } from "./page.js";

const [LAPTOP, PROJECTOR, PHONE] = [{ width: 1280, height: 720 }, { width: 1920, height: 1080 }, { width: 390, height: 844 }];
const [WILDLIFE, UNIVERSITIES] = CLASSROOM_TABLES;

const isWhole = (page, where) => expect.poll(() => clipped(page), { message: where, timeout: 5000 }).toEqual([]);
const triplesOf = (name) => readFileSync(fixture(`inputs/classroom/${name}.csv`), "utf8").trim().split(/\r?\n/).slice(1).sort();

async function tableIsInView(page) {
  for (const part of [page.locator(".grid-canvas"), page.getByRole("group", { name: "Legend" })]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(page.locator(".beyond")).toHaveCount(0);
}

/** A table with names as long as those of the universities. */
function longNamed(objects, attributes, conditions) {
  const names = (count, stem) => Array.from({ length: count }, (_, index) => `${stem} ${index + 1}`);
  const table = { objects: names(objects, "University of the High Plains"), attributes: names(attributes, "awards scholarship"), conditions: names(conditions, "Master programme") };
  const incidence = table.objects.flatMap((g) => table.attributes.flatMap((m) => table.conditions.map((c) => [g, m, c])));
  return JSON.stringify({ ...table, incidence });
}

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const [table, viewport, presenting] of [
  [WILDLIFE, LAPTOP, false],
  [WILDLIFE, LAPTOP, true],
  [WILDLIFE, PHONE, false],
  [UNIVERSITIES, LAPTOP, true],
  [UNIVERSITIES, PROJECTOR, false],
  [UNIVERSITIES, PROJECTOR, true],
]) {
  test(`${table} is whole in every panel at ${viewport.width} px${presenting ? ", presented" : ""}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await start(page);
    await openClassroomTable(page, table);
    expect((await drawnTriples(page)).sort()).toEqual(triplesOf(table));
    if (presenting) await button(page, "Present").click();
    for (const view of Object.keys(TOUR)) {
      await visit(page, view);
      await isWhole(page, view);
      if (viewport !== PHONE && !(presenting && view === "step")) await tableIsInView(page);
    }
  });
}

test("a list says how much of it lies below the view", async ({ page }) => {
  await start(page);
  const list = page.getByRole("listbox", { name: "Implications" });
  await expect(list).not.toHaveAttribute("data-more");
  await openClassroomTable(page, UNIVERSITIES);
  const count = Number(await tiles(page).first().getAttribute("aria-setsize"));
  const legible = () =>
    list.evaluate((list) => [...list.querySelectorAll(".slot")].map((slot) => slot.getBoundingClientRect()).filter(({ bottom, height }) => bottom - 0.15 * height <= list.getBoundingClientRect().bottom).length);
  await expect.poll(async () => Number(await list.getAttribute("data-more")) + (await legible())).toBe(count);
  await list.press("End");
  await expect(list).not.toHaveAttribute("data-more");
});

test("one long formula does not give each short one a row of its own", async ({ page }) => {
  await start(page);
  await openFile(page, "flatmates.csv", readFileSync(fixture("flatmates.csv")));
  await settled(page);
  await expect(tiles(page)).toHaveCount(7);
  await expect(page.locator(".tiles")).not.toHaveAttribute("data-more");
  await isWhole(page, "the list");
});

test("on a phone, Play brings the cards, the transport and the sentence into view", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await start(page);
  await button(page, "Play").click();
  for (const part of [".tiles", ".transport", ".sentence"]) await expect(page.locator(part)).toBeInViewport({ ratio: 0.95 });
  await page.locator(".placed").waitFor();
  const top = async () => (await button(page, "Next step").boundingBox()).y;
  const onStage = await top();
  await button(page, "Result").click();
  await expect.poll(async () => Math.abs((await top()) - onStage)).toBeLessThan(22);
});

test("12 objects and 24 pairs are in view with their legend, in any shape and view", async ({ page }) => {
  await start(page);
  for (const [attributes, conditions] of [[6, 4], [12, 2], [3, 8], [24, 1], [1, 24]]) {
    await openFile(page, `${attributes}.json`, longNamed(12, attributes, conditions));
    for (const toggle of ["Present", "End"]) {
      for (const view of ["By attribute", "By condition"]) {
        await viewTable(page, view);
        await test.step(`${attributes} × ${conditions}, ${view}, before ${toggle}`, async () => {
          await tableIsInView(page);
          await isWhole(page);
        });
      }
      await expect(page.locator(".member.holds")).toHaveCount(12 * 24);
      await button(page, toggle).click();
    }
  }
});

test("a larger screen shows more", async ({ page }) => {
  await start(page);
  await openClassroomTable(page, UNIVERSITIES);
  const inView = () => page.getByRole("listbox").evaluate((list) => [...list.querySelectorAll(".slot")].filter((slot) => slot.getBoundingClientRect().bottom <= list.getBoundingClientRect().bottom).length);
  const before = await inView();
  await page.setViewportSize(PROJECTOR);
  await expect.poll(inView).toBeGreaterThan(1.5 * before);
});

test("the built-in examples are whole, in their names", async ({ page }) => {
  await start(page);
  for (const [name, word] of [["Growing up", "swims"], ["Weekend market", "apples"], ["Train services", "wifi"]]) {
    await openExample(page, name);
    await settled(page);
    await expect(cell(page, 0, 0)).toContainText(word);
    await tableIsInView(page);
    await isWhole(page, name);
  }
});

test("in names, long formulas wrap and their rows grow", async ({ page }) => {
  await start(page);
  await openClassroomTable(page, UNIVERSITIES);
  await page.getByLabel("Names or symbols").selectOption("Names");
  await expect(tiles(page).first()).toContainText(/programmes|education/);
  await expect(page.locator(".beyond")).toContainText("Scroll the table to see all 15 objects");
  const inResults = async () => (await clipped(page)).filter((fault) => !/^outside (grid|card context|names)/.test(fault) && !fault.startsWith("off the page"));
  for (const key of ["Home", "End"]) {
    await page.getByRole("listbox").press(key);
    await expect.poll(inResults).toEqual([]);
  }
  await expect(tiles(page).last()).toBeInViewport({ ratio: 0.9 });
  const heights = await tiles(page).evaluateAll((all) => all.map((tile) => tile.offsetHeight / parseFloat(getComputedStyle(tile).fontSize)));
  expect(Math.max(...heights)).toBeGreaterThan(2.6);
  await page.getByRole("separator").press("End");
  await expect.poll(inResults).toEqual([]);
});

test("on a phone the legend stays in view of the formulas", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await start(page);
  await openClassroomTable(page, WILDLIFE);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect(page.locator(".pocket-legend")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".pocket-legend span")).toHaveCount(8);
});

test("the preview of a file is in names, and leaves the page in symbols", async ({ page }) => {
  await start(page);
  await page.locator("input[type=file]").setInputFiles(fixture(`inputs/classroom/${WILDLIFE}.csv`));
  await expect(page.locator(".sample")).toContainText("hunts at night, raises young");
  await button(page, "Cancel").click();
  await chooseKind(page, "ACI");
  await settled(page);
  await expect(tiles(page).first()).not.toContainText(/Peter|Nelson|Rick|Kevin|Simon/);
});

test("a cell with too many names says how many more it holds", async ({ page }) => {
  await start(page);
  await openFile(page, "crowded.json", longNamed(2, 60, 1));
  const shown = await cell(page, 0, 0).locator(".member").count();
  await expect(cell(page, 0, 0).locator(".left-over")).toHaveText(`+${60 - shown}`);
  await cell(page, 0, 0).click({ position: { x: 2, y: 2 } });
  await page.getByLabel("Find among the attributes").fill("ship 60");
  await page.locator(".entry").click();
  await expect(cell(page, 0, 0).locator(".left-over")).toHaveText(`+${59 - shown}`);
});

test("the split is dragged, moved by keys, and given back", async ({ page }) => {
  await start(page);
  const [handle, width] = [page.getByRole("separator"), async () => (await page.locator(".context").boundingBox()).width];
  const before = await width();
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(800, 300, { steps: 3 });
  await page.mouse.up();
  expect(await width()).toBeGreaterThan(760);
  await handle.press("Home");
  await expect(handle).toHaveAttribute("aria-valuenow", "25");
  await handle.press("ArrowRight");
  await expect(handle).toHaveAttribute("aria-valuenow", "27");
  await handle.dblclick();
  await expect.poll(width).toBe(before);
});
