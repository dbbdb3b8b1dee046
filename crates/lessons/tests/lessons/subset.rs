//! How a set of states moves: in the subset construction, in a closure and in a run.

use std::collections::{BTreeMap, BTreeSet};

use diagram::{Cue, NodeLook, Picture, Role};
use eclose_lessons::{Body, CellCue, Jump, Lesson, Table, gallery};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{formulas, lesson};

const STATES: usize = 6;
const LABELS: [&str; 3] = ["a", "b", "ε"];
const EPSILON: usize = 2;
const CHAIN: &str = "start: p\naccept: s\np -> q : ε\nq -> r : a\nr -> s : ε\ns -> p : b";

fn body(lesson: &dyn Lesson, step: usize, key: &str) -> Body {
    let mut panels = lesson.stage(step).into_iter().flat_map(|column| column.panels);
    panels.find(|panel| panel.key == key).unwrap().body
}

fn picture(lesson: &dyn Lesson, step: usize, key: &str) -> Picture {
    let Body::Graph(view) = body(lesson, step, key) else { panic!("{key} is no picture") };
    view.picture
}

fn table(lesson: &dyn Lesson, step: usize, key: &str) -> Table {
    let Body::Table(table) = body(lesson, step, key) else { panic!("{key} is no table") };
    table
}

fn sentences(lesson: &dyn Lesson) -> Vec<String> {
    (0..lesson.steps()).map(|step| lesson.explain(step).sentence.plain()).collect()
}

fn left(picture: &Picture) -> Vec<&NodeLook> {
    picture.nodes.iter().filter(|look| look.marks.left.is_some()).collect()
}

fn reached(picture: &Picture) -> Vec<&NodeLook> {
    picture.nodes.iter().filter(|look| look.marks.reached.is_some()).collect()
}

fn numbers(looks: Vec<&NodeLook>) -> BTreeSet<usize> {
    looks.iter().map(|look| look.node).collect()
}

/// The oracle: an NFA that starts in 0 and accepts in 1, as `(from, to, label)`.
#[derive(Debug)]
struct Nfa(Vec<(usize, usize, usize)>);

impl Nfa {
    fn source(&self) -> String {
        let mut source = "alphabet: a b\nstates: 0 1 2 3 4 5\nstart: 0\naccept: 1\n".to_owned();
        for &(from, to, on) in &self.0 {
            source += &format!("{from} -> {to} : {}\n", LABELS[on]);
        }
        source
    }

    fn after(&self, set: &BTreeSet<usize>, label: usize) -> BTreeSet<usize> {
        let moves = self.0.iter().filter(|(from, _, on)| set.contains(from) && *on == label);
        moves.map(|&(_, to, _)| to).collect()
    }

    /// The fewest ε-moves that lead to each state of the closure.
    fn distances(&self, mut set: BTreeSet<usize>) -> BTreeMap<usize, usize> {
        let mut distances = BTreeMap::new();
        for distance in 0..STATES {
            for &q in &set {
                distances.entry(q).or_insert(distance);
            }
            set = self.after(&set, EPSILON);
        }
        distances
    }

    fn closure(&self, set: BTreeSet<usize>) -> BTreeSet<usize> {
        self.distances(set).into_keys().collect()
    }
}

fn any_nfa() -> impl Strategy<Value = Nfa> {
    prop::collection::vec((0..STATES, 0..STATES, 0..LABELS.len()), 0..12).prop_map(Nfa)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_cell_shows_both_sets_and_each_cause_before_its_effect(nfa in any_nfa()) {
        check_cells(&nfa);
    }

    #[test]
    fn the_dfas_state_is_always_the_nfas_set(
        nfa in any_nfa(),
        word in prop::collection::vec(0..EPSILON, 1..6),
    ) {
        check_both(&nfa, &word);
    }
}

