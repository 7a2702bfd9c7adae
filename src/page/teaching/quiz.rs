//! "Valid or not?": questions drawn from a table.

use fastrand::Rng;

use super::QuizRecord;
use crate::context::{Context, Set};
use crate::logic::{Implication, Kind, judge};

const DRAWS: usize = 60;
/// A table that gives no new question in so many draws has hardly any left.
const MOST_REDRAWS: u32 = 40;

/// The first question of this number, from the draw `first` on, that is not on record; and its draw.
/// If there is none, it is that of `first`.
pub fn new_question(
    context: &Context,
    kind: Kind,
    (number, first): (u64, u32),
    record: &QuizRecord,
) -> Option<(Implication, u32)> {
    let drawn = |draw: u32| {
        Some((
            question(context, kind, number ^ u64::from(draw) << 32)?,
            draw,
        ))
    };
    (first..first.saturating_add(MOST_REDRAWS))
        .filter_map(drawn)
        .find(|(question, _)| !record.has(question))
        .or_else(|| drawn(first))
}

/// The question with this number. About half are valid, and none is trivial. A table with no
/// element or no condition has none.
pub fn question(context: &Context, kind: Kind, number: u64) -> Option<Implication> {
    let (elements, conditions) = kind.universe(context);
    if elements == 0 || conditions == 0 {
        return None;
    }
    let mut random = Rng::with_seed(number);
    let should_be_valid = random.bool();
    let draws = (0..DRAWS).map(|_| {
        let conclusion = some_of(&mut random, elements, 1);
        let premise = &some_of(&mut random, elements, 2) - &conclusion;
        Implication::new(premise, conclusion, some_of(&mut random, conditions, 2))
    });
    // Questions that some object supports, and that few refute, take the most thought.
    draws.min_by_key(|drawn| {
        let verdict = judge(context, kind, drawn);
        (
            verdict.is_valid() != should_be_valid,
            verdict.support.is_empty(),
            drawn.premise.is_empty(),
            verdict.counterexamples.len() > 2,
        )
    })
}

/// From 1 to `most` indices below `len`. Drawn as `u32`, so that every platform draws the same.
fn some_of(random: &mut Rng, len: usize, most: u32) -> Set {
    (0..random.u32(1..=most))
        .map(|_| random.u32(..len as u32) as usize)
        .collect()
}
