//! When an item moves, in a step that shows a cause before its effect.

/// An item's turn in the motion of a step, in milliseconds at the usual speed. A token travels, or
/// something new is drawn, during its turn. A node lights up when its turn ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cue {
    pub start: u32,
    pub length: u32,
}

impl Cue {
    pub fn end(self) -> u32 {
        self.start + self.length
    }

    /// The turn that follows this one.
    pub fn then(self, length: u32) -> Self {
        Self { start: self.end(), length }
    }

    /// One of so many equal `parts` of this turn, counting from 0.
    pub fn part(self, part: usize, parts: usize) -> Self {
        let start_of = |part: usize| self.start + self.length * part as u32 / parts.max(1) as u32;
        Self { start: start_of(part), length: start_of(part + 1) - start_of(part) }
    }
}
