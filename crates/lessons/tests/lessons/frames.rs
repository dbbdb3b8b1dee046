//! What must hold of every frame of every lesson.

use eclose_lessons::objects::Content;
use eclose_lessons::options::{OTHER, WORD};
use eclose_lessons::{
    Body, Context, Control, Focus, GraphView, Lesson, Op, Table, export, gallery, open,
};
use formats::Options;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Of a long lesson or table only so much is checked, to keep the tests quick.
const FIRST_STEPS: usize = 150;
const LAST_STEPS: usize = 2;
const FIRST_ROWS: usize = 50;

/// Every step says something, fills its tables, draws only arrows whose ends are drawn, and keeps
/// the columns still.
fn check(lesson: &dyn Lesson) {
    let steps = lesson.steps();
    let mut outlines = Vec::new();
    for step in (0..steps).filter(|&step| step < FIRST_STEPS || step + LAST_STEPS >= steps) {
        let explanation = lesson.explain(step);
        assert!(explanation.sentence.plain().ends_with('.'), "{explanation:?}");
        assert!(!explanation.formula.plain().is_empty(), "{explanation:?}");
        if let Some(question) = lesson.question(step) {
            assert!((question.check)("no ( such").is_err());
        }

        let columns = lesson.stage(step);
        let outline: Vec<_> = columns.iter().map(|column| column.panels.len()).collect();
        outlines.push(outline);
        for panel in columns.into_iter().flat_map(|column| column.panels) {
            match panel.body {
                Body::Table(table) => check_table(&table),
                Body::Graph(view) => {
                    check_graph(&view);
                    assert!(view.pickable.iter().all(|&item| lesson.pick(step, item).is_some()));
                }
                _ => {}
            }
        }
    }
    outlines.dedup();
    assert!(outlines.len() <= 2, "the panels move more than once");
    assert_eq!(lesson.result().is_some(), lesson.has_result());
}

fn check_table(table: &Table) {
    for i in 0..table.rows.min(FIRST_ROWS) {
        assert_eq!((table.row)(i).cells.len(), table.head.len());
    }
    if let Some(Focus { row, column }) = table.focus {
        assert!(row < table.rows && column < table.head.len());
    }
}

fn check_graph(GraphView { picture, .. }: &GraphView) {
    let is_drawn = |v: usize| picture.nodes.iter().any(|look| look.node == v);
    for look in &picture.edges {
        let edge = picture.figure.graph().edges[look.edge];
        assert!(is_drawn(edge.to) && edge.from.is_none_or(is_drawn));
    }
}

/// Checks every lesson that applies, in each of its variants.
pub fn check_all(source: &str, options: &Options) {
    let cx = Context::default();
    let document = Content::read(source).unwrap();
    for op in Op::all() {
        let Ok(lesson) = open(cx, &document, op, options) else { continue };
        check(&*lesson);
        for control in lesson.controls() {
            let Control::Choice { mut alternatives, current, .. } = control else { continue };
            alternatives.remove(current);
            for alternative in alternatives {
                if let Ok(lesson) = open(cx, &document, op, &alternative.change.apply(options)) {
                    check(&*lesson);
                }
            }
        }
    }
}

#[test]
fn every_example_opens_on_its_lesson() {
    let cx = Context::default();
    let examples = crate::examples(cx);
    assert_eq!(examples.len(), crate::EXAMPLES.matches("\n## ").count());
    for example in examples.iter().filter(|example| example.exercise().is_none()) {
        check(&*crate::lesson_of(cx, &example.link));
        let source = example.link.src.as_deref().unwrap();
        check_all(source, &OTHER.set(&Options::default(), "(a|0)*".into()));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 60,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn random_automata_give_sound_frames(
        accepting in prop::collection::vec(0..4usize, 0..3),
        moves in prop::collection::vec((0..4usize, 0..4usize, 0..3usize), 0..8),
    ) {
        // The lessons use the first three names themselves, and the last looks like a template.
        let names = ["s", "f", "A", "{n}$"];
        let labels = ["a", "b", "ε"];
        let accepting: Vec<_> = accepting.iter().map(|&q| format!("{:?}", names[q])).collect();
        let mut source = format!("start: s\naccept: {}\n", accepting.join(" "));
        for (from, to, on) in moves {
            source += &format!("{:?} -> {:?} : {}\n", names[from], names[to], labels[on]);
        }
        let options = WORD.set(&Options::default(), "ab".into());
        check_all(&source, &OTHER.set(&options, "a*c".into()));
    }
}

#[test]
fn ambiguity_says_when_one_derivation_has_finished() {
    let sentence = crate::lesson("S -> aSb | SS | ε", "op=ambiguity").explain(2).sentence.plain();
    assert_eq!(sentence, "The first has finished, and the second goes on with S → ε.");
}

#[test]
fn a_pumped_run_starts_from_the_state_that_is_drawn() {
    let lesson = crate::lesson("(0+1)*01", "op=pump&word=0001");
    assert_eq!(crate::formulas(&*lesson)[0], "δ̂(D₀, ε) = D₀");
}

#[test]
fn a_worked_solution_does_not_ask_for_clicks() {
    for (source, op, title) in [
        (gallery::FIRST, "eliminate", "GNFA"),
        (gallery::FIRST, "closure", "ε-NFA"),
        ("S -> aS | b", "derive", "Parse tree"),
    ] {
        let lesson = crate::lesson(source, &format!("op={op}"));
        let panels = export::worked(lesson).flat_map(|step| step.panels);
        let titles: Vec<_> = panels.map(|panel| panel.title).collect();
        assert!(titles.contains(&title.into()), "{titles:?}");
        assert!(titles.iter().all(|title| !title.contains("click")), "{titles:?}");
    }
}
