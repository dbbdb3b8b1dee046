mod boxes;
mod closure;
mod colours;
mod cyk;
mod eliminate;
mod equations;
mod files;
mod frames;
mod gnfa;
mod marking;
mod pda_run;
mod product;
mod pumping_game;
mod registry;
mod seeds;
mod set_builder;
mod simplify;
mod stopping;
mod subset;
mod tikz;
mod wording;

use std::rc::Rc;

use eclose_lessons::objects::Content;
use eclose_lessons::{Body, Context, Lesson, Op, Table, gallery};
use formats::link::Link;

const EXAMPLES: &str = include_str!("../../../../static/examples.txt");

fn lesson(source: &str, fragment: &str) -> Rc<dyn Lesson> {
    let link = Link::parse(fragment).unwrap();
    let cx = Context { notation: link.notation.unwrap_or_default(), ..Context::default() };
    eclose_lessons::open(cx, &Content::read(source).unwrap(), Op::of(&link).unwrap(), &link.options)
        .unwrap()
}

fn formulas(lesson: &dyn Lesson) -> Vec<String> {
    (0..lesson.steps()).map(|step| lesson.explain(step).formula.plain()).collect()
}

/// The first table of the last step.
fn last_table(lesson: &dyn Lesson) -> Table {
    for panel in lesson.stage(lesson.steps() - 1).into_iter().flat_map(|column| column.panels) {
        if let Body::Table(table) = panel.body {
            return table;
        }
    }
    panic!("no table after: {}", lesson.explain(lesson.steps() - 1).sentence.plain());
}

fn sentences(lesson: &dyn Lesson) -> Vec<String> {
    (0..lesson.steps()).map(|step| lesson.explain(step).sentence.plain()).collect()
}

/// The texts of the table with this key, row by row. There are none if there is no such table.
fn table_texts(lesson: &dyn Lesson, step: usize, key: &str) -> Vec<Vec<String>> {
    let mut panels = lesson.stage(step).into_iter().flat_map(|column| column.panels);
    let Some(Body::Table(table)) = panels.find(|panel| panel.key == key).map(|panel| panel.body)
    else {
        return Vec::new();
    };
    let texts = |i| (table.row)(i).cells.into_iter().map(|cell| cell.text).collect();
    (0..table.rows).map(texts).collect()
}

fn op(name: &str) -> Op {
    Op::from_name(name).unwrap()
}

fn examples(cx: Context) -> Vec<gallery::Example> {
    gallery::read(cx, EXAMPLES).into_iter().flat_map(|topic| topic.examples).collect()
}

fn lesson_of(cx: Context, link: &Link) -> Rc<dyn Lesson> {
    let document = Content::read(link.src.as_deref().unwrap()).unwrap();
    eclose_lessons::open(cx, &document, Op::of(link).unwrap(), &link.options).unwrap()
}
