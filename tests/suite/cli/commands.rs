//! The real binary: its output, its notes and its exit status.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::common::files::{fixture, pasted, scratch};
use serde_json::{Value, json};

const EXAMPLE: &str = include_str!("../../../assets/examples/running-example.json");

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn spawn(arguments: &[&str]) -> std::process::Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tribase"));
    command.args(arguments).current_dir(fixture("inputs"));
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

pub fn finish(mut child: std::process::Child, input: &str) -> Run {
    // A usage error ends the program before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run {
        status: output.status.code().unwrap(),
        out,
        err,
    }
}

/// Runs words split by spaces, with `input` on standard input.
pub fn run(line: &str, input: &str) -> Run {
    finish(spawn(&line.split_whitespace().collect::<Vec<_>>()), input)
}

#[track_caller]
fn out(line: &str) -> String {
    let run = run(line, EXAMPLE);
    assert_eq!(run.status, 0, "{line}: {}", run.err);
    run.out
}

#[track_caller]
fn json(line: &str) -> Value {
    serde_json::from_str(&out(&format!("{line} --json"))).unwrap()
}

fn check(implication: &str, kind: &str) -> (i32, Value) {
    let run = finish(
        spawn(&[
            "check",
            "-",
            "--implication",
            implication,
            "--kind",
            kind,
            "--json",
        ]),
        EXAMPLE,
    );
    (run.status, serde_json::from_str(&run.out).unwrap())
}

pub fn items(list: &Value) -> &Vec<Value> {
    list.as_array().unwrap()
}

#[test]
fn bases_have_the_figures_of_the_running_example() {
    for (flags, count, size, missing) in [
        ("", 7, 31, 0),
        ("--kind aci", 9, 41, 0),
        ("--kind BCAI", 35, 144, 0),
        ("--kind baci --method canonical", 28, 113, 0),
        ("--method published", 5, 21, 3),
        ("--kind aci --method published", 7, 30, 4),
    ] {
        let base = json(&format!("base - --time-limit 600 {flags}"));
        assert_eq!(
            json!([base["count"], base["size"], base["complete"]]),
            json!([count, size, missing == 0])
        );
        assert_eq!(
            (
                items(&base["implications"]).len(),
                items(&base["missing"]).len()
            ),
            (count, missing)
        );
        assert_eq!(
            base["optimum"],
            json!({"proved": true, "lower_bound": size, "objective": "size"})
        );
    }
    assert_eq!(
        out("base - --stage start --method canonical --count"),
        "13\n"
    );
    assert_eq!(
        json("base - --objective count --time-limit 600")["optimum"]["lower_bound"],
        7
    );
    let simplified = json("base - --stage simplified");
    assert_eq!(
        json!([simplified["kind"], simplified["method"]]),
        json!(["cai", "completed"])
    );
    assert!(simplified.get("optimum").is_none() && simplified.get("trace").is_none());
}

#[test]
fn the_trace_leads_from_the_start_to_the_result() {
    let bare = |list: &Value| -> Vec<String> {
        let sides =
            |one: &Value| json!([one["premise"], one["conclusion"], one["under"]]).to_string();
        let mut list: Vec<String> = items(list).iter().map(sides).collect();
        list.sort();
        list
    };
    for kind in ["cai", "aci", "bcai", "baci", "axci"] {
        let base = json(&format!("base - --trace --kind {kind}"));
        let mut set = bare(&base["trace"]["start"]);
        assert_eq!(
            set,
            bare(&json(&format!("base - --stage start --kind {kind}"))["implications"])
        );
        for step in items(&base["trace"]["steps"]) {
            assert!(step["rule"].is_string());
            assert_eq!(
                items(&step["added_proofs"]).len(),
                items(&step["added"]).len()
            );
            for removed in bare(&step["removed"]) {
                set.remove(set.iter().position(|member| *member == removed).unwrap());
            }
            set.extend(bare(&step["added"]));
        }
        set.sort();
        assert_eq!(set, bare(&base["implications"]));
    }
    assert!(out("base - --trace").contains("\nStep 1: "));
    assert!(out("base - --trace --latex").contains("{Step 1: "));
}

