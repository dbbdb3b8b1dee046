//! An automaton reads a word, alone or beside the second operand.

mod branches;
mod explain;
mod stage;

use std::rc::Rc;

use diagram::Role;
use formats::{Document, Drawing, Object};
use theory::run::run;
use theory::{Fa, Limit, Resource, State, Symbol};
use wording::{say, tr, tr_format};

use crate::model::names::{name, state_set};
use crate::model::options::{BOTH, VIEW, View};
use crate::model::rich::{lit, math};
use crate::model::{Column, Context, Control, Explanation, Panel, Rich};
use crate::objects::{describe, language};
use crate::panels::machine::Machine;
use crate::panels::words::word_list;
use crate::topics::common::{Frame, Refusal, Script, Setup};
use branches::Branches;
use stage::Pace;

pub(crate) fn lesson(setup: Setup, object: &Object) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let other = if setup.option(&BOTH).is_some() { Some(setup.other()?) } else { None };
    let fa = language::required_fa(cx, object)?;

    if let Some(other) = other {
        let other_fa = setup.operand_fa(&other)?;
        let [a, b] = fa.with_common_alphabet(&other_fa).map(Rc::new);
        return setup.with_word(a.alphabet(), &|word| {
            let a = Run::new(cx, &setup.document, &a, &word)?;
            let b = Run::new(cx, &other, &b, &word)?;
            Ok(side_by_side(a, b))
        });
    }

    let can_branch = !language::is_deterministic(&fa);
    let view = setup.option(&VIEW).filter(|_| can_branch).unwrap_or(View::Sets);
    let script = setup.with_word(fa.alphabet(), &|word| {
        Ok(alone(&setup, Run::new(cx, &setup.document, &fa, &word)?, view))
    })?;
    if !can_branch {
        return Ok(script);
    }
    let views = [(View::Sets, tr!(cx, "Sets")), (View::Tree, tr!(cx, "Tree"))];
    let name = tr!(cx, "before a choice of views" => "Show");
    Ok(script.with([Control::choice(&VIEW, name, view, views)]))
}

/// One automaton's finished run on the word.
struct Run {
    cx: Context,
    fa: Rc<Fa>,
    word: Vec<Symbol>,
    machine: Machine,
    title: String,
    is_deterministic: bool,
    /// For each prefix of the word, from ε to the first that leaves no state.
    reached: Rc<Vec<Reached>>,
    is_accepted: bool,
}

/// Where the automaton can be after a prefix.
struct Reached {
    /// Where its last symbol leads.
    moved: Vec<State>,
    /// The ε-closure of that.
    closed: Vec<State>,
}

/// The point of a run that a step shows.
#[derive(Clone, Copy)]
struct Moment {
    /// How many symbols are read.
    read: usize,
    kind: MomentKind,
}

#[derive(Clone, Copy, PartialEq)]
enum MomentKind {
    /// There are ε-moves still to follow.
    BeforeEpsilon,
    /// They have been followed, or there were none.
    AfterEpsilon,
    Verdict,
}

impl Reached {
    fn gains_by_epsilon(&self) -> bool {
        self.moved != self.closed
    }
}

impl Moment {
    fn is_closed(self) -> bool {
        self.kind != MomentKind::BeforeEpsilon
    }

    fn is_verdict(self) -> bool {
        self.kind == MomentKind::Verdict
    }

    fn phase(self, cx: Context) -> String {
        if self.is_verdict() {
            tr!(cx, "Verdict").into()
        } else if self.read == 0 {
            tr!(cx, "Start").into()
        } else {
            tr!(cx, "Reading").into()
        }
    }
}

impl Run {
    fn new(cx: Context, document: &Document, fa: &Rc<Fa>, word: &[Symbol]) -> Result<Self, Limit> {
        let is_deterministic = language::is_deterministic(fa);
        let work_per_symbol = if is_deterministic { 1 } else { fa.moves().len() };
        Resource::SubsetWork.check(word.len().saturating_mul(work_per_symbol))?;

        let mut reached: Vec<Reached> = Vec::new();
        let is_accepted = run(fa, word, |moved, closed| {
            let is_stuck = reached.last().is_some_and(|last| last.closed.is_empty());
            if !is_stuck {
                reached.push(Reached { moved: moved.into(), closed: closed.into() });
            }
        });

        let (drawing, title) = match (document.object(), document.drawing()) {
            (Object::Fa(_), Some(own)) => (own.clone(), describe::fa_kind(cx, fa)),
            (object, _) => {
                let kind = describe::kind(cx, object);
                // Translators: {kind} is such as "regex" or "right-linear grammar".
                (Rc::new(Drawing::from(&**fa)), tr_format!(cx, "An NFA for the {kind}", kind))
            }
        };
        Ok(Self {
            cx: cx.apart_from(fa, &[]),
            fa: fa.clone(),
            word: word.into(),
            machine: Machine::source(cx, &drawing),
            title,
            is_deterministic,
            reached: Rc::new(reached),
            is_accepted,
        })
    }

