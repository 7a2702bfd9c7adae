//! A table in the role of the expert.

use super::questions::Asker;
use super::{Opening, Response, begin};
use crate::basis::{Base, BaseError, Options, SliceCache, canonical_cai, compute};
use crate::context::{Context, Dimension, Journal, MAX_NAME_LENGTH, Record, Set};
use crate::enumeration::{Budget, STEPS_PER_TRIPLE};
use crate::logic::{Implication, Kind, judge};
use crate::run::{Control, Phase, StopReason};

/// About twenty seconds.
const MAX_STEPS: u64 = 20_000_000_000;

/// What a question takes in the journal and in the theory.
const BYTES_PER_QUESTION: usize = 512;

/// What the hidden table answers, with its first refuting object. `None` if there is no hidden table.
pub fn hidden_response(context: &Context, question: &Implication) -> Option<Response> {
    let journal = context.journal()?;
    let hidden = journal.hidden.as_ref()?;
    let verdict = judge(hidden, journal.kind(), question);
    let example = verdict.counterexamples.first().map(|example| {
        let name = &hidden.names(Dimension::Object)[example.object];
        // An example of that name may have been edited since.
        let stem: String = name.chars().take(MAX_NAME_LENGTH - 10).collect();
        let mut names = [name.clone()]
            .into_iter()
            .chain((2..).map(|number| format!("{stem} ({number})")));
        let unused = names.find(|name| context.find(Dimension::Object, name).is_none());
        (unused.unwrap_or_default(), hidden.row(example.object))
    });
    Some(Response {
        holds_under: &verdict.holds_under & &question.under,
        example,
        predicted: None,
    })
}

/// An exploration from nothing, which a table has answered. See [`explore`](crate::explore).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exploration {
    /// The counterexamples, in the order in which they were given. Written as JSON, this table
    /// takes the answers with it, and the page can go on from there.
    pub examples: Context,
    /// The base of the examples, which is a base of the expert too, or why the work ended before that.
    pub base: Result<Base, BaseError>,
}

/// A question of an [`Exploration`], with its answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Asked {
    /// The question.
    pub implication: Implication,
    /// The part of its conditions under which it was confirmed.
    pub holds_under: Set,
    /// The object of [`Exploration::examples`] that refutes it under some other condition.
    pub counterexample: Option<usize>,
}

impl Exploration {
    pub(crate) fn new(expert: &Context, kind: Kind, control: &Control) -> Self {
        let (examples, outcome) = explored(expert, kind, control, MAX_STEPS);
        let options = Options {
            kind: kind.conditional(),
            ..Options::default()
        };
        let base = match outcome {
            Ok(()) => compute(&examples, &options, &mut SliceCache::default(), control),
            Err(reason) => Err(reason.into()),
        };
        Self { examples, base }
    }

    /// In the order in which they were asked.
    pub fn questions(&self) -> impl Iterator<Item = Asked> {
        let records = (self.examples.journal().into_iter()).flat_map(|journal| &journal.answered);
        records.map(|record| Asked {
            implication: record.question(),
            holds_under: record.holds_under.clone(),
            counterexample: record.example,
        })
    }
}

/// The examples and the journal of an exploration from nothing, and whether it came to its end.
fn explored(
    expert: &Context,
    kind: Kind,
    control: &Control,
    most_steps: u64,
) -> (Context, Result<(), StopReason>) {
    let opening = begin(expert, kind, Opening::Hidden);
    let mut journal = opening.journal().cloned().unwrap_or_default();
    let mut given = Vec::new();
    let outcome = question(expert, &mut journal, &mut given, control, most_steps);
    let mut examples = expert
        .without_journal()
        .reordered(Dimension::Object, &given);
    examples.set_journal(Some(journal)).ok();
    (examples, outcome)
}

/// Asks until nothing is open, and notes the answers and the objects that were `given` as examples.
/// Unlike the page, it keeps what is known and its place in the search from one question to the next.
fn question(
    expert: &Context,
    journal: &mut Journal,
    given: &mut Vec<usize>,
    control: &Control,
    most_steps: u64,
) -> Result<(), StopReason> {
    let budget = &mut Budget::new(control, Phase::Exploration, most_steps);
    let expert = journal.kind().orient(expert)?.without_journal();
    let [objects, elements, conditions] = expert.shape();
    let examples = |given: &[usize]| expert.reordered(Dimension::Object, given);
    let mut asker = Asker::new(&examples(given), std::iter::empty());
    let mut cache = SliceCache::default();
    let mut answered = None;
    loop {
        let mut gap = answered.and_then(|answered| asker.gap_after(answered));
        if gap.is_none() {
            gap = asker.widest_gap(&canonical_cai(&examples(given), &mut cache, control)?);
            budget.spend(cache.steps())?;
            budget.spend(expert.triple_count().saturating_mul(STEPS_PER_TRIPLE))?;
        }
        let Some(asked) = gap.as_ref().and_then(|gap| asker.question(gap)) else {
            return Ok(());
        };
        budget.progress.0 += 1;
        budget.spend(
            asker
                .take_steps()
                .saturating_add(objects * conditions * elements),
        )?;
        budget.hold(1, BYTES_PER_QUESTION)?;
        let verdict = judge(&expert, Kind::Cai, &asked);
        let mut record = Record::of(&asked);
        record.holds_under = &verdict.holds_under & &asked.under;
        if let Some(example) = verdict.counterexamples.first() {
            record.example = Some(given.len());
            given.push(example.object);
            asker.add_example(&expert, example.object);
        }
        if !record.holds_under.is_empty() {
            asker.known.assume(record.confirmed());
        }
        journal.answered.push(record);
        answered = gap;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn thousands_of_questions_take_a_billion_steps_and_a_limit_leaves_sound_answers() {
        let expert = Context::random([30, 12, 6], 0.5, 1).unwrap();
        let within = |steps| explored(&expert, Kind::Cai, &Control::unlimited(), steps);
        assert_eq!(within(1_000_000_000).1, Ok(()));

        let (examples, outcome) = within(20_000_000);
        assert!(matches!(outcome, Err(StopReason::Limit(_))));
        let confirmed: Vec<Implication> = examples.journal().unwrap().confirmed().collect();
        let is_valid = |one| judge(&expert, Kind::Cai, one).is_valid();
        assert!(!confirmed.is_empty() && confirmed.iter().all(is_valid));
    }
}
