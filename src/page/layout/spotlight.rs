//! What stands out in the triadic diagram.

use crate::context::Set;
use crate::diagram::{Net, TriadicDiagram};
use crate::page::teaching::ReadingTask;

/// A cross of the table, or with one side left open, a whole cell.
pub type Spot = [Option<usize>; 3];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spotlight {
    pub dots: Set,
    pub lines: Set,
    /// Lines whose nodes stand out in the side diagrams.
    pub nodes: Set,
}

impl Spotlight {
    /// Its three lines, and all that lies below them.
    pub fn on_dot(net: &Net, dot: usize) -> Option<Self> {
        let lines = net.dots.get(dot)?;
        Some(Self {
            dots: Set::single(dot),
            lines: lines.iter().copied().collect(),
            nodes: lines
                .iter()
                .fold(Set::new(), |all, &line| &all | &net.within(line)),
        })
    }

    pub fn on_line(net: &Net, line: usize) -> Option<Self> {
        (line < net.line_count()).then(|| Self {
            dots: net.dots_on(line),
            lines: Set::single(line),
            nodes: net.within(line),
        })
    }

    /// The concepts that hold a cross, or some cross of a cell.
    pub fn on_spot(net: &Net, spot: Spot) -> Self {
        let holds = |&dot: &usize| {
            let sets = net.dots[dot].map(|line| net.set(line));
            (sets.iter().zip(spot))
                .all(|(set, name)| name.map_or(!set.is_empty(), |name| set.contains(name)))
        };
        Self {
            dots: (0..net.dots.len()).filter(holds).collect(),
            ..Self::default()
        }
    }

    /// The dot alone, and once an answer has been tried, the way to the right one.
    pub fn on_task(net: &Net, task: ReadingTask, is_tried: bool) -> Self {
        let line = net.dots.get(task.dot).filter(|_| is_tried);
        Self {
            dots: Set::single(task.dot),
            ..(line.and_then(|lines| Self::on_line(net, lines[task.side as usize])))
                .unwrap_or_default()
        }
    }

    /// Its dots, and the lines that join them.
    pub fn on_obstacle(diagram: &TriadicDiagram) -> Option<Self> {
        let (net, dots) = (&diagram.net, diagram.obstacle.as_ref()?.dots.clone());
        let joins = |&line: &usize| (&net.dots_on(line) & &dots).len() > 1;
        let lines: Set = (0..net.line_count()).filter(joins).collect();
        Some(Self {
            dots,
            nodes: lines.clone(),
            lines,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::teaching::example;

    #[test]
    fn a_cross_lights_the_concepts_that_hold_it_and_a_blank_lights_none() {
        let table = example("animals").context();
        let net = Net::new(&crate::concepts(&table).unwrap());
        let count = |spot| Spotlight::on_spot(&net, spot).dots.len();
        assert_eq!(count([Some(0), Some(0), Some(1)]), 2);
        assert_eq!(count([Some(0), None, Some(1)]), 3);
        assert_eq!(count([Some(0), Some(2), Some(1)]), 0);
    }
}