#[test]
fn a_trace_has_chapters_and_a_base_can_be_verified() {
    let base = json("base - --trace --verify");
    let (steps, chapters) = (
        items(&base["trace"]["steps"]),
        items(&base["trace"]["chapters"]),
    );
    assert_eq!(
        (&base["verified"], &base["verification"]["steps"]),
        (&json!(true), &json!(steps.len()))
    );
    assert_eq!(chapters.last().unwrap()["last_step"], steps.len());
    assert_eq!(
        (&steps[1]["rule"], &steps[1]["move"]),
        (&json!("Accumulation"), &json!("shorten-conclusion"))
    );
    assert_eq!(items(&steps[1]["uses"]).len(), 1);
    assert_eq!(steps[3]["rules"], json!(["Decomposition", "Accumulation"]));
    let restoring = items(&steps[3]["removed_proofs"][0]);
    assert!(restoring[0].get("bindings").is_none());
    assert_eq!(
        restoring[2]["bindings"],
        json!({"X": ["c"], "Y": ["b"], "Z": [], "W": ["d"], "C": ["N"]})
    );
    let acts = [chapters.first(), chapters.last()].map(|chapter| &chapter.unwrap()["act"]);
    assert_eq!(acts, ["simplification", "optimum"]);
    assert!(json("base -").get("verified").is_none());
    assert!(out("base - --verify --method published").contains("# Verified: "));
    assert!(
        run("base - --verify --count", EXAMPLE)
            .err
            .contains("Verified: ")
    );
    assert_eq!(
        out("base - --trace").matches("\nGoal ").count(),
        chapters.len()
    );
}

#[test]
fn a_certificate_comes_with_its_flag_and_with_the_verification() {
    for (flags, bound) in [
        ("--certificate", 31),
        ("--verify --kind aci", 41),
        ("--certificate --verify --objective count", 7),
        ("--certificate --method published", 21),
    ] {
        let optimum = &json(&format!("base - {flags}"))["optimum"];
        let certificate = &optimum["certificate"];
        let prices = items(&certificate["holes"])
            .iter()
            .map(|hole| hole["price"].as_u64().unwrap());
        let total = prices
            .sum::<u64>()
            .div_ceil(certificate["denominator"].as_u64().unwrap());
        assert_eq!(
            (total, &certificate["bound"], &optimum["standing"]),
            (bound, &json!(bound), &json!("certified"))
        );
    }
    let holes = items(&json("base - --certificate")["optimum"]["certificate"]["holes"]).len();
    assert_eq!(
        out("base - --certificate").matches("\n# price ").count(),
        holes
    );

    let wide = tribase::Context::random([1, 300, 1], 0.99, 1).unwrap();
    let wide = tribase::write(&wide, tribase::Format::Json, &Default::default()).unwrap();
    let run = run("base - --certificate --json", &wide.text);
    let base: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(base["optimum"].get("certificate"), Some(&Value::Null));
    assert_ne!(base["optimum"]["standing"].as_str().unwrap(), "certified");
    assert!(run.status == 0 && run.err.contains("certificate"));
}

#[test]
fn forms_and_caps_are_marked() {
    let singles = json("base - --singletons");
    assert!(
        items(&singles["implications"])
            .iter()
            .all(|one| items(&one["conclusion"]).len() == 1)
    );
    assert!(singles["complete"] == true && singles.get("optimum").is_none());
    let pairs = &json("base - --kind axci")["implications"][0];
    assert_eq!(
        (items(&pairs["conclusion"][0]).len(), &pairs["under"]),
        (2, &json!([]))
    );
    let capped = json("base - --kind bcai --max-conditions 2");
    assert!(capped["complete"] == false && capped["max_conditions"] == 2);
    assert!(
        items(&capped["implications"])
            .iter()
            .all(|one| items(&one["under"]).len() <= 2)
    );
    assert!(
        run("base - --kind bcai --max-conditions 2 --count", EXAMPLE)
            .err
            .contains("partial")
    );
    assert!(
        run("base - --time-limit 0 --count", EXAMPLE)
            .err
            .contains("cut short")
    );
    assert!(out("base - --csv").starts_with("premise,conclusion,under,support\n"));
}

