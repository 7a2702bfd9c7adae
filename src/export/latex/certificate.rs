//! A certificate as a proof that can be printed.

use super::document::Document;
use crate::basis::{Certificate, PricedHole};
use crate::export::BaseReport;

pub(super) fn write(report: &BaseReport<'_>, certificate: &Certificate, document: &mut Document) {
    let notation = &report.notation;
    let [holes, prices, conclusion] = notation.argument(certificate);
    let priced =
        |hole: &PricedHole| format!("{}: {}", notation.hole(hole), certificate.price(hole.price));
    document.section(&format!("A lower bound of {}", certificate.bound));
    document.paragraph(&holes);
    document.paragraph(&prices);
    for alike in certificate.holes.chunk_by(|a, b| a.under == b.under) {
        document.aside(&alike.iter().map(priced).collect::<Vec<_>>().join("; "));
    }
    document.paragraph(&conclusion);
    document.lead_in("What each member collects:");
    for (index, member) in report.base.implications.iter().enumerate() {
        let payment = certificate.payment(notation.kind, member);
        let [worth, cost] = [payment.worth, payment.cost].map(|amount| certificate.price(amount));
        document.entry(
            &format!("{}.", index + 1),
            notation,
            member,
            &format!("costs {cost}, collects {worth}"),
        );
        let holes = payment
            .holes
            .iter()
            .map(|&at| priced(&certificate.holes[at]));
        document.aside(&holes.collect::<Vec<_>>().join("; "));
    }
}
