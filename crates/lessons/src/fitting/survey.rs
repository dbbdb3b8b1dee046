//! The most that each panel holds in any step of a lesson.

use std::cell::RefCell;
use std::rc::Rc;

use diagram::{Figure, Picture, Point, Role, em_width};
use parts::in_part;

use super::{Plan, Request, outline, search};
use crate::model::{Body, Column, Explanation, Input, Lesson, Panel, Rich, Table};
use crate::panels::machine::larger;

/// A lesson of up to so many steps is surveyed in full, and a longer one at even distances.
const MOST_STEPS: usize = 96;
/// The survey ends after so many cells, spans and states. A lesson that has more cannot be shown
/// whole anyway.
const MOST_ITEMS: usize = 30_000;
/// Further rows and lines cannot change the outcome: the panel will scroll.
const MOST_ROWS: usize = 64;

/// The mean width of a letter in the widest of the usual interface fonts, and their size beside
/// the mathematics, as in `fitted.css`.
const LETTER_WIDTH: f32 = 0.56;
const PROSE_SIZE: f32 = 0.85;
/// The padding on both sides of a chip, and of a table's cell.
const CHIP_PADDING: f32 = 0.4;
const CELL_PADDING: f32 = 1.25;
/// A stack's cell with its borders, and how many of them are shown.
const STACK_CELL: f32 = 1.72;
const MOST_STACK_CELLS: usize = 13;

// What keeps its size whatever the type, in ems of the page.

const TAPE_CELL: f32 = 2.4;
const TITLE_LETTER: f32 = 0.5;
/// A longer tape scrolls with its head.
const LONGEST_TAPE: f32 = 34.0;
const SLIDER_WIDTH: f32 = 13.0;
/// It does not depend on the words, so that nothing moves while they are typed.
const WORD_LIST: Point = Point::new(14.0, 10.0);
const MOVE_FORM: Point = Point::new(22.0, 15.0);
const CUT_CELL: f32 = 2.2;
const BUTTON_ROW: f32 = 3.0;
const BUTTONS_IN_A_ROW: usize = 2;
const AROUND_BUTTONS: Point = Point::new(16.0, 2.0);

/// What a lesson's panels and sentences need.
#[derive(Default)]
pub struct Survey {
    stages: Vec<Stage>,
    /// Those that take the most room, by sentence, by formula, and by both; and the last,
    /// which may share its room with an offer.
    longest: [Said; 4],
    /// Kept here because the figures' own memory is short, and a step must not wait for a layout.
    reshaped: RefCell<Vec<Reshaped>>,
    items: usize,
}

#[derive(Clone, Default)]
pub struct Said {
    pub step: usize,
    pub explanation: Explanation,
}

/// The frames that have one outline.
struct Stage {
    outline: Vec<usize>,
    needs: Vec<Need>,
}

struct Reshaped {
    from: Rc<Figure>,
    room: Point,
    figure: Rc<Figure>,
}

/// The most that one panel holds. It may hold different kinds of thing in different steps.
#[derive(Clone, Default)]
pub(super) struct Need {
    /// The column that the lesson put it in.
    pub column: usize,
    /// Whether it is a band of fixed height, such as a tape.
    pub is_band: bool,
    /// In ems of the page.
    pub title_width: f32,
    /// One for each different figure or framing.
    pub pictures: Vec<Picture>,
    /// In sizes of the type. It is zero if there is no table.
    pub table_width: f32,
    /// With the head.
    pub table_rows: usize,
    /// For each step, the widths of its lines before they wrap, in sizes of the type.
    pub texts: Vec<Vec<f32>>,
    /// Whether those lines are centred above buttons, rather than a list.
    pub has_buttons: bool,
    /// The height of its buttons, in ems of the page.
    pub buttons_height: f32,
    /// In sizes of the type.
    pub stack: Point,
    /// In ems of the page.
    pub least: Point,
}

