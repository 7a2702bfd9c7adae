//! Points, segments and rectangles.

use serde::{Deserialize, Serialize};

/// Across and down.
pub type Point = (f64, f64);

pub type Segment = (Point, Point);

pub fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

pub fn distance_squared(a: Point, b: Point) -> f64 {
    (a.0 - b.0) * (a.0 - b.0) + (a.1 - b.1) * (a.1 - b.1)
}

/// How far along a segment the foot of a point is: 0 at its start and 1 at its end.
pub fn share_along((x, y): Point, (a, b): Segment) -> f64 {
    ((x - a.0) * (b.0 - a.0) + (y - a.1) * (b.1 - a.1)) / distance_squared(a, b).max(1e-12)
}

pub fn point_along((a, b): Segment, share: f64) -> Point {
    (a.0 + share * (b.0 - a.0), a.1 + share * (b.1 - a.1))
}

pub fn from_segment_squared(point: Point, segment: Segment) -> f64 {
    let share = share_along(point, segment).clamp(0.0, 1.0);
    distance_squared(point, point_along(segment, share))
}

/// Segments that only touch do not cross.
pub fn crosses(one: Segment, other: Segment) -> bool {
    let side = |(a, b): Segment, (x, y): Point| (b.0 - a.0) * (y - a.1) - (b.1 - a.1) * (x - a.0);
    side(one, other.0) * side(one, other.1) < 0.0 && side(other, one.0) * side(other, one.1) < 0.0
}

/// Runs of points, as the data of an SVG path.
pub fn path<R: IntoIterator<Item = Point>>(runs: impl IntoIterator<Item = R>) -> String {
    let command =
        |(at, (x, y)): (usize, Point)| format!("{}{x:.1} {y:.1}", if at == 0 { 'M' } else { 'L' });
    let commands = runs.into_iter().flat_map(|run| run.into_iter().enumerate());
    commands.map(command).collect()
}

/// A rectangle with upright sides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around((x, y): Point, (width, height): (f64, f64)) -> Self {
        Self {
            left: x - width / 2.0,
            top: y - height / 2.0,
            right: x + width / 2.0,
            bottom: y + height / 2.0,
        }
    }

    /// The least one that has all of `points`.
    pub fn spanning(points: &[Point]) -> Self {
        let rects = points.iter().map(|&point| Self::around(point, (0.0, 0.0)));
        rects.reduce(Self::union).unwrap_or_default()
    }

    pub fn size(self) -> (f64, f64) {
        (self.right - self.left, self.bottom - self.top)
    }

    pub fn centre(self) -> Point {
        (
            (self.left + self.right) / 2.0,
            (self.top + self.bottom) / 2.0,
        )
    }

    pub fn grown(self, margin: f64) -> Self {
        Self {
            left: self.left - margin,
            top: self.top - margin,
            right: self.right + margin,
            bottom: self.bottom + margin,
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }

    /// Its point that is nearest to another.
    pub fn nearest(self, (x, y): Point) -> Point {
        (
            x.max(self.left).min(self.right),
            y.max(self.top).min(self.bottom),
        )
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub fn is_crossed_by(self, (a, b): Segment) -> bool {
        let is_apart = |a: f64, b: f64, low, high| a < low && b < low || a > high && b > high;
        if is_apart(a.1, b.1, self.top, self.bottom) || is_apart(a.0, b.0, self.left, self.right) {
            return false;
        }
        // What is left is whether the whole line passes between two corners.
        let ((x, y), (width, height), (dx, dy)) =
            (self.centre(), self.size(), (b.0 - a.0, b.1 - a.1));
        2.0 * (dx * (y - a.1) - dy * (x - a.0)).abs() <= dx.abs() * height + dy.abs() * width
    }

    /// As the `viewBox` of an SVG element.
    pub fn view_box(self) -> String {
        let (width, height) = self.size();
        format!("{:.1} {:.1} {width:.1} {height:.1}", self.left, self.top)
    }
}
