//! The exact form in which the simplifier uses a [`Law`], which stands for a family of them.

use super::Law;

/// An equation of which one rewriting is an instance, up to the order of alternatives.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Identity {
    /// The law just as it is written.
    Plain(Law),
    /// R ∪ RS = R(ε ∪ S)
    WholePrefix,
    /// R ∪ SR = (ε ∪ S)R
    WholeSuffix,
    /// ε ∪ RR* = R*
    RolledOrEpsilon(StarAt),
    /// S ∪ RR* = S ∪ R*, where S matches ε
    RolledOrNullable(StarAt),
    /// R*R* = R*
    StarTwice,
    /// (ε ∪ R)R* = R*
    OptionalBesideStar(StarAt),
    /// SR* = R*, where S matches ε and R* covers it
    NullableBesideStar(StarAt),
    /// (ε ∪ R)* = R*
    EpsilonUnderStar,
    /// A star does the work of what is under it.
    UnderStar(Needless, Place),
}

/// Which of two neighbours is the star.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StarAt {
    Left,
    Right,
}

/// What needs no writing out under a star.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needless {
    /// R*
    Star,
    /// RR*
    Rolled(StarAt),
    /// R*S*
    TwoStars,
    /// R*…S*
    ManyStars,
    /// RS, where both match ε
    Nullables,
}

/// Where a part stands under a star.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Alone,
    InUnion,
}

impl Identity {
    pub(super) fn law(self) -> Law {
        match self {
            Self::Plain(law) => law,
            Self::WholePrefix => Law::CommonPrefix,
            Self::WholeSuffix => Law::CommonSuffix,
            Self::RolledOrEpsilon(_) | Self::RolledOrNullable(_) => Law::Unrolled,
            Self::StarTwice | Self::OptionalBesideStar(_) | Self::NullableBesideStar(_) => {
                Law::Absorbed
            }
            Self::EpsilonUnderStar | Self::UnderStar(..) => Law::StarOfStar,
        }
    }
}
