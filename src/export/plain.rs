//! A list of implications as text and as CSV.

use std::io::{self, Write};

use super::BaseReport;
use super::legend::preface;
use crate::formats::csv_line;
use crate::logic::Implication;
use crate::notation::{Notation, Spelling, visible};

/// Users' text passes through here, so that no control character does.
pub(super) fn write_line(out: &mut impl Write, line: &str) -> io::Result<()> {
    writeln!(out, "{}", visible(line))
}

/// An implication a line, as `tribase check` reads them. Every other line begins with `#`.
pub(super) fn text(out: &mut impl Write, report: &BaseReport<'_>) -> io::Result<()> {
    let written = |implication| report.notation.text(implication);
    let remarks = [report.heading()]
        .into_iter()
        .chain(preface(report.context, report.spelling))
        .chain(report.summary());
    let missing = report
        .base
        .missing()
        .iter()
        .map(|one| format!("missing: {}", written(one)));
    let holes = report
        .listed_certificate()
        .into_iter()
        .flat_map(|certificate| {
            let holes = certificate.holes.iter();
            holes.map(|hole| {
                format!(
                    "price {}: {}",
                    certificate.price(hole.price),
                    report.notation.hole(hole)
                )
            })
        });
    let remarks = remarks
        .chain(missing)
        .chain(holes)
        .map(|remark| format!("# {remark}"));
    let mut lines = remarks.chain(report.shown.iter().map(written));
    lines.try_for_each(|line| write_line(out, &line))
}

pub(super) fn csv(out: &mut impl Write, report: &BaseReport<'_>) -> io::Result<()> {
    // A spreadsheet has no place for a legend.
    let notation = report.notation.spelled(Spelling::Names);
    writeln!(out, "premise,conclusion,under,support")?;
    report.shown.iter().try_for_each(|implication| {
        let support = report
            .support(implication)
            .map_or(String::new(), |count| count.to_string());
        let cells = notation.cells(implication).into_iter().chain([support]);
        writeln!(out, "{}", csv_line(cells, ','))
    })
}

impl Notation<'_> {
    /// The premise, the conclusion and the conditions, for a row of a spreadsheet.
    pub(super) fn cells(&self, implication: &Implication) -> [String; 3] {
        let under = self.under.map(|under| under.quoted(&implication.under));
        [
            self.elements.quoted(&implication.premise),
            self.elements.quoted(&implication.conclusion),
            under.unwrap_or_default(),
        ]
    }
}
