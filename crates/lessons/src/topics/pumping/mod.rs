//! The pumping lemmas: why they hold, the exact length, and the game.

pub(crate) mod game;
pub(crate) mod length;
pub(crate) mod loops;
pub(crate) mod subtrees;

mod languages;
mod powers;
mod repeats;
mod split_word;
mod splits;
