//! Line diagrams: every name is written, and nothing runs through or covers it.

use crate::common::classroom_tables;
use crate::common::worker::run;
use tribase::context::{Context, Dimension, Set};
use tribase::diagram::{DOT_RADIUS, Figure, Rect, Sketch, distance};
use tribase::drawing::DrawingFormat;
use tribase::lattice::{ConceptChoice, Lock};
use tribase::logic::Kind;
use tribase::notation::Spelling;
use tribase::page::jobs::{LineDiagramJob, Subject};
use tribase::page::layout::LineDiagram;

/// A phone, a projector and a large screen.
const FRAMES: [(f64, f64); 3] = [(340.0, 410.0), (570.0, 340.0), (720.0, 480.0)];

fn drawn(context: &Context, subject: Subject, spelling: Spelling) -> LineDiagram {
    let context = context.clone().into();
    run(&LineDiagramJob {
        context,
        subject,
        spelling,
    })
    .unwrap()
}

fn slice(context: &Context, set: Set, spelling: Spelling) -> LineDiagram {
    let side = Dimension::Condition;
    drawn(context, Subject::Lattice(Lock { side, set }), spelling)
}

fn svg(context: &Context, diagram: &LineDiagram, figure: &Figure, spelling: Spelling) -> String {
    DrawingFormat::Svg.write(Sketch::from(figure), &diagram.caption, context, spelling)
}

fn is_inside(rect: Rect, (x, y): (f64, f64)) -> bool {
    rect.left < x && x < rect.right && rect.top < y && y < rect.bottom
}

/// Walks along each edge, so that it shares no geometry with the layout.
fn assert_clear(figure: &Figure, diagram: &LineDiagram) {
    let rects: Vec<Rect> = figure.labels().map(|(_, place)| place.rect).collect();
    for &(upper, lower) in &diagram.edges {
        let (a, b) = (figure.dot(upper), figure.dot(lower));
        assert!(a.1 < b.1, "an edge runs upwards");
        let steps = distance(a, b) as usize / 2 + 1;
        for share in (0..=steps).map(|step| step as f64 / steps as f64) {
            let point = (a.0 + share * (b.0 - a.0), a.1 + share * (b.1 - a.1));
            assert!(!rects.iter().any(|rect| is_inside(rect.grown(1.5), point)));
        }
    }
    for (index, &rect) in rects.iter().enumerate() {
        assert!(!rects[..index].iter().any(|other| other.overlaps(rect)));
        assert!(
            !figure
                .dots()
                .iter()
                .any(|&dot| is_inside(rect.grown(DOT_RADIUS - 0.1), dot))
        );
        assert_eq!(figure.stage().union(rect), figure.stage());
    }
    for (label, place) in figure.labels().filter(|(_, place)| place.leader.is_none()) {
        let gap = |dot| distance(dot, place.rect.nearest(dot));
        let own = gap(figure.dot(label.dot));
        assert!(
            figure.dots().into_iter().all(|dot| gap(dot) >= own),
            "{label:?} is nearer to another dot"
        );
    }
}

#[test]
fn no_edge_runs_through_a_label_on_the_classroom_tables() {
    for context in classroom_tables() {
        let mut subjects = vec![Subject::Theories(Kind::Cai)];
        for side in Dimension::ALL {
            let count = context.shape()[side as usize];
            let sets = (0..count)
                .map(Set::single)
                .chain([0, 2, count].map(Set::full));
            subjects.extend(sets.map(|set| Subject::Lattice(Lock { side, set })));
            subjects.push(Subject::Side(
                side,
                ConceptChoice {
                    min_size: [0; 3],
                    largest: Some(40),
                },
            ));
        }
        for subject in subjects {
            for spelling in [Spelling::Fitting, Spelling::Names] {
                let diagram = drawn(&context, subject.clone(), spelling);
                FRAMES
                    .iter()
                    .for_each(|&frame| assert_clear(&diagram.figure(frame), &diagram));
            }
        }
    }
}

#[test]
fn a_figure_uses_the_height_of_its_frame_and_writes_every_name() {
    for context in classroom_tables() {
        let diagram = slice(&context, Set::single(0), Spelling::Names);
        for frame in FRAMES {
            let figure = diagram.figure(frame);
            let used = figure.bounds().size().1 / figure.stage().size().1;
            assert!(used > 0.85, "{used} of {frame:?}");
            let lines = figure.labels().flat_map(|(label, _)| label.lines.clone());
            let text = lines.collect::<Vec<_>>().join(" ");
            for side in [Dimension::Object, Dimension::Attribute] {
                assert!(context.names(side).iter().all(|name| text.contains(name)));
            }
        }
    }
}

#[test]
fn labels_get_out_of_the_way_wherever_nodes_are_dragged() {
    let mut random = fastrand::Rng::with_seed(1);
    let [wildlife, universities] = classroom_tables();
    let crowded = Context::random([24, 11, 1], 0.5, 1).unwrap();
    for context in [wildlife, universities, crowded] {
        let diagram = slice(&context, Set::single(0), Spelling::Names);
        let mut figure = diagram.figure(FRAMES[1]);
        for _ in 0..30 {
            let dot = random.usize(..diagram.nodes.len());
            let ((x, y), mut step) = (figure.dot(dot), || 600.0 * (random.f64() - 0.5));
            figure.move_dot(dot, (x + step(), y + step()));
            assert_ne!(figure.dot(dot), (x, y));
            assert_clear(&figure, &diagram);
        }
        assert_clear(&figure.fitted(FRAMES[0]), &diagram);
    }
}

#[test]
fn empty_tables_and_frames_give_finite_figures() {
    for shape in [[0, 0, 0], [3, 0, 1], [0, 3, 1], [500, 1, 1]] {
        let context = Context::random(shape, 0.5, 1).unwrap();
        let diagram = slice(&context, Set::full(shape[2]), Spelling::Names);
        for frame in [(0.0, 0.0), FRAMES[0]] {
            let figure = diagram.figure(frame);
            assert_clear(&figure, &diagram);
            let svg = svg(&context, &diagram, &figure, Spelling::Names);
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
            assert_eq!(svg.contains("… +"), shape[0] == 500);
        }
    }
}

#[test]
fn the_saved_file_explains_itself_and_keeps_names_as_text() {
    let [wildlife, _] = classroom_tables();
    let context = wildlife
        .with_renamed(Dimension::Object, 0, "<b>&\u{7}")
        .unwrap();
    let diagram = slice(&context, Set::single(0), Spelling::Symbols);
    let svg = svg(
        &context,
        &diagram,
        &diagram.figure(FRAMES[1]),
        Spelling::Symbols,
    );
    for expected in [
        "concepts under Deep winter",
        "h = hunts at night",
        r"&lt;b&gt;&amp;\u{7}",
    ] {
        assert!(svg.contains(expected), "{expected}: {svg}");
    }
}
