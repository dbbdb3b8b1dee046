//! All that the page knows, and the one function that changes it. Nothing here touches the DOM.

pub mod saved;

mod action;
mod exercise;
mod fit;
mod links;
mod player;
mod practice;
mod report;
mod scene;
mod source;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use formats::{Drawing, Options};
use lessons::exercises::marking::Mark;
use lessons::options::{self, AnyKey, Change, EXERCISE, OTHER, PRACTICE, WORDS};
use lessons::{Context, Jump, Lesson, Op, Phase, Problem, ProblemCode};
use parts::in_part;
use wording::Locale;

pub use action::Action;
pub use exercise::OpenExercise;
pub use fit::{Fit, Presenting};
pub use links::locale_of;
pub use practice::{Answered, Practice, Settled};
pub use report::Report;
pub use scene::Scene;
pub use source::Source;

/// A lesson that asks anything does so within its first steps.
const STEPS_SEARCHED_FOR_QUESTIONS: usize = 14;

#[derive(Clone, Default)]
pub struct State {
    pub cx: Context,
    pub source: Source,
    /// `None` is the Edit tab.
    pub op: Option<Op>,
    pub options: Options,
    pub lesson: Option<Result<OpenLesson, Problem>>,
    pub scene: Scene,
    pub fit: Fit,
    /// From 0.
    pub step: usize,
    /// Whether the step was reached by going one forward, which is the only move that animates.
    pub stepped_forward: bool,
    pub playing: bool,
    /// The kinds of the objects that this one was made from, oldest first.
    pub trail: Vec<String>,
    /// Counts the objects that got an entry in the browser's history.
    pub history_entries: u32,
    /// Counts every change of object that was not an edit.
    pub objects_shown: u32,
    pub notice: Option<String>,
    /// A language that was asked for and could not be downloaded.
    pub missing_locale: Option<Locale>,
    /// Whether the person has asked to change the second operand.
    pub choosing_operand: bool,
    /// What has been typed for it, and not yet used.
    pub typed_operand: Option<String>,
    pub practice: Practice,
    /// The exercise that the object is an answer to.
    pub exercise: Option<Rc<OpenExercise>>,
    /// How the answer did when last checked.
    pub mark: Option<Rc<Mark>>,
    /// How the file or paste that the object came from was read, until the person goes on.
    pub report: Option<Rc<Report>>,
    /// Inside someone else's page, whose storage and files are not ours.
    pub is_embedded: bool,
    /// Whether this is an embed that was not asked to show the tabs and the editor.
    pub is_locked: bool,
}

/// A lesson with its outline, which is worked out once.
#[derive(Clone)]
pub struct OpenLesson {
    pub lesson: Rc<dyn Lesson>,
    pub phases: Rc<[Phase]>,
    pub steps: usize,
    pub has_questions: bool,
}

impl OpenLesson {
    fn new(lesson: Rc<dyn Lesson>) -> Self {
        let phases: Rc<[Phase]> = lesson.phases().into();
        let steps = phases.iter().map(|phase| phase.steps).sum();
        let has_questions = (1..steps)
            .take(STEPS_SEARCHED_FOR_QUESTIONS)
            .any(|step| lesson.question(step).is_some());
        Self { lesson, phases, steps, has_questions }
    }
}

impl State {
    pub fn blank(cx: Context) -> Self {
        Self { cx, ..Self::default() }
    }

    /// Whether the first actions have been applied.
    pub fn is_ready(&self) -> bool {
        self.scene.is_current
    }

    pub fn open_lesson(&self) -> Option<&OpenLesson> {
        self.lesson.as_ref()?.as_ref().ok()
    }

    /// Why the construction that was asked for is not on show.
    pub fn problem(&self) -> Option<&Problem> {
        self.lesson.as_ref()?.as_ref().err()
    }

    /// The text of the second operand, while that is being chosen.
    pub fn operand(&self) -> Option<&str> {
        let is_lacking = self.problem().is_some_and(|problem| problem.code == ProblemCode::Operand);
        let is_asked_for = self.choosing_operand && self.lesson.is_some();
        if !is_lacking && !is_asked_for {
            return None;
        }
        Some(self.typed_operand.as_deref().or(OTHER.text(&self.options)).unwrap_or(""))
    }

    /// The answer to an exercise always is.
    pub fn is_editable(&self) -> bool {
        !self.is_locked || self.exercise.is_some()
    }

    pub fn is_practising(&self) -> bool {
        PRACTICE.is_set(&self.options)
    }

    /// An action whose code has not been downloaded does nothing here. The engine hears of that
    /// from `parts`, gets the code, and applies the action again to the state from before.
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Arrive { link, trail } => _ = self.show(link, trail),
            Action::Open(link) => _ = self.show_as_new_entry(link, Vec::new()),
            Action::Refuse(error) => self.refuse(&error.into()),
            Action::OpenFile { name, bytes } => _ = report::open(self, name, bytes),
            Action::PasteOnPage(text) => _ = report::paste_on_page(self, text),
            Action::Overrule(choice) => _ = report::overrule(self, choice),
            Action::Convert => _ = report::convert(self),
            Action::UseResult => _ = links::use_result(self),

            Action::Type(text) => self.edit(|source| source.type_in(&text)),
            Action::PasteInText(text) => _ = report::paste_in_text(self, text),
            Action::Draw(drawing) => _ = draw(self, drawing),
            Action::Undo => self.edit(Source::undo),
            Action::Redo => self.edit(Source::redo),

            Action::Tab(op) => self.tab(op),
            Action::SetOption(change) => self.set_option(&change),
            Action::Pick(item) => self.pick(item),
            Action::Jump(jump) => self.jump(jump),
            Action::ChooseOperand(choosing) => {
                self.choosing_operand = choosing;
                self.type_operand(None);
            }
            Action::TypeOperand(text) => self.type_operand(Some(text)),
            Action::Retry => self.rebuild(),

