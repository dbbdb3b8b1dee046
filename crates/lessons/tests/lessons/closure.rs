//! A wave of an ε-closure shows its cause before its effect.

use eclose_lessons::{Body, CellCue};

use crate::{lesson, sentences};

#[test]
fn a_wave_leaves_only_its_frontier_and_its_cell_grows_on_arrival() {
    let lesson = lesson("start: A\naccept: D\nA -> B : ε\nB -> C : ε\nC -> D : ε", "op=closure");
    assert!(sentences(&*lesson)[3].starts_with("Wave 2: from B,"));
    let columns = lesson.stage(3);
    let (Body::Graph(view), Body::Table(table)) =
        (&columns[0].panels[0].body, &columns[1].panels[0].body)
    else {
        panic!("no picture and table");
    };
    let node = |name: &str| view.picture.nodes.iter().find(|look| look.label == name).unwrap();
    assert_eq!(["A", "B", "C"].map(|name| node(name).marks.left.is_some()), [false, true, false]);

    let row = (table.row)(0);
    assert_eq!((row.replaced.as_deref(), &*row.cells[1].text), (Some("{A, B}"), "{A, B, C}"));
    assert_eq!(row.cells[1].cue, node("C").cue.map(CellCue::Enter));
}
