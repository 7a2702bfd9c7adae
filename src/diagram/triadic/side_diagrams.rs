//! Lays out the three side diagrams. A node lies on its line, so only its distance from the triangle is free.

use fastrand::Rng;

use super::Net;
use crate::diagram::geometry::{Point, Segment, crosses, distance_squared, from_segment_squared};

/// Lengths are in sides of the triangle.
const NEAREST: f64 = 0.07;
/// The wing of the extents reaches sideways, where a screen has more room.
const DEEPEST: [f64; 3] = [0.5, 0.38, 0.42];
/// How much further out the least set is than the greatest. At a half, a wing would stand square to its lines.
const LEANS: [f64; 3] = [0.3, 0.22, 0.0];
const SLOTS: u32 = 24;
/// About how many pairs of lines and nodes the search in one wing may look at.
const EFFORT: usize = 6_000_000;
const MOVES_PER_NODE: usize = 120;
/// In crossings.
const GRAZE_COST: f64 = 5.0;
const CROWDING_COST: f64 = 14.0;
const SLANT_COST: f64 = 3.0;

pub fn depths(net: &Net, numbers: &[i64]) -> Vec<f64> {
    let side = numbers[net.top(0)].max(1) as f64;
    let wing = |family: usize| {
        let heights = net.lines(family).map(|line| numbers[line] as f64 / side);
        Wing::new(heights.collect(), &net.orders[family].covers, family).settled()
    };
    (0..3).flat_map(wing).collect()
}

struct Wing<'a> {
    heights: Vec<f64>,
    edges: &'a [(usize, usize)],
    depths: Vec<f64>,
    points: Vec<Point>,
    deepest: f64,
    lean: f64,
    /// Nodes should be this far apart, and half as far from edges that pass them.
    elbow_room: f64,
}

impl<'a> Wing<'a> {
    fn new(heights: Vec<f64>, edges: &'a [(usize, usize)], family: usize) -> Self {
        let nodes = heights.len();
        let deepest = DEEPEST[family].min(NEAREST + 0.045 * nodes as f64);
        let mut wing = Self {
            depths: vec![0.0; nodes],
            points: vec![(0.0, 0.0); nodes],
            elbow_room: (0.42 / (nodes as f64).sqrt()).min(0.11),
            heights,
            edges,
            deepest,
            lean: LEANS[family],
        };
        (0..nodes).for_each(|node| wing.put(node, f64::midpoint(NEAREST, deepest)));
        wing
    }

    fn put(&mut self, node: usize, depth: f64) {
        self.depths[node] = depth;
        self.points[node] = (
            depth + (0.5 - self.lean) * self.heights[node],
            0.8 * self.heights[node],
        );
    }

    fn settled(mut self) -> Vec<f64> {
        let (nodes, mut random) = (self.heights.len(), Rng::with_seed(1));
        let per_move = (nodes + self.edges.len()) * (2 + 4 * self.edges.len() / nodes);
        let moves = (EFFORT / per_move)
            .min(MOVES_PER_NODE * nodes)
            .max(3 * nodes);
        for done in 0..moves {
            let (node, slot) = (
                done % nodes,
                f64::from(random.u32(..=SLOTS)) / f64::from(SLOTS),
            );
            let (depth, before) = (self.depths[node], self.cost(node));
            self.put(node, NEAREST + slot * (self.deepest - NEAREST));
            let heat = (1.0 - 1.2 * done as f64 / moves as f64).max(0.0);
            if self.cost(node) > before + 1.5 * heat * f64::from(random.u32(..).trailing_zeros()) {
                self.put(node, depth);
            }
        }
        let leaning = |(depth, height): (&f64, &f64)| depth + self.lean * (1.0 - height);
        self.depths.iter().zip(&self.heights).map(leaning).collect()
    }

    /// The part of the wing's faults in which a node is involved.
    fn cost(&self, node: usize) -> f64 {
        let points = &self.points;
        let segment = |&(a, b): &(usize, usize)| -> Segment { (points[a], points[b]) };
        let touches = |edge: &(usize, usize), node: usize| edge.0 == node || edge.1 == node;
        let room = self.elbow_room * self.elbow_room;
        let graze = |edge: &(usize, usize), passed: usize| match touches(edge, passed) {
            true => 0.0,
            false => {
                GRAZE_COST
                    * (1.0 - 4.0 * from_segment_squared(points[passed], segment(edge)) / room)
                        .max(0.0)
            }
        };
        let others = (0..points.len()).filter(|&other| other != node);
        let crowding = others
            .map(|other| (1.0 - distance_squared(points[node], points[other]) / room).max(0.0));
        let mut cost = CROWDING_COST * crowding.sum::<f64>();
        for edge in self.edges {
            cost += graze(edge, node);
            if touches(edge, node) {
                let slant = self.depths[edge.0] - self.depths[edge.1];
                // A flat edge hides which of its ends is the larger set.
                let rise = self.heights[edge.1] - self.heights[edge.0];
                cost += SLANT_COST * slant * slant / (rise + 0.06)
                    + (0..points.len())
                        .map(|passed| graze(edge, passed))
                        .sum::<f64>()
                    + self
                        .edges
                        .iter()
                        .filter(|other| crosses(segment(edge), segment(other)))
                        .count() as f64;
            }
        }
        cost
    }
}
