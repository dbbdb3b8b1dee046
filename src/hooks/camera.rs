//! Which part of a picture is in view: all of it if it can be read, else the current step, until
//! the person takes over.

use std::cell::RefCell;
use std::rc::Rc;

use diagram::{FONT_SIZE, Point, Rect, number};
use lessons::fitting::{LEAST_TYPE, PICTURE_MARGIN, SMALLEST_WHOLE_PICTURE};
use yew::prelude::*;

use super::{Size, use_size};

// The heights of labels, in ems of the page's text.

/// The largest worth showing.
const LARGEST_LABEL: f32 = 1.75;
/// A drawing that is being edited needs room around it to grow.
const LARGEST_LABEL_EDITING: f32 = 1.55;
/// For the back row.
const LARGEST_LABEL_PRESENTED: f32 = 2.5;
/// A picture that the plan shows whole must not be cut for the rounding of its panel's size.
const ROUNDING: f32 = 0.02;

/// On a phone that room matters most, so the editor is at least so many label heights wide.
const LEAST_EDITOR_WIDTH: f32 = 22.0;

// The space that is kept clear, in the picture's units.

const MARGIN_EDITING: f32 = 16.0;
/// Enough to show where the arrows around the current step lead.
const FOCUS_MARGIN: f32 = 70.0;
/// What is left of that when the step itself is larger than the view.
const LEAST_FOCUS_MARGIN: f32 = 20.0;

/// The pixels by which a drawing may stick out of a held view.
const OVERHANG: f32 = 8.0;
/// How far the person can zoom, in pixels to a unit.
const SMALLEST_ZOOM: f32 = 0.05;
const LARGEST_ZOOM: f32 = 6.0;
/// Scales are divided by, so even a box of no size has one above zero.
const SMALLEST_SCALE: f32 = 0.001;

#[derive(Clone, Copy, Debug, PartialEq)]
struct View {
    /// The picture's point at the middle of the panel.
    centre: Point,
    /// Pixels to a unit of the picture.
    scale: f32,
}

#[derive(Clone, Copy)]
enum Mode {
    /// The whole picture if it can be read, and otherwise its focus.
    Automatic,
    /// The whole picture, however small.
    Fitted,
    /// Kept still while a drawing is edited, for as long as the drawing stays in view.
    Held(View),
    /// Where the person has panned and zoomed to.
    Manual(View),
}

/// A mode, with the bounds of the picture that it was chosen for.
struct Chosen {
    bounds: Rect,
    mode: Mode,
    /// The mode from before a drag that may yet turn out to scroll the page.
    before_drag: Option<Mode>,
}

#[derive(Clone, Copy)]
struct LastRender {
    size: Size,
    bounds: Rect,
    view: View,
}

#[derive(Clone)]
pub struct Camera {
    view: View,
    size: Size,
    /// The view that shows the whole picture.
    fitted: View,
    /// Whether the change from the last view should be seen to happen.
    pub glides: bool,
    chosen: Rc<RefCell<Chosen>>,
    update: UseForceUpdateHandle,
}

/// What a picture is in view for.
#[derive(Clone, Copy)]
pub enum Framing {
    /// As much as can be read.
    Lesson(Moment),
    /// The drawing always fits.
    Editor,
}

/// Where a lesson stands.
#[derive(Clone, Copy)]
pub struct Moment {
    /// What to keep in view, if anything, of a picture that is too large.
    pub focus: Option<Rect>,
    /// The last step shows the whole result, however small.
    pub is_last: bool,
    pub is_presented: bool,
    /// Whether the picture follows on from the one before, so that a new frame is glided to.
    pub goes_on: bool,
}

#[hook]
pub fn use_camera(node: &NodeRef, bounds: Rect, framing: Framing) -> Camera {
    let size = use_size(node);
    let update = use_force_update();
    let chosen = use_mut_ref(|| Chosen { bounds, mode: Mode::Automatic, before_drag: None });
    let last_render = use_mut_ref(|| None::<LastRender>);

    // Another picture or panel starts afresh, but one that is being edited keeps the person's view.
    let is_editing = matches!(framing, Framing::Editor);
    let last = last_render.borrow().filter(|last| last.size == size);
    if !is_editing && (chosen.borrow().bounds != bounds || last.is_none()) {
        chosen.replace(Chosen { bounds, mode: Mode::Automatic, before_drag: None });
    }
    let goes_on =
        matches!(framing, Framing::Editor | Framing::Lesson(Moment { goes_on: true, .. }));
    let last_view = last.filter(|last| goes_on || last.bounds == bounds).map(|last| last.view);

    let fitted = match framing {
        Framing::Editor => {
            let largest =
                (LARGEST_LABEL_EDITING * size.em).min(size.box_size.x / LEAST_EDITOR_WIDTH);
            fit(bounds.grown(MARGIN_EDITING), size, largest)
        }
        Framing::Lesson(Moment { is_presented, .. }) => {
            let largest = if is_presented { LARGEST_LABEL_PRESENTED } else { LARGEST_LABEL };
            fit(bounds.grown(PICTURE_MARGIN), size, largest * size.em)
        }
    };
    let is_too_small = fitted.scale * FONT_SIZE < (SMALLEST_WHOLE_PICTURE - ROUNDING) * size.em;

    let mode = chosen.borrow().mode;
    let view = match (mode, framing) {
        (Mode::Manual(view) | Mode::Held(view), _) => view,
        (Mode::Automatic, Framing::Lesson(moment)) if is_too_small && !moment.is_last => {
            follow(bounds, size, moment.focus, last_view)
        }
        _ => fitted,
    };
    last_render.replace(Some(LastRender { size, bounds, view }));

    let glides = last_view.is_some() && !matches!(mode, Mode::Manual(_));
    Camera { view, size, fitted, glides, chosen, update }
}

