//! Exercises from two moves upwards. A test checks each one's number of moves.

use super::{Example, example};
use crate::basis::Method;
use crate::context::Context;
use crate::logic::Kind;

pub struct Rung {
    pub title: &'static str,
    /// How many moves the hints take.
    pub moves: usize,
    example: &'static str,
    pub kind: Kind,
    pub method: Method,
}

const fn rung(
    title: &'static str,
    moves: usize,
    example: &'static str,
    kind: Kind,
    method: Method,
) -> Rung {
    Rung {
        title,
        moves,
        example,
        kind,
        method,
    }
}

pub static LADDER: [Rung; 6] = [
    rung("Say it once", 2, "trains", Kind::Cai, Method::Completed),
    rung(
        "Shorten, then merge",
        2,
        "miss",
        Kind::Cai,
        Method::Completed,
    ),
    rung(
        "Choose what to keep",
        5,
        "gardens",
        Kind::Cai,
        Method::Completed,
    ),
    rung(
        "A chain of courses",
        7,
        "courses",
        Kind::Cai,
        Method::Completed,
    ),
    rung("Beat the paper", 12, "paper", Kind::Cai, Method::Published),
    rung(
        "The whole example",
        17,
        "paper",
        Kind::Cai,
        Method::Completed,
    ),
];

impl Rung {
    pub fn example(&self) -> &'static Example {
        example(self.example)
    }

    /// Whether this is the exercise that a table gives, for a kind and a method.
    pub fn is(&self, context: &Context, kind: Kind, method: Method) -> bool {
        (kind, method) == (self.kind, self.method) && self.example().has_crosses_of(context)
    }
}

impl Example {
    /// Whether `context` is this table, whatever its names.
    pub fn has_crosses_of(&self, context: &Context) -> bool {
        self.context().has_same_crosses(context)
    }
}
