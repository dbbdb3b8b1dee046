//! A picture as TikZ code. It uses TikZ's own states, bends and loops, so that a person can edit
//! it, and so it only comes close to the picture's curves.

use super::{math, text};
use crate::{ArrowShape, Picture, Point, RADIUS, Role, StateShape, number};

/// Our units to a centimetre, which makes a state 9 mm across.
const CENTIMETRE: f32 = 58.0;
/// A loop leaves and returns this many degrees to each side of its direction.
const LOOP_HALF_ANGLE: f32 = 18.0;

/// A bend's angle is a multiple of this, as a person would write it.
const BEND_DEGREES_STEP: i32 = 5;
/// A smaller angle would look like a straight line drawn badly.
const MIN_BEND_DEGREES: i32 = 10;
/// The deepest arcs leave their states backwards.
const MAX_BEND_DEGREES: i32 = 130;
/// Cosines are compared as whole numbers of ten-thousandths, which tells the angles apart.
const COSINE_PRECISION: f32 = 1e4;

/// At a looseness of 1, TikZ bows a curve by about this much of its span times its angle's sine.
const TIKZ_BOW: f32 = 0.29;
/// Keeps the span positive between states that nearly touch.
const MIN_SPAN: f32 = 10.0;
/// The estimate of the bow is rough, so it is trusted only between these.
const MIN_LOOSENESS: f32 = 0.3;
const MAX_LOOSENESS: f32 = 3.0;
/// A looseness this near to TikZ's default of 1 is not worth writing.
const LOOSENESS_TOLERANCE: f32 = 0.25;

const OPENING: &str = "% \\usepackage{tikz} \\usetikzlibrary{automata, arrows.meta}\n\
    \\begin{tikzpicture}[auto, >={Stealth}, initial text=, \
    every state/.style={minimum size=9mm, inner sep=2pt}]\n";

/// A `tikzpicture`, which needs the TikZ libraries `automata` and `arrows.meta`.
pub fn tikz(picture: &Picture) -> String {
    let states = picture.states();
    let arrows = picture.arrows();
    let shown_arrows = || arrows.iter().filter(|arrow| !arrow.look.motion.is_gone());
    let edges = &picture.figure.graph().edges;

    let mut tex = String::from(OPENING);
    for region in picture.boxes() {
        tex += &format!(
            "  \\draw[dashed, rounded corners=4mm{}] {} rectangle {};\n",
            colour(region.role),
            coordinate(region.bounds.min),
            coordinate(region.bounds.max)
        );
        if let Some(name) = &region.name {
            tex += &format!(
                "  \\node[anchor=base{}] at {} {{${}$}};\n",
                colour(region.role),
                coordinate(name.at),
                math(&name.text)
            );
        }
    }
    for state in states.iter().filter(|state| !state.look.motion.is_gone()) {
        let marker = shown_arrows()
            .find(|arrow| arrow.from.is_none() && edges[arrow.look.edge].to == state.look.node);
        tex += &format!(
            "  \\node[{}] (n{}) at {} {{${}$}};\n",
            state_options(state, marker),
            state.look.node,
            coordinate(state.bounds.centre()),
            math(&state.look.label)
        );
        tex += &marks(state);
    }
    for arrow in shown_arrows() {
        let edge = &edges[arrow.look.edge];
        let Some(from) = edge.from else { continue };
        let positions = &picture.figure.layout().positions;
        tex += &format!(
            "  \\path[{}{}] (n{from}) edge{}{} (n{});\n",
            if arrow.bare { "-" } else { "->" },
            colour(arrow.look.role),
            edge_options(arrow, positions[from], positions[edge.to]),
            label(arrow),
            edge.to
        );
    }
    for caption in picture.captions() {
        tex +=
            &format!("  \\node[gray] at {} {{{}}};\n", coordinate(caption.at), text(&caption.text));
    }
    tex + "\\end{tikzpicture}\n"
}

/// In TikZ, y grows upwards.
fn coordinate(point: Point) -> String {
    format!("({}, {})", number(point.x / CENTIMETRE, 2), number(-point.y / CENTIMETRE, 2))
}

