//! Sets of implications as Tribase, the paper and people write them.

use std::collections::BTreeSet;
use std::time::Duration;

use proptest::prelude::*;
use tribase::*;

use crate::common::files::table_of;
use crate::common::{base, classroom_tables, running_example};

const FORMATS: [ListFormat; 4] = [
    ListFormat::Text,
    ListFormat::Csv,
    ListFormat::Json,
    ListFormat::Latex,
];

fn reading(text: &str, table: Option<&Context>, kind: Option<Kind>) -> SetReading {
    let mut options = SetOptions::default();
    (options.table, options.kind) = (table, kind);
    read_set(text, &options).unwrap()
}

#[track_caller]
fn read(text: &str, table: Option<&Context>, kind: Option<Kind>) -> ImplicationSet {
    let reading = reading(text, table, kind);
    for entry in &reading.entries {
        assert!(entry.implication.is_ok(), "{entry:?} in\n{text}");
    }
    reading.set
}

fn texts(set: &ImplicationSet) -> Vec<String> {
    set.members
        .iter()
        .map(|one| set.notation().text(one))
        .collect()
}

/// Each side by its names, whatever their order in the table.
fn by_name(context: &Context, kind: Kind, members: &[Implication]) -> Vec<[BTreeSet<String>; 3]> {
    let notation = Notation::new(context, kind);
    let names = |alphabet: Option<Alphabet<'_>>, set: &Set| -> BTreeSet<String> {
        set.iter()
            .filter_map(|index| Some(alphabet?.name(index).into_owned()))
            .collect()
    };
    let elements = Some(notation.elements);
    let sides = |one: &Implication| {
        [
            names(elements, &one.premise),
            names(elements, &one.conclusion),
            names(notation.under, &one.under),
        ]
    };
    members.iter().map(sides).collect()
}

#[test]
fn every_notation_says_the_same() {
    let table = running_example();
    for text in [
        "d -> a @ PN",
        "d → a under P, N",
        "d -PN-> a",
        "d --P,N--> a",
        "d-PN->a",
        "d ─PN→ a",
        "(d -> a)_PN",
        "3. {d} => {a} @ {P, N}.",
        "- $d -> a @ PN$;",
        "(1) d --> a @ P N",
        r"d \overset{PN}{\rightarrow} a",
        r"$d \xrightarrow{P,N} a$ % a remark",
        r"\item[a] $(d \rightarrow a)_{_{PN}}$;",
        r"\Sigma = \{ \{d\} \stackrel{\{P, N\}}\to \{a\} \}",
        "\\begin{align*}\n & d \\overset{\\text{PN}}{\\longrightarrow} a \\\\[2pt]\n\\end{align*}",
        "premise;conclusion;under\r\nd;a;PN\r\n",
        r#"{"implications": [{"premise": ["d"], "conclusion": ["a"], "under": ["P", "N"]}]}"#,
    ] {
        assert_eq!(
            texts(&read(text, Some(&table), None)),
            ["d -> a @ PN"],
            "{text}"
        );
        assert_eq!(texts(&read(text, None, None)), ["d -> a @ NP"], "{text}");
    }
    let whole = read(
        r"(ad \rightarrow M)_{\mathcal{C}}; \emptyset \overset{PN}{\to} d",
        Some(&table),
        None,
    );
    assert_eq!(texts(&whole), ["ad -> abcd @ PNRKS", "∅ -> d @ PN"]);
}

#[test]
fn names_and_the_ends_of_implications_are_found_without_a_table() {
    for (text, expected) in [
        ("AB -> C; C -> D", &["AB -> C", "C -> D"][..]),
        ("{a, b} => {c}, {c} => {d, a}", &["ab -> c", "c -> ad"]),
        ("a,b -> c,d, d -> a", &["ab -> cd", "d -> a"]),
        (
            "rain -> wet\nwet, cold -> ice",
            &["rain -> wet", "wet, cold -> ice"],
        ),
        ("rain -> wet", &["rain -> wet"]),
        ("m1 m2 -> m10", &["m1, m2 -> m10"]),
        (
            "rye bread -> tea @ noon\ntea -> milk",
            &["rye bread -> tea @ noon", "tea -> milk @ noon"],
        ),
        ("a:P, b:N -> a:N", &["b:N, a:P -> a:N"]),
    ] {
        assert_eq!(texts(&read(text, None, None)), expected, "{text}");
    }
    let dyadic = read("AB -> C; C -> D", None, Some(Kind::Bcai));
    assert!(dyadic.is_dyadic() && dyadic.figures().size == 5);
    assert_eq!(read("rain -> wet", None, None).figures().size, 2);
    let mut options = SetOptions::default();
    options.lettering = Some(Lettering::Words);
    assert_eq!(
        read_set("ID -> ZIP", &options).unwrap().set.figures().size,
        2
    );
}

