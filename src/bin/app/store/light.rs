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

/// The marks of one object, by (attribute, condition).
pub type Marks = std::collections::BTreeMap<(usize, usize), Mark>;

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
    /// The marks in one row, and the row's own: `Premise` for support, `Lacking` for a counterexample.
    pub fn marks(&self, context: &Context, object: usize) -> (Marks, Option<Mark>) {
        let mut marks = Marks::new();
        match self {
            Self::Box {
                objects,
                attributes,
                conditions,
            } => {
                let has_box = || has_all(context, Kind::Cai, object, attributes, conditions);
                let is_inside = objects
                    .as_ref()
                    .map_or_else(has_box, |objects| objects.contains(object));
                if is_inside {
                    marks.extend(
                        attributes
                            .iter()
                            .flat_map(|m| conditions.iter().map(move |c| ((m, c), Mark::Boxed))),
                    );
                }
                (marks, is_inside.then_some(Mark::Boxed))
            }
            Self::Implication(
                kind,
                Implication {
                    premise,
                    conclusion,
                    under,
                },
            ) => {
                let mut row_mark = None;
                for level in kind.levels(under) {
                    let applies = has_all(context, *kind, object, premise, &level);
                    let elements = if applies {
                        premise | conclusion
                    } else {
                        premise.clone()
                    };
                    for (element, c) in elements
                        .iter()
                        .flat_map(|element| level.iter().map(move |c| (element, c)))
                    {
                        let triple = kind.triple(context, object, element, c);
                        let mark = match (applies, context.has(triple)) {
                            (false, false) => continue,
                            (false, true) => Mark::Partial,
                            (true, false) => Mark::Lacking,
                            (true, true) if premise.contains(element) => Mark::Premise,
                            (true, true) => Mark::Conclusion,
                        };
                        marks.insert((triple[1], triple[2]), mark);
                        row_mark = row_mark.max(applies.then_some(mark.max(Mark::Premise)));
                    }
                }
                (marks, row_mark)
            }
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
