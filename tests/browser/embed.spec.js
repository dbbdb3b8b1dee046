import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { serve } from "../../scripts/lib/server.js";
import { stamp } from "../../scripts/lib/stamp.js";
import { ENDS_IN_01, expect, test as base } from "./fixtures.js";

// The sample course page on an origin of its own, under a policy that allows only its files and ours.
const test = base.extend({
  course: async ({ app, page }, use, info) => {
    const folder = info.outputPath("course");
    cpSync("docs/course", folder, { recursive: true });
    const sample = readFileSync("docs/course/index.html", "utf8").replace(
      "../eclose.js",
      `${app.url}eclose.js`,
    );
    const policy = `default-src 'self' ${app.url}; script-src ${app.url} 'wasm-unsafe-eval'`;
    const server = await serve(folder, { "content-security-policy": policy });
    const violations = [];
    page.on(
      "console",
      (message) =>
        message.text().includes("Content Security Policy") && violations.push(message.text()),
    );
    await use(async (body, css = "") => {
      writeFileSync(
        join(folder, "index.html"),
        body ? sample.replace(/<body>[^]*<\/body>/, body) : sample,
      );
      appendFileSync(join(folder, "course.css"), css);
      await page.goto(server.url);
    });
    server.close();
    expect(violations).toEqual([]);
  },
});

test("the sample page shows a figure and two lessons, and is left as it was", async ({
  course,
  page,
}) => {
  await course("", "body { letter-spacing: 9px; color: red } button, p, svg { opacity: 0.9 }");
  const address = page.url();
  await expect(page.locator("#figure g.state")).toHaveText(["q₀", "q₁", "q₂"]);
  await expect(page.locator("#figure .player")).toHaveCount(0);
  const demo = page.locator("#subset");
  await expect(demo.locator("[data-sentence]")).toHaveCSS("letter-spacing", "normal");
  await expect(demo.locator("[data-sentence]")).toHaveCSS("opacity", "1");
  await expect(page.locator("body > h1")).toHaveCSS("font-family", "Georgia, serif");
  await expect
    .poll(() => page.evaluate(() => [...document.fonts].map((font) => font.status)))
    .toEqual(["loaded"]);

  await page.evaluate(() =>
    addEventListener(
      "eclose-step",
      (event) => event.target.id === "subset" && (window.heard = event.detail),
    ),
  );
  await page.keyboard.press("ArrowRight");
  await expect(demo.locator("[data-step]")).toHaveAttribute("data-step", "2");
  await demo.getByRole("button", { name: "Next" }).click();
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.evaluate(() => window.heard)).toMatchObject({ step: 4, steps: 8 });
  await expect(demo.getByRole("link", { name: "Open in Eclose" })).toHaveAttribute(
    "href",
    /op=subset&step=4/,
  );

  await demo.locator(".viewport").first().hover();
  const scrolled = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(scrolled);

  await page.locator("#editable").getByRole("button", { name: "Modifica" }).click();
  await page.locator("#editable .sheet textarea").fill("start: 1\naccept: 1\n1 -> 1 : a, b");
  await page.locator("#editable").getByRole("button", { name: "In regex" }).click();
  await page.keyboard.press("End");
  await expect(page.locator("#editable [data-answer]")).toHaveText("(a + b)*");
  expect(
    await page.evaluate(async () => [
      location.href,
      localStorage.length,
      (await navigator.serviceWorker.getRegistrations()).length,
    ]),
  ).toEqual([address, 0, 0]);
});

