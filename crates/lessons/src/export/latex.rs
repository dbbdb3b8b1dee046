//! A worked solution as a LaTeX document.

use diagram::tex;

use super::solution::{MOST_ROWS, WorkedStep, omission, rows_shown, worked};
use super::tables::{Ink, coloured_math, tabular};
use crate::model::{Body, Cell, Context, Explanation, Lesson, Panel, Problem, Rich, TapePart};

/// A long result is broken into lines of this many characters, and cut off after about half a page.
const ANSWER_WIDTH: usize = 70;
const LONGEST_ANSWER: usize = 2_000;
/// More cells would have to be shrunk until they could not be read.
const LONGEST_TAPE: usize = 60;

const PREAMBLE: &str = concat!(
    r"\documentclass[a4paper]{article}
\usepackage[utf8]{inputenc}
\usepackage[margin=2cm]{geometry}
\usepackage{tikz}
\usetikzlibrary{automata, arrows.meta}
\setlength{\parindent}{0pt}
% A picture or table, shrunk if it is wider than the page or taller than half of it.
\newsavebox{\held}
\newcommand{\panel}[1]{\sbox{\held}{\small #1}%
  \ifdim\wd\held>0.95\linewidth \sbox{\held}{\resizebox{0.95\linewidth}{!}{\usebox{\held}}}\fi
  \ifdim\dimexpr\ht\held+\dp\held>0.5\textheight ",
    r"\sbox{\held}{\resizebox*{!}{0.5\textheight}{\usebox{\held}}}\fi
  $\vcenter{\hbox{\usebox{\held}}}$\hskip 2em plus 1em\relax}
\begin{document}
"
);

/// A document for pdflatex. If it leaves steps out, its last line says so.
pub fn latex_solution(cx: Context, title: &str, lesson: &dyn Lesson) -> String {
    let mut latex = format!("{PREAMBLE}\\section*{{{}}}\n", tex::text(title));
    for (step, WorkedStep { explanation, panels }) in worked(lesson).enumerate() {
        latex += &paragraph(step + 1, &explanation);
        latex += &side_by_side(&panels);
    }

    let last_line = if pace::still_wanted() {
        omission(cx, lesson)
    } else {
        Some(Problem::stopped(cx).message)
    };
    if let Some(line) = last_line {
        latex += &format!("\n{}\n", tex::text(&line));
    }
    latex + "\\end{document}\n"
}

fn paragraph(number: usize, explanation: &Explanation) -> String {
    let sentence = rich(&explanation.sentence);
    let formula = rich(&explanation.formula);
    format!(
        "\n\\paragraph{{{number}.}} {sentence}\n\n\\nopagebreak {{\\raggedright {formula}\\par}}\n"
    )
}

fn side_by_side(panels: &[Panel]) -> String {
    let mut boxes = String::new();
    for content in panels.iter().filter_map(|panel| body(&panel.body)) {
        boxes += &format!("\\panel{{%\n{}}}\n", content.trim_end());
    }
    if boxes.is_empty() {
        return boxes;
    }
    format!("\\nopagebreak\\begin{{center}}\\lineskip=1em\n{boxes}\\end{{center}}\n")
}

/// `None` for what is not printed, and for a table that was stopped.
fn body(body: &Body) -> Option<String> {
    Some(match body {
        Body::Graph(view) => tex::tikz(&view.picture),
        Body::Table(table) => tabular(table, rows_shown(table), Ink::Coloured)?,
        Body::Lines(lines) | Body::Offers { lines, .. } => {
            stacked(lines.iter().take(MOST_ROWS).map(rich).collect())
        }
        Body::Answer { shown, .. } => {
            let characters: Vec<_> = shown.chars().take(LONGEST_ANSWER).collect();
            let line = |line: &[char]| format!("${}$", tex::math(&String::from_iter(line)));
            stacked(characters.chunks(ANSWER_WIDTH).map(line).collect())
        }
        Body::Tape { cells, parts, .. } => tape(&cells[..cells.len().min(LONGEST_TAPE)], parts),
        Body::Stack(cells) => stacked(cells.iter().rev().take(MOST_ROWS).map(boxed).collect()),
        Body::Words { .. } | Body::Form { .. } => return None,
    })
}

fn stacked(lines: Vec<String>) -> String {
    format!("\\begin{{tabular}}{{l}}\n{}\n\\end{{tabular}}", lines.join(" \\\\\n"))
}

/// Each part has a brace with its name under it.
fn tape(cells: &[Cell], parts: &[TapePart]) -> String {
    let boxes = |cells: &[Cell]| cells.iter().map(boxed).collect::<String>();
    let begin =
        |i: usize| parts.get(i).map_or(cells.len(), |part| part.first_cell.min(cells.len()));
    let mut tex = boxes(&cells[..begin(0)]);
    for (i, part) in parts.iter().enumerate().filter(|&(i, _)| begin(i) < cells.len()) {
        let symbols = boxes(&cells[begin(i)..begin(i + 1)]);
        tex += &format!("\\(\\underbrace{{\\mbox{{{symbols}}}}}_{{{}}}\\) ", tex::math(&part.name));
    }
    tex
}

fn boxed(cell: &Cell) -> String {
    format!("\\fbox{{\\strut {}}}", coloured_math(&cell.text, cell.role))
}

fn rich(Rich(spans): &Rich) -> String {
    let mut latex = String::new();
    for span in spans {
        if span.math {
            latex += &coloured_math(&span.text, span.role);
        } else {
            latex += &tex::text(&span.text);
        }
    }
    latex
}
