//! Fixtures and generators that the test files share.

pub mod files;
pub mod oracle;
pub mod storage;
pub mod worker;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;
use tribase::basis::{Base, Method, Options, Stage};
use tribase::context::{Context, Dimension, Set};
use tribase::logic::Kind;

pub struct Case {
    pub name: String,
    pub context: Context,
    pub expected: Value,
}

impl Case {
    /// A figure such as `("cai", "canonical_count")`.
    pub fn figure(&self, kind: &str, key: &str) -> usize {
        self.expected[kind][key].as_u64().unwrap() as usize
    }
}

/// Small contexts with figures from a separate brute-force program.
pub fn cases() -> Vec<Case> {
    let cases: Vec<Value> =
        serde_json::from_str(include_str!("../../fixtures/cases.json")).unwrap();
    cases
        .into_iter()
        .map(|case| Case {
            name: case["name"].as_str().unwrap().to_owned(),
            context: context_of(&case["context"]),
            expected: case["expected"].clone(),
        })
        .collect()
}

/// The same contexts, with the figures of their structure.
pub fn structure_cases() -> Vec<Case> {
    let figures: Vec<Value> =
        serde_json::from_str(include_str!("../../fixtures/structure-cases.json")).unwrap();
    let cases = cases();
    let case = |expected: Value| {
        let Case { name, context, .. } = cases
            .iter()
            .find(|case| expected["name"] == *case.name)
            .unwrap();
        Case {
            name: name.clone(),
            context: context.clone(),
            expected,
        }
    };
    figures.into_iter().map(case).collect()
}

pub fn classroom_tables() -> [Context; 2] {
    ["wildlife-6x5x3.csv", "universities-15x10x4.csv"].map(|name| {
        let bytes = std::fs::read(format!("tests/fixtures/inputs/classroom/{name}")).unwrap();
        tribase::read(&bytes, None).unwrap().context
    })
}

/// A table of this shape with these triples, each as three digits from 1.
pub fn table_with(shape: [usize; 3], triples: &str) -> Context {
    let mut table = Context::random(shape, 0.0, 0).unwrap();
    for triple in triples.split_whitespace() {
        table.set(
            [0, 1, 2].map(|side| usize::from(triple.as_bytes()[side] - b'1')),
            true,
        );
    }
    table
}

pub fn running_example() -> Context {
    cases().remove(0).context
}

fn context_of(json: &Value) -> Context {
    let names = |key: &str| -> Vec<String> { serde_json::from_value(json[key].clone()).unwrap() };
    let mut context = Context::new(
        &names("objects"),
        &names("attributes"),
        &names("conditions"),
    )
    .unwrap();
    for triple in json["incidence"].as_array().unwrap() {
        let index = |d: Dimension| {
            context
                .find(d, triple[d as usize].as_str().unwrap())
                .unwrap()
        };
        let triple = Dimension::ALL.map(index);
        context.set(triple, true);
    }
    context
}

/// The set of one-letter names such as `"abd"`.
pub fn letters(context: &Context, dimension: Dimension, text: &str) -> Set {
    text.chars()
        .map(|letter| context.find(dimension, &letter.to_string()).unwrap())
        .collect()
}

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Random contexts up to a shape, the degenerate ones included.
pub fn contexts(largest: [usize; 3]) -> impl Strategy<Value = Context> {
    let side = |most: usize| prop_oneof![1 => 0..=most, 4 => most.div_ceil(2)..=most];
    (
        side(largest[0]),
        side(largest[1]),
        side(largest[2]),
        0.15..0.9,
        any::<u64>(),
    )
        .prop_map(|(g, m, c, density, seed)| Context::random([g, m, c], density, seed).unwrap())
}

/// A base with time enough to prove its optimum on any machine.
pub fn base_of(context: &Context, choose: impl FnOnce(&mut Options)) -> Base {
    let mut options = Options::default();
    options.time_limit = std::time::Duration::from_secs(600);
    choose(&mut options);
    tribase::base(context, &options).unwrap()
}

pub fn base(context: &Context, kind: Kind, method: Method, stage: Stage) -> Base {
    base_of(context, |options| {
        (options.kind, options.method, options.stage) = (kind, method, stage)
    })
}
