//! The commands and their flags.

mod diagram;
mod explore;
mod given;
mod rules;
mod theories;

use std::num::IntErrorKind;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use tribase::{
    Area, Cells, DecimalMark, Format, Kind, Method, Objective, Scale, Separator, SheetRole, Stage,
};

pub use diagram::DiagramArguments;
pub use explore::ExploreArguments;
use given::unless_given;
pub use given::{Given, ReviewArguments, TableArguments};
pub use rules::RuleArguments;
pub use theories::TheoryArguments;

/// Triadic Concept Analysis: concepts, quasi-features and implication bases with checked derivations.
#[derive(Parser)]
#[command(
    name = "tribase",
    version,
    propagate_version = true,
    after_help = "Results go to standard output, notes to standard error.\n\
        Exit status: 0; 1 where the answer of `check` is no; 2 for bad input or usage."
)]
pub enum Command {
    /// Compute a base of implications, from a table or from a given set
    #[command(mut_arg("files", unless_given))]
    Base(BaseArguments),
    /// List the triadic concepts
    Concepts(ConceptArguments),
    /// List the relevant quasi-features, and mark the pseudo-features
    QuasiFeatures(QuasiArguments),
    /// Decide whether an implication is valid or follows from a given set, or check a derivation
    #[command(mut_arg("files", unless_given))]
    Check(CheckArguments),
    /// Judge a given set: by itself, by a table, or against another set
    #[command(mut_arg("files", unless_given), mut_arg("given", |set| set.required(true)))]
    Review(ReviewArguments),
    /// Make a table in which exactly a given set holds
    #[command(mut_arg("given", |set| set.required(true)))]
    Table(TableArguments),
    /// Lay out the triadic diagram
    Diagram(DiagramArguments),
    /// List the conditional theories, each with the implications that are new in it
    Theories(TheoryArguments),
    /// List the association rules: implications that almost hold
    Rules(RuleArguments),
    /// Explore a domain by questions, with a table as the expert
    Explore(ExploreArguments),
    /// Write the context in another format
    Convert(ConvertArguments),
}

#[derive(Args)]
#[command(next_help_heading = "Reading (recognised from the content by default)")]
pub struct Input {
    /// A context, or several cross tables or tables of values as one condition each; - is standard input
    #[arg(required = true, value_name = "FILE", help_heading = None)]
    pub files: Vec<PathBuf>,
    /// The format of the input
    #[arg(long, value_name = "FORMAT", value_parser = one_of(Format::ALL, Format::id), ignore_case = true)]
    pub from: Option<Format>,
    /// The text encoding, such as windows-1251 or shift_jis
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// What stands between the fields of a row
    #[arg(long, value_parser = one_of(Separator::ALL, Separator::id), ignore_case = true)]
    pub separator: Option<Separator>,
    /// Triples: the first row names the columns
    #[arg(long, conflicts_with = "no_header")]
    pub header: bool,
    /// Triples: the first row is a triple
    #[arg(long)]
    pub no_header: bool,
    /// Triples: the columns of object, attribute and condition, such as 1,3,2
    #[arg(long, value_name = "G,M,B", value_parser = columns)]
    pub columns: Option<[usize; 3]>,
    /// Tables: the columns are attributes, and the cells list conditions
    #[arg(long)]
    pub by_attribute: bool,
    /// Tables: whether a cell holds names with commas, a name per letter, a cross, or a value to scale
    #[arg(long, value_parser = one_of(Cells::ALL, Cells::id), ignore_case = true)]
    pub cells: Option<Cells>,
    /// Workbooks: the one sheet to read
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// The role of each column, such as skip,object,condition,data; a last `data` holds for all further columns
    #[arg(long, value_name = "ROLES", value_delimiter = ',', value_parser = one_of(SheetRole::ALL, SheetRole::id), ignore_case = true, conflicts_with = "columns")]
    pub roles: Option<Vec<SheetRole>>,
    /// The role of each of the first rows that are not blank, such as skip,condition,attribute
    #[arg(long, value_name = "ROLES", value_delimiter = ',', value_parser = one_of(SheetRole::ALL, SheetRole::id), ignore_case = true)]
    pub rows: Option<Vec<SheetRole>>,
    /// Where the table stands, such as B3:F20, or 3: for all from row 3 on
    #[arg(long, value_name = "RANGE", value_parser = area)]
    pub block: Option<Area>,
    /// Rows and columns to leave out, such as 7,12:15,F
    #[arg(long, value_name = "RANGES", value_delimiter = ',', value_parser = area)]
    pub skip: Vec<Area>,
    /// The marks that mean yes, such as sold,few; the others beside them mean no
    #[arg(
        long,
        value_name = "MARKS",
        value_delimiter = ',',
        allow_hyphen_values = true
    )]
    pub yes: Vec<String>,
    /// The decimal mark: point for 1,234.5 or comma for 1.234,5
    #[arg(long, value_name = "MARK", value_parser = one_of(DecimalMark::ALL, DecimalMark::id), ignore_case = true)]
    pub decimal: Option<DecimalMark>,
    /// Split each cell into a list at this character, such as '/' or ' '
    #[arg(long, value_name = "CHAR")]
    pub split: Option<char>,
    /// Triples and values: whether a cell with commas in it lists several names
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    pub lists: Option<bool>,
    /// Whether a blank in a column of names stands for the name above it
    #[arg(long, value_name = "yes|no", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
    pub fill_down: Option<bool>,
    /// Turn a column's values into crosses, such as roof=nominal, 'rating=>=4' or age=intervals:18,65; * is all other columns
    #[arg(long, value_name = "COLUMN=SCALE", value_parser = scale)]
    pub scale: Vec<(String, Scale)>,
}

