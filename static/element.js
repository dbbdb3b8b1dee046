// <eclose-demo>: gathers its text and attributes, and hands them to the WebAssembly module when scrolled near.
import { core } from "./core.js";

/** @import { Demo } from "./core/eclose.js" */

/** Attributes of HTML itself, which are no options of a lesson. */
const FOREIGN = /^(id|class|style|title|hidden|slot|tabindex|role|(data|aria)-.*)$/;

/** @param {string} file */
const own = (file) => new URL(file, import.meta.url).href;

/** A font declared inside a shadow tree is ignored, so it is added to the document, under a name of our own. */
function addFont() {
  if ([...document.fonts].some((font) => font.family.includes("Eclose Math"))) return;
  document.fonts.add(new FontFace("Eclose Math", `url("${own("fonts/stix-two-math.woff2")}")`, { display: "swap" }));
}

/** @param {ShadowRoot} shadow @returns {Promise<unknown>} */
function addStyles(shadow) {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: own("for-embeds.css") });
  shadow.prepend(link);
  return new Promise((settled) => (link.onload = link.onerror = settled));
}

export function defineElement() {
  if (customElements.get("eclose-demo")) return;

  class EcloseDemo extends HTMLElement {
    #shadow = this.attachShadow({ mode: "open" });
    #mount = Object.assign(document.createElement("div"), { className: "mount" });
    #changes = new MutationObserver(() => this.#show());
    #nearness = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#start(), { rootMargin: "600px" });
    /** @type {Promise<unknown> | undefined} */
    #styled;
    /** @type {Demo | undefined} */
    #demo;
    /** @type {{ address: string, bytes: Promise<Uint8Array> } | undefined} */
    #file;
    /** Counts the calls to show, so that a slow one cannot overtake a later one. */
    #turn = 0;

    /** The height kept until it is drawn, so that the page does not jump and those far below do not count as near. */
    get #room() {
      return this.hasAttribute("op") ? "590px" : "200px";
    }

    connectedCallback() {
      this.#mount.style.minHeight = this.#room;
      this.#shadow.append(this.#mount);
      this.#nearness.observe(this.#mount);
    }

    disconnectedCallback() {
      this.#nearness.disconnect();
      this.#changes.disconnect();
      this.#turn++;
      this.#clear();
    }

    #start() {
      this.#nearness.disconnect();
      this.#changes.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
      addFont();
      this.#styled ??= addStyles(this.#shadow);
      this.#show();
    }

    #clear() {
      this.#demo?.destroy();
      this.#demo = undefined;
    }

    async #show() {
      const turn = ++this.#turn;
      const attributes = [...this.attributes].filter(({ name }) => !FOREIGN.test(name)).map(({ name, value }) => [name, value]);
      const settings = { style: this.dataset.style, lang: this.closest("[lang]")?.getAttribute("lang"), ...Object.fromEntries(attributes) };
      try {
        const [{ Demo, Handle }, bytes] = await Promise.all([core(), settings.src && this.#fetch(settings.src), this.#styled]);
        settings.src = bytes ? await Handle.source(bytes, settings) : (this.textContent ?? "").trim().replace(/^[ \t]+/gm, "");
        if (turn !== this.#turn) return;
        if (this.#demo) this.#demo.update(settings);
        else this.#demo = new Demo(this.#fresh(), settings, own("index.html"), this.#announce);
      } catch (error) {
        if (turn !== this.#turn) return;
        this.#clear();
        const notice = Object.assign(document.createElement("p"), { className: "eclose notice", role: "alert" });
        notice.textContent = `Eclose: ${error instanceof Error ? error.message : error}`;
        this.#fresh().append(notice);
      }
    }

    /** @returns {HTMLElement} */
    #fresh() {
      const mount = Object.assign(document.createElement("div"), { className: "mount" });
      mount.style.setProperty("--room", this.#room);
      this.#mount.replaceWith(mount);
      return (this.#mount = mount);
    }

    /** @param {string} address @returns {Promise<Uint8Array>} */
    #fetch(address) {
      if (this.#file?.address !== address) {
        const bytes = fetch(address).then(async (response) => {
          if (!response.ok) throw new Error(`${address}: ${response.status} ${response.statusText}`);
          return new Uint8Array(await response.arrayBuffer());
        });
        this.#file = { address, bytes };
      }
      return this.#file.bytes;
    }

    /** @type {(name: string, detail: object) => void} */
    #announce = (name, detail) => {
      // Later, so that a listener may change or remove the element.
      queueMicrotask(() => this.dispatchEvent(new CustomEvent(name, { bubbles: true, composed: true, detail })));
    };
  }

  customElements.define("eclose-demo", EcloseDemo);
}
