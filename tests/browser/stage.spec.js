import { EXAMPLES, expect, nthFromEnd, test } from "./fixtures.js";

const PHONE = { width: 390, height: 844 };

/** Thompson's NFA for (a|b)*abb, in the places that the construction gives its 14 states. */
async function thompson(app) {
  await app.open();
  return app.page.evaluate(async () => {
    const eclose = await (await import("./eclose.js")).load();
    return eclose.open("regex\n(a|b)*abb").apply("to-nfa", { style: "thompson" }).export("text");
  });
}

/** Runs in the page: what cannot be seen, and the smallest type. */
function look() {
  const holds = (outer, inner) =>
    inner.left >= outer.left - 1 &&
    inner.right <= outer.right + 1 &&
    inner.top >= outer.top - 1 &&
    inner.bottom <= outer.bottom + 1;
  const box = (element) => element.getBoundingClientRect();
  const hidden = [];
  let smallest = Infinity;
  for (const panel of document.querySelectorAll("[data-panel]")) {
    for (const part of panel.querySelectorAll("svg text, tbody tr, .list p, [data-answer]")) {
      if (!part.checkVisibility({ opacityProperty: true }) || !part.textContent) continue;
      if (!holds(box(panel), box(part))) hidden.push(`${panel.dataset.panel}: ${part.textContent}`);
      const scale = part.getScreenCTM?.().a ?? 1;
      const text = part.querySelector(".math") ?? part;
      if (text.matches("text, tr, .math")) {
        smallest = Math.min(smallest, parseFloat(getComputedStyle(text).fontSize) * scale);
      }
    }
  }
  const explanation = document.querySelector(".explanation");
  if (explanation.scrollHeight > explanation.clientHeight + 4) hidden.push("the explanation");
  const places = [...document.querySelectorAll(".slot, .player")].map((slot) => {
    const { x, y, width, height } = box(slot);
    return [x, y, width, height].map(Math.round).join(" ");
  });
  return { hidden, smallest, places };
}

const isReadable = async (page) => {
  const { hidden, smallest } = await page.evaluate(look);
  return smallest < 14 ? [`type of ${smallest} px`] : hidden;
};

test.use({ reducedMotion: "reduce" });

for (const [width, height, presents] of [
  [1366, 768, false],
  [1024, 768, true],
]) {
  test(`(a|b)*abb to a DFA is whole at ${width}, and nothing moves`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open({ src: await thompson(app), op: "subset" });
    await expect(app.state("source", "q13")).toBeVisible();
    if (presents) await app.press("p");
    await expect.poll(() => isReadable(page)).toEqual([]);
    const { places } = await page.evaluate(look);
    for (let step = 2; step <= 12; step++) {
      await app.press("ArrowRight");
      await app.atStep(step);
      expect(await isReadable(page)).toEqual([]);
      expect((await page.evaluate(look)).places).toEqual(places);
    }
  });
}

test("the last step of every example of the gallery is whole", async ({ app, page }) => {
  test.slow();
  await app.open();
  const large = /q12 : a, b/;
  const lessons = EXAMPLES.filter((link) => /&op=/.test(link));
  for (const link of lessons.filter((link) => !large.test(decodeURIComponent(link)))) {
    await page.goto(`${app.url}#${link}&step=9999`);
    await app.press("End");
    await expect(page.locator(".busy")).toHaveCount(0);
    await expect.soft.poll(() => isReadable(page), { message: link, timeout: 3000 }).toEqual([]);
  }
});

test("a click enlarges a panel and brings the others back, but a drag does not", async ({
  app,
  page,
}) => {
  await app.open();
  const panels = page.locator("[data-panel]");
  const before = await app.panel("result").boundingBox();
  await page.mouse.move(before.x + 30, before.y + 60);
  await page.mouse.down();
  await page.mouse.move(before.x + 90, before.y + 90, { steps: 3 });
  await page.mouse.up();
  await app.press("ArrowRight");
  await expect(panels).toHaveCount(4);

  await app.panel("result").click({ position: { x: 30, y: 60 } });
  await expect(panels).toHaveCount(1);
  expect((await app.panel("result").boundingBox()).width).toBeGreaterThan(1300);
  await app.press("ArrowRight");
  await app.atStep(3);
  await app.panel("result").click({ position: { x: 30, y: 60 } });
  await expect.poll(() => app.panel("result").boundingBox()).toEqual(before);
});

