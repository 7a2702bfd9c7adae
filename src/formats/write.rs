//! Hands a context to the writer of a format.

use super::{Format, WriteError, WriteOptions, Written, bundle, cxt, json, peeler, sheet, trias};
use crate::context::Context;

/// The context in `format`, and what that could not hold.
///
/// ```
/// use tribase::{Context, Format, WriteOptions};
///
/// let mut table = Context::new(&["mill"], &["tea"], &["noon"])?;
/// table.set([0, 0, 0], true);
/// let written = tribase::write(&table, Format::Triples, &WriteOptions::default())?;
/// assert_eq!(written.text.lines().last(), Some("mill,tea,noon"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write(
    context: &Context,
    format: Format,
    options: &WriteOptions,
) -> Result<Written, WriteError> {
    let mut output = Written::default();
    if options.byte_order_mark && matches!(format, Format::Triples | Format::Table) {
        output.push("\u{FEFF}")?;
    }
    match format {
        Format::Json => json::write_tribase(context, &mut output),
        Format::LatticeMiner => json::write_lattice_miner(context, &mut output),
        Format::Triples => sheet::write_triples(context, options, &mut output),
        Format::Table => sheet::write_table(context, options, &mut output),
        Format::Peeler => peeler::write(context, &mut output),
        Format::Trias => trias::write(context, &mut output),
        Format::Cxt => cxt::write(context, options.condition, &mut output),
        Format::Bundle => bundle::write(context, &mut output),
        _ => Err(WriteError::NotWritable(format)),
    }?;
    let holds_title = matches!(format, Format::Json | Format::LatticeMiner);
    let is_ours = format == Format::Json;
    let parts = [
        ("the title", !holds_title && !context.title().is_empty()),
        (
            "the description",
            !is_ours && !context.description().is_empty(),
        ),
        ("chosen symbols", !is_ours && context.has_own_symbols()),
        (
            "the answers of the exploration",
            !is_ours && context.journal().is_some(),
        ),
    ];
    let lost: Vec<&str> = (parts
        .iter()
        .filter_map(|&(part, is_lost)| is_lost.then_some(part)))
    .collect();
    if !lost.is_empty() {
        output.lose(format!(
            "The format has no place for {}.",
            lost.join(" or ")
        ));
    }
    Ok(output)
}
