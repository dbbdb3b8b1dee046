//! The ε-closure of each state in turn, or of a set that the person picks.
//!
//! A closure grows in waves: each follows the ε-arrows from the states that the one before found.

mod explain;
mod stage;

use std::rc::Rc;

use diagram::Role;
use formats::Document;
use theory::closure::{self, Wave};
use theory::{Fa, Limit, State};
use wording::{say, tr};

use crate::model::names::{name, state_set};
use crate::model::options::STATES;
use crate::model::rich::{lit, math};
use crate::model::{Column, Control, Explanation, Jump, Lesson, Phase, Question};
use crate::panels::machine::Machine;
use crate::topics::automata::reach::{self, Moves};
use crate::topics::common::{Refusal, Setup};

pub(super) use stage::lookup_panel;

pub(crate) fn lesson(mut setup: Setup, fa: &Rc<Fa>) -> Result<Rc<dyn Lesson>, Refusal> {
    setup.cx = setup.cx.apart_from(fa, &[]);
    let names = setup.option(&STATES).unwrap_or_default();
    let mut picked: Vec<_> = names.iter().filter_map(|name| fa.find(name)).collect();
    picked.sort_unstable();
    picked.dedup();

    let mut rows = Closure::of_each_state(fa)?;
    let mut steps = Vec::new();
    if picked.is_empty() {
        steps.push(Step::Intro);
        for (row, closure) in rows.iter().enumerate() {
            closure.add_steps(row, &mut steps);
        }
    } else {
        let closure = Closure::of_set(fa, &picked);
        closure.add_steps(rows.len(), &mut steps);
        rows.push(closure);
    }
    steps.push(Step::Result);

    let machine = Machine::source(setup.cx, &setup.drawing());
    Ok(Rc::new(ClosureLesson { setup, fa: fa.clone(), machine, picked, rows: rows.into(), steps }))
}

struct ClosureLesson {
    setup: Setup,
    fa: Rc<Fa>,
    machine: Machine,
    picked: Vec<State>,
    /// One for each state, then one for the picked set.
    rows: Rc<[Closure]>,
    steps: Vec<Step>,
}

#[derive(Clone, Copy)]
enum Step {
    Intro,
    Grow(Progress),
    Result,
}

/// A row of the table, and how many of its waves have spread.
#[derive(Clone, Copy)]
struct Progress {
    row: usize,
    waves: usize,
}

/// The role of the states that a wave leaves. The first leaves the seeds, which keep their own.
fn frontier_role(wave: usize) -> Role {
    if wave == 1 { Role::Here } else { Role::Follow }
}

/// One closure, and how it grew.
struct Closure {
    /// The state or the set that it is the closure of, as it is shown.
    label: String,
    seeds: Vec<State>,
    /// The last one finds nothing new.
    waves: Vec<Wave>,
    states: Vec<State>,
}

impl Closure {
    fn of_each_state(fa: &Fa) -> Result<Vec<Self>, Limit> {
        let mut waves = vec![Vec::new(); fa.state_count()];
        let table = closure::table(fa, |q, wave| waves[q.index()].push(wave))?;
        let mut closures = Vec::new();
        for ((q, waves), states) in fa.states().zip(waves).zip(table) {
            closures.push(Self { label: name(fa.name(q)), seeds: vec![q], waves, states });
        }
        Ok(closures)
    }

    fn of_set(fa: &Fa, seeds: &[State]) -> Self {
        let mut waves = Vec::new();
        let states = closure::closure(fa, seeds, |wave| waves.push(wave));
        Self { label: state_set(fa, seeds), seeds: seeds.to_vec(), waves, states }
    }

    /// A step for the seeds and one for each wave, but only one in all if it gains nothing.
    fn add_steps(&self, row: usize, steps: &mut Vec<Step>) {
        let first = if self.waves.len() == 1 { 1 } else { 0 };
        for waves in first..=self.waves.len() {
            steps.push(Step::Grow(Progress { row, waves }));
        }
    }

    /// Whether the last of so many waves adds a state. Only the very last does not.
    fn grows_in(&self, waves: usize) -> bool {
        (1..self.waves.len()).contains(&waves)
    }

    fn states_after(&self, waves: usize) -> Vec<State> {
        let mut states = self.seeds.clone();
        for wave in &self.waves[..waves] {
            states.extend_from_slice(&wave.reached);
        }
        states.sort_unstable();
        states
    }
}

impl ClosureLesson {
    /// The row that the last step is about: the picked set's, or else the start state's.
    fn final_row(&self) -> usize {
        if self.picked.is_empty() { self.fa.start().index() } else { self.fa.state_count() }
    }
}

impl Lesson for ClosureLesson {
    fn phases(&self) -> Vec<Phase> {
        let cx = self.setup.cx;
        Phase::group(self.steps.iter().map(|&step| match step {
            Step::Intro => tr!(cx, "Start").into(),
            Step::Grow(Progress { row, .. }) => cx.closure(math(&self.rows[row].label)).plain(),
            Step::Result => tr!(cx, "Result").into(),
        }))
    }

    fn explain(&self, step: usize) -> Explanation {
        match self.steps[step] {
            Step::Intro => self.explain_intro(),
            Step::Grow(Progress { row, waves }) => self.explain_growth(&self.rows[row], waves),
            Step::Result => self.explain_result(),
        }
    }

    fn stage(&self, step: usize) -> Vec<Column> {
        self.columns(self.steps[step])
    }

    fn has_result(&self) -> bool {
        false
    }

    fn result(&self) -> Option<Document> {
        None
    }

    /// A whole closure is asked for, before its first step.
    fn question(&self, step: usize) -> Option<Question> {
        let Step::Grow(Progress { row, .. }) = self.steps[step] else { return None };
        if let Some(Step::Grow(previous)) = self.steps[..step].last()
            && previous.row == row
        {
            return None;
        }
        let cx = self.setup.cx;
        let Closure { label, seeds, .. } = &self.rows[row];
        let closure = cx.closure(lit(Role::Here, label));
        let prompt = say!(cx, "Which states are in {closure}?", closure);
        Some(reach::question(cx, prompt, &self.fa, seeds, Moves::Epsilon))
    }

    fn controls(&self) -> Vec<Control> {
        if self.picked.is_empty() {
            return Vec::new();
        }
        vec![Control::reset(&STATES, tr!(self.setup.cx, "Clear the picked set"))]
    }

    /// Adds the state to the picked set, or takes it out.
    fn pick(&self, _step: usize, item: usize) -> Option<Jump> {
        let fa = &self.fa;
        let toggled = fa.states().filter(|q| self.picked.contains(q) != (q.index() == item));
        let names: Vec<String> = toggled.map(|q| fa.name(q).into()).collect();
        let step = if names.is_empty() { 0 } else { Jump::LAST_STEP };
        Some(Jump::within(STATES.set(&self.setup.options, names), step))
    }
}
