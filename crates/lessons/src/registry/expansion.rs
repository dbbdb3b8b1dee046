//! A lesson that needs plain arrows, given on a GNFA: it works on the expansion, and says so.

use std::rc::Rc;

use formats::Document;
use wording::{say, tr_format};

use crate::model::{Column, Context, Control, Explanation, Jump, Lesson, Offer, Phase, Question};
use crate::objects::Content;

/// The automaton that a GNFA expands into, as a document of its own. `None` for anything else.
pub(super) fn of(content: &Content) -> Option<Content> {
    content.gnfa()?;
    Some(Document::from((**content.drawing()?).clone()).into())
}

/// The same lesson, saying where its automaton comes from.
pub(super) fn announced(cx: Context, lesson: Rc<dyn Lesson>) -> Rc<dyn Lesson> {
    Rc::new(OnExpansion { cx, lesson })
}

struct OnExpansion {
    cx: Context,
    lesson: Rc<dyn Lesson>,
}

impl Lesson for OnExpansion {
    fn explain(&self, step: usize) -> Explanation {
        let explanation = self.lesson.explain(step);
        if step > 0 {
            return explanation;
        }
        let mut sentence = say!(self.cx, "The GNFA’s regexes are spelled out as plain arrows.");
        sentence.add_sentence(explanation.sentence);
        Explanation { sentence, ..explanation }
    }

    fn stage(&self, step: usize) -> Vec<Column> {
        let mut columns = self.lesson.stage(step);
        let mut panels = columns.iter_mut().flat_map(|column| &mut column.panels);
        if let Some(source) = panels.find(|panel| panel.key == "source") {
            // Translators: {title} is that of a picture, such as "ε-NFA".
            source.title = tr_format!(self.cx, "{title} · from the GNFA", title = source.title);
        }
        columns
    }

    fn phases(&self) -> Vec<Phase> {
        self.lesson.phases()
    }

    fn has_result(&self) -> bool {
        self.lesson.has_result()
    }

    fn result(&self) -> Option<Document> {
        self.lesson.result()
    }

    fn controls(&self) -> Vec<Control> {
        self.lesson.controls()
    }

    fn pick(&self, step: usize, item: usize) -> Option<Jump> {
        self.lesson.pick(step, item)
    }

    fn offer(&self, step: usize) -> Option<Offer> {
        self.lesson.offer(step)
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.lesson.question(step)
    }
}
