//! The pieces that the editor, the workbench, the page and the embed are all built from.

pub mod awaited;
pub mod cues;
pub mod findings;
pub mod graph;
pub mod panel;
pub mod progress;
pub mod saved;
pub mod shapes;
pub mod stage;
pub mod tape;
pub mod widgets;

mod answer;
mod form;
mod in_view;
mod lines;
mod more;
mod morph;
mod splitter;
mod stack;
mod table;
mod words;
