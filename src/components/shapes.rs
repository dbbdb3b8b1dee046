//! States and arrows as SVG elements, with the classes and attributes that `docs/embedding.md`
//! promises.

use diagram::{
    ArrowShape, MARK_RADIUS, MarkShape, Motion, Picture, RADIUS, Rect, RegionShape, StateShape,
    TextLine, number, right_half,
};
use lessons::panels::alternative;
use lessons::{Cell, Context};
use yew::prelude::*;

use super::cues;
use crate::hooks::{forward_some, is_touch};

/// How far inside its outline an accepting state has its second ring.
const RING_INSET: f32 = 4.5;
/// An outline up to this height has round ends, and a taller one has rounded corners.
const TALLEST_ROUND: f32 = 2.0 * RADIUS + 18.0;

/// What makes a state or an arrow more than a picture.
#[derive(Default)]
pub struct Behaviour {
    pub class: Classes,
    /// Makes it a button.
    pub on_activate: Option<Callback<()>>,
    /// Hears `true` when the pointer comes over it, and `false` when the pointer leaves.
    pub on_point: Option<Callback<bool>>,
    /// Makes it a stop for the Tab key, under this name.
    pub tab_stop_name: Option<String>,
}

pub fn state(shape: &StateShape, behaviour: Behaviour) -> Html {
    let Behaviour { class, on_activate, on_point, tab_stop_name } = behaviour;
    let look = &shape.look;
    let class = classes!(
        if shape.bare { "vertex" } else { "state" },
        look.role.name(),
        motion_class(look.motion),
        look.marks.left.map(|_| "left"),
        look.marks.reached.map(|_| "reached"),
        look.dashed.then_some("dashed"),
        class
    );
    let transform =
        shape.slide.map(|by| format!("translate({} {})", number(by.x, 1), number(by.y, 1)));
    let is_button = on_activate.is_some() || tab_stop_name.is_some();

    let onkeydown = on_activate.as_ref().map(on_enter_or_space);
    let onclick = on_activate.map(|activate| activate.reform(|_| ()));
    let onpointerenter = on_point.as_ref().map(|point| point.reform(|_| true));
    // A finger leaves as soon as it is lifted, too soon for anyone to see what it pointed at.
    let onpointerleave = on_point.map(|point| {
        forward_some(&point, |event: PointerEvent| (!is_touch(&event)).then_some(false))
    });
    let half = look.marks.half().map(|role| {
        html! { <path class={classes!("half", role.name())} d={right_half(shape.bounds)} /> }
    });

    html! {
        <g key={look.name.clone()} {class} data-name={look.name.clone()} {transform}
            data-cue={look.cue.map(cues::attribute)}
            role={is_button.then_some("button")} tabindex={is_button.then_some("0")}
            aria-label={tab_stop_name} {onclick} {onkeydown} {onpointerenter} {onpointerleave}
        >
            { outline("outline", shape.bounds, 0.0) }
            { half }
            { look.double.then(|| outline("ring", shape.bounds, RING_INSET)) }
            { shape.marks.iter().map(mark).collect::<Html>() }
            { text(&shape.text, None) }
        </g>
    }
}

fn mark(mark: &MarkShape) -> Html {
    let class = classes!("mark", mark.is_dot.then_some("dot"), mark.role.name());
    let [cx, cy, r] = [mark.centre.x, mark.centre.y, MARK_RADIUS].map(|n| number(n, 1));
    html! { <circle {class} {cx} {cy} {r} /> }
}

/// These keys press a real button, but an SVG element has to listen for them.
fn on_enter_or_space(activate: &Callback<()>) -> Callback<KeyboardEvent> {
    forward_some(activate, |event: KeyboardEvent| {
        if !matches!(event.key().as_str(), "Enter" | " ") {
            return None;
        }
        event.prevent_default();
        Some(())
    })
}