#[test]
fn a_mistake_is_marked_in_the_text_and_the_others_count() {
    let table = running_example();
    for (text, line, marked) in [
        (
            "c -> d; ab -> é @ P\n# a remark\na -> b @ P".to_owned(),
            1,
            "é",
        ),
        ("a -> b @ P\n\n2. c -PX-> b\nc -> d @ N".to_owned(), 3, "X"),
        (
            "$a \\overset{P}{\\to} b$ \\\\\n$\\emptyset \\overset{N}{\\to} dx$; $c \\to d$"
                .to_owned(),
            2,
            "x",
        ),
        ("a -> b\na -> b, c, d -> a\nc -> d".to_owned(), 2, "->"),
    ] {
        let reading = reading(&text, Some(&table), None);
        let mistakes = reading
            .entries
            .iter()
            .filter_map(|entry| Some((entry.line, entry.implication.clone().err()?)));
        let mistakes: Vec<_> = mistakes
            .map(|(line, error)| (line, error.split(&text)[1].clone()))
            .collect();
        assert_eq!(mistakes, [(line, marked.to_owned())], "{text}");
        assert_eq!(reading.set.members.len(), 2, "{text}");
    }
}

#[test]
fn what_is_no_set_or_too_large_is_refused() {
    let refusal = |text: &str| read_set(text, &SetOptions::default()).unwrap_err();
    assert_eq!(refusal(&"a -> b\n".repeat(20_001)), SetError::TooLarge);
    assert!(matches!(
        refusal(&"no arrow\n".repeat(300)),
        SetError::Unreadable(1, _)
    ));
    assert!(matches!(refusal(r#"{"objects": []}"#), SetError::Json(_)));
    let many = Vec::from_iter((0..1_100).map(|index| format!("m{index} -> m0")));
    assert!(matches!(refusal(&many.join("\n")), SetError::Names(_)));
    let wide = reading(
        "(a -> b)_ABCDEFGHIJKLMNO; (a -> b)_A",
        None,
        Some(Kind::Bcai),
    );
    assert_eq!((wide.entries.len(), wide.set.members.len()), (2, 1));
}

#[test]
fn the_papers_printed_bases_are_valid_and_incomplete() {
    let table = running_example();
    let cai = r"\begin{align*}
     \mathcal{B}_{CAI}^{op} & = \{\emptyset \overset{P}{\rightarrow} ad \ ; \ \emptyset \overset{N}{\rightarrow} d \ ; \ \emptyset \overset{KR}{\rightarrow} a \ ; \  c \overset{KPN}{\longrightarrow} b \ ; \ d \overset{R}{\rightarrow} b \ ; \ b \overset{S}{\rightarrow} c \ ; \  c \overset{S}{\rightarrow} abd\}.
  \end{align*}";
    let aci = r"\begin{align*}
       \mathcal{B}_{ACI}^{op} = & \{N \overset{a}{\rightarrow} S \ ; \ P \overset{b}{\rightarrow} K \ ; \ S \overset{bc}{\rightarrow} KPNR \ ; \ P \overset{c}{\rightarrow} KNRS \ ; \\
                                & \phantom{==} K \overset{d}{\rightarrow} SR \ ; \ \emptyset \overset{a}{\rightarrow} RPK \ ; \ \emptyset \overset{d}{\rightarrow} PN \ ; \ RS \overset{d}{\rightarrow} K\}
   \end{align*}";
    for (kind, printed, size, missing, least) in [
        (Kind::Cai, cai, 24, "abd->c@K; abc->d@R; ad->bc@S", 31),
        (
            Kind::Aci,
            aci,
            34,
            "NK->P@b; NK->PRS@c; RK->PNS@c; NR->PKS@c",
            41,
        ),
    ] {
        let set = read(printed, Some(&table), Some(kind));
        let review = set
            .review(Duration::from_secs(600), &Control::unlimited())
            .unwrap();
        let coverage = review.coverage.unwrap();
        assert_eq!(
            (
                set.figures().size,
                review.invalid.len(),
                coverage.least_size()
            ),
            (size, 0, Some(least))
        );
        assert_eq!(
            BTreeSet::from_iter(coverage.missing),
            BTreeSet::from_iter(read(missing, Some(&table), Some(kind)).members)
        );
        assert_eq!(read(printed, None, Some(kind)).figures(), set.figures());
    }
}

#[test]
fn every_export_of_a_base_reads_back_with_and_without_its_table() {
    let [wildlife, _] = classroom_tables();
    for (table, kind) in [running_example(), wildlife]
        .iter()
        .flat_map(|table| Kind::ALL.map(|kind| (table, kind)))
    {
        let method = if kind == Kind::Axci {
            Method::Canonical
        } else {
            Method::Published
        };
        let base = base(table, kind, method, Stage::Optimal);
        let certificate = certify(table, &base, &Control::unlimited()).unwrap();
        for format in FORMATS {
            let stated = (format == ListFormat::Csv).then_some(kind);
            let report = || BaseReport::new(table, &base);
            let text = report().text(format).unwrap();
            let alone = read(&text, None, stated);
            assert_eq!(
                by_name(&alone.context, alone.kind, &alone.members),
                by_name(table, kind, &base.implications),
                "{text}"
            );
            assert!(is_implication_list(&text), "{text}");
            for report in [
                report(),
                report().spelled(Spelling::Symbols),
                report().with_trace().with_certificate(Ok(&certificate)),
            ] {
                let set = read(&report.text(format).unwrap(), Some(table), stated);
                assert_eq!(
                    (set.kind, &set.members),
                    (kind, &base.implications),
                    "{format:?}"
                );
            }
        }
    }
    let written = write(
        &running_example(),
        Format::Triples,
        &WriteOptions::default(),
    )
    .unwrap();
    assert!(!is_implication_list(&written.text));
}

proptest! {
    #![proptest_config(crate::common::seeded(300))]

    #[test]
    fn exports_read_back_whatever_the_names(
        names in prop::collection::btree_set("(1\\. |[-#$=+'(\\[\\\\“é₁α茶ab])( under |->|\\\\to|[-.,;:@\"”%&{}_ \n→─~ệb]){0,3}[a.$)=]", 5),
        kind in prop::sample::select(Kind::ALL.to_vec()),
        seed in any::<u64>(),
    ) {
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let table = table_of([&["g", "h", "i"], &names[..3], &names[3..]], 0.5, seed);
        let base = base(&table, kind, Method::Canonical, Stage::Simplified);
        for format in FORMATS {
            let text = BaseReport::new(&table, &base).text(format).unwrap();
            prop_assert_eq!(&read(&text, Some(&table), Some(kind)).members, &base.implications, "{}", text);
        }
    }

    #[test]
    fn no_text_makes_the_reader_panic(
        text in r#"(->|→|-|─|@|\)_|[ab1.,;:{}()\[\]$%"'“#= \n₁]| under | from |\\(to|overset|xrightarrow|begin|item|code|tone|entry|'|\\|\{|)|premise,conclusion\n){0,24}"#,
        has_table in any::<bool>(),
    ) {
        let table = running_example();
        let reading = reading(&text, has_table.then_some(&table), None);
        let length = text.chars().count();
        prop_assert!(reading.entries.iter().all(|entry| entry.span.start <= entry.span.end && entry.span.end <= length));
        prop_assert!(ImplicationSet::new(reading.set.context.clone(), reading.set.kind, reading.set.members.clone()).is_ok());
        prop_assert!(reading.set.check_derivation(&text).is_ok());
    }
}
