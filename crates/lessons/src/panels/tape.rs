//! A word on a tape.

use diagram::Role;
use theory::{Alphabet, Symbol};
use wording::tr;

use crate::model::names::symbol;
use crate::model::{Body, Cell, Context, Panel};

/// The word with its first `read` symbols muted, and the last of those in the role `latest`.
pub(crate) fn tape(
    cx: Context,
    alphabet: &Alphabet,
    word: &[Symbol],
    read: usize,
    latest: Option<Role>,
) -> Panel {
    let mut cells = Vec::with_capacity(word.len());
    for (i, &a) in word.iter().enumerate() {
        let role = if i >= read {
            Role::Plain
        } else if i + 1 == read {
            latest.unwrap_or(Role::Muted)
        } else {
            Role::Muted
        };
        cells.push(Cell::new(symbol(alphabet.name(a)), role));
    }
    let body = Body::Tape { cells, head: Some(read), parts: Vec::new() };
    Panel::new("tape", tr!(cx, "Tape"), body)
}
