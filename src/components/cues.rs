//! The part of a step's motion that `motion.css` cannot do alone: it hands each item its cue,
//! starts the motion afresh, and finds the way from the states of a set to their table cell.

use diagram::{Cue, Point, Rect, number};
use gloo::utils::document;
use lessons::CellCue;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::runtime::StoreProps;

/// More names than this on their way to one cell would only hide each other.
const MOST_GATHERED: usize = 24;

/// The value of `data-cue`.
pub fn attribute(Cue { start, length }: Cue) -> String {
    format!("{start} {length}")
}

/// A cell's class and its `data-cue`.
pub fn of_cell(cue: CellCue) -> (&'static str, String) {
    match cue {
        CellCue::Light(cue) => ("lights", attribute(cue)),
        CellCue::Enter(cue) => ("enters", attribute(cue)),
        CellCue::Gather(cue) => ("enters gathers", attribute(cue)),
    }
}

/// A layer over the stage, which is its sibling. What travels between panels is drawn on it.
#[component]
pub fn Cues(StoreProps { store }: &StoreProps) -> Html {
    let node = use_node_ref();
    let scene = std::rc::Rc::as_ptr(&store.scene.columns) as usize;
    use_effect_with((node.clone(), scene, store.stepped_forward), |(node, _, is_moving)| {
        let Some(layer) = node.cast::<HtmlElement>() else { return };
        layer.set_text_content(None);
        if *is_moving && let Some(work) = layer.parent_element() {
            start(&work, &layer);
        }
    });
    // Panels may scroll or glide before the names set out, so their ways are measured again then.
    let onanimationstart = {
        let node = node.clone();
        move |_| _ = node.cast().map(|layer| aim(&layer))
    };
    html! { <div class="cues" ref={node} aria-hidden="true" {onanimationstart} /> }
}

fn start(work: &Element, layer: &HtmlElement) {
    let cued = all(work, "[data-cue]");
    if cued.is_empty() {
        return;
    }
    // An item that also moved in the step before starts again only if its style is once worked out
    // without the animation, which measuring forces. Each is marked on its own: a mark on the whole
    // stage would have every element's style worked out twice.
    for item in &cued {
        copy_cue(item, item);
        _ = item.set_attribute("data-rewinding", "");
    }
    layer.offset_width();
    for item in &cued {
        _ = item.remove_attribute("data-rewinding");
    }

    let Some(cell) = first(work, ".gathers") else { return };
    for state in reached_states(work) {
        let Ok(name) = document().create_element("span") else { return };
        name.set_text_content(state.text_content().as_deref());
        copy_cue(&cell, &name);
        _ = layer.append_child(&name);
    }
    aim(layer);
}

/// Gives each name on the layer the place of its state and that of the cell. It stays hidden unless
/// both can be seen.
fn aim(layer: &HtmlElement) {
    let Some(work) = layer.parent_element() else { return };
    let goal = first(&work, ".gathers").and_then(|cell| place_on(layer, &cell));
    // All are measured before any is changed, so that the page is laid out once.
    let ways: Vec<_> =
        reached_states(&work).iter().map(|it| place_on(layer, it).zip(goal)).collect();
    for (name, way) in all(layer, "span").iter().zip(ways) {
        name.set_class_name(if way.is_some() { "new" } else { "" });
        let Some((from, to)) = way else { continue };
        for (variable, place) in [("--from", from), ("--to", to)] {
            set(name, variable, &format!("{}px, {}px", number(place.x, 0), number(place.y, 0)));
        }
    }
}

fn reached_states(work: &Element) -> Vec<Element> {
    let mut states = all(work, "[data-panel=source] .state.reached");
    states.truncate(MOST_GATHERED);
    states
}

/// The middle of an item in the layer's own pixels, which a slide deck may have scaled. `None` if
/// it is out of view.
fn place_on(layer: &HtmlElement, item: &Element) -> Option<Point> {
    let middle = bounds(item).centre();
    for selector in [".panel", ".stage"] {
        let view = bounds(&item.closest(selector).ok()??);
        if view.size().x == 0.0 || !view.contains(middle) {
            return None;
        }
    }
    let on_screen = bounds(layer);
    Some((middle - on_screen.min) * (layer.offset_width() as f32 / on_screen.size().x))
}

fn bounds(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    let corner = |x: f64, y: f64| Point::new(x as f32, y as f32);
    Rect { min: corner(rect.left(), rect.top()), max: corner(rect.right(), rect.bottom()) }
}

fn copy_cue(from: &Element, to: &Element) {
    let cue = from.get_attribute("data-cue").unwrap_or_default();
    for (variable, value) in ["--cue-start", "--cue-length"].into_iter().zip(cue.split(' ')) {
        set(to, variable, value);
    }
}

/// Through the object model, since a strict Content-Security-Policy forbids `style` attributes. An
/// SVG element has the same `style` property as an HTML one.
fn set(element: &Element, variable: &str, value: &str) {
    _ = element.unchecked_ref::<HtmlElement>().style().set_property(variable, value);
}

fn first(within: &Element, selector: &str) -> Option<Element> {
    within.query_selector(selector).ok()?
}

fn all(within: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = within.query_selector_all(selector) else { return Vec::new() };
    (0..nodes.length()).filter_map(|i| Some(nodes.get(i)?.unchecked_into())).collect()
}
