//! The shapes that a panel can take, and what counts against each.
//!
//! The costs are on one scale with [`small_type`], on which a picture at the least size that a
//! room can read costs about 1 more than one at a comfortable size.

use diagram::{FONT_SIZE, Picture, Point};

use super::need::Need;
use crate::panels::machine::larger;

/// The least size of type that the back row can read: 14 pixels on a laptop, and 22 on a
/// projector of 1920 by 1080. Tables and lists are never set smaller.
pub const LEAST_TYPE: f32 = 0.89;
/// A picture whose labels would be smaller than this is shown in part.
pub const SMALLEST_WHOLE_PICTURE: f32 = 0.75;
/// The largest that are worth having.
pub(super) const LARGEST_LABEL: f32 = 1.75;
pub(super) const LARGEST_TYPE: f32 = 1.6;
/// The space that is kept clear around a picture, in the picture's units.
pub const PICTURE_MARGIN: f32 = 4.0;
/// A table's row and a list's line, in sizes of the type, as in `fitted.css`.
pub const ROW_HEIGHT: f32 = 1.5;
const LINE_HEIGHT: f32 = 1.5;
/// How much less padding a cell has on a phone.
const TIGHTER_CELL: f32 = 0.5;

// What a panel takes besides its content: heading, borders, padding and scroll bar.

const AROUND_PICTURE: Point = Point::new(0.6, 2.0);
const AROUND_TABLE: Point = Point::new(1.0, 2.3);
const AROUND_LINES: Point = Point::new(2.6, 2.6);
const AROUND_STACK: Point = Point::new(1.2, 3.0);
/// Room for a short title and the buttons beside it.
const LEAST_WIDTH: f32 = 10.0;
const LEAST_STACK_WIDTH: f32 = 6.0;
/// The padding and the button beside a title.
const BESIDE_TITLE: f32 = 3.0;
/// A panel widens for its title as the type grows from the least size to this.
const TYPE_WITH_WHOLE_TITLE: f32 = 1.15;
const BAND_HEIGHT: f32 = 5.3;

// The part that is in view of something too large, in sizes of the type.

const PICTURE_WINDOW: Point = Point::new(24.0, 13.0);
/// A head and six rows, and for a long table a taller view.
const FEW_ROWS: usize = 7;
const MANY_ROWS: usize = 13;
/// On a phone the picture and the current row matter more than the other rows.
const ROWS_ON_PHONE: usize = 5;
const TEXT_WINDOW_WIDTH: f32 = 20.0;

/// Lines are tried at their full width, and wrapped at each of these.
const WRAPPING_WIDTHS: [f32; 3] = [52.0, 34.0, 20.0];
/// What a wrapped line loses to its indent and its ragged edge.
const LOST_IN_WRAPPING: f32 = 5.0;
/// A list of more lines than this may be set in two or three columns.
const LONG_LIST: usize = 8;
const COLUMN_GAP: f32 = 1.5;

/// The person knows their automaton by its layout, so another must give a fifth more size.
const RESHAPED: f32 = 0.3;
/// Folding an arrangement that someone made takes more from it.
const FOLDED: f32 = 0.6;
const WRAPPED: f32 = 0.15;
const IN_COLUMNS: f32 = 0.2;
/// Rows out of view. It is worth setting a picture and a table in the least type to avoid.
const ROWS_HIDDEN: f32 = 1.0;
/// A list is mostly a grammar, which is read as a whole and not a row at a time.
const LINES_HIDDEN: f32 = 2.5;
/// And this more, by the share of the rows that is out of view.
const ALL_ROWS: f32 = 1.5;
/// A row cannot be read without scrolling.
const COLUMNS_HIDDEN: f32 = 5.0;
/// With the next, a little more than the smallest whole picture costs.
const PICTURE_IN_PART: f32 = 6.0;
/// And this more, by how far it is from fitting: its last step shows it whole.
const ALL_OF_PICTURE: f32 = 8.0;
/// The cost of type under the least size: a flat part, and a part for each em that it lacks.
const UNREADABLE: f32 = 1.5;
const UNREADABLE_PER_EM: f32 = 35.0;

/// How much more of the spare room goes to a panel that has something out of view.
const HUNGRY: f32 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sizing {
    /// By its own labels.
    Picture,
    /// By the type that all tables and lists share.
    Text,
    Fixed,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    pub sizing: Sizing,
    /// In sizes of the type.
    content: Point,
    /// All that there is, of which `content` may be only the part in view.
    whole: Point,
    around: Point,
    least: Point,
    title_width: f32,
    /// Its claim on spare width and height, for each em that it has.
    pub appetite: Point,
    pub cost: f32,
    pub is_whole: bool,
    pub room: Option<Point>,
    pub lines_per_column: Option<usize>,
}

