//! The sentences, formulas, labels and pictures of state elimination.

use diagram::{FONT_SIZE, Picture, Role, em_width};
use eclose_lessons::{Body, Control, Lesson, Panel, export};
use formats::text;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{formulas, lesson};

const DETOUR: &str = "start: p\naccept: r\np -> r : b\np -> q : a\nq -> q : a\nq -> r : b";

#[test]
fn a_bypass_shows_its_label_before_and_after_simplifying() {
    let lesson = lesson(DETOUR, "op=eliminate&order=q");
    assert_eq!(formulas(&*lesson)[4], "old ∪ in · loop* · out = b ∪ a · a* · b = b ∪ aa*b = a*b");
    let sentence = lesson.explain(4).sentence.plain();
    assert!(sentence.ends_with("by R ∪ SR = (ε ∪ S)R and ε ∪ RR* = R*."), "{sentence}");
}

#[test]
fn hopcrofts_preset_brings_his_form_and_his_plus() {
    let lesson = lesson(DETOUR, "op=eliminate&notation=hopcroft");
    assert_eq!(formulas(&*lesson)[4], "(R + SU*T)*SU* = (∅ + a*b∅*∅)*a*b∅* = a*b");
}

fn panels(lesson: &dyn Lesson, step: usize) -> Vec<Panel> {
    lesson.stage(step).into_iter().flat_map(|column| column.panels).collect()
}

fn picture(lesson: &dyn Lesson, step: usize) -> Picture {
    let Body::Graph(view) = panels(lesson, step).remove(0).body else { panic!("no picture") };
    view.picture
}

/// The side table as paper shows it, with each wrapped label on one line again.
fn table(lesson: &dyn Lesson, step: usize) -> Vec<String> {
    let [_, side] = &panels(lesson, step)[..] else { panic!("not two panels") };
    let Body::Table(table) = &side.body else { return Vec::new() };
    let mut lines: Vec<String> = Vec::new();
    for row in export::rows_shown(table).map(&*table.row) {
        let texts: Vec<_> = row.cells.iter().map(|cell| &*cell.text).collect();
        match lines.last_mut() {
            Some(line) if texts[1].is_empty() => *line += &format!(" {}", texts[2]),
            _ => lines.push(texts.join(" ").trim().into()),
        }
    }
    lines
}

fn assert_names_are_defined(lesson: &dyn Lesson, step: usize) {
    let table = table(lesson, step);
    let mut texts = table.clone();
    texts.push(lesson.explain(step).formula.plain());
    texts.extend(picture(lesson, step).edges.iter().map(|edge| edge.label.clone()));
    for after_r in texts.iter().flat_map(|text| text.split('R').skip(1)) {
        let index: String = after_r.chars().take_while(|c| ('₀'..='₉').contains(c)).collect();
        let name = format!("R{index} =");
        let is_defined = table.iter().any(|line| line.contains(&name));
        assert!(index.is_empty() || is_defined, "{name} at step {step}: {texts:#?}");
    }
}

fn sentences(lesson: &dyn Lesson) -> Vec<String> {
    (0..lesson.steps()).map(|step| lesson.explain(step).sentence.plain()).collect()
}

#[test]
fn a_long_label_has_a_name_until_there_is_room_for_it() {
    let source = "start: p\naccept: r\np -> q : a\nq -> r : b\nr -> r : 0-9";
    let lesson = lesson(source, "op=eliminate&order=p q r");
    let digits = "0 ∪ 1 ∪ 2 ∪ 3 ∪ 4 ∪ 5 ∪ 6 ∪ 7 ∪ 8 ∪ 9";
    assert_eq!(table(&*lesson, 3).last().unwrap(), &format!("where R₁ = {digits}"));
    assert!(picture(&*lesson, 3).edges.iter().any(|edge| edge.label == "R₁"));

    let last = lesson.steps() - 1;
    let label = picture(&*lesson, last).edges[0].label.replace('\n', " ");
    assert_eq!(label, format!("ab({digits})*"));
}

const FIVE: &str = "start: q0\naccept: q0, q3\nq0 -> q0 : 0\nq0 -> q1 : 1\nq1 -> q2 : 0\n\
    q1 -> q3 : 1\nq2 -> q4 : 0\nq2 -> q0 : 1\nq3 -> q1 : 0\nq3 -> q2 : 1\nq4 -> q3 : 0\nq4 -> q4 : 1";

#[test]
fn a_long_formula_uses_names_and_ends_in_its_result() {
    let lesson = lesson(FIVE, "op=eliminate&labels=unsimplified&order=q1 q2 q3");
    assert_eq!(formulas(&*lesson)[28], "old ∪ in · loop* · out = ∅ ∪ ε · R₁* · R₂ = R₁*R₂");
    assert_names_are_defined(&*lesson, 28);
}

