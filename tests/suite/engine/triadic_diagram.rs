//! The triadic diagram: its numbers, its obstacles, its picture and its files.

use crate::common::oracle::subsets;
use crate::common::worker::run;
use crate::common::{
    classroom_tables, contexts, letters, running_example, seeded, structure_cases, table_with,
};
use proptest::prelude::*;
use tribase::Dimension::{Attribute, Condition, Object};
use tribase::diagram::{Cause, Net, Picture, Rect, Sketch, TriadicDiagram, distance};
use tribase::drawing::{DrawingFormat, NamedTriadic};
use tribase::lattice::ConceptChoice;
use tribase::page::jobs::TriadicJob;
use tribase::page::teaching::{EXAMPLES, READ_CONCEPTS, ReadingTask};
use tribase::{Concept, Context, Control, Spelling, concepts};

/// A phone, a projector and a large screen.
const FRAMES: [(f64, f64); 3] = [(340.0, 410.0), (620.0, 400.0), (800.0, 560.0)];

fn diagram_of(concepts: &[Concept]) -> TriadicDiagram {
    TriadicDiagram::new(Net::new(concepts), &Control::unlimited()).unwrap()
}

fn diagram(context: &Context) -> TriadicDiagram {
    diagram_of(&concepts(context).unwrap())
}

fn named(context: &Context, choice: ConceptChoice) -> NamedTriadic {
    NamedTriadic::new(context, choice, Spelling::Fitting, &Control::unlimited()).unwrap()
}

/// The three conditions of a drawing, from the sets themselves.
fn assert_drawing(diagram: &TriadicDiagram) {
    let (net, numbers) = (&diagram.net, &diagram.numbers);
    for (dot, lines) in net.dots.iter().enumerate() {
        let sum: i64 = lines.iter().map(|&line| numbers[line]).sum();
        assert_eq!(sum != 2 * diagram.side(), diagram.bent.contains(dot));
    }
    for family in 0..3 {
        for (a, b) in net
            .lines(family)
            .flat_map(|a| net.lines(family).map(move |b| (a, b)))
        {
            assert!(a == b || numbers[a] != numbers[b]);
            assert!(!net.set(a).is_subset(net.set(b)) || numbers[a] <= numbers[b]);
        }
        assert_eq!(
            [net.lines(family).start, net.top(family)].map(|line| numbers[line]),
            [0, diagram.side()]
        );
    }
    assert_eq!(diagram.obstacle.is_none(), diagram.bent.is_empty());
}

fn assert_legible(picture: &Picture) {
    let net = &picture.diagram().net;
    let rects: Vec<Rect> = picture.labels().map(|(_, place)| place.rect).collect();
    let points = (0..net.line_count())
        .map(|line| picture.node(line))
        .chain((0..net.dots.len()).map(|dot| picture.dot(dot)));
    let points: Vec<_> = points.collect();
    for (index, &rect) in rects.iter().enumerate() {
        assert!(!rects[..index].iter().any(|other| other.overlaps(rect)));
        assert!(points.iter().all(|&point| rect.nearest(point) != point));
        assert!(
            !net.covers()
                .any(|(a, b)| rect.is_crossed_by((picture.node(a), picture.node(b))))
        );
        assert_eq!(picture.stage().union(rect), picture.stage());
    }
    for (dot, lines) in net.dots.iter().enumerate() {
        let spot = Rect::around(picture.dot(dot), (0.5, 0.5));
        for &line in lines {
            assert!(
                picture
                    .course(line)
                    .windows(2)
                    .any(|piece| spot.is_crossed_by((piece[0], piece[1])))
            );
        }
    }
}

#[test]
fn the_reference_figures_are_met() {
    for case in structure_cases() {
        let diagram = diagram(&case.context);
        let orders = diagram.net.orders.each_ref();
        assert_eq!(
            serde_json::json!(orders.map(|order| order.sets.len())),
            case.expected["lines"]
        );
        assert_eq!(
            serde_json::json!(orders.map(|order| order.covers.len())),
            case.expected["covers"]
        );
        assert_eq!(
            diagram.bent.is_empty(),
            case.expected["drawable"],
            "{}",
            case.name
        );
        assert_drawing(&diagram);
    }
}

