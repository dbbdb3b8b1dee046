//! An automaton or PDA that a construction builds piece by piece, laid out once with room for
//! every piece.

mod picture;
mod table;

pub(crate) use picture::period;

use std::rc::Rc;

use diagram::{Graph, Point, Role};
use formats::Drawing;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use theory::{Fa, Move, Part, Pda, PdaMove, Piece};

use crate::model::names::{indices, name, set};
use crate::model::rich::{formula, lit, math};
use crate::model::{Context, Rich};
use crate::panels::machine::Machine;
use crate::panels::tables::{DrawnMove, LitRow, symbol_or_epsilon};

/// A formula has room for this many moves.
const MOVES_IN_FORMULA: usize = 3;
/// Each lit item costs a search, and nobody can follow more of them in one step.
const MOST_LIT: usize = 200;

/// What one step of the construction does.
pub(crate) struct Stage {
    pub part: Part,
    /// The states that it adds.
    pub states: Vec<usize>,
    pub added: Vec<DrawnMove>,
    pub removed: Vec<DrawnMove>,
    /// The states that become accepting, or cease to be.
    pub flipped: Vec<usize>,
    /// The start state afterwards.
    pub start: usize,
}

/// Steps past the last stage show the finished result, unlit.
pub(crate) struct Assembly {
    cx: Context,
    /// It has every state and move that is ever there.
    machine: Machine,
    pub stages: Vec<Stage>,
    /// The states that are ever the start, in the order of their markers.
    starts: Vec<usize>,
}

/// Where the picture goes, and what is known of its arrangement.
#[derive(Default)]
pub(crate) struct Placing {
    pub room: Point,
    /// For the first states.
    pub positions: Vec<Option<(i32, i32)>>,
    pub adjust: Option<Adjustment>,
}

/// Changes the finished graph, as by giving it groups.
pub(crate) type Adjustment = Box<dyn Fn(&mut Graph)>;

/// The automaton as it stands after some step.
struct Snapshot {
    is_shown: Vec<bool>,
    is_accepting: Vec<bool>,
    moves: IndexSet<DrawnMove, FxBuildHasher>,
    start: usize,
}

impl Stage {
    fn new<M>(piece: &Piece<M>, added: Vec<DrawnMove>, removed: Vec<DrawnMove>) -> Self {
        Self {
            part: piece.part.clone(),
            states: indices(&piece.states),
            added,
            removed,
            flipped: indices(&piece.flipped),
            start: piece.start.index(),
        }
    }

    /// The states that it lights, in the picture and in the table alike. Those that it adds are
    /// new. If it only adds moves, we are where they begin.
    fn lit_states(&self) -> Vec<LitRow> {
        let mut touched = self.flipped.clone();
        if self.states.is_empty() && self.removed.is_empty() {
            touched.extend(self.added.iter().map(|m| m.from));
            touched.dedup();
        }
        let mut lit: Vec<LitRow> = Vec::new();
        for (states, role) in [(&self.states, Role::New), (&touched, Role::Here)] {
            for &state in states.iter().take(MOST_LIT) {
                if lit.iter().all(|earlier| earlier.state != state) {
                    lit.push(LitRow { state, role });
                }
            }
        }
        lit
    }
}

impl Placing {
    /// With the states of `source` where the person put them.
    pub fn keeping(room: Point, source: Option<&Rc<Drawing>>) -> Self {
        let positions = match source {
            Some(drawing) => drawing.states.iter().map(|state| state.position).collect(),
            None => Vec::new(),
        };
        Self { room, positions, adjust: None }
    }
}

impl Assembly {
    pub fn of_fa(cx: Context, result: &Fa, pieces: &[Piece<Move>], placing: Placing) -> Self {
        let drawn = |m: &Move| DrawnMove {
            from: m.from.index(),
            on: m.on.map(|a| a.index()),
            to: m.to.index(),
        };
        let all_drawn = |moves: &[Move]| moves.iter().map(drawn).collect();
        let mut stages = Vec::new();
        let mut ever_removed = Vec::new();
        for piece in pieces {
            let stage = Stage::new(piece, all_drawn(&piece.added), all_drawn(&piece.removed));
            for m in &stage.removed {
                ever_removed.push((m.from, m.on, m.to));
            }
            stages.push(stage);
        }

        let mut drawing = Drawing::from(result);
        drawing.add_moves(&ever_removed);
        Self::new(cx, drawing, stages, placing)
    }