#[test]
fn paper_defines_the_names_under_a_table_that_it_cuts_short() {
    let mut source = String::from("start: q0\naccept: q7\nq0 -> q0 : 0-9\n");
    for (from, to) in (0..64).map(|i| (i / 8, i % 8)) {
        source += &format!("q{from} -> q{to} : {}\n", ["a", "b", "c"][(from + to) % 3]);
    }
    let lesson = lesson(&source, "op=eliminate&order=q0");
    for step in 0..70 {
        assert_names_are_defined(&*lesson, step);
    }
}

#[test]
fn the_heading_says_what_a_click_does_and_the_table_shows_the_order() {
    let headings = |lesson: &dyn Lesson, step| {
        panels(lesson, step).iter().map(Panel::heading).collect::<Vec<_>>()
    };
    let chosen = lesson(FIVE, "op=eliminate&order=q4 q2");
    let next = ["GNFA · click a state to remove it next", "Arrows · your order: q₄, q₂"];
    assert_eq!(headings(&*chosen, 0), next);
    assert_eq!(headings(&*chosen, 3)[0], "GNFA · click another state to remove it instead");
    assert_eq!(headings(&*chosen, 5), [next[0], "Paths through q₄ · your order: q₄, q₂"]);

    // Hopcroft's form turns to an accepting state before it removes anything more.
    let rounds = lesson(CLASHING, "op=eliminate&form=hopcroft");
    assert_eq!(headings(&*rounds, 0), ["GNFA", "Arrows"]);
    assert_eq!(headings(&*rounds, 1)[0], next[0]);
    assert_eq!(headings(&*rounds, 11)[0], "GNFA");
    assert!(rounds.pick(11, 1).is_none());
}

const CLASHING: &str = "start: s\naccept: R, f, U\ns -> R : a\ns -> f : b\nR -> s : b\n\
    R -> U : a\nf -> U : b\nf -> f : a\nU -> s : a\nU -> R : b";

#[test]
fn letters_give_way_to_states_and_symbols_and_the_table_gives_each_its_arrow() {
    let rounds = lesson(CLASHING, "op=eliminate&form=hopcroft");
    assert!(formulas(&*rounds)[11].starts_with("G(R) = (W ∪ XZ*Y)*XZ* = (ba*ba ∪ "));
    let rows = ["s s W = ba*ba", "s R X = a ∪ ba*bb", "R s Y = b ∪ aa", "R R Z = ab"];
    assert_eq!(table(&*rounds, 11), rows);

    let with_law = lesson(&DETOUR.replace('b', "T"), "op=eliminate&order=q");
    assert!(sentences(&*with_law)[4].ends_with("by W ∪ XW = (ε ∪ X)W and ε ∪ WW* = W*."));

    let all_taken = lesson("start: p\naccept: q\np -> q : A-Z", "op=eliminate&form=hopcroft");
    assert!(formulas(&*all_taken)[2].starts_with("(R′ ∪ S′U′*T′)*S′U′* = "));
    let named = lesson("start: R1\naccept: r\nR1 -> q : 0-9\nq -> r : a", "op=eliminate");
    assert!(table(&*named, 3).last().unwrap().starts_with("where N₁ = 0 ∪ 1"));
}

#[test]
fn hopcrofts_last_step_gives_each_states_regex_and_their_union() {
    for (options, ending) in
        [("", "that union, simplified."), ("&labels=unsimplified", "the union of their regexes.")]
    {
        let lesson = lesson(TWO_ENDS, &format!("op=eliminate&form=hopcroft{options}"));
        let last = lesson.explain(lesson.steps() - 1);
        let formula = "G(p) = (aba)*,   G(r) = (aba)*ab,   L(M) = L(G(p) ∪ G(r))";
        assert_eq!(last.formula.plain(), formula);
        assert!(last.sentence.plain().ends_with(ending));
    }
}

#[test]
fn a_new_label_is_made_from_the_old_one_and_the_path() {
    let picture = picture(&*lesson(DETOUR, "op=eliminate&order=q&labels=unsimplified"), 4);
    let pieces = picture.pieces();
    let texts: Vec<_> = pieces.iter().map(|piece| (&*piece.line.text, piece.role)).collect();
    let expected =
        [("b", Role::Plain), ("a", Role::Here), ("a", Role::Removed), ("b", Role::Follow)];
    assert_eq!(texts, expected);
    assert!(pieces.iter().map(|piece| piece.line.at.x + piece.slide.x).is_sorted_by(|a, b| a < b));
}

