// What the tests share: a page that must stay free of errors, and the ways a user works it.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Fails a test whose pages log an error, or ask anything of another origin. */
export const test = base.extend({
  problems: [
    async ({ context, baseURL }, use) => {
      const problems = [];
      context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      context.on("weberror", (error) => problems.push(String(error.error())));
      context.on("request", (request) => {
        if (new URL(request.url()).hostname.replace("127.0.0.1", "") !== "") problems.push(`left ${baseURL}: ${request.url()}`);
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const cell = (page, row, column) => page.locator(`#cell-${row}-${column}`);
export const chip = (page, group, name) => button(page.getByRole("tabpanel").getByRole("group", { name: group, exact: true }), name);
export const dot = (page, name) => page.getByRole("listbox", { name: "Concepts" }).getByRole("option", { name }).locator(".core");
export const entry = (page, name) => button(page.getByRole("group", { name: "Legend" }), name);
export const explanation = (page) => page.locator(".explanation").first();
export const tiles = (page) => page.getByRole("tabpanel").getByRole("listbox").getByRole("option");
export const tile = (page, text) => tiles(page).filter({ has: page.locator(`[data-text="${text}"]`) });
export const title = (page) => page.getByLabel("Title of the table");
export const kindSwitch = (page) => page.getByLabel("Kind of implication");
export const chooseKind = (page, kind) => kindSwitch(page).selectOption({ index: ["CAI", "ACI", "BCAI", "BACI", "A×CI"].indexOf(kind) });
export const viewTable = (page, view) => page.getByLabel("View of the table").selectOption(view);
export const goToStep = (page, step) => page.getByRole("slider", { name: "Step" }).fill(String(step));
export const stored = (page) => page.evaluate(() => Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.startsWith("tribase.table."))));
export const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url).pathname;

export async function openTab(page, name) {
  const tab = page.getByRole("tab", { name });
  await page.getByRole("tablist").waitFor();
  if (await tab.isVisible()) return tab.click();
  await button(page, "More").click();
  await page.locator(".tabs").getByRole("button", { name }).click();
}

/** Practice on the open table, which for the first example is not where it begins. */
export async function practise(page) {
  await openTab(page, "Practice");
  await page.getByLabel("Ladder of exercises").selectOption("Your table");
}

/** Opens the methods, stages and options, where a panel has them folded away. */
export async function unfold(page) {
  const folded = page.getByRole("button", { name: "How it is found", expanded: false });
  if (await folded.isVisible()) await folded.click();
}

export async function chooseMethod(page, method) {
  await unfold(page);
  await button(page, method).click();
}

export async function openStage(page, name) {
  await unfold(page);
  await page.locator(".stages").getByRole("button", { name }).first().click();
}

export async function settled(page) {
  await expect(page.locator(".base-panel .tiles")).toBeAttached();
  await expect(page.locator(".stale, .searching")).toHaveCount(0);
}

export async function start(page, address = "./") {
  await page.goto(address);
  await settled(page);
}

export async function typeInto(page, row, column, text) {
  await cell(page, row, column).click({ position: { x: 2, y: 2 } });
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

export async function openExample(page, name) {
  await button(page, "Examples").click();
  await page.getByRole("button", { name }).click();
}

export async function explore(page, way) {
  await openTab(page, "Explore");
  await page.getByRole("button", { name: way }).click();
  await page.locator(".asked").waitFor();
}

export const chooseFile = (page, name, content) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

export async function openFile(page, name, content) {
  await chooseFile(page, name, content);
  const before = await title(page).inputValue();
  await button(page, "Open this table").click();
  await expect(title(page)).not.toHaveValue(before);
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger()]);
  return readFileSync(await download.path(), "utf8");
}

export async function exported(page, group, name) {
  await button(page, "Export").click();
  return downloaded(page, () => button(page.getByRole("group", { name: group }), name).click());
}

export async function sharedLink(page) {
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await button(page, "Close").click();
  return link;
}

/** A context as our JSON. Same seed, same context. */
export function randomContext([objects, attributes, conditions], density, seed = 1) {
  const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
  const context = { objects: names("g", objects), attributes: names("m", attributes), conditions: names("c", conditions), incidence: [] };
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (const g of context.objects) {
    for (const m of context.attributes) {
      for (const c of context.conditions) if (random() < density) context.incidence.push([g, m, c]);
    }
  }
  return JSON.stringify(context);
}

/** Opens one of the tables with names as long as a class gives them. */
export async function openClassroomTable(page, name) {
  await openFile(page, `${name}.csv`, readFileSync(fixture(`inputs/classroom/${name}.csv`)));
  await settled(page);
}
