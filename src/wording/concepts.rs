//! Sentences on concepts: what one says, its measures, and the names that none needs.

use serde::{Deserialize, Serialize};

use crate::concepts::Concept;
use crate::context::{Context, Dimension, Set};
use crate::english::{counted, fraction, percent};
use crate::lattice::{Needless, NeedlessName};
use crate::measures::{Measures, Stability};
use crate::notation::{Alphabet, article, briefly_listed, enumerated};

/// Up to so many objects, floating point holds a stability exactly.
const EXACT_OBJECTS: usize = 40;

impl Dimension {
    /// What a concept's side of this dimension is called, and several of them.
    #[doc(hidden)]
    pub fn parts(self) -> [&'static str; 2] {
        [
            ["extent", "extents"],
            ["intent", "intents"],
            ["modus", "modi"],
        ][self as usize]
    }
}

/// "a and b", or "no attribute".
pub fn names_or_none(context: &Context, side: Dimension, set: &Set) -> String {
    match set.is_empty() {
        true => format!("no {side}"),
        false => briefly_listed(&Alphabet::new(context, side), set),
    }
}

pub fn concept_sentence(context: &Context, concept: &Concept) -> String {
    let [objects, attributes, conditions] =
        Dimension::ALL.map(|side| names_or_none(context, side, concept.sides()[side as usize]));
    let attributes = format!("{}{attributes}", article(context, &concept.intent));
    match concept.sides().map(Set::len) {
        [0, ..] => "No object has every attribute under every condition.".to_owned(),
        [_, 0, _] => "No attribute belongs to every object under every condition.".to_owned(),
        [_, _, 0] => "Under no condition has every object every attribute.".to_owned(),
        [1, ..] => format!("Object {objects} has {attributes} under {conditions}."),
        _ => format!("Objects {objects} have {attributes} under {conditions}."),
    }
}

/// "with at least 2 objects and 1 condition", or nothing.
pub fn least_sizes(min_size: [usize; 3]) -> Option<String> {
    let sizes = (Dimension::ALL.into_iter().zip(min_size)).filter(|&(_, size)| size > 0);
    let sizes: Vec<String> = sizes
        .map(|(side, size)| counted(size, side.noun()))
        .collect();
    (!sizes.is_empty()).then(|| format!("with at least {}", enumerated(sizes)))
}

/// A measure's value, and a sentence that says what it means here.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MeasureText {
    pub value: String,
    pub meaning: String,
}

/// "0%" and "100%" stand for none and all only.
fn share(share: f64) -> String {
    const WHOLE: usize = 1_000_000;
    percent(((share * WHOLE as f64) as usize).clamp(1, WHOLE - 1), WHOLE)
}

#[doc(hidden)]
impl Stability {
    /// "3/8", "96%", or "between 40% and 55%", for an extent of so many objects.
    pub fn text(self, objects: usize) -> String {
        let exact = self.exact().filter(|_| objects <= EXACT_OBJECTS);
        let sixty_fourths = exact
            .map(|value| 64.0 * value)
            .filter(|count| count.fract() == 0.0);
        match (sixty_fourths, share(self.least), share(self.most)) {
            (Some(count), ..) => fraction(count as u64, 64),
            (None, least, most) if least == most => least,
            (None, least, most) => format!("between {least} and {most}"),
        }
    }
}

#[doc(hidden)]
impl Measures {
    /// Of the stability, the separation and the generators.
    pub fn texts(&self, concept: &Concept) -> [MeasureText; 3] {
        let (objects, (inside, around)) = (concept.extent.len(), self.separation);
        let tosses = match objects {
            1 => "Keep its one object on the toss of a coin".to_owned(),
            _ => format!("Keep each of its {objects} objects on the toss of a coin"),
        };
        let crosses = if around == 1 {
            "1 cross".to_owned()
        } else {
            format!("{around} crosses")
        };
        let bounds = if self.stability.exact().is_some() {
            ""
        } else {
            " The exact count was out of reach, so these are bounds."
        };
        let more = if self.has_all_generators {
            ""
        } else {
            " The search reached its limit, so there may be more."
        };
        let texts = [
            (
                self.stability.text(objects),
                format!(
                    "{tosses}: this is the chance that those kept still share just these attributes and conditions.{bounds}"
                ),
            ),
            (
                fraction(inside, around),
                format!(
                    "Its objects’ rows and the columns of its attributes × conditions have {crosses} together, and its box holds {inside}."
                ),
            ),
            (
                format!(
                    "{}{}",
                    if self.has_all_generators {
                        ""
                    } else {
                        "at least "
                    },
                    self.generators.len()
                ),
                format!(
                    "Each is enough to pick out exactly its objects, and has no name to spare.{more}"
                ),
            ),
        ];
        texts.map(|(value, meaning)| MeasureText { value, meaning })
    }
}

impl NeedlessName {
    /// Why it is needless, as the rest of a sentence that begins with its name.
    pub fn reason(&self, context: &Context) -> String {
        let names = |set: &Set| names_or_none(context, self.side, set);
        match &self.why {
            Needless::Duplicate(original) => {
                format!("has the same crosses as {}", names(&Set::single(*original)))
            }
            Needless::Reducible(others) if others.is_empty() => {
                "has every cross, so it tells nothing apart".to_owned()
            }
            Needless::Reducible(others) => {
                format!("has just the crosses that {} share", names(others))
            }
        }
    }
}