#[test]
fn concepts_take_least_sizes() {
    assert_eq!(out("concepts - --min-size 1,1,1 --count"), "30\n");
    assert_eq!(out("concepts - --min-size 3,3,1"), "(1, 3, 4; abd; P)\n");
    assert_eq!(
        out("concepts - --min-size 6,0,0 --json"),
        "{\"min_size\":[6,0,0],\"concepts\":[]}\n"
    );
    for sizes in ["1,2", "1,2,x", "-1,0,0", "1,2,3,4"] {
        let run = run(&format!("concepts - --min-size {sizes}"), EXAMPLE);
        assert!(run.status == 2 && run.err.contains("expected three numbers"));
    }
}

#[test]
fn concepts_and_quasi_features_are_listed() {
    assert_eq!(out("concepts - --count"), "33\n");
    assert!(out("concepts -").lines().any(|line| line == "(5; abc; K)"));
    assert!(
        items(&json("concepts -")["concepts"])
            .contains(&json!({"extent": ["1"], "intent": ["a", "c"], "modus": ["R"]}))
    );
    for (kind, relevant, pseudo) in [
        ("cai", 21, 10),
        ("aci", 25, 9),
        ("bcai", 33, 14),
        ("baci", 35, 14),
    ] {
        let command = format!("quasi-features - --kind {kind}");
        assert_eq!(out(&format!("{command} --count")), format!("{relevant}\n"));
        assert_eq!(out(&command).matches("pseudo-feature").count(), pseudo);
        let listed = json(&command);
        assert_eq!(
            items(&listed["quasi_features"])
                .iter()
                .filter(|one| one["pseudo"] == true)
                .count(),
            pseudo
        );
    }
}

#[test]
fn check_proves_or_refutes() {
    let (status, valid) = check("N,K -> P @ b", "aci");
    assert_eq!(
        (status, &valid["valid"], &valid["support"]),
        (0, &json!(true), &json!(["1", "4"]))
    );
    assert!(valid["counterexamples"] == json!([]) && valid["follows_from_published"] == false);
    let last = items(&valid["proof"]).last().unwrap();
    assert_eq!(
        json!([last["premise"], last["conclusion"], last["under"]]),
        json!([["N", "K"], ["P"], ["b"]])
    );
    assert!((3..=6).contains(&items(&check("P -> K @ abc", "aci").1["proof"]).len()));
    let (status, invalid) = check("-> b @ R", "cai");
    assert_eq!(
        (status, &invalid["valid"], &invalid["proof"]),
        (1, &json!(false), &json!([]))
    );
    assert_eq!(
        invalid["counterexamples"],
        json!([{"object": "1", "under": ["R"], "lacking": ["b"]}])
    );
    for (implication, kind) in [("b -> ad @ P,N", "bcai"), ("c:K -> a:N", "axci")] {
        let (status, answer) = check(implication, kind);
        assert_eq!(status == 0, !items(&answer["proof"]).is_empty());
    }
    assert!(out("check - --kind aci --implication NK->P@b").contains("published"));
}

#[test]
fn check_reads_every_line_that_base_prints() {
    let table = json!({
        "objects": ["g", "h"],
        "attributes": ["two\nlines", "two\\nlines", "#1"],
        "conditions": ["tab\there"],
        "incidence": [["g", "two\nlines", "tab\there"], ["g", "#1", "tab\there"], ["h", "two\\nlines", "tab\there"]],
    })
    .to_string();
    let answer = |run: Run| serde_json::from_str::<Value>(&run.out).unwrap();
    let base = answer(run("base - --json", &table));
    let text = run("base -", &table).out;
    let lines: Vec<&str> = text.lines().filter(|line| !line.starts_with('#')).collect();
    assert!(lines.len() >= 2 && base["count"] == lines.len());
    for (line, printed) in lines.iter().zip(items(&base["implications"])) {
        let read = answer(finish(
            spawn(&["check", "-", "--json", "--implication", line]),
            &table,
        ));
        for side in ["premise", "conclusion", "under"] {
            assert_eq!(read["implication"][side], printed[side], "{line}");
        }
    }
}

#[test]
fn a_refused_cap_is_not_asked_for_again() {
    let table = tribase::Context::random([6, 3, 100], 0.5, 1).unwrap();
    let table = tribase::write(&table, tribase::Format::Json, &Default::default()).unwrap();
    for command in ["base", "quasi-features"] {
        let suggests = |flags| {
            let run = run(&format!("{command} - --kind bcai {flags}"), &table.text);
            assert_eq!(run.status, 2);
            run.err.contains("--max-conditions")
        };
        assert!(suggests("") && !suggests("--max-conditions 3"));
    }
}