impl Shape {
    fn new(sizing: Sizing, content: Point, around: Point, need: &Need) -> Self {
        Self {
            sizing,
            content,
            whole: content,
            around,
            least: larger(need.least, Point::new(LEAST_WIDTH, 0.0)),
            title_width: need.title_width + BESIDE_TITLE,
            appetite: Point::new(1.0, 1.0),
            cost: 0.0,
            is_whole: true,
            room: None,
            lines_per_column: None,
        }
    }

    pub fn size(&self, type_size: f32) -> Point {
        let type_size = match self.sizing {
            Sizing::Text => type_size.clamp(LEAST_TYPE, LARGEST_TYPE),
            _ => type_size,
        };
        let ease = (type_size - LEAST_TYPE) / (TYPE_WITH_WHOLE_TITLE - LEAST_TYPE);
        let title = Point::new(self.title_width * ease.min(1.0), 0.0);
        larger(larger(self.content * type_size + self.around, self.least), title)
    }

    /// The largest type at which it fits in a panel of this size.
    pub fn type_size_in(&self, size: Point) -> f32 {
        if self.sizing == Sizing::Fixed {
            let share = (size.x / self.least.x).min(size.y / self.least.y);
            return LEAST_TYPE * share.min(1.0);
        }
        let inside = size - self.around;
        (inside.x / self.content.x).min(inside.y / self.content.y)
    }

    /// What counts against the part of it that is out of view in a panel of this size.
    pub fn out_of_view(&self, size: Point) -> f32 {
        if self.is_whole {
            return 0.0;
        }
        let inside = (size - self.around) * (1.0 / LEAST_TYPE);
        let share_in_view = (inside.x / self.whole.x).min(inside.y / self.whole.y).min(1.0);
        let weight = if self.sizing == Sizing::Picture { ALL_OF_PICTURE } else { ALL_ROWS };
        weight * (1.0 - share_in_view)
    }

    pub fn is_band(&self) -> bool {
        self.appetite.y == 0.0
    }

    /// For a picture: a window on it, which follows the step.
    pub fn following(self) -> Self {
        let window = smaller(self.content, PICTURE_WINDOW);
        self.in_part(window, PICTURE_IN_PART, Point::new(HUNGRY, HUNGRY))
    }

    /// Whether it needs no more room than `other` and is no worse, so that `other` can be dropped.
    pub fn beats(&self, other: &Self) -> bool {
        self.is_whole
            && self.cost <= other.cost
            && self.content.x <= other.content.x
            && self.content.y <= other.content.y
    }

    fn in_part(self, content: Point, cost: f32, appetite: Point) -> Self {
        Self { content, cost: self.cost + cost, appetite, is_whole: false, ..self }
    }
}

/// What counts against text of this size. It is below zero above [`LARGEST_TYPE`].
pub(super) fn small_type(type_size: f32) -> f32 {
    // A hair under the least size is rounding.
    let lack = LEAST_TYPE - 0.005 - type_size;
    // Squared, since a pixel matters more to small type than to large.
    let shrinkage = LARGEST_TYPE / type_size.clamp(LEAST_TYPE, LARGEST_LABEL);
    let readable = (shrinkage * shrinkage - 1.0) / 2.0;
    if lack > 0.0 { readable + UNREADABLE + UNREADABLE_PER_EM * lack } else { readable }
}

/// The shapes of a panel, with any picture in its own layout.
pub(super) fn shapes(need: &Need, is_narrow: bool) -> Vec<Shape> {
    if need.is_band || (is_narrow && need.stack.y > 0.0) {
        let least = Point::new(need.least.x.max(LEAST_WIDTH), BAND_HEIGHT);
        let band = Shape::new(Sizing::Fixed, Point::default(), Point::default(), need);
        // On a phone a tape scrolls rather than ask for more than there is.
        let least = if is_narrow { Point::new(2.0 * LEAST_WIDTH, least.y) } else { least };
        vec![Shape { least, title_width: 0.0, appetite: Point::new(1.0, 0.0), ..band }]
    } else if !need.pictures.is_empty() {
        let whole = picture(need, &need.pictures, None);
        vec![whole, whole.following()]
    } else if need.stack.y > 0.0 {
        let stack = Shape::new(Sizing::Text, need.stack, AROUND_STACK, need);
        let least = Point::new(LEAST_STACK_WIDTH, 0.0);
        vec![Shape { least, appetite: Point::new(0.3, 1.0), ..stack }]
    } else if need.table_rows > 0 || !need.texts.is_empty() {
        let saved = if is_narrow { need.table_columns as f32 * TIGHTER_CELL } else { 0.0 };
        text_shapes(&Need { table_width: need.table_width - saved, ..need.clone() }, is_narrow)
    } else {
        vec![Shape::new(Sizing::Fixed, Point::default(), Point::default(), need)]
    }
}

