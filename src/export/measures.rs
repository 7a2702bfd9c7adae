//! The measures of a concept as JSON.

use serde::Serialize;

use super::JsonSet;
use crate::context::{Context, Dimension};
use crate::measures::{Measures, Stability};

#[derive(Serialize)]
pub struct JsonMeasures<'a> {
    stability: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stability_bounds: Option<[f64; 2]>,
    separation: f64,
    generators: Vec<JsonGenerator<'a>>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    generators_cut_short: bool,
}

#[derive(Serialize)]
struct JsonGenerator<'a> {
    attributes: JsonSet<'a>,
    conditions: JsonSet<'a>,
}

impl<'a> JsonMeasures<'a> {
    pub fn new(context: &'a Context, measures: &'a Measures) -> Self {
        let (stability @ Stability { least, most }, (inside, around)) =
            (measures.stability, measures.separation);
        let generators = measures
            .generators
            .iter()
            .map(|(attributes, conditions)| JsonGenerator {
                attributes: JsonSet::new(context, Dimension::Attribute, attributes),
                conditions: JsonSet::new(context, Dimension::Condition, conditions),
            });
        Self {
            stability: stability.exact(),
            stability_bounds: stability.exact().is_none().then_some([least, most]),
            separation: inside as f64 / around as f64,
            generators: generators.collect(),
            generators_cut_short: !measures.has_all_generators,
        }
    }
}
