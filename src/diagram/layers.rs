//! Places the nodes of a line diagram in layers, with few crossings.

use super::geometry::{self, Point};

type Edge = (usize, usize);

const SWEEPS: usize = 12;
/// About how many pairs of lines the search by single moves may look at.
const POLISH_BUDGET: usize = 20_000_000;
/// A line that passes a node nearer than this seems to end there, which is worse than a crossing.
const CLEARANCE: f64 = 0.25;
const GRAZE_COST: f64 = 6.0;
const SLANT_COST: f64 = 0.08;

/// `edges` run from upper to lower nodes, sorted by the lower one, which has the greater index.
/// The points are in units of the least distance between neighbours and between layers.
pub fn layered(nodes: usize, edges: &[Edge]) -> Vec<Point> {
    let mut depth = vec![0; nodes];
    for &(upper, lower) in edges {
        depth[lower] = depth[lower].max(depth[upper] + 1);
    }
    let mut layers: Vec<Vec<usize>> =
        vec![Vec::new(); depth.iter().max().map_or(0, |deepest| deepest + 1)];
    (0..nodes).for_each(|node| layers[depth[node]].push(node));
    let mut points: Vec<Point> = depth.iter().map(|&layer| (0.0, layer as f64)).collect();
    layers.iter().for_each(|layer| spread(layer, &mut points));

    let cost_of = |points: &[Point]| cost(points, edges, |_| true);
    let mut best = (cost_of(&points), points.clone());
    for sweep in 0..SWEEPS {
        order_by_neighbours(&mut layers, &mut points, edges, sweep % 2 == 0);
        let cost = cost_of(&points);
        if cost < best.0 {
            best = (cost, points.clone());
        }
    }
    points = best.1;
    polish(&mut points, edges);
    let left = points
        .iter()
        .map(|point| point.0)
        .fold(f64::INFINITY, f64::min);
    points.iter().map(|&(x, y)| (x - left, y)).collect()
}

fn spread(layer: &[usize], points: &mut [Point]) {
    for (position, &node) in layer.iter().enumerate() {
        points[node].0 = position as f64 - (layer.len() - 1) as f64 / 2.0;
    }
}

/// One sweep of the barycentre method.
fn order_by_neighbours(
    layers: &mut [Vec<usize>],
    points: &mut [Point],
    edges: &[Edge],
    downwards: bool,
) {
    let count = layers.len();
    for index in 0..count {
        let layer = &mut layers[if downwards { index } else { count - 1 - index }];
        layer.sort_by_cached_key(|&node| {
            let oriented = edges.iter().map(|&(upper, lower)| {
                if downwards {
                    (lower, upper)
                } else {
                    (upper, lower)
                }
            });
            let across: Vec<f64> = oriented
                .filter(|edge| edge.0 == node)
                .map(|edge| points[edge.1].0)
                .collect();
            (1000.0 * across.iter().sum::<f64>() / across.len().max(1) as f64) as i64
        });
        spread(layer, points);
    }
}

/// Shifts or swaps single nodes for as long as that helps.
fn polish(points: &mut [Point], edges: &[Edge]) {
    let mut random = fastrand::Rng::with_seed(1);
    let attempts = (POLISH_BUDGET / (16 * edges.len() + 1)).min(200 * points.len());
    for _ in 0..attempts {
        let node = random.u32(..points.len() as u32) as usize;
        let (from, layer) = points[node];
        let to = from + f64::from(random.i8(-4..=4)) / 2.0;
        let near: Vec<usize> = (0..points.len())
            .filter(|&other| {
                other != node && points[other].1 == layer && (points[other].0 - to).abs() < 1.0
            })
            .collect();
        let (other, other_from) = match near[..] {
            [] => (node, to),
            [other] => (other, points[other].0),
            _ => continue,
        };
        let is_moved = |candidate: usize| candidate == node || candidate == other;
        let before = cost(points, edges, is_moved);
        (points[other].0, points[node].0) = (from, other_from);
        if cost(points, edges, is_moved) > before {
            (points[other].0, points[node].0) = (other_from, from);
        }
    }
}

/// The part of the diagram's faults in which the nodes that count are involved.
fn cost(points: &[Point], edges: &[Edge], counts: impl Fn(usize) -> bool) -> f64 {
    let touches = |edge: &Edge| counts(edge.0) || counts(edge.1);
    let counted: Vec<usize> = (0..points.len()).filter(|&node| counts(node)).collect();
    let mut total = 0.0;
    for (index, edge) in edges.iter().enumerate() {
        if !touches(edge) {
            total += GRAZE_COST
                * counted
                    .iter()
                    .filter(|&&node| grazes(points, *edge, points[node]))
                    .count() as f64;
            continue;
        }
        let slant = points[edge.0].0 - points[edge.1].0;
        let grazed = points
            .iter()
            .filter(|&&point| grazes(points, *edge, point))
            .count();
        let others = edges
            .iter()
            .enumerate()
            .filter(|(position, other)| *position < index || !touches(other));
        let crossed = others
            .filter(|(_, other)| crosses(points, *edge, **other))
            .count();
        total += SLANT_COST * slant * slant + GRAZE_COST * grazed as f64 + crossed as f64;
    }
    total
}

fn grazes(points: &[Point], (upper, lower): Edge, (x, y): Point) -> bool {
    let (a, b) = (points[upper], points[lower]);
    a.1 < y && y < b.1 && (a.0 + (b.0 - a.0) * (y - a.1) / (b.1 - a.1) - x).abs() < CLEARANCE
}

fn crosses(points: &[Point], one: Edge, other: Edge) -> bool {
    let segment = |(a, b): Edge| (points[a], points[b]);
    geometry::crosses(segment(one), segment(other))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_planar_order_is_drawn_without_crossings_or_grazed_nodes() {
        // In index order, 1–4 would cross 2–3, and 0–5–6 is shorter than the other chains.
        let edges = [
            (0, 1),
            (0, 2),
            (2, 3),
            (1, 4),
            (0, 5),
            (3, 6),
            (4, 6),
            (5, 6),
        ];
        let points = layered(7, &edges);
        assert!(
            edges
                .iter()
                .all(|&one| edges.iter().all(|&other| !crosses(&points, one, other)))
        );
        assert!(
            edges
                .iter()
                .all(|&edge| points.iter().all(|&point| !grazes(&points, edge, point)))
        );
        assert!(
            edges
                .iter()
                .all(|&(upper, lower)| points[upper].1 < points[lower].1)
        );
    }
}
