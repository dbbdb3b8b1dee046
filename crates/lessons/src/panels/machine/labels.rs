//! The text in an automaton's picture: the labels of its arrows, and the person's captions.

use diagram::{Caption, Point, TextLine};
use formats::Drawing;

use super::point;
use crate::model::Context;
use crate::model::names::with_ranges;
use crate::panels::tables::symbol_or_epsilon;

/// Labels wrap at about this many characters, and stop after this many lines.
const LABEL_WIDTH: usize = 18;
const LABEL_LINES: usize = 5;
/// So many symbols are enough to fill those lines, even when they form ranges.
const LABEL_SYMBOLS: usize = 200;
/// A PDA's label has a line for each move, so it may be taller.
const STACKED_LINES: usize = 16;

/// Captions past these counts of captions, lines and characters would bury the automaton.
const MOST_CAPTIONS: usize = 20;
const CAPTION_LINES: usize = 8;
const CAPTION_WIDTH: usize = 80;
/// The pixels from one line of a caption to the next.
const LINE_SPACING: f32 = 24.0;

/// `ε, a, 0–9`, on as many lines as it needs; a PDA's moves one above the other.
pub(crate) fn label(cx: Context, drawing: &Drawing, symbols: &[Option<usize>]) -> String {
    if drawing.stack.is_some() {
        stacked_label(cx, drawing, symbols)
    } else {
        wrapped_label(cx, drawing, symbols)
    }
}

fn stacked_label(cx: Context, drawing: &Drawing, moves: &[Option<usize>]) -> String {
    let mut lines = Vec::new();
    for &a in moves.iter().flatten().take(STACKED_LINES) {
        lines.push(cx.stack_move(&drawing.stack_move(a)));
    }
    if moves.len() > STACKED_LINES {
        lines.push("…".into());
    }
    lines.join("\n")
}

fn wrapped_label(cx: Context, drawing: &Drawing, symbols: &[Option<usize>]) -> String {
    let shown: Vec<_> =
        symbols.iter().take(LABEL_SYMBOLS).map(|&on| symbol_or_epsilon(cx, drawing, on)).collect();
    let mut lines: Vec<String> = Vec::new();
    for part in with_ranges(&shown) {
        let is_last_line = lines.len() == LABEL_LINES;
        match lines.last_mut() {
            Some(line) if line.chars().count() + part.chars().count() < LABEL_WIDTH => {
                *line += ", ";
                *line += &part;
            }
            Some(line) if is_last_line => {
                *line += ", …";
                break;
            }
            _ => lines.push(part),
        }
    }
    lines.join(",\n")
}

/// Captions belong to a person's own arrangement, so they go when that does.
pub(super) fn captions(drawing: &Drawing) -> Vec<Caption> {
    let mut captions = Vec::new();
    if drawing.states.iter().all(|state| state.position.is_none()) {
        return captions;
    }
    for caption in drawing.captions.iter().take(MOST_CAPTIONS) {
        let first = point(caption.position);
        let mut lines = Vec::new();
        for (i, text) in caption.text.lines().take(CAPTION_LINES).enumerate() {
            lines.push(TextLine {
                text: text.chars().take(CAPTION_WIDTH).collect(),
                at: Point::new(first.x, first.y + LINE_SPACING * i as f32),
            });
        }
        captions.push(Caption { lines });
    }
    captions
}
