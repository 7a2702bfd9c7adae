//! Writes the lines of a derivation, one rule application at a time.

use rustc_hash::FxHashMap;

use super::{Derivation, Implication, Line, Reason, Rule};
use crate::context::Set;

/// Each method returns the number of the line that holds its result.
#[derive(Default)]
pub(super) struct Writer {
    lines: Vec<Line>,
    numbers: FxHashMap<Implication, usize>,
}

impl Writer {
    pub fn at(&self, line: usize) -> &Implication {
        &self.lines[line].implication
    }

    pub fn given(&mut self, implication: &Implication) -> usize {
        self.write(implication.clone(), Reason::Given)
    }

    pub fn by(&mut self, rule: Rule, from: &[usize], implication: Implication) -> usize {
        self.write(implication, Reason::By(rule, from.to_vec()))
    }

    pub fn augment(&mut self, line: usize, extra: &Set) -> usize {
        let from = self.at(line);
        let result = Implication::new(
            &from.premise | extra,
            &from.conclusion | extra,
            from.under.clone(),
        );
        self.by(Rule::Augmentation, &[line], result)
    }

    pub fn decompose(&mut self, line: usize, conclusion: &Set) -> usize {
        self.by(
            Rule::Decomposition,
            &[line],
            self.at(line).concluding(conclusion.clone()),
        )
    }

    pub fn restrict(&mut self, line: usize, under: &Set) -> usize {
        let result = self.at(line).restricted(under.clone());
        self.by(Rule::ConditionalDecomposition, &[line], result)
    }

    /// Accumulation and Additivity both unite the conclusions.
    pub fn unite(&mut self, rule: Rule, first: usize, second: usize) -> usize {
        let result = self
            .at(first)
            .concluding(&self.at(first).conclusion | &self.at(second).conclusion);
        self.by(rule, &[first, second], result)
    }

    pub fn compose(&mut self, first: usize, second: usize) -> usize {
        let result = self.at(first).composed(self.at(second));
        self.by(Rule::ConditionalComposition, &[first, second], result)
    }

    /// From a line that is at least as strong as `goal` to `goal` itself.
    pub fn weaken(&mut self, line: usize, goal: &Implication) -> usize {
        let line = self.restrict(line, &goal.under);
        let from = self.at(line);
        let extra = &(&goal.premise - &from.premise) | &(&goal.conclusion - &from.conclusion);
        let line = self.augment(line, &extra);
        self.decompose(line, &goal.conclusion)
    }

    /// The lines that `last` rests on, renumbered.
    pub fn finish(mut self, last: usize) -> Derivation {
        let mut derivation = Derivation::default();
        let mut placed: Vec<Option<usize>> = vec![None; self.lines.len()];
        // Depth first, so that each line stands just before its first use.
        let mut pending = vec![last];
        while let Some(&line) = pending.last() {
            let cited: &mut [usize] = match &mut self.lines[line].reason {
                Reason::Given => &mut [],
                Reason::By(_, cited) => cited,
            };
            if let Some(&waiting) = cited.iter().find(|&&cited| placed[cited].is_none()) {
                pending.push(waiting);
                continue;
            }
            cited
                .iter_mut()
                .for_each(|cited| *cited = placed[*cited].unwrap_or_default());
            placed[line] = Some(derivation.lines.len());
            derivation.lines.push(self.lines[line].clone());
            pending.pop();
        }
        derivation
    }

    /// An implication is written once, so a rule that changes nothing adds no line.
    fn write(&mut self, implication: Implication, reason: Reason) -> usize {
        *self.numbers.entry(implication.clone()).or_insert_with(|| {
            self.lines.push(Line {
                implication,
                reason,
            });
            self.lines.len() - 1
        })
    }
}
