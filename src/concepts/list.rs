//! Counting and listing triadic concepts.

use std::ops::ControlFlow::{self, Break, Continue};

use serde::{Deserialize, Serialize};

use super::triadic::{Visit, Visited, each_concept};
use crate::context::{Context, Dimension, Set};
use crate::enumeration::{Budget, Columns, MAX_BYTES, MAX_STEPS, set_bytes};
use crate::run::{Control, Phase, Stop, StopReason};

/// A longer [`ConceptStream`] is not sorted.
const MOST_SORTED: usize = 2_000_000;

/// What is kept while it is still open whether a list can be sorted. A list that is longer, and can
/// be, is searched for twice.
const BYTES_ON_TRIAL: u64 = 16 << 20;

/// A triadic concept: a box of triples that cannot be enlarged in any dimension.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Concept {
    /// Its objects.
    pub extent: Set,
    /// Its attributes.
    pub intent: Set,
    /// Its conditions.
    pub modus: Set,
}

impl Concept {
    fn from_words(sides: [&[u64]; 3]) -> Self {
        let [extent, intent, modus] = sides.map(Set::from_words);
        Self {
            extent,
            intent,
            modus,
        }
    }

    /// Extent, intent and modus, in the order of [`Dimension::ALL`].
    pub fn sides(&self) -> [&Set; 3] {
        [&self.extent, &self.intent, &self.modus]
    }
}

/// All concepts, those with an empty component included, by modus and then by intent.
pub fn concepts(context: &Context, control: &Control) -> Result<Vec<Concept>, StopReason> {
    let mut found = Vec::new();
    let _ = ConceptSearch::new(context).run(control, &mut |sides, budget| {
        let concept = Concept::from_words(sides);
        budget.hold(1, concept.sides().map(bytes).iter().sum())?;
        found.push(concept);
        Ok(Continue(()))
    })?;
    found.sort_unstable_by(|a, b| (&a.modus, &a.intent).cmp(&(&b.modus, &b.intent)));
    Ok(found)
}

/// The triadic concepts of a context, for when they are too many to hold or only the large ones matter.
///
/// Each method searches anew, and fails with [`Stop::Limit`] after about a minute of work.
///
/// ```
/// use tribase::ConceptSearch;
/// use tribase::Context;
/// use tribase::Control;
///
/// let mut table = Context::new(&["mill", "inn"], &["tea", "bread"], &["noon", "night"])?;
/// for triple in [[0, 0, 0], [0, 1, 0], [0, 1, 1], [1, 1, 0], [1, 0, 1], [1, 1, 1]] {
///     table.set(triple, true);
/// }
/// let (search, control) = (ConceptSearch::new(&table), Control::unlimited());
/// assert_eq!(search.count(&control)?, 5);
///
/// // Only bread is served in both places at both times.
/// let mut intents = Vec::new();
/// search.at_least([2, 1, 2]).for_each(&control, |concept| {
///     intents.push(concept.intent.clone());
///     std::ops::ControlFlow::Continue(())
/// })?;
/// assert_eq!(intents, [tribase::Set::single(1)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ConceptSearch<'a> {
    pub(crate) context: &'a Context,
    pub(crate) min_size: [usize; 3],
}

impl<'a> ConceptSearch<'a> {
    /// All concepts, those with an empty side included.
    pub fn new(context: &'a Context) -> Self {
        Self {
            context,
            min_size: [0; 3],
        }
    }

    /// Only those with at least these numbers of objects, attributes and conditions. The search
    /// leaves out the branches that have none, so this can bring a large table within reach.
    pub fn at_least(self, min_size: [usize; 3]) -> Self {
        Self { min_size, ..self }
    }

    /// Whether the table has one condition, and the search finds a concept that dyadic tools do not
    /// count: all objects and all attributes, under no condition.
    pub fn has_extra_concept(self) -> bool {
        let [objects, attributes, conditions] = self.context.shape();
        let mut sizes = self.min_size.into_iter().zip([objects, attributes, 0]);
        conditions == 1
            && self.context.triple_count() < objects * attributes
            && sizes.all(|(least, size)| least <= size)
    }

    /// How many there are. None of them is kept.
    pub fn count(self, control: &Control) -> Result<u64, Stop> {
        let mut count = 0;
        let _ = self.run(control, &mut |_, _| {
            count += 1;
            Ok(Continue(()))
        })?;
        Ok(count)
    }

