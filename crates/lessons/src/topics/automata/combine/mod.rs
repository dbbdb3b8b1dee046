//! Completion, and the operations that regular languages are closed under.
//!
//! Most add a few states and arrows to what is given, a piece at each step. Intersection,
//! difference and one method of union take the product instead.

mod explain;
mod placing;

use std::rc::Rc;

use formats::Document;
use theory::{Fa, Move, Part, Piece, combine};
use wording::tr;

use crate::model::options::{UNION_METHOD, UnionMethod};
use crate::model::{Body, Column, Context, Control, Explanation, Rich};
use crate::objects::describe;
use crate::panels::assembly::{Assembly, Placing};
use crate::topics::automata::operands::alphabet_note;
use crate::topics::automata::product::{self, Accepting};
use crate::topics::common::{
    Frame, MOST_STEPS, Operation, Refusal, Script, Setup, conclusion, recorder, same_language,
};
use placing::Operand;

/// Each step is rebuilt from the pieces, which takes too long for a result with more moves.
const MOST_MOVES: usize = 20_000;

pub(crate) fn complete(setup: Setup, fa: &Rc<Fa>) -> Result<Script, Refusal> {
    let mut pieces = Vec::new();
    let result = combine::complete(fa, &mut recorder(&mut pieces))?;
    Ok(script(&setup, Construction::Complete, &pieces, result, Given::default()))
}

pub(crate) fn complement(setup: Setup, fa: &Rc<Fa>) -> Result<Script, Refusal> {
    let mut pieces = Vec::new();
    let result = combine::complement(fa, &mut recorder(&mut pieces))?;
    Ok(script(&setup, Construction::Complement, &pieces, result, Given::default()))
}

pub(crate) fn star(setup: Setup, fa: &Rc<Fa>) -> Result<Script, Refusal> {
    let mut pieces = Vec::new();
    let result = combine::star(fa, &mut recorder(&mut pieces));
    let operands = vec![Operand::new(fa, setup.document.drawing(), 0)];
    Ok(script(&setup, Construction::Star, &pieces, result, Given { operands, alphabet_note: None }))
}

pub(crate) fn reverse(setup: Setup, fa: &Rc<Fa>) -> Result<Script, Refusal> {
    let mut pieces = Vec::new();
    let result = combine::reverse(fa, &mut recorder(&mut pieces));
    Ok(script(&setup, Construction::Reverse, &pieces, result, Given::default()))
}

pub(crate) fn union(setup: Setup, a: &Rc<Fa>) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let b = second_operand(&setup)?;
    let method = setup.option(&UNION_METHOD).unwrap_or(UnionMethod::Product);
    let script = match method {
        UnionMethod::Product => product::lesson(&setup, a, &b, Accepting::Either)?,
        UnionMethod::Epsilon => join(&setup, a, &b, Construction::Union, combine::union)?,
    };
    let methods =
        [(UnionMethod::Product, tr!(cx, "Product")), (UnionMethod::Epsilon, cx.epsilon())];
    let method_control = Control::choice(&UNION_METHOD, tr!(cx, "By"), method, methods);
    Ok(script.with([method_control, setup.operand_control()]))
}

pub(crate) fn concatenation(setup: Setup, a: &Rc<Fa>) -> Result<Script, Refusal> {
    let b = second_operand(&setup)?;
    let script = join(&setup, a, &b, Construction::Concatenation, combine::concatenation)?;
    Ok(script.with([setup.operand_control()]))
}

pub(crate) fn intersection(setup: Setup, a: &Rc<Fa>) -> Result<Script, Refusal> {
    let b = second_operand(&setup)?;
    Ok(product::lesson(&setup, a, &b, Accepting::Both)?.with([setup.operand_control()]))
}

pub(crate) fn difference(setup: Setup, a: &Rc<Fa>) -> Result<Script, Refusal> {
    let b = second_operand(&setup)?;
    Ok(product::lesson(&setup, a, &b, Accepting::OnlyA)?.with([setup.operand_control()]))
}

fn second_operand(setup: &Setup) -> Result<Rc<Fa>, Refusal> {
    let other = setup.other()?;
    setup.operand_fa(&other)
}

/// The constructions that go piece by piece.
#[derive(Clone, Copy, PartialEq)]
enum Construction {
    Complete,
    Complement,
    Star,
    Reverse,
    Union,
    Concatenation,
}

