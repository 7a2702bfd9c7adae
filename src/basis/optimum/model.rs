//! The search for a least base as a weighted set cover: holes are rows, implications are columns.

use rustc_hash::FxHashSet;

use super::closures::Elements;
use super::cover::Cover;
use super::premises::{Reach, each_premise, shortest_premise};
use super::problem::{Problem, Rule};
use crate::concepts::Budget;
use crate::context::Set;
use crate::run::Stop;

/// The most columns, and the most pairs of a column and a row that it covers.
const MAX_COLUMNS: usize = 500_000;
const MAX_ENTRIES: usize = 8_000_000;

/// What a column costs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Price {
    Count,
    /// Its size, and this much more.
    SizePlus(u32),
}

#[derive(Default)]
pub struct Model {
    pub cover: Cover,
    /// What each column stands for.
    rules: Vec<Rule>,
    /// The part of the cost that no choice changes.
    pub fixed_cost: usize,
    /// Why a cheapest cover gives only a bound, where it does.
    pub relaxed_by: Option<Stop>,
}

impl Model {
    pub fn new(problem: &mut Problem, price: Price, budget: &mut Budget) -> Result<Self, Stop> {
        let mut model = Self::default();
        match price {
            _ if !problem.is_shared() => model.add_conclusions(problem, budget)?,
            Price::Count => each_premise(problem, budget, &mut |premise, reaches, budget| {
                model.add_strongest(premise, reaches, 1, budget)
            })?,
            Price::SizePlus(extra) => {
                let built = each_premise(problem, budget, &mut |premise, reaches, budget| {
                    model.add_all(premise, reaches, extra, budget)
                });
                match built {
                    Err(limit @ Stop::Limit(_)) if extra == 0 => {
                        model = Self::default();
                        model.relaxed_by = Some(limit);
                        model.add_sides_apart(problem, budget)?;
                    }
                    built => built?,
                }
            }
        }
        Ok(model)
    }

    /// The implications of a cover, merged where they differ in their conclusions only.
    pub fn rules(&self, columns: &[u32]) -> Vec<Rule> {
        let mut columns = columns.to_vec();
        columns.sort_unstable();
        let chosen = columns.iter().map(|&column| &self.rules[column as usize]);
        let mut rules: Vec<Rule> = chosen
            .filter(|rule| !rule.levels.is_empty())
            .cloned()
            .collect();
        rules.dedup_by(|next, kept| {
            let same = next.premise == kept.premise && next.levels == kept.levels;
            if same {
                kept.conclusion |= next.conclusion;
            }
            same
        });
        rules
    }

    fn add(
        &mut self,
        rule: Rule,
        cost: usize,
        rows: impl Iterator<Item = u32>,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let entries = self.cover.entries();
        self.cover.push(cost as u32, rows);
        self.rules.push(rule);
        if self.rules.len() > MAX_COLUMNS || self.cover.entries() > MAX_ENTRIES {
            return Err(too_many());
        }
        budget.spend(50 + 8 * (self.cover.entries() - entries))
    }

    /// Where levels share nothing, a least base has one implication per pseudo-intent, with a
    /// shortest premise. Only the elements of the conclusions are left to choose.
    fn add_conclusions(&mut self, problem: &mut Problem, budget: &mut Budget) -> Result<(), Stop> {
        let mut first_row = 0;
        for class in &problem.classes {
            for &least in &class.holes[..class.pseudo_intents] {
                let premise = shortest_premise(&mut problem.closures, class, least, budget)?;
                self.fixed_cost += premise.len() + problem.level_size(class.level);
                budget.spend(3 * class.holes.len())?;
                let mut holes: Vec<_> = Vec::new();
                let numbered = (first_row..).zip(class.holes.iter().copied());
                holes.extend(numbered.filter(|&(_, hole)| least.is_subset(hole)));
                for (conclusion, _) in best_elements(class.closure, &holes, budget)? {
                    let rule = Rule {
                        premise,
                        conclusion,
                        levels: Set::single(class.level),
                    };
                    self.add(rule, 1, covered(&holes, conclusion), budget)?;
                }
            }
            first_row += class.holes.len() as u32;
        }
        Ok(())
    }

    /// The implications with this premise that can be given no further element or level.
    fn add_strongest(
        &mut self,
        premise: Elements,
        reaches: &[Reach],
        cost: usize,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let (mut conclusions, mut seen) = (Vec::new(), FxHashSet::default());
        for reach in reaches {
            let own = reach.closure - premise;
            budget.spend(20 * conclusions.len())?;
            let shared = conclusions.iter().map(|&other| other & own).chain([own]);
            let new: Vec<_> = shared
                .filter(|&to| !to.is_empty() && seen.insert(to))
                .collect();
            conclusions.extend(new);
            if conclusions.len() > MAX_COLUMNS {
                return Err(too_many());
            }
        }
        for conclusion in conclusions {
            let valid = || valid_for(reaches, conclusion);
            let rule = Rule {
                premise,
                conclusion,
                levels: valid().map(|reach| reach.level).collect(),
            };
            let rows = valid().flat_map(|reach| covered(&reach.holes, conclusion));
            self.add(rule, cost, rows, budget)?;
        }
        Ok(())
    }

