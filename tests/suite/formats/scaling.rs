//! Values become crosses only by a scale, and each scale gives the crosses of its definition.

use crate::common::files::*;
use tribase::context::Dimension;
use tribase::formats::{Finding, Marking, ReadOptions, Reading, Scale, ScaleKind, Switch, inspect};

const SHOPS: &str = "shop,roof,floors,open\nmill,thatch,1,yes\ninn,slate,2,no\nbarn,thatch,3,yes\n";

fn scales(assignments: &[&str]) -> ReadOptions {
    let scales = assignments
        .iter()
        .map(|text| Scale::parse_assignment(text).unwrap());
    ReadOptions {
        scales: scales.collect(),
        ..Default::default()
    }
}

/// Each attribute with its objects, under the first condition.
fn extents(reading: &Reading) -> String {
    let context = &reading.context;
    let objects = context.names(Dimension::Object);
    let attributes = context
        .names(Dimension::Attribute)
        .iter()
        .enumerate()
        .map(|(m, name)| {
            let held = (0..objects.len()).filter(|&g| context.has([g, m, 0]));
            format!(
                "{name}: {}",
                held.map(|g| &*objects[g]).collect::<Vec<_>>().join(" ")
            )
        });
    attributes.collect::<Vec<_>>().join("; ")
}

#[test]
fn each_scale_gives_its_crosses() {
    for (scale, expected) in [
        (
            "roof=nominal",
            "roof = thatch: mill barn; roof = slate: inn",
        ),
        (
            "roof=at-least:slate,thatch",
            "roof ≥ slate: mill inn barn; roof ≥ thatch: mill barn",
        ),
        (
            "floors=nominal",
            "floors = 1: mill; floors = 2: inn; floors = 3: barn",
        ),
        (
            "floors=ordinal",
            "floors ≥ 1: mill inn barn; floors ≥ 2: inn barn; floors ≥ 3: barn",
        ),
        (
            "floors=ordinal<=",
            "floors ≤ 1: mill; floors ≤ 2: mill inn; floors ≤ 3: mill inn barn",
        ),
        ("3=at-most:2", "floors ≤ 2: mill inn"),
        (
            "floors=interordinal:2",
            "floors ≤ 2: mill inn; floors ≥ 2: inn barn",
        ),
        (
            "floors=intervals:3;1,5",
            "floors < 1.5: mill; 1.5 ≤ floors < 3: inn; floors ≥ 3: barn",
        ),
        (
            "floors=intervals",
            "floors < 2: mill; 2 ≤ floors < 3: inn; floors ≥ 3: barn",
        ),
        ("floors=>=2", "floors ≥ 2: inn barn"),
        ("floors=threshold:<2,5", "floors < 2.5: mill inn"),
        ("floors=threshold", "floors ≥ 2: inn barn"),
        ("open=crosses", "open: mill barn"),
    ] {
        assert_eq!(
            extents(&pasted_with(SHOPS, &scales(&["*=skip", scale]))),
            expected
        );
    }
}

#[test]
fn a_scale_that_is_missing_or_does_not_fit_is_named() {
    for (assignments, expected) in [
        (&[][..], "the values in “roof”, “floors” need scaling"),
        (&["roof=nominal"], "the values in “floors” need scaling"),
        (
            &["*=auto", "rooof=nominal"],
            "there is no column “rooof” to scale among “roof”",
        ),
        (
            &["*=auto", "roof=>=2"],
            "the scale of “roof” does not fit: the value “thatch” is no number",
        ),
        (
            &["*=auto", "roof=at-least"],
            "the steps must list all values",
        ),
        (
            &["*=auto", "roof=at-least:slate"],
            "“thatch” is not among the steps",
        ),
        (
            &["*=auto", "floors=intervals:two"],
            "the step “two” is no number",
        ),
    ] {
        let error = error_with(SHOPS, &scales(assignments));
        assert!(error.cause.contains(expected), "{error}");
        assert_eq!(error.switch, Some(Switch::Scale));
    }
    let many: String = (0..2000)
        .map(|row| format!("g{row},{row}.5,1.5\n"))
        .collect();
    let error = error_with(format!(",m,n\n{many}"), &scales(&["*=nominal"]));
    assert!(
        error
            .cause
            .contains("its 2000 values would make more attributes than the limit of 1024"),
        "{error}"
    );
    for text in ["roof", "=nominal", "roof=tall", "roof=nominal:3"] {
        assert_eq!(Scale::parse_assignment(text), None);
    }
}

