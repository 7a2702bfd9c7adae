//! The set at one position of the trace, with what moves in the step that led there.

use leptos::prelude::*;
use tribase::basis::{Form, Moment, Supported, Timeline, sort_indices};
use tribase::logic::{Implication, Move};

use super::lists::{spoken, tile_width};
use crate::store::{Course, Light, Position};
use crate::ui::{Ghost, Listing, Tile, change_view, support_view};

/// From this width on, in `em`, two tiles hardly ever stand side by side.
const ONE_COLUMN: f64 = 24.0;

/// The class by which `motion.css` gives each rule its own motion.
pub fn motion(rule: Move) -> String {
    rule.name().to_lowercase().replace(' ', "-")
}

pub struct Frame {
    course: Course,
    position: usize,
    shows_step: bool,
    /// The rows in view after the step.
    rows: Vec<usize>,
    /// The rows in view before it; empty unless it is animated.
    earlier_rows: Vec<usize>,
    /// The implications that justify the step, once its proof is in.
    reasons: Memo<Vec<Implication>>,
}

impl Frame {
    pub fn new(
        course: Course,
        position: Position,
        form: Form,
        reasons: Memo<Vec<Implication>>,
    ) -> Self {
        let at = position.within(&course);
        let (timeline, local) = course.locate(at);
        let in_view = |position| {
            let mut rows = timeline.alive(position);
            rows.retain(|&row| {
                form.admits(course.context(), course.kind(), &timeline.rows[row].listed)
            });
            rows
        };
        let earlier_rows = if matches!(position, Position::Stepped(_)) && local > 0 {
            in_view(local - 1)
        } else {
            Vec::new()
        };
        let mut rows = in_view(local);
        if position == Position::Result && course.steps() > 0 {
            // The order in which the steps left them means nothing to a reader of the result.
            sort_indices(&mut rows, &|row| {
                timeline.rows[row].listed.implication.premise.len()
            });
        }
        Self {
            rows,
            earlier_rows,
            position: at,
            shows_step: position != Position::Result,
            reasons,
            course,
        }
    }

    fn timeline(&self) -> &Timeline {
        self.course.locate(self.position).0
    }

    fn moment(&self) -> Option<&Moment> {
        let (timeline, local) = self.course.locate(self.position);
        timeline.moment(local).filter(|_| self.shows_step)
    }

    fn listed(&self, row: usize) -> &Supported {
        &self.timeline().rows[row].listed
    }

    /// The row that an added one grows out of.
    fn origin(&self, row: usize) -> Option<usize> {
        let moment = self.moment()?;
        let place = moment.added.iter().position(|&added| added == row)?;
        let sharing_premise = || {
            moment.removed.iter().rev().find(|&&old| {
                self.listed(old).implication.premise == self.listed(row).implication.premise
            })
        };
        if moment.rule.is_merge() && place > 0 {
            sharing_premise()
        } else {
            moment.removed.get(place)
        }
        .copied()
    }

    fn earlier_index(&self, row: usize) -> Option<usize> {
        self.earlier_rows.iter().position(|&earlier| earlier == row)
    }

    fn view(&self, before: usize, after: usize, role: &str) -> AnyView {
        let (listed, reasons) = (self.listed(after), self.reasons);
        let implication = listed.implication.clone();
        let class = format!(
            "tile {role} {}",
            if listed.support == 0 {
                "unsupported"
            } else {
                ""
            }
        );
        let class = move || {
            if reasons.read().contains(&implication) {
                format!("{class} reason")
            } else {
                class.clone()
            }
        };
        let math = change_view(
            &self.course.notation(),
            &self.listed(before).implication,
            &listed.implication,
        );
        view! { <div class=class>{math}{support_view(listed.support)}</div> }.into_any()
    }
}

impl Listing for Frame {
    fn len(&self) -> usize {
        self.rows.len()
    }

    /// The same all along the trace, so that the columns stay put; but no wider than need be
    /// for the result, or where there is only one column anyway.
    fn width(&self) -> f64 {
        let notation = self.course.notation();
        let timelines = [
            Some(&self.course.computed.timeline),
            self.course.onward.as_deref(),
        ];
        let width = |timeline: &Timeline| {
            tile_width(
                &notation,
                timeline.rows.iter().map(|row| &row.listed.implication),
            )
        };
        let steady = self.shows_step.then(|| {
            timelines
                .into_iter()
                .flatten()
                .map(width)
                .fold(0.0, f64::max)
        });
        steady
            .filter(|&steady| steady < ONE_COLUMN)
            .unwrap_or_else(|| {
                let rows = if self.earlier_rows.is_empty() {
                    &self.rows
                } else {
                    &self.earlier_rows
                };
                tile_width(
                    &notation,
                    rows.iter().map(|&row| &self.listed(row).implication),
                )
            })
    }

    fn tile(&self, index: usize) -> Tile {
        let row = self.rows[index];
        let origin = self.origin(row).unwrap_or(row);
        let role = match self.moment().filter(|moment| moment.added.contains(&row)) {
            Some(moment) => format!("changed {}", motion(moment.rule)),
            None => String::new(),
        };
        let before = if self.earlier_rows.is_empty() {
            row
        } else {
            origin
        };
        Tile {
            view: self.view(before, row, &role),
            spoken: spoken(&self.course.notation(), self.listed(row)),
            from: self.earlier_index(origin),
        }
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.course.kind(),
            self.listed(self.rows[index]).implication.clone(),
        ))
    }

    /// Removed rows with no successor: they slide into the merged row, or fade where they stood.
    fn ghosts(&self) -> Vec<Ghost> {
        let Some(moment) = self.moment() else {
            return Vec::new();
        };
        let successors = if moment.rule.is_merge() {
            1
        } else {
            moment.added.len()
        };
        // Where the merged row still stands when the other reaches it.
        let target = moment
            .added
            .first()
            .and_then(|&merged| self.earlier_index(self.origin(merged)?));
        let ghost = |&row: &usize| {
            let from = self.earlier_index(row)?;
            Some(Ghost {
                view: self.view(row, row, &format!("leaving {}", motion(moment.rule))),
                from,
                to: target.unwrap_or(from),
            })
        };
        moment
            .removed
            .iter()
            .skip(successors)
            .filter_map(ghost)
            .collect()
    }

    fn spotlight(&self) -> Option<usize> {
        let moment = self.moment()?;
        let added = moment
            .added
            .first()
            .and_then(|added| self.rows.iter().position(|row| row == added));
        added.or_else(|| self.earlier_index(*moment.removed.first()?))
    }
}
