//! The flags of `rules`.

use clap::Args;
use tribase::Kind;

use super::{ListArguments, one_of};

#[derive(Args)]
pub struct RuleArguments {
    /// The kind of rule
    #[arg(long, default_value = "cai", ignore_case = true)]
    #[arg(value_parser = one_of([Kind::Cai, Kind::Aci, Kind::Bcai, Kind::Baci], Kind::id))]
    pub kind: Kind,
    /// The least number of objects with premise and conclusion, or their least share, such as 20%
    #[arg(long, value_name = "N", default_value = "1", value_parser = support, allow_hyphen_values = true)]
    pub min_support: Support,
    /// The least confidence, such as 0.8 or 80%
    #[arg(long, value_name = "X", default_value = "0", value_parser = confidence, allow_hyphen_values = true)]
    pub min_confidence: f64,
    /// Print a LaTeX document
    #[arg(long, conflicts_with_all = ["json", "csv", "count"])]
    pub latex: bool,
    /// Print CSV
    #[arg(long, conflicts_with_all = ["json", "count"])]
    pub csv: bool,
    #[command(flatten)]
    pub list: ListArguments,
}

#[derive(Clone, Copy)]
pub enum Support {
    Objects(usize),
    Share(f64),
}

impl Support {
    pub fn among(self, objects: usize) -> usize {
        match self {
            Self::Objects(count) => count,
            // 7% of 100 is 7, though floating point makes it a little more.
            Self::Share(share) => (share * objects as f64 - 1e-9).ceil() as usize,
        }
    }
}

fn share(text: &str) -> Option<f64> {
    let (number, whole) = text
        .strip_suffix('%')
        .map_or((text, 1.0), |number| (number, 100.0));
    Some(number.trim().parse::<f64>().ok()? / whole).filter(|share| (0.0..=1.0).contains(share))
}

fn support(text: &str) -> Result<Support, &'static str> {
    (text
        .parse()
        .ok()
        .map(Support::Objects)
        .or_else(|| share(text).map(Support::Share)))
    .ok_or("expected a number of objects, such as 5, or a share of them, such as 20%")
}

fn confidence(text: &str) -> Result<f64, &'static str> {
    share(text).ok_or("expected a share from 0 to 1, such as 0.8 or 80%")
}