test("the keyboard enlarges a panel, and Escape undoes that before Present", async ({
  app,
  page,
}) => {
  await app.open();
  await app.press("p");
  await page.getByRole("button", { name: /Enlarge: Subset table/ }).focus();
  await app.press("Enter");
  await expect(page.locator("[data-panel]")).toHaveCount(1);
  await app.press("Escape");
  await expect(page.locator("[data-panel]")).toHaveCount(4);
  await expect(page.locator(".presenting")).toHaveCount(1);
});

for (const [n, step] of [
  [5, 30],
  [8, 120],
]) {
  test(`of ${2 ** n} rows, the current one and the new one are in view`, async ({ app }) => {
    await app.open({ src: nthFromEnd(n), op: "subset", step });
    await expect(app.sentence).toContainText("is new");
    await expect(app.panel("subsets").locator("tbody th.here").first()).toBeInViewport({
      ratio: 0.9,
    });
    await expect(app.panel("subsets").locator("tbody th.new").first()).toBeInViewport({
      ratio: 0.9,
    });
    await expect(app.panel("subsets").locator(".more").first()).toBeAttached();
  });
}

test("a large picture follows the step, says so, and ends whole", async ({ app, page }) => {
  await app.open({ src: `regex\n${"(ab|c)*d".repeat(9)}`, op: "to-nfa", step: 60 });
  await expect(app.panel("result").locator(".more").first()).toBeAttached();
  for (const lit of await app.panel("result").locator(".state.new").all()) {
    await expect(lit).toBeInViewport({ ratio: 0.9 });
  }
  await app.press("End");
  await expect(app.panel("result").locator(".more")).toHaveCount(0);
  const { hidden } = await page.evaluate(look);
  expect(hidden.filter((part) => part.startsWith("result"))).toEqual([]);
});

test("a phone shows the panel where the step happens, and keeps sets on one line", async ({
  app,
  page,
}) => {
  await page.setViewportSize(PHONE);
  await app.open({ src: await thompson(app), op: "subset", step: 9 });
  await expect(app.panel("result")).toBeInViewport({ ratio: 0.98 });
  const lines = await app.formula.evaluate((formula) => {
    const byTop = new Map();
    const walker = document.createTreeWalker(formula, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (walker.nextNode()) {
      const node = walker.currentNode;
      for (let i = 0; i < node.length; i++) {
        range.setStart(node, i);
        range.setEnd(node, i + 1);
        const top = Math.round(range.getBoundingClientRect().top / 8);
        if (node.data[i] !== " ") byTop.set(top, (byTop.get(top) ?? "") + node.data[i]);
      }
    }
    return [...byTop.values()];
  });
  expect(lines.length).toBeGreaterThan(1);
  for (const line of lines.slice(1)) expect(line).toMatch(/^=/);
});

test("the slider of the pumping lemma stays in its place as the tree grows", async ({
  app,
  page,
}) => {
  await app.open({ src: "S -> aSb | c", op: "pump", word: "aacbb" });
  const slider = page.locator("input[type=range]");
  await slider.fill("1");
  await app.press("Shift");
  const before = await slider.boundingBox();
  await slider.fill(await slider.getAttribute("max"));
  await app.press("Shift");
  expect(await slider.boundingBox()).toEqual(before);
});

test("a phone held sideways gives the window to the stage and the player", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await app.open({ src: nthFromEnd(2), op: "subset", step: 3 });
  await expect(app.panel("result")).toBeInViewport({ ratio: 0.98 });
  await expect(app.button("Next")).toBeInViewport({ ratio: 1 });
});

test("a swipe that turns out to scroll leaves the picture where it was", async ({ app, page }) => {
  await app.open();
  const camera = app.panel("source").locator(".camera");
  const before = await camera.getAttribute("transform");
  const { x, y } = await app.panel("source").locator(".viewport").boundingBox();
  await page.mouse.move(x + 20, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 30, { steps: 3 });
  await expect(camera).not.toHaveAttribute("transform", before);
  await app.panel("source").locator(".viewport").dispatchEvent("pointercancel", { pointerId: 1 });
  await expect(camera).toHaveAttribute("transform", before);
});

test("Enter in the field of a word hands the keys back to the run", async ({ app, page }) => {
  await app.open({ src: nthFromEnd(2), op: "run" });
  await page.getByRole("textbox", { name: "Word", exact: true }).fill("abab");
  await app.press("Enter");
  await app.press("ArrowRight");
  await app.atStep(2);
});