#[test]
fn convert_writes_what_it_reads_and_says_what_is_lost() {
    let example = pasted(EXAMPLE).context;
    for to in [
        "json",
        "triples --tabs",
        "table",
        "table --attribute-columns --bom",
        "peeler",
        "lattice-miner",
    ] {
        let mut back = pasted(out(&format!("convert - --to {to}"))).context;
        back.set_title(example.title());
        assert_eq!(back, example);
    }
    let slice = run("convert - --to cxt --condition S", EXAMPLE);
    assert!(
        slice.out.ends_with("X...\n...X\nX...\n...X\nX...\n")
            && slice.err.contains("4 others left out")
    );
    assert!(
        run("convert - --to trias", EXAMPLE)
            .err
            .contains("replaced by their positions")
    );
    let joined = out("convert cxt/plain.cxt cxt/zero-one.cxt --to table");
    assert!(
        joined.starts_with("\"attributes: m, b, a\",plain,zero-one\nz,ma,ma\n"),
        "{joined}"
    );
}

#[test]
fn a_guess_names_the_flag_that_changes_it() {
    let three = "id,P,N\n1,ab,a\n2,b,ac\n";
    let asked = run("concepts - --count", three);
    assert_eq!((asked.status, &*asked.out), (2, ""));
    let flags: Vec<&str> = asked
        .err
        .lines()
        .filter_map(|line| line.strip_prefix("  Add "))
        .collect();
    assert!(
        flags.len() >= 2 && flags.contains(&"--from table"),
        "{}",
        asked.err
    );
    for flags in flags {
        assert_eq!(
            run(&format!("concepts - {}", flags.replace('\'', "")), three).status,
            0,
            "{flags}"
        );
    }
    let told = run("convert - --to peeler --from table --cells names", three);
    assert_eq!(
        (told.err.lines().count(), told.out.lines().last()),
        (1, Some("2 ac N"))
    );
    let told = run("convert - --to peeler --header --columns 3,1,2", three);
    assert_eq!(
        (told.err.lines().count(), &*told.out),
        (1, "a 1 ab\nac 2 b\n")
    );
    assert!(
        run("concepts -", "g,m,c\ng,n,c")
            .err
            .contains("Change this with --header.")
    );
    assert_eq!(
        run("concepts same/triples-header.csv", "").err,
        "note: Read as triples under a header: 4 objects (“Café Nord”, …), 3 attributes (“crème brûlée”, …), 4 conditions (“late evening”, …), 24 triples.\n"
    );
    assert_eq!(run("concepts -", EXAMPLE).err, "");
    assert!(
        run("concepts cxt/plain.cxt --count", "")
            .err
            .contains("Dyadic tools do not count it")
    );
}

#[test]
fn values_are_scaled_by_flags() {
    let refused = run("base layouts/ask/many-valued.csv", "");
    assert!(
        refused.status == 2
            && refused.err.contains("need scaling")
            && refused.err.contains("--scale COLUMN=SCALE")
    );
    let scaled = out(
        "convert layouts/ask/many-valued.csv --to table --scale roof=nominal --scale floors=>=2 --scale sign=skip",
    );
    assert!(scaled.ends_with("new inn,\"roof = slate, floors ≥ 2\"\nbarn,\"roof = thatch, floors ≥ 2\"\nkiosk,roof = slate\n"), "{scaled}");
    assert!(
        run("base - --scale roof=tall", "")
            .err
            .contains("A scale is nominal")
    );
}

#[test]
fn bad_input_and_usage_end_with_status_2_and_a_cause() {
    for (line, cause) in [
        ("", "Usage"),
        ("base", "<FILE>"),
        ("base absent.json", "absent.json could not be read"),
        ("base same", "same could not be read"),
        (
            "base refused/missing-field.csv",
            "missing-field.csv, line 3",
        ),
        ("base - --kind cia", "possible values"),
        ("base - --json --latex", "cannot be used with"),
        ("base - --time-limit -1", "number of seconds"),
        ("base - --time-limit nan", "number of seconds"),
        ("base - --max-conditions 0", "from 1 up"),
        ("base - --max-conditions -1", "from 1 up"),
        ("diagram - --largest few", "from 0 up"),
        (
            "base - --kind axci --method published",
            "only method is canonical",
        ),
        ("base - --from cxt", "line 1"),
        ("quasi-features - --kind axci", "no quasi-features"),
        ("check - --implication a->q", "   ^"),
        ("convert - --to xlsx", "possible values"),
        ("convert - --to json --tabs", "does not apply"),
        ("convert - --to cxt --condition Q", "“Q”"),
    ] {
        let run = run(line, EXAMPLE);
        assert_eq!((run.status, &*run.out), (2, ""), "{line}");
        assert!(run.err.contains(cause), "{line}: {}", run.err);
    }
}