fn check_cells(nfa: &Nfa) {
    let lesson = lesson(&nfa.source(), "op=subset");
    for step in 1..lesson.steps() - 1 {
        let (row, on) = ((step - 1) / 2, (step - 1) % 2);
        let subsets = table(&*lesson, step, "subsets");
        let focus = subsets.focus.unwrap();
        assert_eq!((focus.row, focus.column), (row, subsets.keys + on));
        let row = (subsets.row)(row);
        let Some(CellCue::Gather(gathering)) = row.cells[focus.column].cue else { panic!() };

        let from = row.members.into_iter().collect();
        let distances = nfa.distances(nfa.after(&from, on));
        let source = picture(&*lesson, step, "source");
        assert_eq!(numbers(left(&source)), from);
        assert_eq!(numbers(reached(&source)), distances.keys().copied().collect());
        for near in reached(&source) {
            for far in reached(&source) {
                if distances[&near.node] < distances[&far.node] {
                    assert!(near.cue.unwrap().end() <= far.cue.unwrap().start);
                }
            }
        }
        let mut tokens = source.edges.iter().filter_map(|look| look.cue);
        assert!(tokens.all(|token| token.end() <= gathering.start));

        let dfa = picture(&*lesson, step, "result");
        let arrow = dfa.edges.iter().find_map(|look| look.cue).unwrap();
        let state = reached(&dfa)[0].cue.unwrap();
        assert!(gathering.end() <= arrow.start && arrow.end() <= state.start);
        assert!(state.end() <= 1100);
    }
}

fn check_both(nfa: &Nfa, word: &[usize]) {
    let typed: String = word.iter().map(|&a| LABELS[a]).collect();
    let both = lesson(&nfa.source(), &format!("op=subset&run=both&word={typed}"));
    let alone = lesson(&nfa.source(), &format!("op=run&word={typed}"));
    assert_eq!(both.steps(), word.len() + 2);

    let mut set = nfa.closure([0].into());
    for step in 0..both.steps() {
        if let Some(&a) = step.checked_sub(1).and_then(|before| word.get(before)) {
            set = nfa.closure(nfa.after(&set, a));
        }
        assert_eq!(numbers(reached(&picture(&*both, step, "source"))), set);
        let Body::Graph(dfa) = body(&*both, step, "result") else { panic!() };
        let [state] = reached(&dfa.picture)[..] else { panic!() };
        assert_eq!(dfa.members[state.node], Vec::from_iter(set.clone()));
    }
    assert_eq!(numbers(reached(&picture(&*alone, alone.steps() - 1, "source"))), set);
    let verdict = if set.contains(&1) { "Both accept" } else { "Both reject" };
    assert!(sentences(&*both).last().unwrap().starts_with(verdict));
}

#[test]
fn a_long_chain_of_waves_takes_no_longer() {
    let chain: String = (0..40).map(|q| format!("{q} -> {} : ε\n", q + 1)).collect();
    let lesson = lesson(&format!("start: 0\naccept: 40\n{chain}"), "op=subset");
    let arrows = picture(&*lesson, 0, "source").edges;
    let cues: Vec<Cue> = arrows.iter().filter_map(|look| look.cue).collect();
    assert_eq!(cues.len(), 40);
    assert!(cues.windows(2).all(|pair| pair[0].length > 0 && pair[0].end() == pair[1].start));
    assert!(reached(&picture(&*lesson, 0, "result"))[0].cue.unwrap().end() <= 1100);
}

