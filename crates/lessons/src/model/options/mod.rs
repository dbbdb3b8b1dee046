//! Every option that a link, an embed or a call to the API can give a construction.
//!
//! Their names and values are in people's links, so they never change.

mod key;

use theory::eliminate::Form;
use theory::grammar::regular::Ending;
use theory::pumping::Lemma;
use theory::subset::Rows;
use theory::thompson::Style;

use key::choice;
pub use key::{AnyKey, Change, Choice, Key, Value, Values, only};

// The page's own, which go with any construction.

/// Whether the student is asked for each step.
pub static PRACTICE: Key<bool> = Key::new("try").keeping_the_step();
/// Stands for a generated problem, in a link that has no object.
pub static SEED: Key<usize> = Key::new("seed");
/// The exercise that the object answers.
pub static EXERCISE: Key<String> = Key::new("exercise");
/// The words to try, one a line.
pub static WORDS: Key<String> = Key::new("words").keeping_the_step();

// Shared by several constructions.

pub static WORD: Key<String> = Key::new("word");
/// The second operand, in the text format.
pub static OTHER: Key<String> = Key::new("other");

// Running a word.

pub static VIEW: Key<View> = Key::new("view").keeping_the_step();
choice! { pub enum View { Sets = "sets", Tree = "tree" } }

pub static SIDE: Key<Side> = Key::new("side");
choice! { pub enum Side { Left = "left", Right = "right" } }

/// Whether the word runs on the second operand too, side by side.
pub static BOTH: Key<bool> = Key::new("both");

/// Which operand the word runs on. In a comparison, it marks the second as a student's answer.
pub static ON: Key<Operand> = Key::new("on");
choice! { pub enum Operand { Other = "other" } }

// Finite automata and regexes.

/// The set whose ε-closure is wanted.
pub static STATES: Key<Vec<String>> = Key::new("states");

pub static ROWS: Key<Rows> = Key::new("rows");
choice! { Rows { Reachable = "reachable", PowerSet = "all" } }

pub static NAMES: Key<SubsetNames> = Key::new("names").keeping_the_step();
choice! { pub enum SubsetNames { Sets = "sets", Short = "short" } }

/// Whether a word is run in the NFA and its DFA, in place of the construction.
pub static RUN: Key<RunIn> = Key::new("run");
choice! { pub enum RunIn { Both = "both" } }

pub static FORM: Key<Form> = Key::new("form");
choice! { Form { Sipser = "sipser", Hopcroft = "hopcroft" } }

/// The states to eliminate first.
pub static ORDER: Key<Vec<String>> = Key::new("order");

pub static LABELS: Key<Labelling> = Key::new("labels").keeping_the_step_if_alike();
choice! { pub enum Labelling { Simplified = "simplified", Unsimplified = "unsimplified" } }

/// Whether Hopcroft's form finds a regex for each accepting state, or adds one new one.
pub static FINAL: Key<FinalStates> = Key::new("final");
choice! { pub enum FinalStates { Each = "each", New = "new" } }

pub static MINIMIZE_METHOD: Key<MinimizeMethod> = Key::new("method");
choice! { pub enum MinimizeMethod { Partition = "partition", Table = "table" } }

pub static DEAD: Key<DeadState> = Key::new("dead").keeping_the_step();
choice! { pub enum DeadState { Show = "show", Hide = "hide" } }

pub static UNION_METHOD: Key<UnionMethod> = Key::new("method");
choice! { pub enum UnionMethod { Product = "product", Epsilon = "epsilon" } }

/// The pairs of states that a product has.
pub static PAIRS: Key<ProductPairs> = Key::new("pairs");
choice! { pub enum ProductPairs { Reachable = "reachable", All = "all" } }

pub static STYLE: Key<Style> = Key::new("style");
choice! { Style { Sipser = "sipser", Thompson = "thompson" } }

// Grammars and PDAs.

pub static ENDING: Key<Ending> = Key::new("ending");
choice! { Ending { Epsilon = "epsilon", Terminal = "terminal" } }

/// A derivation by hand: each node and the rule used on it, as in `0.1 2.0`.
pub static CHOICES: Key<String> = Key::new("choices");
/// The node of that derivation which is to be rewritten next.
pub static AT: Key<usize> = Key::new("at");

/// What one step of CYK takes.
pub static PER: Key<CykStep> = Key::new("per");
choice! { pub enum CykStep { Cell = "cell", Split = "split" } }

pub static PUSH: Key<Push> = Key::new("push");
choice! { pub enum Push { Whole = "whole", Singly = "singly" } }

// Pumping.

/// How often the loop is taken.
pub static REPEATS: Key<usize> = Key::new("i");
/// The game's language in set-builder form, if it is not that of the object.
pub static LANGUAGE: Key<String> = Key::new("language");
/// The person's moves, one a line. A round is over once its language, lemma or role changes.
pub static MOVES: Key<String> = Key::new("moves").fragile();

pub static LEMMA: Key<Lemma> = Key::new("lemma");
choice! { Lemma { Regular = "regular", ContextFree = "context-free" } }

pub static ROLE: Key<Player> = Key::new("role");
choice! { pub enum Player { Prover = "prover", Adversary = "adversary" } }
