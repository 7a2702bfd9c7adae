//! conexp-clj's JSON: pairs under `incidence`, or in its first version an `adjacency-list`.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::document::{Document, name, unexpected};
use crate::context::Dimension::{Attribute, Condition, Object};
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result};

#[derive(Deserialize)]
struct Adjacent<'a> {
    #[serde(borrow)]
    object: &'a RawValue,
    #[serde(borrow)]
    attributes: &'a RawValue,
}

fn pair(item: &RawValue) -> Result<[&RawValue; 2]> {
    serde_json::from_str(item.get()).map_err(|_| unexpected("[object, attribute]", item))
}

impl Document<'_> {
    pub(super) fn is_conexp(&self) -> bool {
        // A file of ours that lacks its conditions has triples.
        let has_no_triple = |list| {
            let mut is_triple = false;
            let _ = self.each(list, &mut |_, item| {
                is_triple = pair(item).is_err();
                Err(ReadError::new("the first item is enough"))
            });
            !is_triple
        };
        self.get("conditions").or(self.get("format")).is_none()
            && (self.get("adjacency-list").is_some()
                || self.get("incidence").is_some_and(has_no_triple))
    }

    pub(super) fn conexp(&self, condition: &str) -> Result<Builder> {
        let pass = |builder: &mut Builder| {
            builder.declare(Condition, condition)?;
            let adjacent = self.get("adjacency-list");
            let lists = [(Attribute, "attributes"), (Object, "objects")];
            for (dimension, key) in &lists[..if adjacent.is_some() { 1 } else { 2 }] {
                self.each(self.require(key)?, &mut |_, item| {
                    builder.declare(*dimension, &name(item)?).map(drop)
                })?;
            }
            builder.check()?;
            match adjacent {
                Some(list) => self.adjacency_list(list, builder),
                None => self.pairs(builder),
            }
        };
        Builder::filled(pass, |_| {})
    }

    fn pairs(&self, builder: &mut Builder) -> Result<()> {
        let incidence = self.require("incidence")?;
        if incidence.get().starts_with('{') {
            return Err(ReadError::new(
                "the file is a many-valued context of conexp-clj, which Tribase does not read; save it as CSV, whose values can be scaled here",
            ));
        }
        let mut add = |_, item| {
            let [g, m] = pair(item)?;
            let g = builder.find(Object, &name(g)?)?;
            builder.add([g, builder.find(Attribute, &name(m)?)?, 0]);
            Ok(())
        };
        self.each(incidence, &mut add).map(drop)
    }

    fn adjacency_list(&self, list: &RawValue, builder: &mut Builder) -> Result<()> {
        let mut add = |_, item: &RawValue| {
            let entry: Adjacent<'_> = serde_json::from_str(item.get())
                .map_err(|_| unexpected("an object with its attributes", item))?;
            let g = builder.declare(Object, &name(entry.object)?)?;
            let mut add = |_, item: &RawValue| {
                builder.add([g, builder.find(Attribute, &name(item)?)?, 0]);
                Ok(())
            };
            self.each(entry.attributes, &mut add).map(drop)
        };
        self.each(list, &mut add).map(drop)
    }
}
