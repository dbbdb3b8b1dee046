use std::rc::Rc;

use diagram::{Point, Rect};

use super::arrangement::arrangements;
use super::need::Need;
use super::*;
use crate::model::rich::math;
use crate::model::{Body, Cell, Panel, Row, Table};

fn table(rows: usize, text: &str) -> Panel {
    let rows = vec![Row::of([Cell::plain("q"), Cell::plain(text)]); rows];
    Panel::new("table", "", Body::Table(Table::of(&["", ""], rows)))
}

fn request(columns: &[Column], width: f32, height: f32) -> Request {
    let outline = outline(columns);
    Request {
        screen: Screen { size: Point::new(width, height), may_grow: false },
        is_narrow: width < 40.0,
        shown: (0..outline.iter().sum()).collect(),
        outline,
    }
}

fn plan(columns: &[Column], width: f32, height: f32) -> Plan {
    Survey::of_frame(columns).plan(&request(columns, width, height), None)
}

fn is_above(a: Rect, b: Rect) -> bool {
    a.max.y <= b.min.y
}

#[test]
fn every_arrangement_comes_once() {
    // The numbers of series-parallel networks with labelled edges.
    for (panels, expected) in [(1, 1), (2, 2), (3, 8), (4, 52), (5, 472)] {
        let needs = vec![Need::default(); panels];
        let all = arrangements(&needs.iter().collect::<Vec<_>>());
        assert_eq!(all.len(), expected);
        let is_repeat = |(i, one): (usize, &Rc<_>)| all[..i].contains(one);
        assert!(!all.iter().enumerate().any(is_repeat));
    }
}

#[test]
fn the_lessons_own_columns_stay_when_all_fits() {
    let columns = [Column::of([table(3, "a")]), Column::of([table(3, "b")])];
    let Plan { places, type_size, .. } = plan(&columns, 83.0, 32.0);
    assert!(places[0].bounds.max.x < places[1].bounds.min.x);
    assert_eq!(type_size, shapes::LARGEST_TYPE);
}

#[test]
fn wide_tables_go_one_above_the_other() {
    let wide = "m".repeat(60);
    let columns = [Column::of([table(3, &wide)]), Column::of([table(3, &wide)])];
    let Plan { places, .. } = plan(&columns, 83.0, 32.0);
    assert!(is_above(places[0].bounds, places[1].bounds));
}

#[test]
fn all_rows_in_small_type_beat_some_in_large() {
    let columns = [Column::of([table(19, "a")])];
    let Plan { type_size, .. } = plan(&columns, 83.0, 32.0);
    assert!(type_size >= LEAST_TYPE && 20.0 * ROW_HEIGHT * type_size <= 30.0, "{type_size}");
}

#[test]
fn a_long_list_of_short_lines_goes_in_columns() {
    let lines = Panel::new("rules", "", Body::Lines(vec![math("S → AB"); 30]));
    let Plan { places, .. } = plan(&[Column::of([lines])], 83.0, 32.0);
    assert_eq!(places[0].lines_per_column, Some(10));
}

#[test]
fn a_tape_stays_above_its_panel() {
    let body = Body::Tape { cells: Vec::new(), head: None, parts: Vec::new() };
    let tape = Panel::new("tape", "", body);
    let columns = [Column::of([tape, table(12, "a")]), Column::of([table(12, "b")])];
    let Plan { places, .. } = plan(&columns, 60.0, 30.0);
    let (tape, below) = (places[0].bounds, places[1].bounds);
    assert!(is_above(tape, below) && tape.min.x == below.min.x && tape.max.x == below.max.x);
}

#[test]
fn an_embed_grows_only_for_what_needs_it() {
    for (rows, height) in [(5, 27.0), (10, 35.0)] {
        let wide = "m".repeat(40);
        let columns = [Column::of([table(rows, &wide), table(rows, &wide)])];
        let mut request = request(&columns, 46.0, 27.0);
        request.screen.may_grow = true;
        assert_eq!(Survey::of_frame(&columns).plan(&request, None).height, height);
    }
}

#[test]
fn earlier_places_are_kept_while_they_serve() {
    let with = |rows, text: &str| {
        [Column::of([table(3, "a")]), Column::of([table(rows, text), table(3, "c")])]
    };
    let earlier = plan(&with(3, "b"), 83.0, 32.0);
    let again = |columns: &[Column]| {
        Survey::of_frame(columns).plan(&request(columns, 83.0, 32.0), Some(&earlier)).places
    };
    assert_eq!(again(&with(4, "bbbb")), earlier.places);
    assert_ne!(again(&with(4, &"m".repeat(80))), earlier.places);
}

#[test]
fn a_low_stage_scrolls_through_rows_of_panels() {
    let wide = "m".repeat(26);
    let columns = [Column::of(vec![table(7, &wide); 4])];
    let Plan { places, is_stacked, .. } = plan(&columns, 54.0, 15.0);
    assert!(is_stacked);
    let tops: Vec<_> = places.iter().map(|place| place.bounds.min.y).collect();
    assert!(tops[3] == 0.0 && tops[2] == 0.0 && tops[1] == tops[0] && tops[0] > 0.0, "{tops:?}");
    assert!(places.iter().all(|place| place.bounds.max.x < 54.01 && place.bounds.size().y <= 15.0));
}
