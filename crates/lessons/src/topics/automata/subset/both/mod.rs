//! One word in the NFA and in its DFA, side by side. After every prefix the DFA's state is the
//! NFA's set, which is the proof that the construction is right.

mod explain;
mod suggestion;

use std::rc::Rc;

use diagram::{Cue, Motion, Role};
use theory::subset::Cell as Move;
use theory::{State, Symbol};
use wording::tr;

use super::Construction;
use super::stage::{ROLES, lay_out_dfa};
use crate::model::names::{indices, state_set};
use crate::model::options::{RUN, WORD};
use crate::model::{Body, Cell, CellCue, Column, Focus, Jump, Offer, Panel, Row, Table};
use crate::objects::describe::fa_kind;
use crate::objects::language;
use crate::panels::machine::{Canvas, Machine};
use crate::panels::tape::tape;
use crate::topics::automata::spread::{Sequel, Spread};
use crate::topics::common::{Frame, Refusal, Script, Setup};

pub(super) fn lesson(setup: &Setup, construction: &Rc<Construction>) -> Result<Script, Refusal> {
    let cx = construction.cx;
    let alphabet = construction.nfa.alphabet();
    let mut suggesting = setup.clone();
    if setup.option(&WORD).is_none()
        && let Some(word) = suggestion::word(construction)
    {
        suggesting.options = WORD.set(&setup.options, language::typed(alphabet, &word));
    }
    let script = suggesting.with_word(alphabet, &|word| {
        let mut phases = vec![tr!(cx, "Start").to_owned()];
        phases.extend(word.iter().map(|_| tr!(cx, "Reading").to_owned()));
        phases.push(tr!(cx, "Verdict").into());

        let nfa = Machine::source(cx, &setup.drawing());
        let dfa = lay_out_dfa(construction);
        let runs = Runs::new(construction, word);
        Ok(Script::new(phases, move |step| runs.frame(&nfa, dfa.as_ref(), step)))
    })?;
    let back = Offer {
        label: tr!(cx, "Back to the construction").into(),
        jump: Jump::within(RUN.clear(&setup.options), Jump::LAST_STEP),
        is_primary: false,
    };
    Ok(script.offering(back).giving(construction.result()))
}

#[derive(Clone)]
struct Runs {
    construction: Rc<Construction>,
    word: Rc<[Symbol]>,
    /// The DFA's state after each prefix, as a row of the subset table.
    rows: Rc<[usize]>,
}

/// The point of the runs that a step shows.
#[derive(Clone, Copy)]
struct Moment {
    /// How many symbols are read.
    read: usize,
    is_verdict: bool,
    /// That of the set and the state where the runs are.
    role: Role,
}

impl Runs {
    fn new(construction: &Rc<Construction>, word: Vec<Symbol>) -> Self {
        let table = &construction.table;
        let mut rows = vec![table.start()];
        for (read, &a) in word.iter().enumerate() {
            rows.push(table.target(rows[read], a));
        }
        Self { construction: construction.clone(), word: word.into(), rows: rows.into() }
    }

    fn moment(&self, step: usize) -> Moment {
        let read = step.min(self.word.len());
        let is_verdict = step > read;
        let is_rejected = is_verdict && !self.construction.accepts(self.rows[read]);
        Moment { read, is_verdict, role: if is_rejected { Role::Removed } else { ROLES.reached } }
    }

    /// The DFA's move in this step, if it makes one.
    fn latest_move(&self, moment: Moment) -> Option<Move> {
        let before = moment.read.checked_sub(1).filter(|_| !moment.is_verdict)?;
        let symbols = self.construction.nfa.alphabet().len();
        Some(self.construction.cells[self.rows[before] * symbols + self.word[before].index()])
    }

    /// The NFA's set after so many symbols.
    fn set(&self, read: usize) -> &[State] {
        self.construction.table.subset(self.rows[read])
    }

