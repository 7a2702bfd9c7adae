//! What the table itself says about an implication.

use serde::{Deserialize, Serialize};

use super::{Implication, Kind};
use crate::context::{Context, Set};

/// An object that has the premise under `under`, and lacks part of the conclusion there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counterexample {
    /// Its index.
    pub object: usize,
    /// One condition, or for Biedermann kinds all of the implication's.
    pub under: Set,
    /// The part of the conclusion that it lacks.
    pub lacking: Set,
}

/// Whether an implication holds in a table, with the evidence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verdict {
    /// The objects that have premise and conclusion: for CAI and ACI under at least one of the
    /// conditions, for Biedermann kinds under all at once.
    pub support: Set,
    /// By object, then by condition.
    pub counterexamples: Vec<Counterexample>,
    /// How often the premise occurs. For CAI and ACI an object counts once for each condition.
    pub cases: usize,
    /// The largest set of conditions under which premise → conclusion holds as a CAI (or ACI).
    pub holds_under: Set,
}

impl Verdict {
    /// Whether there is no counterexample.
    pub fn is_valid(&self) -> bool {
        self.counterexamples.is_empty()
    }

    /// The share of the cases in which the conclusion occurs too; 1 where there is none.
    pub fn confidence(&self) -> f64 {
        match self.cases {
            0 => 1.0,
            cases => cases.saturating_sub(self.counterexamples.len()) as f64 / cases as f64,
        }
    }
}

/// Tests an implication against every object of the table.
pub fn judge(context: &Context, kind: Kind, implication: &Implication) -> Verdict {
    let Implication {
        premise,
        conclusion,
        under,
    } = implication;
    let objects = 0..context.shape()[0];
    let holds = |level: &Set| {
        objects.clone().all(|g| {
            !has_all(context, kind, g, premise, level)
                || has_all(context, kind, g, conclusion, level)
        })
    };
    let holds_under = (0..kind.universe(context).1)
        .filter(|&c| holds(&Set::single(c)))
        .collect();
    let mut verdict = Verdict {
        support: Set::new(),
        counterexamples: Vec::new(),
        cases: 0,
        holds_under,
    };
    for object in objects {
        for level in kind
            .levels(under)
            .filter(|level| has_all(context, kind, object, premise, level))
        {
            verdict.cases += 1;
            let lacking: Set = conclusion
                .iter()
                .filter(|&m| !has_all(context, kind, object, &Set::single(m), &level))
                .collect();
            if lacking.is_empty() {
                verdict.support.insert(object);
            } else {
                verdict.counterexamples.push(Counterexample {
                    object,
                    under: level,
                    lacking,
                });
            }
        }
    }
    verdict
}

/// Whether `object` has every one of `elements` under every one of `under`.
pub fn has_all(context: &Context, kind: Kind, object: usize, elements: &Set, under: &Set) -> bool {
    under.iter().all(|c| {
        elements
            .iter()
            .all(|m| context.has(kind.triple(context, object, m, c)))
    })
}

/// Counts the support of many valid implications at once.
pub struct Supports {
    kind: Kind,
    objects: Set,
    elements: usize,
    /// The objects of each element under each condition.
    columns: Vec<Set>,
}

impl Supports {
    pub fn new(context: &Context, kind: Kind) -> Self {
        let (elements, conditions) = kind.universe(context);
        let mut columns = vec![Set::new(); elements * conditions];
        for [g, m, c] in context.triples() {
            columns[if kind.is_exchanged() {
                m * elements + c
            } else {
                context.pair(m, c)
            }]
            .insert(g);
        }
        Self {
            kind,
            objects: Set::full(context.shape()[0]),
            elements,
            columns,
        }
    }

    /// The size of [`Verdict::support`]. The implication being valid, its premise decides.
    pub fn count(&self, valid: &Implication) -> usize {
        let extents = self
            .kind
            .levels(&valid.under)
            .map(|level| self.extent(&valid.premise, &level));
        extents
            .fold(Set::new(), |all, objects| &all | &objects)
            .len()
    }

    /// Whether the premise gives the conclusion under one condition.
    pub fn holds(&self, implication: &Implication, condition: usize) -> bool {
        let extent = self.extent(&implication.premise, &Set::single(condition));
        extent.is_empty()
            || implication
                .conclusion
                .iter()
                .all(|m| extent.is_subset(self.column(m, condition)))
    }

    /// As [`Verdict::is_valid`], a word of objects at a time.
    pub fn is_valid(&self, implication: &Implication) -> bool {
        self.kind.levels(&implication.under).all(|level| {
            let extent = self.extent(&implication.premise, &level);
            extent.is_subset(&self.extent(&implication.conclusion, &level))
        })
    }

    fn extent(&self, elements: &Set, under: &Set) -> Set {
        let columns = under
            .iter()
            .flat_map(|c| elements.iter().map(move |m| self.column(m, c)));
        columns.fold(self.objects.clone(), |shared, column| &shared & column)
    }

    fn column(&self, element: usize, condition: usize) -> &Set {
        &self.columns[condition * self.elements + element]
    }
}
