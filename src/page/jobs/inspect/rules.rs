//! The association rules on the page.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::associations::{AssociationRule, AssociationRules, Thresholds, association_rules};
use crate::context::Context;
use crate::logic::Kind;
use crate::page::jobs::{Failure, Job, Runner};
use crate::run::Control;

/// A longer list would hold up the page.
const MOST_RULES: usize = 50_000;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RulesJob {
    pub context: Arc<Context>,
    pub kind: Kind,
    pub thresholds: Thresholds,
    pub order: RuleOrder,
}

/// The greatest come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RuleOrder {
    Confidence,
    Support,
    Lift,
}

impl RulesJob {
    pub(in crate::page::jobs) fn rules(
        &self,
        control: &Control,
    ) -> Result<AssociationRules, Failure> {
        let mut list = association_rules(
            &self.context,
            self.kind,
            self.thresholds,
            MOST_RULES,
            control,
        )?;
        let key = |rule: &AssociationRule| match self.order {
            RuleOrder::Confidence => rule.confidence(),
            RuleOrder::Support => rule.support as f64,
            RuleOrder::Lift => rule.lift,
        };
        list.rules.sort_by(|a, b| key(b).total_cmp(&key(a)));
        Ok(list)
    }
}

impl Job for RulesJob {
    type Output = AssociationRules;

    fn run(self, runner: Runner<'_, AssociationRules>) -> Result<AssociationRules, Failure> {
        self.rules(runner.control)
    }
}
