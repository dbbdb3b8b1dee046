//! How the identities of regexes are written.

use theory::Law;
use theory::identity::{Identity, Needless, Place, StarAt};
use wording::tr_format;

use crate::model::Context;

pub(crate) fn law(cx: Context, identity: Identity) -> String {
    let equation = equation(identity);
    let text = match condition(identity) {
        // Translators: {equation} is a law such as "R ∪ S = S", and {condition} is like "R ⊆ S".
        Some(condition) => tr_format!(cx, "{equation} when {condition}", equation, condition),
        None => equation.into(),
    };
    text.replace(" ∪ ", cx.union()).replace('ε', cx.epsilon())
}

fn equation(identity: Identity) -> &'static str {
    match identity {
        Identity::Plain(Law::EmptyUnion) => "R ∪ ∅ = R",
        Identity::Plain(Law::EmptyConcat) => "R∅ = ∅R = ∅",
        Identity::Plain(Law::EpsilonConcat) => "Rε = εR = R",
        Identity::Plain(Law::TrivialStar) => "∅* = ε* = ε",
        Identity::Plain(Law::Duplicate) => "R ∪ R = R",
        Identity::Plain(Law::Covered) => "R ∪ S = S",
        Identity::Plain(Law::CommonPrefix) => "RS ∪ RT = R(S ∪ T)",
        Identity::Plain(Law::CommonSuffix) => "SR ∪ TR = (S ∪ T)R",
        Identity::Plain(Law::Denested) => "R*(SR*)* = (R*S)*R* = (R ∪ S)*",
        Identity::WholePrefix => "R ∪ RS = R(ε ∪ S)",
        Identity::WholeSuffix => "R ∪ SR = (ε ∪ S)R",
        Identity::Plain(Law::Unrolled) | Identity::RolledOrEpsilon(StarAt::Right) => "ε ∪ RR* = R*",
        Identity::RolledOrEpsilon(StarAt::Left) => "ε ∪ R*R = R*",
        Identity::RolledOrNullable(StarAt::Right) => "S ∪ RR* = S ∪ R*",
        Identity::RolledOrNullable(StarAt::Left) => "S ∪ R*R = S ∪ R*",
        Identity::Plain(Law::Absorbed) | Identity::StarTwice => "R*R* = R*",
        Identity::OptionalBesideStar(StarAt::Right) => "(ε ∪ R)R* = R*",
        Identity::OptionalBesideStar(StarAt::Left) => "R*(ε ∪ R) = R*",
        Identity::NullableBesideStar(StarAt::Right) => "SR* = R*",
        Identity::NullableBesideStar(StarAt::Left) => "R*S = R*",
        Identity::Plain(Law::StarOfStar) | Identity::EpsilonUnderStar => "(ε ∪ R)* = R*",
        Identity::UnderStar(needless, Place::Alone) => alone_under_star(needless),
        Identity::UnderStar(needless, Place::InUnion) => in_union_under_star(needless),
    }
}

fn alone_under_star(needless: Needless) -> &'static str {
    match needless {
        Needless::Star => "(R*)* = R*",
        Needless::Rolled(StarAt::Right) => "(RR*)* = R*",
        Needless::Rolled(StarAt::Left) => "(R*R)* = R*",
        Needless::TwoStars => "(R*S*)* = (R ∪ S)*",
        Needless::ManyStars => "(R*…S*)* = (R ∪ … ∪ S)*",
        Needless::Nullables => "(RS)* = (R ∪ S)*",
    }
}

fn in_union_under_star(needless: Needless) -> &'static str {
    match needless {
        Needless::Star => "(R* ∪ S)* = (R ∪ S)*",
        Needless::Rolled(StarAt::Right) => "(RR* ∪ S)* = (R ∪ S)*",
        Needless::Rolled(StarAt::Left) => "(R*R ∪ S)* = (R ∪ S)*",
        Needless::TwoStars => "(R*S* ∪ T)* = (R ∪ S ∪ T)*",
        Needless::ManyStars => "(R*…S* ∪ T)* = (R ∪ … ∪ S ∪ T)*",
        Needless::Nullables => "(RS ∪ T)* = (R ∪ S ∪ T)*",
    }
}

fn condition(identity: Identity) -> Option<&'static str> {
    match identity {
        Identity::Plain(Law::Covered) => Some("R ⊆ S"),
        Identity::RolledOrNullable(_) => Some("ε ∈ S"),
        Identity::NullableBesideStar(_) => Some("ε ∈ S ⊆ R*"),
        Identity::UnderStar(Needless::Nullables, _) => Some("ε ∈ R ∩ S"),
        _ => None,
    }
}
