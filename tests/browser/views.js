// Every panel and dialog, with something in it. For the accessibility tests and for screenshots.
import { button, cell, chip, chooseFile, chooseKind, chooseMethod, dot, entry, explore, openExample, openFile, openStage, openTab, randomContext, settled, tile, tiles, unfold, viewTable } from "./page.js";

/** The diagram of its table is not straight. */
const BENT_SEED = 17;

const step = async (page, number) => {
  await page.getByRole("slider").fill(String(number));
  await button(page, "Checked: see the proof").waitFor();
  await page.locator(".placed").waitFor();
};
const ask = async (page, text) => {
  await openTab(page, "Ask");
  await page.getByRole("textbox", { name: "Implication" }).fill(text);
  await page.locator(".answer, .mistake mark").waitFor();
};

export const VIEWS = {
  base: (page) => unfold(page),
  step: (page) => step(page, 2),
  "step-proof": async (page) => {
    await step(page, 2);
    await button(page, "Checked: see the proof").click();
  },
  goals: async (page) => {
    await step(page, 13);
    await page.getByRole("button", { name: /^Goal \d/ }).click();
  },
  "asked-first": async (page) => {
    await step(page, 3);
    await button(page, "Ask first").click();
    await button(page, "Next step").click();
    await page.locator(".placed .unknown").waitFor();
  },
  hole: async (page) => {
    await button(page, "Why can it not be shorter?").click();
    await page.locator(".collection").waitFor();
  },
  prices: async (page) => {
    await VIEWS.hole(page);
    await button(page, "2. The prices").click();
    await tiles(page).nth(2).click();
  },
  challenge: async (page) => {
    await VIEWS.hole(page);
    await button(page, "3. The challenge").click();
    await page.getByRole("textbox", { name: "Implication" }).fill("c -> b @ NK");
    await page.locator(".collection").waitFor();
  },
  interval: (page) => chooseMethod(page, "As published"),
  edited: async (page) => {
    await cell(page, 0, 0).locator(".member").first().click();
    await page.locator(".change").waitFor();
  },
  "quasi-features": (page) => openStage(page, "quasi-features"),
  "pseudo-features": async (page) => {
    await openStage(page, "pseudo-features");
    await tile(page, "a -> ad @ P").click();
    await page.locator(".derivation").waitFor();
  },
  missing: async (page) => {
    await chooseKind(page, "ACI");
    await chooseMethod(page, "As published");
    await button(page, "See what it misses").click();
  },
  "long-names": async (page) => {
    await openExample(page, "Weekend market");
    await settled(page);
    await cell(page, 1, 0).click({ position: { x: 2, y: 2 } });
  },
  slice: async (page) => {
    await chooseKind(page, "A×CI");
    await viewTable(page, "One slice");
    await page.locator("#object-1").click();
  },
  concepts: async (page) => {
    await openTab(page, "Concepts");
    await tiles(page).first().click();
    await page.locator(".measures").waitFor();
  },
  derive: async (page) => {
    await openTab(page, "Concepts");
    await button(page, "Derive by hand").click();
    await chip(page, "Attributes A", "b").click();
    await chip(page, "Conditions C", "P").click();
  },
  augment: async (page) => {
    await openTab(page, "Augment");
    await chip(page, "Attributes A", "d").click();
    await chip(page, "Conditions C", "P").click();
    await tiles(page).waitFor();
  },
  "ask-valid": (page) => ask(page, "abd -> c @ KS"),
  "ask-invalid": (page) => ask(page, "a -> b @ P"),
  "ask-mistake": (page) => ask(page, "a -> be @ P"),
  lattice: async (page) => {
    await openExample(page, "Growing up");
    await openTab(page, "Diagrams");
    await button(page, "Lattices").click();
    await chip(page, "all of", "adult").click();
    await page.locator(".node .dot").nth(1).click();
    await button(page, "Lock its extent").click();
    await page.locator(".trail").waitFor();
  },
  triadic: async (page) => {
    await openTab(page, "Diagrams");
    await dot(page, "Objects 2, 3, 4 and 5 have accessories and books").click({ force: true });
    await button(page, "Lock its extent").waitFor();
  },
  obstacle: async (page) => {
    await openFile(page, "bent.json", randomContext([6, 4, 3], 0.5, BENT_SEED));
    await openTab(page, "Diagrams");
    await button(page, "Show why").click();
  },
  extents: async (page) => {
    await openTab(page, "Diagrams");
    await page.getByLabel("Part of the diagram").selectOption("Extents");
    await page.locator(".node .dot").nth(5).click();
  },
  theories: async (page) => {
    await openTab(page, "Diagrams");
    await button(page, "Theories").click();
    await page.locator(".node .dot").last().click();
  },
  "augment-diagram": async (page) => {
    await VIEWS.augment(page);
    await button(page, "Diagram").click();
    await page.locator(".concept-dot.new").waitFor();
  },
  finder: async (page) => {
    await openTab(page, "Concepts");
    await button(page, "Finder").click();
    await chip(page, "Attributes", "b").click();
    await chip(page, "Conditions", "N").dblclick();
    await page.locator(".chip.necessarily").first().waitFor();
  },
  needless: async (page) => {
    await openExample(page, "Prerequisites");
    await openTab(page, "Concepts");
    await button(page, "Needless names").click();
    await button(page, "Remove 0 duplicates").waitFor();
  },
  rules: async (page) => {
    await openTab(page, "Ask");
    await button(page, "What almost holds?").click();
    await tiles(page).nth(2).click();
  },
  "explore-start": (page) => openTab(page, "Explore"),
  "explore-refusal": async (page) => {
    await explore(page, "From this table");
    await button(page, "Yes").click();
    await page.getByRole("heading", { name: "Question 2" }).waitFor();
    await page.locator(".stale").waitFor({ state: "detached" });
    await button(page, "No: give a counterexample").click();
    await page.locator(".trial .member.holds").first().click();
    await button(page, "Add this example").click();
    await page.locator(".asking .mistake:not(:empty)").waitFor();
  },
  "explore-hidden": async (page) => {
    await explore(page, "Hide this table");
    await button(page, "Predict that it never holds").click();
    await page.locator(".prediction").waitFor();
  },
  "explore-stopped": async (page) => {
    await explore(page, "From this table");
    await button(page, "Stop here").click();
  },
  reading: async (page) => {
    await openTab(page, "Practice");
    await button(page, "Read the diagram").click();
    await chip(page, "It has", "1").click();
    await page.locator(".concept-dot.lit").waitFor();
    await button(page, "Check").click();
  },
  overview: async (page) => {
    await openTab(page, "Diagrams");
    await button(page, "Base by condition").click();
    await tiles(page).first().waitFor();
  },
  simplify: async (page) => {
    await openTab(page, "Practice");
    for (const grade of [1, 2, 3]) {
      await button(page, "Hint").click();
      await page.getByText(`Hint ${grade} of 3`).waitFor();
    }
    await button(page, "Make this move").waitFor();
  },
  quiz: async (page) => {
    await openTab(page, "Practice");
    await button(page, "Valid or not?").click();
    await page.locator(".question").waitFor();
    await button(page, "Not valid").click();
    await chip(page, "Object", "2").click();
  },
  learn: (page) => openTab(page, "Learn"),
  lesson: async (page) => {
    await openTab(page, "Learn");
    await page.getByRole("button", { name: "6 The rules" }).click();
    await page.locator(".coach .term").first().focus();
  },
  presenting: async (page) => {
    await step(page, 2);
    await button(page, "Present").click();
  },
  examples: (page) => button(page, "Examples").click(),
  export: (page) => button(page, "Export").click(),
  library: async (page) => {
    await openExample(page, "New blank table");
    await button(page, "Tables").click();
  },
  "new-table": (page) => button(page, "New").click(),
  renaming: (page) => entry(page, "b books").click(),
  completing: async (page) => {
    await cell(page, 1, 1).click({ position: { x: 2, y: 2 } });
    await page.keyboard.type("a, com");
  },
  random: (page) => openExample(page, "Random table"),
  open: async (page) => {
    await chooseFile(page, "orders.csv", "mill,tea,noon\nmill,bread,noon\ninn,tea,morning\n");
    await page.locator(".sample").waitFor();
  },
  "open-question": async (page) => {
    await chooseFile(page, "shops.csv", "shop,noon,dusk\nmill,tea,rye\ninn,rye,tea\n");
    await page.locator(".offers").waitFor();
  },
  "open-scaling": async (page) => {
    await chooseFile(page, "huts.csv", "hut;day;sky;wind;open\nlake;Monday;sunny;4;yes\npass;Monday;cloudy;6,5;no\nlake;Tuesday;cloudy;3;yes\npass;Tuesday;sunny;;yes\n");
    await page.locator(".scales").waitFor();
  },
  "open-two-headers": async (page) => {
    await chooseFile(page, "shops.csv", "Survey\n,noon,,,dusk,,\n,green tea,rye,oat milk,green tea,rye,oat milk\nold mill,x,x,x,,,x\nnew inn,x,,x,x,,x\nbarn,,x,,x,,\n");
    await page.locator(".roles").waitFor();
  },
  share: (page) => button(page, "Share").click(),
  help: (page) => button(page, "Help").click(),
};
