//! Association rules: implications that hold for some of the objects with their premise, and not for all.

use serde::{Deserialize, Serialize};

use crate::context::{Context, Set};
use crate::enumeration::Budget;
use crate::logic::{Implication, Kind};
use crate::run::{Control, Limit, Phase, StopReason};

/// A few seconds.
const MOST_STEPS: u64 = 3_000_000_000;
/// What making one set costs apart from its words.
const STEPS_PER_SET: usize = 24;

/// The least support and confidence of a rule. The default admits every rule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Thresholds {
    /// In objects. A rule always has at least one.
    pub support: usize,
    /// From 0 to 1.
    pub confidence: f64,
}

/// An implication with exceptions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AssociationRule {
    /// It is not valid.
    pub implication: Implication,
    /// How many objects have premise and conclusion.
    pub support: usize,
    /// How many objects have the premise.
    pub premise_support: usize,
    /// The confidence, over the share of all objects that have the conclusion.
    pub lift: f64,
}

impl AssociationRule {
    /// The share of the objects with the premise that have the conclusion.
    pub fn confidence(&self) -> f64 {
        self.support as f64 / self.premise_support as f64
    }
}

/// What [`rules`](crate::rules) finds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AssociationRules {
    /// The kind of its rules.
    pub kind: Kind,
    /// What each of them meets.
    pub thresholds: Thresholds,
    /// By confidence and then by support, the greatest first.
    pub rules: Vec<AssociationRule>,
    /// The limit that ended the search, if rules may be missing.
    #[doc(hidden)]
    pub cut_short: Option<Limit>,
}

/// A rule leads from a least premise to a next larger intent of its slice. The search ends at `most` rules.
pub fn association_rules(
    context: &Context,
    kind: Kind,
    thresholds: Thresholds,
    most: usize,
    control: &Control,
) -> Result<AssociationRules, StopReason> {
    let context = &kind.orient(context)?;
    let [objects, attributes, conditions] = context.shape();
    let mut search = Search {
        context,
        columns: context.pair_extents(),
        everyone: Set::full(objects),
        thresholds: Thresholds {
            support: thresholds.support.max(1),
            ..thresholds
        },
        most,
        budget: Budget::new(control, Phase::Associations, MOST_STEPS),
        rules: Vec::new(),
    };
    let whole: Vec<Item> = (0..attributes).map(|m| (m, Set::full(objects))).collect();
    let outcome = (0..conditions).try_for_each(|c| {
        search.budget.progress = (c, conditions);
        search.slices(&Set::single(c), c, &whole, kind.is_biedermann())
    });
    let cut_short = match outcome {
        Ok(()) => None,
        Err(StopReason::Limit(limit)) => Some(limit),
        Err(reason) => return Err(reason),
    };
    let mut rules = search.rules;
    rules.sort_by(|a, b| {
        (b.confidence().total_cmp(&a.confidence()))
            .then_with(|| (b.support, &a.implication).cmp(&(a.support, &b.implication)))
    });
    Ok(AssociationRules {
        kind,
        thresholds: search.thresholds,
        rules,
        cut_short,
    })
}

/// An attribute, and the objects that have it together with something else.
type Item = (usize, Set);

struct Search<'a> {
    context: &'a Context,
    columns: Vec<Set>,
    everyone: Set,
    thresholds: Thresholds,
    most: usize,
    budget: Budget<'a>,
    rules: Vec<AssociationRule>,
}

/// A set from which nothing can be dropped without letting more objects in.
struct Premise<'a> {
    set: Set,
    under: &'a Set,
    extent: &'a Set,
    /// The extent without each of its members.
    wider: Vec<Set>,
}

