// Starts the page.
import { core } from "./core.js";

try {
  (await core()).startPage(/** @type {Element} */ (document.getElementById("page")));
} catch (error) {
  document.getElementById("failure")?.removeAttribute("hidden");
  throw error;
}
