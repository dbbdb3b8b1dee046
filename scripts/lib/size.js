// Adds up what a first visit downloads, and fails if it has grown past what was reached.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const MOST_KB = 865;

const named = [...readFileSync("dist/index.html", "utf8").matchAll(/<(?:link|script|img)[^>]* (?:href|src)="?(?:\.\/)?([^"\s>]+)/g)].map((match) => match[1]);
// The large icon is fetched only by someone who installs the page.
const files = [...new Set(["index.html", ...named])].filter((file) => file !== "icon.png");
const sizes = files.map((file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length / 1000);
const total = sizes.reduce((sum, size) => sum + size);
console.log(`first load: ${total.toFixed(0)} KB gzip in ${files.length} files, of which WebAssembly ${Math.max(...sizes).toFixed(0)} KB`);
if (total > MOST_KB) throw new Error(`the first load has grown past ${MOST_KB} KB`);
