//! How panels of given shapes share a stage.

use diagram::{Point, Rect};

use super::arrangement::{Arrangement, GAP};
use super::shapes::{LARGEST_LABEL, SMALLEST_WHOLE_PICTURE, Shape, Sizing};

/// Stacked panels have the least type that is still pleasant, so that more of them are in view.
const STACKED_TYPE: f32 = 0.94;
/// This many halvings find a size of type to a quarter of a pixel.
const HALVINGS: usize = 7;
/// By so much at a time, the panels that still can grow take turns.
const GROWTH: f32 = 0.06;

pub(super) fn fits(size: Point, room: Point) -> bool {
    size.x <= room.x && size.y <= room.y
}

/// The places in which the smallest type is as large as it can be, then the next, and so on.
pub(super) fn fill(arrangement: &Arrangement, shapes: &[Shape], stage: Rect) -> Vec<Rect> {
    let mut type_sizes = vec![SMALLEST_WHOLE_PICTURE; shapes.len()];
    let mut sizes: Vec<_> = shapes.iter().map(|it| it.size(SMALLEST_WHOLE_PICTURE)).collect();
    let mut grown = sizes.clone();
    // Grows the panels that `grows` names, if there is room for that.
    let mut try_growing = |grows: &dyn Fn(usize) -> bool, by: f32| {
        for (i, shape) in shapes.iter().enumerate() {
            if grows(i) && type_sizes[i] >= LARGEST_LABEL {
                return false;
            }
            grown[i] = if grows(i) { shape.size(type_sizes[i] + by) } else { sizes[i] };
        }
        if !fits(arrangement.size(&grown, GAP), stage.size()) {
            return false;
        }
        std::mem::swap(&mut sizes, &mut grown);
        for i in (0..shapes.len()).filter(|&i| grows(i)) {
            type_sizes[i] += by;
        }
        true
    };

    let mut by = LARGEST_LABEL - SMALLEST_WHOLE_PICTURE;
    for _ in 0..HALVINGS {
        by /= 2.0;
        try_growing(&|_| true, by);
    }
    let is_text = |i: usize| shapes[i].sizing == Sizing::Text;
    let mut growing: Vec<_> = (0..shapes.len()).filter(|&i| !is_text(i)).map(Some).collect();
    // `None` stands for all the text, which grows as one.
    growing.extend((0..shapes.len()).any(is_text).then_some(None));
    while !growing.is_empty() {
        growing.retain(|&panel| try_growing(&|i| panel.map_or(is_text(i), |it| it == i), GROWTH));
    }

    let claim = |(shape, size): (&Shape, &Point)| {
        Point::new(size.x * shape.appetite.x, size.y * shape.appetite.y)
    };
    let claims: Vec<_> = shapes.iter().zip(&sizes).map(claim).collect();
    let mut places = vec![stage; shapes.len()];
    arrangement.place(stage, &sizes, &claims, &mut places);
    places
}

/// Bands, then pictures, then the rest, each as wide as the stage and no taller. The rest go from
/// the last, which is nearest to the result, so that it stands next to the pictures.
pub(super) fn stacked(shapes: &[Shape], stage: Point) -> Vec<Rect> {
    const BANDS: u8 = 0;
    const PICTURES: u8 = 1;
    const THE_REST: u8 = 2;
    let turn = |shape: &Shape| match shape.sizing {
        Sizing::Fixed if shape.appetite.y == 0.0 => BANDS,
        Sizing::Picture => PICTURES,
        _ => THE_REST,
    };
    let mut places = vec![Rect::default(); shapes.len()];
    let mut top = 0.0;
    for now in [BANDS, PICTURES, THE_REST] {
        let mut panels: Vec<_> = (0..shapes.len()).filter(|&i| turn(&shapes[i]) == now).collect();
        if now == THE_REST {
            panels.reverse();
        }
        for i in panels {
            let shape = &shapes[i];
            let height = shape.size(shape.type_size_in(stage).min(STACKED_TYPE)).y.min(stage.y);
            places[i] = Rect::spanning(Point::new(0.0, top), Point::new(stage.x, top + height));
            top += height + GAP;
        }
    }
    places
}
