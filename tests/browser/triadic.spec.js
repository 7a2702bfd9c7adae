// The triadic diagram, the ways on from a concept, and its measures.
import { button, cell, chip, dot, downloaded, expect, openExample, openFile, openTab, randomContext, start, test, tiles, typeInto } from "./page.js";

const dots = (page, state = "") => page.locator(`.concept-dot${state}`);
const litRows = (page) => page.locator(".header.object.lit");
const words = (page) => page.locator(".diagram-words");
const middle = async (element) => {
  const { x, y, width, height } = await element.boundingBox();
  return [x + width / 2, y + height / 2];
};

test.use({ contextOptions: { reducedMotion: "reduce" } });
test.beforeEach(async ({ page }) => {
  await start(page);
  await openTab(page, "Diagrams");
  await expect(dots(page)).toHaveCount(33);
});

test("the running example is straight and legible, and no label covers another", async ({ page }) => {
  await expect(words(page)).toContainText("33 concepts. All lines are straight.");
  const boxes = await page.locator(".triadic .label").evaluateAll((labels) => labels.map((label) => label.querySelector("text").getBoundingClientRect().toJSON()));
  expect(Math.min(...boxes.map((box) => box.height))).toBeGreaterThan(15);
  const overlap = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
  expect(boxes.filter((box) => boxes.some((other) => overlap(box, other)))).toEqual([]);
});

test("a dot lights its lines, what is below them and its box, and a cross lights its dots", async ({ page }) => {
  await dot(page, "Objects 1, 2 and 4 have books").hover();
  await expect(words(page)).toContainText("have books and digital cameras under Nelson.");
  await expect(litRows(page)).toHaveText(["1", "2", "4"]);
  const names = async (side) => [...new Set((await page.locator(`.lit > .label.${side}`).allTextContents()).join(""))].sort().join("");
  expect([await names("object"), await names("attribute"), await names("condition")]).toEqual(["124", "bd", "N"]);
  for (const lines of await page.locator(".lit-lines").all()) await expect(lines).toHaveAttribute("d", /^M/);
  await cell(page, 0, 2).locator('[data-name="c"]').hover();
  await expect(dots(page, ".lit")).toHaveCount(1);
  await expect(dots(page, ".lit")).toHaveAccessibleName("Object 1 has accessories and computers under Rick.");
});

test("an edit and an augmentation mark the new dots, and the others keep their elements", async ({ page }) => {
  const kept = await dots(page).first().elementHandle();
  await typeInto(page, 0, 4, "ac");
  await expect(dots(page, ".new").first()).toBeVisible();
  await expect(words(page)).toContainText("New since the last edit");
  expect(await kept.evaluate((element) => element.isConnected)).toBe(true);
  await button(page, "Undo").click();
  await openTab(page, "Augment");
  await button(page, "Diagram").click();
  await expect(dots(page)).toHaveCount(33);
  await dots(page).last().locator(".core").click();
  await chip(page, "Attributes A", "d").click();
  await chip(page, "Conditions C", "P").click();
  await expect(dots(page)).toHaveCount(34);
  await expect(page.locator(".dimmed")).toHaveCount(0);
  await expect(dots(page, ".new")).toHaveCount(1);
  await expect(words(page)).toContainText("A relevant quasi-feature: 1 new dot.");
});

test("a line is dragged with its dots, and saved where it was left", async ({ page }) => {
  const saved = () => downloaded(page, () => button(page, "Save as SVG").click());
  const [before, node] = [await saved(), page.getByRole("option", { name: /^Extent of \d+ dots?: 5\./ }).locator("circle")];
  const [x, y] = await middle(node);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 25, { steps: 4 });
  await page.mouse.up();
  const [, lower] = await middle(node);
  expect(lower).toBeGreaterThan(y + 5);
  for (const own of await dots(page, ".lit").all()) expect(Math.abs((await middle(own))[1] - lower)).toBeLessThan(1);
  expect(await saved()).not.toBe(before);
  expect(await downloaded(page, () => button(page, "Save as TikZ").click())).toContain("\\begin{tikzpicture}");
});

test("the keyboard reaches every dot and line, and each says what it is", async ({ page }) => {
  const concepts = page.getByRole("listbox", { name: "Concepts" });
  await concepts.press("ArrowDown");
  const first = await concepts.getAttribute("aria-activedescendant");
  await concepts.press("ArrowLeft");
  await expect(concepts).not.toHaveAttribute("aria-activedescendant", first);
  await expect(words(page)).toContainText("Stability");
  const extents = page.getByRole("listbox", { name: "Extents" });
  await expect(extents.getByRole("option")).toHaveCount(17);
  for (let step = 0; step < 16; step++) await extents.press("ArrowUp");
  await expect(words(page)).toContainText("1, 2, 3, 4 and 5. Just below it:");
  await expect(words(page)).toContainText("The other lines hold it in place.");
});

test("the tetrahedron is shown as the obstacle", async ({ page }) => {
  await openFile(page, "tetrahedron.csv", "object,attribute,condition\n1,a,P\n2,b,P\n2,a,Q\n1,b,Q\n");
  await expect(words(page)).toContainText("1 hollow dot in the triangle lies off the net, and fewer will not do.");
  await expect(dots(page, ".bent")).toHaveCount(1);
  await button(page, "Show why").click();
  await expect(words(page)).toContainText("Four dots form a tetrahedron");
  await expect(dots(page, ".lit")).toHaveCount(4);
});

