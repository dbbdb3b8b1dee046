//! The panels of the subset construction: the NFA above a table to look things up in, and the
//! growing DFA above the subset table.

use std::rc::Rc;

use diagram::{Cue, Motion, Role};
use formats::{Drawing, DrawnState};
use theory::{State, Symbol};
use wording::{tr, tr_format};

use super::table::{self, Progress};
use super::{Construction, Step};
use crate::model::names::indices;
use crate::model::{Body, CellCue, Column, Panel, Table};
use crate::objects::describe::fa_kind;
use crate::panels::machine::{Canvas, Machine};
use crate::panels::tables::{self, LitColumn, LitRow};
use crate::topics::automata::closure;
use crate::topics::automata::spread::{Roles, Sequel, Spread, Turns};
use crate::topics::common::Setup;

/// A DFA with more states is shown by its table alone.
const MOST_DRAWN: usize = 48;
pub(super) const ROLES: Roles = Roles { left: Role::Here, reached: Role::New };

/// The layouts, which stay the same from step to step.
pub(super) struct Stage {
    construction: Rc<Construction>,
    nfa: Machine,
    /// `None` if it is too large to draw.
    dfa: Option<Machine>,
    widest_cells: Rc<Vec<String>>,
}

/// What the NFA does in one step.
#[derive(Default)]
struct NfaMove {
    from: Vec<State>,
    on: Option<Symbol>,
    /// Where the symbol leads, before any ε-moves.
    moved: Vec<State>,
}

impl Stage {
    pub fn new(setup: &Setup, construction: &Rc<Construction>) -> Self {
        Self {
            construction: construction.clone(),
            dfa: lay_out_dfa(construction),
            nfa: Machine::source(setup.cx, &setup.drawing()),
            widest_cells: table::after(construction, Step::Result, Turns::default()).measure(),
        }
    }

    pub fn columns(&self, step: Step) -> Vec<Column> {
        let Construction { cx, ref nfa, .. } = *self.construction;
        let nfa_move = nfa_move(&self.construction, step);
        let spread = Spread::new(nfa, &nfa_move.from, nfa_move.on, &nfa_move.moved).closed();
        let turns = spread.turns(Sequel::Building);

        let title = fa_kind(cx, nfa);
        let picture = spread.light(&self.nfa, ROLES, turns).panel("source", &title);
        let nfa_panels =
            vec![picture.explaining_marks(cx), self.lookup_panel(nfa_move, turns.symbol)];

        let mut dfa_panels = Vec::new();
        if let Some(dfa) = &self.dfa {
            dfa_panels.push(dfa_panel(&self.construction, dfa, step, turns.building));
        }
        dfa_panels.push(self.table_panel(step, turns));

        vec![Column { panels: nfa_panels }, Column { panels: dfa_panels }]
    }

    /// The ε-closures. Without ε-moves they are all trivial, and a student would look in δ instead.
    /// What the symbol leads to lights up at the end of its `turn`.
    fn lookup_panel(&self, NfaMove { from, on, moved }: NfaMove, turn: Cue) -> Panel {
        let Construction { cx, ref nfa, .. } = *self.construction;
        let mut panel = if nfa.has_epsilon_moves() {
            closure::lookup_panel(cx, nfa, moved)
        } else {
            let lit_rows = from.iter().map(|q| LitRow { state: q.index(), role: ROLES.left });
            let column = on.map_or(LitColumn::None, |a| LitColumn::Symbol(a.index()));
            let table = tables::transitions(cx, &self.nfa.drawing, lit_rows.collect(), column);
            tables::panel(cx, table.being_filled())
        };
        if let Body::Table(table) = &mut panel.body {
            *table = table.clone().edited(move |_, row| {
                for cell in &mut row.cells {
                    cell.cue_if_new(CellCue::Light(turn));
                }
            });
        }
        panel
    }

    fn table_panel(&self, step: Step, turns: Turns) -> Panel {
        let construction = &self.construction;
        let cx = construction.cx;
        let Progress { rows, filled_cells } = construction.progress(step);
        let rows_begun = filled_cells.div_ceil(construction.nfa.alphabet().len().max(1));
        let waiting = rows.saturating_sub(rows_begun);

        let mut title = tr!(cx, "Subset table").to_owned();
        if waiting > 0 && filled_cells < construction.cells.len() {
            title += " · ";
            title += &tr_format!(cx, "{n} row waiting" | "{n} rows waiting", n = waiting);
        }
        if self.dfa.is_none() {
            title += " · ";
            title += &tr_format!(
                cx,
                "{n} state is too many to draw" | "{n} states are too many to draw",
                n = construction.table.rows()
            );
        }

        let table =
            Table { widest: self.widest_cells.clone(), ..table::after(construction, step, turns) };
        Panel::new("subsets", title, Body::Table(table))
    }
}

