//! Concepts and quasi-features as text and as JSON. Concepts are written as they come.

use std::cell::Cell;
use std::io::{self, Write};
use std::ops::ControlFlow::{self, Break, Continue};

use serde::ser::{Error as _, SerializeSeq};
use serde::{Serialize, Serializer};

use super::measures::JsonMeasures;
use super::{JsonSet, write_json};
use crate::basis::QuasiFeatures;
use crate::concepts::{Concept, ConceptStream, Product};
use crate::context::{Context, Dimension};
use crate::measures::{Effort, Gauge, Measures};
use crate::notation::{Alphabet, visible};
use crate::run::{Control, Stop};

/// Why a list of concepts breaks off. What was written before is only a part of it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ListError {
    /// The search ended early.
    #[error("the list is incomplete: {0}")]
    Stopped(#[from] Stop),
    /// The output failed.
    #[error(transparent)]
    Output(#[from] io::Error),
}

impl ConceptStream<'_> {
    /// Has text and JSON also give the stability, separation and generators of each concept with no empty side.
    pub fn with_measures(mut self) -> Self {
        self.is_measured = true;
        self
    }

    fn gauge(&self) -> Option<Gauge<'_>> {
        (self.is_measured).then(|| Gauge::new(self.search.context, Effort::Thorough))
    }

    /// Writes a line `(extent; intent; modus)` for each concept.
    ///
    /// ```
    /// use tribase::ConceptSearch;
    /// use tribase::Context;
    /// use tribase::Control;
    ///
    /// let mut table = Context::new(&["mill", "inn"], &["tea", "bread"], &["noon"])?;
    /// table.set([0, 1, 0], true);
    /// let (control, mut text) = (Control::unlimited(), Vec::new());
    /// let proper = ConceptSearch::new(&table).at_least([1, 1, 1]);
    /// proper.stream(&control)?.write_text(&mut text, &control)?;
    /// assert_eq!(text, b"(mill; bread; noon)\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn write_text(&self, mut out: impl Write, control: &Control) -> Result<(), ListError> {
        let alphabets = Dimension::ALL.map(|side| Alphabet::new(self.search.context, side));
        let (gauge, mut written) = (self.gauge(), Ok(()));
        self.for_each(control, |concept| {
            let sides = [0, 1, 2].map(|side| alphabets[side].quoted(concept.sides()[side]));
            let [extent, intent, modus] = sides.each_ref().map(|side| visible(side));
            let measures = gauge.as_ref().and_then(|gauge| gauge.measures(concept));
            let measures = measures.map_or(String::new(), |measures| {
                let [stability, separation, _] = measures.texts(concept).map(|text| text.value);
                let product = |(a, c): &Product| {
                    format!("{} × {}", alphabets[1].quoted(a), alphabets[2].quoted(c))
                };
                let more = (!measures.has_all_generators).then(|| "perhaps more".to_owned());
                let generators: Vec<String> = measures
                    .generators
                    .iter()
                    .map(product)
                    .chain(more)
                    .collect();
                format!(
                    "  stability {stability}, separation {separation}, generators {}",
                    generators.join("; ")
                )
            });
            written = writeln!(out, "({extent}; {intent}; {modus}){}", visible(&measures));
            while_ok(&written)
        })?;
        Ok(written?)
    }

    /// Writes one line of JSON: `concepts`, each with the names of its `extent`, `intent` and `modus`,
    /// and `min_size` if the search had one. A list that breaks off is left unclosed.
    pub fn write_json(&self, out: impl Write, control: &Control) -> Result<(), ListError> {
        let list = JsonConcepts {
            min_size: Some(self.search.min_size).filter(|&size| size != [0; 3]),
            concepts: Streamed {
                stream: self,
                control,
                stop: Cell::new(None),
            },
        };
        write_json(out, &list).map_err(|error| match list.concepts.stop.take() {
            Some(stop) => stop.into(),
            None => error.into(),
        })
    }
}

