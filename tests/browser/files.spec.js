import { readFileSync } from "node:fs";
import { button, cell, chooseFile, chooseMethod, downloaded, expect, explanation, exported, fixture, openExample, openFile, openTab, settled, start, test, tiles, title } from "./page.js";

const dialog = (page) => page.getByRole("dialog");
const role = (page, place) => page.getByRole("combobox", { name: `Role of ${place}`, exact: true });
const chooseSample = (page, name) => page.locator("input[type=file]").setInputFiles(fixture(`inputs/layouts/${name}`));
const shape = (page) => page.locator(".shape");

test.beforeEach(({ page }) => start(page));

test("the preview changes how a file is read, and an import can be undone", async ({ page }) => {
  await chooseFile(page, "orders.csv", "mill,tea,noon\nmill,bread,noon\ninn,tea,noon\n");
  await expect(dialog(page)).toContainText("Read as triples with no header: 2 objects (“mill”, …), 2 attributes (“tea”, …), 1 condition (“noon”), 3 triples.");
  await role(page, "column 3").focus();
  await role(page, "column 3").selectOption("objects");
  await expect(dialog(page)).toContainText("1 object (“noon”), 2 attributes (“tea”, …), 2 conditions (“mill”, …)");
  await expect(role(page, "column 3")).toBeFocused();
  await role(page, "row 1").selectOption("skip");
  await expect(dialog(page)).toContainText("2 triples");
  await role(page, "column 2").selectOption("skip");
  await expect(dialog(page).getByRole("alert")).toContainText("must hold attributes or data");
  await role(page, "column 2").selectOption("attributes");
  await expect(dialog(page)).toContainText("2 triples");
  await dialog(page).getByLabel("Format").selectOption("Burmeister");
  await expect(button(page, "Open this table")).toBeDisabled();
  await dialog(page).getByLabel("Format").selectOption("CSV triples");
  await button(page, "Open this table").click();
  await expect(title(page)).toHaveValue("orders");
  await button(page, "Undo").click();
  await expect(title(page)).toHaveValue(/running example/);
});

test("a file that can be read in two ways is not opened until one is chosen", async ({ page }) => {
  await chooseFile(page, "shops.csv", "shop,noon,dusk\nmill,tea,rye\ninn,rye,tea\n");
  await expect(dialog(page).getByRole("status")).toContainText("more than one way");
  await expect(button(page, "Open this table")).toBeDisabled();
  const [triples, table] = ["As triples under a header", "As a table with attributes"].map((hasText) => page.locator(".offer", { hasText }));
  await expect(triples.getByRole("columnheader")).toHaveText(["rye", "tea"]);
  await expect(table.getByRole("columnheader")).toHaveText(["noon", "dusk"]);
  await triples.getByRole("button").press("Enter");
  await expect(dialog(page)).toContainText("Read as triples under a header: 2 objects");
  await expect(page.getByRole("region", { name: "As it is read" })).toBeFocused();
  await button(page, "Start again").click();
  await table.getByRole("button").click();
  await button(page, "Open this table").click();
  await expect(page.getByRole("rowheader")).toHaveText(["mill", "inn"]);
});

test("values are scaled column by column, with the result in view", async ({ page }) => {
  await chooseSample(page, "ask/many-valued.csv");
  const scale = (name) => page.getByRole("combobox", { name: `Scale of ${name}` });
  const [steps, sample] = [page.getByLabel("Steps of floors"), page.getByRole("group", { name: "The first rows" })];
  await expect(sample).toContainText("roof = thatch");
  await scale("sign").selectOption("skip");
  await scale("floors").selectOption("threshold");
  await steps.pressSequentially("> x");
  await expect(dialog(page).getByRole("alert")).toContainText("the step “x” is no number");
  await steps.press("Backspace");
  await page.keyboard.type("1,5");
  await expect(sample).toContainText("floors > 1.5");
  await expect(dialog(page)).toContainText("4 objects (“old mill”, …), 3 attributes");
  await button(page, "Open this table").click();
  await expect(title(page)).toHaveValue("many-valued");
  const { incidence } = JSON.parse(await exported(page, "The table", "Tribase JSON"));
  expect(incidence.filter(([, name]) => name === "floors > 1.5").map(([object]) => object)).toEqual(["new inn", "barn"]);
});

