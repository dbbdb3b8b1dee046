// After a trap the module's memory cannot be trusted, so this speaks for it and hands the person's work back.

/** @param {unknown} error */
const isTrap = (error) => error instanceof WebAssembly.RuntimeError || (error instanceof Error && /^(Range|Internal)Error$/.test(error.name));

/** The text box is newer than the address, which is written once a change has been worked out. @returns {string} */
function work() {
  const box = /** @type {HTMLTextAreaElement | null} */ (document.querySelector(".sheet textarea"));
  return box?.value ?? new URLSearchParams(location.hash.slice(1)).get("src") ?? location.href;
}

/** @param {unknown} error */
function rescue(error) {
  const template = /** @type {HTMLTemplateElement | null} */ (document.getElementById("rescue"));
  if (!template || !isTrap(error)) return;
  const text = work();
  document.body.replaceChildren(template.content);
  /** @type {HTMLTextAreaElement} */ (document.querySelector("textarea")).value = text;
  document.querySelector("button")?.addEventListener("click", () => {
    // On the Edit tab, so that the construction that failed does not run again.
    history.replaceState(null, "", `#src=${encodeURIComponent(text)}`);
    location.reload();
  });
}

addEventListener("error", (event) => rescue(event.error));
addEventListener("unhandledrejection", (event) => rescue(event.reason));
