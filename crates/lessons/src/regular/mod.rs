//! The lessons on regular languages, besides the three main ones.

pub(crate) mod combine;
pub(crate) mod grammars;
pub(crate) mod minimize;
pub(crate) mod remove_epsilon;
pub(crate) mod run;

mod branches;
mod pair_table;
mod partition;
pub(crate) mod product;

use formats::Op;
use theory::{Fa, Kind};

use crate::{Context, Problem};

fn require_dfa(cx: Context, fa: &Fa) -> Result<(), Problem> {
    let message = cx.tr(
        "This needs a DFA: run the subset construction first.",
        "Qui serve un DFA: esegui prima la costruzione per sottoinsiemi.",
    );
    if matches!(fa.kind(), Kind::Dfa | Kind::PartialDfa(..)) {
        Ok(())
    } else {
        Err(Problem::needs(message, Op::Subset))
    }
}
