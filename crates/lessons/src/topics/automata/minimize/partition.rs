//! Minimisation by partition refinement: a step for each split, and one when no block splits.

use std::rc::Rc;

use diagram::{Motion, Role};
use theory::minimize::refine;
use theory::{Limit, State, Symbol, product};
use wording::{say, tr};

use super::{Equivalence, SourceDfa, in_turn};
use crate::model::names::{indices, lit_symbol, name, set, state_names, state_set, symbol};
use crate::model::question::{Mistake, SetQuestion};
use crate::model::rich::{lit, math};
use crate::model::{Body, Cell, Explanation, Focus, Panel, Question, Rich, Row, Table};
use crate::panels::tables::{marked_if_accepting, widen};
use crate::topics::common::{Frame, Script};

const PART_ROLES: [Role; 3] = [Role::Here, Role::New, Role::Removed];
/// A block that a part goes to is another set of states, so it must not have that part's colour.
const DESTINATION: Role = Role::Follow;
/// The table is made whole at each step, so a large alphabet is cut short.
const MOST_SYMBOLS: usize = 60;
/// In the table, the state comes after its block.
const STATE_COLUMN: usize = 1;

pub(super) fn find_classes(source: &Rc<SourceDfa>) -> Result<Equivalence, Limit> {
    let mut splits = Vec::new();
    let classes = refine(&source.dfa, &mut |split| {
        splits.push(Split { block: split.block, on: split.on, parts: split.parts.into() });
    })?;

    let phases = vec![tr!(source.cx, "Split blocks").to_owned(); splits.len() + 1];
    let source = source.clone();
    let script = Script::new(phases, move |step| {
        // A step shows the blocks as it finds them, so that one can see why a block must split.
        let partition = Partition::after(&source, &splits[..step]);
        match splits.get(step) {
            Some(split) => partition.split_frame(split),
            None => partition.stable_frame(),
        }
    });
    Ok(Equivalence { script, classes })
}

/// A block falls into parts. The first keeps its number, and the others get the next free ones.
struct Split {
    block: usize,
    /// `None` for the first split, into accepting states and the rest.
    on: Option<Symbol>,
    parts: Vec<Vec<State>>,
}

impl Split {
    fn role_of(&self, q: State) -> Role {
        let part = self.parts.iter().position(|part| part.contains(&q));
        part.map_or(Role::Plain, |part| in_turn(PART_ROLES, part))
    }
}

struct Partition {
    source: Rc<SourceDfa>,
    blocks: Vec<Vec<State>>,
}

impl Partition {
    fn after(source: &Rc<SourceDfa>, splits: &[Split]) -> Self {
        let mut blocks = vec![source.reachable.clone()];
        for split in splits {
            blocks[split.block] = split.parts[0].clone();
            blocks.extend_from_slice(&split.parts[1..]);
        }
        Self { source: source.clone(), blocks }
    }

    /// The name of the block that `q` goes to on `a`.
    fn destination(&self, q: State, a: Symbol) -> String {
        let target = self.source.dfa.delta(q, Some(a)).next();
        let block = target.and_then(|to| self.blocks.iter().position(|block| block.contains(&to)));
        block.map_or(String::new(), block_name)
    }

    fn split_frame(self, split: &Split) -> Frame {
        let source = &self.source;
        let mut canvas = source.canvas();
        for (i, part) in split.parts.iter().enumerate() {
            let role = in_turn(PART_ROLES, i);
            for q in part {
                canvas.state(q.index(), role, Motion::Still);
            }
            canvas.moves(&source.dfa, part, split.on, role, Motion::Travel);
        }

        // Before the first split all arrows lead to the one block, so its parts are shown instead.
        let side = match split.on {
            None => Self { source: source.clone(), blocks: split.parts.clone() }.panel(Some(split)),
            Some(_) => self.panel(Some(split)),
        };
        let frame = Frame::new(self.explain(split), source.columns(canvas, side));
        frame.asking(Some(self.question(split)))
    }

    fn stable_frame(&self) -> Frame {
        let source = &self.source;
        let sentence = say!(
            source.cx,
            "Within each block, every symbol leads all states to the same block, so nothing more \
             can split."
        );
        let formula = math(set(self.blocks.iter().map(|block| state_set(&source.dfa, block))));
        let columns = source.columns(source.canvas(), self.panel(None));
        Frame::new(Explanation { sentence, formula }, columns)
    }

    fn explain(&self, Split { block, on, parts }: &Split) -> Explanation {
        let SourceDfa { cx, ref dfa, .. } = *self.source;
        let lit_part = |i: usize| lit(in_turn(PART_ROLES, i), state_set(dfa, &parts[i]));
        let first_set = lit_part(0);
        let second_set = lit_part(1);

        let sentence = match *on {
            None => say!(
                cx,
                "The empty word {epsilon} already tells accepting states from the others, so we \
                 start from {first_set} and {second_set}.",
                first_set,
                second_set
            ),
            Some(a) => {
                let p = parts[0][0];
                let q = parts[1][0];
                let mut sentence = say!(
                    cx,
                    "On {symbol}, {first_set} goes to block {first_target} but {second_set} to \
                     {second_target}, so {block} splits.",
                    symbol = lit_symbol(dfa, a, Role::Follow),
                    first_set,
                    first_target = lit(DESTINATION, self.destination(p, a)),
                    second_set,
                    second_target = lit(DESTINATION, self.destination(q, a)),
                    block = math(block_name(*block))
                );
                if parts.len() > 2 {
                    sentence.add_sentence(say!(
                        cx,
                        "In all it falls into {n} part." | "In all it falls into {n} parts.",
                        n = parts.len()
                    ));
                }
                if let Some(example) = distinguishing_word(&self.source, p, q) {
                    sentence.add_sentence(example);
                }
                sentence
            }
        };

        let definitions = (0..parts.len()).map(|i| {
            let number = if i == 0 { *block } else { self.blocks.len() + i - 1 };
            math(block_name(number) + " = ") + lit_part(i)
        });
        Explanation { sentence, formula: Rich::join(definitions, &math(",   ")) }
    }

