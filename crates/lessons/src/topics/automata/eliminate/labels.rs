//! How labels are written: in full where there is room, and otherwise with names R₁, R₂, ….
//!
//! Later labels use the earlier names, so they stay short as the regex grows. As states leave, the
//! room grows, and a label that had a name may be written out again.

use std::cell::RefCell;

use diagram::em_width;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use theory::eliminate::Bypass;
use theory::{Regex, Term};

use super::wrap::wrap;
use super::{Elimination, ReadOff, Step};
use crate::model::names::name;

/// The room for a label, in ems.
#[derive(Clone, Copy)]
struct Room {
    /// Of one line.
    line: f32,
    /// Of one line on a phone.
    narrow_line: f32,
    /// Of all its lines together.
    total: f32,
}

/// For a GNFA whose arrows leave one state, two states, and so on; the last is for any more. With
/// these, no picture of a homework's lesson is much larger than its first.
#[rustfmt::skip]
const ROOMS: [Room; 5] = [
    Room { line: 17.0, narrow_line: 12.5, total: 110.0 },
    Room { line: 11.0, narrow_line:  8.0, total:  45.0 },
    Room { line:  8.5, narrow_line:  7.5, total:  20.0 },
    Room { line:  7.5, narrow_line:  7.5, total:  12.0 },
    Room { line:  7.5, narrow_line:  7.5, total:   7.5 },
];
/// A table's lines are short, so that it leaves the width to the picture.
const TABLE_LINE: f32 = 9.5;
/// No text has more bytes to an em, not even one of subscripts.
const BYTES_PER_EM: f32 = 10.0;

/// A label is cut short after about this many symbols.
pub(super) const LONGEST_LABEL: usize = 80;
/// The legend has more room for one, since its lines wrap.
const LONGEST_DEFINITION: usize = 600;
/// Nobody reads a longer legend.
const MOST_DEFINITIONS: usize = 60;

/// The labels that have a name, from R₁ on.
pub(super) type Names = IndexSet<Regex, FxBuildHasher>;

/// Writes the labels of one period.
#[derive(Clone, Copy)]
pub(super) struct Labels<'a> {
    lesson: &'a Elimination,
    named: &'a Names,
    /// The index of the period's room.
    room: usize,
}

/// A line of the legend: `name = text`.
pub(super) struct Definition<'a> {
    pub label: &'a Regex,
    pub name: String,
    pub text: String,
}

/// Names the labels that are too long when they appear, in that order.
pub(super) fn names(lesson: &Elimination) -> Names {
    let mut named = Names::default();
    let mut name_if_long = |label: &Regex, step| {
        if Labels::new(lesson, &named, step).needs_name(label) {
            named.insert(label.clone());
        }
    };
    for (_, label) in lesson.first_arrows.arrows() {
        name_if_long(label, 0);
    }
    for (i, step) in lesson.steps.iter().enumerate() {
        if let Step::Bypass(Bypass { label, .. }) | Step::ReadOff(ReadOff { regex: label, .. }) =
            step
        {
            name_if_long(label, i);
        }
    }
    named
}

impl<'a> Labels<'a> {
    pub fn new(lesson: &'a Elimination, named: &'a Names, step: usize) -> Self {
        let sources = lesson.periods[lesson.period(step)].sources;
        Self { lesson, named, room: sources.clamp(1, ROOMS.len()) - 1 }
    }

    /// The answer gets the room of the last picture as soon as it is made.
    fn room(self, label: &Regex) -> Room {
        let answer = self.lesson.result.regex();
        let is_answer = self.room == 1 && (label == answer || label.star() == *answer);
        ROOMS[if is_answer { 0 } else { self.room }]
    }

    fn limit(self, label: &Regex) -> usize {
        (self.room(label).total * BYTES_PER_EM) as usize
    }

    fn fits(self, label: &Regex, text: &str) -> bool {
        label.size() == 1 || em_width(text) <= self.room(label).total
    }

