//! The search for triadic concepts, which hands each one over as it is found and keeps none.

use std::ops::{ControlFlow, Range};

use crate::context::{Bits, Context, Set, with_width};
use crate::enumeration::{Budget, Candidate, Cube, Guide, distinct, walk};
use crate::run::StopReason;

/// Sees the words of an extent, an intent and a modus. They may end in zero words.
pub type Visit<'a> = &'a mut dyn FnMut([&[u64]; 3], &mut Budget) -> Visited;
pub type Visited = Result<ControlFlow<()>, StopReason>;

/// Visits the concepts whose sides are at least as large as `least` says, in a fixed order.
pub fn each_concept(
    context: &Context,
    least: [usize; 3],
    budget: &mut Budget,
    visit: Visit,
) -> Visited {
    let shape = context.shape();
    if (0..3).any(|axis| shape[axis] < least[axis]) {
        return Ok(ControlFlow::Continue(()));
    }
    // The definition is symmetric, so the shortest side takes the outer search and the longest
    // is only ever scanned. The middle one is then within the limit on attributes.
    let mut axes = [0, 1, 2];
    axes.sort_by_key(|&axis| std::cmp::Reverse(shape[axis]));
    let [objects, attributes, conditions] = axes.map(|axis| least[axis]);
    let least = Least {
        objects,
        attributes,
        conditions,
    };
    with_width!(shape[axes[1]], search(context, axes, least, budget, visit))
}

/// The least sizes of the sides, named as in the [`Cube`].
#[derive(Clone, Copy)]
struct Least {
    objects: usize,
    attributes: usize,
    conditions: usize,
}

/// A closed set of conditions, with the part of its slice in which a large enough concept can lie.
struct Frame<const N: usize> {
    under: Set,
    /// None of them is empty.
    rows: Vec<(u32, Bits<N>)>,
    untried: Range<usize>,
}

impl<const N: usize> Frame<N> {
    const ROW_BYTES: usize = 8 * N + 8;

    /// Whether adding `condition` would leave the rows as they are.
    fn implies(&self, cube: &Cube<N>, condition: usize) -> bool {
        let layer = cube.layer(condition);
        self.rows
            .iter()
            .all(|&(g, row)| row.is_subset(layer[g as usize]))
    }

    /// The closure with `added`, unless it belongs to the branch of an earlier condition.
    fn child(
        &self,
        cube: &Cube<N>,
        added: usize,
        least: Least,
        budget: &mut Budget,
    ) -> Result<Option<Self>, StopReason> {
        budget.spend((self.rows.len() + cube.conditions) * (2 + N))?;
        let layer = cube.layer(added);
        let rows = self.rows.iter();
        let mut child = Self {
            under: self.under.with(added),
            rows: rows
                .map(|&(g, row)| (g, row & layer[g as usize]))
                .filter(|(_, row)| !row.is_empty())
                .collect(),
            untried: added + 1..cube.conditions,
        };
        child.peel(cube, least, budget)?;
        let is_first = (0..added).all(|c| self.under.contains(c) || !child.implies(cube, c));
        Ok(is_first.then(|| child.closed(cube)))
    }

    fn closed(mut self, cube: &Cube<N>) -> Self {
        for condition in self.untried.clone() {
            if self.implies(cube, condition) {
                self.under.insert(condition);
            }
        }
        self
    }

    /// Takes out rows with too few attributes and attributes in too few rows, until there are none.
    fn peel(
        &mut self,
        cube: &Cube<N>,
        least: Least,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        if least.objects <= 1 && least.attributes <= 1 {
            return Ok(());
        }
        loop {
            self.rows
                .retain(|(_, row)| row.len() >= least.attributes.max(1));
            let mut counts = vec![0; cube.attributes];
            for attribute in self.rows.iter().flat_map(|(_, row)| row.iter()) {
                counts[attribute] += 1;
            }
            budget
                .spend(4 * (N * self.rows.len() + counts.len() + counts.iter().sum::<usize>()))?;
            let rare = (0..cube.attributes).filter(|&m| (1..least.objects).contains(&counts[m]));
            let rare = rare.fold(Bits::EMPTY, Bits::with);
            if rare.is_empty() {
                break;
            }
            self.rows.iter_mut().for_each(|(_, row)| *row -= rare);
        }
        if least.objects > 0
            && least.attributes > 0
            && self.most_sides() < least.objects + least.attributes
        {
            self.rows.clear();
        }
        Ok(())
    }

