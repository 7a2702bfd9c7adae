import AxeBuilder from "@axe-core/playwright";
import { CLASSROOM_TABLES, visit } from "./classroom-views.js";
import { button, expect, openClassroomTable, openTab, start, test } from "./page.js";
import { VIEWS } from "./views.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** The colours are the style sheet's alone, so one visit shows both schemes. */
async function isAccessible(page) {
  await expect(page.locator(".stale, dialog:not([open])")).toHaveCount(0);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    // The other mode opens a second page for the sake of frames, and there are none.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`)), colorScheme).toEqual([]);
  }
}

for (const [name, show] of Object.entries(VIEWS)) {
  test(`no axe violations: ${name}`, async ({ page }) => {
    await start(page);
    await show(page);
    await isAccessible(page);
  });
}

test("no axe violations on a class's table", async ({ page }) => {
  await start(page);
  await openClassroomTable(page, CLASSROOM_TABLES[1]);
  for (const go of [() => visit(page, "step"), () => button(page, "Present").click(), () => openTab(page, "Ask")]) {
    await go();
    await isAccessible(page);
  }
});
