//! The search for the plan that reads best.
//!
//! Every choice of a shape for each panel is tried in every arrangement. The cost of a plan is
//! that of its shapes and of its small type, and a little for leaving the lesson's own arrangement.
//!
//! Cost: a few thousand candidates, most of which are dropped at once: either they do not fit,
//! or they would lose even if each panel had all the spare room.

use std::rc::Rc;

use diagram::{Picture, Point, Rect};

use super::arrangement::{Arrangement, GAP, arrangements};
use super::need::Need;
use super::shapes::{
    self, LARGEST_TYPE, LEAST_TYPE, SMALLEST_WHOLE_PICTURE, Shape, Sizing, small_type,
};
use super::sharing::{fill, fits, stacked};
use super::{Place, Plan, Request, Survey};

/// A picture with smaller labels than this is laid out for other rooms as well.
const COMFORTABLE_LABEL: f32 = 1.05;
/// Those rooms, in pixels. They are few and fixed, so that resizing a window finds them laid out.
const ROOMS: [Point; 3] =
    [Point::new(1300.0, 240.0), Point::new(700.0, 380.0), Point::new(440.0, 440.0)];
const PHONE_ROOMS: [Point; 1] = [Point::new(370.0, 420.0)];
/// Rooms whose proportions differ by less than this factor are alike.
const ALIKE_ROOMS: f32 = 1.45;
/// Past these, the layouts take long and none would show the picture whole.
const MOST_NODES_RESHAPED: usize = 60;
const MOST_PICTURES_RESHAPED: usize = 12;

/// Small type in a table counts for less than in a picture, whose lines shrink with it.
const TEXT_WEIGHT: f32 = 0.35;
/// Leaving the lesson's own arrangement must gain about a fifth in the size of one picture.
const REARRANGED: f32 = 0.25;
/// What leaving the places of an earlier plan must gain.
const MOVED: f32 = 0.7;
/// A stage that scrolls hides whole panels, which is worse than hiding some rows of two tables.
const STACKED: f32 = 2.5;
/// A stage that is lower than this may scroll too, however wide it is.
const LOW_STAGE: f32 = 20.0;
/// What a stage that scrolls costs for each screenful beyond the first.
const PER_SCREENFUL: f32 = 3.0;
/// The heights that a stage may grow to, and what each costs. The page below it moves, which is
/// worth it only to bring something into view.
const TALLER: [(f32, f32); 2] = [(35.0, 1.4), (44.0, 2.4)];

/// While rows are out of view, more room goes to more rows and not to larger type.
const LARGEST_SCROLLING_TYPE: f32 = 1.0;

pub(super) fn best_plan(
    survey: &Survey,
    all_needs: &[Need],
    request: &Request,
    earlier: Option<&Plan>,
) -> Plan {
    let needs: Vec<_> = request.shown.iter().map(|&panel| &all_needs[panel]).collect();
    let mut search = Search {
        request,
        earlier,
        arrangements: arrangements(&needs),
        options: needs.iter().map(|need| shapes::shapes(need, request.is_narrow)).collect(),
        needs,
        best: Candidate { cost: f32::MAX, ..Candidate::default() },
    };
    search.choose(&mut Vec::new());
    if search.add_other_layouts(survey) {
        search.choose(&mut Vec::new());
    }
    search.plan()
}

struct Search<'a> {
    request: &'a Request,
    earlier: Option<&'a Plan>,
    /// Those of the panels that are shown, which all the lists below follow.
    needs: Vec<&'a Need>,
    arrangements: Vec<Rc<Arrangement>>,
    options: Vec<Vec<Shape>>,
    best: Candidate,
}

#[derive(Default)]
struct Candidate {
    shapes: Vec<Shape>,
    places: Vec<Rect>,
    is_stacked: bool,
    cost: f32,
}