test("past the limit the largest concepts or least sizes are offered, and the diagram says what it leaves out", async ({ page }) => {
  await openFile(page, "large.json", randomContext([14, 8, 5], 0.6));
  await expect(page.getByRole("tabpanel").getByRole("alert").first()).toContainText("more than 200 concepts");
  await button(page, "Draw the 20 largest").click();
  await expect(dots(page)).toHaveCount(23);
  await expect(words(page)).toContainText(/Only 23 of \d{3} concepts/);
  await page.getByLabel("Concepts to draw").selectOption("By least sizes");
  await page.getByRole("group", { name: "At least" }).getByLabel("objects").fill("6");
  await expect(words(page)).toContainText("those with at least 6 objects, 2 attributes and 1 condition");
});

test("a walk from lock to lock goes in all three directions, and back", async ({ page }) => {
  await dot(page, "Objects 1, 2 and 4 have books").click();
  await button(page, "Lock its modus").click();
  await expect(page.locator(".node")).toHaveCount(6);
  await button(page, "Lock its extent").click();
  await expect(page.getByLabel("Lock", { exact: true })).toHaveValue("0");
  await button(page, "Objects 1, 2, 3, 4 and 5 have accessories and digital cameras under Peter.").locator(".dot").click();
  await expect(words(page)).toContainText("under Peter.");
  await button(page, "Lock its intent").click();
  await expect(page.getByLabel("Lock", { exact: true })).toHaveValue("1");
  const trail = page.getByRole("navigation", { name: "The way back" });
  await expect(trail.getByRole("button")).toHaveText(["modus N", "extent 1, 2, 4"]);
  await button(trail, "modus N").click();
  await expect(page.locator(".node")).toHaveCount(6);
  await expect(trail).toHaveCount(0);
});

test("a side diagram opens alone, and so do the theories", async ({ page }) => {
  await page.getByLabel("Part of the diagram").selectOption("Extents");
  await expect(page.locator(".node")).toHaveCount(17);
  expect((await page.locator(".edges").getAttribute("d")).match(/M/g)).toHaveLength(29);
  await button(page, "Theories").click();
  await expect(page.locator(".node")).toHaveCount(19);
  await page.getByRole("button", { name: "Under each of Peter, Nelson, Kevin and Simon," }).press("Enter");
  await expect(page.locator(".header.condition.lit")).toHaveText(["Peter", "Nelson", "Kevin", "Simon"]);
  await expect(page.locator(".new-here [data-text]").first()).toHaveAttribute("data-text", "c -> b @ PNKS");
});

test("a concept shows its measures, the list sorts by them, and the finder narrows it", async ({ page }) => {
  await openTab(page, "Concepts");
  await page.getByRole("option", { name: "objects 2, 3, 4 and 5; attributes accessories and books; conditions Rick" }).click();
  await expect(page.locator(".measures")).toContainText("Stability 3/8");
  await expect(page.locator(".generators")).toHaveText("b × R");
  await page.getByLabel("Largest first by").selectOption("separation");
  await expect(tiles(page).first().locator(".support")).toHaveText(/^\d+\/\d+$/);
  await button(page, "Finder").click();
  await chip(page, "Attributes", "c").click();
  await chip(page, "Attributes", "a").dblclick();
  await expect(tiles(page)).toHaveCount(1);
  await expect(page.locator(".chip.necessarily.in")).toHaveText(["2", "b", "d", "N"]);
});

test("needless names are marked, removed and brought back", async ({ page }) => {
  await openExample(page, "Growing up");
  await typeInto(page, 4, 0, "swims");
  await typeInto(page, 4, 1, "swims");
  await openTab(page, "Concepts");
  await button(page, "Needless names").click();
  await expect(tiles(page)).toHaveText(["tortoise has the same crosses as salmon."]);
  await expect(litRows(page)).toHaveText(["tortoise"]);
  await button(page, "Remove 1 duplicate").click();
  await expect(page.getByRole("rowheader")).toHaveCount(4);
  await expect(page.getByRole("log")).toContainText("tortoise");
  await button(page.getByRole("log"), "Undo").click();
  await expect(page.getByRole("rowheader")).toHaveCount(5);
});

test("the reading exercise says where to look, and accepts the right names", async ({ page }) => {
  await openTab(page, "Practice");
  await button(page, "Read the diagram").click();
  await expect(dots(page, ".lit")).toHaveCount(1);
  const objects = (await dots(page, ".lit").getAttribute("aria-label")).match(/\d/g);
  await button(page, "Check").click();
  await expect(page.locator(".reading-feedback")).toContainText("Not quite");
  for (const object of objects) await chip(page, "It has", object).click();
  await button(page, "Check").click();
  await expect(page.locator(".reading-feedback")).toContainText("Right");
  await expect(litRows(page)).toHaveText(objects);
  await button(page, "Next dot").click();
  await expect(page.getByRole("heading", { name: "Which attributes" })).toBeVisible();
});