#[test]
fn a_long_table_has_a_value_for_each_triple() {
    let ratings = file(&fixture("inputs/layouts/ask/ratings.csv")).bytes;
    let reading = pasted_with(ratings.clone(), &scales(&["rating=>=4"]));
    assert_eq!(
        extents(&reading),
        "green tea ≥ 4: new inn; rye ≥ 4: barn; oat milk ≥ 4: new inn barn"
    );
    assert_eq!(
        (reading.context.shape(), reading.context.triple_count()),
        ([4, 3, 2], 11)
    );
    assert_eq!(
        pasted_with(ratings.clone(), &scales(&["rating=ordinal"]))
            .context
            .shape(),
        [4, 15, 2]
    );
    assert_eq!(
        pasted_with(ratings, &scales(&["rating=skip"]))
            .context
            .triple_count(),
        24
    );

    let stars = "shop,item,time,stars\nmill,tea,noon,4\nmill,tea,dusk,2";
    assert_eq!(
        spelled(&pasted_with(stars, &scales(&["stars=skip", "*=auto"])).context),
        "mill/tea/noon mill/tea/dusk"
    );

    let weather = "site;what;day;reading\nhut;wind;Mon;3,5\nhut;sky;Mon;clear\nhut;wind;Tue;NA\npass;wind;Mon;12\npass;sky;Mon;fog";
    let reading = pasted_with(weather, &scales(&["reading=nominal", "wind=>10"]));
    assert_eq!(
        extents(&reading),
        "wind > 10: pass; sky = clear: hut; sky = fog: pass"
    );
    assert!(notes(&reading).contains("1 gap"));
    let twice = "object,attribute,condition,value\ng,m,c,2\ng,m,c,5\n";
    assert!(
        error_with(twice, &scales(&["value=ordinal"]))
            .to_string()
            .starts_with("line 2: another row has a different value")
    );
}

#[test]
fn conditions_may_stand_in_a_column_over_the_columns_over_blocks_or_on_sheets() {
    let sheets = workbook(&[
        ("May", sheet("|temp|rain\nhut|9.5|2\npass|-1|")),
        ("June", sheet("Title\n\n|temp|rain\nhut|14|0.5\npass|3|7")),
    ]);
    for bytes in [
        "site;month;temp;rain\nhut;May;9,5;2\npass;May;-1;\nhut;June;14;0,5\npass;June;3;7".into(),
        ",May,,June,\n,temp,rain,temp,rain\nhut,9.5,2,14,0.5\npass,-1,NA,3,7".into(),
        "May,temp,rain\nhut,9.5,2\npass,-1,?\n\nJune,temp,rain\nhut,14,0.5\npass,3,7".into(),
        sheets,
    ] {
        assert!(refusal(bytes.clone()).contains("need scaling"));
        assert_eq!(
            spelled(&pasted_with(bytes, &scales(&["temp=>=9.5", "rain=>1"])).context),
            "hut/temp ≥ 9.5/May hut/rain > 1/May hut/temp ≥ 9.5/June pass/rain > 1/June"
        );
    }
}

#[test]
fn values_never_become_attributes_unasked() {
    for text in [
        ",tea,rye\nmill,3,5\ninn,1,3",
        ";tea;rye\nmill;0,5;1\ninn;0,25;0,5",
        ",tea,rye\nmill,low,high\ninn,high,",
        "shop,roof,sign,wall\nmill,thatch,red,brick\ninn,slate,red,\nbarn,thatch,,wood",
        "shop,city,roof\nmill,\"Paris, Texas\",thatch\ninn,Lyon,slate\nbarn,Lyon,slate",
        "length,width,kind\n5.1,3.5,setosa\n5.1,3.0,setosa\n6.3,3.3,virginica",
        "user,movie,rating\nann,Up,4\nann,Heat,5\nbo,Up,4",
        "shop,item,time,stars\nmill,tea,noon,4\nmill,tea,dusk,2\nmill,rye,noon,4",
        ",c,,d,\n,m,n,m,n\ng,low,high,high,low\nh,high,high,low,low",
        "1 1 1 2.5\n1 2 1 1.0",
    ] {
        assert!(
            refusal(text).contains("need scaling"),
            "{text}: {}",
            refusal(text)
        );
    }
}

