//! Finds each label a place that no edge runs through: beside its dot, or further off on a leader.
//!
//! There always is one, since the plane beyond the diagram is empty.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use super::geometry::{Point, Rect, Segment, distance};
use crate::context::Dimension;

/// Lengths are in units in which the type is this large.
pub const TYPE_SIZE: f64 = 16.0;
pub const DOT_RADIUS: f64 = 6.5;
pub const LINE_HEIGHT: f64 = 1.1 * TYPE_SIZE;
/// From the top of a line.
const BASELINE: f64 = 0.8 * TYPE_SIZE;

/// What stays free around a label.
const CLEARANCE: f64 = 2.5;
/// More than that between two labels on one line, which would read as one.
const WORD_GAP: f64 = 7.0;
/// How far from its dot's centre a label begins, at the least and without a leader at the most.
const NEAREST: f64 = DOT_RADIUS + 4.0;
const UNLED: f64 = NEAREST + 7.0;

const DIRECTIONS: usize = 24;

/// The cost of a place is its distance from the dot, and each of these is as bad as so much more.
const WRONG_SIDE: f64 = 26.0;
const ON_A_GUIDE: f64 = 22.0;
const NEAR_ANOTHER_DOT: f64 = 100.0;
const LEADER_THROUGH_LABEL: f64 = 300.0;

/// Text that belongs to a dot.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub dot: usize,
    pub facing: Facing,
    /// The dimension whose names it has. `None` for a remark.
    pub side: Option<Dimension>,
    pub lines: Vec<String>,
    pub size: (f64, f64),
}

/// Where a label would best be, from its dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Facing {
    Up,
    Down,
    Right,
}

impl Label {
    /// Each line, with the point of its baseline that its anchor is at.
    pub fn baselines(&self, place: Place) -> impl Iterator<Item = (Point, &str)> {
        let baseline = move |row: usize| place.rect.top + row as f64 * LINE_HEIGHT + BASELINE;
        let across = match place.anchor {
            Anchor::Start => place.rect.left,
            Anchor::Middle => place.rect.centre().0,
            Anchor::End => place.rect.right,
        };
        let lines = self.lines.iter().enumerate();
        lines.map(move |(row, line)| ((across, baseline(row)), line.as_str()))
    }
}

/// Where a label is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    pub rect: Rect,
    /// From the dot to the label, where they are apart.
    pub leader: Option<Segment>,
    /// The lines of the label begin or end at the side that faces its dot.
    pub anchor: Anchor,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// As SVG's `text-anchor`.
    pub fn id(self) -> &'static str {
        ["start", "middle", "end"][self as usize]
    }
}

/// All that labels must keep clear of.
pub struct Scene<'a> {
    dots: &'a [Point],
    edges: Vec<Segment>,
    /// Faint lines, which a label may cover where they lie too close for it.
    guides: Vec<Segment>,
    placed: Vec<Place>,
}

impl<'a> Scene<'a> {
    pub fn new(dots: &'a [Point], edges: Vec<Segment>) -> Self {
        Self {
            dots,
            edges,
            guides: Vec::new(),
            placed: Vec::new(),
        }
    }

    pub fn with_guides(self, guides: Vec<Segment>) -> Self {
        Self { guides, ..self }
    }

    /// A place for each label. Those with a place in `wished` keep it if it is free.
    pub fn place_all(mut self, labels: &[Label], wished: &[Option<Place>]) -> Vec<Place> {
        let mut places = Vec::new();
        let mut waiting = Vec::new();
        for (index, label) in labels.iter().enumerate() {
            match wished.get(index).copied().flatten() {
                Some(place)
                    if self.is_free(place.rect)
                        && self.flaw(label.dot, place) <= NEAR_ANOTHER_DOT =>
                {
                    self.placed.push(place);
                    places.push((index, place));
                }
                _ => waiting.push(index),
            }
        }
        // Small labels can use the gaps beside their dots, which a leader might cut through.
        waiting.sort_by_key(|&index| (labels[index].size.0 * labels[index].size.1) as u64);
        let (width, height) = Rect::spanning(self.dots).size();
        let near = offsets(width.max(height) + 20.0 * TYPE_SIZE);
        for index in waiting {
            let place = self.place(&labels[index], &near);
            self.placed.push(place);
            places.push((index, place));
        }
        places.sort_by_key(|&(index, _)| index);
        places.into_iter().map(|(_, place)| place).collect()
    }