    pub fn of_pda(cx: Context, result: &Pda, pieces: &[Piece<PdaMove>], placing: Placing) -> Self {
        let mut all_moves = Vec::new();
        for piece in pieces {
            all_moves.extend_from_slice(&piece.added);
            all_moves.extend_from_slice(&piece.removed);
        }
        let mut drawing = Drawing::from(result);

        // The moves come back in the order in which they are given.
        let labelled = drawing.add_stack_moves(result, &all_moves).into_iter();
        let mut drawn = labelled.map(|(from, on, to)| DrawnMove { from, on, to });
        let mut next = |count: usize| drawn.by_ref().take(count).collect();
        let mut stages = Vec::new();
        for piece in pieces {
            let added = next(piece.added.len());
            let removed = next(piece.removed.len());
            stages.push(Stage::new(piece, added, removed));
        }
        Self::new(cx, drawing, stages, placing)
    }

    fn new(cx: Context, mut drawing: Drawing, stages: Vec<Stage>, placing: Placing) -> Self {
        for (state, position) in drawing.states.iter_mut().zip(placing.positions) {
            state.position = position;
        }
        let mut starts: Vec<_> = stages.iter().map(|stage| stage.start).collect();
        starts.dedup();

        let drawing = Rc::new(drawing);
        let machine = Machine::custom(cx, drawing.clone(), placing.room, None, &|graph| {
            graph.may_spread = true;
            picture::schedule_edges(graph, &drawing, &stages, &starts);
            if let Some(adjust) = &placing.adjust {
                adjust(graph);
            }
        });
        Self { cx, machine, stages, starts }
    }

    pub fn name(&self, q: usize, role: Role) -> Rich {
        lit(role, name(&self.machine.drawing.states[q].name))
    }

    pub fn names(&self, states: impl IntoIterator<Item = usize>, role: Role) -> Rich {
        self.cx.list(states.into_iter().map(|q| self.name(q, role)))
    }

    pub fn label(&self, on: Option<usize>) -> String {
        let drawing = &self.machine.drawing;
        match on {
            Some(a) if self.is_pda() => self.cx.stack_move(&drawing.stack_move(a)),
            _ => symbol_or_epsilon(self.cx, drawing, on),
        }
    }

    /// What a stage adds to δ or does to F, for the formula.
    pub fn changes(&self, step: usize) -> Rich {
        let stage = &self.stages[step];
        if stage.added.is_empty() || stage.part == Part::Given {
            let now = self.snapshot(step);
            let states = &self.machine.drawing.states;
            let accepting = (0..states.len()).filter(|&q| now.is_accepting[q]);
            return math(format!("F = {}", set(accepting.map(|q| name(&states[q].name)))));
        }

        let is_deterministic = self.machine.drawing.is_deterministic();
        let mut moves = Vec::new();
        for &DrawnMove { from, on, to } in stage.added.iter().take(MOVES_IN_FORMULA) {
            let from = self.name(from, Role::Plain);
            let label = lit(Role::New, self.label(on));
            let to = self.name(to, Role::Plain);
            moves.push(if self.is_pda() {
                formula!("{from} → {to} : {label}", from, to, label)
            } else if is_deterministic {
                formula!("δ({from}, {label}) = {to}", from, label, to)
            } else {
                formula!("{to} ∈ δ({from}, {label})", to, from, label)
            });
        }
        if stage.added.len() > MOVES_IN_FORMULA {
            moves.push(math("…"));
        }
        Rich::join(moves, &math(",   "))
    }

    fn is_pda(&self) -> bool {
        self.machine.drawing.stack.is_some()
    }

    /// The stage that a step lights. What was given is not lit, and nor is the finished result.
    fn lit_stage(&self, step: usize) -> Option<&Stage> {
        self.stages.get(step).filter(|stage| stage.part != Part::Given)
    }

    fn snapshot(&self, step: usize) -> Snapshot {
        let count = self.machine.drawing.states.len();
        let mut now = Snapshot {
            is_shown: vec![false; count],
            is_accepting: vec![false; count],
            moves: IndexSet::default(),
            start: 0,
        };
        for stage in self.stages.iter().take(step + 1) {
            for &q in &stage.states {
                now.is_shown[q] = true;
            }
            for &q in &stage.flipped {
                now.is_accepting[q] = !now.is_accepting[q];
            }
            for removed in &stage.removed {
                now.moves.swap_remove(removed);
            }
            now.moves.extend(&stage.added);
            now.start = stage.start;
        }
        now
    }
}
