//! What the symbols of a document stand for.

use crate::context::{Context, Dimension};
use crate::english::as_sentence;
use crate::notation::{Alphabet, Spelling};

/// A sentence for each dimension that is written in symbols.
pub fn legend_lines(context: &Context, spelling: Spelling) -> Vec<String> {
    let line = |side: Dimension| {
        let legend = Alphabet::new(context, side).spelled(spelling).legend();
        let entries: Vec<String> = (legend.iter())
            .map(|(symbol, name)| format!("{symbol} = {name}"))
            .collect();
        (!entries.is_empty()).then(|| as_sentence(format!("{side}s: {}", entries.join("; "))))
    };
    Dimension::ALL.into_iter().filter_map(line).collect()
}

/// The table's description and its legend, a paragraph each.
pub(super) fn preface(context: &Context, spelling: Spelling) -> Vec<String> {
    let description = Some(context.description().to_owned()).filter(|text| !text.is_empty());
    (description
        .into_iter()
        .chain(legend_lines(context, spelling)))
    .collect()
}
