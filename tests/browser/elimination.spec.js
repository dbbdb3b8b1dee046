import { expect, test } from "./fixtures.js";

const DETOUR = "start: p\naccept: r\np -> r : b\np -> q : a\nq -> q : c\nq -> r : d";
const FIVE_STATES =
  "start: q0\naccept: q2 q4\nq0 -> q1 : a\nq0 -> q3 : b\nq1 -> q1 : a\nq1 -> q2 : b\n" +
  "q2 -> q1 : a\nq2 -> q4 : b\nq3 -> q0 : a\nq3 -> q4 : b\nq4 -> q4 : a\nq4 -> q0 : b";

test.describe("with motion on", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  /** Steps on with all motion slowed to a stop, so that it can be wound by hand. */
  async function stepOn(app, page, step) {
    await page.addStyleTag({ content: ".eclose .work { --beat: 3000s !important }" });
    await app.press("ArrowRight");
    await app.atStep(step);
  }

  const windTo = (page, beats) =>
    page.evaluate((time) => {
      for (const animation of document.getAnimations()) {
        animation.pause();
        animation.currentTime = time;
      }
    }, beats * 3000_000);

  test("the old label stays while the token walks, and then becomes the new one", async ({
    app,
    page,
  }) => {
    await app.open({ src: DETOUR, op: "eliminate", order: "q", step: 4 });
    await stepOn(app, page, 5);
    const label = app.edge("gnfa", "p", "r").locator("text");
    const pieces = page.locator(".pieces text:visible");

    await windTo(page, 2);
    await expect(pieces).toHaveText(["b"]);
    await expect(label).toHaveCSS("opacity", "0");
    await windTo(page, 3);
    await expect(pieces).toHaveText(["b", "a", "c", "d"]);
    await windTo(page, 4);
    await expect(pieces).toHaveCount(0);
    await expect(label).toHaveCSS("opacity", "1");
    await expect(label).toHaveText("b ∪ ac*d");
  });

  test("what is left sets out from where it stood, and glides closer", async ({ app, page }) => {
    await app.open({ src: DETOUR, op: "eliminate", order: "q p", step: 12 });
    await page.evaluate(() => document.fonts.ready);
    const places = async () => {
      const boxes = ["s", "f"].map((name) => app.state("gnfa", name).boundingBox());
      return (await Promise.all(boxes)).map(({ x }) => x);
    };
    const before = await places();
    await stepOn(app, page, 13);

    await windTo(page, 0);
    for (const [i, x] of (await places()).entries()) expect(x).toBeCloseTo(before[i], -0.5);
    await windTo(page, 2);
    const [start, end] = await places();
    expect(end - start).toBeLessThan(before[1] - before[0]);
  });
});

test("on a phone, the last arrow shows the whole regex", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open({ src: FIVE_STATES, op: "eliminate", step: 24 });
  const lines = app.edge("gnfa", "s", "f").locator("text");
  expect((await lines.allTextContents()).join("").replaceAll(" ", "")).toBe(
    "(ba∪(a(a∪ba)*∪ε)bba*b)*(a(a∪ba)*b∪(a(a∪ba)*∪ε)bba*)",
  );
  await app.panel("gnfa").scrollIntoViewIfNeeded();
  for (const name of ["s", "f"]) await expect(app.state("gnfa", name)).toBeInViewport({ ratio: 1 });
  expect(await lines.first().evaluate((text) => 22 * text.getScreenCTM().a)).toBeGreaterThan(14);
});

test("labels can be left unsimplified, and the result used", async ({ app }) => {
  await app.open({ src: DETOUR.replace("c\n", "a\n").replace(/d$/, "b"), op: "eliminate" });
  await app.button("No").click();
  await app.press("End");
  await expect(app.formula).toContainText("b ∪ aa*b");
  await app.button("Use result").click();
  await expect(app.text).toHaveValue(/b ∪ aa\*b/);
});

test("a second click replaces the first, as the heading says", async ({ app }) => {
  await app.open({ src: FIVE_STATES, op: "eliminate" });
  await app.state("gnfa", "q2").click();
  await expect(app.panel("gnfa")).toContainText("click another state to remove it instead");
  await expect(app.panel("paths")).toContainText("your order: q₂");
  await app.state("gnfa", "q4").click();
  await expect(app.panel("paths")).toContainText("your order: q₄");
  await app.button("No").click();
  await expect(app.sentence).toContainText("Next we remove q₄, as you chose.");
});