impl Camera {
    /// The SVG transform from the picture's units to pixels.
    pub fn transform(&self) -> String {
        let origin = self.to_screen(Point::default());
        format!(
            "translate({} {}) scale({})",
            number(origin.x, 1),
            number(origin.y, 1),
            number(self.view.scale, 3)
        )
    }

    pub fn to_screen(&self, point: Point) -> Point {
        (point - self.view.centre) * self.view.scale + self.middle()
    }

    pub fn to_picture(&self, pixel: Point) -> Point {
        (pixel - self.middle()) * (1.0 / self.view.scale) + self.view.centre
    }

    /// The part of the picture that the panel shows.
    pub fn in_view(&self) -> Rect {
        Rect::spanning(self.to_picture(Point::default()), self.to_picture(self.size.box_size))
    }

    pub fn scale(&self) -> f32 {
        self.view.scale
    }

    /// Stops refitting, so that what a person draws stays under their pointer.
    pub fn hold(&self) {
        if !matches!(self.mode(), Mode::Manual(_)) {
            self.chosen.borrow_mut().mode = Mode::Held(self.view);
        }
    }

    /// Ends a hold if `bounds` has outgrown the view.
    pub fn keep_in_view(&self, bounds: Rect) {
        let panel = Rect::spanning(Point::default(), self.size.box_size).grown(OVERHANG);
        let is_visible = |corner| panel.contains(self.to_screen(corner));
        let is_held = matches!(self.mode(), Mode::Held(_));
        if is_held && !(is_visible(bounds.min) && is_visible(bounds.max)) {
            self.fit();
        }
    }

    pub fn is_fitted(&self) -> bool {
        self.view == self.fitted
    }

    pub fn fit(&self) {
        self.switch_to(Mode::Fitted);
    }

    pub fn zoom_middle(&self, factor: f32) {
        self.zoom(self.middle(), Point::default(), factor);
    }

    pub fn begin_drag(&self) {
        let mode = self.mode();
        self.chosen.borrow_mut().before_drag = Some(mode);
    }

    /// A finger drags a little before the browser takes it for scrolling, and that is undone.
    pub fn end_drag(&self, is_cancelled: bool) {
        let before = self.chosen.borrow_mut().before_drag.take();
        if let Some(mode) = before.filter(|_| is_cancelled) {
            self.switch_to(mode);
        }
    }

    pub fn pan(&self, by: Point) {
        self.zoom(Point::default(), by, 1.0);
    }

    /// Scales about the pixel `centre`, then moves by `by` pixels.
    pub fn zoom(&self, centre: Point, by: Point, factor: f32) {
        // Several events can arrive between two renders, and each builds on the one before.
        let view = match self.mode() {
            Mode::Manual(view) => view,
            _ => self.view,
        };
        let scale = (view.scale * factor).clamp(SMALLEST_ZOOM, LARGEST_ZOOM);
        let offset = centre - self.middle();
        let centre = view.centre + offset * (1.0 / view.scale) - (offset + by) * (1.0 / scale);
        self.switch_to(Mode::Manual(View { centre, scale }));
    }

    /// The pixel at the middle of the panel.
    fn middle(&self) -> Point {
        self.size.box_size * 0.5
    }

    fn mode(&self) -> Mode {
        self.chosen.borrow().mode
    }

    fn switch_to(&self, mode: Mode) {
        self.chosen.borrow_mut().mode = mode;
        self.update.force_update();
    }
}

/// Shows all of `bounds`, with labels at most `largest_label` pixels high.
fn fit(bounds: Rect, Size { box_size, .. }: Size, largest_label: f32) -> View {
    let size = bounds.size();
    let scale = (box_size.x / size.x).min(box_size.y / size.y).min(largest_label / FONT_SIZE);
    View { centre: bounds.centre(), scale: scale.max(SMALLEST_SCALE) }
}

/// Moves as little as shows the focus, and never past the picture's edge. It backs away only from
/// a focus that is larger than the view.
fn follow(bounds: Rect, size: Size, focus: Option<Rect>, last_view: Option<View>) -> View {
    let label = LEAST_TYPE * size.em;
    let scale = match focus {
        Some(focus) => fit(focus.grown(LEAST_FOCUS_MARGIN), size, label).scale,
        None => (label / FONT_SIZE).max(SMALLEST_SCALE),
    };
    let half_view = size.box_size * (0.5 / scale);

    let left_edge = Point::new(bounds.min.x, bounds.centre().y);
    let mut centre = last_view.map_or(left_edge, |view| view.centre);
    if let Some(focus) = focus {
        let focus = focus.grown(FOCUS_MARGIN);
        centre = clamp(centre, focus.max - half_view, focus.min + half_view);
    }
    centre = clamp(centre, bounds.min + half_view, bounds.max - half_view);
    View { centre, scale }
}

/// The nearest point between `low` and `high`. Along an axis where they cross, it is their middle.
fn clamp(point: Point, low: Point, high: Point) -> Point {
    let along_axis = |value: f32, low: f32, high: f32| {
        if low > high { (low + high) / 2.0 } else { value.max(low).min(high) }
    };
    Point::new(along_axis(point.x, low.x, high.x), along_axis(point.y, low.y, high.y))
}
