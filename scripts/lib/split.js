// Divides the compiled module into a first file and the parts that src/parts.rs marks, and optimises each.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);

const FEATURES = ["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"].map((name) => `--enable-${name}`);
// Like functions compress far better when they stay whole and side by side.
const PASSES = ["-Oz", "--one-caller-inline-max-function-size=12", "--reorder-functions-by-name"];

/** @param {string | Buffer} content @param {number} digits */
const hash = (content, digits) => createHash("sha256").update(content).digest("hex").slice(0, digits);

/** The module that Trunk has just compiled, with an identifier in each gap that `later!` left for one. @returns {Promise<Buffer>} */
async function compiled() {
  const { target_directory: target } = JSON.parse((await run("cargo", ["metadata", "--no-deps", "--format-version", "1"])).stdout);
  const bytes = readFileSync(join(target, "wasm32-unknown-unknown", process.env.TRUNK_PROFILE ?? "release", "eclose.wasm"), "latin1");
  return Buffer.from(bytes.replace(/#{32}([\w:]+;)/g, (_, name) => hash(name, 32) + name), "latin1");
}

/**
 * Each part's files, as the splitter's own loader lists them. That loader works neither in Node nor without a MIME type.
 * @param {string} loader
 * @returns {[string, string[]][]}
 */
function needs(loader) {
  return [...loader.matchAll(/__wasm_split_load_(\w+) = [^]*?, \[(.*)\]\)\);/g)].map(([whole, part, chunks]) => {
    const own = whole.match(/split_\w+(?=\.wasm)/) ?? [];
    return [part, [...own, ...(chunks.match(/chunk_\d+/g) ?? [])]];
  });
}

/** @param {string[]} files */
async function optimise(files) {
  const queue = files.values();
  const lane = async () => {
    for (const file of queue) await run("wasm-opt", [file, ...FEATURES, ...PASSES, "-o", file]);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
}

/** A custom section of under 16 KB. @param {string} name @param {string} content @returns {Buffer} */
function section(name, content) {
  const body = Buffer.concat([Buffer.of(name.length), Buffer.from(name + content)]);
  return Buffer.concat([Buffer.of(0, 0x80 | (body.length & 0x7f), body.length >> 7), body]);
}

/** Replaces the whole module that Trunk left in `folder`. @param {string} folder */
export async function split(folder) {
  const work = mkdtempSync(join(tmpdir(), "eclose-"));
  try {
    writeFileSync(join(work, "whole.wasm"), await compiled());
    await run("wasm-split-cli", [join(work, "whole.wasm"), work, "--out-name", "eclose"]);
    await run("wasm-bindgen", [join(work, "eclose.wasm"), "--target", "web", "--keep-lld-exports", "--no-demangle", "--out-dir", folder]);
    const parts = needs(readFileSync(join(work, "__wasm_split.js"), "utf8"));
    const [first, others] = [join(folder, "eclose_bg.wasm"), new Set(parts.flatMap(([, files]) => files))];
    await optimise([first, ...[...others].map((file) => join(work, `${file}.wasm`))]);

    // The first file names the others by their content, so no cache can give it another release's.
    const publish = (/** @type {string} */ file) => {
      const bytes = readFileSync(join(work, `${file}.wasm`));
      writeFileSync(join(folder, `${hash(bytes, 12)}.wasm`), bytes);
      return hash(bytes, 12);
    };
    appendFileSync(first, section("parts", JSON.stringify(Object.fromEntries(parts.map(([part, files]) => [part, files.map(publish)])))));
  } finally {
    rmSync(work, { recursive: true });
  }
}
