//! A lesson: a construction as a series of steps, each of which can be shown on its own.

use formats::{Document, Options};

use super::{Column, Control, Offer, Op, Question, Rich};

/// Steps count from 0.
pub trait Lesson {
    /// The steps in groups, for the scrubber. There is at least one step.
    fn phases(&self) -> Vec<Phase>;

    fn explain(&self, step: usize) -> Explanation;

    /// The same panels in the same places for every step, so that only their content moves.
    fn stage(&self, step: usize) -> Vec<Column>;

    /// Whether [`Lesson::result`] gives one, without the cost of making it.
    fn has_result(&self) -> bool {
        true
    }

    fn result(&self) -> Option<Document>;

    fn controls(&self) -> Vec<Control> {
        Vec::new()
    }

    /// Where to go when the person picks one of the items that this step offers.
    fn pick(&self, _step: usize, _item: usize) -> Option<Jump> {
        None
    }

    /// A button beside this step's formula, which leads on.
    fn offer(&self, _step: usize) -> Option<Offer> {
        None
    }

    /// What a student could be asked to supply before this step is shown.
    fn question(&self, _step: usize) -> Option<Question> {
        None
    }

    fn steps(&self) -> usize {
        self.phases().iter().map(|phase| phase.steps).sum()
    }
}

/// Neighbouring steps that the scrubber shows under one name.
#[derive(Clone, Debug, PartialEq)]
pub struct Phase {
    pub name: String,
    pub steps: usize,
}

impl Phase {
    pub(crate) fn new(name: impl Into<String>, steps: usize) -> Self {
        Self { name: name.into(), steps }
    }

    /// Groups neighbouring steps that have the same name.
    pub(crate) fn group(names: impl IntoIterator<Item = String>) -> Vec<Self> {
        let mut phases: Vec<Self> = Vec::new();
        for name in names {
            match phases.last_mut() {
                Some(last) if last.name == name => last.steps += 1,
                _ => phases.push(Self { name, steps: 1 }),
            }
        }
        phases
    }
}

/// What a step says: one sentence, and the textbook's formula with the actual values in it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Explanation {
    pub sentence: Rich,
    pub formula: Rich,
}

/// A step of a lesson with these options, or its last step if it is shorter.
#[derive(Clone, Debug, PartialEq)]
pub struct Jump {
    /// `None` stays in the construction on show.
    pub op: Option<Op>,
    pub options: Options,
    pub step: usize,
}

impl Jump {
    pub const LAST_STEP: usize = usize::MAX;

    /// To the same construction, with other options.
    pub fn within(options: Options, step: usize) -> Self {
        Self { op: None, options, step }
    }

    /// To the first step of another construction.
    pub fn to(op: Op, options: Options) -> Self {
        Self { op: Some(op), options, step: 0 }
    }
}