    /// The implications with this premise from which no element or level can go without loss.
    fn add_all(
        &mut self,
        premise: Elements,
        reaches: &[Reach],
        extra: u32,
        budget: &mut Budget,
    ) -> Result<(), Stop> {
        let mut pending = vec![(Set::new(), Elements::below(usize::MAX) - premise, 0)];
        let mut tried = 0;
        while let Some((chosen, allowed, start)) = pending.pop() {
            tried += 1;
            if tried > MAX_COLUMNS {
                return Err(too_many());
            }
            budget.spend(50 + 20 * reaches.len())?;
            for (at, reach) in reaches.iter().enumerate().skip(start) {
                let allowed = allowed & reach.closure;
                if covered(&reach.holes, allowed).next().is_some() {
                    pending.push((chosen.with(at), allowed, at + 1));
                }
            }
            let on = || chosen.iter().map(|at| &reaches[at]);
            if on().fold(Elements::EMPTY, |all, reach| all | reach.needed) != premise {
                continue;
            }
            let holes: Vec<_> = on().flat_map(|reach| reach.holes.iter().copied()).collect();
            let levels: Set = on().map(|reach| reach.level).collect();
            for conclusion in conclusions(allowed, &holes, budget)? {
                if on().all(|reach| covered(&reach.holes, conclusion).next().is_some()) {
                    let cost = premise.len() + conclusion.len() + levels.len() + extra as usize;
                    let rule = Rule {
                        premise,
                        conclusion,
                        levels: levels.clone(),
                    };
                    self.add(rule, cost, covered(&holes, conclusion), budget)?;
                }
            }
        }
        Ok(())
    }

    /// A relaxation for when implications are too many to list: premises, elements of conclusions
    /// and conditions are each paid for as if the others were free. The premises give the base.
    fn add_sides_apart(&mut self, problem: &mut Problem, budget: &mut Budget) -> Result<(), Stop> {
        self.fixed_cost = problem.classes.iter().map(|c| c.pseudo_intents).sum();
        let second_copy = problem.hole_count() as u32;
        each_premise(problem, budget, &mut |premise, reaches, budget| {
            self.add_strongest(premise, reaches, premise.len(), budget)?;
            let reached = (reaches.iter()).fold(premise, |all, reach| all | reach.closure);
            for element in (reached - premise).iter() {
                let conclusion = Elements::EMPTY.with(element);
                let rows =
                    valid_for(reaches, conclusion).flat_map(|r| covered(&r.holes, conclusion));
                let unused = Rule {
                    premise,
                    conclusion,
                    levels: Set::new(),
                };
                self.add(unused, 1, rows.map(|row| row + second_copy), budget)?;
            }
            Ok(())
        })
    }
}

fn too_many() -> Stop {
    Stop::Limit(format!(
        "the candidates for the optimum pass the limit of {MAX_COLUMNS} implications or {MAX_ENTRIES} entries"
    ))
}

fn valid_for(reaches: &[Reach], conclusion: Elements) -> impl Iterator<Item = &Reach> {
    (reaches.iter()).filter(move |reach| conclusion.is_subset(reach.closure))
}

/// The numbers of the holes that lack part of `conclusion`.
fn covered(holes: &[(u32, Elements)], conclusion: Elements) -> impl Iterator<Item = u32> {
    let open = (holes.iter()).filter(move |(_, hole)| !conclusion.is_subset(*hole));
    open.map(|&(number, _)| number)
}

/// The single elements of `allowed` that no other one outdoes, each with the places of the holes that lack it.
fn best_elements(
    allowed: Elements,
    holes: &[(u32, Elements)],
    budget: &mut Budget,
) -> Result<Vec<(Elements, Set)>, Stop> {
    let mut best: Vec<(Elements, Set)> = Vec::new();
    let wanted = (holes.iter()).fold(Elements::EMPTY, |all, &(_, hole)| all | (allowed - hole));
    for element in wanted.iter() {
        budget.spend(10 + 3 * holes.len() + 4 * best.len())?;
        let lacking: Set = (0..holes.len())
            .filter(|&at| !holes[at].1.contains(element))
            .collect();
        if !best.iter().any(|(_, other)| lacking.is_subset(other)) {
            best.retain(|(_, other)| !other.is_subset(&lacking));
            best.push((Elements::EMPTY.with(element), lacking));
        }
    }
    Ok(best)
}

/// For each set of holes that a subset of `allowed` covers, a shortest such subset, until one covers all it can.
fn conclusions(
    allowed: Elements,
    holes: &[(u32, Elements)],
    budget: &mut Budget,
) -> Result<Vec<Elements>, Stop> {
    let singles = best_elements(allowed, holes, budget)?;
    if singles.len() <= 1 {
        return Ok(singles.iter().map(|&(single, _)| single).collect());
    }
    let most = (singles.iter()).fold(Set::new(), |all, (_, some)| &all | some);
    let mut seen: FxHashSet<Set> = singles.iter().map(|(_, some)| some.clone()).collect();
    let (mut found, mut layer) = (Vec::new(), singles.clone());
    while !layer.is_empty() {
        found.extend(layer.iter().map(|&(conclusion, _)| conclusion));
        let mut longer = Vec::new();
        for (conclusion, some) in &layer {
            budget.spend(singles.len() * (30 + holes.len() / 16))?;
            for (single, more) in &singles {
                let union = some | more;
                if union == most {
                    found.push(*conclusion | *single);
                    return Ok(found);
                } else if seen.insert(union.clone()) {
                    longer.push((*conclusion | *single, union));
                }
            }
            if seen.len() * holes.len() > MAX_ENTRIES {
                return Err(too_many());
            }
        }
        layer = longer;
    }
    Ok(found)
}
