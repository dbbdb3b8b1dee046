//! The sentence and the formula. Their box is as tall as the lesson's longest, so that it never
//! changes from step to step.

use diagram::{em_width, number};
use lessons::fitting::Said;
use lessons::{Breaks, Explanation, Offer, Rich};
use yew::prelude::*;

use super::practice::{self, AnswerForm};
use crate::components::widgets::{button, room_for, wrapping};
use crate::hooks::use_css;
use crate::runtime::{Store, StoreProps};
use crate::state::Action;

/// The ems allowed for the padding of each span of a formula, and for the formula as a whole.
const SPAN_PADDING: f32 = 0.3;
const FORMULA_PADDING: f32 = 1.0;

#[component]
pub fn ExplanationBox(StoreProps { store }: &StoreProps) -> Html {
    let asking = store.practice.asking.as_ref();
    let Explanation { sentence, formula } = &*store.scene.explanation;
    let sentence = asking.map_or(sentence, |asking| &asking.question.prompt);
    let longest = store.fit.survey.as_ref().map_or(&[][..], |it| it.longest_explanations());

    // Sentences have one size for the whole lesson. A long formula gets a smaller type.
    let sentences = longest.iter().map(|it| &it.explanation.sentence).chain([sentence]);
    let longest_sentence = sentences.map(sentence_length).max().unwrap_or(1);
    let (outer, inner) = (use_node_ref(), use_node_ref());
    use_css(&outer, vec![("--sentence-chars", longest_sentence.to_string())]);
    use_css(&inner, formula_style(formula));

    let formula_or_form = match asking {
        Some(asking) => html! { <AnswerForm store={store.clone()} key={asking.step} /> },
        None => html! { <p class="formula">{ wrapping(formula, Breaks::OutsideFormulas) }</p> },
    };
    let offer_at = |step| store.open_lesson()?.lesson.offer(step);
    let room = |Said { step, explanation }: &Said| {
        html! { <Room explanation={explanation.clone()} has_offer={offer_at(*step).is_some()} /> }
    };
    let rooms: Html = longest.iter().map(room).collect();
    html! {
        <div class="telling" ref={outer}>
            <div class="explanation" ref={inner} tabindex="0">
                <p class="sentence" data-sentence="" aria-live="polite" aria-atomic="true">
                    { practice::outcome(store) }
                    { wrapping(sentence, Breaks::OutsideFormulas) }
                </p>
                { formula_or_form }
                { offer_at(store.step).map(|offer| offer_button(store, offer)) }
            </div>
            { rooms }
        </div>
    }
}

fn offer_button(store: &Store, Offer { label, jump, is_primary }: Offer) -> Html {
    let class = if is_primary { "onward primary" } else { "onward" };
    button(class, label, store.on(move |_| Action::Jump(jump.clone())))
}

#[derive(PartialEq, Properties)]
struct RoomProps {
    explanation: Explanation,
    has_offer: bool,
}

/// Unseen, it takes the room of an explanation in the reader's own fonts.
#[component]
fn Room(RoomProps { explanation, has_offer }: &RoomProps) -> Html {
    let Explanation { sentence, formula } = explanation;
    let node = use_node_ref();
    use_css(&node, formula_style(formula));
    let class = classes!("room", has_offer.then_some("with-offer"));
    html! {
        <div {class} ref={node} aria-hidden="true">
            <p class="for-sentence">{ room_for(sentence, Breaks::OutsideFormulas) }</p>
            <p class="for-formula">{ room_for(formula, Breaks::OutsideFormulas) }</p>
        </div>
    }
}

fn formula_style(formula: &Rich) -> Vec<(&'static str, String)> {
    let Rich(spans) = formula;
    let ems = em_width(&formula.plain()) + SPAN_PADDING * spans.len() as f32 + FORMULA_PADDING;
    vec![("--formula-ems", number(ems, 1))]
}

/// In characters, with one more for the padding of each span.
fn sentence_length(sentence: &Rich) -> usize {
    let Rich(spans) = sentence;
    sentence.plain().chars().count() + spans.len()
}
