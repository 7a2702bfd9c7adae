//! The lattice of a slice as an SVG file.

use std::fmt::Write;

use super::lattice::{
    LINE_HEIGHT, LINE_WIDTH, NamedLattice, baselines, half_dot_path, leader_path,
};
use super::text_width;
use super::wrap::wrapped;
use crate::diagram::{Anchor, DOT_RADIUS, Figure, Label, Point, Rect, TYPE_SIZE};
use crate::formats::{Alphabet, counted, listed};

impl NamedLattice<'_> {
    /// A file that stands alone: all of `figure`, what slice it is, and what its symbols mean.
    pub fn svg(&self, figure: &Figure) -> String {
        let mut body = format!(
            r##"<path class="edges" d="{}" fill="none" stroke="#777" stroke-width="1.3"/>"##,
            figure.edge_path()
        );
        for (label, place) in figure.labels() {
            let colour = self.colour(label);
            let style = if label.is_upper { "italic" } else { "normal" };
            let _ = write!(
                body,
                r#"<g class="label" fill="{colour}" font-style="{style}">"#
            );
            if let Some(leader) = leader_path(place) {
                let _ = write!(
                    body,
                    r#"<path d="{leader}" stroke="{colour}" stroke-width="1.6" stroke-dasharray="2 2.5"/>"#
                );
            }
            for (at, line) in baselines(label, place) {
                body += &text(at, place.anchor, line);
            }
            body += "</g>\n";
        }
        for (x, y) in figure.dots() {
            let _ = writeln!(
                body,
                r##"<circle transform="translate({x:.1} {y:.1})" r="{DOT_RADIUS}" fill="#fff" stroke="#222" stroke-width="1.8"/>"##
            );
        }
        for (label, _) in figure.labels() {
            let ((x, y), half, colour) = (
                figure.dot(label.dot),
                half_dot_path(label),
                self.colour(label),
            );
            let _ = writeln!(
                body,
                r#"<path transform="translate({x:.1} {y:.1})" d="{half}" fill="{colour}"/>"#
            );
        }
        let mut bounds = figure.bounds();
        let left = bounds.left + 0.3 * TYPE_SIZE;
        for line in self.caption((bounds.size().0 / TYPE_SIZE).max(3.0 * LINE_WIDTH)) {
            bounds.bottom += 1.2 * LINE_HEIGHT;
            bounds.right = bounds
                .right
                .max(left + TYPE_SIZE * (text_width(&line) + 0.3));
            body += &text(
                (left, bounds.bottom - 0.4 * TYPE_SIZE),
                Anchor::Start,
                &line,
            );
        }
        document(bounds, &body)
    }

    fn colour(&self, label: &Label) -> &'static str {
        ["#0a6b55", "#0b5cad", "#a03f00"][Self::dimension(self.kind, label) as usize]
    }

    fn caption(&self, width: f64) -> Vec<String> {
        let under = listed(
            &Alphabet::new(self.context, self.kind.dimensions().1),
            self.under,
        );
        let concepts = counted(self.lattice.nodes.len(), "concept");
        let together = if self.under.len() > 1 {
            " together"
        } else {
            ""
        };
        let mut lines = wrapped([format!("{concepts} under {under}{together}")], "", width);
        let legend = self.elements().legend().into_iter();
        lines.extend(wrapped(
            legend.map(|(symbol, name)| format!("{symbol} = {name}")),
            ", ",
            width,
        ));
        lines
    }
}

/// Its length is given, so that it keeps to its place in whatever font the reader has.
fn text((x, y): Point, anchor: Anchor, line: &str) -> String {
    let anchor = anchor.id();
    let length = TYPE_SIZE * text_width(line);
    // XML has no way to write these two.
    let line = line.replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}");
    format!(
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" textLength="{length:.1}" lengthAdjust="spacingAndGlyphs">{}</text>"#,
        quick_xml::escape::escape(line)
    )
}

fn document(bounds: Rect, body: &str) -> String {
    let (Rect { left, top, .. }, (width, height)) = (bounds, bounds.size());
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" viewBox="{}" width="{width:.0}" height="{height:.0}" font-family="'STIX Two Text', 'Times New Roman', serif" font-size="{TYPE_SIZE}" fill="#222">
<rect x="{left:.1}" y="{top:.1}" width="{width:.1}" height="{height:.1}" fill="#fff"/>
{body}
</svg>
"##,
        bounds.view_box()
    )
}
