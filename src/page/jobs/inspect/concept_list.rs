//! The list of concepts on the page: all are counted, and the largest are kept.

use std::cmp::Reverse;
use std::ops::ControlFlow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::search_words::SearchWords;
use crate::concepts::{Concept, ConceptSearch};
use crate::context::{Context, Dimension, Set};
use crate::english::fraction;
use crate::lattice::{Finder, Findings};
use crate::measures::{Effort, Gauge};
use crate::page::jobs::{Failure, Job, Runner};
use crate::wording::least_sizes;

/// A longer list would hold up the page; the search reaches the rest.
const LISTED_CONCEPTS: usize = 100_000;
/// How many objects of an extent are named: all of those of a classroom table.
const NAMED_OBJECTS: usize = 16;

/// The triadic concepts, searched and sorted.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ConceptsJob {
    pub context: Arc<Context>,
    /// Words split by spaces or commas; a concept must match each.
    pub search: String,
    pub order: ConceptOrder,
    /// The least numbers of objects, attributes and conditions.
    pub min_size: [usize; 3],
    pub finder: Finder,
}

/// The largest come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ConceptOrder {
    /// The number of cells in the box.
    Volume,
    Side(Dimension),
    /// By its lower bound, where a quick run does not count it.
    Stability,
    Separation,
    /// As many as a quick run finds.
    Generators,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListedConcept {
    pub first_objects: Vec<usize>,
    pub objects: usize,
    pub intent: Set,
    pub modus: Set,
    /// The measure that the list is sorted by, unless that is a size.
    pub measure: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ConceptList {
    /// Those that are large enough.
    pub total: u64,
    /// Those of them that match the search.
    pub matching: u64,
    /// The first of those.
    pub listed: Vec<ListedConcept>,
    /// The names that all the matching ones have, and those that none has.
    pub agreed: Finder,
}

impl Job for ConceptsJob {
    type Output = ConceptList;

    fn run(self, runner: Runner<'_, ConceptList>) -> Result<ConceptList, Failure> {
        let words = SearchWords::new(&self.context, &self.search);
        let mut largest = Largest::new(&self.context, self.order, LISTED_CONCEPTS);
        let mut findings = Findings::default();
        let (mut total, mut matching) = (0, 0);
        let search = ConceptSearch::new(&self.context).at_least(self.min_size);
        let outcome = search.for_each(runner.control, |concept| {
            total += 1;
            if self.finder.admits(concept) && words.matches(concept) {
                matching += 1;
                findings.see(&self.context, concept);
                largest.offer(concept);
            }
            ControlFlow::Continue(())
        });
        outcome.map_err(|stop| Failure::new(format!("{stop}; try only the larger concepts")))?;
        Ok(ConceptList {
            total,
            matching,
            listed: largest.into_list(),
            agreed: findings.agreed(),
        })
    }
}

impl ConceptsJob {
    /// How many concepts `list` stands for, and which are not in it.
    pub fn tally(&self, list: &ConceptList) -> String {
        let mut text = match list.total {
            1 => "1 concept".to_owned(),
            total => format!("{total} concepts"),
        };
        if list.matching < list.total {
            text = format!("{} of {text}", list.matching);
        }
        text.extend(least_sizes(self.min_size).map(|sizes| format!(" {sizes}")));
        if (list.listed.len() as u64) < list.matching {
            text += &format!("; the first {} are listed", list.listed.len());
        }
        if ConceptSearch::new(&self.context)
            .at_least(self.min_size)
            .has_extra_concept()
        {
            text += "; dyadic tools do not count the one with no condition";
        }
        text
    }
}

/// The size that decides the order, and the volume to break ties.
type Rank = Reverse<(u64, u64)>;

/// The first `most` of any number of concepts, in twice their room.
struct Largest<'a> {
    /// Where the order is by a measure.
    gauge: Option<Gauge<'a>>,
    order: ConceptOrder,
    most: usize,
    kept: Vec<(Rank, ListedConcept)>,
    /// That of a concept which was dropped. Whatever ranks after it would be dropped too.
    cut: Option<Rank>,
}

impl<'a> Largest<'a> {
    fn new(context: &'a Context, order: ConceptOrder, most: usize) -> Self {
        let is_size = matches!(order, ConceptOrder::Volume | ConceptOrder::Side(_));
        Self {
            gauge: (!is_size).then(|| Gauge::new(context, Effort::Quick)),
            order,
            most,
            kept: Vec::new(),
            cut: None,
        }
    }

    fn offer(&mut self, concept: &Concept) {
        let sizes = concept.sides().map(|side| side.len() as u64);
        let volume = sizes.iter().product();
        let (size, measure) = match self.order {
            ConceptOrder::Volume => (volume, None),
            ConceptOrder::Side(side) => (sizes[side as usize], None),
            _ => self
                .measure(concept)
                .map_or((0, None), |(value, text)| (value.to_bits(), Some(text))),
        };
        let rank = Reverse((size, volume));
        if self.cut.is_some_and(|cut| rank > cut) {
            return;
        }
        let listed = ListedConcept {
            first_objects: concept.extent.iter().take(NAMED_OBJECTS).collect(),
            objects: sizes[0] as usize,
            intent: concept.intent.clone(),
            modus: concept.modus.clone(),
            measure,
        };
        self.kept.push((rank, listed));
        if self.kept.len() > 2 * self.most {
            let (_, dropped, _) = (self.kept).select_nth_unstable_by(self.most, compare);
            self.cut = Some(dropped.0);
            self.kept.truncate(self.most);
        }
    }

    /// Never negative, so its bits are in its order. `None` where a side is empty.
    fn measure(&self, concept: &Concept) -> Option<(f64, String)> {
        let gauge = self.gauge.as_ref()?;
        let (inside, around) = gauge.separation(concept)?;
        Some(match self.order {
            ConceptOrder::Stability => {
                let stability = gauge.stability(concept);
                (stability.least, stability.text(concept.extent.len()))
            }
            ConceptOrder::Generators => match gauge.generators(concept) {
                (found, true) => (found.len() as f64, found.len().to_string()),
                (found, false) => (found.len() as f64, format!("at least {}", found.len())),
            },
            _ => (inside as f64 / around as f64, fraction(inside, around)),
        })
    }

    fn into_list(mut self) -> Vec<ListedConcept> {
        self.kept.sort_unstable_by(compare);
        let first = self.kept.into_iter().take(self.most);
        first.map(|(_, concept)| concept).collect()
    }
}

fn compare(a: &(Rank, ListedConcept), b: &(Rank, ListedConcept)) -> std::cmp::Ordering {
    (a.0, &a.1.modus, &a.1.intent).cmp(&(b.0, &b.1.modus, &b.1.intent))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_list_is_the_beginning_of_the_whole_one() {
        let context = Context::random([9, 6, 4], 0.6, 1).unwrap();
        let all = crate::concepts(&context).unwrap();
        let first = |order, most| {
            let mut largest = Largest::new(&context, order, most);
            all.iter().rev().for_each(|concept| largest.offer(concept));
            largest.into_list()
        };
        for order in [
            ConceptOrder::Volume,
            ConceptOrder::Side(Dimension::Condition),
            ConceptOrder::Stability,
        ] {
            let whole = first(order, all.len());
            assert_eq!(whole.len(), all.len());
            for most in [1, 7, all.len() / 3] {
                assert_eq!(first(order, most), whole[..most]);
            }
        }
    }
}
