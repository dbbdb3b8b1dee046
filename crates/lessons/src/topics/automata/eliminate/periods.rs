//! The stretches of steps in which the GNFA has the same states.
//!
//! Each has a figure of its own, and the fewer its states, the longer its labels may be.

use std::ops::Range;

use theory::eliminate::Form;

use super::Step;

pub(super) struct Period {
    pub steps: Range<usize>,
    /// How many states an arrow can leave. The GNFA has at most the square of this many arrows.
    pub sources: usize,
}

/// A state is seen to leave in the last step of its period. `states` counts the added ones too.
pub(super) fn periods(steps: &[Step], states: usize, form: Form) -> Vec<Period> {
    let mut sources = if form == Form::Sipser { states - 1 } else { states };
    let mut periods = vec![Period { steps: 0..steps.len(), sources }];
    // Hopcroft's form goes back to these for each accepting state, and for the result.
    let mut at_checkpoint = None;
    for i in 1..steps.len() {
        let follows_removal = matches!(steps[i - 1], Step::Remove(_));
        sources -= usize::from(follows_removal);
        match (&steps[i], at_checkpoint) {
            (Step::Keep(_), None) => at_checkpoint = Some(sources),
            (Step::Keep(_) | Step::Result, Some(restored)) => sources = restored,
            _ if follows_removal => {}
            _ => continue,
        }
        if let Some(last) = periods.last_mut() {
            last.steps.end = i;
        }
        periods.push(Period { steps: i..steps.len(), sources });
    }
    periods
}