/// `picture_number` tells one step from the next, so that a token sets out again along the same
/// arrow.
pub fn arrow(shape: &ArrowShape, behaviour: Behaviour, picture_number: usize) -> Html {
    let Behaviour { class, tab_stop_name, .. } = behaviour;
    let look = &shape.look;
    let kind = if shape.bare {
        "branch"
    } else if shape.from.is_some() {
        "edge"
    } else {
        "start"
    };
    let class = classes!(kind, look.role.name(), motion_class(look.motion), class);
    let is_button = tab_stop_name.is_some();

    let token = (look.motion == Motion::Travel).then(|| {
        html! { <path key={picture_number} class="token" d={shape.line()} pathLength="1" /> }
    });
    // As a list, even an empty one, it keeps its place among its siblings, which have no keys.
    let token: Html = token.into_iter().collect();

    let gains_symbol =
        look.motion == Motion::Relabel && look.cue.is_some() && look.made_from.is_empty();
    let label_line = |(i, line)| {
        if gains_symbol && i + 1 == shape.label.len() {
            return text_with_last_symbol(line);
        }
        let is_quiet = !look.lit_lines.is_empty() && !look.lit_lines.contains(&i);
        text(line, is_quiet.then_some("quiet"))
    };
    let label: Html = shape.label.iter().enumerate().map(label_line).collect();

    html! {
        <g key={look.edge} {class} data-from={shape.from.clone()} data-to={shape.to.clone()}
            data-cue={look.cue.map(cues::attribute)}
            role={is_button.then_some("button")} tabindex={is_button.then_some("0")}
            aria-label={tab_stop_name}
        >
            <path class="line" d={shape.line()} pathLength="1" />
            <path class="head" d={shape.head()} />
            { token }
            { label }
        </g>
    }
}

/// The regions and captions, which lie under everything else.
pub fn backdrop(picture: &Picture) -> Html {
    let regions = picture.boxes().into_iter().map(region);
    let captions = picture.captions().map(|line| text(line, None));
    html! { <g class="muted">{ regions.chain(captions).collect::<Html>() }</g> }
}

fn region(RegionShape { bounds, role, name }: RegionShape) -> Html {
    let name = name.map(|name| text(&name, None));
    html! { <g class={role.name()}>{ outline("region", bounds, 0.0) }{ name }</g> }
}

/// A whole picture with no behaviour, scaled to its box.
pub fn still(picture: &Picture, name: &str) -> Html {
    let bounds = picture.figure.layout().bounds;
    let size = bounds.size();
    let view_box = [bounds.min.x, bounds.min.y, size.x, size.y].map(|n| number(n, 0)).join(" ");
    let arrows: Html =
        picture.arrows().iter().map(|shape| arrow(shape, Behaviour::default(), 0)).collect();
    let states: Html =
        picture.states().iter().map(|shape| state(shape, Behaviour::default())).collect();
    html! {
        <svg class="graph still" viewBox={view_box} width={number(size.x, 0)}
            role="img" aria-label={name.to_owned()}
        >
            { backdrop(picture) }
            <g>{ arrows }</g>
            <g>{ states }</g>
        </svg>
    }
}

/// The same, with its table for screen readers.
pub fn described(cx: Context, picture: &Picture, name: &str) -> Html {
    let table = alternative::table(cx, picture);
    let rows: Html = (0..table.rows).map(|i| table_row(&(table.row)(i).cells, "td")).collect();
    html! {
        <>
            { still(picture, name) }
            <div class="unseen">
                <table aria-label={name.to_owned()}>
                    { table_row(&table.head, "th") }
                    { rows }
                </table>
            </div>
        </>
    }
}

fn table_row(cells: &[Cell], tag: &'static str) -> Html {
    let cells: Html = cells.iter().map(|cell| html! { <@{tag}>{ &cell.text }</@> }).collect();
    html! { <tr>{ cells }</tr> }
}

/// A rounded box, `inset` inside `bounds`.
pub fn outline(class: &'static str, bounds: Rect, inset: f32) -> Html {
    let inner = bounds.grown(-inset);
    let size = inner.size();
    let corner_radius = size.y.min(TALLEST_ROUND) / 2.0;
    let [x, y, width, height, rx] =
        [inner.min.x, inner.min.y, size.x, size.y, corner_radius].map(|n| number(n, 1));
    html! { <rect {class} {x} {y} {width} {height} {rx} /> }
}

fn text(line: &TextLine, class: Option<&'static str>) -> Html {
    html! {
        <text {class} x={number(line.at.x, 1)} y={number(line.at.y, 1)}>{ &line.text }</text>
    }
}

/// The last symbol of a list or a range is an element of its own, which can wait for its cue.
fn text_with_last_symbol(line: &TextLine) -> Html {
    let (older, last) = line.text.split_at(line.text.rfind([',', '–']).unwrap_or(0));
    html! {
        <text x={number(line.at.x, 1)} y={number(line.at.y, 1)}>
            { older }<tspan>{ last }</tspan>
        </text>
    }
}

fn motion_class(motion: Motion) -> Option<&'static str> {
    match motion {
        Motion::Still => None,
        Motion::Enter => Some("enter"),
        Motion::Travel => Some("travel"),
        Motion::Relabel => Some("relabel"),
        Motion::Leave => Some("leave"),
        Motion::Merge(_) => Some("merge"),
    }
}
