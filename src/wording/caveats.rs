//! What a base cannot know about its table.

use crate::context::Context;

/// Why the base of this table may say more than its owner means.
pub fn base_caveat(context: &Context) -> Option<&'static str> {
    if context.journal().is_some() {
        Some(
            "These objects are the examples of an exploration. Until that is finished, the base says more than you have confirmed.",
        )
    } else if !context.shape().contains(&0) && context.triples().next().is_none() {
        Some(
            "The table has no crosses yet, so no object supports an implication. Click a dot in a cell to add one.",
        )
    } else {
        None
    }
}
