// Adds up what a first visit downloads, and fails if it has grown past what was reached.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const MOST_KB = { first: 380, all: 960 };

/** @param {Iterable<string>} files @returns {number} */
const kb = (files) => Math.round([...new Set(files)].reduce((sum, file) => sum + gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length, 0) / 1000);

const named = [...readFileSync("dist/index.html", "utf8").matchAll(/<(?:link|script|img)[^>]* (?:href|src)="?(?:\.\/)?([^"\s>]+)/g)].map((match) => match[1]);
// The large icon is fetched only by someone who installs the page.
const files = ["index.html", ...named].filter((file) => file !== "icon.png");
const [listed] = WebAssembly.Module.customSections(new WebAssembly.Module(readFileSync("dist/core/eclose_bg.wasm")), "parts");
/** @type {Record<string, string[]>} */
const parts = JSON.parse(new TextDecoder().decode(listed));
const withParts = (/** @type {string[]} */ names) => kb([...files, ...names.map((name) => `core/${name}.wasm`)]);

const [first, all] = [kb(files), withParts(Object.values(parts).flat())];
console.log(`first load: ${first} KB gzip, of which WebAssembly ${kb(["core/eclose_bg.wasm"])} KB`);
for (const part of ["Basic", "Regular", "Advanced", "Editor"]) console.log(`  with the part ${part}: ${withParts(parts[part])} KB`);
console.log(`  with every part: ${all} KB`);
if (first > MOST_KB.first || all > MOST_KB.all) throw new Error(`the download has grown past ${MOST_KB.first} KB at first, or ${MOST_KB.all} KB in all`);
