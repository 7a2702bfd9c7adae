//! The triadic diagram as data and in words.

use std::io::{self, Write};

use serde::Serialize;

use super::plain::write_line;
use super::{JsonSet, write_json};
use crate::context::{Context, Dimension};
use crate::diagram::{Cause, TriadicDiagram};
use crate::notation::Alphabet;

#[derive(Serialize)]
struct JsonDiagram<'a> {
    straight: bool,
    side: i64,
    concepts: Vec<JsonDot<'a>>,
    covers: Sides<Vec<[JsonSet<'a>; 2]>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fewest: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    obstacle: Option<JsonObstacle>,
    partial: bool,
}

#[derive(Serialize)]
struct Sides<T> {
    extent: T,
    intent: T,
    modus: T,
}

impl<T> From<[T; 3]> for Sides<T> {
    fn from([extent, intent, modus]: [T; 3]) -> Self {
        Self {
            extent,
            intent,
            modus,
        }
    }
}

#[derive(Serialize)]
struct JsonDot<'a> {
    #[serde(flatten)]
    sides: Sides<JsonSet<'a>>,
    at: [i64; 3],
    bent: bool,
}

#[derive(Serialize)]
struct JsonObstacle {
    tetrahedron: bool,
    concepts: Vec<usize>,
}

impl TriadicDiagram {
    /// `is_partial` if it may leave concepts out.
    pub fn write_json(
        &self,
        out: impl Write,
        context: &Context,
        is_partial: bool,
    ) -> io::Result<()> {
        let net = &self.net;
        let set = |line: usize| JsonSet::new(context, net.locate(line).0, net.set(line));
        let dots = net.dots.iter().enumerate().map(|(dot, lines)| JsonDot {
            sides: lines.map(set).into(),
            at: lines.map(|line| self.numbers[line]),
            bent: self.bent.contains(dot),
        });
        let covers = |family: usize| {
            let own = net
                .covers()
                .filter(|cover| net.lines(family).contains(&cover.0));
            own.map(|(smaller, larger)| [set(smaller), set(larger)])
                .collect()
        };
        let json = JsonDiagram {
            straight: self.bent.is_empty(),
            side: self.side(),
            concepts: dots.collect(),
            covers: [0, 1, 2].map(covers).into(),
            fewest: (!self.bent.is_empty()).then_some(self.is_fewest),
            obstacle: self.obstacle.as_ref().map(|obstacle| JsonObstacle {
                tetrahedron: obstacle.cause == Cause::Tetrahedron,
                concepts: obstacle.dots.iter().collect(),
            }),
            partial: is_partial,
        };
        write_json(out, &json)
    }

    /// All that the picture shows: each dot with its numbers, and each line with what is below it.
    pub fn write_text(
        &self,
        out: &mut impl Write,
        context: &Context,
        tally: &str,
    ) -> io::Result<()> {
        let remarks = [tally.to_owned(), self.straightness()]
            .into_iter()
            .chain(self.hindrance(context));
        let alphabets = Dimension::ALL.map(|side| Alphabet::new(context, side));
        let dots = self.net.dots.iter().enumerate().map(|(dot, lines)| {
            let sets =
                [0, 1, 2].map(|family| alphabets[family].quoted(self.net.set(lines[family])));
            let numbers = lines.map(|line| self.numbers[line].to_string());
            let is_obstacle =
                (self.obstacle.as_ref()).is_some_and(|obstacle| obstacle.dots.contains(dot));
            let bent = if self.bent.contains(dot) {
                ", off the net"
            } else {
                ""
            };
            let obstacle = if is_obstacle { ", in the obstacle" } else { "" };
            format!(
                "({}) at {}{bent}{obstacle}",
                sets.join("; "),
                numbers.join(" ")
            )
        });
        let lines = (0..self.net.line_count()).map(|line| {
            format!(
                "{:>3}  {}",
                self.numbers[line],
                self.net.line_sentence(context, line)
            )
        });
        let mut all = remarks
            .map(|remark| format!("# {remark}"))
            .chain(dots)
            .chain([String::new()])
            .chain(lines);
        all.try_for_each(|line| write_line(out, &line))
    }
}