#[derive(Args)]
pub struct KindArguments {
    /// The kind of implication [default: cai, unless a given set states another]
    #[arg(long, value_parser = one_of(Kind::ALL, Kind::id), ignore_case = true)]
    pub kind: Option<Kind>,
    /// For bcai and baci: at most N conditions in an implication, which makes the result partial
    #[arg(long, value_name = "N", value_parser = at_least::<1>, allow_negative_numbers = true)]
    pub max_conditions: Option<usize>,
}

#[derive(Args)]
pub struct BaseArguments {
    #[command(flatten)]
    pub given: Given,
    #[command(flatten)]
    pub kind: KindArguments,
    /// Where the base starts from: pseudo-features and what they miss, pseudo-features alone, or the canonical base
    #[arg(long, default_value = "completed", value_parser = one_of(Method::ALL, Method::id), ignore_case = true)]
    pub method: Method,
    /// How far the base is taken
    #[arg(long, default_value = "optimal", value_parser = one_of(STAGES, Stage::id), ignore_case = true)]
    pub stage: Stage,
    /// What the last stage minimises
    #[arg(long, default_value = "size", value_parser = one_of(OBJECTIVES, Objective::id), ignore_case = true)]
    pub objective: Objective,
    /// How long the last stage may search
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Duration,
    /// Print every step from the starting set to the result, each verified by the checker
    #[arg(long)]
    pub trace: bool,
    /// Check the result against the table, with code that shares no logic with the search
    #[arg(long)]
    pub verify: bool,
    /// Give prices on holes, which prove that no equivalent set is smaller
    #[arg(long, conflicts_with = "singletons")]
    pub certificate: bool,
    /// Split the conclusions into single elements
    #[arg(long, conflicts_with = "trace")]
    pub singletons: bool,
    /// Print only the number of implications
    #[arg(long)]
    pub count: bool,
    /// Print JSON
    #[arg(long, group = "output")]
    pub json: bool,
    /// Print a LaTeX document; with --trace it has the table and the whole derivation
    #[arg(long, group = "output")]
    pub latex: bool,
    /// Print CSV
    #[arg(long, group = "output", conflicts_with = "trace")]
    pub csv: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct ListArguments {
    /// Print only how many there are
    #[arg(long)]
    pub count: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct ConceptArguments {
    /// Only concepts with at least so many objects, attributes and conditions, such as 10,2,1
    #[arg(long, value_name = "G,M,B", default_value = "0,0,0", value_parser = sizes, allow_hyphen_values = true)]
    pub min_size: [usize; 3],
    /// Add the stability, separation and generators of each concept with no empty side
    #[arg(long, conflicts_with = "count")]
    pub measures: bool,
    #[command(flatten)]
    pub list: ListArguments,
}

#[derive(Args)]
pub struct QuasiArguments {
    #[command(flatten)]
    pub kind: KindArguments,
    #[command(flatten)]
    pub list: ListArguments,
}

#[derive(Args)]
pub struct CheckArguments {
    /// Premise -> conclusion @ conditions, such as 'ab -> d @ P,N'; for axci 'a:P -> d:N'
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        required_unless_present = "derivation"
    )]
    pub implication: Option<String>,
    #[command(flatten)]
    pub given: Given,
    /// A derivation from the given set, to be checked line by line; --implication is then its goal
    #[arg(long, value_name = "FILE", requires = "given")]
    pub derivation: Option<PathBuf>,
    /// The kind of implication [default: cai, unless a given set states another]
    #[arg(long, value_parser = one_of(Kind::ALL, Kind::id), ignore_case = true)]
    pub kind: Option<Kind>,
    /// Print JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct ConvertArguments {
    /// The format to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    #[arg(value_parser = one_of(Format::ALL.into_iter().filter(|format| format.is_writable()), Format::id))]
    pub to: Format,
    /// For cxt: the condition whose slice is written [default: the first]
    #[arg(long, value_name = "NAME")]
    pub condition: Option<String>,
    /// For table: write a column per attribute
    #[arg(long)]
    pub attribute_columns: bool,
    /// For triples and table: write tabs in place of commas
    #[arg(long)]
    pub tabs: bool,
    /// For triples and table: begin with a byte-order mark, by which Excel recognises UTF-8
    #[arg(long)]
    pub bom: bool,
    #[command(flatten)]
    pub input: Input,
}

