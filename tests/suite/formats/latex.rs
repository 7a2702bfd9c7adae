//! Every LaTeX export compiles with pdflatex, and nothing in it is dropped or runs off the page.

use std::process::Command;

use crate::common::base_of;
use crate::common::files::{AWKWARD_NAMES, scratch, table_of};
use crate::common::running_example;
use tribase::associations::{Thresholds, association_rules};
use tribase::basis::{Method, Stage};
use tribase::context::Context;
use tribase::diagram::Sketch;
use tribase::drawing::{DrawingFormat, NamedTriadic};
use tribase::export::{BaseReport, Contents, ListFormat, export_table};
use tribase::lattice::{ConceptChoice, Lock};
use tribase::logic::Kind;
use tribase::notation::Spelling;
use tribase::page::layout::LineDiagram;
use tribase::{Control, Dimension, Set};

fn assert_compiles(name: &str, document: &str) {
    assert!(document.is_ascii());
    let folder = scratch(&format!("latex-{name}"));
    std::fs::write(folder.join("export.tex"), document).unwrap();
    let arguments = [
        "-interaction=nonstopmode",
        "-halt-on-error",
        "-no-shell-escape",
        "export.tex",
    ];
    let run = Command::new("pdflatex")
        .args(arguments)
        .current_dir(&folder)
        .output()
        .expect("pdflatex must be installed");
    assert!(
        run.status.success(),
        "{name}: {}",
        String::from_utf8_lossy(&run.stdout)
    );
    assert!(
        std::fs::read(folder.join("export.pdf"))
            .unwrap()
            .starts_with(b"%PDF")
    );
    let log = std::fs::read(folder.join("export.log")).unwrap();
    for line in String::from_utf8_lossy(&log).lines() {
        let is_fault = line.starts_with("Overfull") || line.starts_with("Missing character");
        assert!(!is_fault, "{name}: {line}");
    }
}

fn export_derivation(context: &Context, base: &tribase::Base) -> std::io::Result<String> {
    BaseReport::new(context, base)
        .with_trace()
        .text(ListFormat::Latex)
}

fn derivation(context: &Context, kind: Kind) -> String {
    let base = base_of(context, |options| {
        (options.kind, options.stage) = (kind, Stage::Simplified)
    });
    export_derivation(context, &base).unwrap()
}