#[test]
fn the_running_example_is_compact_and_always_the_same() {
    let first = diagram(&running_example());
    assert!(first.side() <= 45, "{}", first.side());
    assert_eq!(first, diagram(&running_example()));
    let picture = named(&running_example(), ConceptChoice::default()).picture(FRAMES[1]);
    assert!(
        picture.stage().size().1 < 1.1 * FRAMES[1].1,
        "its type is set smaller"
    );
}

#[test]
fn the_tetrahedron_loses_one_dot_and_is_shown() {
    let table = table_with([2, 2, 2], "111 221 212 122");
    let diagram = diagram(&table);
    assert_drawing(&diagram);
    let obstacle = diagram.obstacle.as_ref().unwrap();
    assert_eq!(
        (obstacle.cause, obstacle.dots.len()),
        (Cause::Tetrahedron, 4)
    );
    assert!(diagram.bent.len() == 1 && diagram.bent.is_subset(&obstacle.dots));
    assert!(diagram.is_fewest);
    assert!(diagram.hindrance(&table).unwrap().contains("tetrahedron"));
}

#[test]
fn the_cube_without_its_diagonal_has_27_dots_on_straight_lines() {
    let mut cube = Context::random([3; 3], 1.0, 0).unwrap();
    (0..3).for_each(|index| cube.set([index; 3], false));
    let diagram = diagram(&cube);
    assert_drawing(&diagram);
    assert_eq!(
        (diagram.net.dots.len(), diagram.bent.len(), diagram.side()),
        (27, 0, 7)
    );
}

#[test]
fn degenerate_tables_give_finite_pictures() {
    for shape in [
        [0, 0, 0],
        [0, 2, 2],
        [2, 0, 2],
        [2, 2, 0],
        [1, 1, 1],
        [3, 2, 2],
        [300, 1, 1],
    ] {
        for density in [0.0, 0.5, 1.0] {
            let table = Context::random(shape, density, 1).unwrap();
            let named = named(&table, ConceptChoice::default());
            assert_drawing(&named.diagram);
            for frame in [(0.0, 0.0), FRAMES[0]] {
                let picture = named.picture(frame);
                assert_legible(&picture);
                let svg =
                    DrawingFormat::Svg.write(Sketch::from(&picture), "", &table, Spelling::Names);
                assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
            }
        }
    }
}

#[test]
fn no_label_is_covered_or_crossed() {
    let [wildlife, universities] = classroom_tables();
    let tables = EXAMPLES
        .iter()
        .map(|example| example.context())
        .chain([wildlife]);
    for (table, choice) in tables
        .map(|table| (table, ConceptChoice::default()))
        .chain([(universities, READ_CONCEPTS)])
    {
        let named = named(&table, choice);
        FRAMES
            .iter()
            .for_each(|&frame| assert_legible(&named.picture(frame)));
    }
}

#[test]
fn a_dragged_line_takes_others_along_and_the_dots_stay_on_theirs() {
    let mut picture = named(&running_example(), ConceptChoice::default()).picture(FRAMES[1]);
    let (net, mut random, mut moves) = (
        picture.diagram().net.clone(),
        fastrand::Rng::with_seed(1),
        0,
    );
    assert!(!picture.is_movable(net.top(0)) && !picture.nudge(net.top(0), -1.0));
    for _ in 0..80 {
        let line = random.usize(..net.line_count());
        let before = picture.node(line);
        picture.drag(line, 50.0 * random.f64());
        moves += usize::from(distance(before, picture.node(line)) > 1.0);
        assert_legible(&picture);
        let number = |line| picture.number_at(line, picture.node(line));
        assert!(
            net.covers()
                .all(|(smaller, larger)| number(smaller) < number(larger))
        );
    }
    assert!(moves > 30, "{moves}");
}

