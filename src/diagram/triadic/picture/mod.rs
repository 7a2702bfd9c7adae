//! The triadic diagram in a frame: where its dots, lines, nodes and labels are.
//!
//! The triangle stands on its tip. Extents run out to the right, intents to the lower left and modi to the top.

mod bent_line;
mod dragging;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::TriadicDiagram;
use crate::diagram::geometry::distance;
use crate::diagram::labels::Scene;
use crate::diagram::{DOT_RADIUS, Label, Place, Point, Rect, TYPE_SIZE};

const MARGIN: f64 = 6.0;
/// A smaller triangle would be lost among its labels, so then the whole picture is drawn smaller.
const LEAST_HEIGHT: f64 = 13.0 * TYPE_SIZE;
/// The width of the triangle over its height.
const SHAPES: (f64, f64) = (0.9, 1.75);
const FITTING_ROUNDS: usize = 4;
/// How a bent dot may share the bend among its lines. The later ways are for when its place is taken.
const SHARES: [[f64; 3]; 7] = [
    [1.0, 1.0, 1.0],
    [2.0, 1.0, 1.0],
    [1.0, 2.0, 1.0],
    [1.0, 1.0, 2.0],
    [1.0, 3.0, 3.0],
    [3.0, 1.0, 3.0],
    [3.0, 3.0, 1.0],
];

/// The direction of an arrow key.
pub type Heading = Point;

/// For each family, the distance from its side of the triangle, in sides. They add up to 1.
type Distances = [f64; 3];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    diagram: Arc<TriadicDiagram>,
    /// Those of the diagram, until lines are dragged.
    numbers: Vec<f64>,
    /// Of the triangle.
    size: (f64, f64),
    dots: Vec<Point>,
    /// A label's dot is a line.
    labels: Vec<Label>,
    places: Vec<Place>,
    /// What the frame shows.
    room: Rect,
}

impl Picture {
    pub fn new(diagram: Arc<TriadicDiagram>, labels: Vec<Label>, frame: (f64, f64)) -> Self {
        let unfitted = Self {
            numbers: diagram
                .numbers
                .iter()
                .map(|&number| number as f64)
                .collect(),
            diagram,
            size: (0.0, 0.0),
            dots: Vec::new(),
            labels,
            places: Vec::new(),
            room: Rect::default(),
        };
        unfitted.fitted(frame)
    }

    /// How much room the labels take depends on the size of the triangle, so that is found by trial.
    pub fn fitted(&self, (width, height): (f64, f64)) -> Self {
        let (width, height) = (width.max(TYPE_SIZE), height.max(TYPE_SIZE));
        let scale = |picture: &Self| {
            let size = picture.bounds().size();
            (size.0 / width).max(size.1 / height).max(1.0)
        };
        // Large type counts for more than a large triangle.
        let worth = |picture: &Self| picture.size.0 * picture.size.1 / scale(picture).powi(5);
        let mut last = self.sized((0.55 * width, 0.55 * height));
        let mut best = last.clone();
        for _ in 0..FITTING_ROUNDS {
            let (drawn, bare) = (last.bounds().size(), last.bare_bounds().size());
            let grown = |frame: f64, drawn: f64, bare: f64| {
                (1.0 + (frame - drawn) / bare.max(1.0)).max(0.0)
            };
            last = self.sized((
                last.size.0 * grown(width, drawn.0, bare.0),
                last.size.1 * grown(height, drawn.1, bare.1),
            ));
            if worth(&last) > worth(&best) {
                best.clone_from(&last);
            }
        }
        best.room = Rect::around(
            best.bounds().centre(),
            (scale(&best) * width, scale(&best) * height),
        );
        best
    }

    fn sized(&self, (width, height): (f64, f64)) -> Self {
        let height = height.min(width / SHAPES.0).max(LEAST_HEIGHT);
        let mut picture = Self {
            size: (width.clamp(SHAPES.0 * height, SHAPES.1 * height), height),
            ..self.clone()
        };
        picture.settle(&[]);
        picture
    }

    /// Places the dots and the labels. Labels keep the places in `wished` that are still free.
    fn settle(&mut self, wished: &[Option<Place>]) {
        let (diagram, net) = (self.diagram.clone(), &self.diagram.net);
        let lines_of = |dot: usize| net.dots[dot].map(|line| self.line_distance(line));
        let mut dots: Vec<Point> = (0..net.dots.len())
            .map(|dot| self.point(shared(lines_of(dot), SHARES[0])))
            .collect();
        for dot in diagram.bent.iter() {
            let elbow_room = |at: Point| {
                let others = dots.iter().enumerate().filter(|&(other, _)| other != dot);
                others.fold(2.2 * self.dot_radius(), |least, (_, &other)| {
                    least.min(distance(at, other))
                })
            };
            let places = SHARES.map(|shares| self.point(shared(lines_of(dot), shares)));
            dots[dot] = places
                .into_iter()
                .rev()
                .max_by(|&a, &b| elbow_room(a).total_cmp(&elbow_room(b)))
                .unwrap_or(places[0]);
        }
        let mut points: Vec<Point> = (0..net.line_count()).map(|line| self.node(line)).collect();
        let mut edges: Vec<_> = net.covers().map(|(a, b)| (points[a], points[b])).collect();
        edges.extend((0..net.line_count()).map(|line| self.chord(line)));
        points.extend(&dots);
        let guides = (0..net.line_count()).map(|line| self.guide(line).into());
        let scene = Scene::new(&points, edges).with_guides(guides.collect());
        self.places = scene.place_all(&self.labels, wished);
        self.dots = dots;
    }

