//! The key of our JSON that holds an exploration.

use serde::{Deserialize, Serialize};

use crate::context::{Context, Dimension, Journal, Record, Set};
use crate::formats::error::shown;
use crate::formats::pack::{pack, unpack_hidden};
use crate::logic::Kind;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct JsonJournal {
    kind: Kind,
    #[serde(default)]
    answers: Vec<JsonRecord>,
    #[serde(default)]
    put_off: Vec<JsonRecord>,
    /// Packed, so that a look into the file does not give the answers away.
    hidden: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct JsonRecord {
    premise: Vec<String>,
    conclusion: Vec<String>,
    under: Vec<String>,
    #[serde(default)]
    holds_under: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    predicted: Option<Vec<String>>,
}

/// The value of the key, with a record a line.
pub fn write(context: &Context, journal: &Journal) -> String {
    let [elements, places] = journal.sides();
    let names = |side, set: &Set| {
        set.iter()
            .map(|index| context.names(side)[index].clone())
            .collect()
    };
    let line = |record: &Record| {
        let named = JsonRecord {
            premise: names(elements, &record.premise),
            conclusion: names(elements, &record.conclusion),
            under: names(places, &record.under),
            holds_under: names(places, &record.holds_under),
            counterexample: (record.example)
                .map(|object| context.names(Dimension::Object)[object].clone()),
            predicted: record.predicted.as_ref().map(|set| names(places, set)),
        };
        format!(
            "\n      {}",
            serde_json::to_string(&named).unwrap_or_default()
        )
    };
    let [answers, put_off] = [&journal.answered, &journal.put_off]
        .map(|records| records.iter().map(line).collect::<Vec<_>>().join(","));
    let hidden = (journal.hidden.as_ref()).map_or(String::new(), |hidden| {
        format!(",\n    \"hidden\": \"{}\"", pack(hidden))
    });
    format!(
        "{{\n    \"kind\": \"{}\",\n    \"answers\": [{answers}\n    ],\n    \"put_off\": [{put_off}\n    ]{hidden}\n  }}",
        journal.kind().id()
    )
}

/// Gives the table the exploration in `text`. The error is a clause.
pub fn read(context: &mut Context, text: &str) -> Result<(), String> {
    let json: JsonJournal = serde_json::from_str(text).map_err(|error| {
        let cause = error.to_string();
        cause
            .split(" at line ")
            .next()
            .unwrap_or_default()
            .to_owned()
    })?;
    if !matches!(json.kind, Kind::Cai | Kind::Aci) {
        return Err("its kind must be “cai” or “aci”".to_owned());
    }
    let (elements, places) = json.kind.dimensions();
    let find = |side: Dimension, name: &String| {
        (context.find(side, name)).ok_or_else(|| format!("there is no {side} {}", shown(name)))
    };
    let set = |side, names: &Vec<String>| {
        names
            .iter()
            .map(|name| find(side, name))
            .collect::<Result<Set, String>>()
    };
    let record = |named: &JsonRecord| -> Result<Record, String> {
        Ok(Record {
            premise: set(elements, &named.premise)?,
            conclusion: set(elements, &named.conclusion)?,
            under: set(places, &named.under)?,
            holds_under: set(places, &named.holds_under)?,
            example: (named
                .counterexample
                .as_ref()
                .map(|name| find(Dimension::Object, name)))
            .transpose()?,
            predicted: (named.predicted.as_ref().map(|names| set(places, names))).transpose()?,
        })
    };
    let journal = Journal {
        is_exchanged: json.kind.is_exchanged(),
        answered: json.answers.iter().map(record).collect::<Result<_, _>>()?,
        put_off: json.put_off.iter().map(record).collect::<Result<_, _>>()?,
        hidden: (json.hidden.as_deref().map(unpack_hidden).transpose())
            .map_err(|error| format!("as for its hidden table, {error}"))?,
    };
    context
        .set_journal(Some(journal))
        .map_err(|error| error.to_string())
}
