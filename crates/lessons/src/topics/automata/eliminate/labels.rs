//! How labels are written: in full where there is room, and otherwise with names R₁, R₂, ….
//!
//! As states leave, the room grows, and a label that had a name may be written out again.

use diagram::em_width;
use theory::{Regex, Term};

use super::Elimination;
use super::names::{Names, Used};
use super::wrap::wrap;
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
/// The index of the largest room with which no formula is too long.
const TERSE_ROOM: usize = 3;
/// A table's lines are short, so that it leaves the width to the picture.
const TABLE_LINE: f32 = 9.5;
/// No text has more bytes to an em, not even one of subscripts.
const BYTES_PER_EM: f32 = 10.0;
/// Letters and digits are about half an em wide.
const USUAL_BYTES_PER_EM: f32 = 2.0;

/// A label is cut short after about this many symbols.
pub(super) const LONGEST_LABEL: usize = 80;

/// Writes the labels of one step.
#[derive(Clone, Copy)]
pub(super) struct Labels<'a> {
    lesson: &'a Elimination,
    pub names: &'a Names,
    step: usize,
    /// An index of `ROOMS`.
    room: usize,
}

impl<'a> Labels<'a> {
    pub fn new(lesson: &'a Elimination, names: &'a Names, step: usize) -> Self {
        let sources = lesson.periods[lesson.period(step)].sources;
        Self { lesson, names, step, room: sources.clamp(1, ROOMS.len()) - 1 }
    }

    /// As the step's formula has them, which may have less room for each than an arrow.
    pub fn in_formula(self) -> Self {
        let is_crowded = self.names.crowded_steps.contains(&self.step);
        if is_crowded { Self { room: TERSE_ROOM, ..self } } else { self }
    }

    pub fn are_terse(self) -> bool {
        self.room >= TERSE_ROOM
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

    pub fn needs_name(self, label: &Regex) -> bool {
        self.whole(label).is_none()
            && !self.fits(label, &self.write(label, self.limit(label), &Used::default()))
    }

    /// As an arrow carries it, but on one line.
    pub fn short(self, label: &Regex) -> String {
        self.short_noting(label, &Used::default())
    }

    /// Adds the index of each name that it writes to `used`.
    pub fn short_noting(self, label: &Regex, used: &Used) -> String {
        self.whole(label)
            .or_else(|| self.name(label, used))
            .unwrap_or_else(|| self.write(label, self.limit(label), used))
    }

    pub fn on_arrow(self, label: &Regex) -> String {
        let room = self.room(label);
        let widest = if self.lesson.setup.cx.narrow { room.narrow_line } else { room.line };
        let is_last_step = self.step + 1 == self.lesson.steps.len();
        let text = if is_last_step { self.nameless(label) } else { self.short(label) };
        wrap(&text, widest, self.splits_words()).join("\n")
    }

    /// Whole, or else its first line. The last step has no table that could define a name.
    fn nameless(self, label: &Regex) -> String {
        let Elimination { setup, fa, .. } = self.lesson;
        let limit = (self.room(label).line * USUAL_BYTES_PER_EM) as usize;
        self.whole(label).unwrap_or_else(|| setup.cx.regex(fa.alphabet(), label, limit))
    }

    pub fn in_table(self, text: &str) -> String {
        wrap(text, TABLE_LINE, self.splits_words()).join("\n")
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
        self.names.labels.contains(label) && self.whole(label).is_none()
    }

    /// Written out but for the parts that go by a name, unless that takes over `limit` symbols.
    pub fn in_full(self, label: &Regex, limit: usize) -> Option<String> {
        Some(self.write(label, limit, &Used::default())).filter(|text| !text.ends_with('…'))
    }

    pub fn name_at(self, index: usize) -> String {
        // The digits of a name are lowered only straight after a letter, and this may have primes.
        let lowered = name(&format!("R{}", index + 1));
        lowered.replace('R', &self.lesson.letters.name)
    }

    fn name(self, label: &Regex, used: &Used) -> Option<String> {
        let index = self.names.labels.get_index_of(label)?;
        used.borrow_mut().push(index);
        Some(self.name_at(index))
    }

    /// With the names of its parts.
    pub fn write(self, label: &Regex, limit: usize, used: &Used) -> String {
        let Elimination { setup, fa, .. } = self.lesson;
        setup.cx.regex_with(fa.alphabet(), label, limit, &|part| self.name(part, used))
    }
}
