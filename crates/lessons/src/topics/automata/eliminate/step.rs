//! The steps of the lesson: those of the construction, and a few that only explain.

use diagram::Role;
use theory::eliminate::{self, Bypass, Reason};
use theory::{Regex, State};

/// A state is removed by a `Pick`, a `Bypass` for each path through it, and a `Remove`.
pub(super) enum Step {
    Intro,
    NewStart(State),
    NewAccept(State),
    /// Parallel moves become one union.
    Merge,
    /// Hopcroft's form turns to this accepting state.
    Keep(State),
    Pick(Pick),
    Bypass(Bypass),
    Remove(State),
    ReadOff(ReadOff),
    Result,
}

/// The choice of the next state to remove.
#[derive(Clone, Copy)]
pub(super) struct Pick {
    pub state: State,
    pub reason: Reason,
    pub round: usize,
}

/// Hopcroft's regex for one accepting state: R* if it is the start, and else (R ∪ SU*T)*SU*.
pub(super) struct ReadOff {
    pub accept: State,
    pub r: Regex,
    pub s: Regex,
    pub t: Regex,
    pub u: Regex,
    pub regex: Regex,
}

impl ReadOff {
    /// The colour of the regex: that of what is new, unless the loop U is there to have it.
    pub fn role(&self, start: State) -> Role {
        if self.accept == start || self.u.is_empty() { Role::New } else { Role::Plain }
    }
}

impl Step {
    /// Whether arrows still list their symbols, as the automaton's did.
    pub fn is_before_merge(&self) -> bool {
        matches!(self, Self::Intro | Self::NewStart(_) | Self::NewAccept(_))
    }

    pub fn is_set_up(&self) -> bool {
        self.is_before_merge() || matches!(self, Self::Merge)
    }

    /// The labels that its formula cannot do without. The last is the one that it makes.
    pub fn labels_in_formula(&self) -> Vec<&Regex> {
        match self {
            Self::Bypass(path) => vec![&path.old, &path.into, &path.around, &path.out, &path.label],
            Self::ReadOff(parts) => vec![&parts.regex],
            _ => Vec::new(),
        }
    }
}

/// Adds what the construction reports to the steps, or to the rounds.
pub(super) fn record(step: eliminate::Step, steps: &mut Vec<Step>, rounds: &mut Vec<Vec<State>>) {
    let step = match step {
        eliminate::Step::Round(states) => {
            rounds.push(states);
            return;
        }
        eliminate::Step::NewStart(state) => Step::NewStart(state),
        eliminate::Step::NewAccept(state) => Step::NewAccept(state),
        eliminate::Step::Keep(state) => Step::Keep(state),
        eliminate::Step::Pick(state, reason) => {
            Step::Pick(Pick { state, reason, round: rounds.len() - 1 })
        }
        eliminate::Step::Bypass(path) => Step::Bypass(path),
        eliminate::Step::Remove(state) => Step::Remove(state),
        eliminate::Step::ReadOff { accept, r, s, t, u, regex } => {
            Step::ReadOff(ReadOff { accept, r, s, t, u, regex })
        }
    };
    steps.push(step);
}
