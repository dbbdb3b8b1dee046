//! Why the context-free lemma holds: a variable repeats on a path of a long word's parse tree, and
//! what lies in between can be repeated any number of times.

mod repeat;

use std::rc::Rc;

use diagram::Role;
use theory::grammar::earley::{self, Tree};
use theory::grammar::words::shortest;
use theory::pumping::{Lemma, Split};
use theory::{Grammar, Limit, Symbol};
use wording::{say, tr};

use crate::model::options::{Side, WORD};
use crate::model::rich::{digits, formula, lit, math};
use crate::model::{Column, Context, Explanation, Panel, Phase, Rich};
use crate::objects::language;
use crate::panels::rules;
use crate::topics::common::{Frame, Refusal, Script, Setup, check_not_stopped};
use crate::topics::grammar::derivation::{Derivation, LastStep};
use crate::topics::pumping::powers::with_powers;
use crate::topics::pumping::repeats;
use crate::topics::pumping::split_word::{PUMPED, SplitWord, whole_tape};
use repeat::{PumpedTree, Repeat};

/// An example is sought among so many of the shortest words, each of which has to be parsed.
const CANDIDATES: usize = 24;
/// A shorter word makes a poor example.
const GOOD_LENGTH: usize = 4;

pub(crate) fn lesson(mut setup: Setup, grammar: &Rc<Grammar>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    if setup.option(&WORD).is_none()
        && let Some(word) = example(grammar)?
    {
        setup.options = WORD.set(&setup.options, language::typed(grammar.alphabet(), &word));
    }

    setup.with_word(grammar.alphabet(), &|symbols| {
        let word = math(with_powers(cx, grammar.alphabet(), &symbols));
        let Some(tree) = parse_tree(grammar, &symbols)? else {
            let sentence = say!(
                cx,
                "{word} is not in the language, and the lemma speaks only of words that are.",
                word
            );
            return Ok(setup.remark(Explanation { sentence, formula: word }));
        };
        let Some(repeat) = Repeat::find(&tree) else {
            let sentence = say!(
                cx,
                "In the tree of {word} no variable repeats on a path with symbols in between. A \
                 long enough word would, if there is one.",
                word
            );
            return Ok(setup.remark(Explanation { sentence, formula: word }));
        };
        Ok(Pumping::new(&setup, grammar, symbols, &tree, repeat).script())
    })
}

fn parse_tree(grammar: &Grammar, word: &[Symbol]) -> Result<Option<Tree>, Limit> {
    Ok(earley::parse(grammar, word)?.trees()?.into_iter().next())
}

/// A short word whose tree can be pumped: if possible, one that is not too short.
fn example(grammar: &Grammar) -> Result<Option<Vec<Symbol>>, Limit> {
    let candidates = shortest(grammar, CANDIDATES);
    check_not_stopped()?;

    let mut first = None;
    for word in candidates {
        match parse_tree(grammar, &word) {
            Ok(Some(tree)) if Repeat::find(&tree).is_some() => {
                if word.len() >= GOOD_LENGTH {
                    return Ok(Some(word));
                }
                first.get_or_insert(word);
            }
            Err(limit) if limit.is_stop() => return Err(limit),
            _ => {}
        }
    }
    Ok(first)
}

/// A whole parse tree, with the role of each node.
struct ColouredTree {
    derivation: Derivation,
    roles: Vec<Role>,
}

impl ColouredTree {
    fn new(cx: Context, grammar: &Rc<Grammar>, PumpedTree { nodes, roles }: PumpedTree) -> Self {
        Self { derivation: Derivation::new(cx, grammar, nodes, Side::Left), roles }
    }
}

struct Pumping {
    cx: Context,
    grammar: Rc<Grammar>,
    word: Vec<Symbol>,
    repeat: Repeat,
    /// The variable that repeats.
    variable: Rich,
    i: usize,
    given: ColouredTree,
    pumped: ColouredTree,
}