#[test]
fn the_preview_suggests_a_scale_for_each_column() {
    let text = "shop,roof,size,age,open\n".to_owned()
        + &(1..=9)
            .map(|n| {
                format!(
                    "s{n},{},{},{n}0,{}\n",
                    ["slate", "tin"][n % 2],
                    ["large", "small", "medium"][n % 3],
                    n % 2
                )
            })
            .collect::<String>();
    let inspection = inspect(
        &[named("", text)],
        &ReadOptions::default(),
        &Marking::default(),
    );
    let measures = inspection
        .measures
        .iter()
        .skip(1)
        .map(|measure| (&*measure.name, measure.scale.kind, &*measure.scale.steps));
    assert_eq!(
        measures.collect::<Vec<_>>(),
        [
            ("roof", ScaleKind::Nominal, ""),
            ("size", ScaleKind::AtLeast, "small, medium, large"),
            ("age", ScaleKind::Intervals, "40, 70"),
            ("open", ScaleKind::Crosses, ""),
        ]
    );
    assert_eq!(inspection.measures[3].values, "9 values from 10 to 90");
    assert!(
        matches!(inspection.finding, Finding::Table { context, .. } if context.shape() == [9, 9, 1])
    );
}

#[test]
fn a_group_replaces_the_scales_of_its_members() {
    let sources = [file(&fixture("inputs/layouts/ask/ratings.csv"))];
    let mut options = ReadOptions::default();
    let measures = inspect(&sources, &options, &Marking::default()).measures;
    let mut choose = |index, scale| {
        options.choose_scale(&measures, index, Scale::parse(scale).unwrap());
        tribase::formats::read(&sources, &options)
            .unwrap()
            .context
            .shape()[1]
    };
    assert_eq!(
        [
            choose(2, ">=4"),
            choose(1, "skip"),
            choose(0, "intervals:3")
        ],
        [11, 6, 6]
    );
    assert_eq!(options.scales.len(), 2);
}

#[test]
fn the_table_of_the_lesson_is_what_its_scales_give() {
    let weather = "place,day,sky,wind\nvalley,Monday,sunny,1\nlake,Monday,sunny,4\npass,Monday,cloudy,6\nsummit,Monday,sunny,8\n\
        valley,Tuesday,cloudy,2\nlake,Tuesday,cloudy,3\npass,Tuesday,sunny,5\nsummit,Tuesday,cloudy,7";
    let scaled = pasted_with(weather, &scales(&["sky=nominal", "wind=at-least:3,6"])).context;
    assert_eq!(
        spelled(&scaled),
        spelled(&tribase::page::teaching::example("weather").context())
    );
}

#[test]
fn several_files_of_values_get_their_steps_from_all() {
    let sources = [
        named("May.csv", "site,rain,sky\nhut,1,fog\npass,2,fog"),
        named("June.csv", "site,rain,sky\nhut,3,sun\npass,2,sun"),
    ];
    let inspection = inspect(&sources, &ReadOptions::default(), &Marking::default());
    assert_eq!(inspection.measures[1].scale.steps, "1, 2, 3");
    let reading = tribase::formats::read(&sources, &scales(&["*=auto"])).unwrap();
    assert_eq!(reading.context.shape(), [2, 5, 2]);
    assert_eq!(
        extents(&reading),
        "rain ≥ 1: hut pass; rain ≥ 2: pass; rain ≥ 3: ; sky = fog: hut pass; sky = sun: "
    );
}

#[test]
fn a_typed_thousand_is_the_number_that_lies_among_the_values() {
    let with = |values: [&str; 2], scale| {
        let text = format!("town;n\ng;{}\nh;{}", values[0], values[1]);
        tribase::formats::read(&[named("", text)], &scales(&[scale]))
            .map(|reading| extents(&reading))
            .ok()
    };
    assert_eq!(with(["500", "1500"], "n=>=1,000").unwrap(), "n ≥ 1000: h");
    assert_eq!(with(["0,5", "1,5"], "n=>=1,000").unwrap(), "n ≥ 1: h");
    assert_eq!(with(["0", "1500"], "n=>=1,000"), None);
    assert_eq!(with(["500", "1500"], "n=intervals:1,000"), None);
}

#[test]
fn the_middle_of_a_likert_scale_has_its_place_and_is_no_agreement() {
    let text = "name,q\ng,Agree\nh,Neither agree nor disagree\ni,Disagree";
    for (scale, expected) in [
        (
            "q=auto",
            "q ≥ Disagree: g h i; q ≥ Neither agree nor disagree: g h; q ≥ Agree: g",
        ),
        ("q=threshold", "q ≥ Agree: g"),
        ("q=>=neutral", "q ≥ neutral: g h"),
    ] {
        assert_eq!(extents(&pasted_with(text, &scales(&[scale]))), expected);
    }
}
