//! The boxes around fragments and operands hold their own states and no others, in any room.

use diagram::{Picture, Point, RADIUS, Rect, Region, svg, tex};
use eclose_lessons::{Body, Lesson};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::lesson;

const PHONE: Point = Point::new(370.0, 420.0);
const ROOMS: [Point; 3] = [Point::new(1300.0, 240.0), Point::new(700.0, 380.0), PHONE];

const ENDS_IN_A: &str = "start: p\naccept: q\np -> p : a, b\np -> q : a";
const ONE_B: &str = "other=start: x%0Aaccept: y%0Ax -> y : b";

fn picture(lesson: &dyn Lesson, step: usize) -> Picture {
    let mut panels = lesson.stage(step).into_iter().flat_map(|column| column.panels);
    match panels.find(|panel| panel.key == "result").unwrap().body {
        Body::Graph(view) => view.picture,
        _ => panic!("not drawn"),
    }
}

fn in_room(picture: &Picture, room: Point) -> Picture {
    Picture { figure: picture.figure.in_room(room), ..picture.clone() }
}

fn holds(outer: Rect, inner: Rect) -> bool {
    outer.union(inner) == outer
}

fn boxes_of(picture: &Picture, region: Region) -> Vec<Rect> {
    let alone = Picture { regions: vec![region], ..picture.clone() };
    alone.boxes().iter().map(|shape| shape.bounds).collect()
}

fn check_picture(picture: &Picture) {
    for arrow in picture.arrows() {
        for state in picture.states() {
            let distance = arrow.route.distance(state.bounds.centre());
            assert!(distance > RADIUS - 2.0, "an arrow runs through {}", state.look.name);
        }
    }
    let nodes = |region: Region| picture.figure.graph().groups[region.group].nodes.clone();
    for &region in &picture.regions {
        let boxes = boxes_of(picture, region);
        assert!(boxes.iter().all(|&bounds| holds(picture.figure.layout().bounds, bounds)));
        for state in picture.states() {
            let name = &state.look.name;
            if nodes(region).contains(&state.look.node) {
                assert!(boxes.iter().any(|&bounds| holds(bounds, state.bounds)), "{name} is out");
            } else {
                assert!(boxes.iter().all(|bounds| !bounds.meets(state.bounds)), "{name} is in");
            }
        }
        for &other in
            picture.regions.iter().filter(|&&other| nodes(other).end <= nodes(region).start)
        {
            for other in boxes_of(picture, other) {
                assert!(boxes.iter().all(|bounds| !bounds.meets(other)), "two boxes overlap");
            }
        }
    }
}

fn check(lesson: &dyn Lesson) {
    for step in 0..lesson.steps() {
        let picture = picture(lesson, step);
        check_picture(&picture);
        for room in ROOMS {
            check_picture(&in_room(&picture, room));
        }
    }
}

#[test]
fn a_folded_fragment_has_a_box_in_each_row() {
    let lesson = lesson("regex\n(a|b)*abb", "op=to-nfa&style=thompson");
    let whole = picture(&*lesson, lesson.steps() - 2);
    assert_eq!(whole.boxes().len(), 3);
    // The whole and its first operand are in both rows, and the last b is in the second.
    assert_eq!(in_room(&whole, PHONE).boxes().len(), 5);
}

#[test]
fn a_union_has_a_above_b_and_a_concatenation_has_a_before_b() {
    let boxes = |op: &str| {
        let picture = picture(&*lesson(ENDS_IN_A, &format!("{op}&{ONE_B}")), 0);
        assert_eq!(picture.arrows().iter().filter(|arrow| arrow.from.is_none()).count(), 2);
        assert!(svg::write(&picture, "").contains(">B</text>"));
        assert!(tex::tikz(&picture).contains("{$B$};"));
        let [a, b] = picture.boxes().try_into().unwrap();
        assert_eq!([a.name.unwrap().text, b.name.unwrap().text], ["A", "B"]);
        (a.bounds, b.bounds)
    };
    let (a, b) = boxes("op=union&method=epsilon");
    assert!(a.max.y < b.min.y);
    let (a, b) = boxes("op=concatenation");
    assert!(a.max.x < b.min.x);
}

#[test]
fn a_reversal_shows_what_is_given_from_left_to_right() {
    let lesson = lesson(ENDS_IN_A, "op=reverse");
    assert!(picture(&*lesson, 0).figure.layout().positions.is_sorted_by(|a, b| a.x < b.x));
    assert!(tex::tikz(&picture(&*lesson, lesson.steps() - 1)).contains("initial right"));
}

fn regex() -> impl Strategy<Value = String> {
    prop::sample::select(&["a", "b", "ε"][..]).prop_map(String::from).prop_recursive(
        4,
        9,
        2,
        |inner| {
            prop_oneof![
                (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("({a}|{b})")),
                (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("{a}{b}")),
                inner.prop_map(|a| format!("({a})*")),
            ]
        },
    )
}

/// Half of them are drawn by hand, in a row.
fn automaton() -> impl Strategy<Value = String> {
    let states = prop::collection::vec((0..30usize, 0..30usize), 1..6);
    (states, 0..30usize, any::<bool>()).prop_map(|(targets, accepting, is_drawn)| {
        let count = targets.len();
        let mut text = format!("automaton\nstart: q0\naccept: q{}\n", accepting % count);
        for (q, (on_a, on_b)) in targets.iter().enumerate() {
            text += &format!("q{q} -> q{} : a\nq{q} -> q{} : b\n", on_a % count, on_b % count);
        }
        if is_drawn {
            let places: Vec<_> = (0..count).map(|q| format!("q{q} {} 0", 150 * q)).collect();
            text += &format!("positions: {}\n", places.join(", "));
        }
        text
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_boxes_of_fragments_are_right(regex in regex()) {
        for style in ["sipser", "thompson"] {
            check(&*lesson(&format!("regex\n{regex}"), &format!("op=to-nfa&style={style}")));
        }
    }

    #[test]
    fn the_boxes_of_operands_are_right(a in automaton(), b in automaton()) {
        let other = b.replace('\n', "%0A");
        check(&*lesson(&a, "op=star"));
        for op in ["op=union&method=epsilon", "op=concatenation"] {
            check(&*lesson(&a, &format!("{op}&other={other}")));
        }
    }
}

#[test]
fn the_last_step_names_the_whole_regex() {
    let ending = crate::sentences(&*lesson("regex\n(a|b)*abb", "op=to-nfa")).pop().unwrap();
    assert!(ending.ends_with("the words that the regex (a ∪ b)*abb matches."), "{ending}");
}
