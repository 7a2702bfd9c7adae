//! A table in the role of the expert.

use super::{Opening, Response, answer, begin, status};
use crate::basis::{Base, BaseError, Options, SliceCache, compute};
use crate::context::{Context, Dimension, MAX_NAME_LENGTH, Set};
use crate::logic::{Implication, Kind, judge};
use crate::run::{Control, Limit, Phase, StopReason};

/// Each question costs a canonical base, so more of them would take hours.
const MOST_QUESTIONS: usize = 5_000;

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
        let (examples, outcome) = explored(expert, kind, control);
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
pub fn explored(
    expert: &Context,
    kind: Kind,
    control: &Control,
) -> (Context, Result<(), StopReason>) {
    let mut table = begin(expert, kind, Opening::Hidden);
    let mut cache = SliceCache::default();
    let mut run = || {
        for asked in 0..=MOST_QUESTIONS {
            control.check(Phase::Exploration, asked, 0)?;
            let explored =
                (table.journal()).map(|journal| status(&table, journal, None, &mut cache, control));
            let Some(question) = explored.transpose()?.and_then(|status| status.question) else {
                return Ok(());
            };
            let response = hidden_response(&table, &question.implication).unwrap_or_default();
            // The expert's own rows break none of its answers, so only a full table can refuse one.
            table =
                answer(&table, &question.implication, response).map_err(|_| Limit::TrialObject)?;
        }
        Err(Limit::Questions {
            most: MOST_QUESTIONS,
        }
        .into())
    };
    let outcome = run();
    (table, outcome)
}
