//! Constructions that add a few states and arrows to what they are given. Two operands must share their alphabet.

use crate::workshop::Workshop;
use crate::{Fa, Limit, Move, Part, Piece, Resource, State};

type Listener<'a> = &'a mut dyn FnMut(Piece<Move>);

/// Sends every missing move to a new trap state.
pub fn complete(fa: &Fa, listen: Listener) -> Result<Fa, Limit> {
    let mut shop = given(fa, listen);
    fill(&mut shop, fa)?;
    Ok(shop.finish(fa.alphabet()))
}

/// For a DFA, which is completed first if it is partial.
pub fn complement(dfa: &Fa, listen: Listener) -> Result<Fa, Limit> {
    let mut shop = given(dfa, listen);
    fill(&mut shop, dfa)?;
    (0..shop.accepting.len()).for_each(|q| shop.accept(State(q as u32), !shop.accepting[q]));
    shop.report(Part::SwapAccepting);
    Ok(shop.finish(dfa.alphabet()))
}

pub fn union(a: &Fa, b: &Fa, listen: Listener) -> Fa {
    let (mut shop, second) = both(a, b, listen);
    new_start(&mut shop, &[a.start(), second], false);
    shop.finish(a.alphabet())
}

pub fn concatenation(a: &Fa, b: &Fa, listen: Listener) -> Fa {
    let (mut shop, second) = both(a, b, listen);
    for q in a.accepting() {
        shop.epsilon(q, second);
        shop.accept(q, false);
    }
    shop.report(Part::Join);
    shop.finish(a.alphabet())
}

pub fn star(fa: &Fa, listen: Listener) -> Fa {
    let mut shop = given(fa, listen);
    fa.accepting().for_each(|q| shop.epsilon(q, fa.start()));
    shop.report(Part::Repeat);
    new_start(&mut shop, &[fa.start()], true);
    shop.finish(fa.alphabet())
}

pub fn reverse(fa: &Fa, listen: Listener) -> Fa {
    let mut shop = given(fa, listen);
    fa.moves().iter().for_each(|&m| shop.remove(m));
    fa.moves().iter().for_each(|m| shop.add(Move { from: m.to, on: m.on, to: m.from }));
    shop.report(Part::ReverseArrows);
    new_start(&mut shop, &fa.accepting().collect::<Vec<_>>(), false);
    fa.states().for_each(|q| shop.accept(q, q == fa.start()));
    shop.report(Part::SwapAccepting);
    shop.finish(fa.alphabet())
}

fn given<'a>(fa: &Fa, listen: Listener<'a>) -> Workshop<'a, Move> {
    let mut shop = Workshop::new(listen);
    _ = shop.copy(fa);
    shop.start(fa.start());
    shop.report(Part::Given);
    shop
}

/// Also gives the second operand's start.
fn both<'a>(a: &Fa, b: &Fa, listen: Listener<'a>) -> (Workshop<'a, Move>, State) {
    let mut shop = Workshop::new(listen);
    _ = shop.copy(a);
    let second = shop.copy(b)(b.start());
    shop.start(a.start());
    shop.report(Part::Given);
    (shop, second)
}

fn new_start(shop: &mut Workshop<Move>, targets: &[State], accepting: bool) {
    let start = shop.state("s");
    shop.start(start);
    shop.accept(start, accepting);
    targets.iter().for_each(|&to| shop.epsilon(start, to));
    shop.report(Part::NewStart);
}

fn fill(shop: &mut Workshop<Move>, fa: &Fa) -> Result<(), Limit> {
    Resource::TableCells.check(fa.state_count().saturating_mul(fa.alphabet().len()))?;
    let symbols = fa.alphabet().symbols().map(Some);
    let cells = fa.states().flat_map(|q| symbols.clone().map(move |on| (q, on)));
    let mut missing = cells.filter(|&(q, on)| fa.delta(q, on).next().is_none()).peekable();
    if missing.peek().is_some() {
        let trap = shop.state("T");
        shop.report(Part::TrapState);
        for (from, on) in missing {
            shop.add(Move { from, on, to: trap });
            shop.report(Part::MissingMove);
        }
        symbols.for_each(|on| shop.add(Move { from: trap, on, to: trap }));
        shop.report(Part::TrapLoops);
    }
    Ok(())
}
