// Instantiates the WebAssembly module once, in a browser or in Node, and fetches its parts when it asks for them.

/** @typedef {typeof import("./core/eclose.js")} Core */

/** Keeps each promise, but not a failure, so that it can be tried again. @type {<T>(load: (name: string) => Promise<T>) => (name: string) => Promise<T>} */
const once = (load) => {
  const kept = new Map();
  const forget = (/** @type {string} */ name) => kept.delete(name);
  return (name) => {
    if (!kept.has(name)) kept.set(name, load(name)).get(name).catch(() => forget(name));
    return kept.get(name);
  };
};

/** @param {string} name @returns {Promise<WebAssembly.Module>} */
async function compile(name) {
  const address = new URL(`./core/${name}.wasm`, import.meta.url);
  // In a variable, so that bundlers for the browser leave it alone.
  const files = "node:fs/promises";
  if (address.protocol === "file:") return WebAssembly.compile(await (await import(files)).readFile(address));
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status} ${response.statusText}`);
  // Some servers do not know the type, and streaming insists on it.
  if (response.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

/** @param {Promise<Core>} glue @returns {Promise<Core>} */
export async function instantiate(glue) {
  const [core, first] = await Promise.all([glue, compile("eclose_bg")]);
  const shared = /** @type {WebAssembly.ModuleImports} */ (/** @type {object} */ (await core.default({ module_or_path: first })));
  /** Each part's files, which scripts/lib/split.js lists. @type {Record<string, string[]>} */
  const parts = JSON.parse(new TextDecoder().decode(WebAssembly.Module.customSections(first, "parts")[0]));
  const add = once(async (name) => WebAssembly.instantiate(await compile(name), { __wasm_split: shared }));
  core.fetchPartsWith((/** @type {string} */ part) => Promise.all((part === "Tools" ? Object.values(parts).flat() : parts[part]).map(add)));
  return core;
}

const instance = once(() => instantiate(import("./core/eclose.js")));

/** @returns {Promise<Core>} */
export const core = () => instance("");
