//! Two motions of a picture whose labels grow while its states leave: labels are put together from
//! older ones, and what is left glides closer. `static/css/morph.css` times both.

use diagram::{Picture, Piece, Point, number};
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::cues;

/// Copies of the older labels, which are seen only on their way. They are outside the arrows, whose
/// texts are their labels.
pub fn pieces(picture: &Picture) -> Html {
    let Some(made) = picture.edges.iter().find(|look| !look.made_from.is_empty()) else {
        return Html::default();
    };
    html! {
        <g class="pieces" data-cue={made.cue.map(cues::attribute)} aria-hidden="true">
            { picture.pieces().iter().map(piece).collect::<Html>() }
        </g>
    }
}

fn piece(Piece { line, slide, role }: &Piece) -> Html {
    let [x, y, right, down] = [line.at.x, line.at.y, slide.x, slide.y].map(|n| number(n, 1));
    html! {
        <text class={role.name()} {x} {y} transform={format!("translate({right} {down})")}>
            { &line.text }
        </text>
    }
}

/// Where the states and labels of the picture under `node` have just moved, makes them set out from
/// their old places. Gives whether they have.
#[hook]
pub fn use_glide(node: &NodeRef, picture: &Picture) -> bool {
    let shown =
        use_mut_ref(|| Shown { picture: picture.clone(), has_moved: false, offsets: Vec::new() });
    let has_moved = shown.borrow_mut().change_to(picture);
    let node = node.clone();
    use_effect(move || {
        let offsets = std::mem::take(&mut shown.borrow_mut().offsets);
        if !offsets.is_empty() {
            set_out(&node, &offsets);
        }
    });
    has_moved
}

struct Shown {
    picture: Picture,
    has_moved: bool,
    /// Kept until the effect runs, since another render may come first.
    offsets: Vec<Point>,
}

impl Shown {
    fn change_to(&mut self, picture: &Picture) -> bool {
        if self.picture != *picture {
            let before = std::mem::replace(&mut self.picture, picture.clone());
            self.has_moved = picture.figure.is_rearranged(&before.figure);
            self.offsets = if self.has_moved { offsets_from(&before, picture) } else { Vec::new() };
        }
        self.has_moved
    }
}

/// From each line of a label, and then from each state, back to where it was.
fn offsets_from(before: &Picture, picture: &Picture) -> Vec<Point> {
    let mut offsets = Vec::new();
    let old_arrows = before.arrows();
    for arrow in picture.arrows() {
        let old = old_arrows.iter().find(|old| old.look.edge == arrow.look.edge);
        let old_line = old.and_then(|old| old.label.first());
        let offset = old_line.zip(arrow.label.first()).map(|(old, new)| old.at - new.at);
        offsets.extend(arrow.label.iter().map(|_| offset.unwrap_or_default()));
    }
    let (old, new) = (&before.figure.layout().positions, &picture.figure.layout().positions);
    for look in &picture.nodes {
        let was_there = before.nodes.iter().any(|old| old.node == look.node);
        offsets.push(if was_there { old[look.node] - new[look.node] } else { Point::default() });
    }
    offsets
}

/// Puts each element back at once and lets go of it, so that its transition brings it home.
fn set_out(node: &NodeRef, offsets: &[Point]) -> Option<()> {
    let root = node.cast::<Element>()?;
    let found = root.query_selector_all(".edge text, .state").ok()?;
    let mut styles = Vec::new();
    for (i, offset) in (0..).zip(offsets) {
        let style = found.get(i)?.unchecked_into::<SvgElement>().style();
        let [x, y] = [offset.x, offset.y].map(|n| number(n, 1));
        style.set_css_text(&format!("transition:none;translate:{x}px {y}px"));
        styles.push(style);
    }
    // Measuring makes the browser take in the old places.
    root.get_bounding_client_rect();
    for style in styles {
        style.set_css_text("");
    }
    Some(())
}
