//! From a link to the state, and back.

use std::rc::Rc;

use formats::link::Link;
use formats::reading::Mistake;
use formats::text;
use lessons::exercises::generated::Generator;
use lessons::options::{self, EXERCISE, SEED, WORDS};
use lessons::{Op, Problem};
use parts::in_part;
use wording::Locale;

use super::{Source, State, exercise, report};

/// The language that a link asks for, if Eclose speaks it.
pub fn locale_of(link: &Link) -> Option<Locale> {
    Locale::from_tag(link.language()?)
}

impl State {
    /// Everything on show, as a link.
    pub fn link(&self) -> Link {
        let mut link = Link {
            src: Some(self.source.lasting_text().to_string()),
            options: self.options.clone(),
            step: self.open_lesson().map(|_| self.step + 1),
            notation: Some(self.cx.notation),
            ..Link::default()
        };
        link.set_construction(self.op.map(Op::name));
        link.set_language(Some(self.cx.locale.tag()));
        link
    }

    /// Whether the link could be shown. If not, what was there stays, with a notice.
    pub(super) fn show(&mut self, link: Link, trail: Vec<String>) -> bool {
        if let Err(mistake) = self.try_to_show(link) {
            self.refuse(&mistake);
            return false;
        }
        self.trail = trail;
        true
    }

    /// The same, so that Back returns to what was there.
    pub(super) fn show_as_new_entry(&mut self, link: Link, trail: Vec<String>) -> bool {
        let is_shown = self.show(link, trail);
        if is_shown {
            self.history_entries += 1;
        }
        is_shown
    }

    pub(super) fn refuse(&mut self, mistake: &Mistake) {
        self.notice = Some(Problem::misreading(self.cx, mistake).message);
    }

    fn try_to_show(&mut self, mut link: Link) -> Result<(), Mistake> {
        self.cx.locale = locale_of(&link).unwrap_or(self.cx.locale);
        self.cx.notation = link.notation.unwrap_or(self.cx.notation);
        let mut op = Op::of(&link);
        // A link may hold these two among its options, where they do not belong from here on.
        link.set_language(None);
        link.set_construction(None);

        fill_in_seeded_problem(&mut link, op);
        let exercise = exercise::take_from(&mut link)?;
        match &link.src {
            Some(text) => {
                self.source = Source::new(text)?;
                if self.source.error.is_some() {
                    op = None;
                }
            }
            None => op = op.or(self.op),
        }

        self.objects_shown += 1;
        self.fit.start_afresh();
        self.exercise = exercise.map(Rc::new);
        self.notice = None;
        self.mark = None;
        self.typed_operand = None;
        self.switch(op, link.options, link.step.unwrap_or(1).saturating_sub(1));
        self.report = report::on_link(self);
        self.playing = link.autoplay && self.step < self.last_step();
        Ok(())
    }
}

/// A link with a seed and no object stands for a generated problem.
fn fill_in_seeded_problem(link: &mut Link, op: Option<Op>) {
    if link.src.as_ref().is_none_or(String::is_empty)
        && let Some(seed) = SEED.get(&link.options).and_then(|seed| u32::try_from(seed).ok())
        && let Some(generator) = op.and_then(|op| op.entry().problems)
        && let Some(problem) = generate(generator, seed).flatten()
    {
        link.src = problem.src;
        for (key, value) in problem.options.iter() {
            link.set(key, value);
        }
    }
}

in_part!(
    Advanced,
    fn generate(generator: Generator, seed: u32) -> Option<Link> {
        generator.problem(seed)
    }
);

in_part!(
    Editor,
    pub(super) fn use_result(state: &mut State) -> () {
        let Some(result) = state.open_lesson().and_then(|open| open.lesson.result()) else {
            return;
        };
        let mut trail = state.trail.clone();
        trail.push(state.source.content.kind_name(state.cx));
        let options = options::only(&state.options, &[WORDS.any(), EXERCISE.any()]);
        let link = Link { src: Some(text::write(&result)), options, ..Link::default() };
        state.show_as_new_entry(link, trail);
    }
);