test("it follows its attributes and text, plays by itself, and fits 320 px", async ({
  course,
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await course(`<eclose-demo op="subset">${ENDS_IN_01}</eclose-demo>`);
  const demo = page.locator("eclose-demo");
  const set = (attributes) =>
    demo.evaluate(
      (element, all) => Object.entries(all).forEach((pair) => element.setAttribute(...pair)),
      attributes,
    );
  await expect(demo.locator(".narrow")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await set({ lang: "it", step: "3", theme: "dark" });
  await expect(demo.locator(".dark .place")).toHaveText("Passo 3 di 8");
  await set({ op: "run", word: "0101", autoplay: "" });
  await expect(demo.locator(".tape")).toContainText("0101");
  await expect(demo.getByRole("button", { name: "Pausa" })).toBeVisible();
  await demo.evaluate((element) => (element.textContent = "start: p\np q"));
  await expect(demo.getByRole("alert")).toContainText("Riga 2");
  await set({ src: "missing.jff" });
  await expect(demo.getByRole("alert")).toContainText("missing.jff: 404");
});

test("a figure becomes an editor and a figure again, as its attribute comes and goes", async ({
  course,
  page,
}) => {
  await course(
    `<eclose-demo>${ENDS_IN_01}</eclose-demo><eclose-demo id="rules">S -> aSb | ε</eclose-demo>`,
  );
  const demo = page.locator("eclose-demo").first();
  await expect(demo.locator(".still g.state")).toHaveCount(3);
  await expect(page.locator("#rules .alone")).toContainText("aSb");
  await demo.evaluate((element) => element.toggleAttribute("editable"));
  await demo.locator(".sheet textarea").fill(`${ENDS_IN_01}q2 -> q3 : 0`);
  await expect(demo.locator("g.state")).toHaveCount(4);
  await demo.evaluate((element) => element.toggleAttribute("editable"));
  await expect(demo.locator(".still g.state")).toHaveCount(4);
});

test("twenty share one download and start when scrolled near", async ({ course, page }) => {
  const downloads = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && downloads.push(request.url()));
  await course(`<eclose-demo op="subset">${ENDS_IN_01}</eclose-demo>`.repeat(20));
  await expect(page.locator(".player").first()).toBeAttached();
  await page.locator("eclose-demo").last().scrollIntoViewIfNeeded();
  await expect(page.locator("eclose-demo").last().locator(".player")).toBeVisible();
  await expect(
    page.locator("eclose-demo:nth-of-type(n + 5):nth-of-type(-n + 15) .eclose"),
  ).toHaveCount(0);
  expect(downloads).toHaveLength(1);
});

test("it keeps its room until the lesson is drawn, so the page below stays still", async ({
  course,
  page,
}) => {
  await page.addInitScript(() => {
    const attach = Element.prototype.attachShadow;
    window.heights = [];
    Element.prototype.attachShadow = function (options) {
      const shadow = attach.call(this, options);
      new MutationObserver(() => window.heights.push(this.offsetHeight)).observe(shadow, {
        childList: true,
        subtree: true,
      });
      return shadow;
    };
  });
  await course(`<eclose-demo op="subset">${ENDS_IN_01}</eclose-demo>`);
  await expect(page.locator("g.state").first()).toBeVisible();
  const heights = await page.evaluate(() => window.heights);
  expect(Math.max(...heights) - Math.min(...heights), heights.join()).toBeLessThan(20);
});

test("the iframe form works in a sandbox where storage throws", async ({ app, course, page }) => {
  await course(
    `<iframe sandbox="allow-scripts" width="900" height="640" src="${app.url}#src=${encodeURIComponent(ENDS_IN_01)}&op=subset&embed"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Next" }).click();
  await expect(frame.locator("[data-step='2']")).toBeVisible();
  await expect(frame.locator("header")).toHaveCount(0);
});

test("after one visit it opens offline, and a new release replaces the old one whole", async ({
  page,
  context,
}, info) => {
  const folder = info.outputPath("site");
  cpSync("dist", folder, { recursive: true });
  const server = await serve(folder);
  await page.goto(server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const { installabilityErrors } = await (
    await context.newCDPSession(page)
  ).send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter((error) => error.errorId !== "in-incognito")).toEqual([]);

  const release = () =>
    page.evaluate(() =>
      Promise.all(
        ["page.js", "examples.txt"].map(async (file) =>
          (await (await fetch(file)).text()).includes("second release"),
        ),
      ),
    );
  for (const file of ["page.js", "examples.txt"])
    appendFileSync(join(folder, file), "\n// second release\n");
  stamp(folder);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null))
    .toBe(true);
  expect(await release()).toEqual([false, false]);

  server.close();
  // On a busy machine the page just left may still count as a second tab, and the takeover waits for the next visit.
  await expect(async () => {
    await page.reload();
    await page.waitForSelector(".work");
    await expect(async () => expect(await release()).toEqual([true, true])).toPass({
      timeout: 4000,
      intervals: [1000],
    });
  }).toPass({ timeout: 40_000 });
  // The takeover reloads the page, perhaps in the middle of an attempt.
  await expect(async () => {
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Examples" }).click({ timeout: 2000 });
    await expect(page.locator(".card").first()).toBeVisible();
  }).toPass();
});

test("the npm package works from an empty folder, in Node and in a page", async ({
  page,
}, info) => {
  const folder = info.outputPath("consumer");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), "{}");
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
  const tarball = run("npm", "pack", "--ignore-scripts", "--silent", resolve("."));
  run("npm", "install", "--offline", "--no-audit", `./${tarball}`);
  const script = `import { load } from "eclose"; console.log((await load()).open(${JSON.stringify(ENDS_IN_01)}).apply("subset").states.length)`;
  expect(run("node", "--input-type=module", "--eval", script)).toContain("3");
  expect(readFileSync(join(folder, "node_modules/eclose/dist/eclose.d.ts"), "utf8")).toContain(
    "export function load",
  );
  writeFileSync(
    join(folder, "index.html"),
    `<script type="module" src="node_modules/eclose/dist/eclose.js"></script><eclose-demo op="subset" step="8">${ENDS_IN_01}</eclose-demo>`,
  );
  const server = await serve(folder);
  await page.goto(server.url);
  await expect(page.locator("[data-panel=result] g.state")).toHaveCount(3);
  server.close();
});

test.describe("with motion on, on a touch screen", () => {
  test.use({ contextOptions: { reducedMotion: "no-preference" }, hasTouch: true });

  test("cues pass the policy, and a word runs in both", async ({ course, page }) => {
    await course(`<body><eclose-demo op="subset">${ENDS_IN_01}</eclose-demo></body>`);
    const button = (name) => page.getByRole("button", { name });
    await button("Next").tap();
    await expect(page.locator(".cues .new")).toHaveText(["q₀", "q₁"]);
    await expect(page.locator(".state.enter")).toHaveCSS("animation-delay", "0.86s");
    await page.keyboard.press("End");
    await button("Run a word in both").tap();
    await expect(page.locator("[data-sentence]")).toContainText("the same set");
    await button("Back to the construction").tap();
    await expect(page.locator("[data-sentence]")).toContainText("the DFA is complete");
  });
});
