export type Kind = "fa" | "regex" | "grammar" | "pda" | "language";
export type Op =
  | "run" | "derive" | "closure" | "remove-epsilon" | "complete" | "subset" | "eliminate" | "to-nfa"
  | "simplify" | "acceptance" | "to-grammar" | "minimize" | "ambiguity" | "remove-useless" | "cnf"
  | "cyk" | "to-pda" | "union" | "concatenation" | "star" | "intersection" | "difference"
  | "complement" | "reverse" | "compare" | "pump" | "pumping-game" | "pumping-length";
export type Format = "text" | "svg" | "tikz" | "dot" | "jff" | "csv";
export type Source = string | ArrayBuffer | ArrayBufferView;
/** Symbols one after another, or apart by spaces where they have names. */
export type Word = string | string[];

/** The same names and values as in links. */
export interface Options {
  /** The language of sentences and messages, by its tag. One that Eclose lacks is ignored. */
  lang?: "en" | "it" | (string & {});
  /** A preset and changes to it, such as `"hopcroft,lambda"`. */
  notation?: string;
  /** `closure`: the set to close. */
  states?: string[];
  /** `subset`: list the whole power set first. */
  rows?: "reachable" | "all";
  /** `subset`: `{q0, q1}`, or A, B, C. */
  names?: "sets" | "short";
  /** `subset`: the steps of `word` in the NFA and its DFA, in place of the construction's. */
  run?: "both";
  /** `eliminate`: the textbook's form. */
  form?: "sipser" | "hopcroft";
  /** `eliminate`: the states to remove first. */
  order?: string[];
  /** `eliminate`: whether labels are shortened by laws other than those of ∅ and ε. */
  labels?: "simplified" | "unsimplified";
  /** `eliminate`, in Hopcroft's form: a regex for each accepting state, or one new such state. */
  final?: "each" | "new";
  /** `run`, `subset`, `ambiguity`, `cyk`, `pump`: the word. */
  word?: Word;
  /** The second operand: a document, or its text. */
  other?: Doc | string;
  /** `union`: `"product"` or `"epsilon"`. `minimize`: `"partition"` or `"table"`. */
  method?: "product" | "epsilon" | "partition" | "table";
  /** `union`, `intersection`, `difference`: the pairs of states that the product has. */
  pairs?: "reachable" | "all";
  /** `minimize`: whether the dead state is kept. */
  dead?: "show" | "hide";
  /** `to-nfa` from a regex. */
  style?: "sipser" | "thompson";
  /** Regular grammars: derivations end with A → ε, or with A → a. */
  ending?: "epsilon" | "terminal";
  /** `run` on a grammar: a leftmost or rightmost derivation. */
  side?: "left" | "right";
  /** `cyk`: a step for each cell, or for each split of a cell. */
  per?: "cell" | "split";
  /** `to-pda`: how right sides are pushed. */
  push?: "whole" | "singly";
  /** `run` on an NFA: its sets of states, or its computation tree. */
  view?: "sets" | "tree";
  /** `run`: on `other` too, side by side. */
  both?: true;
  /** `run`: on `other` instead. */
  on?: "other";
  /** `derive`: each node and the rule used on it, as in `"0.1 2.0"`. */
  choices?: string;
  /** `derive`: the node to rewrite next. */
  at?: number;
  /** `pump`: how often the loop is taken. */
  i?: number;
  /** `pumping-game`: a language in set-builder form, in place of the object's. */
  language?: string;
  /** `pumping-game`: which lemma. */
  lemma?: "regular" | "context-free";
  /** `pumping-game`: the person's side. */
  role?: "prover" | "adversary";
  /** `pumping-game`: the person's moves, one a line. */
  moves?: string;
}

export interface OpenOptions extends Pick<Options, "lang" | "notation"> {
  /** The file's name. Only a hint: the format is told by the content. */
  name?: string;
}

/** A guess made while reading. */
export interface Note {
  code: string;
  message: string;
  /** Where it is about a choice between two readings: the whole object under the other, as text. */
  alternative?: string;
}

export interface Step {
  sentence: string;
  formula: string;
}

/** What every failure throws. `code` is `"limit"` past a stated limit. */
export interface EcloseError extends Error {
  code: string;
  line?: number;
  column?: number;
}

export interface Comparison {
  /** `null` if no word of up to `checkedUpTo` symbols tells them apart, and longer ones were not tried. */
  equal: boolean | null;
  /** A shortest word that is in just one of them, and which. */
  word: string | null;
  onlyIn: "a" | "b" | null;
  checkedUpTo: number | null;
}

export interface PumpingLength {
  /** `null` if the search ran out of budget; the bounds still hold. */
  length: number | null;
  /** An accepted word that defeats `atLeast - 1`; `null` if that is 0. */
  witness: string | null;
  atLeast: number;
  atMost: number;
}

export interface Doc {
  readonly kind: Kind;
  /** The names of the states, for the kinds that have them. */
  readonly states: string[] | undefined;
  /** True while unfinished, for example with no start state. */
  readonly draft: boolean;
  readonly notes: Note[];
  /** Throws the code `"limit"` where it cannot decide. */
  accepts(word: Word): boolean;
  apply(op: Op, options?: Options): Doc;
  steps(op: Op, options?: Options): Step[];
  pumpingLength(): PumpingLength;
  export(format: Format, options?: Options): string;
}

export interface Eclose {
  open(source: Source, options?: OpenOptions): Doc;
  compare(a: Doc, b: Doc): Comparison;
}

export function load(): Promise<Eclose>;

/** The detail of the `eclose-step` event of `<eclose-demo>`. Steps count from 1. */
export interface StepDetail {
  step: number;
  steps: number;
  sentence: string;
}

export interface Mark {
  /** `right-so-far`: no word up to the length that `message` states shows a mistake. */
  outcome: "right" | "right-so-far" | "wrong-form" | "wrong" | "unreadable";
  message: string;
  /** A shortest word on which the answer is wrong. */
  counterexample: string | null;
}

declare global {
  interface HTMLElementEventMap {
    "eclose-step": CustomEvent<StepDetail>;
    "eclose-outcome": CustomEvent<Mark>;
  }
}
