import { clipped } from "./clipping.js";
import { CLASSROOM_TABLES, visit } from "./classroom-views.js";
import { button, downloaded, expect, openClassroomTable, openTab, sharedLink, start, test, tiles } from "./page.js";

const SCREENS = [[390, 844], [1280, 720], [1920, 1080]];

const frame = (page) => page.getByRole("group", { name: "Line diagram" });
const view = (page) => frame(page).locator("svg").evaluate(({ viewBox: { baseVal: { x, y, width } } }) => ({ x, y, width }));

/** Runs in a page. What is wrong with the labels of a diagram, by the browser's own measure of their text. */
function faults(svg) {
  const found = [];
  const edges = svg.querySelector(".edges");
  const toScreen = (x, y) => new DOMPoint(x, y).matrixTransform(edges.getScreenCTM());
  const points = [...edges.getAttribute("d").matchAll(/M(\S+) (\S+)L(\S+) ([^M]+)/g)].flatMap(([, ...ends]) => {
    const [a, b] = [toScreen(+ends[0], +ends[1]), toScreen(+ends[2], +ends[3])];
    const steps = Math.ceil(Math.hypot(a.x - b.x, a.y - b.y));
    return Array.from({ length: steps }, (_, step) => [a.x + ((b.x - a.x) * step) / steps, a.y + ((b.y - a.y) * step) / steps]);
  });
  const labels = [...svg.querySelectorAll("text")].map((text) => [text, text.getBoundingClientRect()]);
  const stage = svg.getBoundingClientRect();
  for (const [text, box] of labels) {
    // A line's box is taller than its letters.
    const [top, bottom] = [box.top + 0.1 * box.height, box.bottom - 0.1 * box.height];
    const isSameLabel = (other) => other === text || (text.parentNode !== svg && other.parentNode === text.parentNode);
    const meets = (other) => other.left < box.right && box.left < other.right && other.top < bottom && top < other.bottom;
    if (points.some(([x, y]) => box.left < x && x < box.right && top < y && y < bottom)) found.push(`crossed: ${text.textContent}`);
    if (labels.some(([other, rect]) => !isSameLabel(other) && meets(rect))) found.push(`covered: ${text.textContent}`);
    if (box.left < stage.left || box.right > stage.right || top < stage.top || bottom > stage.bottom) found.push(`cut: ${text.textContent}`);
  }
  if (!points.length || !labels.length) found.push("nothing is drawn");
  return found;
}

const expectClear = (page) => expect.poll(() => frame(page).locator("svg").evaluate(faults)).toEqual([]);

async function openLattice(page, table) {
  await start(page);
  await openClassroomTable(page, table);
  await visit(page, "lattice");
}

