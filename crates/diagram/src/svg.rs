//! A picture as a standalone SVG file, in the light theme.

use crate::{
    ArrowShape, FONT_SIZE, MARK_RADIUS, MarkShape, Picture, RADIUS, Rect, RegionShape, Role,
    StateShape, TextLine, number, right_half,
};

/// Between the two outlines of an accepting state, so that they stay apart when one is thick.
const DOUBLE_INSET: f32 = 4.5;

/// The values of SVG attributes.
struct Paint {
    stroke: &'static str,
    fill: &'static str,
    stroke_width: &'static str,
}

const INVISIBLE: Paint = Paint { stroke: "none", fill: "none", stroke_width: "0" };

/// The whole file, showing the picture as it is once its motions are over.
pub fn write(picture: &Picture, title: &str) -> String {
    let mut body = String::new();
    for region in &picture.boxes() {
        write_region(&mut body, region);
    }
    for caption in picture.captions() {
        body += &text(caption);
    }
    for arrow in picture.arrows().iter().filter(|arrow| !arrow.look.motion.is_gone()) {
        write_arrow(&mut body, arrow);
    }
    for state in picture.states().iter().filter(|state| !state.look.motion.is_gone()) {
        write_state(&mut body, state);
    }
    document(picture.figure.layout().bounds, title, &body)
}

fn write_region(svg: &mut String, region: &RegionShape) {
    let Paint { stroke, fill, .. } = paint(region.role);
    let attributes =
        format!(r#"fill="{fill}" fill-opacity="0.45" stroke="{stroke}" stroke-dasharray="4 4""#);
    *svg += &outline(region.bounds, &attributes);
    if let Some(name) = &region.name {
        *svg += &format!(r#"<g fill="{stroke}">{}</g>"#, text(name));
    }
}

fn write_arrow(svg: &mut String, arrow: &ArrowShape) {
    let Paint { stroke, stroke_width, .. } = paint(arrow.look.role);
    *svg += &match &arrow.from {
        Some(from) => format!(
            r#"<g class="edge" data-from="{}" data-to="{}" fill="{stroke}">"#,
            escape(from),
            escape(&arrow.to)
        ),
        None => format!(r#"<g class="start" fill="{stroke}">"#),
    };
    *svg += &format!(
        "<path d=\"{}\" fill=\"none\" stroke=\"{stroke}\" stroke-width=\"{stroke_width}\"/>\
         <path d=\"{}\"/>",
        arrow.line(),
        arrow.head()
    );
    for line in &arrow.label {
        *svg += &text(line);
    }
    *svg += "</g>\n";
}

fn write_state(svg: &mut String, state: &StateShape) {
    let look = &state.look;
    let has_outline = !state.bare || look.role.is_lit();
    let Paint { stroke, fill, stroke_width } =
        if has_outline { paint(look.role) } else { INVISIBLE };
    let dashes = if look.dashed { r#" stroke-dasharray="6 4""# } else { "" };

    *svg += &format!(r#"<g class="state" data-name="{}">"#, escape(&look.name));
    let attributes =
        format!(r#"fill="{fill}" stroke="{stroke}" stroke-width="{stroke_width}"{dashes}"#);
    *svg += &outline(state.bounds, &attributes);
    if let Some(role) = look.marks.half() {
        let Paint { stroke, fill, stroke_width } = paint(role);
        *svg += &format!(
            r#"<path d="{}" fill="{fill}" stroke="{stroke}" stroke-width="{stroke_width}"/>"#,
            right_half(state.bounds)
        );
    }
    if look.double {
        let attributes = format!(r#"fill="none" stroke="{stroke}" stroke-width="1.5""#);
        *svg += &outline(state.bounds.grown(-DOUBLE_INSET), &attributes);
    }
    for mark in &state.marks {
        write_mark(svg, mark);
    }
    *svg += &text(&state.text);
    *svg += "</g>\n";
}

fn write_mark(svg: &mut String, mark: &MarkShape) {
    let stroke = paint(mark.role).stroke;
    let fill = if mark.is_dot { stroke } else { paint(Role::Plain).fill };
    let [x, y, radius] = [mark.centre.x, mark.centre.y, MARK_RADIUS].map(length);
    *svg += &format!(
        r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="{stroke}" stroke-width="2"/>"#
    );
}

/// Text that stays text in XML. Control characters, which XML cannot hold, become U+FFFD.
pub fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            '&' | '<' | '>' | '"' | '\'' | '\n' | '\t' | '\r' => {
                escaped += &format!("&#{};", c as u32);
            }
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}

fn document(bounds: Rect, title: &str, body: &str) -> String {
    let [x, y, width, height] =
        [bounds.min.x, bounds.min.y, bounds.size().x, bounds.size().y].map(length);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{x} {y} {width} {height}\" \
         width=\"{width}\" height=\"{height}\" \
         font-family=\"'STIX Two Math', 'STIX Two Text', 'Times New Roman', Times, serif\" \
         font-size=\"{}\" text-anchor=\"middle\" fill=\"#1c2430\" role=\"img\">\n\
         <title>{}</title>\n{body}</svg>\n",
        number(FONT_SIZE, 0),
        escape(title)
    )
}

fn paint(role: Role) -> Paint {
    match role {
        Role::Plain => Paint { stroke: "#1c2430", fill: "#ffffff", stroke_width: "1.7" },
        Role::Here => Paint { stroke: "#1d55c0", fill: "#dfe9fd", stroke_width: "3" },
        Role::Follow => Paint { stroke: "#b35c00", fill: "#fdebd0", stroke_width: "3" },
        Role::New => Paint { stroke: "#0f7a52", fill: "#d9f3e6", stroke_width: "3" },
        Role::Removed => Paint { stroke: "#b3261e", fill: "#fde3e1", stroke_width: "3" },
        Role::Muted => Paint { stroke: "#9aa1ab", fill: "#ffffff", stroke_width: "1.7" },
    }
}

/// A circle or a pill; or if it is taller than a node, a box with corners as round as a node.
fn outline(bounds: Rect, attributes: &str) -> String {
    let size = bounds.size();
    let radius = size.y.min(2.0 * RADIUS) / 2.0;
    let [x, y, width, height, radius] =
        [bounds.min.x, bounds.min.y, size.x, size.y, radius].map(length);
    format!(
        r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}" {attributes}/>"#
    )
}

/// A tenth of a unit is finer than anyone can see.
fn length(value: f32) -> String {
    number(value, 1)
}

/// `textLength` keeps a label within its room on a machine that has to use another font.
fn text(line: &TextLine) -> String {
    let [x, y, width] = [line.at.x, line.at.y, line.width()].map(length);
    format!(
        r#"<text x="{x}" y="{y}" textLength="{width}" lengthAdjust="spacingAndGlyphs">{}</text>"#,
        escape(&line.text)
    )
}