/// The shape that holds each of `pictures`, which are laid out for `room`.
pub(super) fn picture(need: &Need, pictures: &[Picture], room: Option<Point>) -> Shape {
    let mut size = Point::default();
    for picture in pictures {
        size = larger(size, picture.bounds().grown(PICTURE_MARGIN).size());
    }
    let shape = Shape::new(Sizing::Picture, size * (1.0 / FONT_SIZE), AROUND_PICTURE, need);
    let cost = if need.pictures.iter().any(is_arranged) { FOLDED } else { RESHAPED };
    Shape { room, cost: if room.is_some() { cost } else { 0.0 }, ..shape }
}

/// Whether a person or a construction has placed its states.
pub(super) fn is_arranged(picture: &Picture) -> bool {
    picture.figure.graph().nodes.iter().any(|node| node.pin.is_some())
}

fn text_shapes(need: &Need, is_narrow: bool) -> Vec<Shape> {
    let longest_line = need.texts.iter().flatten().copied().fold(1.0, f32::max);
    let full = text_at_width(need, longest_line);
    let mut shapes = vec![full];
    let mut narrowest = full;
    for width in WRAPPING_WIDTHS {
        if width < longest_line {
            // A result or a verdict reads as well on several lines.
            let wrapped = if need.has_buttons { 0.0 } else { WRAPPED };
            narrowest = Shape { cost: narrowest.cost + wrapped, ..text_at_width(need, width) };
            shapes.push(narrowest);
        }
    }

    let lines = need.texts.iter().map(Vec::len).max().unwrap_or(0);
    if lines > LONG_LIST && need.table_rows == 0 && !need.has_buttons {
        for columns in [2, 3] {
            let rows = lines.div_ceil(columns);
            let width = (longest_line + COLUMN_GAP) * columns as f32;
            let content = Point::new(width, rows as f32 * LINE_HEIGHT);
            shapes.push(Shape { content, cost: IN_COLUMNS, lines_per_column: Some(rows), ..full });
        }
    }

    let mut shortest = narrowest;
    let (many, few) = if is_narrow { (FEW_ROWS, ROWS_ON_PHONE) } else { (MANY_ROWS, FEW_ROWS) };
    let cost = if need.table_rows > 0 { ROWS_HIDDEN } else { LINES_HIDDEN };
    for rows in [many, few] {
        let window = Point::new(narrowest.content.x, rows as f32 * ROW_HEIGHT);
        if window.y < narrowest.content.y {
            shortest = narrowest.in_part(window, cost, Point::new(1.0, HUNGRY));
            shapes.push(shortest);
        }
    }
    if shortest.content.x > TEXT_WINDOW_WIDTH {
        let window = Point::new(TEXT_WINDOW_WIDTH, shortest.content.y);
        shapes.push(shortest.in_part(window, COLUMNS_HIDDEN, Point::new(HUNGRY, HUNGRY)));
    }
    shapes
}

/// The whole of a panel's tables and lines, with the lines wrapped at `width` or the table's.
fn text_at_width(need: &Need, width: f32) -> Shape {
    let width = width.max(need.table_width);
    let rows_of = |&line: &f32| {
        if line <= width { 1.0 } else { (line / (width - LOST_IN_WRAPPING)).ceil() }
    };
    let mut height = need.table_rows as f32 * ROW_HEIGHT;
    for lines in &need.texts {
        height = height.max(lines.iter().map(rows_of).sum::<f32>().max(1.0) * LINE_HEIGHT);
    }
    let mut around = if need.texts.is_empty() { AROUND_TABLE } else { AROUND_LINES };
    // Beside a table's height, which is of another step, the buttons mostly have room already.
    around.y += if need.table_rows > FEW_ROWS { 0.0 } else { need.buttons_height };
    Shape::new(Sizing::Text, Point::new(width, height), around, need)
}

fn smaller(a: Point, b: Point) -> Point {
    Point::new(a.x.min(b.x), a.y.min(b.y))
}
