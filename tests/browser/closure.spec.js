import { expect, test } from "./fixtures.js";

const CHAIN = "start: A\naccept: D\nA -> B : ε\nB -> C : ε\nC -> D : ε";

/** What the growing cell can be seen to read, so many milliseconds into the step. */
function readAt(page, time) {
  return page.locator("td.enters").evaluate((cell, time) => {
    for (const animation of document.getAnimations()) animation.currentTime = time;
    const texts = [];
    if (getComputedStyle(cell, "::before").opacity === "1") texts.push(cell.dataset.replaced);
    if (getComputedStyle(cell).color !== "rgba(0, 0, 0, 0)") texts.push(cell.textContent);
    return texts;
  }, time);
}

test.use({ contextOptions: { reducedMotion: "no-preference" } });

test("a closure's cell keeps its old members until the token arrives", async ({ app, page }) => {
  await app.open({ src: CHAIN, op: "closure" });
  await page.addStyleTag({ content: "*, ::before { animation-play-state: paused !important }" });
  await app.press("ArrowRight");
  for (const [before, after] of [
    ["{A}", "{A, B}"],
    ["{A, B}", "{A, B, C}"],
  ]) {
    await app.press("ArrowRight");
    await expect(page.locator("td.enters")).toHaveText(after);
    expect(await readAt(page, 300)).toEqual([before]);
    expect(await readAt(page, 600)).toEqual([after]);
  }
});
