//! The room that a panel's content takes, worked out from the widths of the font.

use diagram::{Picture, Point, Role, em_width};

use crate::model::{Body, Input, Panel, Rich, Table};
use crate::panels::machine::larger;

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
/// A longer tape gets smaller cells, and then scrolls with its head.
const LONGEST_TAPE: f32 = 26.0;
const SLIDER_WIDTH: f32 = 13.0;
/// It does not depend on the words, so that nothing moves while they are typed.
const WORD_LIST: Point = Point::new(14.0, 10.0);
const MOVE_FORM: Point = Point::new(22.0, 15.0);
const CUT_CELL: f32 = 2.2;
const BUTTON_ROW: f32 = 3.0;
const BUTTONS_IN_A_ROW: usize = 2;
const AROUND_BUTTONS: Point = Point::new(16.0, 2.0);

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
    pub table_columns: usize,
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

impl Need {
    /// Gives the number of items that it looked at.
    pub fn add(&mut self, panel: &Panel) -> usize {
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
        self.table_columns = self.table_columns.max(table.head.len());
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
pub(super) fn line_width(Rich(spans): &Rich) -> f32 {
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
