// Adds up what a first visit downloads in each language, and fails if it has grown.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const MOST_KB = { first: 435, all: 1320 };

/** @param {string[]} files @returns {number} */
function kilobytes(files) {
  let bytes = 0;
  for (const file of new Set(files))
    bytes += gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length;
  return Math.round(bytes / 1000);
}

const REFERENCE = /<(?:link|script|img)[^>]* (?:href|src)="?(?:\.\/)?([^"\s>]+)/g;
const named = [...readFileSync("dist/index.html", "utf8").matchAll(REFERENCE)].map(
  (match) => match[1],
);
// The large icon is fetched only by someone who installs the page.
const firstFiles = ["index.html", ...named].filter((file) => file !== "icon.png");

const module = new WebAssembly.Module(readFileSync("dist/core/eclose_bg.wasm"));
const [section] = WebAssembly.Module.customSections(module, "parts");
/** @type {Record<string, string[]>} */
const parts = JSON.parse(new TextDecoder().decode(section));
parts.Game = [...parts.Game, ...parts.Advanced];
// It brings all the others with it.
parts.Tools = Object.values(parts).flat();

const translated = new Set(readdirSync("dist/locales").map((file) => file.split(".")[0]));
console.log(`the first WebAssembly file: ${kilobytes(["core/eclose_bg.wasm"])} KB gzip`);
for (const tag of ["en", ...translated]) {
  const catalog = (/** @type {string} */ ending) =>
    tag === "en" ? [] : [`locales/${tag}${ending}`];
  const first = [...firstFiles, ...catalog(".txt")];
  const withPart = (/** @type {string} */ part) =>
    kilobytes([
      ...first,
      ...catalog(".rest.txt"),
      ...parts[part].map((name) => `core/${name}.wasm`),
    ]);

  console.log(`first load in ${tag}: ${kilobytes(first)} KB gzip`);
  for (const part of Object.keys(parts))
    console.log(`  with the part ${part}: ${withPart(part)} KB`);
  if (kilobytes(first) > MOST_KB.first || withPart("Tools") > MOST_KB.all) {
    throw new Error(
      `the download has grown past ${MOST_KB.first} KB at first, or ${MOST_KB.all} KB in all`,
    );
  }
}
