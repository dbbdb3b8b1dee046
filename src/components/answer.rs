//! A result to read and to copy, in type as large as its panel allows.

use diagram::{em_width, number};
use lessons::Context;
use lessons::fitting::{LEAST_TYPE, ROW_HEIGHT};
use yew::prelude::*;

use super::widgets::CopyButton;
use crate::hooks::{Size, use_css, use_size};

/// In ems.
const LARGEST_TYPE: f32 = 2.3;
const PADDING: f32 = 2.0;
const BUTTON_WITH_GAP: f32 = 3.4;
/// What a line that wraps loses at its end, in sizes of the type.
const RAGGED_EDGE: f32 = 4.0;
/// Each size of type that is tried is so much of the one before.
const SHRINKAGE: f32 = 0.95;
/// A bracket of up to so many characters stays on one line.
const SHORT_GROUP: usize = 16;
/// A longer answer is not read but copied, so it is left in one piece under its button.
const LONG_ANSWER: usize = 600;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cx: Context,
    pub shown: String,
    pub source: String,
}

#[component]
pub fn Answer(Props { cx, shown, source }: &Props) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    use_css(&node, vec![("--answer", number(type_size(em_width(shown), size), 2))]);

    let chars: Vec<char> = shown.chars().collect();
    let is_long = chars.len() > LONG_ANSWER;
    let text = if is_long { Html::from(shown) } else { with_groups(&chars) };
    html! {
        <div class="scroll" ref={node} tabindex="0">
            <p class={classes!("math", is_long.then_some("long"))} data-answer="">{ text }</p>
            <CopyButton cx={*cx} text={source.clone()} />
        </div>
    }
}

/// The largest at which a text of this `length` in ems fits, however it has to wrap.
fn type_size(length: f32, Size { box_size, em }: Size) -> f32 {
    let width = box_size.x / em - PADDING;
    let height = box_size.y / em - PADDING - BUTTON_WITH_GAP;
    let mut size = LARGEST_TYPE;
    while size > LEAST_TYPE {
        let line = width / size;
        let lines = if length <= line { 1.0 } else { (length / (line - RAGGED_EDGE)).ceil() };
        if lines >= 1.0 && lines * ROW_HEIGHT * size <= height {
            return size;
        }
        size *= SHRINKAGE;
    }
    LEAST_TYPE
}

/// The text, with each short bracket and its star kept together.
fn with_groups(chars: &[char]) -> Html {
    let mut pieces = Vec::new();
    let mut loose = String::new();
    let mut at = 0;
    while at < chars.len() {
        let Some(length) = short_group(&chars[at..]) else {
            loose.push(chars[at]);
            at += 1;
            continue;
        };
        let group: String = chars[at..at + length].iter().collect();
        pieces.push(Html::from(std::mem::take(&mut loose)));
        pieces.push(html! { <span class="together">{ group }</span> });
        at += length;
    }
    pieces.push(Html::from(loose));
    pieces.into_iter().collect()
}

/// The length of the bracket that the text begins with, if it is short.
fn short_group(chars: &[char]) -> Option<usize> {
    let mut depth = 0;
    for (i, &c) in chars.iter().enumerate().take(SHORT_GROUP) {
        depth += i32::from(c == '(') - i32::from(c == ')');
        if depth <= 0 {
            // No line should begin with these.
            let closing = chars[i + 1..].iter().take_while(|c| matches!(c, '*' | ')')).count();
            return (i > 0).then_some(i + 1 + closing);
        }
    }
    None
}