impl Survey {
    /// It lays out the lesson's figures, and so may pause at `pace`'s checkpoints.
    pub fn of_lesson(lesson: &dyn Lesson, steps: usize) -> Self {
        let mut survey = Self::default();
        for step in sample(steps) {
            if survey.items > MOST_ITEMS || !pace::still_wanted() {
                break;
            }
            survey.add(&lesson.stage(step));
            survey.add_explanation(Said { step, explanation: lesson.explain(step) });
        }
        survey
    }

    pub fn of_frame(columns: &[Column]) -> Self {
        let mut survey = Self::default();
        survey.add(columns);
        survey
    }

    pub fn has_seen(&self, outline: &[usize]) -> bool {
        self.stages.iter().any(|stage| stage.outline == outline)
    }

    pub fn longest_explanations(&self) -> &[Said] {
        &self.longest
    }

    /// The places of an `earlier` plan for the same request are kept unless others are clearly
    /// better, so that little moves when a choice changes the lesson.
    pub fn plan(&self, request: &Request, earlier: Option<&Plan>) -> Plan {
        match self.stages.iter().find(|stage| stage.outline == request.outline) {
            Some(stage) => search::best_plan(self, &stage.needs, request, earlier),
            None => Plan::default(),
        }
    }

    /// The same picture, drawn with its figure's layout for `room`.
    pub fn in_room(&self, picture: &Picture, room: Point) -> Picture {
        let from = &picture.figure;
        let is_wanted = |known: &&Reshaped| known.room == room && known.from == *from;
        let known = self.reshaped.borrow().iter().find(is_wanted).map(|it| it.figure.clone());
        if let Some(figure) = known {
            return Picture { figure, ..picture.clone() };
        }
        let Some(figure) = figure_in_room(from, room) else { return picture.clone() };
        let reshaped = Reshaped { from: from.clone(), room, figure: figure.clone() };
        self.reshaped.borrow_mut().push(reshaped);
        Picture { figure, ..picture.clone() }
    }

    fn add(&mut self, columns: &[Column]) {
        let outline = outline(columns);
        let index = self.stages.iter().position(|stage| stage.outline == outline);
        let index = index.unwrap_or_else(|| {
            let needs = vec![Need::default(); outline.iter().sum()];
            self.stages.push(Stage { outline, needs });
            self.stages.len() - 1
        });
        let mut needs = self.stages[index].needs.iter_mut();
        for (column, Column { panels, .. }) in columns.iter().enumerate() {
            for (panel, need) in panels.iter().zip(&mut needs) {
                need.column = column;
                self.items += need.add(panel);
            }
        }
    }

    fn add_explanation(&mut self, said: Said) {
        let measures = |Said { step, explanation }: &Said| {
            let sentence = line_width(&explanation.sentence);
            let formula = line_width(&explanation.formula);
            [sentence, formula, sentence + formula, *step as f32]
        };
        for (i, measure) in measures(&said).into_iter().enumerate() {
            if measure > measures(&self.longest[i])[i] {
                self.longest[i] = said.clone();
            }
        }
    }
}

in_part!(
    Folding,
    fn figure_in_room(figure: &Rc<Figure>, room: Point) -> Rc<Figure> {
        figure.in_room(room)
    }
);

/// The steps to look at. The budget may end early, so the last step, which is mostly the fullest,
/// comes first, and the rest come at ever smaller distances.
fn sample(steps: usize) -> Vec<usize> {
    let count = steps.min(MOST_STEPS);
    let last = steps.saturating_sub(1);
    let mut sample = vec![last];
    let mut stride = count.next_power_of_two();
    while stride > 0 {
        for i in (0..count).step_by(stride) {
            let step = i * steps / count;
            if !sample.contains(&step) {
                sample.push(step);
            }
        }
        stride /= 2;
    }
    sample
}

