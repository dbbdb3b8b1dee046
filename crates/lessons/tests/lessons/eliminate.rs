//! The sentences, formulas, labels and pictures of state elimination.

use diagram::{FONT_SIZE, Picture, Role};
use eclose_lessons::{Body, Control, Lesson, Panel};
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
    assert!(sentence.ends_with("by SR ∪ TR = (S ∪ T)R and ε ∪ RR* = R*."), "{sentence}");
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

fn legend(lesson: &dyn Lesson, step: usize) -> Option<Vec<String>> {
    let Body::Lines(lines) = panels(lesson, step).pop()?.body else { return None };
    Some(lines.iter().map(|line| line.plain()).collect())
}

fn sentences(lesson: &dyn Lesson) -> Vec<String> {
    (0..lesson.steps()).map(|step| lesson.explain(step).sentence.plain()).collect()
}

#[test]
fn a_long_label_has_a_name_until_there_is_room_for_it() {
    let source = "start: p\naccept: r\np -> q : a\nq -> r : b\nr -> r : 0-9";
    let lesson = lesson(source, "op=eliminate&order=p q r");
    let digits = "0 ∪ 1 ∪ 2 ∪ 3 ∪ 4 ∪ 5 ∪ 6 ∪ 7 ∪ 8 ∪ 9";
    assert_eq!(legend(&*lesson, 3).unwrap(), [format!("R₁ = {digits}")]);
    assert!(picture(&*lesson, 3).edges.iter().any(|edge| edge.label == "R₁"));

    let last = lesson.steps() - 1;
    let label = picture(&*lesson, last).edges[0].label.replace('\n', " ");
    assert_eq!(label, format!("ab({digits})*"));
    assert_eq!(legend(&*lesson, last).unwrap(), ["No label needs a name in this step."]);
}

#[test]
fn there_is_no_legend_if_no_label_needs_a_name() {
    assert_eq!(legend(&*lesson(DETOUR, "op=eliminate"), 0), None);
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

            // Every name that is used is defined.
            let legend = legend(&*lesson, step).unwrap_or_default();
            let shown = now.edges.iter().filter(|edge| !edge.motion.is_gone());
            for text in shown.map(|edge| &edge.label).chain(&legend) {
                for after_r in text.split('R').skip(1) {
                    let index: String = after_r.chars().take_while(|c| ('₀'..='₉').contains(c)).collect();
                    let name = format!("R{index} =");
                    prop_assert!(legend.iter().any(|line| line.starts_with(&name)), "{text}");
                }
            }
        }
    }
}
