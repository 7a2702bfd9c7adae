//! A scale as the user chooses it, and what the user is shown of it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ScaleKind {
    /// Whichever suits the values.
    #[default]
    Auto,
    /// An attribute for each value.
    Nominal,
    AtLeast,
    AtMost,
    /// Both of the two above.
    Interordinal,
    Intervals,
    Threshold,
    /// The values are crosses already.
    Crosses,
    Skip,
}

impl ScaleKind {
    pub const ALL: [Self; 9] = [
        Self::Auto,
        Self::Nominal,
        Self::AtLeast,
        Self::AtMost,
        Self::Interordinal,
        Self::Intervals,
        Self::Threshold,
        Self::Crosses,
        Self::Skip,
    ];

    /// The name on the command line.
    pub fn id(self) -> &'static str {
        self.names()[0]
    }

    /// The name in a menu.
    pub fn label(self) -> &'static str {
        self.names()[1]
    }

    pub fn takes_steps(self) -> bool {
        !matches!(
            self,
            Self::Auto | Self::Nominal | Self::Crosses | Self::Skip
        )
    }

    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Auto => ["auto", "as suggested"],
            Self::Nominal => ["nominal", "nominal (=)"],
            Self::AtLeast => ["at-least", "ordinal (≥)"],
            Self::AtMost => ["at-most", "ordinal (≤)"],
            Self::Interordinal => ["interordinal", "interordinal (≤ ≥)"],
            Self::Intervals => ["intervals", "intervals"],
            Self::Threshold => ["threshold", "threshold"],
            Self::Crosses => ["crosses", "yes or no"],
            Self::Skip => ["skip", "skip"],
        }
    }
}

/// How a column of values becomes attributes. `docs/scaling.md` describes the scales.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scale {
    #[doc(hidden)]
    pub kind: ScaleKind,
    /// As typed: numbers to cut at, words from least to greatest, or a threshold. If it is blank,
    /// they come from the values.
    #[doc(hidden)]
    pub steps: String,
}

impl Scale {
    /// Stands for each column that has no scale of its own.
    #[doc(hidden)]
    pub const ALL_OTHERS: &str = "*";

    pub(crate) fn automatic() -> (String, Self) {
        (Self::ALL_OTHERS.to_owned(), Self::default())
    }

    /// From `KIND`, `KIND:STEPS`, or a comparison such as `>=3`.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim();
        let (name, steps) = text.split_once(':').unwrap_or((text, ""));
        let name = name.trim().to_lowercase();
        let (kind, steps) = match name.strip_prefix("ordinal").map(str::trim) {
            Some("" | ">=" | "≥") => (ScaleKind::AtLeast, steps),
            Some("<=" | "≤") => (ScaleKind::AtMost, steps),
            _ if text.starts_with(['<', '>', '≤', '≥']) => (ScaleKind::Threshold, text),
            _ => (
                ScaleKind::ALL.into_iter().find(|kind| kind.id() == name)?,
                steps,
            ),
        };
        let steps = steps.trim().to_owned();
        (steps.is_empty() || kind.takes_steps()).then_some(Self { kind, steps })
    }

    /// From `COLUMN=SCALE`. Either may have a `=` in it.
    pub fn parse_assignment(text: &str) -> Option<(String, Self)> {
        text.match_indices('=').find_map(|(place, _)| {
            let column = Some(text[..place].trim()).filter(|column| !column.is_empty())?;
            Some((column.to_owned(), Self::parse(&text[place + 1..])?))
        })
    }
}

/// A column of values, or one attribute's share of it, as the preview shows it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Measure {
    /// What a scale is assigned to.
    pub name: String,
    /// Whether it stands for all attributes of a column, or for all columns. Those follow it.
    pub is_group: bool,
    /// Such as "5 values from 1 to 5".
    pub values: String,
    /// The kind in force, and its steps.
    pub scale: Scale,
    /// The first attributes that it makes, or why it makes none.
    pub made: Result<Vec<String>, String>,
    /// How many more attributes it makes.
    pub more: usize,
}

impl Default for Measure {
    fn default() -> Self {
        Self {
            name: String::new(),
            is_group: false,
            values: String::new(),
            scale: Scale::default(),
            made: Ok(Vec::new()),
            more: 0,
        }
    }
}

impl Measure {
    pub fn title(&self) -> &str {
        match &*self.name {
            Scale::ALL_OTHERS => "all columns",
            name => name,
        }
    }
}
