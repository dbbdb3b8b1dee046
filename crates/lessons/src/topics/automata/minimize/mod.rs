//! Minimisation: the preparation, one of two methods that find the equivalent states, and the
//! merging of those.

mod merge;
mod pair_table;
mod partition;
mod prepare;

use std::rc::Rc;

use diagram::{Point, Role};
use theory::minimize::{self, Classes};
use theory::{Fa, Resource, State, combine};
use wording::tr;

use crate::model::names::lit_state;
use crate::model::options::{DEAD, DeadState, MINIMIZE_METHOD, MinimizeMethod};
use crate::model::{Column, Context, Control, Panel, Rich};
use crate::panels::machine::{Canvas, Machine, placed_like};
use crate::topics::common::{Refusal, Script, Setup};

/// A larger DFA gets only its result.
const MOST_STATES: usize = 200;

pub(crate) fn lesson(setup: Setup, fa: &Rc<Fa>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let method = setup.option(&MINIMIZE_METHOD).unwrap_or(MinimizeMethod::Partition);
    let dead_state = setup.option(&DEAD).unwrap_or(DeadState::Show);
    let keep_dead = dead_state == DeadState::Show;
    let controls = controls(cx, method, dead_state);

    let is_complete = fa.moves().len() == fa.state_count() * fa.alphabet().len();
    let dfa = if is_complete { fa.clone() } else { Rc::new(combine::complete(fa, &mut |_| {})?) };
    if dfa.state_count() > MOST_STATES {
        let classes = minimize::refine(&dfa, &mut |_| {})?;
        let minimal = minimize::quotient(&dfa, &classes, keep_dead);
        return Ok(Script::only_result(cx, minimal).with(controls));
    }

    let added_trap = if is_complete { None } else { dfa.states().last() };
    let machine = Machine::new(cx, Rc::new(placed_like(&dfa, &setup.drawing())), room(cx));
    let reachable = minimize::reachable(&dfa);
    let table_fits = reachable.len() <= Resource::FilledStates.budget();
    let source = Rc::new(SourceDfa { cx, dfa, reachable, machine });

    let Equivalence { script, classes } = if method == MinimizeMethod::Table && table_fits {
        pair_table::find_classes(&source)?
    } else {
        partition::find_classes(&source)?
    };
    let minimal = minimize::quotient(&source.dfa, &classes, keep_dead);
    let merging = merge::script(&source, classes, minimal);
    Ok(prepare::script(&source, added_trap).then(script).then(merging).with(controls))
}

fn controls(cx: Context, method: MinimizeMethod, dead_state: DeadState) -> [Control; 2] {
    let methods =
        [(MinimizeMethod::Partition, tr!(cx, "Blocks")), (MinimizeMethod::Table, tr!(cx, "Pairs"))];
    let dead_states = [(DeadState::Show, tr!(cx, "Show")), (DeadState::Hide, tr!(cx, "Hide"))];
    [
        Control::choice(&MINIMIZE_METHOD, tr!(cx, "By"), method, methods),
        Control::choice(&DEAD, tr!(cx, "Dead state"), dead_state, dead_states),
    ]
}

/// The same for the DFA before and after the merging, so that its states stay put.
fn room(cx: Context) -> Point {
    cx.room(760.0, 450.0)
}

/// The colours that tell neighbouring groups of states apart, in turn.
fn in_turn(roles: [Role; 3], group: usize) -> Role {
    roles[group % roles.len()]
}

/// The classes of equivalent states, and the steps by which a method found them.
struct Equivalence {
    script: Script,
    classes: Classes,
}

/// The complete DFA that is being minimised.
struct SourceDfa {
    cx: Context,
    dfa: Rc<Fa>,
    /// Sorted.
    reachable: Vec<State>,
    machine: Machine,
}

impl SourceDfa {
    fn canvas(&self) -> Canvas<'_> {
        self.reachable_part(&self.machine)
    }

    /// `machine` has the same states as this DFA.
    fn reachable_part<'a>(&self, machine: &'a Machine) -> Canvas<'a> {
        let is_reachable = |state| self.reachable.iter().any(|q| q.index() == state);
        machine.part(&is_reachable, &|_, _, _| true).source()
    }

    fn columns(&self, canvas: Canvas, side: Panel) -> Vec<Column> {
        let picture = canvas.panel("source", tr!(self.cx, "DFA"));
        vec![Column::of([picture]), Column::of([side])]
    }

    fn name(&self, q: State, role: Role) -> Rich {
        lit_state(&self.dfa, q, role)
    }
}
