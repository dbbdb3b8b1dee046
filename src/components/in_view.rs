//! Scrolls a step into view, on a screen that is too small for the whole stage.

use diagram::Rect;
use gloo::utils::{document, window};
use lessons::fitting::{GAP, by_importance};
use web_sys::Element;
use yew::prelude::*;

use crate::hooks::Size;
use crate::runtime::Store;

/// A person who scrolls to one of the first few panels in importance is left there.
const PANELS_WORTH_WATCHING: usize = 3;
/// The pixels by which a panel may be cut, and still count as in view.
const SLACK: f32 = 24.0;

#[hook]
pub fn use_step_in_view(store: &Store, stage: &NodeRef, size: Size) {
    // Where the stage was last scrolled to, other than by the person.
    let last_top = use_mut_ref(|| None);
    use_effect_with((store.step, store.fit.plan.clone(), size), {
        let (store, stage) = (store.clone(), stage.clone());
        move |&(.., size)| {
            let Some(stage) = stage.cast::<Element>().filter(|_| store.fit.plan.is_stacked) else {
                last_top.replace(None);
                return;
            };
            let has_scrolled = last_top.borrow().is_some_and(|top| top != stage.scroll_top());
            if !(has_scrolled && is_watching(&store, &stage, size)) {
                scroll_to_step(&store, &stage, size);
                last_top.replace(Some(stage.scroll_top()));
            }
        }
    });
    use_effect_with((store.op, store.step), {
        let (stage, is_embedded) = (stage.clone(), store.is_embedded);
        move |_| {
            if !is_embedded && let Some(stage) = stage.cast() {
                scroll_header_away(&stage);
            }
        }
    });
}

/// In pixels from the top of the stage, from the most important in this step.
fn panels(store: &Store, em: f32) -> Vec<Rect> {
    let in_pixels = |panel| {
        let place = store.fit.plan.places.iter().find(|place| place.panel == panel)?;
        Some(Rect { min: place.bounds.min * em, max: place.bounds.max * em })
    };
    let ranked = by_importance(&store.scene.columns, store.is_last_step());
    ranked.into_iter().filter_map(in_pixels).collect()
}

fn is_watching(store: &Store, stage: &Element, Size { box_size, em }: Size) -> bool {
    let top = stage.scroll_top() as f32;
    let is_in_view =
        |panel: &Rect| panel.min.y > top - SLACK && panel.max.y < top + box_size.y + SLACK;
    !store.is_last_step() && panels(store, em).iter().take(PANELS_WORTH_WATCHING).any(is_in_view)
}

/// Moves as little as shows the panel where the step happens, and as many of the next in
/// importance as have room.
fn scroll_to_step(store: &Store, stage: &Element, Size { box_size, em }: Size) {
    let with_next = |wanted: Rect, next: Rect| {
        let both = wanted.union(next);
        if both.size().y <= box_size.y { both } else { wanted }
    };
    let Some(wanted) = panels(store, em).into_iter().reduce(with_next) else { return };
    // A little of the gap shows that the panel has ended.
    let least = (wanted.max.y + GAP / 2.0 * em - box_size.y) as i32;
    stage.set_scroll_top(stage.scroll_top().max(least).min(wanted.min.y as i32));
}

/// Only a low window scrolls at all. The field that is being typed in stays in view.
fn scroll_header_away(stage: &Element) {
    let is_typing = document().active_element().is_some_and(|it| it.tag_name() == "INPUT");
    let is_low =
        document().document_element().is_some_and(|it| it.scroll_height() > it.client_height());
    if is_low && !is_typing {
        window().scroll_by_with_x_and_y(0.0, stage.get_bounding_client_rect().top());
    }
}
