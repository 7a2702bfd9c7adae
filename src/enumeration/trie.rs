//! Implications indexed by their premises.

use super::Budget;
use crate::context::Bits;
use crate::run::StopReason;

/// A node's children lie side by side from `first`, one per label, in the order of the labels.
#[derive(Clone, Copy)]
struct Node<const N: usize> {
    labels: Bits<N>,
    conclusion: Bits<N>,
    first: u32,
}

/// Finds the premises inside a set without looking at the others, so that a closure costs about
/// the same among a hundred implications as among a hundred thousand.
pub struct Trie<const N: usize> {
    nodes: Vec<Node<N>>,
    pending: Vec<u32>,
    visits: usize,
    held: usize,
}

impl<const N: usize> Trie<N> {
    const NODE_BYTES: usize = 16 * N + 8;
    const LEAF: Node<N> = Node {
        labels: Bits::EMPTY,
        conclusion: Bits::EMPTY,
        first: 0,
    };

    pub fn new() -> Self {
        Self {
            nodes: vec![Self::LEAF],
            pending: Vec::new(),
            visits: 0,
            held: 0,
        }
    }

    pub fn insert(&mut self, premise: Bits<N>, conclusion: Bits<N>) {
        let mut at = 0;
        for label in premise.iter() {
            if !self.nodes[at].labels.contains(label) {
                self.add_child(at, label);
            }
            at = self.nodes[at].first as usize + self.nodes[at].labels.rank(label);
        }
        self.nodes[at].conclusion |= conclusion;
    }

    /// Room for children doubles as it fills, at the end of the list.
    fn add_child(&mut self, parent: usize, label: usize) {
        let Node { labels, first, .. } = self.nodes[parent];
        let (count, mut first) = (labels.len(), first as usize);
        if count == 0 || count.is_power_of_two() {
            let end = self.nodes.len();
            self.nodes.extend_from_within(first..first + count);
            self.nodes.resize(end + (2 * count).max(1), Self::LEAF);
            first = end;
        }
        let place = first + labels.rank(label);
        self.nodes.copy_within(place..first + count, place + 1);
        self.nodes[place] = Self::LEAF;
        self.nodes[parent].labels = labels.with(label);
        self.nodes[parent].first = first as u32;
    }

    /// Whether `test` accepts the conclusion of some premise inside `set`.
    /// It is also shown empty conclusions, which stand for no implication.
    #[inline]
    pub fn any_within(&mut self, set: Bits<N>, mut test: impl FnMut(Bits<N>) -> bool) -> bool {
        self.pending.clear();
        self.pending.push(0);
        while let Some(at) = self.pending.pop() {
            let node = &self.nodes[at as usize];
            self.visits += 1;
            if test(node.conclusion) {
                return true;
            }
            for label in (node.labels & set).iter() {
                self.pending
                    .push(node.first + node.labels.rank(label) as u32);
            }
        }
        false
    }

    /// Grows `set` by the conclusions that `wanted` accepts, until nothing changes or it is `enough`.
    #[inline]
    pub fn close(
        &mut self,
        mut set: Bits<N>,
        wanted: impl Fn(Bits<N>) -> bool,
        enough: impl Fn(Bits<N>) -> bool,
    ) -> Bits<N> {
        loop {
            let before = set;
            let stopped = self.any_within(before, |conclusion| {
                if wanted(conclusion) {
                    set |= conclusion;
                }
                enough(set)
            });
            if stopped || set == before {
                return set;
            }
        }
    }

    /// Charges the work done and the memory taken since the last call.
    #[inline]
    pub fn settle(&mut self, budget: &mut Budget) -> Result<(), StopReason> {
        if self.held < self.nodes.len() {
            budget.hold(self.nodes.len() - self.held, Self::NODE_BYTES)?;
            self.held = self.nodes.len();
        }
        budget.spend(std::mem::take(&mut self.visits).saturating_mul(6 + N))
    }

    /// Ends the trie and gives its memory back.
    pub fn release(self, budget: &mut Budget) {
        budget.release(self.held, Self::NODE_BYTES);
    }
}
