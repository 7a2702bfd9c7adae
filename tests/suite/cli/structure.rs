//! `tribase diagram`, `theories`, `rules`, `explore` and `concepts --measures`, as a script sees them.

use std::process::{Command, Output};

use serde_json::{Value, json};

const EXAMPLE: &str = "assets/examples/running-example.json";
const LARGE: &str = "tests/fixtures/inputs/classroom/universities-15x10x4.csv";

fn run(line: &str) -> Output {
    let words = line
        .split_whitespace()
        .map(|word| if word == "FILE" { EXAMPLE } else { word });
    Command::new(env!("CARGO_BIN_EXE_tribase"))
        .args(words)
        .output()
        .unwrap()
}

fn out(line: &str) -> String {
    let Output {
        status,
        stdout,
        stderr,
    } = run(line);
    assert!(
        status.success(),
        "{line}: {}",
        String::from_utf8_lossy(&stderr)
    );
    String::from_utf8(stdout).unwrap()
}

fn list(line: &str, key: &str) -> Vec<Value> {
    let object: Value = serde_json::from_str(&out(&format!("{line} --json"))).unwrap();
    object[key].as_array().unwrap().clone()
}

fn refusal(line: &str) -> String {
    let output = run(line);
    assert_eq!(output.status.code(), Some(2));
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn the_diagram_comes_as_numbers_words_and_pictures() {
    let diagram: Value = serde_json::from_str(&out("diagram FILE --json")).unwrap();
    assert_eq!(
        (&diagram["straight"], &diagram["partial"]),
        (&json!(true), &json!(false))
    );
    let covers =
        ["extent", "intent", "modus"].map(|side| diagram["covers"][side].as_array().unwrap().len());
    assert_eq!(covers, [29, 19, 30]);
    assert_eq!(diagram["covers"]["intent"][0], json!([[], ["a"]]));
    for concept in diagram["concepts"].as_array().unwrap() {
        let sum: i64 = concept["at"]
            .as_array()
            .unwrap()
            .iter()
            .map(|number| number.as_i64().unwrap())
            .sum();
        assert_eq!(sum, 2 * diagram["side"].as_i64().unwrap());
    }
    assert!(out("diagram FILE").lines().next().unwrap().contains("33"));
    assert_eq!(
        out("diagram FILE --svg").matches("<circle").count(),
        33 + 17 + 12 + 17
    );
    assert!(out("diagram FILE --tikz").contains("\\begin{tikzpicture}"));
}

#[test]
fn a_diagram_past_the_limit_is_refused_with_the_ways_out() {
    let ways_out = |flags| {
        let refusal = refusal(&format!("diagram {LARGE} {flags}"));
        ["--largest", "--min-size"].map(|flag| refusal.contains(flag))
    };
    assert_eq!(ways_out(""), [true, true]);
    assert_eq!(ways_out("--min-size 1,1,1"), [true, false]);
    let largest = format!("diagram {LARGE} --largest 10");
    assert_eq!(list(&largest, "concepts").len(), 13);
}

#[test]
fn concepts_with_no_empty_side_get_their_measures() {
    let concepts = list("concepts FILE --measures", "concepts");
    let one = concepts
        .iter()
        .find(|one| one["intent"] == json!(["a", "b"]) && one["modus"] == json!(["R"]))
        .unwrap();
    assert_eq!(one["stability"], 0.375);
    assert_eq!(
        one["generators"],
        json!([{"attributes": ["b"], "conditions": ["R"]}])
    );
    assert_eq!(
        concepts
            .iter()
            .filter(|one| one.get("separation").is_none())
            .count(),
        3
    );
    assert!(
        out("concepts FILE --measures")
            .contains("(1, 2, 4; bd; N)  stability 3/8, separation 3/17, generators b × N")
    );
}

#[test]
fn theories_and_rules_are_listed() {
    let theories = list("theories FILE", "theories");
    assert_eq!(
        (theories.len(), &theories[0]["conditions"]),
        (19, &json!(["P", "N", "R", "K", "S"]))
    );
    assert_eq!(out("rules FILE --kind baci --count"), "30\n");
    let strong = list("rules FILE --min-support 4 --min-confidence 0.8", "rules");
    assert_eq!(
        strong,
        list("rules FILE --min-support 80% --min-confidence 80%", "rules")
    );
    let expected = json!({"premise": [], "conclusion": ["b"], "under": ["R"], "support": 4, "premise_support": 5, "confidence": 0.8, "lift": 1.0});
    assert_eq!(strong[0], expected);
    let text = out("rules FILE");
    let listed = text.lines().filter(|line| line.contains(" -> ")).count();
    assert_eq!(listed, list("rules FILE", "rules").len());
    assert!(refusal("rules FILE --min-confidence 80").contains("--min-confidence"));
}

#[test]
fn a_table_answers_an_exploration() {
    let questions = list("explore --expert FILE", "questions");
    assert!(questions.len() <= 11);
    assert_eq!(
        (
            &questions[0]["counterexample"],
            &questions[0]["holds_under"]
        ),
        (&json!("1"), &json!([]))
    );
    let examples: Vec<Value> = questions
        .iter()
        .map(|one| one["counterexample"].clone())
        .filter(|name| !name.is_null())
        .collect();
    assert_eq!(list("explore --expert FILE", "examples"), examples);
    assert_eq!(
        list("explore --kind aci --expert FILE", "implications").len(),
        9
    );
}