pub const SCALES: &str = "A scale is nominal, at-least, at-most, interordinal, intervals:10,20, a threshold such as >=3, crosses, skip or auto.";

const STAGES: [Stage; 3] = [Stage::Start, Stage::Simplified, Stage::Optimal];
const OBJECTIVES: [Objective; 2] = [Objective::Size, Objective::Count];

/// Lets clap list and suggest the values of an enum of the engine, which knows nothing of clap.
fn one_of<T: Copy + Send + Sync + 'static>(
    values: impl IntoIterator<Item = T>,
    id: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let values: Vec<T> = values.into_iter().collect();
    PossibleValuesParser::new(values.iter().map(|&value| id(value))).try_map(move |text| {
        let mut values = values.iter().copied();
        values
            .find(|&value| id(value).eq_ignore_ascii_case(&text))
            .ok_or("unknown value")
    })
}

/// A number too large to hold is as good as the largest.
fn at_least<const LEAST: usize>(text: &str) -> Result<usize, String> {
    match text.parse() {
        Ok(number) if number >= LEAST => Ok(number),
        Err(error) if *error.kind() == IntErrorKind::PosOverflow => Ok(usize::MAX),
        _ => Err(format!("expected a whole number from {LEAST} up")),
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("expected a number of seconds, such as 2 or 0.5")
}

fn scale(text: &str) -> Result<(String, Scale), String> {
    Scale::parse_assignment(text).ok_or_else(|| format!("expected COLUMN=SCALE. {SCALES}"))
}

fn area(text: &str) -> Result<Area, String> {
    Area::parse(text).ok_or_else(|| {
        "expected a range such as B3:F20, rows such as 7:9, or a column such as F".to_owned()
    })
}

fn columns(text: &str) -> Result<[usize; 3], &'static str> {
    let numbers = three_numbers(text).filter(|numbers| !numbers.contains(&0));
    (numbers.map(|numbers| numbers.map(|number| number - 1)))
        .ok_or("expected three column numbers from 1 up, such as 1,3,2")
}

fn sizes(text: &str) -> Result<[usize; 3], &'static str> {
    three_numbers(text).ok_or(
        "expected three numbers from 0 up, for objects, attributes and conditions, such as 10,2,1",
    )
}

fn three_numbers(text: &str) -> Option<[usize; 3]> {
    let numbers = text.split(',').map(|number| number.trim().parse().ok());
    numbers.collect::<Option<Vec<usize>>>()?.try_into().ok()
}
