//! What a person marks on a sheet is a way through where the reader finds none.

use crate::common::files::*;
use tribase::formats::{
    Area, Axis, DecimalMark, Finding, Marking, MarkingField, ReadOptions, Scale, SheetRole,
    inspect, read_marked,
};

fn marking(change: impl FnOnce(&mut Marking)) -> Marking {
    let mut marking = Marking::default();
    change(&mut marking);
    marking
}

fn areas(list: &str) -> Vec<Area> {
    list.split(',')
        .map(|text| Area::parse(text).unwrap())
        .collect()
}

#[track_caller]
fn marked(bytes: impl Into<Vec<u8>>, scale: &str, marking: &Marking) -> String {
    let mut options = ReadOptions::default();
    options.scales.extend(Scale::parse_assignment(scale));
    let reading = read_marked(&[named("", bytes)], &options, marking).unwrap();
    spelled(&reading.context).replace("/condition", "")
}

/// What the preview shows.
#[track_caller]
fn previewed(text: &str, options: &ReadOptions, marking: &Marking) -> String {
    match inspect(&[named("", text)], options, marking).finding {
        Finding::Table { context, .. } => spelled(&context).replace("/condition", ""),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_block_is_read_apart_from_all_around_it() {
    let text = "by,us,in,May\n7,,m,n\n8,g,x,\n9,h,x,x\nsee,the,next,page";
    let block = marking(|marking| marking.block = Area::parse("B2:D4"));
    assert_eq!(marked(text, "", &block), "g/m h/m h/n");
    let skips = marking(|marking| marking.skip = areas("1,5,A,D"));
    assert_eq!(marked(text, "", &skips), "g/m h/m");
    let book = workbook(&[("c", sheet("|m|n\ng|x|<c t=\"e\"><v>#REF!</v></c>\nh|x|x"))]);
    assert_eq!(
        marked(book, "", &marking(|marking| marking.skip = areas("2"))),
        "h/m/c h/n/c"
    );
}

#[test]
fn the_marks_that_are_named_mean_yes_and_the_others_no() {
    for (yes, no) in [("sold", "none"), ("×", "✓"), ("0", "1"), ("2", "7")] {
        let text = format!(",m,n,o\ng,{yes},{no},{no}\nh,{no},{yes},{no}");
        assert_eq!(
            marked(
                text,
                "",
                &marking(|marking| marking.yes.push(yes.to_owned()))
            ),
            "g/m h/n"
        );
    }
}

#[test]
fn a_number_that_can_be_two_is_noted_unless_the_mark_is_given() {
    let text = "town,size\ng,330.500\nh,2.250";
    let mut options = ReadOptions::default();
    options
        .scales
        .extend(Scale::parse_assignment("size=>=1000"));
    let guessed = pasted_with(text, &options);
    assert_eq!(guessed.context.triple_count(), 0);
    assert!(
        (0..guessed.notes.len())
            .any(|note| guessed.marking_for(note) == Some(MarkingField::Decimal))
    );
    let comma = marking(|marking| marking.decimal = Some(DecimalMark::Comma));
    assert_eq!(marked(text, "size=>=3000", &comma), "g/size ≥ 3000");
}

#[test]
fn a_cell_is_split_where_the_user_says() {
    let slash = marking(|marking| marking.split = Some('/'));
    assert_eq!(
        marked(",c,d\ng,tea/rye,\nh,,jam", "", &slash),
        "g/tea/c g/rye/c h/jam/d"
    );
    assert_eq!(marked("object,attribute\ng,m/n", "", &slash), "g/m g/n");
    assert_eq!(
        marked(",v,w\ng,a/b,1\nh,c,2", "*=nominal", &slash),
        "g/v = a g/v = b g/w = 1 h/v = c h/w = 2"
    );
}

#[test]
fn any_row_of_the_outline_can_be_skipped_or_taken_back() {
    let rows: String = (0..30).map(|row| format!("g{row},,\n")).collect();
    let text = format!(",m,n\ng,x,\n{rows}h,x,x\n\nSource: us");
    let mut options = ReadOptions::default();
    let mut marking = Marking::default();
    let mut choose = |line: usize, role| {
        let sources = [named("", text.clone())];
        let mut outline = inspect(&sources, &options, &marking).outline.unwrap();
        let row = outline.cells.iter().position(|row| row.0 == line).unwrap();
        assert_ne!(outline.role(Axis::Row, row), role);
        outline.assign(Axis::Row, row, role, &mut options, &mut marking);
        let context = read_marked(&sources, &options, &marking).unwrap().context;
        (context.shape()[0], context.triple_count())
    };
    assert_eq!(choose(33, SheetRole::Skip), (31, 1));
    assert_eq!(choose(35, SheetRole::Data), (32, 1));
    assert_eq!(choose(33, SheetRole::Data), (33, 3));
}

#[test]
fn a_change_of_role_keeps_the_other_scales() {
    let text = "shop,roof,floors,age\nmill,thatch,1,30\ninn,slate,3,80";
    let mut marking = Marking::default();
    let mut options = ReadOptions::default();
    let scales = ["floors=>=2", "age=>=50", "*=auto"];
    options
        .scales
        .extend(scales.into_iter().filter_map(Scale::parse_assignment));
    let mut outline = inspect(&[named("", text)], &options, &marking)
        .outline
        .unwrap();
    outline.assign(Axis::Column, 3, SheetRole::Skip, &mut options, &mut marking);
    outline.assign(
        Axis::Column,
        1,
        SheetRole::Condition,
        &mut options,
        &mut marking,
    );
    assert_eq!(previewed(text, &options, &marking), "inn/floors ≥ 2/slate");
}

#[test]
fn a_phrase_that_may_be_a_footnote_or_a_heading_is_never_kept_in_silence() {
    let text = ",tea,rye\nIn town,,\nmill,x,\nshed,,\nthe inn,,x\nAs of May,,";
    let said = notes(&pasted(text));
    let are_said = ["In town", "shed", "the inn", "As of May"].map(|name| said.contains(name));
    assert_eq!(are_said, [true, false, false, true]);
    let skips = marking(|marking| marking.skip = areas("2,6"));
    let reading = read_marked(&[named("", text)], &ReadOptions::default(), &skips).unwrap();
    assert_eq!(reading.context.shape()[0], 3);
}
