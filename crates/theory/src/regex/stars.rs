//! The shapes around a star that the simplifier looks for, and the identity that fits each.

use super::identity::{Identity, Needless, Place, StarAt};
use super::{Regex, Term};

/// R* and its place, if this is RR* or R*R.
pub(super) fn rolled(regex: &Regex) -> Option<(Regex, StarAt)> {
    let repeats =
        |star: &Regex, rest: &[Regex]| star.starred().is_some_and(|inner| inner.factors() == rest);
    match regex.factors() {
        [rest @ .., star] if repeats(star, rest) => Some((star.clone(), StarAt::Right)),
        [star, rest @ ..] if repeats(star, rest) => Some((star.clone(), StarAt::Left)),
        _ => None,
    }
}

/// The identity by which a star absorbs a neighbour that it covers and that matches ε.
pub(super) fn absorption(star: &Regex, neighbour: &Regex, at: StarAt) -> Identity {
    let mut words = neighbour.alternatives().to_vec();
    words.retain(|part| !part.factors().is_empty());
    if star == neighbour {
        Identity::StarTwice
    } else if star.starred().is_some_and(|inner| inner.alternatives() == words) {
        Identity::OptionalBesideStar(at)
    } else {
        Identity::NullableBesideStar(at)
    }
}

/// Adds to `bare` the alternatives of `regex` without the ε and repetition that an enclosing star
/// supplies anyway, and to `used` the identities that say so.
pub(super) fn unwrap_under_star(
    regex: &Regex,
    place: Place,
    bare: &mut Vec<Regex>,
    used: &mut Vec<Identity>,
) {
    let (needless, kept) = match regex.term() {
        Term::Empty => return,
        Term::Epsilon => return used.push(Identity::EpsilonUnderStar),
        Term::Symbol(_) => return bare.push(regex.clone()),
        Term::Union(parts) => (None, parts.clone()),
        Term::Star(inner) => (Some(Needless::Star), vec![inner.clone()]),
        Term::Concat(parts) if regex.nullable() => {
            let (needless, kept) = split_nullables(parts);
            (Some(needless), kept)
        }
        Term::Concat(_) => match rolled(regex) {
            Some((star, at)) => (Some(Needless::Rolled(at)), star.parts().to_vec()),
            None => return bare.push(regex.clone()),
        },
    };
    used.extend(needless.map(|needless| Identity::UnderStar(needless, place)));
    if needless == Some(Needless::Nullables) && kept.len() > 2 {
        // The identity takes off one factor at a time, and the rest is by then in a union.
        used.push(Identity::UnderStar(Needless::Nullables, Place::InUnion));
    }
    let place = if kept.len() > 1 { Place::InUnion } else { place };
    for part in &kept {
        unwrap_under_star(part, place, bare, used);
    }
}

/// The alternatives that take the place of these factors under a star. Each factor matches ε.
fn split_nullables(factors: &[Regex]) -> (Needless, Vec<Regex>) {
    let operands: Vec<_> = factors.iter().filter_map(Regex::starred).cloned().collect();
    if operands.len() < factors.len() {
        (Needless::Nullables, factors.to_vec())
    } else if operands.len() == 2 {
        (Needless::TwoStars, operands)
    } else {
        (Needless::ManyStars, operands)
    }
}
