//! How one step of the elimination lights and moves each state and arrow.

use diagram::{Cue, Motion, Role};
use theory::State;
use theory::eliminate::{Bypass, Form};

use super::snapshot::Snapshot;
use super::{Arrow, Elimination, Step, is_union};

/// In milliseconds: a token's way along one arrow, and the gathering of the labels that it passed.
/// A whole bypass takes about a second.
const LEG: u32 = 230;
const GATHERING: u32 = 480;

/// The colours of R, S, T and U in Hopcroft's formula.
pub(super) const FORMULA_ROLES: [Role; 4] = [Role::Here, Role::Follow, Role::Removed, Role::New];

/// A step, with the GNFA on either side of it.
pub(super) struct Change<'a> {
    pub lesson: &'a Elimination,
    pub index: usize,
    pub step: &'a Step,
    pub before: Snapshot<'a>,
    pub after: Snapshot<'a>,
}

pub(super) struct Highlight {
    pub role: Role,
    pub motion: Motion,
}

impl Highlight {
    fn new(role: Role, motion: Motion) -> Self {
        Self { role, motion }
    }
}

impl<'a> Change<'a> {
    pub fn at(lesson: &'a Elimination, index: usize) -> Self {
        let before = Snapshot::before(lesson, index);
        let step = &lesson.steps[index];
        let mut after = before.clone();
        after.apply(step);
        Self { lesson, index, step, before, after }
    }

    pub fn state(&self, q: usize) -> Highlight {
        let role = match self.step {
            Step::Remove(state) if state.index() == q => {
                return Highlight::new(Role::Removed, Motion::Leave);
            }
            Step::Pick(pick) if pick.state.index() == q => Role::Removed,
            Step::Bypass(path) if path.via.index() == q => Role::Removed,
            Step::Bypass(path) if path.from.index() == q => Role::Here,
            Step::Bypass(path) if path.to.index() == q => target_role(path),
            Step::NewStart(state) | Step::NewAccept(state) if state.index() == q => Role::New,
            Step::NewStart(_) if self.before.start.index() == q => Role::Here,
            Step::NewAccept(_) if self.before.accepting[q] => Role::Here,
            Step::Keep(state) if state.index() == q => Role::Here,
            _ => Role::Plain,
        };
        Highlight::new(role, if self.before.present[q] { Motion::Still } else { Motion::Enter })
    }

    /// The turn of the arrows that have this role: a token goes in, round the loop and out, and only
    /// then is the new label made.
    pub fn cue(&self, role: Role) -> Option<Cue> {
        let walk: &[Role] = match self.step {
            Step::Merge => &[],
            Step::Bypass(path) if path.around.is_empty() => &[Role::Here, Role::Follow],
            Step::Bypass(_) => &[Role::Here, Role::Removed, Role::Follow],
            // R, S, U and T.
            Step::ReadOff(_) => &[Role::Here, Role::Follow, Role::New, Role::Removed],
            _ => return None,
        };
        if role == Role::New && !walk.contains(&role) {
            return Some(Cue { start: LEG * walk.len() as u32, length: GATHERING });
        }
        let leg = walk.iter().position(|&walked| walked == role)?;
        Some(Cue { start: LEG * leg as u32, length: LEG })
    }

    pub fn arrow(&self, arrow: Arrow) -> Highlight {
        let Arrow { from, to } = arrow;
        let is_new = self.before.label(arrow).is_none();
        match self.step {
            Step::NewStart(_) | Step::NewAccept(_) if is_new => {
                Highlight::new(Role::New, Motion::Enter)
            }
            Step::Merge if is_union(&self.after.gnfa.label(from, to)) => {
                Highlight::new(Role::New, Motion::Relabel)
            }
            Step::Pick(pick) => Highlight::new(role_around(pick.state, arrow), Motion::Still),
            Step::Bypass(path) if from == path.from && to == path.to => {
                Highlight::new(Role::New, if is_new { Motion::Enter } else { Motion::Relabel })
            }
            Step::Bypass(path) if is_on_path(path, arrow) => {
                Highlight::new(role_around(path.via, arrow), Motion::Travel)
            }
            Step::Remove(state) if from == *state || to == *state => {
                Highlight::new(Role::Removed, Motion::Leave)
            }
            Step::ReadOff(_) => {
                Highlight::new(role_in_formula(self.after.start, arrow), Motion::Travel)
            }
            Step::Result if self.lesson.method.form == Form::Sipser => {
                Highlight::new(Role::New, Motion::Travel)
            }
            _ => Highlight::new(Role::Plain, if is_new { Motion::Enter } else { Motion::Still }),
        }
    }
}

/// A path that returns to its source ends in the colour in which it began.
pub(super) fn target_role(path: &Bypass) -> Role {
    if path.to == path.from { Role::Here } else { Role::Follow }
}

/// Whether it is the path's way in, its loop or its way out.
fn is_on_path(path: &Bypass, Arrow { from, to }: Arrow) -> bool {
    if from == path.via {
        to == path.via || to == path.to
    } else {
        from == path.from && to == path.via
    }
}

/// The colours of "in", "loop" and "out" in the explanation of a bypass.
fn role_around(via: State, Arrow { from, to }: Arrow) -> Role {
    match (from == via, to == via) {
        (false, true) => Role::Here,
        (true, true) => Role::Removed,
        (true, false) => Role::Follow,
        (false, false) => Role::Plain,
    }
}

fn role_in_formula(start: State, Arrow { from, to }: Arrow) -> Role {
    let [r, s, t, u] = FORMULA_ROLES;
    match (from == start, to == start) {
        (true, true) => r,
        (true, false) => s,
        (false, true) => t,
        (false, false) => u,
    }
}