    fn place(&mut self, label: &Label, near: &[(f64, Point)]) -> Place {
        let dot = self.dots[label.dot];
        let at = |(aside, ahead): Point| {
            let offset = match label.facing {
                Facing::Up => (aside, -ahead),
                Facing::Down => (aside, ahead),
                Facing::Right => (ahead, aside),
            };
            beside(dot, offset, label.size)
        };
        let mut best: Option<(f64, Place)> = None;
        for &(cost, offset) in near {
            let least = best.map_or(f64::INFINITY, |(least, _)| least);
            if cost >= least {
                break;
            }
            let place = at(offset);
            if self.is_free(place.rect) {
                let cost = cost + self.flaw(label.dot, place);
                best = if cost < least {
                    Some((cost, place))
                } else {
                    best
                };
            }
        }
        let mut beyond = (2..).map(|steps| at((0.0, f64::from(steps) * TYPE_SIZE)));
        let best = best.map(|(_, place)| place);
        (best.or_else(|| beyond.find(|place| self.is_free(place.rect)))).unwrap_or(at(near[0].1))
    }

    /// Whether no edge, dot or other label is there.
    fn is_free(&mut self, rect: Rect) -> bool {
        let (room, with_dots) = (rect.grown(CLEARANCE), rect.grown(DOT_RADIUS));
        if let Some(found) = self.edges.iter().position(|&edge| room.is_crossed_by(edge)) {
            // The next place to be tried is close by, and likely to meet the same edge.
            self.edges[..=found].rotate_right(1);
            return false;
        }
        let spaced = Rect {
            left: room.left - WORD_GAP,
            right: room.right + WORD_GAP,
            ..room
        };
        !self.placed.iter().any(|other| spaced.overlaps(other.rect))
            && self.dots.iter().all(|&dot| with_dots.nearest(dot) != dot)
    }

    /// The cost of the worst thing about a free place.
    fn flaw(&self, own: usize, Place { rect, leader, .. }: Place) -> f64 {
        let is_led_through = |leader: Option<Segment>, rect: Rect| {
            leader.is_some_and(|leader| rect.grown(1.0).is_crossed_by(leader))
        };
        let crosses = |other: &Place| {
            is_led_through(leader, other.rect) || is_led_through(other.leader, rect)
        };
        let others = (self.dots.iter().enumerate()).filter(|&(index, _)| index != own);
        let mut others = others.map(|(_, &dot)| dot);
        let is_by_another = others
            .clone()
            .any(|dot| distance(rect.nearest(dot), dot) < UNLED);
        let is_passed = |dot| {
            is_led_through(
                leader,
                Rect::around(dot, (DOT_RADIUS, DOT_RADIUS)).grown(DOT_RADIUS / 2.0),
            )
        };
        if is_by_another && leader.is_none() {
            // It could be taken for that dot's label.
            f64::INFINITY
        } else if self.placed.iter().any(crosses) {
            LEADER_THROUGH_LABEL
        } else if is_by_another || others.any(is_passed) {
            NEAR_ANOTHER_DOT
        } else if self.guides.iter().any(|&guide| rect.is_crossed_by(guide)) {
            ON_A_GUIDE
        } else {
            0.0
        }
    }
}

/// Steps from a dot, across and towards the label's own side, each after its cost. The best come first.
fn offsets(furthest: f64) -> Vec<(f64, Point)> {
    let radii = std::iter::successors(Some(NEAREST), |radius| Some(radius * 1.1 + 4.0));
    let mut offsets = Vec::new();
    for radius in radii.take_while(|&radius| radius < furthest) {
        for turn in 0..DIRECTIONS {
            let (across, up) = (TAU * turn as f64 / DIRECTIONS as f64).sin_cos();
            let side = if up < -0.01 { WRONG_SIDE } else { 0.0 };
            let cost = radius + side + 4.0 * (1.0 - up);
            offsets.push((cost, (radius * across, radius * up)));
        }
    }
    offsets.sort_by(|a, b| a.0.total_cmp(&b.0));
    offsets
}

/// The place that begins at `offset` from the dot, and lies away from it.
fn beside(dot: Point, offset: Point, size: (f64, f64)) -> Place {
    let longer = offset.0.abs().max(offset.1.abs());
    let along = |dot: f64, offset: f64, length: f64| dot + offset + offset / longer * length / 2.0;
    let centre = (
        along(dot.0, offset.0, size.0),
        along(dot.1, offset.1, size.1),
    );
    let rect = Rect::around(centre, size);
    let end = rect.nearest(dot);
    Place {
        rect,
        leader: (distance(dot, end) >= UNLED).then_some((dot, end)),
        anchor: match offset.0 / longer {
            0.5.. => Anchor::Start,
            ..-0.5 => Anchor::End,
            _ => Anchor::Middle,
        },
    }
}
