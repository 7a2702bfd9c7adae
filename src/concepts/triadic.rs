//! All triadic concepts.

use serde::{Deserialize, Serialize};

use crate::context::{Bits, Context, Set, with_width};
use crate::run::{Control, Phase, StopReason};
use crate::search::{Budget, Cube, MAX_STEPS, distinct, intents, set_bytes};

/// A triadic concept: a box of triples that cannot be enlarged in any dimension.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Concept {
    /// Its objects.
    pub extent: Set,
    /// Its attributes.
    pub intent: Set,
    /// Its conditions.
    pub modus: Set,
}

/// All concepts, those with an empty component included, by modus and then by intent.
pub fn concepts(context: &Context, control: &Control) -> Result<Vec<Concept>, StopReason> {
    // The definition is symmetric, so the shortest side takes the outer search and the longest
    // is only ever scanned. The middle one is then within the limit on attributes.
    let shape = context.shape();
    let mut axes = [0, 1, 2];
    axes.sort_by_key(|&axis| std::cmp::Reverse(shape[axis]));
    let mut budget = Budget::new(control, Phase::Concepts, MAX_STEPS);
    let mut found = with_width!(shape[axes[1]], search(context, axes, &mut budget))?;
    found.sort_unstable_by(|a, b| (&a.modus, &a.intent).cmp(&(&b.modus, &b.intent)));
    Ok(found)
}

/// A closed set of conditions, with the rows of its slice that are not empty.
struct Frame<const N: usize> {
    under: Set,
    rows: Vec<(u32, Bits<N>)>,
    untried: std::ops::Range<usize>,
}

impl<const N: usize> Frame<N> {
    const ROW_BYTES: usize = 8 * N + 8;

    /// Whether adding `condition` would leave the slice as it is.
    fn implies(&self, cube: &Cube<N>, condition: usize) -> bool {
        let layer = cube.layer(condition);
        self.rows
            .iter()
            .all(|&(g, row)| row.is_subset(layer[g as usize]))
    }

    /// The closure with `added`, unless it belongs to the branch of an earlier condition.
    fn child(&self, cube: &Cube<N>, added: usize) -> Option<Self> {
        let layer = cube.layer(added);
        let rows = self.rows.iter();
        let child = Self {
            under: self.under.with(added),
            rows: rows
                .map(|&(g, row)| (g, row & layer[g as usize]))
                .filter(|(_, row)| !row.is_empty())
                .collect(),
            untried: added + 1..cube.conditions,
        };
        (0..added)
            .all(|c| self.under.contains(c) || !child.implies(cube, c))
            .then(|| child.closed(cube))
    }

    fn closed(mut self, cube: &Cube<N>) -> Self {
        for condition in self.untried.clone() {
            if self.implies(cube, condition) {
                self.under.insert(condition);
            }
        }
        self
    }
}

/// Every modus is closed in the dyadic context (G×M, B). For each such set, the concepts are those
/// of its slice that hold under no further condition.
fn search<const N: usize>(
    context: &Context,
    axes: [usize; 3],
    budget: &mut Budget,
) -> Result<Vec<Concept>, StopReason> {
    let cube = Cube::<N>::new(context, axes, budget)?;
    let all = Bits::below(cube.attributes);
    let root = Frame {
        under: Set::new(),
        rows: (0..cube.objects as u32).map(|g| (g, all)).collect(),
        untried: 0..cube.conditions,
    };
    let (mut found, mut frames, mut extent) = (Vec::new(), Vec::new(), Vec::new());
    let mut next = Some(root.closed(&cube));
    loop {
        if let Some(frame) = next.take() {
            budget.hold(frame.rows.len(), Frame::<N>::ROW_BYTES)?;
            budget.spend(frame.rows.len() * (8 + N))?;
            let empty = (frame.rows.len() < cube.objects).then_some(Bits::EMPTY);
            let mut rows = distinct(frame.rows.iter().map(|&(_, row)| row).chain(empty));
            intents(&mut rows, cube.attributes, budget, &mut |intent, budget| {
                if cube.is_modus(intent, &frame.under, &mut extent, budget)? {
                    let sides = [
                        Set::from_words(&extent),
                        intent.to_set(),
                        frame.under.clone(),
                    ];
                    let bytes = sides.iter().map(|side| set_bytes(side.words().len()));
                    budget.hold(1, bytes.sum())?;
                    found.push(restored(sides, axes));
                    budget.progress = (found.len(), 0);
                }
                Ok(true)
            })?;
            frames.push(frame);
        }
        let Some(frame) = frames.last_mut() else {
            return Ok(found);
        };
        if let Some(added) = frame.untried.find(|&c| !frame.under.contains(c)) {
            budget.spend((frame.rows.len() + cube.conditions) * (2 + N))?;
            next = frame.child(&cube, added);
        } else {
            budget.release(frame.rows.len(), Frame::<N>::ROW_BYTES);
            frames.pop();
        }
    }
}

/// Puts the sides of a concept back in the dimensions that they came from.
fn restored(sides: [Set; 3], axes: [usize; 3]) -> Concept {
    let mut placed = <[Set; 3]>::default();
    for (side, axis) in sides.into_iter().zip(axes) {
        placed[axis] = side;
    }
    let [extent, intent, modus] = placed;
    Concept {
        extent,
        intent,
        modus,
    }
}
