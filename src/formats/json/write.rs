//! Writes our JSON and Lattice Miner's, laid out so that a change to the table is a small diff.

use super::{ANNOTATED, DESCRIPTION, EXPLORATION, SYMBOLS, VERSION, exploration};
use crate::context::{Context, Dimension};
use crate::formats::{WriteError, Written};

fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// Writes the title and the three lists, and returns the names as JSON strings.
fn write_names(
    context: &Context,
    names: [&[String]; 3],
    output: &mut Written,
) -> Result<[Vec<String>; 3], WriteError> {
    output.line(&format!("  \"name\": {},", string(context.title())))?;
    let names: [Vec<String>; 3] =
        names.map(|names| names.iter().map(|name| string(name)).collect());
    for (dimension, names) in Dimension::ALL.into_iter().zip(&names) {
        output.line(&format!("  \"{dimension}s\": [{}],", names.join(", ")))?;
    }
    Ok(names)
}

/// Writes a list with an item a line, and ends the object.
fn write_last_list(
    key: &str,
    items: impl Iterator<Item = String>,
    output: &mut Written,
) -> Result<(), WriteError> {
    output.push(&format!("  \"{key}\": ["))?;
    for (position, item) in items.enumerate() {
        output.push(if position == 0 { "\n    " } else { ",\n    " })?;
        output.push(&item)?;
    }
    output.line("\n  ]\n}")
}

pub fn write_tribase(context: &Context, output: &mut Written) -> Result<(), WriteError> {
    let version = match context.journal() {
        Some(_) => VERSION,
        None if context.is_annotated() => ANNOTATED,
        None => 1,
    };
    output.line(&format!(
        "{{\n  \"format\": \"tribase\",\n  \"version\": {version},"
    ))?;
    let names = Dimension::ALL.map(|side| context.names(side));
    let [objects, attributes, conditions] = write_names(context, names, output)?;
    if version >= ANNOTATED {
        let description = string(context.description());
        output.line(&format!("  \"{DESCRIPTION}\": {description},"))?;
        for (side, key) in SYMBOLS {
            let symbols = context.symbols(side).iter();
            let symbols: Vec<String> = symbols.map(|symbol| string(symbol)).collect();
            output.line(&format!("  \"{key}\": [{}],", symbols.join(", ")))?;
        }
    }
    if let Some(journal) = context.journal() {
        output.line(&format!(
            "  \"{EXPLORATION}\": {},",
            exploration::write(context, journal)
        ))?;
    }
    let triple =
        |[g, m, c]: [usize; 3]| format!("[{}, {}, {}]", objects[g], attributes[m], conditions[c]);
    write_last_list("incidence", context.triples().map(triple), output)
}

pub fn write_lattice_miner(context: &Context, output: &mut Written) -> Result<(), WriteError> {
    output.line("{")?;
    // Lattice Miner joins an attribute and a condition with a hyphen, and parts them there again.
    let [attributes, conditions] = [Dimension::Attribute, Dimension::Condition]
        .map(|side| output.respelled(context, side, "a hyphen", |name| name.replace('-', "_")));
    let names = [context.names(Dimension::Object), &attributes, &conditions];
    let [objects, attributes, conditions] = write_names(context, names, output)?;
    let cell = |g, m| {
        let held = (0..conditions.len()).filter(|&c| context.has([g, m, c]));
        let held: Vec<&str> = held.map(|c| conditions[c].as_str()).collect();
        format!("[{}]", held.join(", "))
    };
    let row = |g| {
        let cells: Vec<String> = (0..attributes.len()).map(|m| cell(g, m)).collect();
        format!("[{}]", cells.join(", "))
    };
    write_last_list("relations", (0..objects.len()).map(row), output)
}
