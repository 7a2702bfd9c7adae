//! The commands for sets of implications.

use serde_json::{Value, json};

use super::commands::{finish, items, run, spawn};
use crate::common::files::scratch;

const TABLE: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/assets/examples/running-example.json"
);

/// The exit status and the JSON of a command that is given `set` on standard input.
fn answer(arguments: &[&str], set: &str) -> (i32, Value) {
    let run = finish(
        spawn(&[arguments, &["--given", "-", "--json"]].concat()),
        set,
    );
    (
        run.status,
        serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{}", run.err)),
    )
}

fn file(name: &str, text: &str) -> String {
    let path = scratch(&format!("given-{name}")).join(name);
    std::fs::write(&path, text).unwrap();
    path.display().to_string()
}

#[test]
fn check_says_whether_it_follows_and_shows_why() {
    let check = |asked| answer(&["check", "--implication", asked], "AB -> C; C -> D");
    let (status, yes) = check("ABE -> D");
    assert_eq!(
        (status, &yes["follows"], &yes["countermodel"]),
        (0, &json!(true), &Value::Null)
    );
    assert_eq!(
        items(&yes["proof"]).last().unwrap()["bindings"]["C"],
        json!([])
    );
    let closure = &yes["closure"][0];
    assert_eq!(
        (&closure["under"], &closure["set"]),
        (&json!([]), &json!(["A", "B", "C", "D", "E"]))
    );
    assert_eq!(
        closure["rounds"][1]["member"],
        json!({"premise": ["C"], "conclusion": ["D"], "under": []})
    );

    let (status, no) = check("AC -> B");
    assert_eq!(
        (status, &no["entailed"], items(&no["proof"]).len()),
        (1, &json!(false), 0)
    );
    let valid = |text| {
        finish(
            spawn(&["check", "-", "--implication", text]),
            &no["countermodel"].to_string(),
        )
        .status
    };
    assert_eq!(
        [valid("AB -> C"), valid("C -> D"), valid("AC -> B")],
        [0, 0, 1]
    );

    let set = "(a -> b)_12; (a -> c)_23; (b -> d)_1; (bc -> d)_2; (c -> d)_3";
    let (status, third) = answer(
        &["check", "--kind", "bcai", "--implication", "(a -> d)_123"],
        set,
    );
    assert_eq!(
        (status, &third["follows"], &third["entailed"]),
        (1, &json!(false), &json!(true))
    );
}

#[test]
fn base_takes_a_set_to_its_certified_optimum() {
    let printed = finish(
        spawn(&[
            "base",
            TABLE,
            "--method",
            "published",
            "--stage",
            "simplified",
        ]),
        "",
    )
    .out;
    let (_, base) = answer(&["base", "--verify", "--trace"], &printed);
    assert_eq!(
        (&base["count"], &base["size"], &base["verified"]),
        (&json!(5), &json!(21), &json!(true))
    );
    assert_eq!(
        (&base["complete"], &base["optimum"]["certificate"]["bound"]),
        (&Value::Null, &json!(21))
    );
    assert_eq!(items(&base["trace"]["start"]).len(), 7);
    assert!(base["implications"][0].get("support").is_none());
}

#[test]
fn review_judges_a_set_by_its_table_and_by_another_set() {
    let other = file("other.txt", "-> ad @ P\nc -> b @ P");
    let (status, review) = answer(
        &["review", TABLE, "--against", &other],
        "-> ad @ P; b -> a @ P; -> b @ R",
    );
    let lengths =
        ["redundant", "invalid", "only_given", "only_against"].map(|key| items(&review[key]).len());
    assert_eq!((status, lengths), (0, [1, 1, 1, 1]));
    assert_eq!(review["invalid"][0]["counterexamples"][0]["object"], "1");
    let verdicts =
        ["count", "size", "complete", "least_size", "equivalent"].map(|key| review[key].clone());
    assert_eq!(
        verdicts,
        [json!(3), json!(8), json!(false), json!(31), json!(false)]
    );
    assert!(answer(&["review"], "a -> b").1.get("complete").is_none());
}

#[test]
fn a_set_is_complete_for_its_own_table() {
    for (name, set) in [
        ("triadic.json", "a -> b @ PN; bc -> a @ N"),
        ("dyadic.json", "AB -> C; C -> D"),
    ] {
        let table = file(name, &run("table --given -", set).out);
        let (_, review) = answer(&["review", &table], set);
        assert_eq!(
            (&review["complete"], &review["invalid"]),
            (&json!(true), &json!([]))
        );
        assert_eq!(review["least_size"], review["size"]);
    }
}

#[test]
fn a_derivation_is_checked_line_by_line() {
    let check = |last: &str, goal| {
        let typed = file("derivation.txt", &format!("A -> B\nB -> C\n{last}"));
        let (status, checked) = answer(
            &["check", "--derivation", &typed, "--implication", goal],
            "A -> B; B -> C",
        );
        (
            status,
            checked["lines"][2]["verdict"].as_str().unwrap().to_owned(),
        )
    };
    assert_eq!(
        check("A -> C by Transitivity", "A -> C"),
        (0, "right".to_owned())
    );
    assert_eq!(check("A -> BC", "A -> C"), (1, "right".to_owned()));
    assert_eq!(
        check("C -> A by Transitivity", "C -> A"),
        (1, "does-not-follow".to_owned())
    );
}

#[test]
fn a_set_that_cannot_be_read_is_refused_with_the_place() {
    for (line, input, cause) in [
        ("review --given -", "a -> b\nc d", "line 2"),
        ("review --given - --against -", "a -> b", "only once"),
        (
            "check --given - --implication a->b;b->c",
            "a -> b",
            "exactly one",
        ),
        ("review", "", "--given"),
        ("base", "", "FILE"),
    ] {
        let run = run(line, input);
        assert!(
            run.status == 2 && run.err.contains(cause),
            "{line}: {}",
            run.err
        );
    }
    assert!(
        run("base -", "a -> b @ P\nb -> c @ N\n")
            .err
            .contains("--given")
    );
}