    fn frame(&self, nfa: &Machine, dfa: Option<&Machine>, step: usize) -> Frame {
        let Construction { cx, nfa: ref fa, ref table, .. } = *self.construction;
        let moment = self.moment(step);
        let latest_symbol = (!moment.is_verdict).then_some(Role::Follow);
        let tape = tape(cx, fa.alphabet(), &self.word, moment.read, latest_symbol);

        let (canvas, travel) = self.light_nfa(nfa, moment);
        let source = canvas.panel("source", &fa_kind(cx, fa)).explaining_marks(cx);

        let mut dfa_panels = Vec::new();
        if let Some(dfa) = dfa {
            let canvas = self.light_dfa(dfa, moment, travel);
            let canvas = canvas.members(&|row| indices(table.subset(row)));
            dfa_panels.push(canvas.panel("result", tr!(cx, "DFA")));
        }
        dfa_panels.push(self.history_panel(moment, travel));
        Frame::new(self.explain(moment), vec![Column::of([tape, source]), Column::of(dfa_panels)])
    }

    /// With the turn in which its tokens travel.
    fn light_nfa<'m>(&self, nfa: &'m Machine, moment: Moment) -> (Canvas<'m>, Cue) {
        if moment.is_verdict {
            let mut canvas = nfa.whole().source();
            canvas.reach_all(self.set(moment.read), moment.role, Motion::Still);
            return (canvas, Cue::default());
        }
        let fa = &self.construction.nfa;
        let start = [fa.start()];
        let (from, on, moved) = match self.latest_move(moment) {
            Some(cell) => (self.set(moment.read - 1), Some(cell.on), self.construction.moved(cell)),
            None => (&start[..], None, start.into()),
        };
        let spread = Spread::new(fa, from, on, &moved).closed();
        let turns = spread.turns(Sequel::Nothing);
        (spread.light(nfa, ROLES, turns), turns.travel())
    }

    /// Its one token arrives together with the last of the NFA's.
    fn light_dfa<'m>(&self, dfa: &'m Machine, moment: Moment, travel: Cue) -> Canvas<'m> {
        let table = &self.construction.table;
        let mut canvas = dfa.part(&|row| table.is_reachable(row), &|_, _, _| true);
        canvas.cue = (travel.length > 0).then_some(travel);
        if let Some(Move { from, to, .. }) = self.latest_move(moment) {
            canvas.leave(from, ROLES.left);
            canvas.arrow(from, to, Role::Follow, Motion::Travel);
        }
        let motion = if moment.is_verdict { Motion::Still } else { Motion::Travel };
        canvas.reach(self.rows[moment.read], moment.role, motion);
        canvas
    }

    fn history_panel(&self, moment: Moment, travel: Cue) -> Panel {
        let cx = self.construction.cx;
        let end = Moment { read: self.word.len(), ..moment };
        let widest = self.history(end, travel).measure();
        let table = Table { widest, ..self.history(moment, travel) };
        Panel::new("chain", tr!(cx, "The two runs"), Body::Table(table))
    }

    /// A row for each prefix so far.
    fn history(&self, moment: Moment, travel: Cue) -> Table {
        let cx = self.construction.cx;
        let head = [
            tr!(cx, "heads the parts of a word that have been read" => "after"),
            tr!(cx, "NFA"),
            tr!(cx, "DFA"),
        ];
        let runs = self.clone();
        let row = move |read| runs.history_row(read, moment, travel);
        let table = Table::new(head.map(Cell::plain).into(), moment.read + 1, row);
        Table { focus: Some(Focus { row: moment.read, column: 2 }), ..table }
    }

    fn history_row(&self, read: usize, moment: Moment, travel: Cue) -> Row {
        let Construction { cx, ref nfa, .. } = *self.construction;
        let role = match moment.read - read {
            0 => moment.role,
            1 if !moment.is_verdict => ROLES.left,
            _ => Role::Plain,
        };
        let mut cells = vec![Cell::plain(cx.word(nfa.alphabet(), &self.word[..read]))];
        for text in [state_set(nfa, self.set(read)), self.construction.label(self.rows[read])] {
            let is_new = read == moment.read && travel.length > 0;
            cells.push(Cell { text, role, cue: is_new.then_some(CellCue::Enter(travel)) });
        }
        Row { members: indices(self.set(read)), ..Row::of(cells) }
    }
}
