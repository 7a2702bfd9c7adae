//! A drawing as a TikZ picture, on a page of its own size.

use std::fmt::Write;

use super::document::text_macros;
use super::escape::escape;
use crate::context::Dimension;
use crate::diagram::{Anchor, DOT_RADIUS, Ink, Point, Shape, Sketch, TYPE_SIZE};

/// In points. Computer Modern runs a little wider than the page's type.
const TYPE: f64 = 10.0;
const UNIT: f64 = 1.08 * TYPE / TYPE_SIZE;
/// TeX has no length above 16,384 points.
const LONGEST: f64 = 12_000.0;

const INKS: [Ink; 5] = [
    Ink::Black,
    Ink::Grey,
    Ink::Of(Dimension::Object),
    Ink::Of(Dimension::Attribute),
    Ink::Of(Dimension::Condition),
];

fn colour(ink: Ink) -> &'static str {
    match ink {
        Ink::Black => "ink",
        Ink::Grey => "faint",
        Ink::Of(side) => side.noun(),
    }
}

pub fn tikz(sketch: &Sketch) -> String {
    let (width, height) = sketch.bounds.size();
    let unit = UNIT.min(LONGEST / width.max(height));
    let at = |(x, y): Point| {
        format!(
            "({:.1},{:.1})",
            x - sketch.bounds.left,
            y - sketch.bounds.top
        )
    };
    let texts = sketch.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, .. } => Some(escape(text)),
        _ => None,
    });
    let macros = text_macros(&texts.collect::<String>());
    let mut out = format!(
        "% To use it in a paper, copy the definitions and the tikzpicture.\n\
        \\documentclass{{article}}\n\
        \\usepackage[paperwidth={:.0}pt,paperheight={:.0}pt,margin=2pt]{{geometry}}\n\
        \\usepackage{{amsmath,tikz}}\n\\pagestyle{{empty}}\n\\setlength{{\\parindent}}{{0pt}}\n{macros}\
        % A label, made smaller if it is wider than its place.\n\
        \\newcommand{{\\within}}[2]{{\\resizebox{{\\ifdim\\width>#1 #1\\else\\width\\fi}}{{!}}{{#2}}}}\n",
        width * unit + 8.0,
        height * unit + 18.0
    );
    for ink in INKS {
        let _ = writeln!(
            out,
            "\\definecolor{{{}}}{{HTML}}{{{}}}",
            colour(ink),
            ink.rgb()
        );
    }
    let _ = writeln!(
        out,
        "\\begin{{document}}\n\\begin{{tikzpicture}}[x={unit:.3}pt,y=-{unit:.3}pt,inner sep=0pt,line cap=round,line join=round]\n\
        \\useasboundingbox (0,0) rectangle ({width:.1},{height:.1});"
    );
    for shape in &sketch.shapes {
        let _ = match shape {
            Shape::Lines(pen, ink, runs) => {
                let (thickness, opacity, dashes) = pen.look();
                let dashes = dashes.map_or(String::new(), |(on, off)| {
                    format!(
                        ",dash pattern=on {:.2}pt off {:.2}pt",
                        on * unit,
                        off * unit
                    )
                });
                let style = format!(
                    "{}!{:.0},line width={:.2}pt{dashes}",
                    colour(*ink),
                    100.0 * opacity,
                    thickness * unit
                );
                runs.iter().try_for_each(|run| {
                    let points: Vec<String> = run.iter().map(|&point| at(point)).collect();
                    let lines: Vec<String> =
                        points.chunks(6).map(|line| line.join(" -- ")).collect();
                    writeln!(out, "\\draw[{style}] {};", lines.join("\n  -- "))
                })
            }
            Shape::Disc {
                at: centre,
                radius,
                ink,
                is_filled,
            } => {
                let (ink, radius) = (colour(*ink), radius * unit);
                let fill = if *is_filled { ink } else { "white" };
                writeln!(
                    out,
                    "\\draw[{ink},fill={fill},line width={:.2}pt] {} circle[radius={radius:.2}pt];",
                    1.4 * unit,
                    at(*centre)
                )
            }
            Shape::Half {
                at: (x, y),
                ink,
                is_upper,
            } => {
                let (radius, end) = (DOT_RADIUS - 0.7, if *is_upper { 180 } else { -180 });
                writeln!(
                    out,
                    "\\fill[{}] {} arc (0:{end}:{:.2}pt);",
                    colour(*ink),
                    at((x + radius, *y)),
                    radius * unit
                )
            }
            Shape::Text {
                at: point,
                anchor,
                ink,
                text,
                room,
            } => {
                let anchor = match anchor {
                    Anchor::Start => "base west",
                    Anchor::Middle => "base",
                    Anchor::End => "base east",
                };
                let shape = if ink.is_italic() { "\\itshape " } else { "" };
                let text = format!(
                    "\\within{{{:.1}pt}}{{{shape}{}}}",
                    (room * unit).max(1.0),
                    escape(text)
                );
                writeln!(
                    out,
                    "\\node[{},anchor={anchor}] at {} {{{text}}};",
                    colour(*ink),
                    at(*point)
                )
            }
        };
    }
    out + "\\end{tikzpicture}\n\\end{document}\n"
}
