// Trunk runs this after each build. It makes one small file of wasm-bindgen's glue and what that imports, and writes
// the release's files and their hashes into the service worker.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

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
  buildSync({ entryPoints: [glue], outfile: glue, allowOverwrite: true, bundle: true, minify: true, format: "esm", logLevel: "error" });
  rmSync(join(folder, "core/snippets"), { recursive: true });
  stamp(folder);
}