test("a table is marked in a sheet, with its marks and a row to leave out", async ({ page }) => {
  await chooseFile(page, "walk.csv", "by,us,in,May\n7,shop,tea,rye\n8,mill,sold,none\n9,inn,sold,sold\n3,barn,none,sold\nsee,the,next,page\n");
  await button(page, "Mark the table").click();
  await button(page, "Corner at B2").click();
  await button(page, "Corner at D5").press("Enter");
  await expect(page.getByLabel("The table is in")).toHaveValue("B2:D5");
  await page.getByLabel("Marks that mean yes").fill("sold");
  await page.keyboard.press("Enter");
  await expect(dialog(page).getByRole("status").first()).toContainText("3 objects");
  await role(page, "row 4").selectOption("skip");
  const skips = page.getByLabel("Leave out");
  await expect(skips).toHaveValue("4");
  await skips.fill("4, 3B");
  await skips.press("Enter");
  await expect(skips).toHaveAttribute("aria-invalid", "true");
  await button(page, "Open this table").click();
  await expect(page.getByRole("rowheader")).toHaveText(["mill", "barn"]);
  const { incidence } = JSON.parse(await exported(page, "The table", "Tribase JSON"));
  expect(incidence).toEqual([["mill", "tea", "walk"], ["barn", "rye", "walk"]]);
});

test("files of values are scaled together, and their scales outlast a change of role", async ({ page }) => {
  const file = (name, rows) => ({ name, mimeType: "text/csv", buffer: Buffer.from(`town,size,age,sells\n${rows}`) });
  await page.locator("input[type=file]").setInputFiles([file("May.csv", "Au,2.500,7,tea/rye\nEck,1.250,9,jam"), file("June.csv", "Au,1.500,8,oats\nEck,3.250,9,figs")]);
  const sample = page.getByRole("group", { name: "The first rows" });
  await page.getByLabel("Numbers are like").selectOption("1.234,5");
  await page.getByLabel("Split cells at").selectOption("slashes");
  await page.getByRole("combobox", { name: "Scale of size" }).selectOption("threshold");
  await page.getByLabel("Steps of size").fill("2000");
  await role(page, "column 3").selectOption("skip");
  await expect(sample).not.toContainText("age");
  await expect(sample.getByRole("cell")).toHaveText(["", /size ≥ 2000.*= tea.*= rye/, /^sells = oats$/, /^sells = jam$/, /size ≥ 2000.*= figs/]);
});

test("one threshold serves all ratings of a long table", async ({ page }) => {
  await chooseSample(page, "ask/ratings.csv");
  await page.getByRole("combobox", { name: "Scale of rating" }).selectOption("threshold");
  await page.getByLabel("Steps of rating").fill("4");
  await expect(dialog(page)).toContainText("3 attributes (“green tea ≥ 4”, …), 2 conditions (“noon”, …), 11 triples");
});

test("a table past a limit is opened in the order that fits", async ({ page }) => {
  await chooseFile(page, "baskets.csv", Array.from({ length: 1100 }, (_, row) => `tea,m${row},May\n`).join(""));
  await expect(dialog(page).getByRole("alert")).toContainText("1100 attributes in column 2");
  await button(page, "Use that order").click();
  await expect(dialog(page)).toContainText("1100 objects");
});

test("an old workbook, a code page and dyadic data are read in the browser too", async ({ page }) => {
  for (const [name, words] of [["triadic/excel-97.xls", "12 triples"], ["japanese/cp932.csv", "みずぐるま"], ["dyadic/conexp.cex", "one more concept than dyadic tools count"]]) {
    await chooseSample(page, name);
    await expect(dialog(page)).toContainText(words);
    await button(page, "Cancel").click();
  }
});

test("a failed import names the line and leaves the table as it was", async ({ page }) => {
  await page.locator("input[type=file]").setInputFiles(fixture("inputs/refused/missing-field.csv"));
  await expect(dialog(page).getByRole("alert")).toContainText(/line 3/i);
  await button(page, "Cancel").click();
  await expect(cell(page, 0, 0)).toHaveText("abd");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a table is pasted from a spreadsheet", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), readFileSync(fixture("inputs/same/table-pasted.tsv"), "utf8"));
  await page.keyboard.press("Control+v");
  await button(page, "Open this table").click();
  await expect(page.getByRole("rowheader")).toHaveText(["Café Nord", "Zürich 2", "007", "the mill"]);
});

