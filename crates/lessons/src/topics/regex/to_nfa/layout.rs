//! Places the NFA's states as nested boxes that follow the syntax tree.
//!
//! Each fragment is laid out with its start state at the origin, and then moved as a whole into
//! the next larger one. So a state moves once for each fragment that holds it.

use std::ops::Range;

use diagram::{Group, Point};
use theory::{Move, Part, Piece, Regex, Term};

use crate::panels::assembly::period;

/// From one state to the next in a row. All lengths are in pixels.
const PITCH: f32 = 104.0;
/// The clear space between fragments that are one above the other.
const GAP: f32 = 16.0;
/// From the centre of a state to the top or bottom of its box.
const HALF_HEIGHT: f32 = 36.0;
/// A star's arrows arch over its operand: this high, and a pixel more for so many of width.
const ARCH_HEIGHT: f32 = 34.0;
const WIDTH_PER_ARCH_PIXEL: f32 = 14.0;

pub(super) struct Layout {
    /// For each state.
    pub places: Vec<Point>,
    /// Each comes after its operands, so the last is the whole NFA.
    pub fragments: Vec<Fragment>,
}

pub(super) struct Fragment {
    pub regex: Regex,
    /// The fragments that it is made of.
    pub operands: Vec<usize>,
    /// The first is its start.
    states: Range<usize>,
    size: Size,
}

/// Measured from a fragment's start state.
#[derive(Clone, Copy)]
struct Size {
    width: f32,
    above: f32,
    below: f32,
}

impl Layout {
    pub fn new(pieces: &[Piece<Move>], state_count: usize) -> Self {
        let places = vec![Point::default(); state_count];
        let mut layout = Self { places, fragments: Vec::new() };
        // The fragments that are not yet part of a larger one.
        let mut stack: Vec<usize> = Vec::new();
        for piece in pieces {
            let Part::Fragment { regex, states, operands: count } = &piece.part else { continue };
            let operands = stack.split_off(stack.len() - count);
            let mut size = layout.place_operands(regex, &operands);

            // A new state that is not the start is the accepting one, at the right.
            if let Some(end) = piece.states.iter().find(|q| q.index() != states.start) {
                size.width += PITCH;
                layout.places[end.index()] = Point::new(size.width, 0.0);
            }

            stack.push(layout.fragments.len());
            layout.fragments.push(Fragment {
                regex: regex.clone(),
                operands,
                states: states.clone(),
                size,
            });
        }
        layout
    }

    /// A group for each fragment, with the arrows that it has when it is made.
    pub fn groups(&self) -> Vec<Group> {
        let group = |(step, fragment): (usize, &Fragment)| Group {
            nodes: fragment.states.clone(),
            periods: period(step, self.fragments.len()),
            name: None,
        };
        self.fragments.iter().enumerate().map(group).collect()
    }

    /// Moves the operands to their places in the fragment for `regex`, and measures them together.
    fn place_operands(&mut self, regex: &Regex, operands: &[usize]) -> Size {
        match (regex.term(), operands) {
            (Term::Concat(_), &[left, right]) => self.place_in_a_row(left, right),
            (_, &[upper, lower]) => self.place_one_above_the_other(upper, lower),
            (_, &[inner]) => self.place_under_an_arch(inner),
            _ => Size { width: 0.0, above: HALF_HEIGHT, below: HALF_HEIGHT },
        }
    }

    fn place_in_a_row(&mut self, left: usize, right: usize) -> Size {
        let a = self.fragments[left].size;
        let b = self.fragments[right].size;
        self.shift(right, Point::new(a.width + PITCH, 0.0));
        Size {
            width: a.width + PITCH + b.width,
            above: a.above.max(b.above),
            below: a.below.max(b.below),
        }
    }

    fn place_one_above_the_other(&mut self, upper: usize, lower: usize) -> Size {
        let a = self.fragments[upper].size;
        let b = self.fragments[lower].size;
        let offset = ((a.below + GAP + b.above) / 2.0).round();
        self.shift(upper, Point::new(PITCH, -offset));
        self.shift(lower, Point::new(PITCH, offset));
        Size {
            width: PITCH + a.width.max(b.width),
            above: offset + a.above,
            below: offset + b.below,
        }
    }

    fn place_under_an_arch(&mut self, inner: usize) -> Size {
        let Size { width, above, below } = self.fragments[inner].size;
        self.shift(inner, Point::new(PITCH, 0.0));
        let arch = (ARCH_HEIGHT + width / WIDTH_PER_ARCH_PIXEL).round();
        Size { width: PITCH + width, above: above + arch, below: below + arch }
    }

    fn shift(&mut self, fragment: usize, by: Point) {
        for place in &mut self.places[self.fragments[fragment].states.clone()] {
            *place = *place + by;
        }
    }
}
