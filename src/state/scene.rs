//! What is on stage. It is worked out together with the action, which can pause, and not while
//! rendering, which cannot.

use std::rc::Rc;

use formats::reading::Choices;
use lessons::objects::{Content, Understood};
use lessons::panels::preview::preview;
use lessons::panels::{overview, words};
use lessons::{Body, Column, Context, Explanation, Panel, Problem, Rich};
use parts::in_part;

use super::State;

#[derive(Clone, Default)]
pub struct Scene {
    /// On the Edit tab: the words to try, and then the views of the object.
    pub columns: Rc<Vec<Column>>,
    pub explanation: Rc<Explanation>,
    /// While the second operand is being chosen: what it is read as, unless it is blank.
    pub operand: Option<Rc<Result<Operand, Problem>>>,
    /// Whether the person stopped the work on it.
    pub is_rough: bool,
    /// False once anything that it shows has changed.
    pub(super) is_current: bool,
}

/// The second operand as it has been typed so far.
pub struct Operand {
    pub understood: Understood,
    pub preview: Vec<Rich>,
}

impl State {
    pub fn set_scene(&mut self) {
        if self.scene.is_current {
            return;
        }
        let operand = self.operand().and_then(|typed| read_operand(self.cx, typed)).flatten();
        self.scene.operand = operand.map(Rc::new);
        let mut columns = self.columns();
        if self.has_stage() {
            self.fit_stage(&mut columns);
        }
        let explanation = match self.open_lesson() {
            Some(open) if self.operand().is_none() => open.lesson.explain(self.step),
            _ => Explanation::default(),
        };
        // A figure is laid out when first asked for, and that is to be now.
        for panel in columns.iter().flat_map(|column| &column.panels) {
            if let Body::Graph(view) = &panel.body {
                view.picture.figure.layout();
            }
        }
        self.scene = Scene {
            columns: Rc::new(columns),
            explanation: Rc::new(explanation),
            operand: self.scene.operand.clone(),
            is_rough: false,
            is_current: true,
        };
    }

    /// The person stopped the work. Their text and options stand, but no result that was cut
    /// short is passed off as whole.
    pub fn stopped(&mut self) {
        self.mark = None;
        self.playing = false;
        self.fit.survey = None;
        if self.lesson.is_some() && self.operand().is_none() {
            self.lesson = Some(Err(Problem::stopped(self.cx)));
            self.scene.columns = Rc::default();
        } else {
            self.scene.is_rough = true;
        }
    }

    /// Whether the panels go on a stage of their own, and not beside the editor or a form.
    fn has_stage(&self) -> bool {
        match &self.lesson {
            Some(lesson) => lesson.is_ok() && self.operand().is_none(),
            None => !self.is_editable(),
        }
    }

    fn columns(&self) -> Vec<Column> {
        if self.operand().is_some() {
            return both_operands(self).unwrap_or_default();
        }
        match &self.lesson {
            Some(Ok(open)) => open.lesson.stage(self.step),
            Some(Err(_)) => Vec::new(),
            None if self.is_editable() => editor_views(self).unwrap_or_default(),
            None => {
                let figure = self.main_panel(&self.source.content, "source", "");
                vec![Column { panels: vec![figure] }]
            }
        }
    }

    /// Its title is the object's kind, after `prefix`.
    fn main_panel(&self, content: &Content, key: &'static str, prefix: &str) -> Panel {
        let title = format!("{prefix}{}", content.kind_name(self.cx));
        overview::content_panel(self.cx, content, key, &title)
    }
}

in_part!(
    Editor,
    fn editor_views(state: &State) -> Vec<Column> {
        let content = &state.source.content;
        let words = words::word_list(state.cx, content, &state.options);
        vec![Column { panels: vec![words] }, Column { panels: overview::panels(state.cx, content) }]
    }
);

in_part!(
    Editor,
    fn both_operands(state: &State) -> Vec<Column> {
        let mut panels = vec![state.main_panel(&state.source.content, "source", "A · ")];
        if let Some(Ok(second)) = state.scene.operand.as_deref() {
            panels.push(state.main_panel(&second.understood.content, "other", "B · "));
        }
        vec![Column { panels }]
    }
);

in_part!(
    Files,
    fn read_operand(cx: Context, typed: &str) -> Option<Result<Operand, Problem>> {
        if typed.trim().is_empty() {
            return None;
        }
        Some(match Understood::read(typed, &Choices::default()) {
            Ok(understood) => Ok(Operand { preview: preview(cx, &understood.content), understood }),
            Err(mistake) => Err(Problem::misreading(cx, &mistake)),
        })
    }
);