#[test]
fn augmenting_by_a_quasi_feature_adds_exactly_one_dot() {
    let table = running_example();
    let (d, p) = (
        letters(&table, Attribute, "d"),
        letters(&table, Condition, "P"),
    );
    let drawn = run(&TriadicJob {
        context: table.augmented(&table.product(&d, &p)).unwrap().into(),
        choice: ConceptChoice::default(),
        spelling: Spelling::Fitting,
        before: Some(table.into()),
    })
    .unwrap();
    let net = &drawn.named.diagram.net;
    let new: Vec<Concept> = drawn.new.iter().map(|dot| net.concept(dot)).collect();
    assert_eq!(
        (net.dots.len(), new.len(), &new[0].intent, &new[0].modus),
        (34, 1, &d, &p)
    );
}

#[test]
fn a_partial_diagram_says_so_and_names_stay_text() {
    let table = running_example().with_renamed(Object, 0, "<b>&").unwrap();
    let named = named(&table, READ_CONCEPTS);
    let svg = DrawingFormat::Svg.write(
        Sketch::from(&named.picture(FRAMES[1])),
        &named.caption(),
        &table,
        Spelling::Names,
    );
    assert!(
        svg.contains("Only 15 of 33 concepts") && svg.contains("&lt;b&gt;&amp;"),
        "{svg}"
    );
}

#[test]
fn a_reading_task_accepts_only_its_set_and_says_where_to_look() {
    let table = running_example();
    let diagram = named(&table, READ_CONCEPTS).diagram;
    for number in 1..=12 {
        let task = ReadingTask::new(&diagram.net, number).unwrap();
        let right = diagram
            .net
            .set(diagram.net.dots[task.dot][task.side as usize]);
        for picked in subsets(table.shape()[task.side as usize]) {
            assert_eq!(
                task.mistake(&table, &diagram.net, &picked).is_none(),
                picked == *right
            );
        }
    }
    let corners = self::diagram(&Context::random([2; 3], 0.0, 0).unwrap());
    assert_eq!(ReadingTask::new(&corners.net, 1), None);
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_table_gets_a_drawing(context in contexts([6, 4, 4])) {
        assert_drawing(&diagram(&context));
    }

    #[test]
    fn no_fewer_dots_can_leave_and_an_obstacle_is_one(seed in any::<u64>()) {
        let found = diagram(&Context::random([4, 3, 4], 0.55, seed).unwrap());
        let net = &found.net;
        let is_straight = |stays: &dyn Fn(usize) -> bool| {
            let dots = (0..net.dots.len()).filter(|&dot| net.is_corner(dot) || stays(dot)).map(|dot| net.dots[dot]);
            let part = Net { dots: dots.collect(), ..net.clone() };
            TriadicDiagram::new(part, &Control::unlimited()).unwrap().bent.is_empty()
        };
        prop_assert!(found.is_fewest);
        if let Some(obstacle) = &found.obstacle {
            prop_assert!(!is_straight(&|dot| obstacle.dots.contains(dot)));
        }
        if found.bent.len() == 2 {
            prop_assert!((0..net.dots.len()).all(|gone| !is_straight(&|dot| dot != gone)));
        }
        prop_assert!(found.bent.len() < 3 || found.bent.iter().all(|back| !is_straight(&|dot| dot == back || !found.bent.contains(dot))));
    }
}

#[test]
fn long_names_of_objects_give_way_to_initials_that_the_file_explains() {
    let [wildlife, universities] = classroom_tables();
    assert_eq!(named(&wildlife, ConceptChoice::default()).key, None);
    let named = named(&universities, READ_CONCEPTS);
    assert!(
        named
            .caption()
            .contains("UNC = University of the North Coast;")
    );
    let picture = named.picture(FRAMES[1]);
    assert!(
        picture
            .labels()
            .all(|(label, _)| !label.lines.concat().contains("University"))
    );
}
