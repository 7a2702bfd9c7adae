import AxeBuilder from "@axe-core/playwright";
import { VIEWS } from "./views.js";
import { expect, start, test } from "./page.js";

for (const colorScheme of ["light", "dark"]) {
  test.describe(colorScheme, () => {
    test.use({ colorScheme, contextOptions: { reducedMotion: "reduce" } });

    for (const [name, show] of Object.entries(VIEWS)) {
      test(`no axe violations: ${name}`, async ({ page }) => {
        await start(page);
        await show(page);
        await expect(page.locator(".stale, dialog:not([open])")).toHaveCount(0);
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
      });
    }
  });
}
