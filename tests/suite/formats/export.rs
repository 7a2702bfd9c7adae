//! Lists of implications as text, CSV and JSON, and what they claim.

use std::time::Duration;

use crate::common::base_of;
use crate::common::files::table_of;
use crate::common::running_example;
use serde_json::{Value, json};
use tribase::basis::{Method, Stage, with_single_conclusions};
use tribase::export::{BaseReport, ListFormat};
use tribase::logic::{Implication, Kind};
use tribase::notation::parse_implication;

fn export_list(
    context: &tribase::Context,
    base: &tribase::Base,
    shown: &[tribase::Implication],
    format: ListFormat,
) -> String {
    BaseReport::new(context, base)
        .showing(shown)
        .text(format)
        .unwrap()
}

#[test]
fn text_and_csv_parse_back_into_the_implications() {
    let names = ["=1+1", "a,b", "say \"hi\"", "-x"];
    let context = table_of([&["1", "2", "3", "4"], &names, &["@noon", "茶"]], 0.6, 3);
    for kind in Kind::ALL {
        let base = base_of(&context, |options| options.kind = kind);
        let export = |format| export_list(&context, &base, &base.implications, format);
        let parse = |line: &str| parse_implication(&context, kind, line).unwrap();
        let text = export(ListFormat::Text);
        let lines: Vec<Implication> = text
            .lines()
            .filter(|line| !line.starts_with('#'))
            .map(parse)
            .collect();
        assert!(!lines.is_empty());
        assert_eq!(lines, base.implications);
        let csv = export(ListFormat::Csv);
        let rows = csv::Reader::from_reader(csv.as_bytes())
            .into_records()
            .map(|row| {
                let row = row.unwrap();
                assert!(
                    row.iter()
                        .all(|cell| !cell.starts_with(['=', '+', '-', '@']))
                );
                let cell = |column: usize| row[column].trim_start_matches('\'');
                let at = if kind == Kind::Axci { "" } else { "@" };
                parse(&format!("{} -> {} {at} {}", cell(0), cell(1), cell(2)))
            });
        assert_eq!(rows.collect::<Vec<_>>(), base.implications);
    }
}

#[test]
fn only_what_is_established_is_claimed() {
    let context = running_example();
    let best = base_of(&context, |_| {});
    let published = base_of(&context, |options| options.method = Method::Published);
    let simplified = base_of(&context, |options| options.stage = Stage::Simplified);
    let hurried = base_of(&context, |options| options.time_limit = Duration::ZERO);
    let capped = base_of(&context, |options| {
        (options.kind, options.max_conditions) = (Kind::Bcai, Some(2));
    });
    let reversed: Vec<Implication> = best.implications.iter().rev().cloned().collect();
    let singles = with_single_conclusions(&best.implications);
    for (base, shown, complete, optimal) in [
        (&best, &reversed[..], true, true),
        (&best, &best.implications[1..], false, false),
        (&best, &singles, true, false),
        (&published, &published.implications, false, false),
        (&simplified, &simplified.implications, true, false),
        (&hurried, &hurried.implications, true, false),
        (&capped, &capped.implications, false, false),
    ] {
        for format in [ListFormat::Text, ListFormat::Latex] {
            let text = export_list(&context, base, shown, format).replace("completed method", "");
            assert_eq!(
                (text.contains("complete"), text.contains("optimal")),
                (complete, optimal),
                "{text}"
            );
        }
        let json: Value =
            serde_json::from_str(&export_list(&context, base, shown, ListFormat::Json)).unwrap();
        assert_eq!(
            (&json["complete"], &json["count"]),
            (&json!(complete), &json!(shown.len()))
        );
        assert!(json["optimum"].is_null() || shown.len() == base.implications.len());
    }
    assert!(
        export_list(&context, &hurried, &hurried.implications, ListFormat::Text)
            .contains("cut short")
    );
}