    pub fn diagram(&self) -> &Arc<TriadicDiagram> {
        &self.diagram
    }

    fn line_distance(&self, line: usize) -> f64 {
        match self.diagram.side() {
            0 => 1.0 / 3.0,
            side => 1.0 - self.numbers[line] / side as f64,
        }
    }

    fn point(&self, [extent, _, modus]: Distances) -> Point {
        ((extent / 2.0 + modus) * self.size.0, extent * self.size.1)
    }

    /// The point of a line that lies `depth` beyond the side by which it leaves the triangle.
    fn on_line(&self, line: usize, depth: f64) -> Point {
        let (family, own) = (
            self.diagram.net.locate(line).0 as usize,
            self.line_distance(line),
        );
        let mut distances = [own, -depth, 1.0 - own + depth];
        distances.rotate_right(family);
        self.point(distances)
    }

    /// From where a line enters the triangle to where it leaves.
    fn chord(&self, line: usize) -> (Point, Point) {
        (
            self.on_line(line, self.line_distance(line) - 1.0),
            self.on_line(line, 0.0),
        )
    }

    pub fn dot(&self, dot: usize) -> Point {
        self.dots[dot]
    }

    pub fn node(&self, line: usize) -> Point {
        self.on_line(line, self.diagram.depths[line])
    }

    pub fn guide(&self, line: usize) -> [Point; 2] {
        [self.on_line(line, 0.0), self.node(line)]
    }

    /// Dots on neighbouring crossings do not touch.
    pub fn dot_radius(&self) -> f64 {
        let gap = distance((0.0, 0.0), (self.size.0 / 2.0, self.size.1)).min(self.size.0);
        (0.46 * gap / self.diagram.side().max(1) as f64).clamp(3.0, DOT_RADIUS)
    }

    pub fn node_radius(&self) -> f64 {
        let crowd = self
            .diagram
            .net
            .orders
            .iter()
            .map(|order| order.sets.len())
            .max();
        (0.08 * self.size.1 / (crowd.unwrap_or(1) as f64).sqrt()).clamp(2.0, 5.0)
    }

    pub fn labels(&self) -> impl Iterator<Item = (&Label, Place)> {
        self.labels.iter().zip(self.places.iter().copied())
    }

    pub fn has_names(&self, line: usize) -> bool {
        self.labels
            .iter()
            .any(|label| label.dot == line && label.side.is_some())
    }

    fn bare_bounds(&self) -> Rect {
        let nodes = (0..self.numbers.len()).map(|line| self.node(line));
        Rect::spanning(&nodes.chain(self.dots.iter().copied()).collect::<Vec<_>>())
    }

    /// All that is drawn, with a margin.
    pub fn bounds(&self) -> Rect {
        let labels = self.places.iter().map(|place| place.rect);
        labels
            .fold(self.bare_bounds().grown(DOT_RADIUS), Rect::union)
            .grown(MARGIN)
    }

    /// All that is drawn, and all the room that the frame has around it.
    pub fn stage(&self) -> Rect {
        self.room.union(self.bounds())
    }

    pub fn nearest_dot(&self, at: Point) -> Option<usize> {
        (0..self.dots.len())
            .min_by(|&a, &b| distance(at, self.dots[a]).total_cmp(&distance(at, self.dots[b])))
    }

    /// The nearest dot in the direction of an arrow key.
    pub fn next_dot(&self, from: usize, heading: Heading) -> Option<usize> {
        let cost = |dot: usize| {
            let (x, y) = (
                self.dots[dot].0 - self.dots[from].0,
                self.dots[dot].1 - self.dots[from].1,
            );
            let (ahead, aside) = (x * heading.0 + y * heading.1, x * heading.1 - y * heading.0);
            (ahead > 0.01).then(|| (ahead + 2.0 * aside.abs(), dot))
        };
        let nearest = (0..self.dots.len())
            .filter_map(cost)
            .min_by(|a, b| a.0.total_cmp(&b.0));
        nearest.map(|(_, dot)| dot)
    }
}

/// Where the three lines meet. If they do not, each gives way by its share, as far as the triangle allows.
fn shared(lines: Distances, shares: [f64; 3]) -> Distances {
    let miss = (1.0 - lines.iter().sum::<f64>()) / shares.iter().sum::<f64>();
    let distances = [0, 1, 2].map(|family| (lines[family] + miss * shares[family]).max(0.0));
    distances.map(|own| own / distances.iter().sum::<f64>())
}
