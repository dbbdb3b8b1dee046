// Trunk runs this after each build, on the folder that is about to become dist/.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { split } from "./split.js";
import { stamp } from "./stamp.js";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @param {string} source @param {string} file */
function bundle(source, file) {
  const options = { allowOverwrite: true, bundle: true, minify: true, target: "safari16", external: ["fonts/*"] };
  buildSync({ ...options, entryPoints: [source], outfile: join(folder, file), format: "esm", logLevel: "error" });
}

await split(join(folder, "core"));

// Trunk's own minifier cannot parse the glue, and writes media queries that Safari 16 cannot.
bundle(join(folder, "core/eclose.js"), "core/eclose.js");
for (const spare of ["snippets", "eclose_bg.wasm.d.ts"]) rmSync(join(folder, "core", spare), { recursive: true, force: true });
for (const file of ["for-page.css", "for-embeds.css"]) bundle(`static/css/${file}`, file);

// The picture that shows until the WebAssembly arrives.
/** @type {typeof import("../../static/eclose.d.ts")} */
const { load } = await import(pathToFileURL(join(folder, "eclose.js")).href);
const first = (await load()).open(readFileSync("static/first.eclose"));
writeFileSync(join(folder, "first.svg"), first.export("svg"));

stamp(folder);
