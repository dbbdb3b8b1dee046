//! Tables in Markdown and LaTeX.
//!
//! A table can have hundreds of thousands of rows, so there is a checkpoint before each.

use diagram::{Role, tex};

use crate::model::{Context, Problem, Row, Table};

/// The punctuation that needs no backslash in a Markdown cell.
const HARMLESS_PUNCTUATION: &str = ",(){}.:;'";

pub fn markdown(cx: Context, table: &Table) -> Result<String, Problem> {
    let mut text = markdown_row(&Row::of(table.head.clone()));
    text += &format!("|{}\n", "---|".repeat(table.head.len()));
    for i in 0..table.rows {
        if !pace::still_wanted() {
            return Err(Problem::stopped(cx));
        }
        text += &markdown_row(&(table.row)(i));
    }
    Ok(text)
}

fn markdown_row(row: &Row) -> String {
    let mut line = String::from("|");
    for cell in &row.cells {
        let strike = if row.struck && !cell.text.is_empty() { "~~" } else { "" };
        line += &format!(" {strike}{}{strike} |", markdown_escaped(&cell.text));
    }
    line + "\n"
}

fn markdown_escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        if c.is_ascii_punctuation() && !HARMLESS_PUNCTUATION.contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

#[derive(Clone, Copy)]
pub(super) enum Ink {
    Black,
    Coloured,
}

pub fn latex_table(cx: Context, table: &Table) -> Result<String, Problem> {
    tabular(table, 0..table.rows, Ink::Black).ok_or_else(|| Problem::stopped(cx))
}

/// The head and these rows, as a LaTeX `tabular`. `None` if the person stops it.
pub(super) fn tabular(
    table: &Table,
    rows: impl Iterator<Item = usize>,
    ink: Ink,
) -> Option<String> {
    let keys = "r".repeat(table.keys);
    let values = "l".repeat(table.head.len().saturating_sub(table.keys));
    let mut latex = format!("\\begin{{tabular}}{{{keys}|{values}}}\n");
    latex += &latex_row(&Row::of(table.head.clone()), ink);
    latex += "  \\hline\n";
    for i in rows {
        if !pace::still_wanted() {
            return None;
        }
        latex += &latex_row(&(table.row)(i), ink);
    }
    Some(latex + "\\end{tabular}\n")
}

fn latex_row(row: &Row, ink: Ink) -> String {
    let mut cells = Vec::new();
    for cell in &row.cells {
        let role = match ink {
            Ink::Black => Role::Plain,
            Ink::Coloured if row.struck => Role::Muted,
            Ink::Coloured => cell.role,
        };
        cells.push(coloured_math(&cell.text, role));
    }
    format!("  {} \\\\\n", cells.join(" & "))
}

/// Mathematics in LaTeX, in the colour of a role.
pub(super) fn coloured_math(text: &str, role: Role) -> String {
    let math = tex::math(text);
    if math.is_empty() {
        return math;
    }
    let colour = match role {
        Role::Plain => return format!("\\({math}\\)"),
        Role::Here => "blue!75!black",
        Role::Follow => "orange!75!black",
        Role::New => "green!45!black",
        Role::Removed => "red!75!black",
        Role::Muted => "gray",
    };
    format!("\\textcolor{{{colour}}}{{\\({math}\\)}}")
}
