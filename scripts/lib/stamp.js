// Trunk runs this after each build. It minifies wasm-bindgen's glue, which Trunk's own minifier cannot parse, and writes
// the release's files and their hashes into the service worker.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";

/** @param {string | Buffer} content */
const hash = (content) => createHash("sha256").update(content).digest("base64");

/** @param {string} folder */
export function stamp(folder) {
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/")).sort();
  const needed = all.filter((file) => statSync(join(folder, file)).isFile() && !/(\.d\.ts|package\.json|offline\.js|OFL\.txt)$/.test(file));
  const files = Object.fromEntries(needed.map((file) => [file, `sha256-${hash(readFileSync(join(folder, file)))}`]));
  const release = JSON.stringify({ name: hash(JSON.stringify(files)).slice(0, 12), files });
  const worker = readFileSync("static/offline.js", "utf8").replace('{ name: "", files: {} }', () => release);
  writeFileSync(join(folder, "offline.js"), worker);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = process.env.TRUNK_STAGING_DIR ?? "dist";
  const glue = join(folder, "core/eclose.js");
  writeFileSync(glue, transformSync(readFileSync(glue, "utf8"), { minify: true, format: "esm" }).code);
  stamp(folder);
}
