// Trunk runs this after each build, on the folder that is about to become dist/.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { split } from "./split.js";
import { stamp } from "./stamp.js";

const folder = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @param {string} file @param {boolean} bundle */
function minify(file, bundle) {
  const path = join(folder, file);
  buildSync({ entryPoints: [path], outfile: path, allowOverwrite: true, bundle, minify: true, format: "esm", target: "safari16", logLevel: "error" });
}

await split(join(folder, "core"));

// Trunk's own minifier cannot parse the glue, and writes media queries that Safari 16 cannot.
minify("core/eclose.js", true);
for (const spare of ["snippets", "eclose_bg.wasm.d.ts"]) rmSync(join(folder, "core", spare), { recursive: true, force: true });
for (const file of readdirSync(folder).filter((file) => file.endsWith(".css"))) minify(file, false);

// The picture that shows until the WebAssembly arrives.
/** @type {typeof import("../../static/eclose.d.ts")} */
const { load } = await import(pathToFileURL(join(folder, "eclose.js")).href);
const first = (await load()).open(readFileSync("static/first.eclose"));
writeFileSync(join(folder, "first.svg"), first.export("svg"));

stamp(folder);