#[test]
fn exports_mark_both_sets() {
    // From {2, 3}, a reaches {1, 2, 3}.
    let source = picture(&*lesson(gallery::FIRST, "op=subset"), 5, "source");
    let svg = diagram::svg::write(&source, "");
    assert_eq!(svg.matches(r##"r="6.5" fill="#ffffff""##).count(), 2);
    assert_eq!(svg.matches(r##"r="6.5" fill="#0f7a52""##).count(), 3);
    let tikz = diagram::tex::tikz(&source);
    assert_eq!((tikz.matches("fill=white").count(), tikz.matches("\\filldraw").count()), (2, 5));
}

#[test]
fn the_closure_is_not_named_like_a_state() {
    let named = |name: &str| CHAIN.replace("q ", &format!("{name} "));
    for op in ["subset", "closure", "run&word=a", "remove-epsilon"] {
        let written = |source: &str, notation: &str| {
            let lesson = lesson(source, &format!("op={op}&notation={notation}"));
            let questions = (0..lesson.steps()).filter_map(|step| lesson.question(step));
            let mut texts: Vec<_> = questions.map(|question| question.prompt.plain()).collect();
            texts.extend([formulas(&*lesson), sentences(&*lesson)].concat());
            let text = texts.join(" ").replace("ECLOSE(", "eclose(");
            ["E(", "eclose(", "ε("].map(|name| text.contains(name))
        };
        assert_eq!(written(CHAIN, "sipser"), [true, false, false], "{op}");
        assert_eq!(written(&named("E"), "sipser"), [false, true, false], "{op}");
        assert_eq!(written(&named("ECLOSE"), "hopcroft"), [true, false, false], "{op}");
        assert_eq!(written(&named("\"ε\""), "italian"), [false, true, false], "{op}");
    }
}

#[test]
fn the_closure_is_not_named_like_a_subset() {
    let heading = |options| table(&*lesson(gallery::FIRST, options), 0, "closures").head.remove(1);
    assert_eq!(heading("op=subset").text, "E(q)");
    assert_eq!(heading("op=subset&names=short").text, "ECLOSE(q)");
}

#[test]
fn the_last_step_offers_a_run_in_both_and_that_the_way_back() {
    let construction = lesson(gallery::FIRST, "op=subset&names=short");
    let last = construction.steps() - 1;
    assert!((0..last).all(|step| construction.offer(step).is_none()));
    let there = construction.offer(last).unwrap().jump;
    assert_eq!(there.options.iter().count(), 2);

    let both = lesson(gallery::FIRST, "op=subset&names=short&run=both&word=ba");
    assert_eq!(formulas(&*both)[2], "δ̂′(A, ba) = C = {2, 3} = δ̂(1, ba)");
    let back = both.offer(0).unwrap().jump;
    assert_eq!(back.step, Jump::LAST_STEP);
    assert!(back.options.iter().all(|(key, _)| key != "run"));
}

#[test]
fn the_word_suggested_for_both_visits_several_states() {
    let source = "start: p\naccept: p, s\np -> p : a\np -> q : b\nq -> r : a\nr -> s : b";
    let both = lesson(source, "op=subset&run=both");
    let history = crate::table_texts(&*both, both.steps() - 1, "chain");
    let prefixes: Vec<_> = history.iter().map(|row| row[0].as_str()).collect();
    assert_eq!(prefixes, ["ε", "a", "ab", "aba", "abab"]);
}

#[test]
fn a_run_knows_the_ends_of_its_word() {
    let said = sentences(&*lesson(CHAIN, "op=run&word=aba"));
    assert!(said[1].starts_with("With nothing read, ε-arrows"), "{said:?}");
    assert!(said[3].starts_with("Before the next symbol"), "{said:?}");
    assert!(said[7].starts_with("After the last symbol"), "{said:?}");

    let said = sentences(&*lesson(CHAIN, "op=run&word=ε")).join(" ");
    assert!(!said.contains("still to read") && !said.contains("next symbol"), "{said}");
}

#[test]
fn a_runs_states_have_one_colour_in_its_picture_and_its_table() {
    let lesson = lesson(CHAIN, "op=run&word=ab");
    for step in 0..lesson.steps() {
        let chain = table(&*lesson, step, "chain");
        let role = (chain.row)(chain.rows - 1).cells[1].role;
        assert_eq!(role, if step + 1 == lesson.steps() { Role::Removed } else { Role::Here });
        let source = picture(&*lesson, step, "source");
        assert!(reached(&source).iter().all(|look| look.marks.reached == Some(role)));
    }
}
