import { expect, test } from "./fixtures.js";

async function type(app, move) {
  await app.panel("move").locator("input").fill(move);
  await app.press("Enter");
}

const play = (app) => app.button("Play this move").click();

const ROUNDS = [
  ["regular", "a^n b^n", "a^k b^k", "You win"],
  ["regular", "w in {0,1}* : #01(w) = #10(w)", "0^k 1 0^k", "You lose"],
  ["context-free", "a^n b^n c^n", "a^k b^k c^k", "You win"],
  ["context-free", "a^n b^n", "a^k b^k", "You lose"],
];

for (const [lemma, language, word, verdict] of ROUNDS) {
  test(`as the prover, ${lemma}, on ${language}: ${verdict}`, async ({ app }) => {
    await app.open({ op: "pumping-game", lemma, language });
    await type(app, word);
    await expect(app.sentence).toContainText("never yours");
    await type(app, "2");
    await expect(app.sentence).toContainText(verdict);
    await expect(app.panel("splits")).toContainText("Legal splits of");
  });
}

test("the prover loses a language that is not regular by a badly chosen word, and illegal words are explained", async ({
  app,
}) => {
  await app.open({ op: "pumping-game", language: "w w^R : w in {a,b}*" });
  await type(app, "ab");
  await expect(app.panel("move")).toContainText("ab is not in the language");
  await type(app, "aa");
  await expect(app.panel("move")).toContainText("shorter than k");
  await type(app, "a^k a^k");
  await type(app, "0");
  await expect(app.sentence).toContainText("You lose");
});

/** Puts the marks at these places with the keyboard. */
async function cut(app, places) {
  for (const [mark, place] of [...places.entries()].reverse()) {
    const handle = app.page.locator(`[data-mark="${mark}"]`);
    const now = Number(await handle.getAttribute("aria-valuenow"));
    await handle.focus();
    await app.press(place > now ? "ArrowRight" : "ArrowLeft", Math.abs(place - now));
    await expect(handle).toHaveAttribute("aria-valuenow", String(place));
  }
}

test("the adversary drags a split, is told why it is illegal, and loses on aⁿbⁿ", async ({
  app,
  page,
}) => {
  await app.open({ op: "pumping-game", role: "adversary", language: "a^n b^n" });
  await type(app, "3");
  const [row, mark] = [
    await page.locator(".cuts").boundingBox(),
    await page.locator('[data-mark="1"]').boundingBox(),
  ];
  await page.mouse.move(mark.x + 2, row.y + row.height / 2);
  await page.mouse.down();
  await page.mouse.move(row.x + row.width - 2, row.y + row.height / 2, { steps: 4 });
  await page.mouse.up();
  await play(app);
  await expect(app.panel("move")).toContainText("more than k");
  await cut(app, [0, 0]);
  await play(app);
  await expect(app.panel("move")).toContainText("is empty");
  await cut(app, [1, 2]);
  await play(app);
  await expect(app.sentence).toContainText("You lose");
});

test("the adversary wins on the regular language on show", async ({ app }) => {
  await app.open({ src: "regex\n(ab)*", op: "pumping-game", role: "adversary" });
  await type(app, "2");
  await cut(app, [0, 2]);
  await play(app);
  await expect(app.sentence).toContainText("You win");
});

test("in the context-free game the adversary wins on aⁿbⁿ and loses on aⁿbⁿcⁿ", async ({
  app,
  page,
}) => {
  for (const [language, verdict] of [
    ["a^n b^n", "You win"],
    ["a^n b^n c^n", "You lose"],
  ]) {
    await app.open({ op: "pumping-game", lemma: "context-free", role: "adversary", language });
    await type(app, "4");
    await expect(page.locator(".cuts")).toBeVisible();
    const middle = (await page.locator(".cuts span").allTextContents()).indexOf("b");
    await cut(app, [middle - 1, middle, middle, middle + 1]);
    await play(app);
    await expect(app.sentence).toContainText(verdict);
  }
});

test("the slider pumps the loop, and the least length has its witness", async ({ app }) => {
  await app.open({
    src: "start: p\naccept: q\np -> q : a\nq -> r : b\nr -> q : c",
    op: "pump",
    word: "abc",
    step: 99,
  });
  await app.page.getByRole("slider", { name: /^i =/ }).fill("0");
  await expect(app.formula).toHaveText(/= a ∈ L/);
  await app.open({ src: "regex\n0001*", op: "pumping-length" });
  await expect(app.sentence).toContainText("the word 0³ is");
  await app.press("End");
  await expect(app.formula).toHaveText("k = 4");
});
