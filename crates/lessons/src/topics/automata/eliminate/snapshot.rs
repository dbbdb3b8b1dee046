//! The GNFA as it stands after any step, rebuilt from the steps.

use theory::eliminate::Gnfa;
use theory::{Regex, State};

use super::{Arrow, Elimination, Step};
use crate::panels::machine;

#[derive(Clone)]
pub(super) struct Snapshot<'a> {
    pub lesson: &'a Elimination,
    pub gnfa: Gnfa,
    /// For each state, whether it is in the GNFA.
    pub present: Vec<bool>,
    pub accepting: Vec<bool>,
    pub start: State,
    /// Whether parallel moves are shown as a union yet.
    pub is_merged: bool,
    checkpoint: Option<Checkpoint>,
}

/// What Hopcroft's form returns to for each accepting state.
#[derive(Clone)]
struct Checkpoint {
    gnfa: Gnfa,
    present: Vec<bool>,
}

impl<'a> Snapshot<'a> {
    pub fn new(lesson: &'a Elimination) -> Self {
        let fa = &lesson.fa;
        Self {
            lesson,
            gnfa: lesson.first_arrows.clone(),
            present: (0..lesson.states.len()).map(|q| q < fa.state_count()).collect(),
            accepting: accepting_at_first(lesson),
            start: fa.start(),
            is_merged: lesson.starts_from_gnfa(),
            checkpoint: None,
        }
    }

    pub fn before(lesson: &'a Elimination, step: usize) -> Self {
        let mut snapshot = Self::new(lesson);
        for earlier in &lesson.steps[..step] {
            snapshot.apply(earlier);
        }
        snapshot
    }

    pub fn apply(&mut self, step: &Step) {
        match step {
            Step::NewStart(start) => {
                self.gnfa.set(*start, self.start, Regex::epsilon());
                self.start = *start;
                self.present[start.index()] = true;
            }
            Step::NewAccept(accept) => {
                for q in self.lesson.fa.accepting() {
                    self.gnfa.set(q, *accept, Regex::epsilon());
                    self.accepting[q.index()] = false;
                }
                self.present[accept.index()] = true;
            }
            Step::Keep(accept) => {
                self.restore_checkpoint();
                self.checkpoint =
                    Some(Checkpoint { gnfa: self.gnfa.clone(), present: self.present.clone() });
                self.accepting.fill(false);
                self.accepting[accept.index()] = true;
            }
            Step::Bypass(path) => self.gnfa.set(path.from, path.to, path.label.clone()),
            Step::Remove(state) => {
                self.gnfa.detach(*state);
                self.present[state.index()] = false;
            }
            Step::Result if self.lesson.has_several_ends() => {
                self.restore_checkpoint();
                self.accepting = accepting_at_first(self.lesson);
            }
            Step::Intro | Step::Merge | Step::Pick(_) | Step::ReadOff(_) | Step::Result => {}
        }
        self.is_merged |= !step.is_before_merge();
    }

    fn restore_checkpoint(&mut self) {
        if let Some(Checkpoint { gnfa, present }) = self.checkpoint.take() {
            self.gnfa = gnfa;
            self.present = present;
        }
    }

    pub fn arrows(&self) -> impl Iterator<Item = (Arrow, &Regex)> {
        self.gnfa.arrows().iter().map(|&((from, to), ref label)| (Arrow { from, to }, label))
    }

    /// `None` if there is no such arrow. One that was typed may carry ∅.
    pub fn label(&self, arrow: Arrow) -> Option<&Regex> {
        let arrows = self.gnfa.arrows();
        let i = arrows.binary_search_by_key(&(arrow.from, arrow.to), |&(ends, _)| ends).ok()?;
        Some(&arrows[i].1)
    }

    /// What an arrow carries at this step: its list of symbols at first, and then its regex.
    pub fn label_text(&self, Arrow { from, to }: Arrow, label: &Regex, step: usize) -> String {
        let setup = &self.lesson.setup;
        if !self.is_merged {
            let drawing = setup.drawing();
            if let Some(i) = drawing.arrow(from.index(), to.index()) {
                return machine::label(setup.cx, &drawing, &drawing.arrows[i].symbols);
            }
        }
        self.lesson.labels(step).on_arrow(label)
    }
}

fn accepting_at_first(lesson: &Elimination) -> Vec<bool> {
    lesson.states.iter().map(|state| state.accepting).collect()
}