fn nfa_move(construction: &Construction, step: Step) -> NfaMove {
    let Construction { nfa, table, .. } = construction;
    match step {
        Step::Start => NfaMove { from: vec![nfa.start()], on: None, moved: vec![nfa.start()] },
        Step::Fill(i) => {
            let cell = construction.cells[i];
            let from = table.subset(cell.from).to_vec();
            NfaMove { from, on: Some(cell.on), moved: construction.moved(cell) }
        }
        Step::ListSubsets | Step::StrikeUnreachable | Step::Result => NfaMove::default(),
    }
}

pub(super) fn lay_out_dfa(construction: &Construction) -> Option<Machine> {
    let Construction { cx, ref nfa, ref table, ref cells, .. } = *construction;
    if table.rows() > MOST_DRAWN {
        return None;
    }
    let state = |row| DrawnState {
        name: construction.state_name(row),
        accepting: construction.accepts(row),
        position: None,
    };
    let mut drawing = Drawing {
        alphabet: nfa.alphabet().names().map(String::from).collect(),
        states: (0..table.rows()).map(state).collect(),
        start: Some(table.start()),
        ..Drawing::default()
    };
    let moves = cells.iter().map(|cell| (cell.from, cell.to, Some(cell.on.index())));
    drawing.set_moves(moves.collect());

    let dfa = Machine::growing(cx, Rc::new(drawing), cx.room(780.0, 300.0), None);
    dfa.is_drawn().then_some(dfa)
}

fn dfa_panel(construction: &Construction, dfa: &Machine, step: Step, turn: Cue) -> Panel {
    let Construction { cx, ref nfa, ref table, .. } = *construction;
    let Progress { rows, filled_cells } = construction.progress(step);
    let symbols = nfa.alphabet().len();
    let is_finished = matches!(step, Step::Result);

    let is_shown = |row| row < rows && (table.is_reachable(row) || !is_finished);
    let is_filled =
        |from, on: Option<usize>, _| on.is_some_and(|a| from * symbols + a < filled_cells);
    let mut canvas = dfa.part(&is_shown, &is_filled);
    for row in 0..rows {
        let is_waiting = symbols > 0 && row * symbols >= filled_cells;
        if is_waiting && let Some(look) = canvas.node(row) {
            look.dashed = true;
        }
    }
    light_dfa(construction, &mut canvas, step, turn);

    let title = if is_finished { tr!(cx, "DFA") } else { tr!(cx, "DFA so far") };
    canvas.members(&|row| indices(table.subset(row))).panel("result", title)
}

/// In its `turn` an arrow is drawn, and then the state that it leads to.
fn light_dfa(construction: &Construction, canvas: &mut Canvas, step: Step, turn: Cue) {
    let Construction { table, cells, .. } = construction;
    let [arrow_turn, state_turn] = [0, 1].map(|half| Some(turn.part(half, 2)));
    match step {
        Step::ListSubsets => {
            // Not even the start marker is there yet.
            if let Some(view) = &mut canvas.view {
                view.picture.edges.clear();
            }
        }
        Step::Start => {
            let motion = if construction.is_power_set() { Motion::Travel } else { Motion::Enter };
            canvas.cue = arrow_turn;
            canvas.marker(Role::Plain, Motion::Enter);
            canvas.cue = state_turn;
            canvas.reach(table.start(), ROLES.reached, motion);
        }
        Step::Fill(i) => {
            let cell = cells[i];
            let earlier_in_row = &cells[i - cell.on.index()..i];
            let has_arrow = earlier_in_row.iter().any(|earlier| earlier.to == cell.to);
            let arrow_motion = if has_arrow { Motion::Relabel } else { Motion::Enter };
            let has_row = cell.to < cell.rows_before;
            let target_motion = if has_row { Motion::Travel } else { Motion::Enter };

            canvas.leave(cell.from, ROLES.left);
            canvas.cue = arrow_turn;
            canvas.arrow(cell.from, cell.to, Role::Follow, arrow_motion);
            canvas.cue = state_turn;
            canvas.reach(cell.to, ROLES.reached, target_motion);
        }
        Step::StrikeUnreachable => {
            for cell in cells.iter().filter(|cell| !table.is_reachable(cell.from)) {
                canvas.arrow(cell.from, cell.to, Role::Muted, Motion::Still);
                canvas.state(cell.from, Role::Removed, Motion::Still);
            }
        }
        Step::Result => {}
    }
}
