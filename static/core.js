// Instantiates the WebAssembly module once, in a browser or in Node.

/** @typedef {typeof import("./core/eclose.js")} Core */

/** @type {Promise<Core> | undefined} */
let loading;

/** @returns {Promise<Core>} */
async function instantiate() {
  const address = new URL("./core/eclose_bg.wasm", import.meta.url);
  // In a variable, so that bundlers for the browser leave it alone.
  const files = "node:fs/promises";
  const [core, wasm] = await Promise.all([
    import("./core/eclose.js"),
    address.protocol === "file:" ? import(files).then((fs) => fs.readFile(address)) : fetch(address),
  ]);
  await core.default({ module_or_path: wasm });
  return core;
}

/** @returns {Promise<Core>} */
export function core() {
  loading ??= instantiate().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
