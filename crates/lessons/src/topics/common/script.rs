//! A lesson written as one function from a step to its frame, which suits all but the largest.

use std::rc::Rc;

use formats::Document;
use wording::{say, tr};

use crate::model::rich::math;
use crate::model::{Column, Context, Control, Explanation, Jump, Lesson, Offer, Phase, Question};
use crate::objects::describe;
use crate::panels::overview;

/// Past this many steps, only the result is shown.
pub(crate) const MOST_STEPS: usize = 3_000;

/// All that one step shows.
pub(crate) struct Frame {
    pub explanation: Explanation,
    pub columns: Vec<Column>,
    pub question: Option<Question>,
}

impl Frame {
    pub fn new(explanation: Explanation, columns: Vec<Column>) -> Self {
        Self { explanation, columns, question: None }
    }

    pub fn asking(self, question: Option<Question>) -> Self {
        Self { question, ..self }
    }
}

pub(crate) struct Script {
    phases: Vec<Phase>,
    frame: Box<dyn Fn(usize) -> Frame>,
    result: Option<Document>,
    controls: Vec<Control>,
    /// The same at every step.
    offer: Option<Offer>,
    /// Takes a step and an item.
    pick: Box<dyn Fn(usize, usize) -> Option<Jump>>,
}

impl Script {
    /// `phases` names the phase of each step.
    pub fn new(
        phases: impl IntoIterator<Item = String>,
        frame: impl Fn(usize) -> Frame + 'static,
    ) -> Self {
        Self::in_phases(Phase::group(phases), Box::new(frame))
    }

    pub fn in_phases(phases: Vec<Phase>, frame: Box<dyn Fn(usize) -> Frame>) -> Self {
        Self {
            phases,
            frame,
            result: None,
            controls: Vec::new(),
            offer: None,
            pick: Box::new(|_, _| None),
        }
    }

    pub fn single(cx: Context, frame: impl Fn() -> Frame + 'static) -> Self {
        Self::in_phases(vec![Phase::new(tr!(cx, "Result"), 1)], Box::new(move |_| frame()))
    }

    /// For a construction with too many steps to go through.
    pub fn only_result(cx: Context, result: impl Into<Document>) -> Self {
        let result: Document = result.into();
        let shown = result.clone();
        let script = Self::single(cx, move || {
            let explanation = Explanation {
                sentence: say!(
                    cx,
                    "There are too many steps to go through, so here is the result."
                ),
                formula: math(describe::summary(cx, &shown)),
            };
            let panel = overview::main_panel(cx, &shown, "result", &describe::title(cx, &shown));
            Frame::new(explanation, vec![Column::of([panel])])
        });
        script.giving(result)
    }

    /// This script's steps and then those of `next`, which gives the result.
    pub fn then(self, next: Self) -> Self {
        let steps = self.steps();
        let frame = move |step: usize| match step.checked_sub(steps) {
            None => (self.frame)(step),
            Some(later) => (next.frame)(later),
        };
        Self { phases: [self.phases, next.phases].concat(), frame: Box::new(frame), ..next }
    }

    pub fn giving(self, result: impl Into<Document>) -> Self {
        Self { result: Some(result.into()), ..self }
    }

    pub fn with(mut self, controls: impl IntoIterator<Item = Control>) -> Self {
        self.controls.extend(controls);
        self
    }

    pub fn offering(self, offer: Offer) -> Self {
        Self { offer: Some(offer), ..self }
    }

    pub fn on_pick(self, pick: impl Fn(usize, usize) -> Option<Jump> + 'static) -> Self {
        Self { pick: Box::new(pick), ..self }
    }
}

/// Collects a construction's steps, but only as many as it takes to know that there are too many.
pub(crate) fn recorder<T>(steps: &mut Vec<T>) -> impl FnMut(T) {
    |step| {
        if steps.len() <= MOST_STEPS {
            steps.push(step);
        }
    }
}

impl From<Script> for Rc<dyn Lesson> {
    fn from(script: Script) -> Self {
        Rc::new(script)
    }
}

impl Lesson for Script {
    fn phases(&self) -> Vec<Phase> {
        self.phases.clone()
    }

    fn explain(&self, step: usize) -> Explanation {
        (self.frame)(step).explanation
    }

    fn stage(&self, step: usize) -> Vec<Column> {
        (self.frame)(step).columns
    }

    fn has_result(&self) -> bool {
        self.result.is_some()
    }

    fn result(&self) -> Option<Document> {
        self.result.clone()
    }

    fn controls(&self) -> Vec<Control> {
        self.controls.clone()
    }

    fn pick(&self, step: usize, item: usize) -> Option<Jump> {
        (self.pick)(step, item)
    }

    fn offer(&self, _step: usize) -> Option<Offer> {
        self.offer.clone()
    }

    fn question(&self, step: usize) -> Option<Question> {
        (self.frame)(step).question
    }
}
