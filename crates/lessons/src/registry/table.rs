//! The entries, in the order of the tabs. Tests hold `static/eclose.d.ts` and the table in
//! `docs/lessons.md` to them.

use formats::Object;
use wording::message;

use super::entry::{Construction, LessonEntry, Offered, Opened, TabEntry, lesson, open_with};
use crate::exercises::generated::Generator;
use crate::model::Op;
use crate::model::options::*;
use crate::objects::{Content, Kind};
use crate::topics::common::Setup;
use crate::topics::{automata, grammar, pda, pumping, regex};

pub static CONSTRUCTIONS: &[Construction] = &[
    Construction {
        op: Op::RUN,
        tab: TabEntry::NamedByKind {
            grammar: message!("Derive a word"),
            other: message!("Run a word"),
        },
        label: Some(message!("Automatic")),
        offered: Offered::AlsoOnDrafts,
        options: &[WORD.any(), VIEW.any(), SIDE.any(), OTHER.any(), BOTH.any(), ON.any()],
        lessons: &[
            lesson!([Automaton, Regex], Regular, automata::run::lesson),
            lesson!([Grammar], Advanced, grammar::derive::lesson),
            lesson!([Pda], Advanced, pda::run::lesson),
        ],
        problems: Some(Generator::NfaAndWord),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("derive"),
        tab: TabEntry::Shared,
        label: Some(message!("By hand")),
        options: &[CHOICES.any(), AT.any()],
        lessons: &[lesson!([Grammar], Advanced, grammar::by_hand::lesson)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("closure"),
        tab: TabEntry::Named(message!("{epsilon}-closure")),
        offered: Offered::AlsoOnDrafts,
        options: &[STATES.any()],
        lessons: &[lesson!([Automaton], Basic, automata::closure::lesson)],
        problems: Some(Generator::EpsilonNfa),
        ..Construction::USUAL
    },
    Construction {
        op: Op::REMOVE_EPSILON,
        tab: TabEntry::Named(message!("Remove {epsilon}")),
        offered: Offered::OnlyIf(has_epsilon_moves),
        lessons: &[lesson!([Automaton] -> Automaton, Regular, automata::remove_epsilon::lesson)],
        problems: Some(Generator::EpsilonNfa),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("complete"),
        tab: TabEntry::Named(message!("Complete")),
        offered: Offered::OnlyIf(is_partial_dfa),
        lessons: &[lesson!([Automaton] -> Automaton, Regular, automata::combine::complete)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::SUBSET,
        tab: TabEntry::Named(message!("To DFA")),
        offered: Offered::AlsoOnDrafts,
        is_conversion: true,
        options: &[ROWS.any(), NAMES.any(), RUN.any(), WORD.any()],
        lessons: &[lesson!([Automaton] -> Dfa, First, automata::subset::lesson)],
        problems: Some(Generator::EpsilonNfa),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("eliminate"),
        tab: TabEntry::Named(message!("To regex")),
        offered: Offered::AlsoOnDrafts,
        takes_gnfa: true,
        options: &[FORM.any(), ORDER.any(), LABELS.any(), FINAL.any()],
        lessons: &[lesson!([Automaton] -> Regex, Basic, automata::eliminate::lesson)],
        problems: Some(Generator::DfaWithShortRegex),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("to-nfa"),
        tab: TabEntry::Named(message!("To NFA")),
        is_conversion: true,
        options: &[STYLE.any(), ENDING.any()],
        lessons: &[
            lesson!([Regex] -> Automaton, Regular, regex::to_nfa::lesson),
            lesson!([RegularGrammar] -> Automaton, Advanced, grammar::regular::to_nfa),
        ],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("simplify"),
        tab: TabEntry::Named(message!("Simplify")),
        lessons: &[lesson!([Regex] -> Regex, Regular, regex::simplify::lesson)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("acceptance"),
        tab: TabEntry::Named(message!("Final state / empty stack")),
        lessons: &[lesson!([Pda] -> Pda, Advanced, pda::conversions::acceptance)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("to-grammar"),
        tab: TabEntry::Named(message!("To grammar")),
        is_conversion: true,
        options: &[ENDING.any()],
        lessons: &[
            lesson!([Automaton] -> Grammar, Regular, grammar::regular::from_fa),
            lesson!([Pda] -> Grammar, Advanced, pda::conversions::to_grammar),
        ],
        ..Construction::USUAL
    },
    Construction {
        op: Op::MINIMIZE,
        tab: TabEntry::Named(message!("Minimise")),
        options: &[MINIMIZE_METHOD.any(), DEAD.any()],
        lessons: &[lesson!([Dfa] -> Dfa, Regular, automata::minimize::lesson)],
        problems: Some(Generator::RedundantDfa),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("ambiguity"),
        tab: TabEntry::Named(message!("Ambiguity")),
        options: &[WORD.any()],
        lessons: &[lesson!([Grammar], Advanced, grammar::ambiguity::lesson)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("remove-useless"),
        tab: TabEntry::Named(message!("Useless symbols")),
        lessons: &[lesson!([Grammar] -> Grammar, Advanced, grammar::transform::remove_useless)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("cnf"),
        tab: TabEntry::Named(message!("To CNF")),
        is_conversion: true,
        lessons: &[lesson!([Grammar] -> CnfGrammar, Advanced, grammar::transform::to_cnf)],
        problems: Some(Generator::Grammar),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("cyk"),
        tab: TabEntry::Named(message!("CYK")),
        options: &[WORD.any(), PER.any()],
        lessons: &[lesson!([CnfGrammar], Advanced, grammar::cyk::lesson)],
        problems: Some(Generator::CnfGrammar),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("to-pda"),
        tab: TabEntry::Named(message!("To PDA")),
        options: &[PUSH.any()],
        lessons: &[lesson!([Grammar] -> Pda, Advanced, pda::conversions::from_grammar)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("union"),
        tab: TabEntry::Named(message!("Combine")),
        label: Some(message!("Union")),
        options: &[OTHER.any(), UNION_METHOD.any(), PAIRS.any()],
        lessons: &[
            lesson!([Automaton] -> Automaton, Regular, automata::combine::union),
            lesson!([Grammar] -> Grammar, Advanced, grammar::transform::union),
        ],
        problems: Some(Generator::TwoDfas),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("concatenation"),
        tab: TabEntry::Shared,
        label: Some(message!("Concatenation")),
        options: &[OTHER.any()],
        lessons: &[
            lesson!([Automaton] -> Automaton, Regular, automata::combine::concatenation),
            lesson!([Grammar] -> Grammar, Advanced, grammar::transform::concatenation),
        ],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("star"),
        tab: TabEntry::Shared,
        label: Some(message!("Star")),
        lessons: &[
            lesson!([Automaton] -> Automaton, Regular, automata::combine::star),
            lesson!([Grammar] -> Grammar, Advanced, grammar::transform::star),
        ],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("intersection"),
        tab: TabEntry::Shared,
        label: Some(message!("Intersection")),
        options: &[OTHER.any(), PAIRS.any()],
        lessons: &[lesson!([Automaton] -> Dfa, Regular, automata::combine::intersection)],
        problems: Some(Generator::TwoDfas),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("difference"),
        tab: TabEntry::Shared,
        label: Some(message!("Difference")),
        options: &[OTHER.any(), PAIRS.any()],
        lessons: &[lesson!([Automaton] -> Dfa, Regular, automata::combine::difference)],
        problems: Some(Generator::TwoDfas),
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("complement"),
        tab: TabEntry::Shared,
        label: Some(message!("Complement")),
        lessons: &[lesson!([Dfa] -> Dfa, Regular, automata::combine::complement)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("reverse"),
        tab: TabEntry::Shared,
        label: Some(message!("Reverse")),
        lessons: &[lesson!([Automaton] -> Automaton, Regular, automata::combine::reverse)],
        ..Construction::USUAL
    },
    Construction {
        op: Op::COMPARE,
        tab: TabEntry::Named(message!("Compare")),
        options: &[OTHER.any()],
        lessons: &[lesson!(
            [Automaton, Regex, Grammar, Pda, Language],
            Advanced,
            automata::compare::lesson
        )],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("pump"),
        tab: TabEntry::Named(message!("Pumping")),
        label: Some(message!("Why it holds")),
        // A PDA or a language has no lesson on why the lemma holds, so a link opens the game.
        offered: Offered::OnlyIf(|object| !matches!(object, Object::Pda(_))),
        options: &[WORD.any(), REPEATS.any(), LANGUAGE.any(), LEMMA.any(), ROLE.any(), MOVES.any()],
        lessons: &[
            lesson!([Automaton, Regex], Advanced, pumping::loops::lesson),
            lesson!([Grammar], Advanced, pumping::subtrees::lesson),
            lesson!([Pda, Language], Game, pumping::game::lesson),
        ],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("pumping-game"),
        tab: TabEntry::Shared,
        label: Some(message!("Game")),
        options: &[LANGUAGE.any(), LEMMA.any(), ROLE.any(), MOVES.any()],
        lessons: &[lesson!(
            [Automaton, Regex, Grammar, Pda, Language],
            Game,
            pumping::game::lesson
        )],
        ..Construction::USUAL
    },
    Construction {
        op: Op::named("pumping-length"),
        tab: TabEntry::Shared,
        label: Some(message!("Least length")),
        lessons: &[lesson!([Automaton, Regex, RegularGrammar], Advanced, pumping::length::lesson)],
        ..Construction::USUAL
    },
];

fn has_epsilon_moves(object: &Object) -> bool {
    matches!(object, Object::Fa(fa) if fa.has_epsilon_moves())
}

fn is_partial_dfa(object: &Object) -> bool {
    matches!(object, Object::Fa(fa) if matches!(fa.kind(), theory::Kind::PartialDfa(..)))
}
