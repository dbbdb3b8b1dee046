import { ENDS_IN_01, expect, nthFromEnd, test } from "./fixtures.js";

test("a typed automaton goes through the subset construction, and its result has a trail", async ({
  app,
  page,
}) => {
  await app.open();
  await app.atStep(1);
  await app.button("Edit").click();
  await app.text.fill(ENDS_IN_01);
  await expect(page.locator("[data-kind]")).toHaveText("NFA");
  await app.button("To DFA").click();
  await app.press("ArrowRight");
  await expect(app.sentence).toHaveText(
    "From {q₀}, reading 0 reaches q₀ and q₁. The set {q₀, q₁} is new, so it gets a row.",
  );
  await app.state("result", "{q0, q1}").hover();
  await expect(app.panel("source").locator(".pointed")).toHaveText(["q₀", "q₁"]);
  await app.press("End");
  await app.atStep(8);
  expect(await app.rows("subsets")).toEqual([
    "→ {q₀}|{q₀, q₁}|{q₀}",
    "{q₀, q₁}|{q₀, q₁}|{q₀, q₂}",
    "∗ {q₀, q₂}|{q₀, q₁}|{q₀}",
  ]);

  await app.button("Use result").click();
  await expect(page.locator("[data-kind]")).toHaveText("DFA");
  await page.reload();
  await expect(page.locator(".crumb")).toHaveText(["NFA"]);
  await page.goBack();
  await app.atStep(8);
  await app.button("All").click();
  await app.press("End");
  await expect(app.panel("subsets").locator("tr.struck")).toHaveCount(5);
});

test("closures spread wave by wave, and any set can be picked", async ({ app }) => {
  await app.open({ src: "start: a\naccept: d\na -> b : ε\nb -> c : ε\nc -> d : x", op: "closure" });
  for (const closure of ["{a}", "{a, b}", "{a, b, c}"]) {
    await app.button("Next").click();
    await expect(app.panel("closures").locator("td.new")).toHaveText(closure);
  }
  await app.state("source", "b").click();
  await app.state("source", "d").focus();
  await app.press("Enter");
  await expect(app.formula).toHaveText("E({b, d}) = E(b) ∪ E(d) = {b, c, d}");
});

test("states are eliminated in the order clicked, without moving, and the regex can be copied", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open({ src: ENDS_IN_01, op: "eliminate", step: 4 });
  await expect(app.edge("gnfa", "q0", "q0")).toHaveText("0 ∪ 1");
  const place = () =>
    app
      .state("gnfa", "q0")
      .locator(".outline")
      .evaluate((rect) => [rect.x.baseVal.value, rect.y.baseVal.value]);
  const before = await place();
  await app.state("gnfa", "q1").click();
  await expect(app.sentence).toContainText("Next we remove q₁, as you chose.");
  expect(await place()).toEqual(before);
  await app.press("ArrowRight");
  expect(await app.rows("paths")).toEqual(["q₀|q₂|01"]);
  await expect(page).toHaveURL(/op=eliminate&order=q1&step=6/);
  await app.press("End");
  await app.button("Copy").click();
  await expect(app.button("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("(0 ∪ 1)*01");

  await app.button("Hopcroft").click();
  await app.press("End");
  await app.press("ArrowLeft");
  await expect(app.formula).toContainText("(R ∪ SU*T)*SU*");
});

test.describe("with motion on", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" } });

  test("what is new animates, and what was drawn stays put", async ({ app, page }) => {
    await app.open({ op: "subset", step: 2 });
    await page.evaluate(() => document.fonts.ready);
    const boxes = (selector) =>
      page
        .locator(selector)
        .evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
    const still = ".panel, .transport > *, .state:not(.enter) .outline";
    const before = await boxes(".panel, .transport > *, .state .outline");
    // Animations are held as they start and then wound by hand, so that no clock is involved.
    await page.addStyleTag({ content: "* { animation-play-state: paused !important }" });
    await app.press("ArrowRight");
    await app.atStep(3);
    const at = (time) =>
      page.evaluate((time) => {
        for (const animation of document.getAnimations()) animation.currentTime = time;
        const offset = (selector) =>
          parseFloat(getComputedStyle(document.querySelector(selector)).strokeDashoffset);
        return {
          state: document.querySelector(".state.enter").getBoundingClientRect().width,
          line: offset(".edge.enter .line"),
          token: offset(".token"),
        };
      }, time);
    const early = await at(150);
    expect(await boxes(still)).toEqual(before);
    expect((await at(280)).token).toBeLessThan(early.token);
    const late = await at(950);
    expect(late.state).toBeGreaterThan(early.state);
    expect(late.line).toBeLessThan(early.line);
    expect(await boxes(still)).toEqual(before);
  });
});

test("Space plays to the end, and the scrubber jumps", async ({ app, page }) => {
  await page.clock.install();
  await app.open({ op: "subset", step: 12 });
  await app.press(" ");
  await expect(app.button("Pause")).toBeVisible();
  await page.clock.runFor(3000);
  await app.atStep(14);
  await expect(app.button("Play")).toBeVisible();
  await page.getByRole("slider").click({ position: { x: 2, y: 25 } });
  await app.atStep(1);
});

test("a picture pans, zooms and fits", async ({ app, page }) => {
  await app.open();
  const box = () => app.state("source", "1").boundingBox();
  const fitted = await box();
  await page.mouse.move(60, 200);
  await page.mouse.down();
  await page.mouse.move(110, 230, { steps: 3 });
  await page.mouse.up();
  expect((await box()).x).toBeCloseTo(fitted.x + 50, 0);
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await box()).width).toBeGreaterThan(fitted.width);
  await app.panel("source").getByRole("button", { name: "Fit" }).click();
  await expect.poll(box).toEqual(fitted);
});

test("4,096 subsets give a table and a result, and 2⁴⁰ a clear refusal", async ({ app, page }) => {
  await app.open({ src: nthFromEnd(12), op: "subset", step: 8000 });
  await expect(app.panel("subsets").locator("td.new")).toBeInViewport();
  expect((await app.rows("subsets")).length).toBeLessThan(60);
  await app.button("Use result").click();
  await expect(page.locator(".about")).toContainText("4,096 states");
  await app.open({ src: nthFromEnd(40), op: "subset" });
  await expect(page.getByRole("alert")).toContainText("more than 100,000 states");
});