#[test]
fn help_and_version_work() {
    assert_eq!(
        out("--version"),
        format!("tribase {}\n", env!("CARGO_PKG_VERSION"))
    );
    assert!(
        out("--help").contains("quasi-features") && out("base --help").contains("--time-limit")
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    for (line, status) in [
        ("base - --trace --json", 0),
        ("concepts -", 0),
        ("check - --implication a->c", 1),
    ] {
        let mut child = spawn(&line.split(' ').collect::<Vec<_>>());
        drop(child.stdout.take());
        let run = finish(child, EXAMPLE);
        assert_eq!((run.status, &*run.err), (status, ""), "{line}");
    }
}

const ESCAPES: &str =
    "g\u{1b}[2J,m\u{1b}[31m,P\u{9b}\ng\u{1b}[2J,n\u{7},P\u{9b}\nh,n\u{7},P\u{9b}\n";

#[test]
fn control_characters_are_spelled_out() {
    for line in [
        "base - --trace",
        "base - --json",
        "concepts -",
        "quasi-features -",
        "base - --from cxt",
    ] {
        let Run { out, err, .. } = run(line, ESCAPES);
        assert!(
            !(out + &err).contains(|c: char| c.is_control() && c != '\n'),
            "{line}"
        );
    }
    assert!(run("concepts -", ESCAPES).out.contains("m\\u{1b}[31m"));
    assert_eq!(
        run("convert - --to triples", ESCAPES)
            .out
            .matches('\u{1b}')
            .count(),
        3
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_no_control_character_from_a_converted_file() {
    let path = scratch("terminal").join("names.csv");
    std::fs::write(&path, ESCAPES).unwrap();
    let line = format!(
        "'{}' convert '{}' --to triples",
        env!("CARGO_BIN_EXE_tribase"),
        path.display()
    );
    let arguments: &[&str] = if cfg!(target_os = "linux") {
        &["-qec", &line, "/dev/null"]
    } else {
        &["-q", "/dev/null", "sh", "-c", &line]
    };
    let output = Command::new("script")
        .args(arguments)
        .output()
        .expect("`script` must be installed");
    let shown = String::from_utf8(output.stdout).unwrap();
    assert!(
        shown.contains("\"m\\u{1b}[31m\"") && !shown.contains('\u{1b}'),
        "{shown}"
    );
}

#[test]
fn the_command_line_uses_the_root_of_the_library_alone() {
    let mut paths = vec![std::path::PathBuf::from("src/bin/tribase")];
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
            continue;
        }
        for rest in std::fs::read_to_string(&path)
            .unwrap()
            .split("tribase::")
            .skip(1)
        {
            let named = rest.split([';', '(']).next().unwrap();
            let is_module = !named.starts_with(char::is_uppercase) && named.contains("::");
            assert!(!is_module, "{}: tribase::{named}", path.display());
        }
    }
}

#[test]
fn each_marking_has_its_flag() {
    let sheet = "by;us;in;May;2024\n7;town;size;sells;open\n8;Au;2.500;tea/rye;now\n9;Eck;1.250;jam;never\n3;Ried;9.000;jam;now\n";
    let flags = "--block B2: --skip 5 --yes now --decimal comma --split / --scale size=>=2000 --scale *=auto";
    let run = run(&format!("convert - --to json {flags}"), sheet);
    let table: Value = serde_json::from_str(&run.out).expect(&run.err);
    let held = items(&table["incidence"])
        .iter()
        .map(|triple| [0, 1].map(|side| triple[side].as_str().unwrap()).join(": "));
    assert_eq!(
        Vec::from_iter(held),
        [
            "Au: size ≥ 2000",
            "Au: sells = tea",
            "Au: sells = rye",
            "Au: open",
            "Eck: sells = jam"
        ]
    );
}
