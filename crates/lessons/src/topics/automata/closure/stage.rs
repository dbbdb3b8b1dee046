//! The panels of the lesson on ε-closures: the automaton, and the table of closures.

use std::rc::Rc;

use diagram::{Cue, Motion, Role};
use theory::closure::closure;
use theory::{Fa, State};
use wording::{tr, tr_format};

use super::{ClosureLesson, Progress, Step, frontier_role};
use crate::model::names::{indices, name, state_set};
use crate::model::rich::math;
use crate::model::{Body, Cell, CellCue, Column, Context, Focus, Panel, Row, Table};
use crate::objects::describe::fa_kind;
use crate::panels::machine::Canvas;
use crate::topics::automata::spread::{Roles, Sequel, Spread};

/// The turn of a step's one wave, which leaves a moment for its frontier to light up first.
const ONE_WAVE: Cue = Cue { start: 120, length: 400 };

/// The finished table of closures, for other lessons, with the rows of `used` lit.
pub(crate) fn lookup_panel(cx: Context, fa: &Rc<Fa>, used: Vec<State>) -> Panel {
    let fa = fa.clone();
    let focus = used.first().map(|q| Focus { row: q.index(), column: 0 });
    let states: Vec<_> = fa.states().collect();
    let table = Table::new(head(cx), states.len(), move |row| {
        let q = states[row];
        let members = closure(&fa, &[q], |_| {});
        let cell = |text| Cell::lit(text, used.contains(&q), Role::New);
        let cells = [cell(name(fa.name(q))), cell(state_set(&fa, &members))];
        Row { members: indices(&members), ..Row::of(cells) }
    });
    table_panel(cx, Table { focus, ..table })
}

fn head(cx: Context) -> Vec<Cell> {
    vec![Cell::plain("q"), Cell::plain(cx.closure(math("q")).plain())]
}

fn table_panel(cx: Context, table: Table) -> Panel {
    Panel::new("closures", tr_format!(cx, "{epsilon}-closures"), Body::Table(table))
}

impl ClosureLesson {
    pub(super) fn columns(&self, step: Step) -> Vec<Column> {
        let cx = self.setup.cx;
        let (canvas, table) = match step {
            Step::Intro => (self.machine.whole().source(), self.table(None, 0, None)),
            Step::Grow(progress) => {
                let grows = self.rows[progress.row].grows_in(progress.waves);
                let cue = grows.then_some(CellCue::Enter(ONE_WAVE));
                (self.light_growth(progress), self.table(Some(progress), progress.row, cue))
            }
            Step::Result => {
                let row = self.final_row();
                let progress = Progress { row, waves: self.rows[row].waves.len() };
                let (canvas, travel) = self.light_all_waves(&self.rows[row].seeds);
                (canvas, self.table(Some(progress), self.rows.len(), Some(CellCue::Light(travel))))
            }
        };
        let widest = self.table(None, self.rows.len(), None).measure();

        let picture = canvas
            .pickable(0..self.fa.state_count())
            .panel("source", &fa_kind(cx, &self.fa))
            .explaining_marks(cx)
            .inviting(tr!(cx, "click states to see the closure of a set"));
        vec![Column::of([picture]), Column::of([table_panel(cx, Table { widest, ..table })])]
    }

    /// The closure so far. Only the latest wave moves, and only its frontier is marked as left.
    fn light_growth(&self, Progress { row, waves }: Progress) -> Canvas<'_> {
        let closure = &self.rows[row];
        let mut canvas = self.machine.whole().source();
        canvas.reach_all(&closure.states_after(waves), Role::New, Motion::Still);
        canvas.reach_all(&closure.seeds, Role::Here, Motion::Still);
        let Some((latest, earlier)) = closure.waves[..waves].split_last() else { return canvas };
        if self.machine.is_drawn() {
            for wave in earlier {
                canvas.moves(&self.fa, &wave.frontier, None, Role::New, Motion::Still);
            }
            canvas.cue = Some(ONE_WAVE);
            canvas.moves(&self.fa, &latest.frontier, None, Role::Follow, Motion::Travel);
            canvas.reach_all(&latest.reached, Role::New, Motion::Travel);
        }
        canvas.leave_all(&latest.frontier, frontier_role(waves));
        canvas
    }

    /// A whole closure, one wave after another, with the turn that they take together.
    fn light_all_waves(&self, seeds: &[State]) -> (Canvas<'_>, Cue) {
        let spread = Spread::new(&self.fa, seeds, None, seeds).closed();
        let turns = spread.turns(Sequel::Nothing);
        let roles = Roles { left: Role::Here, reached: Role::New };
        (spread.light(&self.machine, roles, turns), turns.travel())
    }

    /// `cue` is that of the current closure.
    fn table(
        &self,
        current: Option<Progress>,
        finished_rows: usize,
        cue: Option<CellCue>,
    ) -> Table {
        let fa = self.fa.clone();
        let rows = self.rows.clone();
        let table = Table::new(head(self.setup.cx), rows.len(), move |row| {
            let closure = &rows[row];
            let current = current.filter(|current| current.row == row);
            let states = match current {
                Some(Progress { waves, .. }) => Some(closure.states_after(waves)),
                None if row < finished_rows => Some(closure.states.clone()),
                None => None,
            };
            let set = states.as_ref().map_or(String::new(), |states| state_set(&fa, states));
            let mut cells = [
                Cell::lit(closure.label.clone(), current.is_some(), Role::Here),
                Cell::lit(set, current.is_some(), Role::New),
            ];
            cells[1].cue = current.and(cue);
            let replaced = current
                .filter(|_| matches!(cue, Some(CellCue::Enter(_))))
                .map(|current| state_set(&fa, &closure.states_after(current.waves - 1)));
            Row { members: indices(&states.unwrap_or_default()), replaced, ..Row::of(cells) }
        });
        Table { focus: current.map(|current| Focus { row: current.row, column: 1 }), ..table }
    }
}
