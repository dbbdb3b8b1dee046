//! A picture that can be panned and zoomed, and whose states can be pointed at and picked.

use std::rc::Rc;

use diagram::{Picture, Rect, StateShape, number};
use lessons::panels::alternative;
use lessons::{Context, GraphView};
use wording::{tr, tr_format};
use yew::prelude::*;

use super::more::{Sides, more};
use super::morph::{self, use_glide};
use super::panel::PanelContext;
use super::shapes::{self, Behaviour};
use super::table::TablePanel;
use super::widgets::Button;
use crate::hooks::{Camera, Framing, Gesture, Moment, use_camera, use_css, use_gestures};
use crate::state::Action;

/// What the zoom buttons multiply the scale by. Each undoes the other.
const ZOOM_IN: f32 = 1.25;
const ZOOM_OUT: f32 = 0.8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: GraphView,
    pub title: AttrValue,
    pub context: PanelContext,
}

/// The picture, or the same as a table.
#[component]
pub fn GraphPanel(Props { view, title, context }: &Props) -> Html {
    let cx = context.store.cx;
    let as_table = use_state(|| false);

    let content = if *as_table {
        let table = alternative::table(cx, &view.picture);
        html! {
            <div class="table">
                <TablePanel {table} title={title.clone()} on_point={Callback::noop()}
                    type_size={context.type_size} />
            </div>
        }
    } else {
        html! { <Graph view={view.clone()} title={title.clone()} context={context.clone()} /> }
    };
    let switch = Button {
        class: "switch",
        label: tr!(cx, "Table").into(),
        name: Some(tr_format!(cx, "{title}: as a table", title).into()),
        pressed: Some(*as_table),
        disabled: false,
        onclick: Callback::from(move |_| as_table.set(!*as_table)),
    };
    html! {
        <>
            { switch.html() }
            { content }
        </>
    }
}

#[component]
fn Graph(Props { view, title, context }: &Props) -> Html {
    let picture = &view.picture;
    let bounds = picture.bounds();
    let node = use_node_ref();
    let store = &context.store;
    let framing = Framing::Lesson(Moment {
        focus: picture.focus(),
        is_last: store.is_last_step(),
        is_presented: store.fit.presenting.is_on,
        goes_on: use_same_figure(picture) && store.stepped_forward,
    });
    let camera = use_camera(&node, bounds, framing);
    use_gestures(&node, pan_and_zoom(camera.clone()));
    let picture_number = use_picture_number(picture);
    let rearranged = use_glide(&node, picture).then_some("rearranged");
    // Beside the editor on a phone, a panel takes its height from the picture's proportions.
    let size = bounds.size();
    use_css(&node, vec![("--width", number(size.x, 0)), ("--height", number(size.y, 0))]);

    let arrow = |shape| shapes::arrow(shape, Behaviour::default(), picture_number);
    let state = |shape| shapes::state(shape, behaviour(shape, view, context));
    let states = picture.states();
    let has_buttons = !view.pickable.is_empty() || store.practice.asking.is_some();
    let role = if has_buttons { "group" } else { "img" };
    let camera_class = classes!("camera", camera.glides.then_some("glides"));
    let tools_class = classes!("tools", camera.is_fitted().then_some("idle"));
    html! {
        <>
            <div class="viewport" ref={node}>
                <svg class={classes!("graph", rearranged)} {role} aria-label={title}>
                    <g class={camera_class} transform={camera.transform()}>
                        { shapes::backdrop(picture) }
                        <g>{ picture.arrows().iter().map(arrow).collect::<Html>() }</g>
                        <g>{ states.iter().map(state).collect::<Html>() }</g>
                        { morph::pieces(picture) }
                    </g>
                </svg>
                { more(hidden_sides(&states, &camera)) }
            </div>
            <div class={tools_class}>{ zoom_buttons(store.cx, &camera) }</div>
        </>
    }
}

/// The sides beyond which there are states.
fn hidden_sides(states: &[StateShape], camera: &Camera) -> Sides {
    let Some(drawn) = states.iter().map(|shape| shape.bounds).reduce(Rect::union) else {
        return Sides::default();
    };
    let seen = camera.in_view();
    Sides {
        up: drawn.min.y < seen.min.y,
        down: drawn.max.y > seen.max.y,
        left: drawn.min.x < seen.min.x,
        right: drawn.max.x > seen.max.x,
    }
}

fn pan_and_zoom(camera: Camera) -> Callback<Gesture> {
    Callback::from(move |gesture| match gesture {
        Gesture::Drag { by, .. } => camera.pan(by),
        Gesture::Zoom { centre, by, factor } => camera.zoom(centre, by, factor),
        Gesture::Press { .. } => camera.begin_drag(),
        Gesture::Drop(_) | Gesture::Tap(_) | Gesture::DoubleTap(_) => camera.end_drag(false),
        Gesture::Cancel => camera.end_drag(true),
        Gesture::Hover(_) => {}
    })
}

/// Whether a state is lit, and what a click on it and pointing at it do.
fn behaviour(shape: &StateShape, view: &GraphView, context: &PanelContext) -> Behaviour {
    let store = &context.store;
    let q = shape.look.node;
    let mut is_lit = view.is_source && context.pointed.contains(&q);
    let mut on_activate = None;

    if let Some(asking) = &store.practice.asking {
        // While a step is being asked for, the source's states go into the answer.
        if view.is_source
            && let Some(choice) = asking.choice_for(&shape.look.name)
        {
            is_lit |= asking.has(&choice);
            on_activate = Some(store.on(move |()| Action::ToggleChoice(choice.clone())));
        }
    } else if view.pickable.contains(&q) {
        on_activate = Some(store.on(move |()| Action::Pick(q)));
    }

    let on_point = view.members.get(q).cloned().map(|members| {
        context.on_point.reform(move |is_over| if is_over { members.clone() } else { Vec::new() })
    });
    Behaviour {
        class: classes!(is_lit.then_some("pointed")),
        on_activate,
        on_point,
        tab_stop_name: None,
    }
}

pub fn zoom_buttons(cx: Context, camera: &Camera) -> Html {
    let on_click = |change: fn(&Camera)| {
        let camera = camera.clone();
        Callback::from(move |_| change(&camera))
    };
    let zoom_out = on_click(|camera| camera.zoom_middle(ZOOM_OUT));
    let zoom_in = on_click(|camera| camera.zoom_middle(ZOOM_IN));
    let fit = on_click(Camera::fit);
    let buttons = [
        Button::sign("−", tr!(cx, "Zoom out"), zoom_out),
        Button::sign("+", tr!(cx, "Zoom in"), zoom_in),
        Button { label: tr!(cx, "Fit").into(), onclick: fit, ..Button::default() },
    ];
    buttons.into_iter().map(Button::html).collect()
}

/// Whether the states stand where they stood in the last render, or are derived from there.
#[hook]
fn use_same_figure(picture: &Picture) -> bool {
    let original = picture.figure.original();
    let last = use_mut_ref(|| original.clone());
    Rc::ptr_eq(&last.replace(original.clone()), &original)
}

struct NumberedPicture {
    picture: Picture,
    number: usize,
}

/// A number that goes up whenever the picture changes.
#[hook]
fn use_picture_number(picture: &Picture) -> usize {
    let last = use_mut_ref(|| NumberedPicture { picture: picture.clone(), number: 0 });
    let mut last = last.borrow_mut();
    if last.picture != *picture {
        last.picture = picture.clone();
        last.number += 1;
    }
    last.number
}