for (const table of CLASSROOM_TABLES) {
  test(`no edge runs through a label of ${table}, on screen or in the saved file`, async ({ page, context }) => {
    await openLattice(page, table);
    for (const [width, height] of SCREENS) {
      await page.setViewportSize({ width, height });
      await expectClear(page);
      const drawn = () => frame(page).evaluate((frame) => {
        const boxes = [...frame.querySelectorAll(".label, .dot")].map((part) => part.getBoundingClientRect());
        return (Math.max(...boxes.map((box) => box.bottom)) - Math.min(...boxes.map((box) => box.top))) / frame.clientHeight;
      });
      await expect.poll(drawn).toBeGreaterThan(0.8);
    }
    const dot = page.locator(".dot").nth(2);
    await dot.hover();
    const { x, y } = await dot.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x + 120, y + 30, { steps: 3 });
    await page.mouse.up();
    expect((await dot.boundingBox()).x).toBeGreaterThan(x + 80);
    await expectClear(page);

    await button(page, "Zoom in").click();
    const svg = await downloaded(page, () => button(page, "Save as SVG").click());
    const file = await context.newPage();
    await file.goto(await file.evaluate((svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`, svg));
    expect(await file.locator("svg").evaluate(faults)).toEqual([]);
    await expect(file.locator("circle")).toHaveCount(await page.locator(".node").count());
  });

  test(`concepts and diagrams clip no text of ${table}`, async ({ page }) => {
    await start(page);
    await openClassroomTable(page, table);
    for (const stop of ["concepts", "derive", "rules", "triadic", "theories", "lattice", "overview"]) {
      await visit(page, stop);
      for (const [width, height] of SCREENS) {
        await page.setViewportSize({ width, height });
        const inPanel = async () => {
          const text = await page.getByRole("tabpanel").textContent();
          return (await clipped(page)).filter((fault) => text.includes(fault.slice(fault.indexOf(": ") + 2)));
        };
        await expect.poll(inPanel, { message: `${stop} at ${width}` }).toEqual([]);
      }
    }
  });
}

test("the mouse, the buttons and the keys zoom and pan", async ({ page }) => {
  await openLattice(page, CLASSROOM_TABLES[0]);
  const whole = await view(page);
  const dot = page.locator(".dot").nth(1);
  const middle = async () => {
    const { x, y, width, height } = await dot.boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const [x, y] = await middle();
  await page.mouse.move(x, y);
  await page.mouse.wheel(0, -400);
  await expect.poll(async () => (await view(page)).width).toBeLessThan(whole.width / 2);
  expect(Math.hypot((await middle())[0] - x, (await middle())[1] - y)).toBeLessThan(4);

  await page.mouse.move(x + 70, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y, { steps: 2 });
  await page.mouse.up();
  expect(Math.abs((await middle())[0] - (x - 40))).toBeLessThan(4);
  await button(page, "Show all").click();
  expect(await view(page)).toEqual(whole);
  await expect(button(page, "Zoom out")).toBeDisabled();

  await frame(page).press("+");
  await frame(page).press("+");
  const near = await view(page);
  expect(near.width).toBeLessThan(whole.width / 1.9);
  await frame(page).press("ArrowDown");
  expect((await view(page)).y).toBeGreaterThan(near.y);
  await page.keyboard.press("Tab");
  await expect(page.locator(".node:focus .dot")).toBeInViewport();
  expect((await view(page)).y).toBeLessThan(near.y);
  await page.keyboard.press("0");
  expect(await view(page)).toEqual(whole);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("two fingers zoom, and then one pans", async ({ page, context }) => {
    await openLattice(page, CLASSROOM_TABLES[1]);
    await frame(page).scrollIntoViewIfNeeded();
    const [whole, box, session] = [await view(page), await frame(page).boundingBox(), await context.newCDPSession(page)];
    const gesture = async (...moments) => {
      for (const [index, fingers] of moments.entries()) {
        const touchPoints = fingers.map(([x, y], id) => ({ id, x: box.x + x, y: box.y + y }));
        await session.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await gesture(...[30, 50, 70, 90].map((spread) => [[160 - spread, 30], [160 + spread, 30]]));
    await expect.poll(async () => (await view(page)).width).toBeLessThan(whole.width / 2);
    const near = await view(page);
    await gesture([[10, 20]], [[50, 20]], [[90, 20]]);
    await expect.poll(async () => (await view(page)).x).toBeLessThan(near.x - 50);
  });
});

test("least sizes narrow the concepts, and the tally says so", async ({ page }) => {
  await start(page);
  await openTab(page, "Concepts");
  const least = (name) => page.getByRole("group", { name: "At least" }).getByLabel(name);
  await least("objects").fill("3");
  await least("attributes").fill("3");
  await least("conditions").press("ArrowUp");
  await expect(page.getByRole("tabpanel")).toContainText("1 concept with at least 3 objects, 3 attributes and 1 condition");
  await expect(tiles(page)).toHaveAccessibleName("objects 1, 3 and 4; attributes accessories, books and digital cameras; conditions Peter");
  await page.goto(await sharedLink(page));
  await page.reload();
  await expect(least("attributes")).toHaveValue("3");
  await least("objects").fill("6");
  await expect(page.getByRole("tabpanel")).toContainText("No concept is this large.");
  await least("objects").fill("-1");
  await expect(least("objects")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByRole("alert").filter({ hasText: "whole number" })).toBeVisible();
});
