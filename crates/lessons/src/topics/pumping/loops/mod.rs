//! Why the regular lemma holds: the run on a long word repeats a state, and the loop in between can
//! be taken any number of times.

mod stage;

use std::rc::Rc;

use diagram::Role;
use formats::{Drawing, Object};
use theory::grammar::words::shortest;
use theory::pumping::{Lemma, Split};
use theory::{Fa, Limit, State, Symbol, run, subset};
use wording::{say, tr};

use super::powers::with_powers;
use super::repeats;
use super::split_word::{PUMPED, SplitWord};
use crate::model::names::{lit_state, name};
use crate::model::options::{DeadState, WORD};
use crate::model::rich::{formula, math, words};
use crate::model::{Column, Context, Explanation, Phase, Rich};
use crate::objects::language;
use crate::panels::machine::Machine;
use crate::panels::tape::tape;
use crate::topics::automata::minimal;
use crate::topics::common::{Frame, Refusal, Script, Setup, check_not_stopped};

/// Listing the words of a DFA with more moves would be slow.
const MOST_MOVES: usize = 300;
/// An example is sought among so many of the shortest words.
const CANDIDATES: usize = 60;
/// A shorter word makes a poor example.
const GOOD_LENGTH: usize = 4;

pub(crate) fn lesson(mut setup: Setup, object: &Object) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let Shown { dfa, drawing, title } = Shown::of(&setup, object)?;
    if setup.option(&WORD).is_none()
        && let Some(word) = example(&dfa)?
    {
        setup.options = WORD.set(&setup.options, language::typed(dfa.alphabet(), &word));
    }

    setup.with_word(dfa.alphabet(), &|word| {
        let states = states_visited(&dfa, &word);
        let Some(cycle) = first_loop(&states).filter(|_| dfa.accepts(&word)) else {
            return Ok(setup.remark(why_no_loop(cx, &dfa, &word)));
        };
        let machine = Machine::source(cx, &drawing);
        let i = repeats::chosen(&setup);
        Ok(LoopingRun { cx, dfa: dfa.clone(), machine, title, word, states, cycle, i }.script())
    })
}

/// The DFA that the word runs on: the person's own, or else the minimal one of their object.
struct Shown {
    dfa: Rc<Fa>,
    drawing: Rc<Drawing>,
    title: &'static str,
}

impl Shown {
    fn of(setup: &Setup, object: &Object) -> Result<Self, Refusal> {
        let cx = setup.cx;
        let given = language::required_fa(cx, object)?;
        if let Some(drawing) = setup.document.drawing()
            && language::is_deterministic(&given)
        {
            return Ok(Self { dfa: given, drawing: drawing.clone(), title: tr!(cx, "DFA") });
        }
        let dfa = subset::to_dfa(&given)?;
        let dfa = minimal(&dfa, DeadState::Hide)?;
        let drawing = Rc::new(Drawing::from(&dfa));
        Ok(Self { dfa: Rc::new(dfa), drawing, title: tr!(cx, "The minimal DFA") })
    }
}

/// A short accepted word whose run has a loop: if possible, one as long as the lemma asks.
fn example(dfa: &Rc<Fa>) -> Result<Option<Vec<Symbol>>, Limit> {
    if dfa.moves().len() > MOST_MOVES {
        return Ok(None);
    }
    let grammar = language::as_grammar(&Object::Fa(dfa.clone()))?;
    let mut candidates = shortest(&grammar, CANDIDATES);
    check_not_stopped()?;

    candidates.retain(|word| first_loop(&states_visited(dfa, word)).is_some());
    let good_length = dfa.state_count().max(GOOD_LENGTH);
    let long = candidates.iter().find(|word| word.len() >= good_length);
    Ok(long.or(candidates.first()).cloned())
}

fn states_visited(dfa: &Fa, word: &[Symbol]) -> Vec<State> {
    let mut states = Vec::new();
    run::run(dfa, word, |moved, _| states.extend(moved));
    states
}

/// The run is in the same state after `begin` symbols and after `end`.
#[derive(Clone, Copy)]
struct Loop {
    begin: usize,
    end: usize,
}

fn first_loop(states: &[State]) -> Option<Loop> {
    (0..states.len()).find_map(|end| {
        let begin = states[..end].iter().position(|&q| q == states[end])?;
        Some(Loop { begin, end })
    })
}

fn why_no_loop(cx: Context, dfa: &Fa, symbols: &[Symbol]) -> Explanation {
    let word = math(with_powers(cx, dfa.alphabet(), symbols));
    let sentence = if dfa.accepts(symbols) {
        say!(
            cx,
            "The run on {word} repeats no state. Any accepted word of {n} symbol or more would, \
             if there is one."
                | "The run on {word} repeats no state. Any accepted word of {n} symbols or more \
                   would, if there is one.",
            n = dfa.state_count(),
            word
        )
    } else {
        say!(cx, "{word} is rejected, and the lemma speaks only of accepted words.", word)
    };
    Explanation { sentence, formula: math(format!("k = {}", cx.number(dfa.state_count()))) }
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    /// So many symbols are read. It goes on until the loop closes.
    Run(usize),
    Split,
    Pump,
}