#[test]
fn unsimplified_labels_reach_the_result_and_practice() {
    let gnfa = format!("gnfa\n{DETOUR}");
    for (source, step) in [(DETOUR, 4), (&gnfa, 2)] {
        let lesson = lesson(source, "op=eliminate&order=q&labels=unsimplified");
        assert_eq!(formulas(&*lesson)[step], "old ∪ in · loop* · out = b ∪ a · a* · b = b ∪ aa*b");
        assert_eq!(text::write(&lesson.result().unwrap()), "regex\nb ∪ aa*b\n");
        let check = lesson.question(step).unwrap().check;
        assert!(check("b + aa*b").is_ok() && check("a*b").is_ok() && check("aa*b").is_err());
    }
}

const TWO_ENDS: &str = "start: p\naccept: p r\np -> q : a\nq -> r : b\nr -> p : a";

#[test]
fn a_new_final_state_is_offered_only_where_it_applies() {
    let is_offered = |source, fragment| {
        let is_final = |control: &Control| matches!(control, Control::Choice { key, .. } if key.name == "final");
        lesson(source, fragment).controls().iter().any(is_final)
    };
    assert!(is_offered(TWO_ENDS, "op=eliminate&form=hopcroft"));
    assert!(!is_offered(TWO_ENDS, "op=eliminate"));
    assert!(!is_offered(DETOUR, "op=eliminate&form=hopcroft"));

    let joined = formulas(&*lesson(TWO_ENDS, "op=eliminate&form=hopcroft&final=new"));
    assert_eq!(joined[1], "δ(q, f) = ε  for each q ∈ {p, r}");
    assert_eq!(joined.last().unwrap(), "L(M) = L((aba)*(ε ∪ ab))");
    let [with, without] = ["&final=new", ""]
        .map(|option| formulas(&*lesson(DETOUR, &format!("op=eliminate&form=hopcroft{option}"))));
    assert_eq!(with, without);
}

#[test]
fn the_sentences_hold_at_the_edges() {
    for (source, beginning) in [
        (TWO_ENDS, "Next we remove q, the only state left that neither starts nor accepts."),
        (TWO_ENDS, "For the words that end in p, only r still has to go."),
        (
            TWO_ENDS,
            "Each accepting state gets a regex of its own. For the words that end in the st",
        ),
        (TWO_ENDS, "We go back to the GNFA with all the accepting states"),
        ("start: p\naccept: q\np -> q : a", "No state has to be removed here"),
        ("start: p\naccept: q\nq -> p : a", "Two states are left, but nothing leads from p to q"),
        ("start: p\naccept: p\np -> q : a", "Only p is left, and it both starts and accepts. Its"),
        ("start: p\naccept:\np -> q : a", "The automaton has no accepting state"),
    ] {
        let sentences = sentences(&*lesson(source, "op=eliminate&form=hopcroft"));
        assert!(sentences.iter().any(|said| said.starts_with(beginning)), "{sentences:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_homework_is_readable_and_moves_only_after_a_removal(
        targets in prop::collection::vec(0..6usize, 12),
        accepting in prop::collection::btree_set(0..6usize, 1..3),
        options in prop::sample::select(vec![
            "", "labels=unsimplified", "form=hopcroft", "form=hopcroft&final=new",
        ]),
    ) {
        let accepting: Vec<_> = accepting.iter().map(|q| format!("q{q}")).collect();
        let mut source = format!("start: q0\naccept: {}\n", accepting.join(" "));
        for (i, to) in targets.iter().enumerate() {
            source += &format!("q{} -> q{to} : {}\n", i / 2, ["a", "b"][i % 2]);
        }
        let lesson = lesson(&source, &format!("op=eliminate&{options}"));
        let said = sentences(&*lesson);
        for step in 1..lesson.steps() {
            let (before, now) = (picture(&*lesson, step - 1), picture(&*lesson, step));
            let size = now.bounds().size();
            let pixels = FONT_SIZE * (900.0 / size.x).min(480.0 / size.y);
            prop_assert!(pixels >= 14.0, "{pixels} px at step {step} of {source}");

            let may_move = said[step - 1].starts_with("No path needs")
                || said[step].contains("For the words that end in")
                || step + 1 == lesson.steps();
            prop_assert!(may_move || now.bounds() == before.bounds());
            let is_last_removal = !said[step + 1..].iter().any(|text| text.contains("remove"));
            prop_assert!(!said[step].contains("is left to remove") || is_last_removal);

            assert_names_are_defined(&*lesson, step);
            let formula = lesson.explain(step).formula;
            if said[step].starts_with("The path from") {
                prop_assert!(em_width(&formula.plain()) < 100.0, "{}", formula.plain());
                prop_assert_eq!(formula.0.last().unwrap().role, Role::New);
            }
        }
    }
}