fn state_options(state: &StateShape, marker: Option<&ArrowShape>) -> String {
    let mut options = String::new();
    if !state.bare {
        options += ", state";
        let size = state.bounds.size();
        if size.x > size.y {
            options += ", rectangle, rounded corners=4.4mm, inner xsep=2mm";
        }
    }
    if let Some(marker) = marker {
        let comes_from_right = marker.route.bend().abs() < 90.0;
        options += if comes_from_right { ", initial right" } else { ", initial" };
    }
    if state.look.double {
        options += ", accepting";
    }
    if state.look.dashed {
        options += ", dashed";
    }
    options += colour(state.look.role);
    options.trim_start_matches(", ").to_owned()
}

/// A ring or a dot on the state's outline for each of its marks.
fn marks(state: &StateShape) -> String {
    let mut tex = String::new();
    for mark in &state.marks {
        tex += &format!(
            "  \\filldraw[solid{}{}] (n{}.{}) circle (1mm);\n",
            colour(mark.role),
            if mark.is_dot { "" } else { ", fill=white" },
            state.look.node,
            number(mark.degrees, 0)
        );
    }
    tex
}

/// The shape of an arrow between these centres, in brackets; or nothing if it is straight.
fn edge_options(arrow: &ArrowShape, from: Point, to: Point) -> String {
    let bend = arrow.route.bend();
    if from == to {
        return format!(
            "[loop, out={}, in={}, looseness=8]",
            number(bend + LOOP_HALF_ANGLE, 0),
            number(bend - LOOP_HALF_ANGLE, 0)
        );
    }
    if bend == 0.0 {
        return String::new();
    }

    let chord = to - from;
    let [tail, ..] = arrow.route.curve();
    let degrees = bend_degrees(chord.unit(), (tail - from).unit());
    let looseness = looseness(bend, chord.length(), degrees);
    let side = if bend > 0.0 { "left" } else { "right" };
    if (looseness - 1.0).abs() < LOOSENESS_TOLERANCE {
        format!("[bend {side}={degrees}]")
    } else {
        format!("[bend {side}={degrees}, looseness={}]", number(looseness, 1))
    }
}

/// The round angle that is nearest to the one between two unit vectors. It is found by trial, as
/// the library's trigonometry differs between platforms.
fn bend_degrees(chord: Point, leaving: Point) -> i32 {
    let wanted = Point::new(leaving.dot(chord), -leaving.dot(chord.left()).abs());
    let cosine = |degrees: i32| Point::at_degrees(degrees as f32).dot(wanted);
    (MIN_BEND_DEGREES / BEND_DEGREES_STEP..=MAX_BEND_DEGREES / BEND_DEGREES_STEP)
        .map(|steps| BEND_DEGREES_STEP * steps)
        .max_by_key(|&degrees| (cosine(degrees) * COSINE_PRECISION) as i32)
        .unwrap_or(MIN_BEND_DEGREES)
}

/// What makes TikZ's curve at this angle bow as far as `bend`, between centres `distance` apart.
fn looseness(bend: f32, distance: f32, degrees: i32) -> f32 {
    let direction = Point::at_degrees(degrees as f32);
    let cosine = direction.x;
    let sine = -direction.y;
    // TikZ's curve starts and ends on the outlines, already some way to the side.
    let bow = bend.abs() - RADIUS * sine;
    let span = (distance - 2.0 * RADIUS * cosine).max(MIN_SPAN);
    (bow / (TIKZ_BOW * span * sine)).clamp(MIN_LOOSENESS, MAX_LOOSENESS)
}

fn label(arrow: &ArrowShape) -> String {
    if arrow.label.is_empty() {
        return String::new();
    }
    let lines: Vec<_> = arrow.label.iter().map(|line| format!("${}$", math(&line.text))).collect();
    let lines = lines.join(" \\\\ ");

    // TikZ puts a label half way along and on the left, unless told otherwise.
    let place = arrow.route.label_place();
    let mut options = String::new();
    if !place.is_left {
        options += ", swap";
    }
    if place.along != 0.5 {
        options += &format!(", pos={}", number(place.along, 1));
    }
    if arrow.label.len() > 1 {
        options += ", align=center";
    }
    match options.strip_prefix(", ") {
        Some(options) => format!(" node[{options}] {{{lines}}}"),
        None => format!(" node {{{lines}}}"),
    }
}

/// Options to add after others.
fn colour(role: Role) -> &'static str {
    match role {
        Role::Plain => "",
        Role::Here => ", thick, blue!75!black",
        Role::Follow => ", thick, orange!75!black",
        Role::New => ", thick, green!45!black",
        Role::Removed => ", thick, red!75!black",
        Role::Muted => ", gray",
    }
}