test("several dropped cross tables become conditions", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    for (const name of ["day.cxt", "night.cxt"]) transfer.items.add(new File([text], name));
    return transfer;
  }, readFileSync(fixture("inputs/cxt/plain.cxt"), "utf8"));
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await button(page, "Open this table").click();
  await expect(page.getByRole("columnheader")).toHaveText(["Object", "day", "night"]);
});

test("what is downloaded opens again", async ({ page }) => {
  await openExample(page, "Train services");
  const original = await exported(page, "The table", "Tribase JSON");
  for (const [format, extension] of [["Tribase JSON", "json"], ["CSV table", "csv"], ["CSV triples", "csv"], ["Data-Peeler", "data"], ["Lattice Miner JSON", "json"], ["FCA Tools Bundle", "csv"]]) {
    const text = await exported(page, "The table", format);
    await openExample(page, "New blank table");
    await openFile(page, `again.${extension}`, text);
    const triples = (text) => JSON.parse(text).incidence.map(String).sort();
    expect(triples(await exported(page, "The table", "Tribase JSON"))).toEqual(triples(original));
  }
});

test("the base on screen is exported", async ({ page }) => {
  expect(JSON.parse(await exported(page, "The base", "JSON"))).toMatchObject({ count: 7, size: 31, complete: true, optimum: { proved: true } });
  expect((await exported(page, "The base", "CSV")).trim().split("\n")).toHaveLength(8);
  expect(await exported(page, "The base", "Text")).toContain("∅ -> a");
});

test("names stay text in the page and in SVG", async ({ page }) => {
  const names = ["<img src=x>", "a_b & 5%", "=1+1", '"q", r', "شاي", "茶"];
  const incidence = names.flatMap((name, i) => [[name, name, names[0]], [name, names[(i + 1) % 3], name]]);
  // Only the rows in view are drawn.
  await page.setViewportSize({ width: 1920, height: 1080 });
  await openFile(page, "names.json", JSON.stringify({ name: "<b>x</b>", objects: names, attributes: names, conditions: names, incidence }));
  await settled(page);
  await page.getByLabel("Names or symbols").selectOption("Names");
  await expect(page.getByRole("rowheader")).toHaveText(names);
  for (const panel of ["Base", "Concepts", "Augment", "Ask", "Practice", "Diagrams"]) {
    await openTab(page, panel);
    await expect(page.getByRole("tabpanel")).toContainText(names[0]);
    await expect(page.locator("img")).toHaveCount(0);
  }
  for (const [diagram, node] of [["Triadic", ".line-node"], ["Lattices", ".node"]]) {
    await button(page, diagram).click();
    await expect(page.locator(node).first()).toBeVisible();
    const svg = await downloaded(page, () => button(page, "Save as SVG").click());
    const parsed = await page.evaluate((text) => {
      const document = new DOMParser().parseFromString(text, "image/svg+xml");
      return { foreign: document.querySelectorAll("img, parsererror").length, text: document.documentElement.textContent };
    }, svg);
    expect(parsed.foreign).toBe(0);
    expect(parsed.text).toContain(names[0]);
  }
});

for (const [file, objects, size] of [["mushroom.data", 8416, 12375], ["groceries.data", 3898, 20342907]]) {
  test(`${file} opens, scrolls and is edited, with only a window of it drawn`, async ({ page }) => {
    const path = `${process.env.TRIBASE_CORPUS}/${file}`;
    test.skip(!process.env.TRIBASE_CORPUS, "TRIBASE_CORPUS is not set");
    await chooseMethod(page, "Canonical");
    await page.locator("input[type=file]").setInputFiles(path);
    await button(page, "Open this table").click();
    await expect(shape(page)).toContainText(`${objects} objects`);
    await expect(page.locator(".stages")).toContainText(`canonical size ${size}`, { timeout: 90_000 });
    if (size > 1_500_000) await expect(explanation(page)).toContainText("Simplification is out of reach");
    await page.getByRole("listbox").press("End");
    await expect(tiles(page).last()).toBeInViewport();
    expect(await tiles(page).count()).toBeLessThan(100);
    await page.getByRole("grid").press("Control+End");
    await page.keyboard.press("Home");
    await page.keyboard.press("Delete");
    await expect(cell(page, objects - 1, 0)).toHaveAccessibleName("nothing");
    expect(await page.getByRole("gridcell").count()).toBeLessThan(400);
  });
}
