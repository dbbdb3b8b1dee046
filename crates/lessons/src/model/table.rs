//! Tables, whose rows are made on demand.

use std::fmt;
use std::rc::Rc;

use diagram::{Cue, Role, em_width};

/// So many rows at each end are measured for the widths of the columns. The rows between them may
/// push the columns wider.
const MEASURED_ROWS: usize = 32;

/// Rows are made when asked for, so a table of any length costs only what is in view.
#[derive(Clone)]
pub struct Table {
    pub head: Vec<Cell>,
    /// How many columns at the left name the row.
    pub keys: usize,
    pub rows: usize,
    /// How many rows at the end explain the others. Paper shows them even if it leaves others out.
    pub notes: usize,
    pub row: Rc<dyn Fn(usize) -> Row>,
    /// The widest text that each column will ever hold, so that columns stay put.
    pub widest: Rc<Vec<String>>,
    pub focus: Option<Focus>,
}

/// The cell to keep in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Focus {
    pub row: usize,
    pub column: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<Cell>,
    /// The source's states to light when it is pointed at.
    pub members: Vec<usize>,
    pub struck: bool,
    /// What its cell with a cue reads until the new text enters.
    pub replaced: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    pub text: String,
    pub role: Role,
    pub cue: Option<CellCue>,
}

/// What a cell does at the end of its turn in the motion of a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellCue {
    /// It takes the colour of its role.
    Light(Cue),
    /// Its text appears.
    Enter(Cue),
    /// Its text appears, once the states that the source has reached have travelled to it.
    Gather(Cue),
}

impl Table {
    pub(crate) fn new(head: Vec<Cell>, rows: usize, row: impl Fn(usize) -> Row + 'static) -> Self {
        let row = Rc::new(row);
        Self { head, keys: 1, rows, notes: 0, row, widest: Rc::default(), focus: None }
    }

    /// A table whose rows are already made.
    pub(crate) fn of(head: &[&str], rows: Vec<Row>) -> Self {
        let head = head.iter().map(|&text| Cell::plain(text)).collect();
        Self::new(head, rows.len(), move |i| rows[i].clone())
    }

    /// The widest texts of its first and last rows, to keep as `widest` while the table fills.
    pub(crate) fn measure(&self) -> Rc<Vec<String>> {
        let mut widest = vec![String::new(); self.head.len()];
        let is_near_an_end = |&i: &usize| i < MEASURED_ROWS || i + MEASURED_ROWS >= self.rows;
        for i in (0..self.rows).filter(is_near_an_end) {
            for (widest, cell) in widest.iter_mut().zip((self.row)(i).cells) {
                if em_width(&cell.text) > em_width(widest) {
                    *widest = cell.text;
                }
            }
        }
        Rc::new(widest)
    }

    /// For a table that is being filled rather than read: its lit cells are new.
    pub(crate) fn being_filled(self) -> Self {
        self.edited(|_, row| {
            for cell in &mut row.cells {
                if cell.role == Role::Follow {
                    cell.role = Role::New;
                }
            }
        })
    }

    /// The same table, with `edit` applied to each row and its index as the row is made.
    pub(crate) fn edited(self, edit: impl Fn(usize, &mut Row) + 'static) -> Self {
        let unedited = self.row.clone();
        let row = move |i| {
            let mut row = unedited(i);
            edit(i, &mut row);
            row
        };
        Self { row: Rc::new(row), ..self }
    }
}

impl Row {
    pub(crate) fn of(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }
}

impl Cell {
    pub fn new(text: impl Into<String>, role: Role) -> Self {
        Self { text: text.into(), role, cue: None }
    }

    pub fn plain(text: impl Into<String>) -> Self {
        Self::new(text, Role::Plain)
    }

    /// In `role` only if `is_lit`.
    pub(crate) fn lit(text: impl Into<String>, is_lit: bool, role: Role) -> Self {
        Self::new(text, if is_lit { role } else { Role::Plain })
    }

    pub(crate) fn cue_if_new(&mut self, cue: CellCue) {
        self.cue = (self.role == Role::New).then_some(cue);
    }
}

/// Comparing rows would mean making them all, so a table equals only its own copies.
impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_list().entry(&self.head).entries((0..self.rows).map(|i| (self.row)(i))).finish()
    }
}
