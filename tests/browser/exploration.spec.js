// Exploration by questions, and the rules that almost hold.
import { button, cell, chip, chooseKind, downloaded, expect, explore, openFile, openTab, sharedLink, start, test, tile, tiles } from "./page.js";

const CONDITIONS = ["young", "adult"];
/** What the test knows of animals: their attributes when young and when adult. */
const ANIMALS = {
  dog: [["legs", "tail"], ["legs", "tail"]],
  frog: [["tail"], ["legs"]],
  fly: [[], ["legs", "wings"]],
  snake: [["tail"], ["tail"]],
  duck: [["legs", "wings", "tail"], ["legs", "wings", "tail"]],
  butterfly: [["legs"], ["legs", "wings"]],
};

const heading = (page) => page.locator("#explore-heading");
const refusal = (page) => page.locator(".asking .mistake");
const answers = (page) => page.getByRole("listbox", { name: "Answers" }).getByRole("option");

async function asked(page, number) {
  await expect(heading(page)).toHaveText(new RegExp(`^Question ${number}$|finished`));
  await expect(page.locator(".stale")).toHaveCount(0);
  if ((await heading(page).textContent()).includes("finished")) return null;
  const text = await page.locator(".asking [data-text]").getAttribute("data-text");
  const [premise, conclusion, under] = text.split(/ -> | @ /).map((names) => (names === "∅" ? [] : names.split(", ")));
  return { text, premise, conclusion, under };
}

async function enter(page, name, cells) {
  const row = (await page.getByRole("rowheader").count()) - 1;
  for (const [column, held] of cells.entries()) {
    for (const attribute of ["legs", "wings", "tail"]) {
      const place = cell(page, row, column).locator(`[data-name="${attribute}"]`);
      if ((await place.getAttribute("class")).includes("holds") !== held.includes(attribute)) await place.click();
    }
  }
  await page.getByLabel("Its name").fill(name);
  await button(page, "Add this example").click();
}

async function answerTruly(page, { premise, conclusion, under }) {
  const refutes = (cells, condition) => {
    const has = (attribute) => cells[CONDITIONS.indexOf(condition)].includes(attribute);
    return premise.every(has) && !conclusion.every(has);
  };
  const example = Object.entries(ANIMALS).find(([, cells]) => under.some((condition) => refutes(cells, condition)));
  if (!example) return button(page, "Yes").click();
  for (const condition of under) {
    if (!Object.values(ANIMALS).some((cells) => refutes(cells, condition))) await chip(page, "It holds only under", condition).click();
  }
  await button(page, "No: give a counterexample").click();
  await page.locator(".row.trial").waitFor();
  await enter(page, ...example);
}

test.beforeEach(({ page }) => start(page));

test("a small domain is explored to the end, with a refused counterexample, an undo and a reload", async ({ page }) => {
  await explore(page, "Try it on animals");
  await expect(page.locator(".asked")).toHaveText("Does every object have legs, wings and tail, under young and under adult?");
  await button(page, "No: give a counterexample").click();
  await page.locator(".row.trial").waitFor();
  await enter(page, "duck", ANIMALS.duck);
  await expect(refusal(page)).toContainText("This agrees with the question");
  await expect(page.locator(".trial .member.conclusion")).toHaveCount(3);
  await enter(page, "dog", ANIMALS.dog);

  const second = await asked(page, 2);
  await button(page, "Yes").click();
  await asked(page, 3);
  await button(page, "Undo the last answer").click();
  expect(await asked(page, 2)).toEqual(second);
  await answerTruly(page, second);

  const third = await asked(page, 3);
  await openTab(page, "Base");
  await expect(page.locator(".caveat")).toContainText("the examples of an exploration");
  await page.reload();
  await openTab(page, "Explore");
  expect(await asked(page, 3)).toEqual(third);
  await expect(answers(page)).toHaveCount(2);

  const seen = new Set();
  for (let number = 3, question; (question = await asked(page, number)); number++) {
    expect(seen.has(question.text)).toBe(false);
    seen.add(question.text);
    await answerTruly(page, question);
  }
  await expect(page.getByRole("tabpanel")).toContainText("Every condition is finished.");
  await expect(page.getByRole("tabpanel")).toContainText("The set is complete");
  await expect(page.getByRole("listbox", { name: "The base" }).getByRole("option")).toHaveCount(2);
  await expect(page.getByRole("tabpanel")).toContainText("2 implications, total size 7");
  await button(page, "See the lattice of theories").click();
  await expect(page.locator(".node")).toHaveCount(3);
  await openTab(page, "Explore");
  await button(page, "Watch the base being derived").click();
  await expect(page.getByRole("heading", { name: "The starting set" })).toBeVisible();
});

test("a row is prefilled, and one that breaks an earlier answer is refused with the reason lit", async ({ page }) => {
  await explore(page, "From this table");
  expect((await asked(page, 1)).text).toBe("cd -> b @ PNRKS");
  await button(page, "Yes").click();
  expect((await asked(page, 2)).text).toBe("bc -> d @ PNRS");
  await button(page, "No: give a counterexample").click();
  await expect(cell(page, 5, 0)).toHaveText("bc");
  await chip(page, "Let it fail under", "N").click();
  await expect(page.locator(".trial .cell")).toHaveText(["", "bc", "", "", ""]);
  for (const name of "cd") await cell(page, 5, 3).locator(`[data-name="${name}"]`).click();
  await button(page, "Add this example").click();
  await expect(refusal(page)).toContainText("You have confirmed that");
  await expect(cell(page, 5, 3).locator(".lacking")).toHaveAttribute("data-name", "b");
  await expect(page.getByRole("rowheader")).toHaveCount(6);
});

