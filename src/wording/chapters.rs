//! The goal of a chapter, and what it saves.

use crate::basis::{Chapter, Goal};
use crate::context::Set;
use crate::english::counted;
use crate::notation::{Notation, listed};

/// A heading with more names than this speaks of them in general.
const MOST_NAMES: usize = 3;

impl Notation<'_> {
    /// A chapter's heading, such as "Say a and d once each: saves 1". The figure is the size.
    pub fn chapter(&self, chapter: &Chapter) -> String {
        let fewer = counted(chapter.saved_count, "implication");
        let saving = match chapter.saved_size {
            size @ 1.. => format!("saves {size}"),
            0 => format!("saves {fewer}"),
            size => format!("saves {fewer}, and adds {} to the size", -size),
        };
        format!("{}: {saving}", self.goal(&chapter.goal))
    }

    /// Why the trace goes on past the simplified base. `first` is the first chapter of its second act.
    pub fn turning_point(&self, first: &Chapter) -> String {
        let way = match (first.rise, &first.goal) {
            (0, _) => "The way there takes other moves as well.".to_owned(),
            (rise, Goal::SayOnce(_)) => format!(
                "Two implications can only be merged once they match, and making them match first adds {rise} to the size."
            ),
            (rise, _) => format!(
                "An implication can only go once others say what it says, and writing that first adds {rise} to the size."
            ),
        };
        format!("Simplification ends here, but a better set says the same. {way}")
    }

    #[doc(hidden)]
    pub fn goal(&self, goal: &Goal) -> String {
        let side = self.kind.dimensions().1;
        let few = |set: &Set| (set.len() <= MOST_NAMES).then(|| listed(&self.elements, set));
        match goal {
            Goal::Trim => "Leave each premise out of its conclusion".to_owned(),
            Goal::Conclusions => "Drop what other implications supply".to_owned(),
            Goal::Conditions => format!("Drop {side}s that other implications cover"),
            Goal::Premises => "Shorten the premises".to_owned(),
            Goal::Twins => "Say identical implications once".to_owned(),
            Goal::Joins => "Say each premise once".to_owned(),
            Goal::SayOnce(merged) => {
                let said = (merged.iter()).fold(Set::new(), |all, one| &all | &one.conclusion);
                match (few(&said), &merged[..], self.under) {
                    (Some(names), [one], Some(under)) if one.under.len() <= MOST_NAMES => {
                        format!("Say {names} once for {}", listed(&under, &one.under))
                    }
                    (Some(names), [one], _) => {
                        format!(
                            "Say {names} once for {}",
                            counted(one.under.len(), side.noun())
                        )
                    }
                    (Some(names), ..) if said.len() > 1 => format!("Say {names} once each"),
                    (Some(names), ..) => format!("Say {names} fewer times"),
                    (None, ..) => format!("Say once what several {side}s share"),
                }
            }
            Goal::Trade { new: 0, .. } => "Drop what follows from the rest".to_owned(),
            Goal::Trade { old, new, .. } if new < old => {
                format!("Let {} do the work of {old}", counted(new, "implication"))
            }
            Goal::Trade { conclusion, .. } => match few(conclusion) {
                Some(names) => format!("Reach {names} by a shorter way"),
                None => "Reach the same by a shorter way".to_owned(),
            },
        }
    }
}