    /// Shows each to `visit` as it is found, until that breaks. The order is the same on every run.
    pub fn for_each(
        self,
        control: &Control,
        mut visit: impl FnMut(&Concept) -> ControlFlow<()>,
    ) -> Result<(), Stop> {
        let _ = self.run(control, &mut |sides, _| {
            Ok(visit(&Concept::from_words(sides)))
        })?;
        Ok(())
    }

    /// Prepares them for output: sorted by modus and then by intent, unless there are more than two
    /// million or their intents and modi take more than 128 MB.
    pub fn stream(self, control: &Control) -> Result<ConceptStream<'a>, Stop> {
        let (mut features, mut count, mut size) = (Vec::new(), 0, 0);
        let outcome = self.run(control, &mut |sides, _| {
            let feature = feature(sides);
            count += 1;
            size += (bytes(&feature.0) + bytes(&feature.1)) as u64;
            if size <= BYTES_ON_TRIAL {
                features.push(feature);
            }
            let fits = count <= MOST_SORTED && size <= MAX_BYTES;
            Ok(if fits { Continue(()) } else { Break(()) })
        })?;
        if outcome.is_break() {
            return Ok(ConceptStream {
                search: self,
                sorted: None,
                is_measured: false,
            });
        }
        if features.len() < count {
            features = Vec::with_capacity(count);
            let _ = self.run(control, &mut |sides, _| {
                features.push(feature(sides));
                Ok(Continue(()))
            })?;
        }
        features.sort_unstable();
        let mut columns = budget(control)
            .without_memory_limit(|budget| Columns::new(self.context.shape(), budget))?;
        (self.context.triples()).for_each(|triple| columns.insert(triple));
        Ok(ConceptStream {
            search: self,
            sorted: Some((features, columns)),
            is_measured: false,
        })
    }

    fn run(self, control: &Control, visit: Visit) -> Visited {
        each_concept(self.context, self.min_size, &mut budget(control), visit)
    }
}

/// The concepts of a [`ConceptSearch::stream`], ready to be gone through one by one.
pub struct ConceptStream<'a> {
    pub(crate) search: ConceptSearch<'a>,
    /// Each modus with its intent. Extents take most of the room, so they are derived again.
    sorted: Option<(Vec<(Set, Set)>, Columns)>,
    pub(crate) is_measured: bool,
}

impl ConceptStream<'_> {
    /// Whether the concepts come by modus and then by intent, rather than as the search finds them.
    pub fn is_sorted(&self) -> bool {
        self.sorted.is_some()
    }

    /// Shows each to `visit`, until that breaks.
    pub fn for_each(
        &self,
        control: &Control,
        mut visit: impl FnMut(&Concept) -> ControlFlow<()>,
    ) -> Result<(), Stop> {
        let Some((features, columns)) = &self.sorted else {
            return self.search.for_each(control, visit);
        };
        let mut extent = Vec::new();
        for (done, (modus, intent)) in features.iter().enumerate() {
            control.tick(Phase::Concepts, done, features.len())?;
            columns.extent(|| intent.iter(), modus, &mut extent);
            if visit(&Concept::from_words([
                &extent,
                intent.words(),
                modus.words(),
            ]))
            .is_break()
            {
                break;
            }
        }
        Ok(())
    }
}

fn budget<'a>(control: &'a Control) -> Budget<'a> {
    Budget::new(control, Phase::Concepts, MAX_STEPS)
}

fn feature([_, intent, modus]: [&[u64]; 3]) -> (Set, Set) {
    (Set::from_words(modus), Set::from_words(intent))
}

fn bytes(set: &Set) -> usize {
    set_bytes(set.words().len())
}

#[doc(hidden)]
impl Context {
    /// The box whose `side` is derived from the other two of `sets`.
    pub fn completed(&self, sets: [Set; 3], side: Dimension) -> Concept {
        let [mut extent, mut intent, mut modus] = sets;
        match side {
            Dimension::Object => extent = self.extent(&intent, &modus),
            Dimension::Attribute => intent = self.intent(&extent, &modus),
            Dimension::Condition => modus = self.modus(&extent, &intent),
        }
        Concept {
            extent,
            intent,
            modus,
        }
    }

    /// The concept with this intent and modus, if there is one.
    pub fn concept_with(&self, intent: &Set, modus: &Set) -> Option<Concept> {
        let concept = self.completed(
            [Set::new(), intent.clone(), modus.clone()],
            Dimension::Object,
        );
        let is_maximal = self.intent(&concept.extent, modus) == *intent
            && self.modus(&concept.extent, intent) == *modus;
        is_maximal.then_some(concept)
    }
}
