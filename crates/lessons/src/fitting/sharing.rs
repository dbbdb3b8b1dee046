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

/// Panels that stand one above the other in a row of a stage that scrolls.
struct Pile {
    panels: Vec<usize>,
    size: Point,
}

/// Rows of panels, for a stage that scrolls. Each row takes as many as fit, and is no taller than
/// the stage.
pub(super) fn stacked(shapes: &[Shape], stage: Point) -> Vec<Rect> {
    let piles = piles(shapes, stage);
    let mut places = vec![Rect::default(); shapes.len()];
    let mut rest = &piles[..];
    let mut top = 0.0;
    while !rest.is_empty() {
        let width = |row: &[Pile]| row.iter().map(|pile| pile.size.x + GAP).sum::<f32>() - GAP;
        let count = (2..=rest.len()).rfind(|&count| width(&rest[..count]) <= stage.x).unwrap_or(1);
        let (row, later) = rest.split_at(count);
        let height = row.iter().map(|pile| pile.size.y).fold(0.0, f32::max);
        let spare = (stage.x - width(row)) / count as f32;

        let mut left = 0.0;
        for Pile { panels, size } in row {
            let each = (height + GAP) / panels.len() as f32;
            for (i, &panel) in panels.iter().enumerate() {
                let min = Point::new(left, top + i as f32 * each);
                places[panel] = Rect { min, max: min + Point::new(size.x + spare, each - GAP) };
            }
            left += size.x + spare + GAP;
        }
        top += height + GAP;
        rest = later;
    }
    places
}

/// The bands in one pile, then each picture, then the rest. These go from the last, which is
/// nearest to the result, so that it stands next to the pictures.
fn piles(shapes: &[Shape], stage: Point) -> Vec<Pile> {
    let size = |panel: usize| {
        let shape = &shapes[panel];
        let size = shape.size(shape.type_size_in(stage).min(STACKED_TYPE));
        Point::new(size.x.min(stage.x), size.y.min(stage.y))
    };
    let mut bands = Pile { panels: Vec::new(), size: Point::new(0.0, -GAP) };
    let mut piles = Vec::new();
    let mut pictures = 0;
    for (panel, shape) in shapes.iter().enumerate() {
        let alone = Pile { panels: vec![panel], size: size(panel) };
        if shape.is_band() {
            bands.panels.push(panel);
            bands.size =
                Point::new(bands.size.x.max(alone.size.x), bands.size.y + GAP + alone.size.y);
        } else {
            piles.insert(pictures, alone);
            pictures += usize::from(shape.sizing == Sizing::Picture);
        }
    }
    if !bands.panels.is_empty() {
        piles.insert(0, bands);
    }
    piles
}
