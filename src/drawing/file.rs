//! A diagram as a file that stands alone, with its caption and what its symbols mean.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::label::LINE_WIDTH;
use super::text_width;
use super::wrap::wrapped;
use crate::context::Context;
use crate::diagram::{
    Anchor, DOT_RADIUS, Ink, LINE_HEIGHT, Pen, Rect, Shape, Sketch, TYPE_SIZE, path,
};
use crate::export::{legend_lines, tikz};
use crate::notation::Spelling;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DrawingFormat {
    Svg,
    Tikz,
}

impl DrawingFormat {
    pub fn extension(self) -> &'static str {
        ["svg", "tex"][self as usize]
    }

    pub fn write(
        self,
        mut sketch: Sketch,
        caption: &str,
        context: &Context,
        spelling: Spelling,
    ) -> String {
        let width = (sketch.bounds.size().0 / TYPE_SIZE - 1.0).max(3.0 * LINE_WIDTH);
        let paragraphs = [caption.to_owned()]
            .into_iter()
            .chain(legend_lines(context, spelling));
        let (left, bounds) = (sketch.bounds.left + 0.3 * TYPE_SIZE, &mut sketch.bounds);
        for text in paragraphs.flat_map(|paragraph| wrapped([paragraph], "", width)) {
            let room = TYPE_SIZE * text_width(&text);
            bounds.bottom += 1.2 * LINE_HEIGHT;
            bounds.right = bounds.right.max(left + room + 0.3 * TYPE_SIZE);
            sketch.shapes.push(Shape::Text {
                at: (left, bounds.bottom - 0.4 * TYPE_SIZE),
                anchor: Anchor::Start,
                ink: Ink::Black,
                text,
                room,
            });
        }
        match self {
            Self::Svg => svg(&sketch),
            Self::Tikz => tikz(&sketch),
        }
    }
}

/// The data of an SVG path around the origin: the upper or the lower half of a dot.
pub fn half_dot_path(is_upper: bool) -> String {
    let (radius, sweep) = (DOT_RADIUS - 0.9, u8::from(is_upper));
    format!("M-{radius:.1} 0A{radius:.1} {radius:.1} 0 0 {sweep} {radius:.1} 0z")
}

fn svg(sketch: &Sketch) -> String {
    let (Rect { left, top, .. }, (width, height)) = (sketch.bounds, sketch.bounds.size());
    let mut out = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="{}" width="{width:.0}" height="{height:.0}" font-family="'STIX Two Text', 'Times New Roman', serif" font-size="{TYPE_SIZE}" stroke-linecap="round" stroke-linejoin="round">
<rect x="{left:.1}" y="{top:.1}" width="{width:.1}" height="{height:.1}" fill="#fff"/>
"##,
        sketch.bounds.view_box()
    );
    for shape in &sketch.shapes {
        let _ = writeln!(out, "{}", element(shape));
    }
    out + "</svg>\n"
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Lines(pen, ink, runs) => {
            let (width, opacity, dashes) = pen.look();
            let dashes = dashes.map_or(String::new(), |(on, off)| {
                format!(r#" stroke-dasharray="{on} {off}""#)
            });
            let class = match pen {
                Pen::Edge => "edges",
                Pen::Net => "net",
                Pen::Guide => "guides",
                Pen::Leader => "leader",
            };
            let (data, rgb) = (path(runs.iter().cloned()), ink.rgb());
            format!(
                r##"<path class="{class}" d="{data}" fill="none" stroke="#{rgb}" stroke-width="{width}" stroke-opacity="{opacity}"{dashes}/>"##
            )
        }
        Shape::Disc {
            at: (x, y),
            radius,
            ink,
            is_filled,
        } => {
            let (rgb, fill) = (ink.rgb(), if *is_filled { ink.rgb() } else { "fff" });
            format!(
                r##"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="#{fill}" stroke="#{rgb}" stroke-width="1.4"/>"##
            )
        }
        Shape::Half {
            at: (x, y),
            ink,
            is_upper,
        } => {
            let (data, rgb) = (half_dot_path(*is_upper), ink.rgb());
            format!(r##"<path transform="translate({x:.1} {y:.1})" d="{data}" fill="#{rgb}"/>"##)
        }
        Shape::Text {
            at: (x, y),
            anchor,
            ink,
            text,
            ..
        } => {
            // Its length is given, so that it keeps to its place in whatever font the reader has.
            let (anchor, length, rgb) = (anchor.id(), TYPE_SIZE * text_width(text), ink.rgb());
            let style = if ink.is_italic() {
                r#" font-style="italic""#
            } else {
                ""
            };
            // XML has no way to write these two.
            let text =
                quick_xml::escape::escape(text.replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}"));
            format!(
                r##"<text x="{x:.1}" y="{y:.1}" fill="#{rgb}"{style} text-anchor="{anchor}" textLength="{length:.1}" lengthAdjust="spacingAndGlyphs">{text}</text>"##
            )
        }
    }
}
