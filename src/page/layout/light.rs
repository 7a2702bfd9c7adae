//! Which crosses of the table a result lights, and how.

use crate::concepts::Concept;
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
    /// Every cross of one name.
    Name(Dimension, usize),
    /// Some names of each dimension, and no cross.
    Names([Set; 3]),
    /// The cells of an implication in the trial row, whatever that has of them.
    Trial(Kind, Implication),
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
    pub fn of_concept(concept: &Concept) -> Self {
        Self::Box {
            objects: Some(concept.extent.clone()),
            attributes: concept.intent.clone(),
            conditions: concept.modus.clone(),
        }
    }

    pub fn of_names(side: Dimension, set: &Set) -> Self {
        Self::Names(Dimension::ALL.map(|own| if own == side { set.clone() } else { Set::new() }))
    }

    /// The mark of one (attribute, condition) in the trial row, which `holds` there or not.
    pub fn trial_mark(
        &self,
        context: &Context,
        (m, c): (usize, usize),
        holds: bool,
    ) -> Option<Mark> {
        let Self::Trial(kind, implication) = self else {
            return None;
        };
        let (element, place) = element_and_place(context, *kind, (m, c));
        let mark = match implication.premise.contains(element) {
            true => Mark::Premise,
            false => implication
                .conclusion
                .contains(element)
                .then_some(Mark::Conclusion)?,
        };
        (implication.under.contains(place)).then_some(if holds { mark } else { Mark::Lacking })
    }

    pub fn row(&self, context: &Context, object: usize) -> RowLight {
        let mut row = RowLight::default();
        match self {
            Self::Name(side, index) => {
                row.mark = ((*side, *index) == (Dimension::Object, object)).then_some(Mark::Boxed)
            }
            Self::Names([objects, ..]) => {
                row.mark = objects.contains(object).then_some(Mark::Boxed)
            }
            Self::Trial(..) => {}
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
            Self::Names(_) | Self::Trial(..) => return None,
            Self::Implication(kind, implication) => (kind, implication),
        };
        let (element, place) = element_and_place(context, *kind, (m, c));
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
            Self::Names(sets) => sets[dimension as usize].clone(),
            Self::Implication(kind, implication) | Self::Trial(kind, implication) => {
                let (elements, under) = (
                    &implication.premise | &implication.conclusion,
                    &implication.under,
                );
                let triples = elements
                    .iter()
                    .flat_map(|m| under.iter().map(move |c| kind.triple(context, 0, m, c)));
                triples.map(|triple| triple[dimension as usize]).collect()
            }
        }
    }
}

fn element_and_place(context: &Context, kind: Kind, (m, c): (usize, usize)) -> (usize, usize) {
    match kind {
        Kind::Cai | Kind::Bcai => (m, c),
        Kind::Aci | Kind::Baci => (c, m),
        Kind::Axci => (context.pair(m, c), 0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::parse_implication;
    use crate::page::teaching::example;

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