    /// Asks for the first part of the split.
    fn question(self, split: &Split) -> Question {
        let SourceDfa { cx, ref dfa, .. } = *self.source;
        let Split { block, on, ref parts } = *split;
        let first = parts[0][0];
        let state = self.source.name(first, Role::Here);

        let (prompt, hint) = match on {
            None => (
                say!(cx, "Which states begin in the same block as {state}?", state),
                say!(cx, "Look at which states accept."),
            ),
            Some(a) => {
                let symbol = lit_symbol(dfa, a, Role::Plain);
                let prompt = say!(
                    cx,
                    "The block {block} splits on {symbol}. Which states stay together with \
                     {state}, itself included?",
                    block = math(state_set(dfa, &self.blocks[block])),
                    symbol,
                    state
                );
                (prompt, say!(cx, "See which block each of them goes to on {symbol}.", symbol))
            }
        };
        let question =
            SetQuestion { prompt, hint, names: state_names(dfa), expected: indices(&parts[0]) };

        let reason = move |(Mistake::Missing(place) | Mistake::Extra(place))| {
            let q = self.source.dfa.state(place).unwrap_or(first);
            if !self.blocks[block].contains(&q) {
                return say!(cx, "it is not in this block");
            }
            match on {
                None if self.source.dfa.is_accepting(q) => say!(cx, "it accepts"),
                None => say!(cx, "it does not accept"),
                Some(a) => say!(
                    cx,
                    "it goes to block {block}, and {state} goes to {other_block}",
                    block = math(self.destination(q, a)),
                    state = self.source.name(first, Role::Plain),
                    other_block = math(self.destination(first, a))
                ),
            }
        };
        Question::set(cx, question, Box::new(reason))
    }

    fn panel(&self, split: Option<&Split>) -> Panel {
        let SourceDfa { cx, ref dfa, .. } = *self.source;
        let on = split.and_then(|split| split.on);
        let symbols = dfa.alphabet().symbols().take(MOST_SYMBOLS);

        let mut head = vec![Cell::plain(tr!(cx, "block")), Cell::plain(tr!(cx, "state"))];
        let keys = head.len();
        for a in symbols.clone() {
            head.push(Cell::lit(symbol(dfa.alphabet().name(a)), on == Some(a), Role::Follow));
        }

        let mut rows = Vec::new();
        for (number, block) in self.blocks.iter().enumerate() {
            for (i, &q) in block.iter().enumerate() {
                let role = split.map_or(Role::Plain, |split| split.role_of(q));
                let mut cells = vec![
                    Cell::plain(if i == 0 { block_name(number) } else { String::new() }),
                    Cell::new(marked_if_accepting(dfa, q), role),
                ];
                for a in symbols.clone() {
                    let is_followed = on == Some(a) && role.is_lit();
                    cells.push(Cell::lit(self.destination(q, a), is_followed, DESTINATION));
                }
                rows.push(Row { members: indices(block), ..Row::of(cells) });
            }
        }

        let first_lit = rows.iter().position(|row| row.cells[STATE_COLUMN].role.is_lit());
        let column = head.iter().position(|cell| cell.role.is_lit()).unwrap_or(STATE_COLUMN);
        let focus = first_lit.map(|row| Focus { row, column });
        // There are never more blocks than states.
        let mut widest = vec![block_name(self.source.reachable.len() - 1); head.len()];
        widest[STATE_COLUMN].clear();
        for row in &rows {
            widen(&mut widest[STATE_COLUMN], &row.cells[STATE_COLUMN].text);
        }
        let table = Table { head, keys, focus, widest: Rc::new(widest), ..Table::of(&[], rows) };
        let title = tr!(cx, "Blocks, and the block that each arrow leads to");
        Panel::new("blocks", title, Body::Table(table))
    }
}

fn block_name(block: usize) -> String {
    name(&format!("B{}", block + 1))
}

/// The sentence that gives a shortest word that tells two states apart. It is only an example, so
/// it is left out if the search meets a limit.
fn distinguishing_word(source: &SourceDfa, p: State, q: State) -> Option<Rich> {
    let SourceDfa { cx, ref dfa, .. } = *source;
    let Ok((pairs, true)) = product::distinguish([dfa, dfa], (p, q)) else { return None };
    let last = pairs.count() - 1;
    let (end_from_p, _) = pairs.pair(last);
    let (accepting, rejecting) = if dfa.is_accepting(end_from_p) { (p, q) } else { (q, p) };
    Some(say!(
        cx,
        "The word {word} is accepted from {state} but not from {other_state}.",
        word = math(cx.word(dfa.alphabet(), &pairs.word(last))),
        state = source.name(accepting, Role::Plain),
        other_state = source.name(rejecting, Role::Plain)
    ))
}
