//! Which crosses of the table a result lights, and how.

use crate::context::{Context, Dimension, Set};
use crate::logic::{Implication, Kind, has_all};

#[derive(Clone, Debug, PartialEq)]
pub enum Light {
    /// Its cells, in the objects that support it and in those that refute it.
    Implication(Kind, Implication),
    /// A box. With no objects given, it takes all that have the attributes under the conditions.
    Box {
        objects: Option<Set>,
        attributes: Set,
        conditions: Set,
    },
    /// Every cross of one attribute or condition.
    Name(Dimension, usize),
}

/// The part that one triple plays. Each has a shape of its own in the grid, not only a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    /// Part of the premise, in an object that does not have all of it.
    Partial,
    Conclusion,
    Premise,
    Boxed,
    Lacking,
}

impl Mark {
    pub fn class(self) -> &'static str {
        ["partial", "conclusion", "premise", "boxed", "lacking"][self as usize]
    }
}

/// How one object stands to a light.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RowLight {
    /// `Lacking` for a counterexample; any other mark for an object that takes part.
    pub mark: Option<Mark>,
    /// For an implication: the part of `under` where the object has the premise.
    applies: Set,
}

impl Light {
    pub fn row(&self, context: &Context, object: usize) -> RowLight {
        let mut row = RowLight::default();
        match self {
            Self::Name(..) => {}
            Self::Box {
                objects,
                attributes,
                conditions,
            } => {
                let has_box = || has_all(context, Kind::Cai, object, attributes, conditions);
                row.mark = objects
                    .as_ref()
                    .map_or_else(has_box, |objects| objects.contains(object))
                    .then_some(Mark::Boxed);
            }
            Self::Implication(
                kind,
                Implication {
                    premise,
                    conclusion,
                    under,
                },
            ) => {
                for level in kind
                    .levels(under)
                    .filter(|level| has_all(context, *kind, object, premise, level))
                {
                    let holds = has_all(context, *kind, object, conclusion, &level);
                    row.mark =
                        row.mark
                            .max(Some(if holds { Mark::Premise } else { Mark::Lacking }));
                    row.applies |= &level;
                }
            }
        }
        row
    }

    /// The mark of one triple, whose object stands to this light as `row` says.
    pub fn mark(
        &self,
        context: &Context,
        row: &RowLight,
        triple @ [_, m, c]: [usize; 3],
    ) -> Option<Mark> {
        let (
            kind,
            Implication {
                premise,
                conclusion,
                under,
            },
        ) = match self {
            Self::Box {
                attributes,
                conditions,
                ..
            } => {
                return row
                    .mark
                    .filter(|_| attributes.contains(m) && conditions.contains(c));
            }
            Self::Name(side, index) => {
                let is_its = triple[*side as usize] == *index && context.has(triple);
                return is_its.then_some(Mark::Boxed);
            }
            Self::Implication(kind, implication) => (kind, implication),
        };
        let (element, place) = match kind {
            Kind::Cai | Kind::Bcai => (m, c),
            Kind::Aci | Kind::Baci => (c, m),
            Kind::Axci => (context.pair(m, c), 0),
        };
        if !row.applies.contains(place) {
            (under.contains(place) && premise.contains(element) && context.has(triple))
                .then_some(Mark::Partial)
        } else if premise.contains(element) {
            Some(Mark::Premise)
        } else {
            conclusion.contains(element).then(|| {
                if context.has(triple) {
                    Mark::Conclusion
                } else {
                    Mark::Lacking
                }
            })
        }
    }

    /// The attributes or the conditions that it is about.
    pub fn subjects(&self, context: &Context, dimension: Dimension) -> Set {
        match self {
            Self::Name(side, index) if *side == dimension => Set::single(*index),
            Self::Name(..) => Set::new(),
            Self::Box { attributes, .. } if dimension == Dimension::Attribute => attributes.clone(),
            Self::Box { conditions, .. } => conditions.clone(),
            Self::Implication(
                kind,
                Implication {
                    premise,
                    conclusion,
                    under,
                },
            ) => {
                let elements = premise | conclusion;
                let triples = elements
                    .iter()
                    .flat_map(|m| under.iter().map(move |c| kind.triple(context, 0, m, c)));
                triples.map(|triple| triple[dimension as usize]).collect()
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::parse_implication;
    use crate::teach::example;

    #[test]
    fn an_implication_marks_its_witnesses_and_its_counterexamples() {
        let table = example("paper").context();
        let implication = parse_implication(&table, Kind::Cai, "ad -> b @ N").unwrap();
        let light = Light::Implication(Kind::Cai, implication);
        let marks = |g| [0, 1, 3].map(|m| light.mark(&table, &light.row(&table, g), [g, m, 1]));
        let (premise, lacking) = (Some(Mark::Premise), Some(Mark::Lacking));
        assert_eq!(marks(0), [premise, Some(Mark::Conclusion), premise]);
        assert_eq!(marks(2), [None, None, Some(Mark::Partial)]);
        assert_eq!(marks(4), [premise, lacking, premise]);
        assert_eq!(light.row(&table, 4).mark, lacking);
        assert_eq!(light.subjects(&table, Dimension::Condition), Set::single(1));
    }
}
