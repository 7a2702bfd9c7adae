//! What the user can do in an exploration. Each gives a new table, as any edit does.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::objection::check_row;
use super::{Objection, Question};
use crate::context::{Context, Dimension, Journal, Record, Set};
use crate::logic::{Implication, Kind};

/// What becomes of the table's objects.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opening {
    /// They are the first examples.
    Examples,
    /// They are left out.
    Names,
    /// They are hidden, and answer the questions.
    Hidden,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Response {
    pub holds_under: Set,
    /// The name of a counterexample, and its (attribute, condition) pairs.
    pub example: Option<(String, Set)>,
    pub predicted: Option<Set>,
}

/// The questions are ACI if `kind` exchanges attributes and conditions, and otherwise CAI.
pub fn begin(context: &Context, kind: Kind, opening: Opening) -> Context {
    let table = context.without_journal();
    let examples = match opening {
        Opening::Examples => table.clone(),
        _ => table.without(Dimension::Object, &Set::full(table.shape()[0])),
    };
    noting(examples, |journal| {
        journal.is_exchanged = kind.is_exchanged();
        journal.hidden = (opening == Opening::Hidden).then(|| Arc::new(table));
    })
}

pub fn answer(
    context: &Context,
    question: &Implication,
    response: Response,
) -> Result<Context, Objection> {
    let mut record = Record {
        holds_under: &response.holds_under & &question.under,
        predicted: response
            .predicted
            .map(|predicted| &predicted & &question.under),
        ..Record::of(question)
    };
    let table = match response.example {
        Some((name, row)) => {
            let journal = context.journal().cloned().unwrap_or_default();
            check_row(context, &journal, question, &record.holds_under, &row)?;
            let mut grown = context
                .with_added(Dimension::Object, &name)
                .map_err(Objection::Name)?;
            grown.add_pairs(context.shape()[0], &row);
            record.example = Some(context.shape()[0]);
            grown
        }
        None if record.holds_under.is_empty() => return Err(Objection::SaysNothing),
        None => context.clone(),
    };
    Ok(noting(table, |journal| {
        journal
            .put_off
            .retain(|waiting| waiting.question() != *question);
        journal.answered.push(record);
    }))
}

/// The question comes back once nothing else is left.
pub fn put_off(context: &Context, question: &Question) -> Context {
    let asked = &question.implication;
    // What has come back may be only a part of what was put off.
    let is_its_source = |waiting: &Record| {
        asked.premise.is_subset(&waiting.premise)
            && asked.conclusion.is_subset(&waiting.conclusion)
            && asked.under.is_subset(&waiting.under)
    };
    noting(context.clone(), |journal| match question.was_put_off {
        true => journal.put_off.sort_by_key(is_its_source),
        false => journal.put_off.push(Record::of(asked)),
    })
}

/// Without one answer, and without the example that it gave.
pub fn take_back(context: &Context, answer: usize) -> Context {
    let mut example = None;
    let table = noting(context.clone(), |journal| {
        if answer < journal.answered.len() {
            example = journal.answered.remove(answer).example;
        }
    });
    table.without(Dimension::Object, &example.into_iter().collect())
}

/// With one answer no longer confirmed under some conditions.
pub fn withdraw(context: &Context, answer: usize, under: &Set) -> Context {
    noting(context.clone(), |journal| {
        if let Some(record) = journal.answered.get_mut(answer) {
            record.holds_under = &record.holds_under - under;
        }
    })
}

/// A change that speaks of names which the table lacks is not made.
fn noting(mut table: Context, change: impl FnOnce(&mut Journal)) -> Context {
    let mut journal = table.journal().cloned().unwrap_or_default();
    change(&mut journal);
    table.set_journal(Some(journal)).ok();
    table
}
