//! The five kinds of implication, for someone who meets them for the first time.

use crate::logic::Kind;

impl Kind {
    /// What implications of this kind say, in one sentence.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::Cai => {
                "This kind (CAI) leads from attributes to attributes, under each of its conditions in turn."
            }
            Self::Aci => {
                "This kind (ACI) leads from conditions to conditions, for each of its attributes in turn."
            }
            Self::Bcai => {
                "This kind (BCAI) leads from attributes to attributes, counting only what an object has under all its conditions at once."
            }
            Self::Baci => {
                "This kind (BACI) leads from conditions to conditions, counting only where an object has all its attributes at once."
            }
            Self::Axci => {
                "This kind (A×CI) leads from pairs to pairs, each of an attribute and the condition that it is had under."
            }
        }
    }
}
