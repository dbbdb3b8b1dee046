import { expect, test } from "./fixtures.js";

// On a, the start {p} leads to q, then in two waves to r and s. From there a leads to q again.
const WAVES = "start: p\naccept: s\np -> q : a\nq -> r : ε\nr -> s : ε\ns -> q : a, b";

/** When each of these items starts and ends moving, in milliseconds. */
function turns(page, selectors) {
  return page.evaluate(
    (selectors) =>
      selectors.map((selector) => {
        const [animation] = document.querySelector(selector).getAnimations();
        const { delay, endTime } = animation.effect.getComputedTiming();
        return { start: Math.round(delay), end: Math.round(endTime) };
      }),
    selectors,
  );
}

test.describe("with motion on", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  // Animations are held as they start and then wound by hand, so that no clock is involved.
  test.beforeEach(async ({ app, page }) => {
    await app.open({ src: WAVES, op: "subset" });
    await page.addStyleTag({ content: "* { animation-play-state: paused !important }" });
  });

  const token = (from) => `[data-panel=source] .edge[data-from=${from}] .token`;
  const ORDER = [...["p", "q", "r"].map(token), ".cues span", ".edge.enter .line", ".state.enter"];

  test("each cause ends before its effect begins, at any speed", async ({ app, page }) => {
    await app.press("ArrowRight");
    await app.atStep(2);
    const usual = await turns(page, ORDER);
    for (let i = 1; i < usual.length; i++) {
      expect(usual[i].start, ORDER[i]).toBeGreaterThanOrEqual(usual[i - 1].end);
    }
    expect(usual.at(-1).end).toBeGreaterThan(900);
    expect(usual.at(-1).end).toBeLessThanOrEqual(1100);

    await app.button("Speed: 1×").click();
    await expect(app.button("Speed: 2×")).toBeVisible();
    expect((await turns(page, ORDER)).at(-1).end).toBeCloseTo(usual.at(-1).end / 2, -1);
  });

  test("the names travel from their states to the cell", async ({ app, page }) => {
    await app.press("ArrowRight");
    const names = page.locator(".cues span");
    await expect(names).toHaveText(["q", "r", "s"]);
    const middle = async (locator) => {
      const { x, y, width, height } = await locator.boundingBox();
      return [x + width / 2, y + height / 2];
    };
    const [{ start, end }] = await turns(page, [".cues span"]);
    for (const [time, place] of [
      [start + 1, app.state("source", "q")],
      [end - 1, app.panel("subsets").locator("td.new")],
    ]) {
      await page.evaluate((time) => {
        for (const animation of document.getAnimations()) animation.currentTime = time;
      }, time);
      const [[x, y], [wantedX, wantedY]] = [await middle(names.first()), await middle(place)];
      expect(Math.hypot(x - wantedX, y - wantedY)).toBeLessThan(8);
    }
  });

  test("a state that is reached twice running lights up twice", async ({ app, page }) => {
    await app.press("ArrowRight", 3);
    await app.atStep(4);
    await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
    const half = app.state("source", "r").locator(".half");
    await expect(half).toHaveCSS("opacity", "1");
    await app.press("ArrowRight");
    await expect(half).toHaveCSS("opacity", "0");

    await app.press("ArrowLeft");
    await expect(half).toHaveCSS("opacity", "1");
    await expect(page.locator(".cues span")).toHaveCount(0);
  });
});

test("without motion, a step is whole at once", async ({ app, page }) => {
  await app.open({ step: 5, op: "subset" });
  await app.press("ArrowRight");
  await expect(app.panel("source").locator(".state:has(.mark:not(.dot))")).toHaveText(["2", "3"]);
  await expect(app.panel("source").locator(".state:has(.dot)")).toHaveText(["1", "2", "3"]);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

for (const presenting of [false, true]) {
  const where = presenting ? "in Present" : "on the page";
  test(`a word runs in both, there and back by keyboard, ${where}`, async ({ app, page }) => {
    await app.open({ src: WAVES, op: "subset" });
    if (presenting) await app.button("Present").click();
    await app.press("End");
    await app.button("Run a word in both").focus();
    await app.press("Enter");
    await app.atStep(1);
    await app.press("ArrowRight");
    await expect(app.formula).toContainText("= {q, r, s} =");
    await expect(app.panel("result").locator(".state.reached")).toHaveText("{q, r, s}");
    await expect(app.button("Back to the construction")).toBeFocused();
    await app.press("Enter");
    await expect(app.sentence).toContainText("the DFA is complete");
    await expect(page.locator(".onward")).toBeInViewport({ ratio: 1 });
  });
}
