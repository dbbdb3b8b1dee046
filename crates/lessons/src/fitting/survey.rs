//! The most that each panel holds in any step of a lesson.

use std::cell::RefCell;
use std::rc::Rc;

use diagram::{Figure, Picture, Point};
use parts::in_part;

use super::need::{Need, line_width};
use super::{Plan, Request, outline, search};
use crate::model::{Column, Explanation, Lesson};

/// A lesson of up to so many steps is surveyed in full, and a longer one at even distances.
const MOST_STEPS: usize = 96;
/// The survey ends after so many cells, spans and states. A lesson that has more cannot be shown
/// whole anyway.
const MOST_ITEMS: usize = 30_000;

/// What a lesson's panels and sentences need.
#[derive(Default)]
pub struct Survey {
    stages: Vec<Stage>,
    /// Those that take the most room, by sentence, by formula, and by both; and the last,
    /// which may share its room with an offer.
    longest: [Said; 4],
    /// Kept here because the figures' own memory is short, and a step must not wait for a layout.
    reshaped: RefCell<Vec<Reshaped>>,
    items: usize,
}

#[derive(Clone, Default)]
pub struct Said {
    pub step: usize,
    pub explanation: Explanation,
}

/// The frames that have one outline.
struct Stage {
    outline: Vec<usize>,
    needs: Vec<Need>,
}

struct Reshaped {
    from: Rc<Figure>,
    room: Point,
    figure: Rc<Figure>,
}

impl Survey {
    /// It lays out the lesson's figures, and so may pause at `pace`'s checkpoints.
    pub fn of_lesson(lesson: &dyn Lesson, steps: usize) -> Self {
        let mut survey = Self::default();
        for step in sample(steps) {
            if survey.items > MOST_ITEMS || !pace::still_wanted() {
                break;
            }
            survey.add(&lesson.stage(step));
            survey.add_explanation(Said { step, explanation: lesson.explain(step) });
        }
        survey
    }

    pub fn of_frame(columns: &[Column]) -> Self {
        let mut survey = Self::default();
        survey.add(columns);
        survey
    }

    pub fn has_seen(&self, outline: &[usize]) -> bool {
        self.stages.iter().any(|stage| stage.outline == outline)
    }

    pub fn longest_explanations(&self) -> &[Said] {
        &self.longest
    }

    /// The places of an `earlier` plan for the same request are kept unless others are clearly
    /// better, so that little moves when a choice changes the lesson.
    pub fn plan(&self, request: &Request, earlier: Option<&Plan>) -> Plan {
        match self.stages.iter().find(|stage| stage.outline == request.outline) {
            Some(stage) => search::best_plan(self, &stage.needs, request, earlier),
            None => Plan::default(),
        }
    }

    /// The same picture, drawn with its figure's layout for `room`.
    pub fn in_room(&self, picture: &Picture, room: Point) -> Picture {
        let from = &picture.figure;
        let is_wanted = |known: &&Reshaped| known.room == room && known.from == *from;
        let known = self.reshaped.borrow().iter().find(is_wanted).map(|it| it.figure.clone());
        if let Some(figure) = known {
            return Picture { figure, ..picture.clone() };
        }
        let Some(figure) = figure_in_room(from, room) else { return picture.clone() };
        let reshaped = Reshaped { from: from.clone(), room, figure: figure.clone() };
        self.reshaped.borrow_mut().push(reshaped);
        Picture { figure, ..picture.clone() }
    }

    fn add(&mut self, columns: &[Column]) {
        let outline = outline(columns);
        let index = self.stages.iter().position(|stage| stage.outline == outline);
        let index = index.unwrap_or_else(|| {
            let needs = vec![Need::default(); outline.iter().sum()];
            self.stages.push(Stage { outline, needs });
            self.stages.len() - 1
        });
        let mut needs = self.stages[index].needs.iter_mut();
        for (column, Column { panels, .. }) in columns.iter().enumerate() {
            for (panel, need) in panels.iter().zip(&mut needs) {
                need.column = column;
                self.items += need.add(panel);
            }
        }
    }

    fn add_explanation(&mut self, said: Said) {
        let measures = |Said { step, explanation }: &Said| {
            let sentence = line_width(&explanation.sentence);
            let formula = line_width(&explanation.formula);
            [sentence, formula, sentence + formula, *step as f32]
        };
        for (i, measure) in measures(&said).into_iter().enumerate() {
            if measure > measures(&self.longest[i])[i] {
                self.longest[i] = said.clone();
            }
        }
    }
}

in_part!(
    Folding,
    fn figure_in_room(figure: &Rc<Figure>, room: Point) -> Rc<Figure> {
        figure.in_room(room)
    }
);

/// The steps to look at. The budget may end early, so the last step, which is mostly the fullest,
/// comes first, and the rest come at ever smaller distances.
fn sample(steps: usize) -> Vec<usize> {
    let count = steps.min(MOST_STEPS);
    let last = steps.saturating_sub(1);
    let mut sample = vec![last];
    let mut stride = count.next_power_of_two();
    while stride > 0 {
        for i in (0..count).step_by(stride) {
            let step = i * steps / count;
            if !sample.contains(&step) {
                sample.push(step);
            }
        }
        stride /= 2;
    }
    sample
}
