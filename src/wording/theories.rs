//! The sentence on a conditional theory.

use super::names_or_none;
use crate::context::Context;
use crate::english::counted;
use crate::logic::Kind;
use crate::theories::ConditionalTheory;

#[doc(hidden)]
impl ConditionalTheory {
    pub fn heading(&self, context: &Context, kind: Kind) -> String {
        let (side, word) = (
            kind.dimensions().1,
            if kind.is_exchanged() { "For" } else { "Under" },
        );
        let each = if self.conditions.len() > 1 {
            " each of"
        } else {
            ""
        };
        let new = match self.implications.len() {
            _ if self.conditions.is_empty() => {
                "anything holds, as nothing can refute it".to_owned()
            }
            0 if self.conditions.len() == context.shape()[side as usize] => {
                "only trivial implications hold".to_owned()
            }
            0 => "nothing holds beyond what the larger sets give".to_owned(),
            1 => "1 implication is new".to_owned(),
            count => format!("{} are new", counted(count, "implication")),
        };
        format!(
            "{word}{each} {}, {new}.",
            names_or_none(context, side, &self.conditions)
        )
    }
}