fn while_ok<E>(outcome: &Result<(), E>) -> ControlFlow<()> {
    match outcome {
        Ok(()) => Continue(()),
        Err(_) => Break(()),
    }
}

#[derive(Serialize)]
struct JsonConcepts<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    min_size: Option<[usize; 3]>,
    concepts: Streamed<'a>,
}

struct Streamed<'a> {
    stream: &'a ConceptStream<'a>,
    control: &'a Control<'a>,
    /// A serializer's error can carry only text, so the reason waits here.
    stop: Cell<Option<Stop>>,
}

impl Serialize for Streamed<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut list, mut written) = (serializer.serialize_seq(None)?, Ok(()));
        let (context, gauge) = (self.stream.search.context, self.stream.gauge());
        let searched = self.stream.for_each(self.control, |concept| {
            let measures = gauge.as_ref().and_then(|gauge| gauge.measures(concept));
            written =
                list.serialize_element(&JsonConcept::new(context, concept, measures.as_ref()));
            while_ok(&written)
        });
        if let Err(stop) = searched {
            written = Err(S::Error::custom(&stop));
            self.stop.set(Some(stop));
        }
        written.and_then(|()| list.end())
    }
}

#[derive(Serialize)]
struct JsonConcept<'a> {
    extent: JsonSet<'a>,
    intent: JsonSet<'a>,
    modus: JsonSet<'a>,
    #[serde(flatten)]
    measures: Option<JsonMeasures<'a>>,
}

impl<'a> JsonConcept<'a> {
    fn new(context: &'a Context, concept: &'a Concept, measures: Option<&'a Measures>) -> Self {
        Self {
            measures: measures.map(|measures| JsonMeasures::new(context, measures)),
            extent: JsonSet::new(context, Dimension::Object, &concept.extent),
            intent: JsonSet::new(context, Dimension::Attribute, &concept.intent),
            modus: JsonSet::new(context, Dimension::Condition, &concept.modus),
        }
    }
}

#[derive(Serialize)]
struct JsonQuasiFeatures<'a> {
    quasi_features: Vec<JsonQuasiFeature<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_conditions: Option<usize>,
}

#[derive(Serialize)]
struct JsonQuasiFeature<'a> {
    premise: JsonSet<'a>,
    under: JsonSet<'a>,
    pseudo: bool,
    closure: JsonSet<'a>,
}

impl QuasiFeatures {
    /// Writes a line `premise × under` for each, with the names of `context`, and marks the pseudo-features.
    pub fn write_text(&self, mut out: impl Write, context: &Context) -> io::Result<()> {
        let (elements, under) = self.kind.dimensions();
        let [elements, under] = [elements, under].map(|side| Alphabet::new(context, side));
        self.features.iter().try_for_each(|feature| {
            let sides = [
                elements.quoted(&feature.premise),
                under.quoted(&feature.under),
            ];
            let mark = if feature.is_pseudo {
                "  (pseudo-feature)"
            } else {
                ""
            };
            writeln!(out, "{}{mark}", visible(&sides.join(" × ")))
        })
    }

    /// Writes one line of JSON: `quasi_features`, each with `premise`, `under`, `pseudo` and `closure`,
    /// and `max_conditions` if that cap left some out.
    pub fn write_json(&self, out: impl Write, context: &Context) -> io::Result<()> {
        let named = self.features.iter().map(|feature| JsonQuasiFeature {
            premise: JsonSet::elements(context, self.kind, &feature.premise),
            under: JsonSet::under(context, self.kind, &feature.under),
            pseudo: feature.is_pseudo,
            closure: JsonSet::elements(context, self.kind, &feature.closure),
        });
        let list = JsonQuasiFeatures {
            quasi_features: named.collect(),
            max_conditions: self.cap,
        };
        write_json(out, &list)
    }
}
