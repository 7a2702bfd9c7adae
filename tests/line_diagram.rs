//! Line diagrams: every name is written, and nothing runs through or covers it.

use tribase::context::{Context, Dimension, Set};
use tribase::diagram::{DOT_RADIUS, Figure, Lattice, Rect, distance, slice_lattice};
use tribase::formats::{ReadOptions, Source, Spelling, read};
use tribase::logic::Kind;
use tribase::screen::NamedLattice;

/// A phone, a projector and a large screen.
const FRAMES: [(f64, f64); 3] = [(340.0, 410.0), (570.0, 340.0), (720.0, 480.0)];

fn classroom_tables() -> [Context; 2] {
    ["wildlife-6x5x3.csv", "universities-15x10x4.csv"].map(|name| {
        let bytes = std::fs::read(format!("tests/fixtures/inputs/classroom/{name}")).unwrap();
        let source = Source {
            name: name.to_owned(),
            bytes,
        };
        read(&[source], &ReadOptions::default()).unwrap().context
    })
}

fn with_lattice(
    context: &Context,
    kind: Kind,
    under: &Set,
    spelling: Spelling,
    look: impl FnOnce(NamedLattice),
) {
    let lattice = &slice_lattice(&kind.orient(context).unwrap(), under).unwrap();
    look(NamedLattice {
        lattice,
        context,
        kind,
        under,
        spelling,
    });
}

fn is_inside(rect: Rect, (x, y): (f64, f64)) -> bool {
    rect.left < x && x < rect.right && rect.top < y && y < rect.bottom
}

/// Walks along each edge, so that it shares no geometry with the layout.
fn assert_clear(figure: &Figure, lattice: &Lattice) {
    let rects: Vec<Rect> = figure.labels().map(|(_, place)| place.rect).collect();
    for &(upper, lower) in &lattice.edges {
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
        for kind in [Kind::Bcai, Kind::Baci] {
            let count = kind.universe(&context).1;
            for under in (0..count)
                .map(Set::single)
                .chain([0, 2, count].map(Set::full))
            {
                for spelling in [Spelling::Fitting, Spelling::Names] {
                    with_lattice(&context, kind, &under, spelling, |named| {
                        for frame in FRAMES {
                            assert_clear(&named.figure(frame), named.lattice);
                        }
                    });
                }
            }
        }
    }
}

#[test]
fn a_figure_uses_the_height_of_its_frame_and_writes_every_name() {
    for context in classroom_tables() {
        with_lattice(
            &context,
            Kind::Bcai,
            &Set::single(0),
            Spelling::Names,
            |named| {
                for frame in FRAMES {
                    let figure = named.figure(frame);
                    let used = figure.bounds().size().1 / figure.stage().size().1;
                    assert!(used > 0.85, "{used} of {frame:?}");
                    let lines = figure.labels().flat_map(|(label, _)| label.lines.clone());
                    let text = lines.collect::<Vec<_>>().join(" ");
                    for side in [Dimension::Object, Dimension::Attribute] {
                        assert!(context.names(side).iter().all(|name| text.contains(name)));
                    }
                }
            },
        );
    }
}

#[test]
fn labels_get_out_of_the_way_wherever_nodes_are_dragged() {
    let mut random = fastrand::Rng::with_seed(1);
    let [wildlife, universities] = classroom_tables();
    let crowded = Context::random([24, 11, 1], 0.5, 1).unwrap();
    for context in [wildlife, universities, crowded] {
        with_lattice(
            &context,
            Kind::Bcai,
            &Set::single(0),
            Spelling::Names,
            |named| {
                let mut figure = named.figure(FRAMES[1]);
                for _ in 0..30 {
                    let dot = random.usize(..named.lattice.nodes.len());
                    let ((x, y), mut step) = (figure.dot(dot), || 600.0 * (random.f64() - 0.5));
                    figure.move_dot(dot, (x + step(), y + step()));
                    assert_ne!(figure.dot(dot), (x, y));
                    assert_clear(&figure, named.lattice);
                }
                assert_clear(&figure.fitted(FRAMES[0]), named.lattice);
            },
        );
    }
}

#[test]
fn empty_tables_and_frames_give_finite_figures() {
    for shape in [[0, 0, 0], [3, 0, 1], [0, 3, 1], [500, 1, 1]] {
        let context = Context::random(shape, 0.5, 1).unwrap();
        with_lattice(
            &context,
            Kind::Bcai,
            &Set::full(shape[2]),
            Spelling::Names,
            |named| {
                for frame in [(0.0, 0.0), FRAMES[0]] {
                    let figure = named.figure(frame);
                    assert_clear(&figure, named.lattice);
                    let svg = named.svg(&figure);
                    assert!(!svg.contains("NaN") && !svg.contains("inf"), "{svg}");
                    assert_eq!(svg.contains("… +"), shape[0] == 500);
                }
            },
        );
    }
}

#[test]
fn the_saved_file_explains_itself_and_keeps_names_as_text() {
    let [wildlife, _] = classroom_tables();
    let context = wildlife
        .with_renamed(Dimension::Object, 0, "<b>&\u{7}")
        .unwrap();
    with_lattice(
        &context,
        Kind::Bcai,
        &Set::single(0),
        Spelling::Symbols,
        |named| {
            let svg = named.svg(&named.figure(FRAMES[1]));
            for expected in [
                "concepts under Deep winter",
                "h = hunts at night",
                r"&lt;b&gt;&amp;\u{7}",
            ] {
                assert!(svg.contains(expected), "{expected}: {svg}");
            }
        },
    );
}
