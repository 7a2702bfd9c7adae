//! Lines that bend to the dots beside them.

use super::Picture;
use crate::diagram::geometry::{distance, point_along, share_along};
use crate::diagram::{Point, TYPE_SIZE};

/// A bend is drawn in so many straight pieces.
const PIECES: u32 = 6;

impl Picture {
    /// The way of a line through the triangle, with a bend to each of its dots that lies beside it.
    pub fn course(&self, line: usize) -> Vec<Point> {
        let (chord, own) = (self.chord(line), self.diagram.net.dots_on(line));
        if own.is_disjoint(&self.diagram.bent) {
            return vec![chord.0, chord.1];
        }
        // Each as its share of the way, and its offset from the straight line.
        let stop = |dot: usize| {
            let (at, share) = (
                self.dots[dot],
                share_along(self.dots[dot], chord).clamp(0.0, 1.0),
            );
            let foot = point_along(chord, share);
            (share, (at.0 - foot.0, at.1 - foot.1))
        };
        let mut stops: Vec<(f64, Point)> = own.iter().map(stop).collect();
        stops.sort_by(|a, b| a.0.total_cmp(&b.0));
        stops.push((1.0, (0.0, 0.0)));
        let reach = |offset: Point| match distance((0.0, 0.0), offset) {
            ..0.01 => 0.0,
            length => (TYPE_SIZE + 2.0 * length) / distance(chord.0, chord.1).max(1.0),
        };
        let (mut course, mut last) = (vec![chord.0], (0.0, (0.0, 0.0)));
        for next in stops {
            let (back, away) = (last.0 + reach(last.1), next.0 - reach(next.1));
            let rests = [back, away].map(|share| (share, (0.0, 0.0)));
            for next in rests.into_iter().filter(|_| back < away).chain([next]) {
                let pieces = if distance(last.1, next.1) < 0.01 {
                    1
                } else {
                    PIECES
                };
                course.extend((1..=pieces).map(|piece| {
                    let part = f64::from(piece) / f64::from(pieces);
                    let foot = point_along(chord, last.0 + part * (next.0 - last.0));
                    let offset = point_along((last.1, next.1), part * part * (3.0 - 2.0 * part));
                    (foot.0 + offset.0, foot.1 + offset.1)
                }));
                last = next;
            }
        }
        course
    }
}
