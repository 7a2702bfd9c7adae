// Every panel with something in it, on any table. For the tests of fit and for screenshots.
import { button, expect, explore, openStage, openTab, tiles } from "./page.js";

export const CLASSROOM_TABLES = ["wildlife-6x5x3", "universities-15x10x4"];

const panel = (page) => page.getByRole("tabpanel");
const pick = async (page, picker, ...chips) => {
  for (const chip of chips) await panel(page).locator(".picker").nth(picker).locator(".chip").nth(chip).click();
};

/** Each goes on from the one before. */
export const TOUR = {
  base: (page) => openTab(page, "Base"),
  step: async (page) => {
    await page.getByRole("slider", { name: "Step" }).fill("3");
    await button(page, "Checked: see the proof").waitFor();
    await page.locator(".placed").waitFor();
  },
  "quasi-features": async (page) => {
    await button(page, "Result").click();
    await openStage(page, "quasi-features");
  },
  "pseudo-features": async (page) => {
    await openStage(page, "pseudo-features");
    await panel(page).getByRole("listbox").press("End");
    await page.keyboard.press("Enter");
    await page.locator(".derivation").waitFor();
  },
  missing: (page) => openStage(page, "missing"),
  concepts: async (page) => {
    await openTab(page, "Concepts");
    await tiles(page).first().click();
    await panel(page).locator(".measures").waitFor();
  },
  derive: async (page) => {
    await button(page, "Derive by hand").click();
    await pick(page, 0, 0);
    await pick(page, 1, 0);
  },
  augment: async (page) => {
    await openTab(page, "Augment");
    await pick(page, 0, 0, 1, 2, 3);
    await pick(page, 1, 0, 1, 2);
    await panel(page).locator(".explanation").waitFor();
  },
  ask: async (page) => {
    await openTab(page, "Ask");
    await pick(page, 0, 0, 1);
    await pick(page, 1, 2, 3);
    await panel(page).locator(".answer").waitFor();
  },
  rules: async (page) => {
    await openTab(page, "Ask");
    await button(page, "What almost holds?").click();
    await tiles(page).first().click();
  },
  triadic: async (page) => {
    await openTab(page, "Diagrams");
    const offer = button(page, "Draw the 20 largest");
    await offer.or(page.locator(".concept-dot").first()).waitFor();
    if (await offer.isVisible()) await offer.click();
    await page.locator(".concept-dot").first().waitFor();
  },
  theories: async (page) => {
    await button(page, "Theories").click();
    await page.locator(".node .dot").last().click();
  },
  lattice: async (page) => {
    await openTab(page, "Diagrams");
    await button(page, "Lattices").click();
    await page.locator(".node").first().waitFor();
  },
  overview: async (page) => {
    await button(page, "Base by condition").click();
    await tiles(page).first().waitFor();
  },
  practice: (page) => openTab(page, "Practice"),
  quiz: async (page) => {
    await button(page, "Valid or not?").click();
    await page.locator(".question").waitFor();
    await button(page, "Not valid").click();
    await pick(page, 0, 0);
  },
  reading: async (page) => {
    await button(page, "Read the diagram").click();
    await page.locator(".concept-dot.lit").waitFor();
  },
  "explore-start": (page) => openTab(page, "Explore"),
  explore: async (page) => {
    await explore(page, "From this table");
    await button(page, "Yes").click();
    await tiles(page).first().waitFor();
  },
  learn: (page) => openTab(page, "Learn"),
};

export async function visit(page, view) {
  await TOUR[view](page);
  await expect(page.locator(".stale, .working")).toHaveCount(0);
}