            Action::Go(step) => self.go(step),
            Action::Next => self.go(self.step + 1),
            Action::Back => self.go(self.step.saturating_sub(1)),
            Action::TogglePlay => self.toggle_play(),
            Action::Tick => self.tick(),

            Action::Answer(text) => self.practice.write(text),
            Action::ToggleChoice(choice) => self.practice.toggle(&choice),
            Action::Hint => self.practice.hint(),
            Action::CheckAnswer => self.check_answer(),
            Action::Reveal => self.reveal(),
            Action::SubmitExercise => _ = exercise::submit(self),

            Action::Locale(locale) => {
                self.missing_locale = None;
                self.restyle(Context { locale, ..self.cx });
            }
            // An embed has no choice of language to point to, so it just goes on.
            Action::MissLocale(_) if self.is_embedded => {}
            Action::MissLocale(locale) => self.missing_locale = Some(locale),
            Action::Notation(notation) => self.restyle(Context { notation, ..self.cx }),
            Action::Narrow(narrow) => self.restyle(Context { narrow, ..self.cx }),
            Action::Resize(screen) => self.refit(|fit| fit.screen = Some(screen)),
            Action::Enlarge(panel) => self.refit(|fit| fit.enlarged = panel),
            Action::Present(presenting) => self.refit(|fit| fit.presenting = presenting),
            Action::Editable(editable) => {
                self.is_locked = !editable;
                self.scene.is_current = false;
            }
            Action::Notify(notice) => {
                self.notice = notice;
                self.missing_locale = None;
                self.report = None;
            }
        }
    }

    fn edit(&mut self, change: impl FnOnce(&mut Source)) {
        let before = self.source.content.clone();
        change(&mut self.source);
        self.mark = None;
        // Reading the file again would now undo the person's work.
        self.report = None;
        if !before.is_same(&self.source.content) {
            self.rebuild();
        }
    }

    fn refit(&mut self, change: impl FnOnce(&mut Fit)) {
        let settings = |fit: &Fit| (fit.screen, fit.enlarged, fit.presenting);
        let before = settings(&self.fit);
        change(&mut self.fit);
        if settings(&self.fit) != before {
            self.scene.is_current = false;
        }
    }

    fn restyle(&mut self, cx: Context) {
        if cx != self.cx {
            self.cx = cx;
            self.mark = None;
            if self.report.is_some() {
                report::restyle(self);
            }
            self.rebuild();
        }
    }

    /// The second operand and the list of words belong to the object, so they go along to other
    /// tabs, as does practice.
    fn tab(&mut self, op: Option<Op>) {
        if op != self.op || self.choosing_operand {
            let kept = options::only(&self.options, &[OTHER.any(), WORDS.any(), PRACTICE.any()]);
            self.switch(op, kept, 0);
            // They have seen what was understood, and the lesson needs the room.
            self.report = self.report.take().filter(|report| !report.findings.is_empty());
        }
    }

    fn set_option(&mut self, change: &Change) {
        let options = match self.op {
            Some(op) => op.options_after(&self.options, change),
            None => change.apply(&self.options),
        };
        let AnyKey { keeps_step, may_keep_step, .. } = *change.key;
        let phases_before = self.phases_so_far();
        self.switch(self.op, options, if keeps_step || may_keep_step { self.step } else { 0 });
        if may_keep_step && self.phases_so_far() != phases_before {
            self.step = 0;
        }
    }

    /// Those that have begun by the step on show.
    fn phases_so_far(&self) -> Vec<Phase> {
        let mut begun = Vec::new();
        let mut first_step = 0;
        for phase in self.open_lesson().map_or(&[][..], |open| &open.phases) {
            if first_step > self.step {
                break;
            }
            first_step += phase.steps;
            begun.push(phase.clone());
        }
        begun
    }

    fn pick(&mut self, item: usize) {
        if let Some(jump) = self.open_lesson().and_then(|open| open.lesson.pick(self.step, item)) {
            self.jump(jump);
        }
    }

    fn jump(&mut self, jump: Jump) {
        self.switch(jump.op.or(self.op), jump.options, jump.step);
        self.stepped_forward = true;
    }

    fn type_operand(&mut self, text: Option<String>) {
        self.typed_operand = text;
        self.scene.is_current = false;
    }

    fn switch(&mut self, op: Option<Op>, options: Options, step: usize) {
        if op != self.op {
            self.fit.start_afresh();
        }
        self.op = op;
        self.options = match &self.exercise {
            Some(open) => EXERCISE.set(&options, open.exercise.write()),
            None => EXERCISE.clear(&options),
        };
        self.step = step;
        self.playing = false;
        self.rebuild();
    }

    /// Opens the lesson again, after a change to anything that it was made from.
    fn rebuild(&mut self) {
        self.lesson = self.op.map(|op| match &self.source.error {
            Some(error) if !self.source.was_ever_valid => Err(Problem::misreading(self.cx, error)),
            _ => {
                lessons::open(self.cx, &self.source.content, op, &self.options).map(OpenLesson::new)
            }
        });
        self.step = self.step.min(self.last_step());
        self.stepped_forward = false;
        self.choosing_operand = false;
        self.practice = Practice::default();
        self.fit.survey = None;
        self.scene.is_current = false;
    }
}

in_part!(
    Editor,
    fn draw(state: &mut State, drawing: Drawing) -> () {
        // The drawing is of the last good text, and would overwrite what has been typed since.
        if state.source.error.is_none() {
            state.edit(|source| source.draw(drawing));
        }
    }
);