#[test]
#[ignore = "needs pdflatex"]
fn a_certificate_compiles_as_a_proof() {
    let [_, universities] = crate::common::classroom_tables();
    for (context, kind) in [(running_example(), Kind::Bcai), (universities, Kind::Cai)] {
        let base = base_of(&context, |options| options.kind = kind);
        let certificate = tribase::certify(&context, &base, &Control::unlimited()).unwrap();
        let report = BaseReport::new(&context, &base).with_certificate(Ok(&certificate));
        let document = report.text(ListFormat::Latex).unwrap();
        assert_eq!(
            document.matches("\\entry{").count(),
            2 * base.implications.len()
        );
        assert_compiles(&format!("certificate-{}", kind.id()), &document);
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn the_running_example_compiles_for_every_kind() {
    let context = running_example();
    for kind in Kind::ALL {
        let base = base_of(&context, |options| options.kind = kind);
        let document = export_derivation(&context, &base).unwrap();
        assert_eq!(
            document.matches("\\textbf{Step ").count(),
            base.trace.steps.len()
        );
        assert_compiles(kind.id(), &document);
    }
    let published = base_of(&context, |options| options.method = Method::Published);
    let list = BaseReport::new(&context, &published)
        .text(ListFormat::Latex)
        .unwrap();
    assert_eq!(list.matches("\\entry{").count(), 5 + 3);
    assert_compiles("published", &list);
}

#[test]
#[ignore = "needs pdflatex"]
fn awkward_names_stay_text() {
    let mut context = table_of([AWKWARD_NAMES, AWKWARD_NAMES, AWKWARD_NAMES], 0.03, 1);
    context.set_title("<img src=x> a_b & 5% \\input{x} شاي");
    let document = export_table(&context, Spelling::Names).unwrap();
    assert!(document.contains("\\code{8336}") && !document.contains("\\input"));
    assert_eq!(document.matches("\\end{document}").count(), 1);
    assert_compiles("names", &document);
    let names = ["<img src=x>", "a_b & 5%", "say \"hi\"", "شاي"];
    let context = table_of(
        [
            &["[1]", "*", "=1+1", "Żółć"],
            &names,
            &["茶", "crème brûlée", "#$^~|"],
        ],
        0.6,
        2,
    );
    for kind in [Kind::Cai, Kind::Baci, Kind::Axci] {
        assert_compiles(&format!("names-{}", kind.id()), &derivation(&context, kind));
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn every_character_of_the_european_scripts_compiles() {
    let characters = ('\0'..'\u{530}')
        .chain('\u{1E00}'..'\u{2300}')
        .collect::<Vec<char>>();
    let names: Vec<String> = characters
        .chunks(12)
        .map(|part| format!("a{}z", String::from_iter(part)))
        .collect();
    let context = Context::new(&names, &[], &[]).unwrap();
    assert_compiles(
        "characters",
        &export_table(&context, Spelling::Names).unwrap(),
    );
}

#[test]
#[ignore = "needs pdflatex"]
fn polish_romanian_and_vietnamese_letters_are_set_as_such() {
    let vietnamese: Vec<char> = ('\u{1EA0}'..='\u{1EF9}').collect();
    let mut names: Vec<String> = vietnamese.chunks(15).map(String::from_iter).collect();
    names.extend(["ąę ĄĘ", "șț ȘȚ", "đơư ĐƠƯ", "20 °C", "5 €"].map(str::to_owned));
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let context = table_of([&names, &["ą", "ế"], &["đ", "€"]], 0.6, 1);
    let document = derivation(&context, Kind::Cai);
    assert!(
        !document
            .split_once("\\begin{document}")
            .unwrap()
            .1
            .contains("\\code{")
    );
    assert_compiles("letters", &document);
}

#[test]
#[ignore = "needs pdflatex"]
fn degenerate_tables_compile() {
    for shape in [[0, 0, 0], [0, 2, 2], [2, 0, 2], [2, 2, 0], [1, 1, 1]] {
        let context = Context::random(shape, 0.5, 1).unwrap();
        assert_compiles(
            &format!("{}-{}-{}", shape[0], shape[1], shape[2]),
            &derivation(&context, Kind::Cai),
        );
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn wide_and_long_tables_and_long_names_compile() {
    for (name, shape) in [
        ("wide", [2, 3, 1024]),
        ("long", [1500, 6, 3]),
        ("full", [2, 1024, 2]),
        ("tall", [9, 130, 2]),
    ] {
        assert_compiles(
            name,
            &export_table(&Context::random(shape, 0.5, 1).unwrap(), Spelling::Names).unwrap(),
        );
    }
    let middling = [
        "WWWWWWWWWWWWWWW",
        "a word or two",
        "茶茶茶茶茶茶茶茶",
        "m",
        "n",
    ];
    assert_compiles(
        "wrapped",
        &export_table(&table_of([&middling; 3], 0.9, 1), Spelling::Names).unwrap(),
    );
    let long = ["W", "茶", "a b"].map(|piece| piece.repeat(256 / piece.chars().count()));
    let long = long.each_ref().map(String::as_str);
    assert_compiles(
        "long-names",
        &derivation(&table_of([&long; 3], 0.6, 1), Kind::Cai),
    );
}

#[test]
fn a_step_that_the_checker_refuses_is_not_exported() {
    let context = running_example();
    let mut base = base_of(&context, |_| {});
    base.trace.steps[0].added.clear();
    let refusal = export_derivation(&context, &base).unwrap_err().to_string();
    assert!(refusal.contains("the checker refuses step 1"), "{refusal}");
}

#[test]
#[ignore = "needs pdflatex"]
fn a_classroom_table_compiles_in_symbols() {
    let path = crate::common::files::fixture("inputs/classroom/universities-15x10x4.csv");
    let mut context = crate::common::files::pasted(std::fs::read(path).unwrap()).context;
    context.set_description("50% of $x_1 & {more}\n\\end{document}");
    let base = base_of(&context, |options| options.stage = Stage::Simplified);
    let report = BaseReport::new(&context, &base)
        .spelled(Spelling::Fitting)
        .with_contents(Contents::suggested(base.trace.steps.len()));
    assert_compiles("symbols", &report.text(ListFormat::Latex).unwrap());
}

#[test]
#[ignore = "needs pdflatex"]
fn diagrams_and_rules_compile_whatever_the_names() {
    let control = &Control::unlimited();
    let awkward = table_of(
        [
            &AWKWARD_NAMES[..6],
            &AWKWARD_NAMES[6..10],
            &AWKWARD_NAMES[10..13],
        ],
        0.5,
        1,
    );
    let bent = crate::common::table_with([2, 2, 2], "111 221 212 122");
    for (index, table) in [running_example(), awkward, bent].iter().enumerate() {
        let named =
            NamedTriadic::new(table, ConceptChoice::default(), Spelling::Names, control).unwrap();
        let lock = Lock {
            side: Dimension::Condition,
            set: Set::single(0),
        };
        let lattice =
            LineDiagram::of_lock(table, &lock, &lock.lattice(table).unwrap(), Spelling::Names);
        let frame = (700.0, 500.0);
        for (name, sketch) in [
            ("triadic", Sketch::from(&named.picture(frame))),
            ("lattice", Sketch::from(&lattice.figure(frame))),
        ] {
            let document =
                DrawingFormat::Tikz.write(sketch, &named.caption(), table, Spelling::Symbols);
            assert_compiles(&format!("{name}-{index}"), &document);
        }
        let thresholds = Thresholds {
            support: 1,
            confidence: 0.0,
        };
        let (rules, mut document) = (
            association_rules(table, Kind::Bcai, thresholds, 100, control).unwrap(),
            Vec::new(),
        );
        rules
            .write(&mut document, table, ListFormat::Latex, Spelling::Names)
            .unwrap();
        assert_compiles(
            &format!("rules-{index}"),
            &String::from_utf8(document).unwrap(),
        );
    }
}
