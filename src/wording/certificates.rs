//! Holes and their prices in words.

use crate::basis::{Certificate, Objective, PricedHole};
use crate::english::{counted, fraction};
use crate::notation::Notation;

impl Notation<'_> {
    /// "ad under R"
    pub fn hole(&self, hole: &PricedHole) -> String {
        let set = self.elements.quoted(&hole.set);
        match self.under {
            Some(under) => format!("{set} under {}", under.quoted(&hole.under)),
            None => set,
        }
    }

    /// Why a certificate proves its bound, in three paragraphs: the holes, the prices, and what follows.
    pub fn argument(&self, certificate: &Certificate) -> [String; 3] {
        let side = self.kind.dimensions().1;
        let (place, naming) = match (self.under, self.kind.is_biedermann()) {
            (None, _) => (String::new(), String::new()),
            (_, false) => (
                format!(" under one {side}"),
                format!("it names that {side}, "),
            ),
            (_, true) => (
                format!(
                    " under a set of {side}s, and to which Conditional composition adds nothing from smaller sets"
                ),
                format!("it names just those {side}s, "),
            ),
        };
        let (cost, measure) = match certificate.objective {
            Objective::Size => ("its own size", "size"),
            Objective::Count => ("1", "count"),
        };
        [
            format!(
                "A hole is a set that is not closed{place}. An implication rules it out if {naming}its premise lies in the hole and its conclusion does not. Every set of implications that is equivalent to this one rules out every hole."
            ),
            format!(
                "Put the following prices on {}. Then no implication that follows from this set rules out holes worth more than {cost}. Tribase has checked that for all of them, in integers.",
                counted(certificate.holes.len(), "hole")
            ),
            format!(
                "The prices add up to {}, so every equivalent set has a {measure} of at least {}.",
                certificate.price(certificate.total()),
                certificate.bound
            ),
        ]
    }
}

impl Certificate {
    /// An amount over its denominator, in lowest terms: "2" or "3/2".
    pub fn price(&self, amount: u64) -> String {
        fraction(amount, self.denominator)
    }
}
