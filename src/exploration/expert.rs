//! A table in the role of the expert.

use super::{Opening, Response, answer, begin, status};
use crate::basis::SliceCache;
use crate::context::{Context, Dimension, MAX_NAME_LENGTH};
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

/// The examples and the journal of a whole exploration from nothing, with `expert` answering.
pub fn explored(expert: &Context, kind: Kind, control: &Control) -> Result<Context, StopReason> {
    let (mut table, mut cache) = (begin(expert, kind, Opening::Hidden), SliceCache::default());
    for asked in 0..=MOST_QUESTIONS {
        control.check(Phase::Exploration, asked, 0)?;
        let explored =
            (table.journal()).map(|journal| status(&table, journal, None, &mut cache, control));
        let Some(question) = explored.transpose()?.and_then(|status| status.question) else {
            return Ok(table);
        };
        let response = hidden_response(&table, &question.implication).unwrap_or_default();
        // The expert's own rows break none of its answers, so only a full table can refuse one.
        table = answer(&table, &question.implication, response).map_err(|_| Limit::TrialObject)?;
    }
    Err(Limit::Questions {
        most: MOST_QUESTIONS,
    }
    .into())
}