    /// With no name in it, if there is room for that.
    fn whole(self, label: &Regex) -> Option<String> {
        let Elimination { setup, fa, .. } = self.lesson;
        let text = setup.cx.regex(fa.alphabet(), label, self.limit(label));
        self.fits(label, &text).then_some(text)
    }

    fn needs_name(self, label: &Regex) -> bool {
        self.whole(label).is_none()
            && !self.fits(label, &self.write(label, self.limit(label), &RefCell::default()))
    }

    /// As an arrow carries it, but on one line.
    pub fn short(self, label: &Regex) -> String {
        self.short_noting(label, &RefCell::default())
    }

    /// Adds the index of each name that it writes to `used`.
    fn short_noting(self, label: &Regex, used: &RefCell<Vec<usize>>) -> String {
        self.whole(label)
            .or_else(|| self.name(label, used))
            .unwrap_or_else(|| self.write(label, self.limit(label), used))
    }

    pub fn on_arrow(self, label: &Regex) -> String {
        let room = self.room(label);
        let widest = if self.lesson.setup.cx.narrow { room.narrow_line } else { room.line };
        wrap(&self.short(label), widest, self.splits_words()).join("\n")
    }

    pub fn in_table(self, label: &Regex) -> String {
        wrap(&self.short(label), TABLE_LINE, self.splits_words()).join("\n")
    }

    fn splits_words(self) -> bool {
        self.lesson.has_short_symbols
    }

    /// As a factor of a concatenation, in brackets if it needs them.
    pub fn as_factor(self, label: &Regex) -> String {
        match label.term() {
            Term::Union(_) => self.as_one_unit(label),
            _ => self.short(label),
        }
    }

    /// As the operand of a star, in brackets if it needs them.
    pub fn under_star(self, label: &Regex) -> String {
        match label.term() {
            Term::Union(_) | Term::Concat(_) | Term::Star(_) => self.as_one_unit(label),
            _ => self.short(label),
        }
    }

    fn as_one_unit(self, label: &Regex) -> String {
        let text = self.short(label);
        if self.goes_by_name(label) { text } else { format!("({text})") }
    }

    pub fn goes_by_name(self, label: &Regex) -> bool {
        self.named.contains(label) && self.whole(label).is_none()
    }

    /// Written out but for the parts that go by a name, unless that takes over `limit` symbols.
    pub fn in_full(self, label: &Regex, limit: usize) -> Option<String> {
        Some(self.write(label, limit, &RefCell::default())).filter(|text| !text.ends_with('…'))
    }

    /// The definitions that are needed to read these labels, newest first.
    pub fn legend(self, labels: &[&Regex]) -> Vec<Definition<'a>> {
        let needed = RefCell::new(Vec::new());
        for &label in labels {
            self.short_noting(label, &needed);
        }

        let mut legend = Vec::new();
        let mut defined = Vec::new();
        while legend.len() < MOST_DEFINITIONS {
            let newest = needed.borrow().iter().copied().filter(|i| !defined.contains(i)).max();
            let Some(index) = newest else { break };
            defined.push(index);
            let label = &self.named[index];
            let text = self.write(label, LONGEST_DEFINITION, &needed);
            legend.push(Definition { label, name: name_at(index), text });
        }
        legend
    }

    fn name(self, label: &Regex, used: &RefCell<Vec<usize>>) -> Option<String> {
        let index = self.named.get_index_of(label)?;
        used.borrow_mut().push(index);
        Some(name_at(index))
    }

    /// With the names of its parts.
    fn write(self, label: &Regex, limit: usize, used: &RefCell<Vec<usize>>) -> String {
        let Elimination { setup, fa, .. } = self.lesson;
        setup.cx.regex_with(fa.alphabet(), label, limit, &|part| self.name(part, used))
    }
}

fn name_at(index: usize) -> String {
    name(&format!("R{}", index + 1))
}
