//! The table fits the room that it is given, or says that it does not.

use proptest::prelude::*;
use tribase::context::{Context, Dimension, Set};
use tribase::formats::{ReadOptions, Source, read};
use tribase::notation::Spelling;
use tribase::page::layout::{CellStyle, GridLayout, GridRequest, GridView};
use tribase::page::teaching::example;

const VIEWS: [GridView; 3] = [
    GridView::ByCondition,
    GridView::ByAttribute,
    GridView::Slice,
];

fn request(room: [f64; 2]) -> GridRequest {
    GridRequest {
        view: GridView::ByCondition,
        slice: 0,
        extra_rows: 0,
        spelling: Spelling::Fitting,
        room,
        least_type: 0.75,
    }
}

fn named(shape: [usize; 3], name: impl Fn(usize) -> String) -> Context {
    let [g, m, c] = shape.map(|len| (0..len).map(&name).collect::<Vec<_>>());
    Context::new(&g, &m, &c).unwrap()
}

fn classroom(file: &str) -> Context {
    let bytes = std::fs::read(format!("tests/fixtures/inputs/classroom/{file}")).unwrap();
    let name = file.to_owned();
    read(&[Source { name, bytes }], &ReadOptions::default())
        .unwrap()
        .context
}

#[test]
fn the_classroom_tables_are_whole_with_no_name_shortened() {
    for file in ["wildlife-6x5x3.csv", "universities-15x10x4.csv"] {
        let table = classroom(file);
        for view in VIEWS {
            let layout = GridLayout::new(
                &table,
                &GridRequest {
                    view,
                    ..request([44.0, 24.0])
                },
            );
            assert_eq!(layout.scrolls, [false; 2]);
            let headers = layout.headers(&table, Dimension::Object, 0..layout.rows);
            assert_eq!(headers, table.names(Dimension::Object));
        }
    }
}

#[test]
fn names_stay_while_they_fit_and_the_switch_overrides() {
    let trains = example("trains").context();
    let labels = |spelling, room| {
        let request = GridRequest {
            spelling,
            ..request(room)
        };
        GridLayout::new(&trains, &request).labels.join(" ")
    };
    assert_eq!(labels(Spelling::Fitting, [32.0, 20.0]), "wifi buffet beds");
    assert_eq!(labels(Spelling::Fitting, [18.0, 10.0]), "w b e");
    assert_eq!(labels(Spelling::Names, [18.0, 10.0]), "wifi buffet beds");
    assert_eq!(labels(Spelling::Symbols, [32.0, 20.0]), "w b e");
}

#[test]
fn names_take_two_lines_before_they_give_way_to_symbols() {
    let table = Context::new(
        &["Flat 1", "Flat 2", "Flat 3", "Flat 4", "Flat 5"],
        &["coffee", "tea", "toast", "cheese"],
        &["Breakfast", "Lunch", "Supper"],
    )
    .unwrap();
    let layout = GridLayout::new(&table, &request([30.0, 24.0]));
    assert_eq!((layout.in_symbols, layout.places.len()), ([false; 3], 2));
}

#[test]
fn a_table_that_scrolls_down_does_not_stack_its_letters() {
    let layout = GridLayout::new(
        &classroom("universities-15x10x4.csv"),
        &request([22.0, 18.0]),
    );
    assert!(layout.places.len() >= 3, "{layout:?}");
}

#[test]
fn a_crowded_cell_counts_what_it_leaves_out_and_keeps_what_is_lit() {
    let table = named([3, 100, 2], |index| format!("product {index}"));
    let layout = GridLayout::new(&table, &request([30.0, 20.0]));
    assert_eq!(layout.style, CellStyle::List);
    let (shown, left_over) = layout.drawn(&Set::full(50), &Set::single(70));
    assert!(shown.contains(70) && shown.contains(0));
    assert_eq!(shown.len() - 1 + left_over, 50);
    assert_eq!(layout.drawn(&Set::full(2), &Set::new()), (Set::full(2), 0));
}

proptest! {
    #![proptest_config(crate::common::seeded(500))]

    #[test]
    fn a_table_is_inside_its_room_unless_it_says_that_it_scrolls(
        shape in [0..30usize, 0..60usize, 0..9usize],
        stem in "[a-zW ]{0,50}",
        room in [0.0..60.0, 0.0..40.0],
        view in prop::sample::select(VIEWS.to_vec()),
        spelling in prop::sample::select(vec![Spelling::Fitting, Spelling::Names, Spelling::Symbols]),
    ) {
        let table = named(shape, |index| format!("{stem}{index}"));
        let layout = GridLayout::new(&table, &GridRequest { view, spelling, ..request(room) });
        let width = layout.header_width + layout.columns as f64 * layout.column_width;
        let height = layout.head_height + layout.rows as f64 * layout.row_height;
        for (axis, length) in [width, height].into_iter().enumerate() {
            prop_assert_eq!(length * layout.type_size > room[axis] + 0.02, layout.scrolls[axis]);
        }
        prop_assert!(layout.type_size >= 0.75 && layout.places.iter().sum::<f64>() < layout.column_width);
        let mut headers = layout.headers(&table, Dimension::Object, 0..layout.rows);
        headers.sort();
        headers.dedup();
        prop_assert_eq!(headers.len(), shape[0]);
    }
}
