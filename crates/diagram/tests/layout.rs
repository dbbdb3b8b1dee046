//! What every layout must get right: tidy small cases, no collisions, and the same result twice.

use std::rc::Rc;

use eclose_diagram::{
    Branch, Caption, Edge, Figure, Graph, Layout, Node, Picture, Point, Rect, Route, TextLine,
    label_size,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Arrows begin on an outline, so only a point deeper than this is inside a node.
const OUTLINE_SLACK: f32 = 1.0;

const STRIP: Point = Point::new(1300.0, 240.0);
const SQUARE: Point = Point::new(440.0, 440.0);
const ROOMS: [Point; 4] = [STRIP, Point::new(700.0, 380.0), SQUARE, Point::new(370.0, 420.0)];

/// A graph that starts at node 0, with one edge for each different pair.
fn graph(nodes: usize, pairs: &[(usize, usize)]) -> Graph {
    let mut pairs = pairs.to_vec();
    pairs.sort_unstable();
    pairs.dedup();
    let mut edges: Vec<_> =
        pairs.iter().map(|&(from, to)| Edge::new(from, to, label_size("a"))).collect();
    edges.push(Edge::start(0));
    Graph {
        nodes: vec![Node::new("q"); nodes],
        edges,
        room: Point::new(760.0, 400.0),
        ..Graph::default()
    }
}

/// Points in small steps along a route, worked out apart from the crate's own geometry.
fn points_along(route: &Route) -> impl Iterator<Item = Point> {
    let [a, b, c, d] = route.curve();
    (0..=100).map(|i| i as f32 / 100.0).map(move |t| {
        let s = 1.0 - t;
        a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
    })
}

/// How many lines run through a node or a label, and how many labels lie on either.
fn collisions(graph: &Graph, layout: &Layout) -> usize {
    let labels: Vec<Rect> = graph
        .edges
        .iter()
        .zip(&layout.routes)
        .filter(|(edge, _)| edge.from.is_some())
        .map(|(edge, route)| route.label(edge.label))
        .collect();
    let in_node = |point: Point| {
        let mut nodes = graph.nodes.iter().zip(&layout.positions);
        nodes.any(|(node, &at)| node.distance(point - at) < -OUTLINE_SLACK)
    };
    let in_label = |point: Point| labels.iter().any(|label| label.contains(point));

    let bad_lines = layout
        .routes
        .iter()
        .filter(|route| points_along(route).any(|point| in_node(point) || in_label(point)));
    let bad_labels = labels.iter().enumerate().filter(|&(i, label)| {
        in_node(label.centre()) || labels[..i].iter().any(|other| other.meets(*label))
    });
    bad_lines.count() + bad_labels.count()
}

#[test]
fn a_path_is_a_row_of_straight_arrows_from_the_left() {
    let layout = Layout::new(&graph(4, &[(0, 1), (1, 2), (2, 3)]));
    assert!(
        layout.positions.windows(2).all(|pair| pair[0].y == pair[1].y && pair[0].x < pair[1].x)
    );
    assert!(layout.routes[..3].iter().all(|route| route.bend() == 0.0));
}

#[test]
fn opposite_arrows_mirror_each_other_and_a_loop_points_up() {
    let layout = Layout::new(&graph(2, &[(0, 1), (1, 0), (1, 1)]));
    let bends: Vec<_> = layout.routes.iter().map(|route| route.bend()).collect();
    assert!(bends[0] > 0.0 && bends[0] == bends[1] && bends[2] == 90.0, "{bends:?}");
}

#[test]
fn a_cycle_is_convex() {
    let cycle: Vec<_> = (0..7).map(|i| (i, (i + 1) % 7)).collect();
    let at = Layout::new(&graph(7, &cycle)).positions;
    let turns_right =
        |i: usize| (at[(i + 1) % 7] - at[i]).left().dot(at[(i + 2) % 7] - at[i]) < 0.0;
    assert!((0..7).all(turns_right), "{at:?}");
}

#[test]
fn an_arrow_goes_around_a_pinned_node_in_its_way() {
    let mut graph = graph(4, &[(0, 2), (2, 3)]);
    for i in 0..3 {
        graph.nodes[i].pin = Some(Point::new(120.0 * i as f32, 7.0));
    }
    let layout = Layout::new(&graph);
    assert!((0..3).all(|i| Some(layout.positions[i]) == graph.nodes[i].pin));
    assert_eq!(collisions(&graph, &layout), 0);
}

/// The size of its text in pixels, when it is fitted to `room`.
fn text_size(figure: &Figure, room: Point) -> f32 {
    let size = figure.layout().bounds.size();
    22.0 * (room.x / size.x).min(room.y / size.y)
}

/// A path that is pinned in a row.
fn row(nodes: usize, pitch: f32) -> Graph {
    let mut graph = graph(nodes, &(1..nodes).map(|i| (i - 1, i)).collect::<Vec<_>>());
    for (i, node) in graph.nodes.iter_mut().enumerate() {
        node.pin = Some(Point::new(pitch * i as f32, 0.0));
    }
    graph
}

#[test]
fn a_long_row_folds_into_level_and_upright_arrows_and_only_where_it_must() {
    let figure = Figure::new(row(12, 104.0)).unwrap();
    assert!(Rc::ptr_eq(&figure.in_room(STRIP), &figure));

    let folded = figure.in_room(SQUARE);
    assert!(Rc::ptr_eq(&figure.in_room(SQUARE), &folded));
    assert!(text_size(&figure, SQUARE) < 8.0 && text_size(&folded, SQUARE) > 22.0);
    let Layout { positions, routes, .. } = folded.layout();
    assert!(routes[..11].iter().all(|route| route.bend() == 0.0));
    for pair in positions.windows(2) {
        let step = pair[1] - pair[0];
        assert!(step.y == 0.0 || (step.x == 0.0 && step.y > 0.0), "{positions:?}");
    }
}

#[test]
fn a_figure_follows_its_model_into_another_room() {
    let model = Figure::new(row(12, 104.0)).unwrap();
    let figure = Figure::like(graph(12, &[(0, 1), (1, 5)]), Some(model.clone())).unwrap();
    assert!(Rc::ptr_eq(&figure.in_room(STRIP), &figure));
    assert_eq!(figure.in_room(SQUARE).layout().positions, model.in_room(SQUARE).layout().positions);
}

#[test]
fn a_spread_drawing_closes_up_and_its_caption_stays_with_the_nearest_node() {
    let mut graph = row(4, 400.0);
    let line = TextLine { text: "even".into(), at: Point::new(800.0, 55.0) };
    graph.captions.push(Caption { lines: vec![line] });
    let figure = Figure::new(graph).unwrap().in_room(SQUARE);

    let at = &figure.layout().positions;
    assert!(text_size(&figure, SQUARE) > 20.0);
    assert!(at.windows(2).all(|pair| pair[0].y == pair[1].y && pair[0].x < pair[1].x));
    let caption = figure.graph().captions[0].lines[0].at;
    assert_eq!(caption, at[2] + Point::new(0.0, 55.0));
    assert!(figure.layout().bounds.contains(caption));
}

#[test]
fn only_the_tree_of_a_run_is_turned_for_a_strip() {
    let last_position = |edge: &str| {
        let branch =
            |i: usize| Branch { parent: i.checked_sub(1), label: "q".into(), edge: edge.into() };
        let picture = Picture::tree(&(0..9).map(branch).collect::<Vec<_>>(), false);
        let figure = picture.figure.in_room(STRIP);
        assert!(figure != picture.figure);
        figure.layout().positions[8] - figure.layout().positions[0]
    };
    assert_eq!(last_position("a").y, 0.0);
    assert_eq!(last_position("").x, 0.0);
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn another_room_gives_the_same_figure_or_a_clean_one_with_larger_text(
        targets in prop::collection::vec((0..60usize, 0..60usize), 2..12),
        spread in prop::option::of(1..4u8),
    ) {
        let count = targets.len();
        let moves = |(q, (a, b)): (usize, (usize, usize))| [(q, a % count), (q, b % count)];
        let pairs = targets.into_iter().enumerate().flat_map(moves);
        let mut graph = graph(count, &pairs.collect::<Vec<_>>());
        if let Some(spread) = spread {
            let positions = Layout::new(&graph).positions;
            for (node, at) in graph.nodes.iter_mut().zip(positions) {
                node.pin = Some(at * f32::from(spread));
            }
        }
        let figure = Figure::new(graph).unwrap();
        for room in ROOMS {
            let other = figure.in_room(room);
            if !Rc::ptr_eq(&other, &figure) {
                prop_assert!(text_size(&other, room) > 1.05 * text_size(&figure, room));
                prop_assert_eq!(collisions(other.graph(), other.layout()), 0);
            }
        }
    }

    #[test]
    fn in_any_room_the_nodes_of_a_tree_are_apart_and_a_parse_tree_keeps_its_leaves_in_order(
        nodes in prop::collection::vec((0..4usize, 1..6usize), 1..40),
        is_run: bool,
    ) {
        // In preorder, each node hangs from one on the path to the last.
        let mut branches = vec![Branch::default()];
        let mut path = vec![0];
        for (levels_up, letters) in nodes {
            path.truncate(path.len().saturating_sub(levels_up / 2).max(1));
            let edge = if is_run { "a" } else { "" }.into();
            let parent = path.last().copied();
            branches.push(Branch { parent, label: "q".repeat(letters), edge });
            path.push(branches.len() - 1);
        }
        let picture = Picture::tree(&branches, false);
        for room in ROOMS {
            let figure = picture.figure.in_room(room);
            let states = Picture { figure, ..picture.clone() }.states();
            for (i, state) in states.iter().enumerate() {
                prop_assert!(states[..i].iter().all(|other| !other.bounds.meets(state.bounds)));
            }
            let is_leaf = |&i: &usize| branches.iter().all(|branch| branch.parent != Some(i));
            let leaves = (0..states.len()).filter(is_leaf).map(|i| states[i].text.at.x);
            prop_assert!(is_run || leaves.is_sorted());
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn random_dfas_are_clean_repeatable_and_unchanged_by_pinning(
        targets in prop::collection::vec((0..60usize, 0..60usize), 1..12),
    ) {
        let count = targets.len();
        let mut pairs = Vec::new();
        for (q, &(on_a, on_b)) in targets.iter().enumerate() {
            pairs.push((q, on_a % count));
            pairs.push((q, on_b % count));
        }
        let mut graph = graph(count, &pairs);
        let layout = Layout::new(&graph);
        prop_assert_eq!(collisions(&graph, &layout), 0);
        prop_assert_eq!(&Layout::new(&graph), &layout);

        for (node, &at) in graph.nodes.iter_mut().zip(&layout.positions) {
            node.pin = Some(at);
        }
        prop_assert_eq!(Layout::new(&graph), layout);
    }
}
