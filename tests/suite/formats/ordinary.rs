//! Files as spreadsheets, pandas, R and forms write them: each means what `expected.json` says.

use std::collections::{BTreeMap, BTreeSet};

use crate::common::files::*;
use tribase::context::Dimension;
use tribase::formats::{ReadOptions, Scale, read};

#[derive(Default, serde::Deserialize)]
#[serde(default)]
struct Expected {
    flags: Vec<String>,
    #[serde(rename = "triples", alias = "pairs")]
    tuples: Option<BTreeSet<Vec<String>>>,
    /// A refusal is right only if it has one of these words.
    or_asks: Vec<String>,
    note_suffices: bool,
    never: Vec<String>,
}

fn fault(name: &str, expected: &Expected) -> Option<String> {
    let mut options = ReadOptions::default();
    options.scales.extend(
        expected
            .flags
            .iter()
            .filter_map(|flag| Scale::parse_assignment(flag)),
    );
    let asks =
        |text: &str| (expected.or_asks.iter()).any(|word| text.to_lowercase().contains(word));
    let reading = match read(&[file(&fixture("inputs/ordinary").join(name))], &options) {
        Ok(reading) => reading,
        Err(error) => return (!asks(&error.cause)).then(|| error.to_string()),
    };
    let mut names = Dimension::ALL
        .iter()
        .flat_map(|&side| reading.context.names(side));
    let is_right = match &expected.tuples {
        Some(tuples) => {
            let arity = tuples.first().map_or(3, Vec::len);
            let found = triples(&reading.context).into_iter();
            *tuples == found.map(|triple| triple[..arity].to_vec()).collect()
                && (arity == 3 || reading.context.shape()[2] == 1)
        }
        None => expected.note_suffices && asks(&notes(&reading)),
    };
    (!is_right || names.any(|name| expected.never.contains(name)))
        .then(|| format!("{name}: {}", reading.summary()))
}

#[test]
fn each_ordinary_file_is_read_as_it_is_meant() {
    let text = std::fs::read_to_string(fixture("inputs/ordinary/expected.json")).unwrap();
    let all: BTreeMap<String, Expected> = serde_json::from_str(&text).unwrap();
    assert_eq!(all.len() + 1, files_in("inputs/ordinary").len());
    let faults = Vec::from_iter(
        all.iter()
            .filter_map(|(name, expected)| fault(name, expected)),
    );
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn what_stands_around_a_table_is_left_out_and_named() {
    for (text, left_out) in [
        (
            "Shops\n\n,m,n\ng,x,\nh,x,x\nSum,2,1\n\n* shut in May",
            &["Shops", "Sum", "* shut in May"][..],
        ),
        (",m,n,,\ng,x,,,ask again\nh,x,x,,", &["column 5"]),
        (
            ",m,n,Total\ng,1,0,1\nh,1,1,2\nMean,1,0.5,",
            &["Total", "Mean"],
        ),
        (",m,n\ng,x,\nh,x,x\n\nLegend:\nx,it is sold", &["Legend:"]),
    ] {
        let reading = pasted(text);
        assert_eq!(
            spelled(&reading.context).replace("/condition", ""),
            "g/m h/m h/n",
            "{text}"
        );
        assert_eq!(reading.context.shape(), [2, 2, 1], "{text}");
        assert!(
            left_out.iter().all(|name| notes(&reading).contains(name)),
            "{text}"
        );
    }
}

#[test]
fn an_object_that_only_looks_like_a_total_or_a_note_stays() {
    for (text, objects) in [
        (",m,n\ng,x,\nh,,x\nTotal,x,x", 3),
        (",m,n\ng,1,1\nh,1,0\nall,0,1", 3),
        (",m,n\ng,x,\nh,x,x\nthe old mill,,", 3),
    ] {
        assert_eq!(pasted(text).context.shape()[0], objects, "{text}");
    }
}

#[test]
fn a_sign_means_what_its_neighbours_leave_to_it() {
    for [yes, no] in [["✓", "×"], ["✔", "x"], ["✗", ""], ["✘", "-"], ["✅", "❌"]] {
        let text = format!(",m,n\ng,{yes},{no}\nh,{no},{yes}");
        for cells in [None, Some(tribase::formats::Cells::Crosses)] {
            let options = ReadOptions {
                cells,
                ..Default::default()
            };
            assert_eq!(
                spelled(&pasted_with(text.clone(), &options).context),
                "g/m/condition h/n/condition",
                "{text}"
            );
        }
    }
}

#[test]
fn a_survey_may_have_single_answers_beside_options() {
    let text =
        "Respondent ID,Age,Drinks,,\n,Response,Tea,Juice,Other\n71,young,Tea,,\n85,old,Tea,Juice,";
    let mut options = ReadOptions::default();
    options
        .scales
        .extend(Scale::parse_assignment("Age=nominal"));
    assert_eq!(
        spelled(&pasted_with(text, &options).context).replace("/condition", ""),
        "71/Age = young 71/Drinks: Tea 85/Age = old 85/Drinks: Tea 85/Drinks: Juice"
    );
}
