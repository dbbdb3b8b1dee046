use formats::link::Link;
use lessons::gallery;

use super::Action::*;
use super::*;

fn after(actions: impl IntoIterator<Item = Action>) -> State {
    let mut state = State::blank(Context::default());
    state.apply(Action::first_example());
    for action in actions {
        state.apply(action);
    }
    state
}

fn op(name: &str) -> Op {
    Op::from_name(name).unwrap()
}

fn link(fragment: &str) -> Link {
    Link::parse(fragment).unwrap()
}

#[test]
fn steps_stay_in_range_and_only_one_forward_animates() {
    let place = |state: State| (state.step, state.stepped_forward);
    assert_eq!(place(after([Back])), (0, false));
    assert_eq!(place(after([Next, Next])), (2, true));
    assert_eq!(place(after([Next, Next, Back])), (1, false));
    assert_eq!(place(after([Go(usize::MAX), Next])), (13, false));
}

#[test]
fn play_stops_at_the_end_and_starts_over_from_there() {
    let ended = after([Go(11), TogglePlay, Tick, Tick]);
    assert_eq!((ended.step, ended.playing), (13, false));
    let again = after([Go(13), TogglePlay]);
    assert_eq!((again.step, again.playing), (0, true));
}

#[test]
fn a_mistake_keeps_the_last_good_object_and_undo_takes_back_a_line() {
    let typed = [
        "start: p\np -> q : a",
        "start: p\np -> q : a\nq",
        "start: p\np -> q : a\nq -",
        "start: p\np -> q : a\nq ->",
    ];
    let mut state = after(typed.map(|text| Type(text.into())));
    assert!(state.source.error.is_some());
    assert_eq!(state.source.content.drawing().unwrap().states.len(), 2);
    state.apply(Undo);
    assert_eq!((&*state.source.text, &state.source.error), (typed[0], &None));
    state.apply(Redo);
    assert_eq!(&*state.source.text, typed[3]);
}

#[test]
fn results_extend_the_trail() {
    let state = after([UseResult, Tab(Some(op("eliminate"))), UseResult]);
    assert_eq!(
        (state.trail.join(" "), state.history_entries, state.op),
        ("ε-NFA DFA".into(), 2, None)
    );
    assert!(state.source.text.starts_with("regex\n"));
}

#[test]
fn switching_simplify_keeps_the_step_if_the_steps_so_far_are_the_same() {
    use lessons::options::{LABELS, Labelling};
    let switched = |source: &str, order: &str, step| {
        let fragment = format!("src={}&op=eliminate{order}", source.replace(';', "%0A"));
        let mut state = after([Action::arrive(link(&fragment)), Go(step)]);
        let before = state.phases_so_far();
        state.apply(SetOption(LABELS.to(Labelling::Unsimplified)));
        assert!(state.step == 0 || state.phases_so_far() == before);
        state.step
    };
    let source = "start: p;accept: r;p -> r : b;p -> q : a;q -> q : a;q -> r : b";
    assert_eq!(switched(source, "&order=q p", 7), 7);
    // The best order is another without simplifying.
    let source = "start: p;accept: p q;p -> p : a;p -> q : a b;q -> p : a;q -> r : b;r -> q : a b";
    assert_eq!(switched(source, "", 2), 2);
    assert_eq!(switched(source, "", 12), 0);
}

#[test]
fn a_link_restores_the_step_and_its_options() {
    let shared = after([
        Tab(Some(op("eliminate"))),
        Pick(2),
        Next,
        Locale(wording::Locale::from_tag("it").unwrap()),
    ]);
    let visitor = after([Action::arrive(link(&shared.link().plain()))]);
    let explain = |state: &State| state.open_lesson().unwrap().lesson.explain(state.step);
    assert_eq!(visitor.options.get("order"), Some("3"));
    assert_eq!(explain(&visitor), explain(&shared));
}

#[test]
fn a_link_with_a_mistake_opens_the_editor_and_a_huge_one_changes_nothing() {
    assert_eq!(after([Open(link("src=start: p q&op=subset"))]).op, None);
    let state = after([Open(Link { src: Some("a".repeat(600_000)), ..Link::default() })]);
    assert_eq!(
        (&*state.source.text, state.history_entries, state.notice.is_some()),
        (gallery::FIRST, 0, true)
    );
}

#[test]
fn stopped_work_shows_no_result_and_can_be_tried_again() {
    let mut state = after([]);
    pace::watched(
        || false,
        || {
            state.apply(Tab(Some(op("closure"))));
            state.set_scene();
        },
    );
    state.stopped();
    assert_eq!(state.lesson.as_ref().unwrap().as_ref().err().unwrap().code, ProblemCode::Stopped);
    assert_eq!(&*state.source.text, gallery::FIRST);
    state.apply(Retry);
    assert_eq!(
        state.open_lesson().unwrap().steps,
        after([Tab(Some(op("closure")))]).open_lesson().unwrap().steps
    );
}

#[test]
fn text_that_was_never_correct_gives_its_error_in_every_tab() {
    let state = after([Open(link("src=start: p%0Ap -> q a")), Tab(Some(Op::SUBSET))]);
    assert_eq!(state.lesson.unwrap().err().unwrap().code, ProblemCode::Syntax);
}

#[test]
fn only_some_options_keep_the_step() {
    use lessons::options::{NAMES, ROWS, SubsetNames};
    assert_eq!(after([Go(3), SetOption(NAMES.to(SubsetNames::Short))]).step, 3);
    assert_eq!(after([Go(3), SetOption(ROWS.to(theory::subset::Rows::PowerSet))]).step, 0);
}

#[test]
fn a_round_of_the_game_ends_when_the_role_changes() {
    use lessons::options::{MOVES, Player, ROLE};
    let round = Open(link("src=a*&op=pumping-game&moves=a^k"));
    assert!(MOVES.is_set(&after([round.clone()]).options));
    assert!(!MOVES.is_set(&after([round, SetOption(ROLE.to(Player::Adversary))]).options));
}

#[test]
fn an_unknown_construction_or_language_is_not_carried_on() {
    let state = after([Open(link("src=a&op=juggle&lang=tlh"))]);
    assert_eq!(state.link().plain(), "src=a&lang=en&notation=sipser");
}