    /// How many symbols it reads: all of them, or up to the one that it is stuck at.
    fn length(&self) -> usize {
        self.reached.len() - 1
    }

    fn moments(&self) -> Vec<Moment> {
        let mut moments = Vec::new();
        for (read, reached) in self.reached.iter().enumerate() {
            if reached.gains_by_epsilon() {
                moments.push(Moment { read, kind: MomentKind::BeforeEpsilon });
            }
            moments.push(Moment { read, kind: MomentKind::AfterEpsilon });
        }
        moments.push(Moment { read: self.length(), kind: MomentKind::Verdict });
        moments
    }

    /// A run that is stuck stays where it is while the one beside it goes on.
    fn clamp(&self, moment: Moment) -> Moment {
        Moment { read: moment.read.min(self.length()), ..moment }
    }

    /// The role of the states where the run is: at the verdict, the colour of that if they all
    /// share it.
    fn role(&self, moment: Moment) -> Role {
        let states = &self.reached[moment.read].closed;
        if states.is_empty() || (moment.is_verdict() && !self.is_accepted) {
            Role::Removed
        } else if moment.is_verdict() && states.iter().all(|&q| self.fa.is_accepting(q)) {
            Role::New
        } else {
            Role::Here
        }
    }

    fn lit_states(&self, states: &[State], role: Role) -> Rich {
        lit(role, states_text(&self.fa, states, self.is_deterministic))
    }
}

/// A set of states, but without braces for the one state that a DFA is in.
fn states_text(fa: &Fa, states: &[State], is_deterministic: bool) -> String {
    match states {
        [only] if is_deterministic => name(fa.name(*only)),
        _ => state_set(fa, states),
    }
}

fn alone(setup: &Setup, run: Run, view: View) -> Script {
    let cx = setup.cx;
    let moments = run.moments();
    let phases: Vec<_> = moments.iter().map(|moment| moment.phase(cx)).collect();
    let branches = (view == View::Tree).then(|| Branches::new(&run));
    let words_to_try = word_list(cx, &setup.document.clone().into(), &setup.options);

    Script::new(phases, move |step| {
        let moment = moments[step];
        let history = match &branches {
            Some(branches) => branches.panel(cx, moment),
            None => run.configurations_panel(moment),
        };
        // The tree needs more of the width than the table does.
        let columns = vec![
            Column::of([run.tape_panel(moment), run.picture(moment, Pace::EpsilonApart, "source")]),
            Column::of([history, words_to_try.clone()]),
        ];
        Frame::new(run.explain(moment), columns).asking(run.question(moment))
    })
}

/// A step for each prefix of the word, with its ε-moves, and one for the verdicts.
fn side_by_side(a: Run, b: Run) -> Script {
    let length = a.word.len();
    let mut moments: Vec<_> =
        (0..=length).map(|read| Moment { read, kind: MomentKind::AfterEpsilon }).collect();
    moments.push(Moment { read: length, kind: MomentKind::Verdict });
    let phases: Vec<_> = moments.iter().map(|moment| moment.phase(a.cx)).collect();

    Script::new(phases, move |step| {
        let moment = moments[step];
        let column = |run: &Run, letter, key| {
            let moment = run.clamp(moment);
            let picture = run.picture(moment, Pace::WholeSymbol, key);
            let title = format!("{letter} · {}", picture.title);
            Column::of([run.tape_panel(moment), Panel { title, ..picture }])
        };
        let columns = vec![column(&a, "A", "source"), column(&b, "B", "other")];
        Frame::new(explain_both(&a, &b, moment), columns)
    })
}

fn explain_both(a: &Run, b: &Run, moment: Moment) -> Explanation {
    let cx = a.cx;
    let word = lit(Role::Follow, cx.word(a.fa.alphabet(), &a.word[..moment.read]));
    let [states_of_a, states_of_b] = [a, b].map(|run| {
        let moment = run.clamp(moment);
        run.lit_states(&run.reached[moment.read].closed, run.role(moment))
    });
    let sentence = if moment.is_verdict() {
        // Translators: Each verdict is "accepted" or "rejected".
        say!(
            cx,
            "The word {word} is {verdict_of_a} by A and {verdict_of_b} by B.",
            word,
            verdict_of_a = a.verdict(),
            verdict_of_b = b.verdict()
        )
    } else if moment.read == 0 {
        say!(
            cx,
            "With nothing read, A is in {states_of_a} and B is in {states_of_b}.",
            states_of_a,
            states_of_b
        )
    } else {
        say!(
            cx,
            "After reading {word}, A is in {states_of_a} and B is in {states_of_b}.",
            word,
            states_of_a,
            states_of_b
        )
    };
    let formula = a.delta_hat(a.clamp(moment)) + math(",   ") + b.delta_hat(b.clamp(moment));
    Explanation { sentence, formula }
}
