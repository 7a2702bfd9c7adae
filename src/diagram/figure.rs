//! A line diagram with its labels, stretched to the shape of a frame.

use serde::{Deserialize, Serialize};

use super::geometry::{Point, Rect, Segment};
use super::labels::{DOT_RADIUS, Label, Place, Scene, TYPE_SIZE};

/// The least distances between neighbours and between layers. A figure that needs more room than its
/// frame has is drawn smaller.
const LEAST_GAPS: (f64, f64) = (2.1 * TYPE_SIZE, 2.8 * TYPE_SIZE);
/// Neighbours are at most so many times further apart than layers.
const FLATTEST: f64 = 1.7;
/// How much room the labels take depends on the stretch, so it is found by trial.
const FITTING_ROUNDS: usize = 3;
const FULL_ENOUGH: f64 = 0.95;
const MARGIN: f64 = 5.0;

/// Wherever its dots are moved, no edge runs through a label and no label covers a dot or another label.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// In units of `gaps`.
    points: Vec<Point>,
    gaps: (f64, f64),
    /// As (upper, lower).
    edges: Vec<(usize, usize)>,
    labels: Vec<Label>,
    places: Vec<Place>,
    /// Where dots may be moved.
    room: Rect,
}

impl Figure {
    /// `points` are in units of the distances between neighbours and between layers.
    pub fn new(
        points: Vec<Point>,
        edges: Vec<(usize, usize)>,
        labels: Vec<Label>,
        frame: (f64, f64),
    ) -> Self {
        let unfitted = Self {
            points,
            edges,
            labels,
            ..Self::default()
        };
        unfitted.fitted(frame)
    }

    /// The same arrangement, stretched so that it fills the height of the frame, labels and all.
    pub fn fitted(&self, (width, height): (f64, f64)) -> Self {
        let (width, height) = (width.max(TYPE_SIZE), height.max(TYPE_SIZE));
        let (columns, layers) = Rect::spanning(&self.points).size();
        // How much smaller than its natural size something of this size is drawn.
        let scale = |size: (f64, f64)| (size.0 / width).max(size.1 / height).max(1.0);
        let fault = |figure: &Self| {
            let size = figure.bounds().size();
            2.0 * scale(size) - size.1 / height
        };
        let margins = |figure: &Self| {
            let size = figure.bounds().size();
            (
                size.0 - columns * figure.gaps.0,
                size.1 - layers * figure.gaps.1,
            )
        };
        let down = |scale: f64, margin: f64| (scale * height - margin) / layers.max(1.0);
        let filling = |margins: (f64, f64)| {
            let scale = scale((
                columns * LEAST_GAPS.0 + margins.0,
                layers * LEAST_GAPS.1 + margins.1,
            ));
            let (across, down) = (
                (scale * width - margins.0) / columns.max(0.5),
                down(scale, margins.1),
            );
            self.stretched((across.min(FLATTEST * down), down))
        };
        let mut last = filling((3.0 * TYPE_SIZE, 4.0 * TYPE_SIZE));
        let mut best = last.clone();
        for round in 0..2 * FITTING_ROUNDS {
            let size = best.bounds().size();
            last = if round < FITTING_ROUNDS {
                filling(margins(&last))
            } else if size.1 < FULL_ENOUGH * scale(size) * height {
                // Labels that stick out at the sides decide the scale, so only the height is left to gain.
                let from = if round == FITTING_ROUNDS {
                    &best
                } else {
                    &last
                };
                self.stretched((
                    from.gaps.0,
                    down(scale(from.bounds().size()), margins(from).1),
                ))
            } else {
                break;
            };
            if fault(&last) < fault(&best) {
                best.clone_from(&last);
            }
        }
        let (bounds, scale) = (best.bounds(), scale(best.bounds().size()));
        best.room = Rect::around(bounds.centre(), (scale * width, scale * height));
        best
    }

    fn stretched(&self, gaps: (f64, f64)) -> Self {
        let mut figure = Self {
            gaps,
            ..self.clone()
        };
        figure.place_labels(&[]);
        figure
    }

    fn place_labels(&mut self, wished: &[Option<Place>]) {
        self.places =
            Scene::new(&self.dots(), self.edges().collect()).place_all(&self.labels, wished);
    }

    /// Moves a dot as near to `to` as it may go. The labels that are now in the way move too.
    pub fn move_dot(&mut self, dot: usize, to: Point) {
        let mut room = self.room.grown(-DOT_RADIUS - MARGIN);
        // It stays below its upper neighbours and above its lower ones, or the diagram would lie.
        for &(upper, lower) in &self.edges {
            if lower == dot {
                room.top = room.top.max(self.dot(upper).1 + DOT_RADIUS);
            } else if upper == dot {
                room.bottom = room.bottom.min(self.dot(lower).1 - DOT_RADIUS);
            }
        }
        let (x, y) = room.nearest(to);
        let y = if room.top <= room.bottom {
            y
        } else {
            self.dot(dot).1
        };
        self.points[dot] = (x / self.gaps.0, y / self.gaps.1);
        let unmoved = |(label, place): (&Label, Place)| (label.dot != dot).then_some(place);
        self.place_labels(&self.labels().map(unmoved).collect::<Vec<_>>());
    }

    /// Where the dots are, whatever the frame.
    #[doc(hidden)]
    pub fn coordinates(&self) -> Vec<f64> {
        self.points.iter().flat_map(|&(x, y)| [x, y]).collect()
    }

    /// With the dots at [`Figure::coordinates`] of the same figure. `None` if they cannot be that.
    #[doc(hidden)]
    pub fn arranged(&self, coordinates: &[f64], frame: (f64, f64)) -> Option<Self> {
        let (pairs, _) = coordinates.as_chunks();
        let points: Vec<Point> = pairs.iter().map(|&[x, y]| (x, y)).collect();
        let is_sound = points.len() == self.points.len()
            && coordinates.iter().all(|coordinate| coordinate.abs() < 1e6)
            && (self.edges.iter()).all(|&(upper, lower)| points[upper].1 <= points[lower].1);
        is_sound.then(|| Self::new(points, self.edges.clone(), self.labels.clone(), frame))
    }

    pub fn dot(&self, index: usize) -> Point {
        let (x, y) = self.points[index];
        (x * self.gaps.0, y * self.gaps.1)
    }

    pub fn dots(&self) -> Vec<Point> {
        (0..self.points.len())
            .map(|index| self.dot(index))
            .collect()
    }

    pub fn labels(&self) -> impl Iterator<Item = (&Label, Place)> {
        self.labels.iter().zip(self.places.iter().copied())
    }

    pub fn edges(&self) -> impl Iterator<Item = Segment> {
        (self.edges.iter()).map(|&(upper, lower)| (self.dot(upper), self.dot(lower)))
    }

    /// All that is drawn, with a margin.
    pub fn bounds(&self) -> Rect {
        let dots = Rect::spanning(&self.dots()).grown(DOT_RADIUS);
        let labels = self.places.iter().map(|place| place.rect);
        labels.fold(dots, Rect::union).grown(MARGIN)
    }

    /// All that is drawn, and all the room that the frame has around it.
    pub fn stage(&self) -> Rect {
        self.room.union(self.bounds())
    }
}
