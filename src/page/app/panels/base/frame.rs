//! Draws a frame of the trace as a list of cards.

use crate::basis::{Form, Supported};
use crate::page::playback::{Frame, Role, Showing, Timeline};
use leptos::prelude::*;

use super::lists::{spoken, tile_width};
use crate::logic::Implication;
use crate::page::app::store::{Light, Position, TracedBase};
use crate::page::app::ui::{Ghost, Listing, Tile, change_view, support_view};

pub struct FrameListing {
    traced: TracedBase,
    position: usize,
    showing: Showing,
    pub frame: Frame,
    /// What the last edit has brought into the base.
    gained: Vec<Implication>,
}

impl FrameListing {
    pub fn new(
        traced: TracedBase,
        position: Position,
        form: Form,
        gained: Vec<Implication>,
    ) -> Self {
        let showing = match position {
            Position::Opening | Position::Result | Position::Interval => Showing::Result,
            Position::Asked(_) => Showing::Question,
            Position::Stepped(_) => Showing::Motion,
            _ => Showing::Step,
        };
        let position = traced.at(position);
        let admits = |listed: &Supported| form.admits(traced.context(), traced.kind(), listed);
        Self {
            frame: Frame::new(traced.timeline(position), position, showing, admits),
            position,
            showing,
            traced,
            gained,
        }
    }

    fn listed(&self, row: usize) -> &Supported {
        &self.traced.timeline(self.position).rows[row].listed
    }

    fn view(&self, before: usize, after: usize, role: &str) -> AnyView {
        let (before, after) = (self.listed(before), self.listed(after));
        let math = change_view(
            &self.traced.notation(),
            &before.implication,
            &after.implication,
        );
        let class = format!(
            "tile {role} {}",
            if after.support == 0 {
                "unsupported"
            } else {
                ""
            }
        );
        view! { <div class=class>{math}{support_view(after.support)}</div> }.into_any()
    }
}

impl Listing for FrameListing {
    fn len(&self) -> usize {
        self.frame.slots.len()
    }

    fn is_gap(&self, index: usize) -> bool {
        self.frame.slots.get(index).is_none_or(Option::is_none)
    }

    /// The same all along the trace, so that the columns stay put.
    fn width(&self) -> f64 {
        let notation = self.traced.notation();
        if self.showing == Showing::Result {
            let rows: Vec<usize> = self
                .frame
                .slots
                .iter()
                .flatten()
                .map(|card| card.row)
                .collect();
            return tile_width(
                &notation,
                rows.iter().map(|&row| &self.listed(row).implication),
            );
        }
        let width = |timeline: &Timeline| {
            tile_width(
                &notation,
                timeline.rows.iter().map(|row| &row.listed.implication),
            )
        };
        self.traced.timelines().map(width).fold(0.0, f64::max)
    }

    fn tile(&self, index: usize) -> Tile {
        let Some(card) = self.frame.slots[index] else {
            return Tile {
                view: ().into_any(),
                spoken: String::new(),
            };
        };
        let is_gained = self.gained.contains(&self.listed(card.row).implication);
        let role = match card.role {
            Role::None if is_gained => "gained",
            Role::None => "",
            Role::Cited => "reason",
            Role::Changed if card.origin.is_none() => "changed arriving",
            Role::Changed => "changed",
        };
        let before = card.origin.unwrap_or(card.row);
        Tile {
            view: self.view(before, card.row, role),
            spoken: spoken(&self.traced.notation(), self.listed(card.row))
                + if is_gained { "; new" } else { "" },
        }
    }

    fn light(&self, index: usize) -> Option<Light> {
        let listed = self.listed(self.frame.slots[index]?.row);
        Some(Light::Implication(
            self.traced.kind(),
            listed.implication.clone(),
        ))
    }

    fn ghosts(&self) -> Vec<Ghost> {
        (self.frame.leaving.iter())
            .map(|card| Ghost {
                view: self.view(card.row, card.row, "leaving"),
                index: card.slot,
            })
            .collect()
    }

    fn spotlight(&self) -> Option<usize> {
        self.frame.spotlight
    }
}
