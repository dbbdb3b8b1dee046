//! Two automata run side by side: the product, and the shortest word on which they differ.
//!
//! Pairs of states are found breadth first and in the alphabet's order, so the way to each pair is
//! its first word. Each pair costs one lookup for each symbol. Anything but two complete DFAs over
//! one alphabet is first made so by [`operands`].

use crate::run::spell;
use crate::subset::{Cell, to_dfa};
use crate::{Fa, FaBuilder, IndexMap, Limit, Resource, State, Symbol};

/// A state of the first automaton and a state of the second.
pub type Pair = (State, State);

/// The pairs that some word reaches, each with the pair and symbol that first led to it.
///
/// They are numbered as the rows of a table. Asking about a row past the last panics.
#[derive(Clone, Debug)]
pub struct Pairs(IndexMap<Pair, Option<(usize, Symbol)>>);

/// Explores from `start` until a pair satisfies `stop`; that pair is then the last.
///
/// # Panics
///
/// Unless `dfas` are complete DFAs with the same symbols in the same order, as [`operands`] gives
/// them. In other automata a word does not lead to just one pair that `stop` could be asked about.
pub fn explore(
    dfas: [&Fa; 2],
    start: Pair,
    stop: &dyn Fn(Pair) -> bool,
    listen: &mut dyn FnMut(Cell),
) -> Result<Pairs, Limit> {
    assert!(run_in_step(dfas), "pairs are explored in complete DFAs over one alphabet");
    search(dfas, start, stop, listen)
}

/// Whether they are complete DFAs over one alphabet, so that each word leads to one pair.
fn run_in_step([a, b]: [&Fa; 2]) -> bool {
    a.alphabet().is_identical(b.alphabet()) && a.is_complete_dfa() && b.is_complete_dfa()
}

fn search(
    [a, b]: [&Fa; 2],
    start: Pair,
    stop: &dyn Fn(Pair) -> bool,
    listen: &mut dyn FnMut(Cell),
) -> Result<Pairs, Limit> {
    let mut pairs = IndexMap::from_iter([(start, None)]);
    if stop(start) {
        return Ok(Pairs(pairs));
    }

    let mut from = 0;
    while let Some((&(p, q), _)) = pairs.get_index(from) {
        for on in a.alphabet().symbols() {
            let pair = (a.next(p, on), b.next(q, on));
            let rows_before = pairs.len();
            let entry = pairs.entry(pair);
            listen(Cell { from, on, to: entry.index(), rows_before });
            entry.or_insert(Some((from, on)));
            if stop(pair) {
                return Ok(Pairs(pairs));
            }
        }
        from += 1;
        Resource::DfaStates.check(pairs.len())?;
        Resource::TableCells.check(from * a.alphabet().len())?;
    }
    Ok(Pairs(pairs))
}

impl Pairs {
    /// How many pairs were found, which is at least one.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The pair in this row. Row 0 is the start.
    pub fn pair(&self, row: usize) -> Pair {
        self.0.keys()[row]
    }

    /// The row and symbol that first led to this row.
    pub fn parent(&self, row: usize) -> Option<(usize, Symbol)> {
        self.0[row]
    }

    /// The first word that leads to this row, by length and then in the alphabet's order.
    pub fn word(&self, row: usize) -> Vec<Symbol> {
        spell(row, &|row| self.0[row].map(|(row, on)| (row, Some(on))))
    }
}

/// The product, in which a pair accepts if `accepts` says so of its two halves.
///
/// Any two automata will do. Unless they are complete DFAs over one alphabet, the pairs and steps
/// are those of the DFAs that [`operands`] makes of them.
pub fn product(
    dfas @ [a, b]: [&Fa; 2],
    accepts: fn(bool, bool) -> bool,
    listen: &mut dyn FnMut(Cell),
) -> Result<(Fa, Pairs), Limit> {
    if !run_in_step(dfas) {
        return product(operands(a, b)?.each_ref(), accepts, listen);
    }

    let mut result = FaBuilder::new(a.alphabet().clone());
    let pairs = search(dfas, (a.start(), b.start()), &|_| false, &mut |cell| {
        result.add(State(cell.from as u32), Some(cell.on), State(cell.to as u32));
        listen(cell);
    })?;
    for &pair in pairs.0.keys() {
        add_pair(&mut result, dfas, pair, accepts);
    }
    Ok((result.build(State(0)), pairs))
}

/// The product with every pair, reachable or not, and the pair that each of its states is. They
/// are in the order of the first automaton's states, and then of the second's.
///
/// Any two automata will do, as for [`product`].
#[doc(hidden)]
pub fn product_of_all_pairs(
    dfas @ [a, b]: [&Fa; 2],
    accepts: fn(bool, bool) -> bool,
    listen: &mut dyn FnMut(Cell),
) -> Result<(Fa, Vec<Pair>), Limit> {
    if !run_in_step(dfas) {
        return product_of_all_pairs(operands(a, b)?.each_ref(), accepts, listen);
    }
    let rows = a.state_count().saturating_mul(b.state_count());
    Resource::DfaStates.check(rows)?;
    Resource::TableCells.check(rows.saturating_mul(a.alphabet().len()))?;

    let row_of = |p: State, q: State| p.index() * b.state_count() + q.index();
    let pairs: Vec<_> = a.states().flat_map(|p| b.states().map(move |q| (p, q))).collect();
    let mut result = FaBuilder::new(a.alphabet().clone());
    for (from, &(p, q)) in pairs.iter().enumerate() {
        add_pair(&mut result, dfas, (p, q), accepts);
        for on in a.alphabet().symbols() {
            let to = row_of(a.next(p, on), b.next(q, on));
            result.add(State(from as u32), Some(on), State(to as u32));
            listen(Cell { from, on, to, rows_before: rows });
        }
    }
    Ok((result.build(State(row_of(a.start(), b.start()) as u32)), pairs))
}

fn add_pair(to: &mut FaBuilder, [a, b]: [&Fa; 2], (p, q): Pair, accepts: fn(bool, bool) -> bool) {
    let name = format!("({}, {})", a.name(p), b.name(q));
    to.state(name, accepts(a.is_accepting(p), b.is_accepting(q)));
}

/// Two automata of any kind as complete DFAs over the union of their alphabets.
pub fn operands(a: &Fa, b: &Fa) -> Result<[Fa; 2], Limit> {
    let [a, b] = a.with_common_alphabet(b);
    Ok([to_dfa(&a)?, to_dfa(&b)?])
}

/// The pairs visited on the way to the first one that disagrees, and whether there is one. If so,
/// the last row's [word](Pairs::word) is the first that is accepted from just one half of `start`.
///
/// Any two automata will do. Unless they are complete DFAs over one alphabet, the words are over
/// the union of their alphabets, and the pairs hold states of the DFAs that [`operands`] would make
/// of them if they began at `start`.
pub fn distinguish(dfas @ [a, b]: [&Fa; 2], start: Pair) -> Result<(Pairs, bool), Limit> {
    if !run_in_step(dfas) {
        let (p, q) = start;
        let [a, b] = operands(&a.starting_at(p), &b.starting_at(q))?;
        return distinguish([&a, &b], (a.start(), b.start()));
    }

    let differs = |(p, q): Pair| a.is_accepting(p) != b.is_accepting(q);
    let pairs = search(dfas, start, &differs, &mut |_| {})?;
    let found = differs(pairs.pair(pairs.count() - 1));
    Ok((pairs, found))
}