struct LoopingRun {
    cx: Context,
    dfa: Rc<Fa>,
    machine: Machine,
    title: &'static str,
    word: Vec<Symbol>,
    /// The start state, and the state after each symbol.
    states: Vec<State>,
    cycle: Loop,
    i: usize,
}

impl LoopingRun {
    fn script(self) -> Script {
        let cx = self.cx;
        let run_steps = self.cycle.end + 1;
        let phases = vec![
            Phase::new(tr!(cx, "phase" => "Run"), run_steps),
            Phase::new(tr!(cx, "phase" => "Split"), 1),
            Phase::new(tr!(cx, "phase" => "Pump"), 1),
        ];
        let frame = move |step: usize| match step.checked_sub(run_steps) {
            None => self.frame(Step::Run(step)),
            Some(0) => self.frame(Step::Split),
            Some(_) => self.frame(Step::Pump),
        };
        Script::in_phases(phases, Box::new(frame))
    }

    fn frame(&self, step: Step) -> Frame {
        let cx = self.cx;
        let alphabet = self.dfa.alphabet();
        let split = Split::regular(self.cycle.begin, self.cycle.end);
        let word = SplitWord { cx, lemma: Lemma::Regular, alphabet, word: &self.word, split };
        let (formula, tape) = match step {
            Step::Run(read) => {
                let formula = formula!(
                    "δ̂({start}, {prefix}) = {state}",
                    start = math(name(self.dfa.name(self.dfa.start()))),
                    prefix = self.prefix(read),
                    state = self.state(step)
                );
                (formula, tape(cx, alphabet, &self.word, read, Some(Role::Here)))
            }
            Step::Split => (word.equations(), word.tape(1)),
            Step::Pump => (word.pumped(self.i) + math(" ∈ L"), word.tape(self.i)),
        };
        let columns = vec![
            Column::of([tape, self.picture(step)]),
            Column::of([self.table_panel(step), repeats::slider(cx, self.i)]),
        ];
        Frame::new(Explanation { sentence: self.sentence(step), formula }, columns)
    }

    fn sentence(&self, step: Step) -> Rich {
        let cx = self.cx;
        let state = self.state(step);
        match step {
            Step::Run(0) if self.dfa.state_count() == 1 => say!(
                cx,
                "The DFA has one state, {state}, so the first symbol already leads back to it.",
                state
            ),
            Step::Run(0) => say!(
                cx,
                "The DFA has {n} state, so a run that reads {n} symbol must visit some state \
                 twice. It starts in {state}."
                    | "The DFA has {n} states, so a run that reads {n} symbols must visit some \
                       state twice. It starts in {state}.",
                n = self.dfa.state_count(),
                state
            ),
            Step::Run(read) if read < self.cycle.end => say!(
                cx,
                "After {prefix} it is in {state}, where it has not been yet.",
                prefix = self.prefix(read),
                state
            ),
            Step::Run(read) => say!(
                cx,
                "After {prefix} it is back in {state}: the run has gone round a loop.",
                prefix = self.prefix(read),
                state
            ),
            Step::Split => say!(
                cx,
                "So $x$ leads to {state}, $y$ is the loop, and $z$ leads on to accept. The loop \
                 closed with |$xy$| ≤ {length}.",
                state,
                length = words(cx.number(self.dfa.state_count()))
            ),
            Step::Pump => say!(
                cx,
                "With the loop taken $i$ = {n} time, $z$ still starts from {state}, so the word \
                 is still accepted. Move the slider to change $i$."
                    | "With the loop taken $i$ = {n} times, $z$ still starts from {state}, so the \
                       word is still accepted. Move the slider to change $i$.",
                n = self.i,
                state
            ),
        }
    }

    /// How many symbols lead to the state that a step is about.
    fn position(&self, step: Step) -> usize {
        match step {
            Step::Run(read) => read,
            Step::Split | Step::Pump => self.cycle.end,
        }
    }

    fn is_closed(&self, step: Step) -> bool {
        self.position(step) == self.cycle.end
    }

    fn state(&self, step: Step) -> Rich {
        lit_state(&self.dfa, self.states[self.position(step)], self.state_role(step))
    }

    fn state_role(&self, step: Step) -> Role {
        if self.is_closed(step) { PUMPED } else { Role::Here }
    }

    /// The role of x, y or z, whichever has the symbol at this place.
    fn part_role(&self, at: usize) -> Role {
        if at < self.cycle.begin {
            Role::Here
        } else if at < self.cycle.end {
            PUMPED
        } else {
            Role::New
        }
    }

    fn prefix(&self, length: usize) -> Rich {
        math(with_powers(self.cx, self.dfa.alphabet(), &self.word[..length]))
    }
}
