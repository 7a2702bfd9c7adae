//! Branch and bound for a cover that costs no more than the present lower bound.
//!
//! So tight a target lets the relaxation rule out most columns at once.

use super::local_search::rounded;
use super::matrix::Cover;
use super::reduce::Part;
use super::relaxation::{Estimate, Relaxation};
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::StopReason;

/// The dead ends after which the first tree starts afresh, to decide the columns to blame first.
/// Each later tree has a quarter more.
const FIRST_PATIENCE: u64 = 20;

/// The covers with all of `taken`, and otherwise columns of `free` only.
#[derive(Clone)]
struct Node {
    taken: Vec<u32>,
    free: Set,
    /// The column that was decided last.
    pivot: Option<u32>,
}

pub struct Tree {
    nodes: Vec<Node>,
    relaxation: Relaxation,
    /// For each row, how often deciding one of its columns led to a dead end.
    blame: Vec<f64>,
    dead_ends: u64,
    patience: u64,
}

impl Tree {
    pub fn new(cover: &Cover) -> Self {
        Self {
            nodes: Vec::new(),
            relaxation: Relaxation::new(cover),
            blame: vec![0.0; cover.row_count],
            dead_ends: 0,
            patience: FIRST_PATIENCE,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.nodes.is_empty()
    }

    pub fn clear(&mut self) {
        self.nodes.clear();
    }

    /// Starts the search for a cover that costs at most `target`.
    pub fn plant(&mut self, root: &Estimate, relaxation: &Relaxation, target: usize) {
        let columns = 0..root.shares.len();
        self.relaxation.clone_from(relaxation);
        self.dead_ends = 0;
        self.nodes = vec![Node {
            taken: Vec::new(),
            free: columns.filter(|&j| root.bound_with(j) <= target).collect(),
            pivot: None,
        }];
    }

    /// Takes the next node. Returns a cover seen there, of any cost, and whether the tree is now
    /// exhausted. If any cover meets the target, an exhausted tree has shown one.
    pub fn expand(
        &mut self,
        whole: &Part,
        target: usize,
        budget: &mut Budget,
    ) -> Result<(Option<Vec<u32>>, bool), StopReason> {
        let Some(node) = self.nodes.pop() else {
            return Ok((None, false));
        };
        let (pivot, waiting) = (node.pivot, self.nodes.len());
        let node_bytes = 4 * node.taken.len() + whole.origins.len() / 8;
        budget.hold(waiting, node_bytes)?;
        budget.release(waiting, node_bytes);
        let found = self.branch(node, whole, target, budget)?;
        if let Some(pivot) = pivot.filter(|_| self.nodes.len() == waiting) {
            let rows = whole.cover.columns.get(pivot as usize);
            let share = 1.0 / rows.len() as f64;
            rows.iter()
                .for_each(|&row| self.blame[row as usize] += share);
            self.dead_ends += 1;
        }
        let is_exhausted = self.is_empty();
        if self.dead_ends >= self.patience {
            self.patience += self.patience / 4;
            self.clear();
        }
        Ok((found, is_exhausted))
    }

    /// Adds the children of a node, unless it is shown to have no cover that meets the target.
    fn branch(
        &mut self,
        Node {
            mut taken, free, ..
        }: Node,
        whole: &Part,
        target: usize,
        budget: &mut Budget,
    ) -> Result<Option<Vec<u32>>, StopReason> {
        let cover = &whole.cover;
        budget.spend(200 + 4 * (cover.costs.len() + cover.row_count))?;
        let mut open = vec![true; cover.row_count];
        for &row in taken.iter().flat_map(|&j| cover.columns.get(j as usize)) {
            open[row as usize] = false;
        }
        let kept: Vec<bool> = (0..cover.costs.len()).map(|j| free.contains(j)).collect();
        let part = whole.restricted(&kept, &open).reduced(&mut taken, budget)?;
        let is_coverable = || !part.cover.rows().iter().any(<[u32]>::is_empty);
        let Some(room) = target
            .checked_sub(cover.cost(&taken))
            .filter(|_| is_coverable())
        else {
            return Ok(None);
        };
        let estimate = self.relaxation.estimate(&part, room + 1, budget)?;
        let found = [rounded(&part, &estimate), taken.clone()].concat();

        let fitting = || (0..part.origins.len()).filter(|&j| estimate.bound_with(j) <= room);
        let urgency = |j| {
            (
                self.urgency(cover, part.origins[j], estimate.shares[j]),
                part.origins[j],
            )
        };
        if let Some((_, pivot)) = fitting().map(urgency).max_by(|a, b| a.0.total_cmp(&b.0)) {
            let others = fitting().map(|j| part.origins[j]).filter(|&j| j != pivot);
            let mut child = Node {
                taken,
                free: others.map(|j| j as usize).collect(),
                pivot: Some(pivot),
            };
            self.nodes.push(child.clone());
            child.taken.push(pivot);
            self.nodes.push(child);
        }
        Ok(Some(found))
    }

    /// Highest for a column that the relaxation half takes, on rows where the search has failed before.
    fn urgency(&self, cover: &Cover, column: u32, share: f64) -> f64 {
        if share <= 0.0 {
            return 0.0;
        }
        let rows = cover.columns.get(column as usize).iter();
        let blame: f64 = rows.map(|&row| self.blame[row as usize]).sum();
        (share * (1.0 - share)).max(1e-6) * (1.0 + blame)
    }
}
