//! A new label that is seen to be put together from older ones.

use crate::shapes::label_lines;
use crate::{FONT_SIZE, Picture, Point, Role, TextLine, em_width};

/// A label that goes into another, as its edge carried it.
#[derive(Clone, Debug, PartialEq)]
pub struct Ingredient {
    pub edge: usize,
    pub label: String,
    pub role: Role,
}

/// One line of an ingredient, on its way into the new label.
#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    /// Where it sets out.
    pub line: TextLine,
    pub slide: Point,
    pub role: Role,
}

impl Picture {
    /// The pieces of all the labels that have ingredients. Each slides to where its text stands in
    /// the new label, or to the middle if it was simplified away.
    pub fn pieces(&self) -> Vec<Piece> {
        let routes = &self.figure.layout().routes;
        let mut pieces = Vec::new();
        for look in self.edges.iter().filter(|look| !look.made_from.is_empty()) {
            let lines = label_lines(routes[look.edge], &look.label);
            let (Some(first), Some(last)) = (lines.first(), lines.last()) else { continue };
            let middle = first.at.towards(last.at, 0.5);
            let mut reader = Reader { lines: &lines, line: 0, column: 0 };
            for Ingredient { edge, label, role } in &look.made_from {
                for line in label_lines(routes[*edge], label) {
                    let slide = reader.find(&line.text).unwrap_or(middle) - line.at;
                    pieces.push(Piece { line, slide, role: *role });
                }
            }
        }
        pieces
    }
}

/// Finds texts in a label, each after the one before.
struct Reader<'a> {
    lines: &'a [TextLine],
    line: usize,
    /// In bytes.
    column: usize,
}

impl Reader<'_> {
    /// The middle of the baseline of the next `wanted`.
    fn find(&mut self, wanted: &str) -> Option<Point> {
        for (i, line) in self.lines.iter().enumerate().skip(self.line) {
            let from = if i == self.line { self.column } else { 0 };
            let Some(offset) = line.text[from..].find(wanted) else { continue };
            (self.line, self.column) = (i, from + offset + wanted.len());
            let to_middle = em_width(&line.text[..from + offset]) + em_width(wanted) / 2.0;
            return Some(line.at + Point::new(to_middle * FONT_SIZE - line.width() / 2.0, 0.0));
        }
        None
    }
}
