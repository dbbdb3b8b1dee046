export type Kind = "fa" | "regex";
export type Op = "closure" | "subset" | "eliminate";
export type Format = "text" | "svg";
export type Source = string | ArrayBuffer | ArrayBufferView;
/** Symbols one after another, or apart by spaces where they have names. */
export type Word = string | string[];

/** The same names and values as in links. */
export interface Options {
  /** The language of sentences and messages. */
  lang?: "en" | "it";
  /** A preset and changes to it, such as `"hopcroft,lambda"`. */
  notation?: string;
  /** `closure`: the set to close. */
  states?: string[];
  /** `subset`: list the whole power set first. */
  rows?: "reachable" | "all";
  /** `subset`: `{q0, q1}`, or A, B, C. */
  names?: "sets" | "short";
  /** `eliminate`: the textbook's form. */
  form?: "sipser" | "hopcroft";
  /** `eliminate`: the states to remove first. */
  order?: string[];
}

export interface OpenOptions extends Pick<Options, "lang" | "notation"> {
  /** The file's name. Only a hint: the format is told by the content. */
  name?: string;
}

/** A guess made while reading. */
export interface Note {
  code: string;
  message: string;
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

export interface Doc {
  readonly kind: Kind;
  /** The names of the states, for the kinds that have them. */
  readonly states: string[] | undefined;
  /** True while unfinished, for example with no start state. */
  readonly draft: boolean;
  readonly notes: Note[];
  accepts(word: Word): boolean;
  apply(op: Op, options?: Options): Doc;
  steps(op: Op, options?: Options): Step[];
  export(format: Format, options?: Options): string;
}

export interface Eclose {
  open(source: Source, options?: OpenOptions): Doc;
}

export function load(): Promise<Eclose>;

/** The detail of the `eclose-step` event of `<eclose-demo>`. Steps count from 1. */
export interface StepDetail {
  step: number;
  steps: number;
  sentence: string;
}

declare global {
  interface HTMLElementEventMap {
    "eclose-step": CustomEvent<StepDetail>;
  }
}
