//! The ways to cut a stage into panels, by straight cuts from side to side.
//!
//! Panels keep their order of reading: of two parts, the one with the earlier panel is to the left
//! or above. Four panels have 52 arrangements, and five have 472.

use std::rc::Rc;

use diagram::{Point, Rect};

use super::need::Need;

/// The space between two panels.
pub const GAP: f32 = 0.6;
/// With more units than this there are too many arrangements, and the lesson's own is taken.
const MOST_UNITS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cut {
    SideBySide,
    OneAboveTheOther,
}

#[derive(Debug, PartialEq)]
pub(super) enum Arrangement {
    Panel(usize),
    Two(Cut, Rc<Arrangement>, Rc<Arrangement>),
}

/// Panels that stay together.
#[derive(Clone)]
struct Unit {
    column: usize,
    panels: Rc<Arrangement>,
}

/// All the arrangements of these panels, the lesson's own first.
pub(super) fn arrangements(needs: &[&Need]) -> Vec<Rc<Arrangement>> {
    let units = units(needs);
    let mut columns = Vec::new();
    for column in units.chunk_by(|a, b| a.column == b.column) {
        let panels = column.iter().map(|unit| unit.panels.clone()).collect();
        columns.extend(in_a_line(Cut::OneAboveTheOther, panels));
    }
    let own = in_a_line(Cut::SideBySide, columns);

    let mut all: Vec<_> = own.iter().cloned().collect();
    if units.len() <= MOST_UNITS {
        let others = all_of(&units, None).into_iter();
        all.extend(others.filter(|other| Some(other) != own.as_ref()));
    }
    all
}

/// A band belongs to the panel below it in its column, or else to the one above.
fn units(needs: &[&Need]) -> Vec<Unit> {
    let mut units: Vec<Unit> = Vec::new();
    for (i, need) in needs.iter().enumerate() {
        let panel = Rc::new(Arrangement::Panel(i));
        let ends_column = needs.get(i + 1).is_none_or(|next| next.column != need.column);
        let joins = (i > 0 && needs[i - 1].is_band) || (need.is_band && ends_column);
        match units.last_mut() {
            Some(last) if joins && last.column == need.column => {
                last.panels = Arrangement::two(Cut::OneAboveTheOther, &last.panels, &panel);
            }
            _ => units.push(Unit { column: need.column, panels: panel }),
        }
    }
    units
}

fn in_a_line(cut: Cut, parts: Vec<Rc<Arrangement>>) -> Option<Rc<Arrangement>> {
    parts.into_iter().rev().reduce(|rest, first| Arrangement::two(cut, &first, &rest))
}

/// Three parts in a line could be cut first at either gap. So that each arrangement comes once,
/// the first part of a cut is never itself cut the same way, which is the way `barred`.
fn all_of(units: &[Unit], barred: Option<Cut>) -> Vec<Rc<Arrangement>> {
    let Some((head, rest)) = units.split_first() else { return Vec::new() };
    if rest.is_empty() {
        return vec![head.panels.clone()];
    }
    let mut all = Vec::new();
    // Each bit says whether one of the rest goes in the second part.
    for in_second in 1..1usize << rest.len() {
        let mut first = vec![head.clone()];
        let mut second = Vec::new();
        for (i, unit) in rest.iter().enumerate() {
            let part = if in_second >> i & 1 == 1 { &mut second } else { &mut first };
            part.push(unit.clone());
        }
        let seconds = all_of(&second, None);
        for cut in [Cut::SideBySide, Cut::OneAboveTheOther] {
            if barred == Some(cut) {
                continue;
            }
            for first in all_of(&first, Some(cut)) {
                all.extend(seconds.iter().map(|second| Arrangement::two(cut, &first, second)));
            }
        }
    }
    all
}

impl Arrangement {
    fn two(cut: Cut, first: &Rc<Self>, second: &Rc<Self>) -> Rc<Self> {
        Rc::new(Self::Two(cut, first.clone(), second.clone()))
    }

    /// The size that holds panels of these `sizes`, `gap` apart.
    pub fn size(&self, sizes: &[Point], gap: f32) -> Point {
        match self {
            Self::Panel(i) => sizes[*i],
            Self::Two(cut, first, second) => {
                let (a, b) = (first.size(sizes, gap), second.size(sizes, gap));
                match cut {
                    Cut::SideBySide => Point::new(a.x + gap + b.x, a.y.max(b.y)),
                    Cut::OneAboveTheOther => Point::new(a.x.max(b.x), a.y + gap + b.y),
                }
            }
        }
    }

    /// The most that each panel could have of `room`, if all the others had only their `sizes`.
    pub fn utmost(&self, room: Point, sizes: &[Point], places: &mut [Rect]) {
        let (cut, first, second) = match self {
            Self::Panel(i) => return places[*i] = Rect { min: Point::default(), max: room },
            Self::Two(cut, first, second) => (*cut, first, second),
        };
        for (part, other) in [(first, second), (second, first)] {
            let taken = other.size(sizes, GAP);
            let left = match cut {
                Cut::SideBySide => Point::new(room.x - GAP - taken.x, room.y),
                Cut::OneAboveTheOther => Point::new(room.x, room.y - GAP - taken.y),
            };
            part.utmost(left, sizes, places);
        }
    }

    /// Fills `area`. Each panel gets its size, and a share of what is left by its claim. Where
    /// there is too little room, all shrink alike.
    pub fn place(&self, area: Rect, sizes: &[Point], claims: &[Point], places: &mut [Rect]) {
        let (cut, first, second) = match self {
            Self::Panel(i) => return places[*i] = area,
            Self::Two(cut, first, second) => (*cut, first, second),
        };
        let along = |size: Point| if cut == Cut::SideBySide { size.x } else { size.y };
        let (a, b) = (along(first.size(sizes, GAP)), along(second.size(sizes, GAP)));
        let (claim_a, claim_b) = (along(first.size(claims, 0.0)), along(second.size(claims, 0.0)));
        let spare = along(area.size()) - GAP - a - b;
        let has_claims = claim_a + claim_b > 0.0;
        let share =
            if spare > 0.0 && has_claims { claim_a / (claim_a + claim_b) } else { a / (a + b) };
        let end = along(area.min) + a + spare * share;

        let (mut before, mut after) = (area, area);
        match cut {
            Cut::SideBySide => (before.max.x, after.min.x) = (end, end + GAP),
            Cut::OneAboveTheOther => (before.max.y, after.min.y) = (end, end + GAP),
        }
        first.place(before, sizes, claims, places);
        second.place(after, sizes, claims, places);
    }
}