test("an edit that contradicts an answer is shown, and the answer can give way or be revised", async ({ page }) => {
  await explore(page, "Try it on animals");
  const first = await asked(page, 1);
  await button(page, "Yes").click();
  await asked(page, 2);
  await button(page, "Add object").click();
  await expect(heading(page)).toHaveText("The table contradicts an answer");
  await expect(page.locator(".refutation")).toContainText("Answer 1 confirms that under young");
  await expect(page.locator(".member.lacking")).toHaveCount(3);
  await button(page, "Withdraw the answer there").click();
  await expect(page.locator(".refutation")).toContainText("under adult");
  await page.getByRole("rowheader").click();
  await button(page, "Delete").click();
  await asked(page, 2);
  await answers(page).click();
  await button(page, "Revise answer 1").click();
  expect(await asked(page, 1)).toEqual(first);
});

test("a question is put off, an early stop says what is open, and all of it travels by link and file", async ({ page, browser }) => {
  await explore(page, "From this table");
  const first = await asked(page, 1);
  await button(page, "Put it off").click();
  await expect(page.locator(".asking [data-text]")).not.toHaveAttribute("data-text", first.text);
  await asked(page, 1);
  await expect(page.locator(".standing")).toContainText("You have put off 1 question.");
  await button(page, "Yes").click();
  const next = await asked(page, 2);
  const [link, file] = [await sharedLink(page), await downloaded(page, () => button(page, "Save as a file").click())];
  await button(page, "Stop here").click();
  await expect(page.getByRole("listbox", { name: "Open implications" }).getByRole("option").first()).toBeVisible();
  await expect(page.locator(".standing")).toContainText("that nobody has confirmed");

  const visitor = await browser.newPage();
  await visitor.goto(link);
  expect(await asked(visitor, 2)).toEqual(next);
  await button(visitor, "Forget the answers").click();
  await openFile(visitor, "again.json", file.replace("The paper’s running example", "Again"));
  expect(await asked(visitor, 2)).toEqual(next);
  await visitor.close();
});

test("a hidden table answers while the class predicts, also after its worker has died", async ({ page }) => {
  await explore(page, "Hide this table");
  await expect(page.getByRole("rowheader")).toHaveCount(0);
  await asked(page, 1);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.onmessage = () => {
        throw new WebAssembly.RuntimeError("unreachable");
      };
    });
  }
  let number = 1;
  for (let question; (question = await asked(page, number)); number++) {
    await button(page, "Predict that it never holds").click();
    await expect(heading(page)).toHaveText(`The answer to question ${number}`);
    await expect(page.locator(".asking [data-text]")).toHaveAttribute("data-text", question.text);
    if (number === 1) await expect(page.locator(".prediction")).toContainText("RightThe hidden table says: no, 1 refutes it.");
    await button(page, "Go on").click();
  }
  expect(number - 1).toBeLessThanOrEqual(11);
  await expect(page.getByRole("tabpanel")).toContainText("7 implications, total size 31");
});

test("on a phone the counterexample's row comes into view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await explore(page, "From this table");
  await page.locator(".asking").evaluate((card) => card.scrollIntoView());
  await button(page, "No: give a counterexample").click();
  await expect(page.locator(".row.trial")).toBeInViewport({ ratio: 0.9 });
});

test("an exploration begins from typed names, for ACI too", async ({ page }) => {
  await openTab(page, "Explore");
  await chooseKind(page, "ACI");
  await page.getByRole("textbox", { name: "Attributes" }).fill("leaves");
  await button(page, "Begin").click();
  await expect(page.getByRole("tabpanel").getByRole("alert")).toHaveText("The table needs at least one condition.");
  await page.getByRole("textbox", { name: "Conditions" }).fill("spring, autumn");
  await page.keyboard.press("Enter");
  await expect(page.locator(".asked")).toHaveText("Does every object have leaves under spring and autumn?");
});

test("rules that almost hold follow their sliders, strike out their exceptions, and are exported", async ({ page }) => {
  await openTab(page, "Ask");
  await button(page, "What almost holds?").click();
  await page.getByRole("slider", { name: "Confidence at least" }).fill("0");
  await expect(page.getByRole("tabpanel")).toContainText("14 association rules");
  await page.getByRole("slider", { name: "Support at least" }).fill("4");
  await page.getByLabel("Greatest first by").selectOption("lift");
  await expect(tiles(page)).toHaveCount(2);
  await tile(page, "∅ -> b @ R").click();
  await expect(page.locator(".rule-reading")).toContainText("Under Rick, 4 of the 5 objects have books. The other one is an exception.");
  await expect(page.locator(".header.refutes")).toHaveText(["1"]);
  const csv = await downloaded(page, () => button(page.getByRole("group", { name: "Export the association rules" }), "CSV").click());
  expect(csv).toContain("∅,books,Rick,4,5,0.8,1");
});
