//! In the gallery's lessons, one thing has one colour in its pictures, its tables, its rules and
//! its sentence. Things are told by their text, so a text that stands for two things, such as a
//! state and a symbol, may have the colour of either.

use diagram::{Role, em_width};
use eclose_lessons::{Body, Cell, Context, Focus, Lesson, Op, Table};

/// These name parts of regexes, which cannot be told by their text: one ∅ may become another.
const LEFT_OUT: [&str; 2] = ["eliminate", "simplify"];
/// Of a long lesson only so much is checked, to keep the tests quick.
const FIRST_STEPS: usize = 60;
const FIRST_ROWS: usize = 100;

/// Calls `check` with each lesson, and fails with all the faults that it gives.
fn assert_no_faults(check: fn(&dyn Lesson, usize) -> Vec<String>) {
    let cx = Context::default();
    let mut faults = Vec::new();
    for example in crate::examples(cx).iter().filter(|example| example.exercise().is_none()) {
        if LEFT_OUT.iter().any(|&name| Op::of(&example.link) == Op::from_name(name)) {
            continue;
        }
        let lesson = crate::lesson_of(cx, &example.link);
        for step in 0..lesson.steps().min(FIRST_STEPS) {
            for fault in check(&*lesson, step) {
                faults.push(format!("{}, step {}: {fault}", example.title, step + 1));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// The texts of one step, each with its role.
#[derive(Default)]
struct Shown {
    nodes: Vec<Cell>,
    /// The cells that name the rows of tables, without the marks for the start and for accepting.
    keys: Vec<Cell>,
    others: Vec<Cell>,
    tables: Vec<(&'static str, Table)>,
}

impl Shown {
    fn at(lesson: &dyn Lesson, step: usize) -> Self {
        let mut shown = Self::default();
        for panel in lesson.stage(step).into_iter().flat_map(|column| column.panels) {
            match panel.body {
                Body::Graph(view) => {
                    for look in &view.picture.nodes {
                        let roles = [look.role].into_iter().chain(look.marks.reached);
                        shown.nodes.extend(roles.map(|role| Cell::new(&look.label, role)));
                    }
                    for look in &view.picture.edges {
                        let parts = look.label.lines().chain(look.label.split(", "));
                        shown.others.extend(parts.map(|text| Cell::new(text, look.role)));
                    }
                }
                Body::Table(table) => shown.add_table(panel.key, table),
                Body::Lines(lines) | Body::Offers { lines, .. } => {
                    for line in lines {
                        // A rule's right side is lit alone, but a sentence names the whole rule.
                        let head = line.plain().split_inclusive("→ ").next().map(String::from);
                        for span in line.0 {
                            let rule = head.clone().unwrap_or_default() + &span.text;
                            shown.others.push(Cell::new(rule, span.role));
                            shown.others.push(Cell::new(span.text, span.role));
                        }
                    }
                }
                Body::Tape { cells, .. } | Body::Stack(cells) => shown.others.extend(cells),
                _ => {}
            }
        }
        shown
    }

    fn add_table(&mut self, key: &'static str, table: Table) {
        self.others.extend(table.head.clone());
        for i in 0..table.rows.min(FIRST_ROWS) {
            for (column, Cell { text, role, .. }) in (table.row)(i).cells.into_iter().enumerate() {
                let cells = if column < table.keys { &mut self.keys } else { &mut self.others };
                cells.push(Cell::new(text.trim_start_matches(['→', '∗', ' ']), role));
            }
        }
        self.tables.push((key, table));
    }
}

fn roles_of(text: &str, cells: &[Cell]) -> Vec<Role> {
    cells.iter().filter(|cell| cell.text == text).map(|cell| cell.role).collect()
}

#[test]
fn a_state_that_is_lit_in_a_table_has_that_colour_in_a_picture() {
    assert_no_faults(|lesson, step| {
        let shown = Shown::at(lesson, step);
        let mut faults = Vec::new();
        for Cell { text, role, .. } in shown.keys.iter().filter(|key| key.role.is_lit()) {
            let drawn = roles_of(text, &shown.nodes);
            let is_also_a_label = roles_of(text, &shown.others).contains(role);
            if !drawn.is_empty() && !drawn.contains(role) && !is_also_a_label {
                faults.push(format!("{text} is {role:?} in a table, but drawn {drawn:?}"));
            }
        }
        faults
    });
}

#[test]
fn what_a_sentence_lights_has_that_colour_on_the_stage() {
    assert_no_faults(|lesson, step| {
        let Shown { nodes, keys, others, .. } = Shown::at(lesson, step);
        let everything = [nodes.clone(), keys, others].concat();
        let mut faults = Vec::new();
        for span in lesson.explain(step).sentence.0.iter().filter(|span| span.role.is_lit()) {
            let roles = roles_of(&span.text, &everything);
            let is_drawn = !roles_of(&span.text, &nodes).is_empty();
            let is_lit = roles.iter().any(|role| role.is_lit());
            if (is_drawn || is_lit) && !roles.contains(&span.role) {
                faults.push(format!("{} is said {:?}, but shown {roles:?}", span.text, span.role));
            }
        }
        faults
    });
}

#[test]
fn the_cell_that_a_table_keeps_in_view_is_lit() {
    assert_no_faults(|lesson, step| {
        let mut faults = Vec::new();
        for (key, table) in Shown::at(lesson, step).tables {
            if let Some(Focus { row, column }) = table.focus
                && (table.row)(row).cells[column].role == Role::Plain
            {
                faults.push(format!("the focus of {key} is not lit"));
            }
        }
        faults
    });
}

#[test]
fn a_table_that_fills_up_keeps_the_widths_of_its_columns() {
    assert_no_faults(|lesson, step| {
        let before = Shown::at(lesson, step.saturating_sub(1)).tables;
        let mut faults = Vec::new();
        for (key, table) in Shown::at(lesson, step).tables {
            let earlier = before.iter().find(|(other, _)| *other == key);
            if earlier.is_some_and(|(_, earlier)| column_widths(earlier) != column_widths(&table)) {
                faults.push(format!("the columns of {key} move"));
            }
        }
        faults
    });
}

/// In ems.
fn column_widths(table: &Table) -> Vec<f32> {
    let rows: Vec<_> = (0..table.rows.min(FIRST_ROWS)).map(|i| (table.row)(i)).collect();
    let width = |column: usize| {
        let cells = rows.iter().map(|row| &row.cells[column]).chain([&table.head[column]]);
        let texts = cells.map(|cell| &cell.text).chain(table.widest.get(column));
        texts.map(|text| em_width(text)).fold(0.0, f32::max)
    };
    (0..table.head.len()).map(width).collect()
}

#[test]
fn the_block_that_a_part_goes_to_has_not_the_colour_of_that_part() {
    let source = "start: A\naccept: C\nA -> B : a\nB -> C : a\nC -> C : a";
    let lesson = crate::lesson(source, "op=minimize");
    let splits = |step: &usize| lesson.explain(*step).sentence.plain().starts_with("On a");
    let step = (0..lesson.steps()).find(splits).unwrap();
    let said = lesson.explain(step).sentence.0.into_iter().filter(|span| span.role.is_lit());
    let said: Vec<_> = said.map(|span| Cell::new(span.text, span.role)).collect();
    assert_eq!(roles_of("{B}", &said), [Role::New]);
    assert_eq!(roles_of("B₂", &said), [Role::Follow]);
    assert!(!roles_of("B₂", &Shown::at(&*lesson, step).others).contains(&Role::New));
}