impl Search<'_> {
    /// Tries every way to go on from the shapes that are `chosen` for the first panels.
    fn choose(&mut self, chosen: &mut Vec<Shape>) {
        let panel = chosen.len();
        if panel == self.options.len() {
            return self.try_shapes(chosen);
        }
        for shape in self.options[panel].clone() {
            let differs = |other| self.are_alike(other, panel) && chosen[other].room != shape.room;
            if !(0..panel).any(differs) {
                chosen.push(shape);
                self.choose(chosen);
                chosen.pop();
            }
        }
    }

    /// Whether two panels show their states in the same places, which they must go on doing.
    fn are_alike(&self, a: usize, b: usize) -> bool {
        let original = |i: usize| Some(self.needs[i].pictures.first()?.figure.original());
        original(a).zip(original(b)).is_some_and(|(a, b)| Rc::ptr_eq(&a, &b))
    }

    /// Says whether there are new shapes to try.
    fn add_other_layouts(&mut self, survey: &Survey) -> bool {
        let rooms: &[Point] = if self.request.is_narrow { &PHONE_ROOMS } else { &ROOMS };
        let mut has_added = false;
        for (panel, need) in self.needs.iter().enumerate() {
            // A phone's pictures are laid out for it already, unless they are too large for it.
            let Request { screen, is_narrow, .. } = *self.request;
            let size = if is_narrow { screen.size } else { self.best.places[panel].size() };
            let enough = if is_narrow { LEAST_TYPE } else { COMFORTABLE_LABEL };
            let is_small = self.options[panel][0].type_size_in(size) < enough;
            let has_twin = (0..self.needs.len()).any(|i| i != panel && self.are_alike(i, panel));
            let is_worth_it = (1..=MOST_PICTURES_RESHAPED).contains(&need.pictures.len())
                && need.pictures[0].figure.graph().nodes.len() <= MOST_NODES_RESHAPED;
            if !is_small || !is_worth_it {
                continue;
            }
            for &room in rooms.iter().filter(|&&room| may_gain(&need.pictures[0], room)) {
                let in_room = |picture| survey.in_room(picture, room);
                let pictures: Vec<_> = need.pictures.iter().map(in_room).collect();
                let shape = shapes::picture(need, &pictures, Some(room));
                if has_twin || !self.options[panel].iter().any(|other| other.beats(&shape)) {
                    self.options[panel].push(shape);
                    if !self.best.shapes[panel].is_whole {
                        self.options[panel].push(shape.following());
                    }
                    has_added = true;
                }
            }
        }
        has_added
    }

    fn try_shapes(&mut self, shapes: &[Shape]) {
        if let Some(Plan { places, is_stacked: false, .. }) = self.earlier {
            self.consider(shapes, places.iter().map(|place| place.bounds).collect(), -MOVED, false);
        }
        let screen = self.request.screen;
        if (self.request.is_narrow || screen.size.y < LOW_STAGE) && shapes.len() > 1 {
            let places = stacked(shapes, screen.size);
            let height = places.iter().map(|place| place.max.y).fold(screen.size.y, f32::max);
            let screenfuls = height / screen.size.y - 1.0;
            self.consider(shapes, places, STACKED + PER_SCREENFUL * screenfuls, true);
        }
        self.try_arrangements(shapes, screen.size, 0.0);
        if screen.may_grow && !self.request.is_narrow {
            for (height, cost) in TALLER {
                self.try_arrangements(shapes, Point::new(screen.size.x, height), cost);
            }
        }
    }

    fn try_arrangements(&mut self, shapes: &[Shape], size: Point, extra_cost: f32) {
        // No arrangement gives a panel more than the whole stage.
        let whole_stage = Rect::spanning(Point::default(), size);
        let least_cost = extra_cost + cost(shapes, &vec![whole_stage; shapes.len()]);
        if least_cost >= self.best.cost {
            return;
        }
        let smallest: Vec<_> = shapes.iter().map(|it| it.size(SMALLEST_WHOLE_PICTURE)).collect();
        let mut utmost = vec![whole_stage; shapes.len()];

        for i in 0..self.arrangements.len() {
            let arrangement = self.arrangements[i].clone();
            let extra_cost = if i == 0 { extra_cost } else { extra_cost + REARRANGED };
            // The first is tried whatever comes of it, so that there is a plan.
            if !self.best.places.is_empty() {
                if i > 0 && !fits(arrangement.size(&smallest, GAP), size) {
                    continue;
                }
                arrangement.utmost(size, &smallest, &mut utmost);
                if extra_cost + cost(shapes, &utmost) >= self.best.cost {
                    continue;
                }
            }
            self.consider(shapes, fill(&arrangement, shapes, whole_stage), extra_cost, false);
        }
    }

    fn consider(&mut self, shapes: &[Shape], places: Vec<Rect>, extra_cost: f32, is_stacked: bool) {
        let cost = extra_cost + cost(shapes, &places);
        if cost < self.best.cost || self.best.places.is_empty() {
            self.best = Candidate { shapes: shapes.to_vec(), places, is_stacked, cost };
        }
    }

    fn plan(self) -> Plan {
        let Candidate { shapes, places, is_stacked, .. } = self.best;
        let mut plan = Plan { is_stacked, ..Plan::default() };
        plan.type_size = shared_type_size(&shapes, &places).max(LEAST_TYPE);
        for ((&panel, shape), bounds) in self.request.shown.iter().zip(shapes).zip(places) {
            let Shape { room, lines_per_column, .. } = shape;
            plan.places.push(Place { panel, bounds, room, lines_per_column });
            plan.height = plan.height.max(bounds.max.y);
        }
        plan
    }
}

/// A picture that was free to choose its layout for much the same room would choose it again.
fn may_gain(picture: &Picture, room: Point) -> bool {
    let own = picture.figure.graph().room;
    let ratio = (own.x * room.y) / (own.y * room.x);
    let is_alike = 1.0 / ALIKE_ROOMS < ratio && ratio < ALIKE_ROOMS;
    !is_alike || room == PHONE_ROOMS[0] || shapes::is_arranged(picture)
}

fn cost(shapes: &[Shape], places: &[Rect]) -> f32 {
    let shared = shared_type_size(shapes, places).max(LEAST_TYPE);
    let mut cost = 0.0;
    for (shape, place) in shapes.iter().zip(places) {
        let own = shape.type_size_in(place.size());
        cost += shape.cost + shape.out_of_view(place.size());
        cost += match shape.sizing {
            Sizing::Picture if !shape.is_whole => small_type(own.min(LEAST_TYPE)),
            Sizing::Picture => small_type(own),
            Sizing::Text if own < LEAST_TYPE => small_type(own),
            Sizing::Text => TEXT_WEIGHT * small_type(shared),
            Sizing::Fixed => small_type(own) - small_type(LEAST_TYPE),
        };
    }
    cost
}

fn shared_type_size(shapes: &[Shape], places: &[Rect]) -> f32 {
    let mut shared = LARGEST_TYPE;
    for (shape, place) in shapes.iter().zip(places) {
        if shape.sizing == Sizing::Text {
            let largest = if shape.is_whole { LARGEST_TYPE } else { LARGEST_SCROLLING_TYPE };
            shared = shared.min(largest).min(shape.type_size_in(place.size()));
        }
    }
    shared
}
