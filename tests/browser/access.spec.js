import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { ENDS_IN_01, expect, test } from "./fixtures.js";

/** The first example of each construction. */
const lessons = new Map();
for (const [, options, op, text] of readFileSync("static/examples.txt", "utf8").matchAll(
  / \| (op=([\w-]+).*)\n([^]*?)(?=\n#|$)/g,
)) {
  if (!lessons.has(op)) lessons.set(op, `src=${encodeURIComponent(text)}&${options}&step=3`);
}

async function violations(page) {
  const found = await new AxeBuilder({ page })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
    .analyze();
  return found.violations.map(
    ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)} ${nodes[0].any[0]?.message ?? ""}`,
  );
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in any lesson, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await app.open();
    for (const [op, hash] of lessons) {
      await page.goto(`${app.url}#${hash}`);
      await expect(app.sentence).toBeVisible();
      expect.soft(await violations(page), op).toEqual([]);
    }
  });

  test(`axe finds nothing in the editor, an exercise or any dialog, ${colorScheme}`, async ({
    app,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const src of [
      "exercise\nprompt: Only a\nsolution: a*",
      "S -> aSb | ε",
      "pda\nstart: p\np -> p : a, ε -> A",
      ENDS_IN_01,
    ]) {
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

  test(`axe finds nothing in practice, presenting, a handout, a refusal, an embed or on a phone, ${colorScheme}`, async ({
    app,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const check = async (name) => expect.soft(await violations(page), name).toEqual([]);
    await app.open({ src: ENDS_IN_01, op: "minimize" });
    await check("refusal");
    await app.open({ src: ENDS_IN_01, op: "union" });
    await check("second operand");
    await app.open({ src: ENDS_IN_01, op: "subset", try: 1, step: 2 });
    await app.button("Next").click();
    await check("practice");
    await app.open({ src: ENDS_IN_01, op: "subset", step: 3 });
    await app.button("Export").click();
    await app.button("Handout or PDF").click();
    await expect(app.button("Print, or save as PDF")).toBeVisible();
    await check("handout");
    await app.button("Close").click();
    await app.button("Present").click();
    await check("presenting");
    await app.press("Escape");
    await page.setViewportSize({ width: 390, height: 844 });
    await check("phone");
    await app.button("Menu").click();
    await check("menu");
    await page.goto("about:blank");
    await app.open({ src: ENDS_IN_01, op: "subset", embed: 1, theme: colorScheme });
    await check("embed");
  });
}

test("any picture can be read as a table, which follows the steps", async ({ app, page }) => {
  await app.open({ src: ENDS_IN_01, op: "subset" });
  await app.panel("source").getByRole("button", { name: "as a table" }).focus();
  await app.press("Enter");
  expect(await app.rows("source")).toEqual([
    "q₀|start, ○ from, ● reached|0, 1|q₀",
    "q₀|start, ○ from, ● reached|0|q₁",
    "q₁||1|q₂",
    "q₂|accepting|–|–",
  ]);
  await app.panel("result").getByRole("button", { name: "as a table" }).click();
  await app.press("End");
  expect(await app.rows("result")).toHaveLength(6);
  expect(await violations(page)).toEqual([]);

  await app.open({ src: "S -> aSb | c", op: "run", word: "acb", step: 99 });
  await page.getByRole("button", { name: "as a table" }).click();
  await expect(page.locator(".picture tbody tr").first()).toHaveText("Sa,  S,  b");
});

test("at 200% zoom the pictures keep their height, and nothing needs scrolling sideways", async ({
  app,
  page,
}) => {
  for (const viewport of [
    { width: 683, height: 384 },
    { width: 960, height: 540 },
  ]) {
    await page.setViewportSize(viewport);
    await app.open({ src: ENDS_IN_01, op: "subset" });
    await app.button("Next").click();
    await app.atStep(2);
    await app.state("source", "q2").scrollIntoViewIfNeeded();
    await expect(app.state("source", "q2")).toBeInViewport({ ratio: 0.9 });
    expect((await app.state("source", "q2").boundingBox()).height).toBeGreaterThan(30);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      viewport.width,
    );
  }
});

test("with forced colours what is lit still stands out, in pictures, tables and the scrubber", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active", colorScheme: "dark" });
  await app.open({ src: ENDS_IN_01, op: "subset", step: 3 });
  const look = (selector, property) =>
    page
      .locator(selector)
      .first()
      .evaluate((element, name) => getComputedStyle(element)[name], property);
  expect(await look(".state.here .outline", "stroke")).not.toBe(
    await look(".state.plain .outline", "stroke"),
  );
  expect(await look("tbody .here", "backgroundColor")).not.toBe(
    await look("tbody .plain", "backgroundColor"),
  );
  expect(await look(".scrubber .done", "fill")).not.toBe(
    await look(".scrubber rect:not(.done)", "fill"),
  );
});

test("the Tab key reaches every control of a lesson, and each shows its focus", async ({
  app,
  page,
}) => {
  await app.open({ src: ENDS_IN_01, op: "subset" });
  const controls = await page.locator(":is(button, input, select, [tabindex='0']):visible").count();
  for (let i = 0; i < controls; i++) {
    await page.keyboard.press("Tab");
    const seen = await page.locator(":focus").evaluate((element) => {
      element.dataset.reached = "";
      return (
        getComputedStyle(element).outlineStyle !== "none" &&
        element.checkVisibility({ opacityProperty: true })
      );
    });
    expect(seen, `stop ${i}`).toBe(true);
  }
  await expect(page.locator("[data-reached]")).toHaveCount(controls);
  await expect(app.sentence).toHaveAttribute("aria-live", "polite");
});
