import { readFileSync } from "node:fs";
import jsQR from "jsqr";
import { PNG } from "pngjs";
import { App, ENDS_IN_01, expect, test } from "./fixtures.js";

test("a shared link restores everything in another browser", async ({ app, page, browser }) => {
  await app.open({
    src: `${ENDS_IN_01}positions: q0 0 0, q1 140 -90, q2 280 0`,
    op: "eliminate",
    order: "q2 q0",
    step: 7,
    notation: "italian,lambda",
  });
  const seen = (page) =>
    page
      .locator(".work")
      .evaluate((work) => [
        work.textContent,
        ...[...work.querySelectorAll(".line")].map((line) => line.getAttribute("d")),
      ]);
  const expected = await seen(page);
  await app.button("Share").click();
  await expect(page.frameLocator(".share iframe").locator("[data-step='7']")).toBeVisible();
  await expect(page.getByLabel("For a page of your own")).toHaveValue(
    /<eclose-demo op="eliminate" order="q2 q0" step="7"/,
  );
  const visitor = await (
    await browser.newContext({ locale: "it-IT", viewport: page.viewportSize() })
  ).newPage();
  await visitor.goto(await page.getByLabel("Link to this step").inputValue());
  await expect.poll(() => seen(visitor)).toEqual(expected);
});

test("a link that was cut short says so, and leaves the visitor's work alone", async ({
  app,
  page,
  context,
}) => {
  await app.open({ src: "automaton\n" });
  await app.text.fill(ENDS_IN_01);
  await app.button("Share").click();
  const link = await page.getByLabel("Link to this step").inputValue();
  const visitor = new App(await context.newPage(), app.url);
  await visitor.page.goto(link.slice(0, -12));
  await expect(visitor.page.getByRole("alert")).toContainText("cut short");
  await expect(visitor.text).toHaveValue(ENDS_IN_01);
});

test("presenting answers a clicker, hides, blanks, shows a QR code and follows a change", async ({
  app,
  page,
}) => {
  await app.open({ src: ENDS_IN_01, op: "subset" });
  await app.press("p");
  await expect(page.locator("header")).toBeHidden();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await expect(page.locator(".transport")).toHaveCSS("opacity", "0");
  await app.press("PageDown", 2);
  await app.press("t");
  await expect(app.panel("subsets")).toBeHidden();
  await app.press(".");
  await expect(page.locator(".cover.blank")).toBeVisible();
  await app.press("q");
  const shot = PNG.sync.read(await page.screenshot());
  const scanned = jsQR(new Uint8ClampedArray(shot.data), shot.width, shot.height).data;
  await app.press("q");
  await app.press("e");
  await app.text.fill(`${ENDS_IN_01}q2 -> q0 : 2`);
  await expect(page.locator("[data-steps]")).toHaveAttribute("data-steps", "14");
  await app.press("Escape", 2);
  await expect(page.locator("header")).toBeVisible();
  await page.goto(scanned);
  await app.atStep(3);
});

test("every example is presented with labels of 22 px or more, and sentences of 28", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open();
  await app.press("p");
  for (const entry of readFileSync("static/examples.txt", "utf8").split("\n## ").slice(1)) {
    const [, options, text] = entry.match(/ \| (op=.*)\n([^]*?)(?:\n# |$)/) ?? [];
    if (!options) continue;
    await page.evaluate(
      (hash) => (location.hash = hash),
      `src=${encodeURIComponent(text)}&${options}&step=3`,
    );
    await expect(page.locator(".presenting [data-sentence]")).toBeVisible();
    const smallest = (selector) => () =>
      page
        .locator(selector)
        .evaluateAll((all) =>
          Math.min(
            ...all.map(
              (each) =>
                parseFloat(getComputedStyle(each).fontSize) * (each.getScreenCTM?.().a ?? 1),
            ),
          ),
        );
    const [title] = entry.split("\n");
    await expect.poll(smallest(".graph text"), title).toBeGreaterThanOrEqual(22);
    await expect.poll(smallest(".sentence, .formula"), title).toBeGreaterThanOrEqual(28);
  }
});
