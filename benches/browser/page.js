// Times the page as a user meets it, and prints Markdown tables.
import { existsSync } from "node:fs";
import { button, openFile, openTab, randomContext } from "../../tests/browser/page.js";
import { onPage } from "./site.js";

/** @typedef {import("@playwright/test").Page} Page */

const EDITS = 30;
/** Workers compete with the page for the cores, so one visit can differ from the next by half. */
const VISITS = 5;

/** Runs in the page: from the Delete key or an undo to the first frame drawn with the new base.
 * @type {(isUndo: boolean) => Promise<number>} */
async function timeEdit(isUndo) {
  // The first task after the frame has been laid out and painted.
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => window.scheduler.postTask(resolve, { priority: "user-blocking" })));
  const result = document.querySelector(".result");
  const fresh = new Promise((resolve) => {
    const observer = new MutationObserver(() => result.classList.contains("stale") || resolve(observer.disconnect()));
    observer.observe(result, { attributeFilter: ["class"] });
  });
  const began = performance.now();
  const key = isUndo ? { key: "z", ctrlKey: true } : { key: "Delete" };
  document.querySelector("[role=grid]").dispatchEvent(new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true }));
  await fresh;
  await frame();
  return performance.now() - began;
}

/** @type {(page: Page) => Promise<void>} */
const computed = (page) => page.locator(".result.stale").first().waitFor({ state: "detached" });

/** @type {(times: number[]) => number[]} */
function medianAndWorst(times) {
  const sorted = times.toSorted((a, b) => a - b);
  return [sorted[Math.floor(sorted.length / 2)], sorted.at(-1)];
}

/** @type {(page: Page, name: string) => Promise<void>} */
async function editLatency(page, name) {
  await computed(page);
  await page.locator(".cell:has(.holds)").first().click({ position: { x: 2, y: 2 } });
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await page.waitForTimeout(300);
    times.push(await page.evaluate(timeEdit, edit % 2 === 1));
  }
  const [median, worst] = medianAndWorst(times);
  console.log(`| ${name} | ${median.toFixed(0)} ms | ${worst.toFixed(0)} ms |`);
}

/** @type {(page: Page, path: string) => Promise<number[]>} */
async function longestTasks(page, path) {
  await page.evaluate(() => {
    window.longest = 0;
    const note = (list) => (window.longest = Math.max(window.longest, ...list.getEntries().map((task) => task.duration)));
    new PerformanceObserver(note).observe({ type: "longtask" });
  });
  const phases = [
    async () => {
      await page.locator("input[type=file]").setInputFiles(path);
      await page.locator("dialog .primary:enabled").click();
    },
    async () => {
      for (const list of [".grid", ".tiles"]) {
        await page.locator(list).hover();
        for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(0, 40 * turn * turn);
      }
    },
    async () => {
      await page.locator("[role=grid]").press("Control+Home");
      for (const key of ["Delete", "ArrowDown", "Delete", "Control+z"]) await page.keyboard.press(key);
    },
    () => openTab(page, "Concepts"),
    async () => {
      await openTab(page, "Base");
      const asked = await page.locator(".tile [data-text]").last().getAttribute("data-text");
      await openTab(page, "Ask");
      await page.getByRole("textbox", { name: "Implication" }).fill(asked);
      await page.locator(".answer .derivation").waitFor();
    },
  ];
  const longest = [];
  for (const phase of phases) {
    await phase();
    await computed(page);
    await page.waitForTimeout(1000);
    longest.push(await page.evaluate(() => [window.longest, (window.longest = 0)][0]));
  }
  return longest;
}

console.log("\n### From an edit to the new base on screen\n\n| Table | Median | Worst |\n|---|---|---|");
await onPage(async (page) => {
  await editLatency(page, "running example");
  await openFile(page, "random.json", randomContext([20, 8, 5], 0.5));
  await button(page, "Open this table").waitFor({ state: "detached" });
  await editLatency(page, "20×8×5 at 0.5");
});

console.log("\n### Longest task on the main thread, median / worst in ms\n\n| Table | Open | Scroll | Edit | Concepts | Ask |\n|---|---|---|---|---|---|");
for (const name of ["mushroom.data", "groceries.data"]) {
  const path = `${process.env.TRIBASE_CORPUS}/${name}`;
  if (!existsSync(path)) {
    console.log(`| ${name} | skipped: TRIBASE_CORPUS is not set |`);
    continue;
  }
  /** @type {number[][]} */
  const visits = [];
  while (visits.length < VISITS) await onPage(async (page) => void visits.push(await longestTasks(page, path)));
  const phases = visits[0].map((_, phase) => visits.map((tasks) => tasks[phase]));
  const cells = phases.map((tasks) => medianAndWorst(tasks).map((task) => task || "under 50").join(" / "));
  console.log(`| ${name} | ${cells.join(" | ")} |`);
}
