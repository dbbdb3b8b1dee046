//! The product of two DFAs, for union, intersection and difference, one cell at a time.

mod explain;
mod stage;
mod table;

use std::rc::Rc;

use diagram::Role;
use formats::Document;
use theory::product::{self, Pair};
use theory::subset::Cell;
use theory::{Fa, Limit, State, minimize};
use wording::tr;

use crate::model::names::name;
use crate::model::options::{PAIRS, ProductPairs};
use crate::model::{Context, Control, Explanation};
use crate::panels::machine::Machine;
use crate::topics::automata::operands::{Operands, ShownOperands};
use crate::topics::common::{
    Frame, MOST_STEPS, Operation, Refusal, Script, Setup, conclusion, recorder,
};

/// When a pair of states accepts.
#[derive(Clone, Copy)]
pub(super) enum Accepting {
    Either,
    Both,
    OnlyA,
}

impl Accepting {
    fn rule(self) -> fn(bool, bool) -> bool {
        match self {
            Self::Either => |a, b| a || b,
            Self::Both => |a, b| a && b,
            Self::OnlyA => |a, b| a && !b,
        }
    }

    fn operation(self) -> Operation {
        match self {
            Self::Either => Operation::Union,
            Self::Both => Operation::Intersection,
            Self::OnlyA => Operation::Difference,
        }
    }
}

pub(super) fn lesson(
    setup: &Setup,
    a: &Fa,
    b: &Fa,
    accepting: Accepting,
) -> Result<Script, Refusal> {
    let cx = setup.cx;
    let wanted = setup.option(&PAIRS).unwrap_or(ProductPairs::Reachable);
    let labels = [
        (ProductPairs::Reachable, tr!(cx, "Reachable")),
        (ProductPairs::All, tr!(cx, "of pairs" => "All")),
    ];
    let control = Control::choice(&PAIRS, tr!(cx, "Pairs"), wanted, labels);

    let operands = Operands::new(a, b)?;
    let mut cells = Vec::new();
    let (dfa, pairs) = build(&operands, accepting, wanted, &mut recorder(&mut cells))?;
    if cells.len() > MOST_STEPS {
        return Ok(Script::only_result(cx, dfa).with([control]));
    }

    let shown = operands.show(setup, a, b);
    let drawing = stage::drawing(&dfa, &operands, &pairs);
    let result = Document::from(drawing.clone());
    let reachable = minimize::reachable(&dfa);
    let unreachable = dfa.states().filter(|q| reachable.binary_search(q).is_err()).collect();
    let dfa = Rc::new(dfa);
    let product = Product {
        cx,
        accepting,
        wanted,
        operands,
        shown,
        widest: table::widest(&dfa),
        dfa,
        pairs,
        unreachable,
        cells,
        machine: Machine::growing(cx, Rc::new(drawing), cx.room(780.0, 320.0), None),
        ending: conclusion(cx, accepting.operation(), &result),
    };
    let script = Script::new(product.phases(), move |step| product.frame(step));
    Ok(script.giving(result).with([control]))
}

/// The product, and the pair that each of its states is.
fn build(
    Operands { a, b }: &Operands,
    accepting: Accepting,
    wanted: ProductPairs,
    listen: &mut dyn FnMut(Cell),
) -> Result<(Fa, Vec<Pair>), Limit> {
    if wanted == ProductPairs::All {
        return product::product_of_all_pairs([a, b], accepting.rule(), listen);
    }
    let (dfa, pairs) = product::product([a, b], accepting.rule(), listen)?;
    Ok((dfa, (0..pairs.count()).map(|row| pairs.pair(row)).collect()))
}

/// The finished construction. A row of its table is a pair, and a state of `dfa`.
struct Product {
    cx: Context,
    accepting: Accepting,
    wanted: ProductPairs,
    operands: Operands,
    shown: ShownOperands,
    dfa: Rc<Fa>,
    pairs: Vec<Pair>,
    /// The pairs that were built although no word reaches them.
    unreachable: Vec<State>,
    /// In the order of filling, which is row by row.
    cells: Vec<Cell>,
    machine: Machine,
    widest: Rc<Vec<String>>,
    ending: Explanation,
}

/// The role of a move's target. A loop stays where we are, and so keeps that colour.
fn target_role(is_loop: bool) -> Role {
    if is_loop { Role::Here } else { Role::New }
}

#[derive(Clone, Copy)]
enum Step {
    Start,
    Fill(Cell),
    MarkAccepting,
    Result,
}

impl Product {
    fn start_row(&self) -> usize {
        self.dfa.start().index()
    }

    fn pair_name(&self, row: usize) -> String {
        name(&self.machine.drawing.states[row].name)
    }

    fn phases(&self) -> Vec<String> {
        let cx = self.cx;
        let mut phases = vec![tr!(cx, "Start").to_owned()];
        phases.extend(self.cells.iter().map(|cell| self.pair_name(cell.from)));
        phases.extend(vec![tr!(cx, "Result").to_owned(); 2]);
        phases
    }

    fn frame(&self, step: usize) -> Frame {
        let filled_cells = step.min(self.cells.len());
        let step = match step.checked_sub(1) {
            None => Step::Start,
            Some(i) if i < self.cells.len() => Step::Fill(self.cells[i]),
            Some(i) if i == self.cells.len() => Step::MarkAccepting,
            Some(_) => Step::Result,
        };
        let columns = self.columns(step, filled_cells);
        match step {
            Step::Start => Frame::new(self.explain_start(), columns),
            Step::Fill(cell) => {
                Frame::new(self.explain_cell(cell), columns).asking(Some(self.question(cell)))
            }
            Step::MarkAccepting => Frame::new(self.explain_accepting(), columns),
            Step::Result => Frame::new(self.explain_result(), columns),
        }
    }
}
