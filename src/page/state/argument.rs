//! "Why can it not be shorter?": which hole, and which card's coins, are on stage.

use super::{Argument, Panel, Pick, State, Stated};
use crate::basis::{Certificate, PricedHole};
use crate::context::Set;
use crate::logic::{Implication, judge};
use crate::notation::parse_implication;
use crate::page::storage::Storage;

impl<S: Storage> State<S> {
    /// That of the current base, once the verification has checked it.
    pub fn certificate(&self) -> Option<&Certificate> {
        let verification = self.base().current()?.verification.as_ref()?;
        verification.certificate.as_ref()?.as_ref().ok()
    }

    pub fn argument(&self) -> Option<Argument> {
        self.view
            .argument
            .filter(|_| self.view.panel == Panel::Base)
    }

    /// With `None` it returns to the base.
    pub fn argue(&mut self, argument: Option<Argument>) {
        self.choose(|view| {
            view.argument = argument;
            view.playing = false;
        });
    }

    /// The implication whose coins are counted: a card of the base, or the viewer's own.
    pub fn collector(&self) -> Option<Implication> {
        let traced = &self.base().current()?.traced;
        let members = || traced.best().into_iter();
        match (self.argument()?, &self.view.card) {
            (Argument::Hole, _) => {
                let hole = self.hole()?;
                members().find(|member| hole.is_ruled_out_by(traced.kind(), member))
            }
            (Argument::Prices, Some(Pick::Implication(Stated(_, card)))) => {
                members().find(|member| member == card)
            }
            (Argument::Prices, _) => None,
            (Argument::Challenge, _) => {
                parse_implication(self.table(), traced.kind(), &self.view.ask_text).ok()
            }
        }
    }

    /// The one that is chosen, or else the plainest. Beside a collector, only its own holes count.
    pub fn hole(&self) -> Option<&PricedHole> {
        let kind = self.view.kind;
        let collector = match self.argument()? {
            Argument::Hole => None,
            _ => Some(
                self.collector()
                    .filter(|own| judge(self.table(), kind, own).is_valid())?,
            ),
        };
        let is_offered = |hole: &&PricedHole| {
            (collector.as_ref()).is_none_or(|own| hole.is_ruled_out_by(kind, own))
        };
        let is_chosen = |hole: &PricedHole| {
            (self.view.hole.as_ref())
                .is_some_and(|Stated(_, own)| own.premise == hole.set && own.under == hole.under)
        };
        let offered = self.certificate()?.holes.iter().filter(is_offered);
        offered.min_by_key(|hole| {
            (
                !is_chosen(hole),
                hole.set.is_empty(),
                hole.set.len() + hole.under.len(),
            )
        })
    }

    pub fn choose_hole(&mut self, hole: &PricedHole) {
        let named = Implication::new(hole.set.clone(), Set::new(), hole.under.clone());
        self.choose(|view| view.hole = Some(Stated(view.kind, named)));
    }

    /// The cells of the row that no object has.
    pub fn ghost_row(&self) -> Option<Set> {
        let hole = self.hole()?;
        Some(self.view.kind.pairs(self.table(), &hole.set, &hole.under))
    }
}
