import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { ENDS_IN_01, expect, test } from "./fixtures.js";

/** The first example of each construction. */
const lessons = new Map();
for (const [, options, op, text] of readFileSync("static/examples.txt", "utf8").matchAll(/ \| (op=([\w-]+).*)\n([^]*?)(?=\n#|$)/g)) {
  if (!lessons.has(op)) lessons.set(op, `src=${encodeURIComponent(text)}&${options}&step=3`);
}

async function violations(page) {
  const found = await new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]).analyze();
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].any[0]?.message ?? ""}`);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in any lesson, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const [op, hash] of lessons) {
      await page.goto(`${app.url}#${hash}`);
      await expect(app.sentence).toBeVisible();
      expect.soft(await violations(page), op).toEqual([]);
    }
  });

  test(`axe finds nothing in the editor, an exercise or any dialog, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const src of ["exercise\nprompt: Only a\nsolution: a*", "S -> aSb | ε", "pda\nstart: p\np -> p : a, ε -> A", ENDS_IN_01]) {
      await app.open({ src });
      expect.soft(await violations(page), src).toEqual([]);
    }
    for (const name of ["Examples", "New", "Open", "Export", "Share", "Exercise", "Settings"]) {
      await app.button(name).click();
      await expect(page.locator("dialog")).not.toContainText("Loading");
      expect.soft(await violations(page), name).toEqual([]);
      await app.press("Escape");
    }
  });
}