    /// No rectangle in the rows has more objects and attributes together: of blanks that share
    /// neither, each costs it one.
    fn most_sides(&self) -> usize {
        let rows = || self.rows.iter().map(|&(_, row)| row);
        let mut attributes = rows().fold(Bits::EMPTY, |all, row| all | row);
        for row in rows() {
            if let Some(blank) = (attributes - row).pop_first() {
                attributes = attributes.without(blank);
            }
        }
        self.rows.len() + attributes.len()
    }

    /// The next condition to add, while the later ones can still make up a modus of `least`.
    fn next_condition(&mut self, least: usize) -> Option<usize> {
        let added = self.untried.find(|&c| !self.under.contains(c))?;
        let earlier = self.under.iter().take_while(|&c| c < added).count();
        (earlier + 1 + self.untried.len() >= least).then_some(added)
    }
}

/// Every modus is closed in the dyadic context (G×M, B). For each such set, the concepts are those
/// of its slice that hold under no further condition.
fn search<const N: usize>(
    context: &Context,
    axes: [usize; 3],
    least: Least,
    budget: &mut Budget,
    visit: Visit,
) -> Visited {
    let cube = budget.without_memory_limit(|budget| Cube::<N>::new(context, axes, budget))?;
    let all = Bits::below(cube.attributes);
    let root = Frame {
        under: Set::new(),
        rows: (0..cube.objects as u32).map(|g| (g, all)).collect(),
        untried: 0..cube.conditions,
    };
    let mut slice = Slice {
        cube: &cube,
        axes,
        least,
        under: Set::new(),
        extent: Vec::new(),
        visit,
        flow: ControlFlow::Continue(()),
    };
    let (mut frames, mut next) = (Vec::new(), Some(root.closed(&cube)));
    while slice.flow.is_continue() {
        if let Some(frame) = next.take() {
            budget.hold(frame.rows.len(), Frame::<N>::ROW_BYTES)?;
            if frame.under.len() >= least.conditions {
                budget.spend(frame.rows.len() * (8 + N))?;
                let empty = (frame.rows.len() < cube.objects).then_some(Bits::EMPTY);
                let mut rows = distinct(frame.rows.iter().map(|&(_, row)| row).chain(empty));
                slice.under.clone_from(&frame.under);
                walk(&mut rows, cube.attributes, &mut slice, budget)?;
            }
            frames.push(frame);
        }
        let Some(frame) = frames.last_mut() else {
            break;
        };
        if let Some(added) = frame.next_condition(least.conditions) {
            next = frame.child(&cube, added, least, budget)?;
        } else {
            budget.release(frame.rows.len(), Frame::<N>::ROW_BYTES);
            frames.pop();
        }
    }
    Ok(slice.flow)
}

/// Leads a walk through the intents of one slice.
struct Slice<'a, 'v, const N: usize> {
    cube: &'a Cube<N>,
    axes: [usize; 3],
    least: Least,
    under: Set,
    extent: Vec<u64>,
    visit: Visit<'v>,
    flow: ControlFlow<()>,
}

impl<const N: usize> Guide<N> for Slice<'_, '_, N> {
    fn saturate(
        &mut self,
        candidate: &Candidate<N>,
        _: &mut Budget,
    ) -> Result<Bits<N>, StopReason> {
        Ok(candidate.closure)
    }

    fn visit(
        &mut self,
        intent: Bits<N>,
        _: Bits<N>,
        budget: &mut Budget,
    ) -> Result<Option<Bits<N>>, StopReason> {
        if self.flow.is_break() {
            return Ok(None);
        }
        let (cube, under, extent) = (self.cube, &self.under, &mut self.extent);
        cube.extent(intent, under, extent, budget)?;
        let ones = extent.iter().map(|word| word.count_ones() as usize);
        if self.least.objects > 0 && ones.sum::<usize>() < self.least.objects {
            return Ok(None);
        }
        if intent.len() >= self.least.attributes && cube.is_modus(extent, intent, under, budget)? {
            let (intent, mut sides) = (intent.words(), [&[][..]; 3]);
            for (side, axis) in [&extent[..], &intent, under.words()]
                .into_iter()
                .zip(self.axes)
            {
                sides[axis] = side;
            }
            budget.progress.0 = budget.progress.0.saturating_add(1);
            self.flow = (self.visit)(sides, budget)?;
        }
        Ok(Some(intent))
    }

    fn is_fertile(&self, rows: &[Bits<N>], allowed: Bits<N>) -> bool {
        let is_long = |set: Bits<N>| set.len() >= self.least.attributes;
        match self.least {
            Least {
                attributes: 0 | 1, ..
            } => true,
            Least { objects: 0, .. } => is_long(allowed),
            _ => rows.iter().any(|&row| is_long(row & allowed)),
        }
    }
}
