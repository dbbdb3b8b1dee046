// Inputs far past classroom size: how long the answer or the refusal takes.
import { eclose, lines, nthFromEnd, randomDfa, report, time } from "./common.js";

const dense = `start: q0\naccept: q1\n${lines(200 * 20, (i) => `q${i % 200} -> q${(i * 7 + Math.floor(i / 200) * 13) % 200} : s${Math.floor(i / 200)}`)}`;
const huge = new Uint8Array(100_000_000).fill(97);

/** @type {Record<string, () => unknown>} */
const CASES = {
  "100,000 nested parentheses": () => eclose.open(`regex\n${"(".repeat(100_000)}a${")".repeat(100_000)}`),
  "an NFA with 2^40 subsets": () => eclose.open(nthFromEnd(40)).apply("subset"),
  "a dense DFA of 200 states to a regex": () => eclose.open(dense).apply("eliminate"),
  "a file of 100 MB": () => eclose.open(huge),
  "a DFA of 20,000 states, read and minimised": () => eclose.open(randomDfa(20_000, 1)).apply("minimize"),
  "a regex of 20,000 symbols to an NFA": () => eclose.open(`regex\n${"(a+b)*ab".repeat(5000)}`).apply("to-nfa"),
  "a word of 2,000 symbols in an ambiguous grammar": () => eclose.open("S -> SS | a").accepts("a".repeat(2000)),
  "2,000 nullable rules to CNF": () => eclose.open(`grammar\n${lines(1000, (i) => `<v${i}> -> <v${i + 1}><v${i + 1}>a | <v${i + 1}>`)}<v1000> -> ε`).apply("cnf"),
  "the pumping length of a DFA of 200 states": () => eclose.open(randomDfa(200, 1)).pumpingLength(),
};

for (const [name, work] of Object.entries(CASES)) {
  let outcome = "answered";
  const taken = time(() => {
    try {
      work();
    } catch (error) {
      if (/** @type {{ code?: string }} */ (error).code !== "limit") throw error;
      outcome = "refused";
    }
  });
  report(`${name}: ${outcome}`, taken);
}
