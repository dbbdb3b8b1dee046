// Writes a release's files and their hashes into its service worker.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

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
