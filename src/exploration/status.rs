//! Where an exploration stands.

use serde::{Deserialize, Serialize};

use super::questions::Asker;
use crate::basis::{SliceCache, canonical_cai};
use crate::context::{Context, Journal, Record, Set};
use crate::logic::{Counterexample, Implication, judge};
use crate::run::{Control, StopReason};

/// So many of the open implications are listed.
const MOST_LISTED: usize = 500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExplorationStatus {
    /// `None` at the end, and while there is a conflict.
    pub question: Option<Question>,
    pub conflicts: Vec<Conflict>,
    /// The conditions under which all that the examples suggest is confirmed.
    pub finished: Set,
    /// What no example refutes and no answer confirms: the first of `open_count`.
    pub open: Vec<Implication>,
    pub open_count: usize,
    /// How many of the questions that were put off are still open.
    pub put_off_count: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question {
    pub implication: Implication,
    /// For each of its conditions, the pairs that a counterexample under that one must have.
    pub forced: Vec<(usize, Set)>,
    /// Whether nothing is left but what was put off.
    pub was_put_off: bool,
}

/// An object of the table that breaks what an answer has confirmed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Conflict {
    pub answer: usize,
    pub counterexample: Counterexample,
}

impl ExplorationStatus {
    /// Whether the answers give all that holds in the table, and nothing else.
    pub fn is_done(&self) -> bool {
        self.open_count == 0 && self.conflicts.is_empty()
    }
}

/// `wished` is asked first, as far as it is still open.
pub fn status(
    context: &Context,
    journal: &Journal,
    wished: Option<&Implication>,
    cache: &mut SliceCache,
    control: &Control,
) -> Result<ExplorationStatus, StopReason> {
    let examples = journal.kind().orient(context)?;
    let asker = Asker::new(&examples, journal.confirmed());
    let mut open = canonical_cai(&examples, cache, control)?;
    open.retain(|implication| !asker.known.derives(implication));
    let conflicts: Vec<Conflict> = (journal.answered.iter().enumerate())
        .filter(|(_, record)| asker.unrefuted(&record.confirmed()).under != record.holds_under)
        .flat_map(|(answer, record)| {
            let found = judge(context, journal.kind(), &record.confirmed()).counterexamples;
            found
                .into_iter()
                .take(1)
                .map(move |counterexample| Conflict {
                    answer,
                    counterexample,
                })
        })
        .collect();
    let troubled = (open.iter().map(|implication| &implication.under)).chain(
        conflicts
            .iter()
            .map(|conflict| &conflict.counterexample.under),
    );
    let finished = troubled.fold(Set::full(examples.shape()[2]), |rest, under| &rest - under);

    let reopened = |question: &Implication| asker.unsettled(&asker.unrefuted(question));
    let put_off = || journal.put_off.iter().map(Record::question);
    // What is put off counts as known for now. When that leaves nothing to ask, the oldest comes back.
    let fresh = || {
        let mut hopeful = Asker::new(&examples, journal.confirmed());
        for question in put_off() {
            hopeful.known.assume(asker.unrefuted(&question));
        }
        hopeful.question(&hopeful.widest_gap(&open)?)
    };
    let next = || match wished.and_then(reopened).or_else(fresh) {
        Some(implication) => Some((implication, false)),
        None => Some((put_off().find_map(|question| reopened(&question))?, true)),
    };
    let question = conflicts
        .is_empty()
        .then(next)
        .flatten()
        .map(|(implication, was_put_off)| {
            let forced = |failing: usize| {
                let cell = |c: usize| {
                    let start = if c == failing {
                        &implication.premise
                    } else {
                        &Set::new()
                    };
                    let held = asker.known.closure(start, &Set::single(c));
                    super::pairs(context, journal.kind(), &held, c)
                };
                (
                    failing,
                    (0..examples.shape()[2]).fold(Set::new(), |row, c| &row | &cell(c)),
                )
            };
            Question {
                forced: implication.under.iter().map(forced).collect(),
                implication,
                was_put_off,
            }
        });
    Ok(ExplorationStatus {
        question,
        conflicts,
        finished,
        open_count: open.len(),
        put_off_count: put_off().filter_map(|question| reopened(&question)).count(),
        open: (open
            .iter()
            .take(MOST_LISTED)
            .filter_map(|implication| asker.unsettled(implication)))
        .collect(),
    })
}
