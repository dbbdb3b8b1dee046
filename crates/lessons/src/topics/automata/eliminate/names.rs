//! Which labels have the names R₁, R₂, …, and what those stand for.
//!
//! Later labels use the earlier names, so they stay short as the regex grows.

use std::cell::RefCell;

use diagram::em_width;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use theory::Regex;

use super::labels::Labels;
use super::{Elimination, Step};

/// The ems that the labels in a formula may take together. It then fits on two lines of a projector.
const LABELS_IN_FORMULA: f32 = 70.0;
/// A definition is cut short after about this many symbols.
const LONGEST_DEFINITION: usize = 600;
/// Nobody reads more definitions.
const MOST_DEFINITIONS: usize = 60;

#[derive(Default)]
pub(super) struct Names {
    /// From R₁ on.
    pub labels: IndexSet<Regex, FxBuildHasher>,
    /// The steps whose formula needs names even for labels that fit on their arrows.
    pub crowded_steps: Vec<usize>,
}

/// The indices of the names that some texts use.
pub(super) type Used = RefCell<Vec<usize>>;

pub(super) struct Definition<'a> {
    pub label: &'a Regex,
    pub name: String,
    pub text: String,
}

impl Names {
    /// Names the labels that are too long where they appear, in that order.
    pub fn new(lesson: &Elimination) -> Self {
        let mut names = Self::default();
        for (_, label) in lesson.first_arrows.arrows() {
            names.add_if_long(lesson, label, 0);
        }
        for (i, step) in lesson.steps.iter().enumerate() {
            names.add_for_step(lesson, step, i);
        }
        names
    }

    fn add_for_step(&mut self, lesson: &Elimination, step: &Step, index: usize) {
        let in_formula = step.labels_in_formula();
        let Some(made) = in_formula.last() else { return };
        self.add_if_long(lesson, made, index);

        let labels = Labels::new(lesson, self, index);
        let width = || in_formula.iter().map(|label| em_width(&labels.short(label))).sum::<f32>();
        if !labels.are_terse() && width() > LABELS_IN_FORMULA {
            self.crowded_steps.push(index);
            for label in in_formula {
                self.add_if_long(lesson, label, index);
            }
        }
    }

    fn add_if_long(&mut self, lesson: &Elimination, label: &Regex, step: usize) {
        if Labels::new(lesson, self, step).in_formula().needs_name(label) {
            self.labels.insert(label.clone());
        }
    }
}

/// Those of the names that are `used`, and of the names in these in turn. The oldest is first.
pub(super) fn definitions<'a>(labels: Labels<'a>, used: &Used) -> Vec<Definition<'a>> {
    let mut definitions = Vec::new();
    let mut defined = Vec::new();
    while definitions.len() < MOST_DEFINITIONS {
        let newest = used.borrow().iter().copied().filter(|i| !defined.contains(i)).max();
        let Some(index) = newest else { break };
        let place = defined.partition_point(|&other| other < index);
        defined.insert(place, index);
        let label = &labels.names.labels[index];
        let text = labels.write(label, LONGEST_DEFINITION, used);
        definitions.insert(place, Definition { label, name: labels.name_at(index), text });
    }
    definitions
}
