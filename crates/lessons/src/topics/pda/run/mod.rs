//! A PDA reads a word. The run follows a shortest accepting branch, or else the branch that gets
//! furthest.

mod branches;
mod ending;
mod explain;
mod move_sentence;
mod search;

use std::rc::Rc;

use diagram::{Motion, Role};
use formats::StackMove;
use theory::pda::run::{Configuration, decide, explore};
use theory::{Limit, Pda, PdaMove, Symbol};
use wording::tr;

use crate::model::names::name;
use crate::model::{Body, Cell, Column, Context, Panel, Phase};
use crate::objects::describe;
use crate::panels::machine::Machine;
use crate::panels::tape::tape;
use crate::topics::common::{Frame, Refusal, Script, Setup, check_not_stopped};
use branches::Branches;

/// There may be no end to the configurations, so the furthest is sought among this many.
const MOST_SEARCHED: usize = 3_000;

pub(crate) fn lesson(setup: Setup, pda: &Rc<Pda>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    setup.with_word(pda.control().alphabet(), &|word| {
        let run = Run::new(cx, pda, word)?;
        let phases =
            vec![Phase::new(tr!(cx, "Moves"), run.path.len()), Phase::new(tr!(cx, "Verdict"), 1)];
        let stage = Stage {
            machine: Machine::source(cx, &setup.drawing()),
            title: describe::title(cx, &setup.document),
            branches: Branches::of(&run),
            run,
        };
        Ok(Script::in_phases(phases, Box::new(move |step| stage.frame(step))))
    })
}

/// The branch that is followed.
struct Run {
    cx: Context,
    pda: Rc<Pda>,
    word: Vec<Symbol>,
    /// By their places among the PDA's moves.
    moves: Vec<usize>,
    /// The first configuration, and the one after each move.
    path: Vec<Configuration>,
    /// Whether any branch accepts, which need not be this one.
    is_accepted: bool,
}

impl Run {
    fn new(cx: Context, pda: &Rc<Pda>, word: Vec<Symbol>) -> Result<Self, Limit> {
        let accepted = decide(pda, &word)?;
        let is_accepted = accepted.is_some();
        let moves = match accepted.and_then(|accepted| accepted.moves) {
            Some(moves) => moves,
            None => furthest_branch(pda, &word)?,
        };

        let mut path = vec![Configuration::start(pda)];
        for &place in &moves {
            let next = path[path.len() - 1].after(&pda.moves()[place], &word);
            path.extend(next);
        }
        Ok(Self { cx, pda: pda.clone(), word, moves, path, is_accepted })
    }

    /// The move that this step makes. The first step and the verdict make none.
    fn move_at(&self, step: usize) -> Option<&PdaMove> {
        let &place = self.moves.get(step.checked_sub(1)?)?;
        Some(&self.pda.moves()[place])
    }

    /// False also if the word is accepted, but only by branches that are too long to show.
    fn ends_accepting(&self) -> bool {
        self.path[self.moves.len()].accepts(&self.pda, &self.word)
    }

    fn verdict_role(&self) -> Role {
        if self.ends_accepting() { Role::New } else { Role::Removed }
    }

    fn state_name(&self, at: &Configuration) -> String {
        name(self.pda.control().name(at.state))
    }

    /// From the top.
    fn stack_text(&self, at: &Configuration) -> String {
        self.cx.string(at.stack.iter().rev().map(|&a| self.pda.stack_alphabet().name(a)))
    }
}

/// The moves of a shortest branch among those that read the most.
fn furthest_branch(pda: &Pda, word: &[Symbol]) -> Result<Vec<usize>, Limit> {
    let found = explore(pda, word, MOST_SEARCHED);
    check_not_stopped()?;

    let mut most_read = 0;
    let mut arrival = None;
    for (configuration, reached_by) in &found {
        if configuration.read > most_read {
            most_read = configuration.read;
            arrival = *reached_by;
        }
    }

    let mut moves = Vec::new();
    while let Some((parent, place)) = arrival {
        moves.push(place);
        (_, arrival) = found[parent];
    }
    moves.reverse();
    Ok(moves)
}

/// A run with its pictures, which are laid out once.
struct Stage {
    run: Run,
    machine: Machine,
    title: String,
    branches: Branches,
}

impl Stage {
    fn frame(&self, step: usize) -> Frame {
        let run = &self.run;
        let is_verdict = step > run.moves.len();
        let moves_made = step.min(run.moves.len());
        let here = &run.path[moves_made];
        let latest = run.move_at(step);
        let role = if is_verdict { run.verdict_role() } else { Role::Here };

        let read_role = latest.and_then(|m| m.read).map(|_| Role::Follow);
        let tape = tape(run.cx, run.pda.control().alphabet(), &run.word, here.read, read_role);
        let mut machine = vec![tape, self.picture(here, latest, role)];
        machine.extend(self.branches.endings_panel(step));
        let columns = vec![
            Column::of(machine),
            Column::of([self.stack(here, latest)]),
            Column::of([self.branches.tree_panel(step, moves_made, role)]),
        ];
        let mut explanation = if is_verdict { run.verdict() } else { run.explain(step) };
        if is_verdict && !run.is_accepted {
            explanation.sentence.add_sentence(run.failure());
        } else {
            run.tell_endings(&mut explanation.sentence, self.branches.endings_at(step));
        }
        Frame::new(explanation, columns)
    }

    fn picture(&self, here: &Configuration, latest: Option<&PdaMove>, role: Role) -> Panel {
        let mut canvas = self.machine.whole().source();
        if let Some(m) = latest {
            let label = self.run.cx.stack_move(&StackMove::of(&self.run.pda, m));
            canvas.arrow(m.from.index(), m.to.index(), Role::Follow, Motion::Travel);
            canvas.only_line(m.from.index(), m.to.index(), &label);
        }
        canvas.state(here.state.index(), role, Motion::Travel);
        canvas.panel("source", &self.title)
    }

    fn stack(&self, here: &Configuration, latest: Option<&PdaMove>) -> Panel {
        let alphabet = self.run.pda.stack_alphabet();
        let first_pushed = here.stack.len() - latest.map_or(0, |m| m.push.len());
        let cell = |(i, &a)| Cell::lit(name(alphabet.name(a)), i >= first_pushed, Role::New);
        let cells = here.stack.iter().enumerate().map(cell).collect();
        Panel::new("stack", tr!(self.run.cx, "Stack"), Body::Stack(cells))
    }
}
