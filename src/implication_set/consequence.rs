//! Whether an implication follows from a set, and the evidence either way.

use serde::{Deserialize, Serialize};

use super::ImplicationSet;
use crate::basis::{Unproved, checked_proof};
use crate::context::{Context, Dimension, Set};
use crate::logic::{Closure, Derivation, Implication, Round};

/// What a set says of an implication.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Consequence {
    /// The question.
    pub asked: Implication,
    /// Of its premise: under each of its conditions, or for Biedermann kinds under all at once.
    pub closures: Vec<Closure>,
    /// The answer.
    pub evidence: Evidence,
}

/// The three answers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Evidence {
    /// It follows, by this derivation, which the checker has accepted.
    Proof(Derivation),
    /// It does not: in this table of one object all members hold, and it fails.
    Countermodel(Context),
    /// It holds wherever the members do, but the rules do not derive it. This happens for Biedermann kinds only.
    EntailedOnly,
}

impl Consequence {
    /// Whether the rules derive it.
    pub fn follows(&self) -> bool {
        matches!(self.evidence, Evidence::Proof(_))
    }

    /// Whether it holds in every table in which the set does.
    pub fn is_entailed(&self) -> bool {
        !matches!(self.evidence, Evidence::Countermodel(_))
    }

    /// The closures that do not reach the conclusion.
    pub fn stopping_short(&self) -> impl Iterator<Item = &Closure> {
        (self.closures.iter()).filter(|closure| !self.asked.conclusion.is_subset(&closure.set))
    }
}

impl ImplicationSet {
    /// Decides whether an implication follows.
    pub fn ask(&self, asked: &Implication) -> Result<Consequence, Unproved> {
        if !self.has_room_for(asked) {
            return Err(Unproved::Misfit);
        }
        let theory = self.theory();
        let levels = self.kind.levels(&asked.under);
        let mut consequence = Consequence {
            asked: asked.clone(),
            closures: levels
                .map(|level| theory.closure_in_rounds(&asked.premise, level))
                .collect(),
            evidence: Evidence::EntailedOnly,
        };
        let short = consequence.stopping_short().next();
        consequence.evidence = match short.map(|closure| &closure.under) {
            None => {
                let proof = checked_proof(self.kind, self.elements(), &self.members, asked)?;
                Evidence::Proof(proof.ok_or(crate::basis::Fault::NoProof)?)
            }
            Some(level) => {
                let (row, _) = self.least_row(&asked.premise, level);
                match level.iter().all(|c| asked.conclusion.is_subset(&row[c])) {
                    true => Evidence::EntailedOnly,
                    false => Evidence::Countermodel(self.table_of(&[row]).ok_or(Unproved::Misfit)?),
                }
            }
        };
        Ok(consequence)
    }

    /// The rounds that could come next in a closure by hand, which has reached `set` under one condition (for
    /// Biedermann kinds, under a set of them). There is none once the set is closed.
    pub fn next_rounds(&self, set: &Set, under: &Set) -> Vec<Round> {
        let fits = self.has_room_for(&Implication::new(set.clone(), Set::new(), under.clone()));
        match fits && (self.kind.is_biedermann() || under.len() == 1) {
            true => self.theory().next_rounds(set, under).collect(),
            false => Vec::new(),
        }
    }

    /// Whether a set shows that an implication does not follow: it has the premise, lacks some of the
    /// conclusion, and is closed under conditions of which the implication speaks.
    pub fn refutes_by(&self, set: &Set, under: &Set, asked: &Implication) -> bool {
        self.has_room_for(&asked.concluding(set.clone()))
            && self.kind.levels(&asked.under).any(|level| level == *under)
            && asked.premise.is_subset(set)
            && !asked.conclusion.is_subset(set)
            && self.next_rounds(set, under).is_empty()
    }

    /// The least row that has `premise` under all of `level` and breaks no member, as its elements under
    /// each condition; and how many claims were looked at.
    pub(super) fn least_row(&self, premise: &Set, level: &Set) -> (Vec<Set>, usize) {
        let mut row = vec![Set::new(); self.kind.universe(&self.context).1];
        level.iter().for_each(|c| row[c] = premise.clone());
        let mut looked_at = row.len();
        let mut grows = true;
        while std::mem::take(&mut grows) {
            for member in &self.members {
                for level in self.kind.levels(&member.under) {
                    looked_at += 1;
                    let has =
                        |row: &[Set], side: &Set| level.iter().all(|c| side.is_subset(&row[c]));
                    if has(&row, &member.premise) && !has(&row, &member.conclusion) {
                        level.iter().for_each(|c| row[c] |= &member.conclusion);
                        grows = true;
                    }
                }
            }
        }
        (row, looked_at)
    }

    /// A table with the set's names and these rows. `None` if it would be too large.
    pub(super) fn table_of(&self, rows: &[Vec<Set>]) -> Option<Context> {
        let objects: Vec<String> = (1..=rows.len()).map(|number| number.to_string()).collect();
        let names = |side| self.context.names(side);
        let mut table = Context::new(
            &objects,
            names(Dimension::Attribute),
            names(Dimension::Condition),
        )
        .ok()?;
        for (object, row) in rows.iter().enumerate() {
            for (c, elements) in row.iter().enumerate() {
                (elements.iter())
                    .for_each(|m| table.set(self.kind.triple(&self.context, object, m, c), true));
            }
        }
        Some(table)
    }
}
