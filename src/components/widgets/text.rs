//! Text with mathematics and highlights in it.

use diagram::Role;
use lessons::{Breaks, Phrase, Rich, Span};
use yew::prelude::*;

/// The extended transition function. The font's own accent is too low for δ, so the style sheet
/// places it.
const DELTA_HAT: &str = "δ\u{302}";

pub fn rich(Rich(spans): &Rich) -> Html {
    spans.iter().map(span).collect()
}

/// The same, for text that wraps: what lies between `breaks` stays on one line if it can.
pub fn wrapping(text: &Rich, breaks: Breaks) -> Html {
    phrases(&text.phrases(breaks), span)
}

/// It takes the room that [`wrapping`] would, but holds no text that could be found or read out.
pub fn room_for(text: &Rich, breaks: Breaks) -> Html {
    phrases(&text.phrases(breaks), |Span { text, math, role }| {
        let class = classes!(math.then_some("math"), (*role != Role::Plain).then_some("padded"));
        html! { <span {class} data-room={text.clone()} /> }
    })
}

fn phrases(list: &[Phrase], span: fn(&Span) -> Html) -> Html {
    let phrase = |phrase: &Phrase| match phrase {
        Phrase::Text(Rich(spans)) => spans.iter().map(span).collect(),
        Phrase::Together(inner) => html! { <span class="together">{ phrases(inner, span) }</span> },
    };
    list.iter().map(phrase).collect()
}

fn span(span: &Span) -> Html {
    let class = classes!(
        span.math.then_some("math"),
        (span.role != Role::Plain).then_some("chip"),
        span.role.name()
    );
    let mut pieces = Vec::new();
    for piece in span.text.split(DELTA_HAT) {
        if !pieces.is_empty() {
            pieces.push(html! { <span class="hat">{ "δ" }<span>{ "\u{302}" }</span></span> });
        }
        pieces.push(Html::from(piece));
    }
    html! { <span {class}>{ pieces }</span> }
}
