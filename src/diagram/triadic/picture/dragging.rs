//! Moves lines as far as the equations allow. A line takes others along, and pushes those in its way.

use super::Picture;
use crate::diagram::{Direction, Label, Place, Point};

/// How near, in gaps, the line of a set may come to that of a superset, and any line to any other.
const NEAREST_COVER: f64 = 0.43;
const NEAREST: f64 = 0.15;
const MOST_DIRECTIONS: usize = 6;
const MOST_PUSHES: usize = 8;
const MOST_STRIDES: u32 = 24;

fn step_of(direction: &Direction, line: usize) -> f64 {
    let own = direction.iter().find(|&&(own, _)| own == line);
    own.map_or(0.0, |&(_, step)| step as f64)
}

fn moved(numbers: &[f64], direction: &Direction, times: f64) -> Vec<f64> {
    let mut numbers = numbers.to_vec();
    for &(line, step) in direction {
        numbers[line] += times * step as f64;
    }
    numbers
}

impl Picture {
    pub fn is_movable(&self, line: usize) -> bool {
        (self.diagram.directions.iter()).any(|direction| step_of(direction, line) != 0.0)
    }

    /// The number of the line of the same family that runs through a point.
    pub fn number_at(&self, line: usize, (x, y): Point) -> f64 {
        let extent = y / self.size.1;
        let modus = x / self.size.0 - extent / 2.0;
        let distances = [extent, 1.0 - extent - modus, modus];
        (1.0 - distances[self.diagram.net.locate(line).0 as usize]) * self.diagram.side() as f64
    }

    /// Moves a line as near to a number as it can be.
    pub fn drag(&mut self, line: usize, to: f64) {
        let way = to.clamp(0.0, self.diagram.side() as f64) - self.numbers[line];
        let strides = ((4.0 * way.abs()).ceil() as u32).clamp(1, MOST_STRIDES);
        let places = self
            .places_along(line, way / f64::from(strides))
            .take(strides as usize);
        let furthest = places.filter(|numbers| self.are_apart(numbers)).last();
        self.adopt(furthest);
    }

    /// Moves a line to the next place up or down that is free, and tells whether there is one.
    pub fn nudge(&mut self, line: usize, sign: f64) -> bool {
        let stride = (self.diagram.side() as f64 / 100.0).max(0.5).copysign(sign);
        let next = (self.places_along(line, stride).take(MOST_STRIDES as usize))
            .find(|numbers| self.are_apart(numbers));
        self.adopt(next)
    }

    /// Where the lines are, whatever the frame.
    #[doc(hidden)]
    pub fn coordinates(&self) -> Vec<f64> {
        self.numbers.clone()
    }

    /// Puts the lines at [`Picture::coordinates`] of the same diagram, if they can be that.
    #[doc(hidden)]
    pub fn arrange(&mut self, numbers: Vec<f64>) {
        let is_sound = numbers.len() == self.numbers.len()
            && numbers.iter().all(|number| number.abs() < 1e6)
            && (self.diagram.net.covers())
                .all(|(smaller, larger)| numbers[smaller] < numbers[larger]);
        self.adopt(is_sound.then_some(numbers));
    }

    /// The numbers after each stride of a line, for as long as all sets can stay below their supersets.
    fn places_along(&self, line: usize, stride: f64) -> impl Iterator<Item = Vec<f64>> {
        let (mut own, others): (Vec<&Direction>, Vec<&Direction>) =
            (self.diagram.directions.iter()).partition(|direction| step_of(direction, line) != 0.0);
        own.sort_by_key(|direction| direction.len());
        own.truncate(MOST_DIRECTIONS);
        let covers: Vec<(usize, usize)> = self.diagram.net.covers().collect();
        let next = move |numbers: &Vec<f64>| {
            let mut tries = own
                .iter()
                .map(|direction| moved(numbers, direction, stride / step_of(direction, line)));
            tries.find_map(|numbers| pushed_into_order(numbers, &covers, &others))
        };
        std::iter::successors(Some(self.numbers.clone()), next).skip(1)
    }

    fn are_apart(&self, numbers: &[f64]) -> bool {
        (0..3).all(|family| {
            let mut own = numbers[self.diagram.net.lines(family)].to_vec();
            own.sort_by(f64::total_cmp);
            own.windows(2).all(|pair| pair[1] - pair[0] >= NEAREST)
        })
    }

    fn adopt(&mut self, numbers: Option<Vec<f64>>) -> bool {
        let Some(numbers) = numbers else {
            return false;
        };
        let stays = |(label, place): (&Label, Place)| {
            (numbers[label.dot] == self.numbers[label.dot]).then_some(place)
        };
        let wished: Vec<Option<Place>> = self.labels().map(stays).collect();
        self.numbers = numbers;
        self.settle(&wished);
        true
    }
}

/// Opens each covering pair that is too close, by the direction that leaves least to mend.
fn pushed_into_order(
    mut numbers: Vec<f64>,
    covers: &[(usize, usize)],
    directions: &[&Direction],
) -> Option<Vec<f64>> {
    let lack = |numbers: &[f64], &(smaller, larger): &(usize, usize)| {
        (NEAREST_COVER + numbers[smaller] - numbers[larger]).max(0.0)
    };
    for _ in 0..MOST_PUSHES {
        let Some(cover) = covers.iter().find(|cover| lack(&numbers, cover) > 1e-6) else {
            return Some(numbers);
        };
        let pushes = directions.iter().filter_map(|direction| {
            let opening = step_of(direction, cover.1) - step_of(direction, cover.0);
            let pushed = (opening != 0.0)
                .then(|| moved(&numbers, direction, lack(&numbers, cover) / opening))?;
            Some((
                covers.iter().map(|cover| lack(&pushed, cover)).sum::<f64>(),
                pushed,
            ))
        });
        numbers = pushes.min_by(|a, b| a.0.total_cmp(&b.0))?.1;
    }
    None
}
