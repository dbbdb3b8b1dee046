//! The subset construction, one cell of the table at a time.
//!
//! Opening the lesson only fills the table. Names, pictures and the DFA are made when they are
//! asked for, since the table can have many thousands of rows.

mod both;
mod explain;
mod naming;
mod stage;
mod table;

use std::cell::OnceCell;
use std::rc::Rc;

use diagram::Role;
use formats::Document;
use parts::in_part;
use theory::subset::{self, Cell, Rows};
use theory::{Fa, State};
use wording::{say, tr, tr_format};

use crate::model::names::lit_symbol;
use crate::model::options::{NAMES, ROWS, RUN, RunIn, SubsetNames};
use crate::model::rich::lit;
use crate::model::{
    Column, Context, Control, Explanation, Jump, Lesson, Offer, Phase, Problem, ProblemCode,
    Question,
};
use crate::topics::automata::reach::{self, Moves};
use crate::topics::common::{Refusal, Script, Setup};
use naming::Naming;
use stage::Stage;

/// The scrubber has room to name this many rows.
const MOST_ROW_PHASES: usize = 32;

pub(crate) fn lesson(setup: Setup, nfa: &Rc<Fa>) -> Result<Rc<dyn Lesson>, Refusal> {
    let cx = setup.cx;
    let rows = setup.option(&ROWS).unwrap_or(Rows::Reachable);
    let mut cells = Vec::new();
    let table = subset::construct(nfa, rows, |cell| cells.push(cell))?;
    let naming = Naming::choose(cx, nfa, &table, setup.option(&NAMES));

    let mut construction = Construction { cx, nfa: nfa.clone(), rows, table, cells, naming };
    construction.cx = cx.apart_from(nfa, &construction.letters());
    let construction = Rc::new(construction);
    if setup.option(&RUN).is_some() {
        let script = run_in_both(&setup, &construction);
        return Ok(script.ok_or(Problem::new(ProblemCode::NotLoaded, ""))??.into());
    }
    Ok(Rc::new(SubsetLesson { setup, construction, stage: OnceCell::new() }))
}

in_part!(
    Regular,
    fn run_in_both(setup: &Setup, construction: &Rc<Construction>) -> Result<Script, Refusal> {
        both::lesson(setup, construction)
    }
);

struct SubsetLesson {
    setup: Setup,
    construction: Rc<Construction>,
    stage: OnceCell<Stage>,
}

/// The finished construction, of which each step shows a part.
struct Construction {
    cx: Context,
    nfa: Rc<Fa>,
    rows: Rows,
    table: subset::Table,
    /// In the order of filling, which is row by row.
    cells: Vec<Cell>,
    naming: Naming,
}

#[derive(Clone, Copy)]
enum Step {
    /// Only with the whole power set.
    ListSubsets,
    Start,
    /// A cell, by its place in the order of filling.
    Fill(usize),
    /// Only with the whole power set.
    StrikeUnreachable,
    Result,
}

impl Construction {
    fn is_power_set(&self) -> bool {
        self.rows == Rows::PowerSet
    }

    /// How many steps come before the first cell. As many come after the last.
    fn opening_steps(&self) -> usize {
        if self.is_power_set() { 2 } else { 1 }
    }

    fn step(&self, step: usize) -> Step {
        match step.checked_sub(self.opening_steps()) {
            None if step == 0 && self.is_power_set() => Step::ListSubsets,
            None => Step::Start,
            Some(i) if i < self.cells.len() => Step::Fill(i),
            Some(i) if i == self.cells.len() && self.is_power_set() => Step::StrikeUnreachable,
            Some(_) => Step::Result,
        }
    }

    fn result(&self) -> Document {
        self.table.to_dfa(&self.nfa, &|row| self.state_name(row)).into()
    }

    fn accepts(&self, row: usize) -> bool {
        self.table.accepting_member(&self.nfa, row).is_some()
    }

    /// The states that a cell's symbol leads to, before any ε-moves.
    fn moved(&self, cell: Cell) -> Vec<State> {
        let mut moved = Vec::new();
        for &q in self.table.subset(cell.from) {
            moved.extend(self.nfa.delta(q, Some(cell.on)));
        }
        moved.sort_unstable();
        moved.dedup();
        moved
    }

    fn question(&self, step: Step) -> Option<Question> {
        let Self { cx, ref nfa, .. } = *self;
        match step {
            Step::Start => {
                let prompt = say!(cx, "Which set does the DFA start in?");
                Some(reach::question(cx, prompt, nfa, &[nfa.start()], Moves::Epsilon))
            }
            Step::Fill(i) => {
                let Cell { from, on, .. } = self.cells[i];
                let members = self.table.subset(from);
                if members.is_empty() {
                    return None;
                }
                let prompt = say!(
                    cx,
                    "Which set does {set} go to on {symbol}?",
                    set = lit(Role::Here, self.members(from)),
                    symbol = lit_symbol(nfa, on, Role::Follow)
                );
                Some(reach::question(cx, prompt, nfa, members, Moves::SymbolThenEpsilon(on)))
            }
            Step::ListSubsets | Step::StrikeUnreachable | Step::Result => None,
        }
    }
}

impl Lesson for SubsetLesson {
    fn phases(&self) -> Vec<Phase> {
        let construction = &self.construction;
        let cx = construction.cx;
        let mut phases = vec![Phase::new(tr!(cx, "Start"), construction.opening_steps())];
        if construction.table.rows() <= MOST_ROW_PHASES {
            let row_of =
                |cell: &Cell| tr_format!(cx, "Row {row}", row = construction.label(cell.from));
            phases.extend(Phase::group(construction.cells.iter().map(row_of)));
        } else {
            phases.push(Phase::new(tr!(cx, "Rows"), construction.cells.len()));
        }
        phases.push(Phase::new(tr!(cx, "Result"), construction.opening_steps()));
        phases
    }

    fn explain(&self, step: usize) -> Explanation {
        self.construction.explain(self.construction.step(step))
    }

    fn stage(&self, step: usize) -> Vec<Column> {
        let stage = self.stage.get_or_init(|| Stage::new(&self.setup, &self.construction));
        stage.columns(self.construction.step(step))
    }

    fn result(&self) -> Option<Document> {
        Some(self.construction.result())
    }

    fn offer(&self, step: usize) -> Option<Offer> {
        matches!(self.construction.step(step), Step::Result).then(|| Offer {
            label: tr!(self.setup.cx, "Run a word in both").into(),
            jump: Jump::within(RUN.set(&self.setup.options, RunIn::Both), 0),
            is_primary: true,
        })
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.construction.question(self.construction.step(step))
    }

    fn controls(&self) -> Vec<Control> {
        let construction = &self.construction;
        let cx = construction.cx;
        let rows = [(Rows::Reachable, tr!(cx, "Reachable")), (Rows::PowerSet, tr!(cx, "All"))];
        let names = [(SubsetNames::Sets, tr!(cx, "Sets")), (SubsetNames::Short, tr!(cx, "Short"))];
        let current_names =
            if construction.has_short_names() { SubsetNames::Short } else { SubsetNames::Sets };
        vec![
            Control::choice(&ROWS, tr!(cx, "Subsets"), construction.rows, rows),
            Control::choice(&NAMES, tr!(cx, "Names"), current_names, names),
        ]
    }
}
