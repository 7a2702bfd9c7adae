//! The lattice of a slice with its names: as a figure, in words, and as lights in the table.

use super::wrap::wrapped;
use super::{Light, text_width};
use crate::context::{Context, Dimension, Set};
use crate::diagram::{Anchor, DOT_RADIUS, Figure, Label, Lattice, Node, Place, Point, TYPE_SIZE};
use crate::formats::{Alphabet, Spelling, listed};
use crate::logic::Kind;

/// A longer label ends in the number of names that it leaves out.
const MOST_NAMES: usize = 20;
/// A label wraps at this width in `em`, or at a greater one if it has much to say.
pub(super) const LINE_WIDTH: f64 = 8.5;
pub(super) const LINE_HEIGHT: f64 = 1.1 * TYPE_SIZE;
/// From the top of a line.
const BASELINE: f64 = 0.8 * TYPE_SIZE;

/// A lattice with all that it takes to name its parts.
pub struct NamedLattice<'a> {
    pub lattice: &'a Lattice,
    pub context: &'a Context,
    /// BCAI for a slice by conditions, and BACI for one by attributes.
    pub kind: Kind,
    pub under: &'a Set,
    pub spelling: Spelling,
}

impl NamedLattice<'_> {
    /// Attributes are the upper labels, and objects the lower ones.
    pub fn figure(&self, frame: (f64, f64)) -> Figure {
        let (objects, elements) = (self.objects(), self.elements());
        let mut labels = Vec::new();
        for (dot, node) in self.lattice.nodes.iter().enumerate() {
            labels.extend(label(dot, true, &elements, &node.own_attributes));
            labels.extend(label(dot, false, &objects, &node.own_objects));
        }
        let Lattice { points, edges, .. } = self.lattice;
        Figure::new(points.clone(), edges.clone(), labels, frame)
    }

    /// The dimension whose names a label has.
    pub fn dimension(kind: Kind, label: &Label) -> Dimension {
        if label.is_upper {
            kind.dimensions().0
        } else {
            Dimension::Object
        }
    }

    /// What a screen reader says for each node.
    pub fn spoken(&self) -> Vec<String> {
        let (objects, elements) = (self.objects(), self.elements());
        let spoken = |node: &Node| {
            let first: Set = node.extent.iter().take(MOST_NAMES).collect();
            let among = if first == node.extent {
                ""
            } else {
                "among them "
            };
            format!(
                "{} of the objects ({among}{}) with {}",
                node.extent.len(),
                listed(&objects, &first),
                listed(&elements, &node.intent)
            )
        };
        self.lattice.nodes.iter().map(spoken).collect()
    }

    /// The box in the table that each node stands for.
    pub fn lights(&self) -> impl Iterator<Item = Light> {
        self.lattice.nodes.iter().map(|node| {
            let mut sides = [node.intent.clone(), self.under.clone()];
            if self.kind.is_exchanged() {
                sides.reverse();
            }
            let [attributes, conditions] = sides;
            Light::Box {
                objects: None,
                attributes,
                conditions,
            }
        })
    }

    fn objects(&self) -> Alphabet<'_> {
        Alphabet::new(self.context, Dimension::Object)
    }

    pub(super) fn elements(&self) -> Alphabet<'_> {
        Alphabet::new(self.context, self.kind.dimensions().0).spelled(self.spelling)
    }
}

/// Each line of a label, with the point of its baseline that its anchor is at.
pub fn baselines(label: &Label, place: Place) -> impl Iterator<Item = (Point, &str)> {
    let baseline = move |row: usize| place.rect.top + row as f64 * LINE_HEIGHT + BASELINE;
    let across = match place.anchor {
        Anchor::Start => place.rect.left,
        Anchor::Middle => place.rect.centre().0,
        Anchor::End => place.rect.right,
    };
    let lines = label.lines.iter().enumerate();
    lines.map(move |(row, line)| ((across, baseline(row)), line.as_str()))
}

/// The data of an SVG path.
pub fn leader_path(place: Place) -> Option<String> {
    let (a, b) = place.leader?;
    Some(format!("M{:.1} {:.1}L{:.1} {:.1}", a.0, a.1, b.0, b.1))
}

/// The data of an SVG path around the origin: the half of its dot that a label fills.
pub fn half_dot_path(label: &Label) -> String {
    let (radius, sweep) = (DOT_RADIUS - 0.9, u8::from(label.is_upper));
    format!("M-{radius:.1} 0A{radius:.1} {radius:.1} 0 0 {sweep} {radius:.1} 0z")
}

fn label(dot: usize, is_upper: bool, alphabet: &Alphabet<'_>, set: &Set) -> Option<Label> {
    let shown = set.iter().take(MOST_NAMES);
    let mut names: Vec<String> = shown.map(|index| alphabet.label(index).into()).collect();
    if set.len() > MOST_NAMES {
        names.push(format!("… +{}", set.len() - MOST_NAMES));
    }
    let total: f64 = names.iter().map(|name| text_width(name)).sum();
    let separator = if alphabet.is_compact() { "" } else { ", " };
    let lines = wrapped(names, separator, (3.0 * total).sqrt().max(LINE_WIDTH));
    let width = lines.iter().map(|line| text_width(line)).reduce(f64::max)?;
    Some(Label {
        dot,
        is_upper,
        size: (TYPE_SIZE * width, LINE_HEIGHT * lines.len() as f64),
        lines,
    })
}
