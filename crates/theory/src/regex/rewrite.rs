//! Simplifies a regex one rewriting at a time, innermost first. Each makes it smaller, so they come
//! to an end.

use super::identity::Identity;
use super::{Expression, Law, Regex, Simplifier, Term};
use crate::{Limit, Resource};

/// `before` becomes `after`, inside the part of the old regex that `path` leads to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rewrite {
    /// The laws that justify it.
    pub laws: Vec<Law>,
    /// The star, or the two alternatives or neighbouring factors, that are rewritten.
    pub before: Regex,
    /// What takes their place.
    pub after: Regex,
    /// The child to take at each level, from the root.
    pub path: Vec<usize>,
    /// The whole regex before this step.
    pub old: Regex,
    /// The whole regex after it.
    pub new: Regex,
}

impl Rewrite {
    /// The exact forms of its laws.
    #[doc(hidden)]
    pub fn identities(&self) -> Vec<Identity> {
        let mut simplifier = Simplifier::new();
        match (&self.laws[..], self.before.term(), self.before.parts()) {
            (&[law @ (Law::EmptyUnion | Law::EmptyConcat)], ..)
            | (&[law @ (Law::EpsilonConcat | Law::TrivialStar)], ..) => {
                return vec![Identity::Plain(law)];
            }
            (_, Term::Union(_), [a, b]) => _ = simplifier.merge(a, b),
            (_, Term::Concat(_), [a, b]) => _ = simplifier.fuse(a, b),
            (_, Term::Star(inner), _) => _ = simplifier.star(inner),
            _ => {}
        }
        simplifier.identities()
    }
}

/// A regex for the same language that no [`Law`] makes smaller.
pub fn simplify(
    expression: &Expression,
    listen: &mut dyn FnMut(Rewrite),
) -> Result<Expression, Limit> {
    Resource::SimplifiedLength.check(expression.regex().size())?;
    let mut regex = flat(expression.regex());
    while let Some(rewrite) = first_rewrite(&regex) {
        let new = flat(&rewrite.new);
        listen(Rewrite { old: regex, new: new.clone(), ..rewrite });
        regex = new;
    }
    Expression::new(expression.alphabet().clone(), regex)
}

/// Without the brackets that only group a union in a union, or a concatenation in a concatenation.
fn flat(regex: &Regex) -> Regex {
    let mut parts = Vec::new();
    for part in regex.parts().iter().map(flat) {
        match (regex.term(), part.term()) {
            (Term::Union(_), Term::Union(inner)) | (Term::Concat(_), Term::Concat(inner)) => {
                parts.extend_from_slice(inner);
            }
            _ => parts.push(part),
        }
    }
    with_parts(regex, parts)
}

/// The same operator with other operands.
fn with_parts(regex: &Regex, mut parts: Vec<Regex>) -> Regex {
    Regex::verbatim(match regex.term() {
        Term::Union(_) => Term::Union(parts),
        Term::Concat(_) => Term::Concat(parts),
        Term::Star(_) => Term::Star(parts.swap_remove(0)),
        leaf => leaf.clone(),
    })
}

/// The leftmost of the innermost rewritings.
fn first_rewrite(regex: &Regex) -> Option<Rewrite> {
    for (i, part) in regex.parts().iter().enumerate() {
        if let Some(mut rewrite) = first_rewrite(part) {
            let mut parts = regex.parts().to_vec();
            parts[i] = rewrite.new;
            rewrite.path.insert(0, i);
            return Some(Rewrite { new: with_parts(regex, parts), ..rewrite });
        }
    }
    match regex.term() {
        Term::Star(inner) => rewrite_star(regex, inner),
        _ => rewrite_two_parts(regex),
    }
}

fn rewrite_star(star: &Regex, inner: &Regex) -> Option<Rewrite> {
    let mut simplifier = Simplifier::new();
    let after = simplifier.star(inner);
    if after == *star {
        return None;
    }
    let laws = if after.factors().is_empty() { vec![Law::TrivialStar] } else { simplifier.laws() };
    Some(Rewrite {
        laws,
        before: star.clone(),
        after: after.clone(),
        path: Vec::new(),
        old: star.clone(),
        new: after,
    })
}

/// Joins any two alternatives of a union, or two neighbours in a concatenation.
fn rewrite_two_parts(regex: &Regex) -> Option<Rewrite> {
    let parts = regex.parts();
    let is_union = matches!(regex.term(), Term::Union(_));
    let join = if is_union { join_alternatives } else { join_factors };
    for j in 1..parts.len() {
        let first_partner = if is_union { 0 } else { j - 1 };
        for i in first_partner..j {
            let Some((laws, after)) = join(&parts[i], &parts[j]) else { continue };
            let mut rest = parts.to_vec();
            rest[i] = after.clone();
            rest.remove(j);
            return Some(Rewrite {
                laws,
                before: with_parts(regex, vec![parts[i].clone(), parts[j].clone()]),
                after,
                path: Vec::new(),
                old: regex.clone(),
                new: with_parts(regex, rest),
            });
        }
    }
    None
}

fn join_alternatives(a: &Regex, b: &Regex) -> Option<(Vec<Law>, Regex)> {
    for (one, other) in [(a, b), (b, a)] {
        if one.is_empty() {
            return Some((vec![Law::EmptyUnion], other.clone()));
        }
    }
    let mut simplifier = Simplifier::new();
    let merged = simplifier.merge(a, b)?;
    Some((simplifier.laws(), merged))
}

fn join_factors(a: &Regex, b: &Regex) -> Option<(Vec<Law>, Regex)> {
    for (one, other) in [(a, b), (b, a)] {
        match one.term() {
            Term::Empty => return Some((vec![Law::EmptyConcat], one.clone())),
            Term::Epsilon => return Some((vec![Law::EpsilonConcat], other.clone())),
            _ => {}
        }
    }
    let mut simplifier = Simplifier::new();
    let fused = simplifier.fuse(a, b)?;
    Some((simplifier.laws(), fused))
}
