//! Where the panels of the scene go. The plan is made once for a lesson and a screen.

use std::rc::Rc;

use lessons::fitting::{Plan, Request, Screen, Survey, outline};
use lessons::{Body, Column, Panel};

use super::State;

#[derive(Clone, Default)]
pub struct Fit {
    /// `None` until the stage has been measured.
    pub screen: Option<Screen>,
    /// The panel that has the whole stage, counted through the columns.
    pub enlarged: Option<usize>,
    pub presenting: Presenting,
    pub survey: Option<Rc<Survey>>,
    pub plan: Rc<Plan>,
    /// What the plan was made for. It is `None` if there is no plan worth keeping.
    request: Option<Request>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Presenting {
    pub is_on: bool,
    pub hides_tables: bool,
}

impl Fit {
    /// For another construction or object, which owes nothing to the places of the last.
    pub(super) fn start_afresh(&mut self) {
        self.request = None;
        self.enlarged = None;
    }
}

impl State {
    /// Plans the stage if need be, and gives each picture the layout for its place.
    pub(super) fn fit_stage(&mut self, columns: &mut [Column]) {
        let outline = outline(columns);
        let is_surveyed = self.fit.survey.as_ref().is_some_and(|it| it.has_seen(&outline));
        if !is_surveyed {
            self.fit.survey = Some(Rc::new(self.survey(columns)));
        }
        let Some(survey) = self.fit.survey.clone() else { return };

        let mut panels: Vec<_> = columns.iter_mut().flat_map(|column| &mut column.panels).collect();
        self.fit.enlarged = self.fit.enlarged.filter(|&panel| panel < panels.len());
        let is_narrow = self.cx.narrow;
        let screen = self.fit.screen.unwrap_or(Screen::usual(is_narrow));
        let request = Request { screen, is_narrow, outline, shown: self.shown(&panels) };

        let is_same_request = self.fit.request.as_ref() == Some(&request);
        // A slider must stay under the finger that drags it.
        let must_stay = is_surveyed || panels.iter().any(|panel| panel.is_slider());
        if !(is_same_request && must_stay) {
            let earlier = is_same_request.then_some(&*self.fit.plan);
            self.fit.plan = Rc::new(survey.plan(&request, earlier));
            self.fit.request = Some(request);
        }

        for place in &self.fit.plan.places {
            if let (Body::Graph(view), Some(room)) = (&mut panels[place.panel].body, place.room) {
                view.picture = survey.in_room(&view.picture, room);
            }
        }
    }

    /// Of the whole lesson, unless that misses the outline of these `columns`.
    fn survey(&self, columns: &[Column]) -> Survey {
        let of_lesson = self.open_lesson().map(|open| Survey::of_lesson(&*open.lesson, open.steps));
        let of_lesson = of_lesson.filter(|survey| survey.has_seen(&outline(columns)));
        of_lesson.unwrap_or_else(|| Survey::of_frame(columns))
    }

    fn shown(&self, panels: &[&mut Panel]) -> Vec<usize> {
        if let Some(panel) = self.fit.enlarged {
            return vec![panel];
        }
        let is_table = |&i: &usize| matches!(panels[i].body, Body::Table(_));
        let all = 0..panels.len();
        // An empty stage would be of no use.
        let hides_tables = self.fit.presenting.hides_tables && !all.clone().all(|i| is_table(&i));
        all.filter(|i| !(hides_tables && is_table(i))).collect()
    }
}
