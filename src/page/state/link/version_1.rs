//! Links of version 1, which count where later ones name.

use crate::context::Context;
use crate::page::state::{Names, Parameters, Reach, View};
use crate::page::teaching::NUMBERED_LESSONS;

const SIDES: [&str; 3] = ["objects", "attributes", "conditions"];
const ORDERS: [&str; 7] = [
    "cells",
    "objects",
    "attributes",
    "conditions",
    "stability",
    "separation",
    "generators",
];
const RULE_ORDERS: [&str; 3] = ["confidence", "support", "lift"];

pub(super) fn view(mut fields: Parameters, table: &Context) -> View {
    name_choices(&mut fields);
    join_parts(&mut fields);
    name_trial(&mut fields, table);
    View::read(&fields, &Names::of(table), Reach::Link)
}

fn name_choices(fields: &mut Parameters) {
    let nth =
        |words: &[&'static str], number: &str| words.get(number.parse::<usize>().ok()?).copied();
    for (name, words) in [("order", &ORDERS[..]), ("rule-order", &RULE_ORDERS)] {
        if let Some(word) = fields.take(name).and_then(|number| nth(words, &number)) {
            fields.put(name, word.to_owned());
        }
    }
    let lesson = fields.take("lesson").and_then(|text| {
        let (number, page) = text.split_once('.')?;
        let id = NUMBERED_LESSONS.get(number.parse::<usize>().ok()?.checked_sub(1)?)?;
        Some(format!("{id}.{page}"))
    });
    fields.put("lesson", lesson.unwrap_or_default());
    let number = |name: &str| fields.get(name)?.parse::<u64>().ok();
    if number("question").is_some() {
        fields.put("exercise", "quiz".to_owned());
        fields.put("draw", "0".to_owned());
    } else if number("reading").is_some_and(|task| task > 0) {
        fields.put("exercise", "reading".to_owned());
    }
    if fields.get("step").is_none() && fields.get("method") == Some("published") {
        fields.put("step", "result".to_owned());
    }
    if fields.get("panel") == Some("diagrams") && fields.get("diagram").is_none() {
        fields.put("diagram", "lattice".to_owned());
    }
}

/// Each side of a value had a field of its own.
fn join_parts(fields: &mut Parameters) {
    let old = fields.clone();
    let part = |name: &str| old.get(name).unwrap_or_default();
    let sides = |start: &str, separator: &str| {
        let parts = SIDES.map(|side| part(&format!("{start}-{side}")));
        parts.join(separator)
    };
    fields.put("least", sides("min", "."));
    fields.put("from", sides("from", ":"));
    fields.put(
        "marks",
        format!("{},{}", sides("in", ":"), sides("out", ":")),
    );
    fields.put(
        "drawn",
        format!("{}:{}", part("largest"), sides("drawn", ".")),
    );
    fields.put(
        "product",
        ["trial-attributes", "trial-conditions"].map(part).join(":"),
    );
    if let Some((intent, modus)) = old.get("intent").zip(old.get("modus")) {
        fields.put("concept", format!("{intent}:{modus}"));
    }
    let locks = part("locks");
    let (trail, lock) = locks.rsplit_once(',').unwrap_or(("", locks));
    fields.put("trail", trail.to_owned());
    fields.put("lock", lock.to_owned());
}

/// The row Z and a counterexample shared their fields.
fn name_trial(fields: &mut Parameters, table: &Context) {
    let Some(numbers) = fields.take("trial") else {
        return;
    };
    let pair = |number: &str| {
        let (attribute, condition) = table.unpair(number.parse().ok()?);
        Some(format!("{attribute}-{condition}"))
    };
    let pairs = Vec::from_iter(numbers.split('.').filter_map(pair)).join(".");
    if fields.get("panel") == Some("explore") && table.journal().is_some() {
        fields.take("product");
        fields.put("refuting", "yes".to_owned());
        fields.put("example", pairs);
    } else {
        fields.put("trial", pairs);
    }
}
