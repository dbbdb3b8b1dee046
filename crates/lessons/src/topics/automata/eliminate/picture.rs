//! The GNFA as one step draws it.

use diagram::{EdgeLook, Ingredient, NodeLook, Picture, Role};
use theory::eliminate::Bypass;

use super::highlights::{Change, Highlight};
use super::layout::Layout;
use super::{Arrow, Step};
use crate::panels::machine;

pub(super) fn picture(layout: &Layout, change: &Change) -> Picture {
    let Change { lesson, index, step, before, after } = change;
    // What a step removes is still in its picture, so that it can be seen to leave.
    let shown = if matches!(step, Step::Remove(_)) { before } else { after };

    let mut nodes = Vec::new();
    for (q, state) in lesson.states.iter().enumerate() {
        if shown.present[q] {
            let Highlight { role, motion } = change.state(q);
            let double = after.accepting[q];
            nodes.push(NodeLook { double, role, motion, ..machine::look(q, state) });
        }
    }

    let mut edges = Vec::new();
    for (arrow, label) in shown.arrows() {
        let Highlight { role, motion } = change.arrow(arrow);
        edges.push(EdgeLook {
            edge: layout.edge(arrow),
            label: after.label_text(arrow, label, *index),
            is_wrapped: after.is_merged,
            made_from: if role == Role::New { ingredients(layout, change, arrow) } else { vec![] },
            cue: change.cue(role),
            role,
            motion,
            ..EdgeLook::default()
        });
    }
    edges.push(EdgeLook { edge: Layout::start_marker(step), ..EdgeLook::default() });

    Picture::new(layout.figure(lesson, lesson.period(*index)), nodes, edges)
}

/// The labels that go into the new label of `arrow`: its old one, and those of the path.
fn ingredients(layout: &Layout, change: &Change, arrow: Arrow) -> Vec<Ingredient> {
    let sources = match *change.step {
        Step::Merge => vec![arrow],
        Step::Bypass(Bypass { from, via, to, .. }) => {
            let path = [(from, to), (from, via), (via, via), (via, to)];
            path.map(|(from, to)| Arrow { from, to }).to_vec()
        }
        _ => Vec::new(),
    };
    let mut ingredients = Vec::new();
    for source in sources {
        let Some(label) = change.before.label(source) else { continue };
        ingredients.push(Ingredient {
            edge: layout.edge(source),
            label: change.before.label_text(source, label, change.index),
            role: if source == arrow { Role::Plain } else { change.arrow(source).role },
        });
    }
    ingredients
}