impl Construction {
    fn ending(self, cx: Context, result: &Document) -> Explanation {
        let operation = match self {
            Self::Complete => return same_language(cx, result),
            Self::Complement => Operation::Complement,
            Self::Star => Operation::Star,
            Self::Reverse => Operation::Reverse,
            Self::Union => Operation::Union,
            Self::Concatenation => Operation::Concatenation,
        };
        conclusion(cx, operation, result)
    }
}

/// What a construction shows in boxes. One that changes its automaton in place has none.
#[derive(Default)]
struct Given {
    operands: Vec<Operand>,
    alphabet_note: Option<Rich>,
}

/// A construction of `theory` that joins two automata by ε-arrows.
type Join = fn(&Fa, &Fa, &mut dyn FnMut(Piece<Move>)) -> Fa;

fn join(
    setup: &Setup,
    a: &Fa,
    b: &Fa,
    construction: Construction,
    build: Join,
) -> Result<Script, Refusal> {
    let operands = vec![
        Operand::new(a, setup.document.drawing(), 0),
        Operand::new(b, setup.other()?.drawing(), a.state_count()),
    ];
    let given = Given { operands, alphabet_note: alphabet_note(setup.cx, a, b) };
    let [a, b] = a.with_common_alphabet(b);
    let mut pieces = Vec::new();
    let result = build(&a, &b, &mut recorder(&mut pieces));
    Ok(script(setup, construction, &pieces, result, given))
}

fn script(
    setup: &Setup,
    construction: Construction,
    pieces: &[Piece<Move>],
    result: Fa,
    given: Given,
) -> Script {
    let cx = setup.cx;
    if pieces.len() > MOST_STEPS || result.moves().len() > MOST_MOVES {
        return Script::only_result(cx, result);
    }

    let mut phases: Vec<String> =
        pieces.iter().map(|piece| phase(cx, &piece.part).into()).collect();
    phases.push(tr!(cx, "Result").into());

    let mut placing = Placing::keeping(cx.room(860.0, 450.0), setup.document.drawing());
    if construction == Construction::Reverse {
        placing.adjust = Some(placing::facing_backwards(pieces.len()));
    } else if !given.operands.is_empty() {
        placing.positions = given.operands.iter().flat_map(|one| one.positions.clone()).collect();
        placing.adjust = Some(placing::boxed(given.operands.clone(), pieces.len()));
    }
    let assembly = Assembly::of_fa(cx, &result, pieces, placing);
    let result_title = describe::fa_kind(cx, &result);
    let result = Document::from(result);
    let ending = construction.ending(cx, &result);
    let lesson = PieceByPiece { cx, construction, assembly, given, result_title, ending };
    Script::new(phases, move |step| lesson.frame(step)).giving(result)
}

fn phase(cx: Context, part: &Part) -> &'static str {
    match part {
        Part::Given => tr!(cx, "Start"),
        Part::TrapState | Part::MissingMove | Part::TrapLoops => tr!(cx, "Complete"),
        _ => tr!(cx, "Construction"),
    }
}

/// A step for what is given, one for each later piece, and one for the result.
struct PieceByPiece {
    cx: Context,
    construction: Construction,
    assembly: Assembly,
    given: Given,
    result_title: String,
    ending: Explanation,
}

impl PieceByPiece {
    fn frame(&self, step: usize) -> Frame {
        if step >= self.assembly.stages.len() {
            return Frame::new(self.ending.clone(), self.columns(step, &self.result_title));
        }
        let sentence = if step == 0 { self.opening() } else { self.describe_piece(step) };
        let explanation = Explanation { sentence, formula: self.assembly.changes(step) };
        Frame::new(explanation, self.columns(step, tr!(self.cx, "Under construction")))
    }

    fn columns(&self, step: usize, title: &str) -> Vec<Column> {
        let mut canvas = self.assembly.canvas(step);
        let mut table = self.assembly.table(step);
        let operands = self.given.operands.clone();
        let shows_both_as_given = step == 0 && operands.len() > 1;
        if let Some(view) = &mut canvas.view {
            placing::draw_boxes(&mut view.picture, &operands);
            if shows_both_as_given {
                placing::draw_as_given(&mut view.picture, &operands);
            }
        }
        if shows_both_as_given && let Body::Table(rows) = &mut table.body {
            *rows =
                rows.clone().edited(move |q, row| row.cells[0].role = placing::role(&operands, q));
        }
        vec![Column::of([canvas.source().panel("result", title)]), Column::of([table])]
    }
}
