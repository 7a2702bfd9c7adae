//! The flags of `theories`.

use clap::Args;
use tribase::Kind;

use super::{ListArguments, one_of};

#[derive(Args)]
pub struct TheoryArguments {
    /// The kind of implication
    #[arg(long, default_value = "cai", value_parser = one_of([Kind::Cai, Kind::Aci], Kind::id), ignore_case = true)]
    pub kind: Kind,
    #[command(flatten)]
    pub list: ListArguments,
}
