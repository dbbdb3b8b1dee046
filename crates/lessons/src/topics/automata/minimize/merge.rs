//! The last steps of minimisation: the members of each class slide onto its first.

use std::rc::Rc;

use diagram::{Motion, Role};
use formats::Drawing;
use theory::minimize::Classes;
use theory::{Fa, State};
use wording::{say, tr};

use super::{SourceDfa, in_turn, room};
use crate::model::names::{indices, name, state_set};
use crate::model::rich::{lit, math, words};
use crate::model::{Body, Cell, Explanation, Focus, Panel, Rich, Row, Table};
use crate::panels::machine::Machine;
use crate::topics::common::{Frame, Script};

const CLASS_ROLES: [Role; 3] = [Role::Here, Role::Follow, Role::New];
// So much fits on the line of the formula.
const MOST_CLASSES: usize = 4;
const MOST_MEMBERS: usize = 6;

/// One step shows the classes, and the next merges them.
pub(super) fn script(source: &Rc<SourceDfa>, classes: Classes, minimal: Fa) -> Script {
    let merging = Merging::new(source, classes, &minimal);
    let phases = vec![tr!(source.cx, "Merge").to_owned(); 2];
    let frame = move |step| match step {
        0 => merging.classes_frame(),
        _ => merging.merged_frame(),
    };
    Script::new(phases, frame).giving(minimal)
}

struct Merging {
    source: Rc<SourceDfa>,
    classes: Vec<Class>,
    /// The minimal DFA's arrows, between the states of the source that stay.
    merged: Machine,
}

struct Class {
    members: Vec<State>,
    /// Plain for a class of one state.
    role: Role,
    /// False for the dead state, if the result leaves it out.
    is_kept: bool,
}

impl Merging {
    fn new(source: &Rc<SourceDfa>, found: Classes, minimal: &Fa) -> Self {
        // A state of the minimal DFA is named after the first member of its class.
        let original = |q: State| source.dfa.find(minimal.name(q)).map_or(0, State::index);
        let kept: Vec<_> = minimal.states().map(original).collect();

        let mut drawing = Drawing::clone(&source.machine.drawing);
        drawing.start = Some(original(minimal.start()));
        let moves = minimal
            .moves()
            .iter()
            .map(|arrow| (original(arrow.from), original(arrow.to), arrow.on.map(|a| a.index())));
        drawing.set_moves(moves.collect());
        let cx = source.cx;
        let model = Some(&source.machine);
        let merged = Machine::custom(cx, Rc::new(drawing), room(cx), model, &|graph| {
            // The states that go need no room, so arrows may pass where they were.
            for (q, node) in graph.nodes.iter_mut().enumerate() {
                if !kept.contains(&q) {
                    node.periods = 0;
                }
            }
        });

        let mut classes = Vec::new();
        let mut coloured = 0;
        for members in found {
            let mut role = Role::Plain;
            if members.len() > 1 {
                role = in_turn(CLASS_ROLES, coloured);
                coloured += 1;
            }
            classes.push(Class { is_kept: kept.contains(&members[0].index()), members, role });
        }
        Self { source: source.clone(), classes, merged }
    }

    fn classes_frame(&self) -> Frame {
        let mut canvas = self.source.canvas();
        for class in &self.classes {
            for q in &class.members {
                canvas.state(q.index(), class.role, Motion::Still);
            }
        }
        Frame::new(self.explain_classes(), self.source.columns(canvas, self.table_panel()))
    }

    fn merged_frame(&self) -> Frame {
        let mut canvas = self.source.reachable_part(&self.merged);
        for class in &self.classes {
            let first = class.members[0];
            for &q in &class.members {
                let motion = if !class.is_kept {
                    Motion::Leave
                } else if q == first {
                    Motion::Still
                } else {
                    Motion::Merge(first.index())
                };
                canvas.state(q.index(), class.role, motion);
            }
        }
        Frame::new(self.explain_result(), self.source.columns(canvas, self.table_panel()))
    }

    fn explain_classes(&self) -> Explanation {
        let SourceDfa { cx, ref dfa, .. } = *self.source;
        let merging: Vec<_> = self.classes.iter().filter(|class| class.members.len() > 1).collect();
        if merging.is_empty() {
            let sentence = if self.classes.len() == 1 {
                say!(cx, "There is only one state, so nothing merges.")
            } else {
                say!(cx, "Some word tells every two states apart, so nothing merges.")
            };
            return Explanation { sentence, formula: math("p ≡ q ⇒ p = q") };
        }

        let sets = merging.iter().map(|class| lit(class.role, state_set(dfa, &class.members)));
        let sentence = say!(
            cx,
            "No word tells apart two states of the same class, so each class can become one \
             state: {classes}.",
            classes = cx.list(sets)
        );
        let equivalences = merging.iter().take(MOST_CLASSES).map(|class| {
            let members = class.members.iter().take(MOST_MEMBERS);
            Rich::join(members.map(|&q| self.source.name(q, class.role)), &math(" ≡ "))
        });
        Explanation { sentence, formula: Rich::join(equivalences, &math(",   ")) }
    }

    fn explain_result(&self) -> Explanation {
        let cx = self.source.cx;
        let states = self.classes.iter().filter(|class| class.is_kept).count();
        let number_of_states = words(cx.states(states));
        let sentence = if states < self.classes.len() {
            // Translators: In this and the next, {number_of_states} is such as "3 states".
            say!(
                cx,
                "Each class is one state, named after its first member. Without the dead state, \
                 the minimal DFA has {number_of_states}.",
                number_of_states
            )
        } else {
            say!(
                cx,
                "Each class is one state, named after its first member. The minimal DFA has \
                 {number_of_states}, and no complete DFA for this language has fewer.",
                number_of_states
            )
        };
        Explanation { sentence, formula: math("δ′([q], a) = [δ(q, a)]") }
    }

    fn table_panel(&self) -> Panel {
        let SourceDfa { cx, ref dfa, .. } = *self.source;
        let row = |Class { members, role, is_kept }: &Class| {
            let cells = [
                Cell::new(name(dfa.name(members[0])), *role),
                Cell::new(state_set(dfa, members), *role),
            ];
            Row { members: indices(members), struck: !is_kept, ..Row::of(cells) }
        };
        let rows = self.classes.iter().map(row).collect();
        let first_merging = self.classes.iter().position(|class| class.role.is_lit());
        let focus = first_merging.map(|row| Focus { row, column: 1 });
        let table = Table { focus, ..Table::of(&[tr!(cx, "state"), tr!(cx, "class")], rows) };
        Panel::new("classes", tr!(cx, "Classes"), Body::Table(table))
    }
}
