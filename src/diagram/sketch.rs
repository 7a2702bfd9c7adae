//! A finished drawing as plain shapes, from which each file format is written.

use super::{Anchor, DOT_RADIUS, Facing, Figure, Label, Picture, Place, Point, Rect};
use crate::context::Dimension;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Black,
    Grey,
    Of(Dimension),
}

/// What a line is for, which decides how it looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pen {
    /// Between a set and one that covers it.
    Edge,
    /// Through the triangle.
    Net,
    /// From the triangle to a node.
    Guide,
    /// From a node to its label.
    Leader,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Lines(Pen, Ink, Vec<Vec<Point>>),
    Disc {
        at: Point,
        radius: f64,
        ink: Ink,
        is_filled: bool,
    },
    /// The upper or the lower half of a dot of a line diagram.
    Half {
        at: Point,
        ink: Ink,
        is_upper: bool,
    },
    Text {
        /// On the baseline.
        at: Point,
        anchor: Anchor,
        ink: Ink,
        text: String,
        /// The width that it may take.
        room: f64,
    },
}

/// Later shapes cover earlier ones.
#[derive(Clone, Debug, PartialEq)]
pub struct Sketch {
    pub shapes: Vec<Shape>,
    pub bounds: Rect,
}

impl Ink {
    /// In hexadecimal: the page's colours in its light theme.
    pub fn rgb(self) -> &'static str {
        match self {
            Self::Black => "222222",
            Self::Grey => "666666",
            Self::Of(side) => ["0A6B55", "0B5CAD", "A03F00"][side as usize],
        }
    }

    pub fn is_italic(self) -> bool {
        self == Self::Of(Dimension::Attribute)
    }
}

impl Pen {
    /// The width, the opacity, and the lengths of a dash and a gap.
    pub fn look(self) -> (f64, f64, Option<(f64, f64)>) {
        match self {
            Self::Edge => (1.3, 0.85, None),
            Self::Net => (0.8, 0.6, None),
            Self::Guide => (0.8, 0.55, Some((1.0, 3.0))),
            Self::Leader => (1.2, 1.0, Some((2.0, 2.5))),
        }
    }
}

impl Sketch {
    fn write<'a>(&mut self, labels: impl Iterator<Item = (&'a Label, Place)>) {
        for (label, place) in labels {
            let ink = label.side.map_or(Ink::Grey, Ink::Of);
            let leader = place.leader.map(|(a, b)| vec![vec![a, b]]);
            self.shapes
                .extend(leader.map(|leader| Shape::Lines(Pen::Leader, ink, leader)));
            self.shapes
                .extend(label.baselines(place).map(|(at, line)| Shape::Text {
                    at,
                    anchor: place.anchor,
                    ink,
                    text: line.to_owned(),
                    room: label.size.0,
                }));
        }
    }

    fn disc(&mut self, at: Point, radius: f64, ink: Ink, is_filled: bool) {
        self.shapes.push(Shape::Disc {
            at,
            radius,
            ink,
            is_filled,
        });
    }
}

impl From<&Figure> for Sketch {
    fn from(figure: &Figure) -> Self {
        let edges = figure.edges().map(|(a, b)| vec![a, b]).collect();
        let mut sketch = Self {
            shapes: vec![Shape::Lines(Pen::Edge, Ink::Grey, edges)],
            bounds: figure.bounds(),
        };
        sketch.write(figure.labels());
        for at in figure.dots() {
            sketch.disc(at, DOT_RADIUS, Ink::Black, false);
        }
        sketch
            .shapes
            .extend(figure.labels().map(|(label, _)| Shape::Half {
                at: figure.dot(label.dot),
                ink: label.side.map_or(Ink::Grey, Ink::Of),
                is_upper: label.facing == Facing::Up,
            }));
        sketch
    }
}

impl From<&Picture> for Sketch {
    fn from(picture: &Picture) -> Self {
        let (diagram, net) = (picture.diagram(), &picture.diagram().net);
        let mut sketch = Self {
            shapes: Vec::new(),
            bounds: picture.bounds(),
        };
        for side in Dimension::ALL {
            let lines = || net.lines(side as usize);
            let covers = net.covers().filter(|cover| lines().contains(&cover.0));
            let runs = [
                (Pen::Net, lines().map(|line| picture.course(line)).collect()),
                (
                    Pen::Guide,
                    lines().map(|line| picture.guide(line).to_vec()).collect(),
                ),
                (
                    Pen::Edge,
                    covers
                        .map(|(a, b)| vec![picture.node(a), picture.node(b)])
                        .collect(),
                ),
            ];
            sketch
                .shapes
                .extend(runs.map(|(pen, runs)| Shape::Lines(pen, Ink::Of(side), runs)));
        }
        sketch.write(picture.labels());
        for line in 0..net.line_count() {
            let ink = Ink::Of(net.locate(line).0);
            sketch.disc(
                picture.node(line),
                picture.node_radius(),
                ink,
                picture.has_names(line),
            );
        }
        for dot in 0..net.dots.len() {
            sketch.disc(
                picture.dot(dot),
                picture.dot_radius(),
                Ink::Black,
                !diagram.bent.contains(dot),
            );
        }
        sketch
    }
}
