import { expect, test } from "./fixtures.js";

const CNF = "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a";

test("CYK can be switched to a step for each split", async ({ app, page }) => {
  await app.open({ src: CNF, op: "cyk", word: "baaba" });
  await expect(page.locator("[data-steps]")).toHaveAttribute("data-steps", "16");
  await page.getByText("Split", { exact: true }).click();
  await expect(page.locator("[data-steps]")).toHaveAttribute("data-steps", "26");
});

test("each part of a pumped word has a named bracket of its own", async ({ app }) => {
  await app.open({ src: "regex\n0*1*", op: "pump", word: "00111", step: 4 });
  const cells = app.panel("tape").locator("span:visible");
  await expect(cells).toHaveCount(6);
  const brackets = await cells.evaluateAll((spans) =>
    spans.map((span) => {
      const { borderLeftWidth, borderRightWidth } = getComputedStyle(span, "::before");
      const opening = borderLeftWidth === "0px" ? "" : `${span.dataset.part}[`;
      return opening + span.textContent + (borderRightWidth === "0px" ? "" : "]");
    }),
  );
  expect(brackets.join("")).toBe("y[0]y[0]z[0111]");
});
