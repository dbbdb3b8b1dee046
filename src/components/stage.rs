//! The panels of one step, each in the place that the lesson's plan gives it.

use std::rc::Rc;

use diagram::{Point, number};
use lessons::fitting::{Place, Screen};
use lessons::{Context, Panel};
use web_sys::Element;
use wording::tr_format;
use yew::prelude::*;

use super::in_view::use_step_in_view;
use super::more::{more, use_hidden_sides};
use super::panel::{PanelContext, panel, use_panel_context};
use super::widgets::Button;
use crate::hooks::{Size, began_in, is_touch, use_css, use_size};
use crate::runtime::{Store, StoreProps};
use crate::state::Action;

/// The height in ems that an embed's stage has unless its lesson needs more, as in `embed.css`.
const EMBED_HEIGHT: f32 = 27.0;
/// A click on these is meant for them.
const CONTROLS: &str = "button, input, textarea, label, form, .state, [role=button], [data-answer]";
/// A finger cannot hover, so a tap on a row points at it.
const POINTED_AT: &str = "tbody tr";
/// A pointer that went further, in pixels, was dragging.
const STEADY_CLICK: f32 = 5.0;

#[component]
pub fn Stage(StoreProps { store }: &StoreProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    use_effect_with(size, {
        let (store, node) = (store.clone(), node.clone());
        move |&size| report_size(&store, &node, size)
    });

    let plan = &store.fit.plan;
    let columns = &store.scene.columns;
    let context = PanelContext { type_size: plan.type_size, ..use_panel_context(store) };
    // A plan for a stage that has not been measured must not move the page around an embed.
    let height = if store.fit.screen.is_some() { plan.height } else { 0.0 };
    use_css(&node, vec![("--type", number(plan.type_size, 3)), ("--height", ems(height))]);
    // On a touch screen nothing ever stops being pointed at, so new panels end the pointing.
    let on_point = context.on_point.clone();
    use_effect_with(Rc::as_ptr(columns) as usize, move |_| on_point.emit(Vec::new()));
    use_step_in_view(store, &node, size);
    let (hidden_sides, onscroll) = use_hidden_sides(&node);

    let panels: Vec<_> = columns.iter().flat_map(|column| &column.panels).collect();
    let has_company = panels.len() > 1;
    let slot = |&place: &Place| {
        let mut panel = Panel::clone(panels.get(place.panel)?);
        // While a step is asked for, a click goes into the answer instead.
        panel.invitation = panel.invitation.filter(|_| store.practice.asking.is_none());
        let key = format!("{} {}", place.panel, panel.key);
        Some(html! { <Slot {key} {place} {panel} {has_company} context={context.clone()} /> })
    };
    let slots: Html = plan.places.iter().filter_map(slot).collect();
    let class = classes!(
        "stage",
        "fitted",
        store.stepped_forward.then_some("advanced"),
        store.fit.enlarged.map(|_| "enlarged"),
        plan.is_stacked.then_some("scrolls")
    );
    html! {
        <div class="proscenium">
            <div {class} ref={node} {onscroll}>{ slots }</div>
            { more(hidden_sides) }
        </div>
    }
}

fn report_size(store: &Store, node: &NodeRef, Size { box_size, em }: Size) {
    // A hidden element has no size, and keeps its plan.
    if box_size.x == 0.0 || box_size.y == 0.0 {
        return;
    }
    // The box's size has been rounded, perhaps up.
    let mut size = (box_size - Point::new(1.0, 1.0)) * (1.0 / em);
    let mount = node.cast::<Element>().and_then(|stage| stage.closest(".mount").ok().flatten());
    let may_grow = mount.is_some() && store.op.is_some() && !store.cx.narrow;
    if may_grow {
        size.y = EMBED_HEIGHT;
    }
    store.send(Action::Resize(Screen { size, may_grow }));
}

#[derive(PartialEq, Properties)]
struct SlotProps {
    place: Place,
    panel: Panel,
    /// Whether the lesson has other panels, without which there is nothing to enlarge it over.
    has_company: bool,
    context: PanelContext,
}

/// A panel in its place. A click enlarges it to the whole stage, and back.
#[component]
fn Slot(SlotProps { place, panel: shown, has_company, context }: &SlotProps) -> Html {
    let node = use_node_ref();
    let (corner, size) = (place.bounds.min, place.bounds.size());
    let style = vec![
        ("left", ems(corner.x)),
        ("top", ems(corner.y)),
        ("width", ems(size.x)),
        ("height", ems(size.y)),
        ("--lines", place.lines_per_column.unwrap_or(1).to_string()),
    ];
    use_css(&node, style);

    let store = &context.store;
    let is_enlarged = store.fit.enlarged.is_some();
    let toggled = (!is_enlarged).then_some(place.panel);
    let toggle = store.on(move |_| Action::Enlarge(toggled));

    // Where the pointer went down, unless that was on something with a use of its own.
    let pressed_at = use_mut_ref(|| None);
    let onpointerdown = {
        let pressed_at = pressed_at.clone();
        // An answer is clicked together, and a near miss must not take the tables away.
        let is_asking = store.practice.asking.is_some();
        move |event: PointerEvent| {
            let is_taken = (is_asking && !began_in(&event, "h2"))
                || began_in(&event, CONTROLS)
                || (is_touch(&event) && began_in(&event, POINTED_AT));
            pressed_at.replace((!is_taken).then(|| position(&event)));
        }
    };
    let onclick = has_company.then(|| {
        let toggle = toggle.clone();
        Callback::from(move |event: MouseEvent| {
            if pressed_at.take().is_some_and(|at| (position(&event) - at).length() < STEADY_CLICK) {
                toggle.emit(event);
            }
        })
    });

    let class = classes!(
        "slot",
        has_company.then_some("may-enlarge"),
        place.lines_per_column.map(|_| "in-columns")
    );
    html! {
        <div {class} ref={node} {onpointerdown} {onclick}>
            { panel(shown, context) }
            { has_company.then(|| enlarge_button(store.cx, &shown.title, is_enlarged, toggle)) }
        </div>
    }
}

fn enlarge_button(cx: Context, title: &str, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    let name = tr_format!(cx, "Enlarge: {title}", title);
    Button { class: "enlarge", pressed: Some(is_on), ..Button::sign("", name, onclick) }.html()
}

fn position(event: &MouseEvent) -> Point {
    Point::new(event.client_x() as f32, event.client_y() as f32)
}

fn ems(length: f32) -> String {
    number(length, 3) + "em"
}