impl Need {
    /// Gives the number of items that it looked at.
    fn add(&mut self, panel: &Panel) -> usize {
        self.is_band = panel.is_band();
        let title = panel.title.chars().count() as f32 * TITLE_LETTER;
        self.title_width = self.title_width.max(title);
        match &panel.body {
            Body::Graph(view) => return self.add_picture(&view.picture),
            Body::Table(table) => return self.add_table(table),
            Body::Lines(lines) => return self.add_lines(lines),
            Body::Offers { lines, offers } => {
                self.add_buttons(offers.len());
                return self.add_lines(lines);
            }
            Body::Answer { shown, .. } => {
                self.add_buttons(1);
                self.texts.push(vec![em_width(shown)]);
            }
            Body::Tape { cells, .. } => {
                let width = title + (cells.len() + 2) as f32 * TAPE_CELL;
                self.need_at_least(Point::new(width.min(LONGEST_TAPE), 0.0));
            }
            Body::Stack(cells) => {
                let widest = cells.iter().map(|cell| em_width(&cell.text)).fold(1.0, f32::max);
                let height = cells.len().clamp(1, MOST_STACK_CELLS) as f32 * STACK_CELL;
                self.stack = larger(self.stack, Point::new(widest + CELL_PADDING, height));
            }
            Body::Words { .. } => self.need_at_least(WORD_LIST),
            Body::Form { input: Input::Slider { .. }, .. } => {
                self.need_at_least(Point::new(SLIDER_WIDTH, 0.0));
            }
            Body::Form { input: Input::Move { .. }, .. } => self.need_at_least(MOVE_FORM),
            Body::Form { input: Input::Cuts { cells, .. }, .. } => {
                let width = (cells.len() as f32 * CUT_CELL).min(LONGEST_TAPE);
                self.need_at_least(larger(MOVE_FORM, Point::new(width, 0.0)));
            }
        }
        1
    }

    fn add_picture(&mut self, picture: &Picture) -> usize {
        let is_alike =
            |known: &Picture| known.figure == picture.figure && known.bounds() == picture.bounds();
        if !self.pictures.iter().any(is_alike) {
            self.pictures.push(picture.clone());
        }
        picture.nodes.len() + picture.edges.len()
    }

    fn add_table(&mut self, table: &Table) -> usize {
        let measured = table.measure();
        let mut width = 0.0;
        for (column, head) in table.head.iter().enumerate() {
            let texts = [Some(&head.text), measured.get(column), table.widest.get(column)];
            let widest = texts.into_iter().flatten().map(|text| em_width(text)).fold(0.0, f32::max);
            width += widest + CELL_PADDING;
        }
        self.table_width = self.table_width.max(width);
        self.table_rows = self.table_rows.max(table.rows + 1);
        table.rows.min(MOST_ROWS) * table.head.len()
    }

    fn add_lines(&mut self, lines: &[Rich]) -> usize {
        self.texts.push(lines.iter().take(MOST_ROWS).map(line_width).collect());
        lines.iter().map(|Rich(spans)| spans.len()).sum()
    }

    fn add_buttons(&mut self, count: usize) {
        let height = count.div_ceil(BUTTONS_IN_A_ROW) as f32 * BUTTON_ROW + AROUND_BUTTONS.y;
        self.has_buttons = true;
        self.buttons_height = self.buttons_height.max(height);
        self.need_at_least(Point::new(AROUND_BUTTONS.x, 0.0));
    }

    fn need_at_least(&mut self, size: Point) {
        self.least = larger(self.least, size);
    }
}

/// In sizes of the type.
fn line_width(Rich(spans): &Rich) -> f32 {
    let mut width = 0.0;
    for span in spans {
        width += if span.math {
            em_width(&span.text)
        } else {
            span.text.chars().count() as f32 * LETTER_WIDTH * PROSE_SIZE
        };
        if span.role != Role::Plain {
            width += CHIP_PADDING;
        }
    }
    width
}
