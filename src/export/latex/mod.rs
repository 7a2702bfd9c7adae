//! LaTeX documents that pdflatex compiles with nothing but its base packages.

mod certificate;
mod derivation;
mod document;
mod escape;
mod table;
mod tikz;

use self::document::Document;
pub use self::document::ExportError;
pub use self::tikz::tikz;
use super::BaseReport;
use super::legend::preface;
use crate::associations::AssociationRules;
use crate::context::Context;
use crate::notation::{Notation, Spelling};

/// The table alone, laid out as in the paper, with the legend of its spelling.
pub fn export_table(context: &Context, spelling: Spelling) -> Result<String, ExportError> {
    let title = Some(context.title()).filter(|title| !title.is_empty());
    let mut document = Document::new(
        title.unwrap_or("A triadic context"),
        &preface(context, spelling),
    );
    table::write(context, spelling, &mut document)?;
    Ok(document.finish())
}

pub(super) fn document(report: &BaseReport<'_>) -> Result<String, ExportError> {
    let mut document = Document::new(&report.heading(), &preface(report.context, report.spelling));
    match report.trace {
        Some(contents) => derivation::write(report, contents, &mut document)?,
        None => document.result(report),
    }
    if let Some(prices) = report.listed_certificate() {
        certificate::write(report, prices, &mut document);
    }
    Ok(document.finish())
}

pub(super) fn rules(
    context: &Context,
    list: &AssociationRules,
    spelling: Spelling,
) -> Result<String, ExportError> {
    let mut document = Document::new(&list.heading(context), &preface(context, spelling));
    let notation = Notation::new(context, list.kind).spelled(spelling);
    document.paragraph(&list.summary().join(" "));
    for (index, rule) in list.rules.iter().enumerate() {
        document.entry(
            &format!("{}.", index + 1),
            &notation,
            &rule.implication,
            &rule.figures(),
        );
        document.check_size()?;
    }
    Ok(document.finish())
}
