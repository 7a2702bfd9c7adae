//! What is lit in the grid.

use leptos::prelude::{Set as _, *};
use tribase::context::{Context, Dimension, Set};
use tribase::logic::{Implication, Kind, has_all};

use crate::reactive::effect;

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

#[derive(Clone, Copy)]
pub struct Lights {
    /// Under the pointer or the keyboard's focus.
    pub pointed: RwSignal<Option<Light>>,
    /// The subject of the open panel.
    pub pinned: RwSignal<Option<Light>>,
    pub shown: Memo<Option<Light>>,
}

impl Lights {
    pub fn new() -> Self {
        let (pointed, pinned): (RwSignal<Option<Light>>, RwSignal<Option<Light>>) =
            Default::default();
        Self {
            pointed,
            pinned,
            shown: Memo::new(move |_| pointed.get().or_else(|| pinned.get())),
        }
    }

    /// Keeps `light` lit for as long as the calling component is on screen.
    pub fn pin(self, light: impl Fn() -> Option<Light> + 'static) {
        effect(move || self.pinned.set(light()));
        on_cleanup(move || {
            self.pinned.set(None);
            self.pointed.set(None);
        });
    }
}

impl Light {
    pub fn row(&self, context: &Context, object: usize) -> RowLight {
        let mut row = RowLight::default();
        match self {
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