impl Pumping {
    fn new(
        setup: &Setup,
        grammar: &Rc<Grammar>,
        word: Vec<Symbol>,
        tree: &Tree,
        repeat: Repeat,
    ) -> Self {
        let cx = setup.cx;
        let i = repeats::chosen(setup);
        Self {
            cx,
            grammar: grammar.clone(),
            word,
            variable: lit(PUMPED, rules::item(grammar, tree[repeat.upper.start].item)),
            i,
            given: ColouredTree::new(cx, grammar, repeat.pump(tree, 1)),
            pumped: ColouredTree::new(cx, grammar, repeat.pump(tree, i)),
            repeat,
        }
    }

    fn script(self) -> Script {
        let cx = self.cx;
        let phases = vec![
            Phase::new(tr!(cx, "phase" => "Repeat"), 1),
            Phase::new(tr!(cx, "phase" => "Split"), 1),
            Phase::new(tr!(cx, "phase" => "Pump"), 1),
        ];
        let frame = move |step| match step {
            0 => self.repeat_frame(),
            1 => self.split_frame(),
            _ => self.pump_frame(),
        };
        Script::in_phases(phases, Box::new(frame))
    }

    fn repeat_frame(&self) -> Frame {
        let Self { cx, variable, repeat, .. } = self;
        let sentence = say!(
            cx,
            "A long word needs a tall tree, and on a long path some variable must repeat. Here \
             {variable} has another {variable} below it.",
            variable
        );
        let formula = formula!("{variable} ⇒* v{variable}y", variable);
        let tape = whole_tape(self.grammar.alphabet(), &self.word, Role::Plain);
        let roots = [repeat.upper.start, repeat.lower.start];
        let role = |node| if roots.contains(&node) { PUMPED } else { Role::Plain };
        let columns = self.columns(tape, &self.given, &role);
        Frame::new(Explanation { sentence, formula }, columns)
    }

    fn split_frame(&self) -> Frame {
        let word = self.split_word(self.repeat.split);
        let sentence = say!(
            self.cx,
            "The lower {variable} derives $x$. The upper one derives $vxy$, and the rest of the \
             tree adds $u$ and $z$.",
            variable = lit(Role::Here, self.variable.plain())
        );
        let columns = self.columns(word.tape(1), &self.given, &|node| self.given.roles[node]);
        Frame::new(Explanation { sentence, formula: word.equations() }, columns)
    }

    fn pump_frame(&self) -> Frame {
        let word = self.split_word(self.repeat.split);
        let sentence = if self.i == 0 {
            say!(
                self.cx,
                "Put the lower subtree in the place of the upper one, and $v$ and $y$ are cut \
                 out. It is still a parse tree."
            )
        } else {
            say!(
                self.cx,
                "What lies between the two {variable} fits into itself, $i$ times; here $i$ = \
                 {i}. It is still a parse tree. Move the slider to change $i$.",
                variable = math(self.variable.plain()),
                i = digits(self.i)
            )
        };
        let columns =
            self.columns(word.tape(self.i), &self.pumped, &|node| self.pumped.roles[node]);
        Frame::new(Explanation { sentence, formula: word.pumped(self.i) + math(" ∈ L") }, columns)
    }

    fn split_word(&self, split: Split) -> SplitWord<'_> {
        let alphabet = self.grammar.alphabet();
        SplitWord { cx: self.cx, lemma: Lemma::ContextFree, alphabet, word: &self.word, split }
    }

    fn columns(
        &self,
        tape: Panel,
        tree: &ColouredTree,
        role: &dyn Fn(usize) -> Role,
    ) -> Vec<Column> {
        let cx = self.cx;
        let title = tr!(cx, "Parse tree");
        let steps = tree.derivation.steps();
        let picture = tree.derivation.tree_panel("tree", title, steps, LastStep::Unlit, role);
        vec![
            Column::of([tape, picture]),
            Column::of([rules::panel_using(cx, &self.grammar, None), repeats::slider(cx, self.i)]),
        ]
    }
}