impl Search<'_> {
    fn spend(&mut self, sets: usize) -> Result<(), StopReason> {
        (self.budget).spend(sets * (STEPS_PER_SET + self.everyone.words().len()))
    }

    fn extent(&self, attributes: &Set, under: &Set) -> Set {
        (self.context.product(attributes, under).iter())
            .fold(self.everyone.clone(), |shared, pair| {
                &shared & &self.columns[pair]
            })
    }

    /// The items that are still frequent once `narrowed` has cut them down.
    fn frequent(&self, items: &[Item], narrowed: impl Fn(&Item) -> Set) -> Vec<Item> {
        let items = items.iter().map(|item| (item.0, narrowed(item)));
        items
            .filter(|(_, objects)| objects.len() >= self.thresholds.support)
            .collect()
    }

    /// Searches under a set whose last member is `added`, and then under its later supersets.
    fn slices(
        &mut self,
        under: &Set,
        added: usize,
        before: &[Item],
        grows: bool,
    ) -> Result<(), StopReason> {
        self.spend(before.len())?;
        let items = self.frequent(before, |(m, objects)| {
            objects & &self.columns[self.context.pair(*m, added)]
        });
        self.spend(under.len() * under.len())?;
        // Then each rule here and further on is said under fewer conditions.
        let is_idle = |c| {
            (items.iter())
                .all(|(m, objects)| self.extent(&Set::single(*m), &under.without(c)) == *objects)
        };
        if items.is_empty() || under.len() > 1 && under.iter().any(is_idle) {
            return Ok(());
        }
        let premise = Premise {
            set: Set::new(),
            under,
            extent: &self.everyone.clone(),
            wider: Vec::new(),
        };
        self.premises(&premise, 0, &items)?;
        let end = if grows { self.context.shape()[2] } else { 0 };
        (added + 1..end).try_for_each(|c| self.slices(&under.with(c), c, &items, grows))
    }

    /// Lists the rules of a premise, and of its supersets by attributes from `first` on.
    fn premises(
        &mut self,
        premise: &Premise<'_>,
        first: usize,
        items: &[Item],
    ) -> Result<(), StopReason> {
        let size = premise.extent.len();
        let mut items = items.to_vec();
        items.retain(|(_, objects)| objects.len() < size);
        self.list(premise, &items)?;
        for (m, extent) in items.iter().filter(|(m, _)| *m >= first) {
            self.spend((premise.wider.len() + 1) * premise.under.len())?;
            let column = self.extent(&Set::single(*m), premise.under);
            let mut wider: Vec<Set> = premise
                .wider
                .iter()
                .map(|objects| objects & &column)
                .collect();
            if wider.iter().all(|objects| objects != extent) {
                wider.push(premise.extent.clone());
                self.spend(2 * items.len())?;
                let longer = Premise {
                    set: premise.set.with(*m),
                    under: premise.under,
                    extent,
                    wider,
                };
                self.premises(
                    &longer,
                    m + 1,
                    &self.frequent(&items, |(_, objects)| objects & extent),
                )?;
            }
        }
        Ok(())
    }

    /// The next larger intents are those of the greatest sets of objects among the items.
    fn list(&mut self, premise: &Premise<'_>, items: &[Item]) -> Result<(), StopReason> {
        let (premise_support, under) = (premise.extent.len(), premise.under);
        // A threshold such as 0.6 is to admit 3 of 5, though floating point has neither exactly.
        let least = self.thresholds.confidence * premise_support as f64 - 1e-9;
        let items: Vec<&Item> = items
            .iter()
            .filter(|(_, objects)| objects.len() as f64 >= least)
            .collect();
        self.budget.spend(4 * items.len() * items.len())?;
        for (m, objects) in &items {
            let is_outdone = |(other, wider): &&Item| {
                objects.is_subset(wider) && (other < m || objects != wider)
            };
            if items.iter().any(is_outdone) {
                continue;
            }
            let conclusion: Set = items
                .iter()
                .filter(|item| item.1 == *objects)
                .map(|item| item.0)
                .collect();
            self.spend((premise.set.len() + conclusion.len()) * under.len() * under.len())?;
            // The intent also has what the premise implies.
            let is_idle = |c| {
                let fewer = under.without(c);
                self.extent(&premise.set, &fewer) == *premise.extent
                    && self.extent(&self.context.intent(objects, under), &fewer) == *objects
            };
            if under.len() > 1 && under.iter().any(is_idle) {
                continue;
            }
            if self.rules.len() == self.most {
                return Err(Limit::AssociationRules { most: self.most }.into());
            }
            let share = self.extent(&conclusion, under).len() as f64 / self.everyone.len() as f64;
            self.rules.push(AssociationRule {
                implication: Implication::new(premise.set.clone(), conclusion, under.clone()),
                support: objects.len(),
                premise_support,
                lift: objects.len() as f64 / premise_support as f64 / share,
            });
        }
        Ok(())
    }
}
