//! The i of the lemmas, and the slider that sets it.

use wording::tr;

use crate::model::options::REPEATS;
use crate::model::{Body, Context, Input, Panel};
use crate::topics::common::Setup;

/// The least i that makes a word longer.
pub(super) const USUAL: usize = 2;
/// More repeats would make the word and its tree too large to follow.
const MOST: usize = 6;

pub(super) fn chosen(setup: &Setup) -> usize {
    setup.option(&REPEATS).unwrap_or(USUAL).min(MOST)
}

pub(super) fn slider(cx: Context, i: usize) -> Panel {
    let input = Input::Slider { key: &REPEATS, value: i, most: MOST };
    Panel::new("repeats", tr!(cx, "Repeats"), Body::Form { input, refusal: None })
}
