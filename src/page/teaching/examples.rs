//! The built-in tables. A test checks what each one claims to show.

use crate::basis::Method;
use crate::context::{Context, Dimension};
use crate::logic::Kind;

/// A table that teaches one thing.
pub struct Example {
    pub id: &'static str,
    pub title: &'static str,
    /// What to look for.
    pub point: &'static str,
    /// The view in which it shows.
    pub kind: Kind,
    pub method: Method,
    attributes: &'static [&'static str],
    conditions: &'static [&'static str],
    /// An object, then its attributes under each condition: names or symbols, split by spaces.
    rows: &'static [&'static [&'static str]],
}

pub static EXAMPLES: [Example; 9] = [
    Example {
        id: "paper",
        title: "The paper’s running example",
        point: "Five clients order accessories, books, computers and digital cameras from five suppliers.",
        kind: Kind::Cai,
        method: Method::Completed,
        attributes: &["accessories", "books", "computers", "digital cameras"],
        conditions: &["Peter", "Nelson", "Rick", "Kevin", "Simon"],
        rows: &[
            &["1", "a b d", "a b d", "a c", "a b", "a"],
            &["2", "a d", "b c d", "a b d", "a d", "d"],
            &["3", "a b d", "d", "a b", "a b", "a"],
            &["4", "a b d", "b d", "a b", "a b", "d"],
            &["5", "a d", "a d", "a b d", "a b c", "a"],
        ],
    },
    Example {
        id: "animals",
        title: "Growing up",
        point: "What animals do when young and when grown. Whatever flies as an adult also walks.",
        kind: Kind::Cai,
        method: Method::Completed,
        attributes: &["swims", "walks", "flies"],
        conditions: &["young", "adult"],
        rows: &[
            &["frog", "swims", "swims walks"],
            &["duck", "swims walks", "swims walks flies"],
            &["salmon", "swims", "swims"],
            &["butterfly", "walks", "walks flies"],
            &["tortoise", "walks", "walks"],
        ],
    },
    Example {
        id: "market",
        title: "Weekend market",
        point: "CAI and BCAI differ: apples → pears fails on each single day, yet holds for both days together.",
        kind: Kind::Bcai,
        method: Method::Completed,
        attributes: &["apples", "pears", "plums"],
        conditions: &["Saturday", "Sunday"],
        rows: &[
            &["north stall", "apples pears", "apples pears"],
            &["east stall", "apples plums", "plums"],
            &["west stall", "pears plums", "apples plums"],
            &["south stall", "pears", "pears plums"],
        ],
    },
    Example {
        id: "trains",
        title: "Train services",
        point: "One implication holds in every season, and Conditional composition says it once.",
        kind: Kind::Cai,
        method: Method::Completed,
        attributes: &["wifi", "buffet", "beds"],
        conditions: &["spring", "summer", "winter"],
        rows: &[
            &["coast", "wifi buffet", "wifi buffet beds", "wifi"],
            &["night", "buffet beds", "buffet beds", "buffet beds"],
            &["valley", "buffet", "buffet", "buffet"],
            &["city", "wifi", "wifi", "wifi buffet"],
            &[
                "express",
                "wifi buffet beds",
                "wifi buffet",
                "wifi buffet beds",
            ],
        ],
    },
    Example {
        id: "courses",
        title: "Prerequisites",
        point: "Each course needs the one before it, so Accumulation shortens the long conclusions to a chain.",
        kind: Kind::Cai,
        method: Method::Completed,
        attributes: &["sets", "logic", "orders", "FCA"],
        conditions: &["taught", "examined"],
        rows: &[
            &["biology", "", ""],
            &["physics", "sets", "sets"],
            &["philosophy", "sets logic", "sets logic"],
            &["computing", "sets logic orders FCA", "sets logic orders"],
            &["maths", "sets logic orders", "sets logic"],
        ],
    },
    Example {
        id: "miss",
        title: "The smallest miss",
        point: "No table with fewer than these 12 cells makes the published method incomplete.",
        kind: Kind::Cai,
        method: Method::Published,
        attributes: &["bread", "coffee", "soup"],
        conditions: &["morning", "evening"],
        rows: &[&["bakery", "bread", "bread"], &["kiosk", "coffee", ""]],
    },
    Example {
        id: "gardens",
        title: "Short is not shortest",
        point: "Nothing in the simplified base can be shortened, and still a smaller base exists.",
        kind: Kind::Cai,
        method: Method::Completed,
        attributes: &["beans", "leeks", "mint"],
        conditions: &["2024", "2025", "2026"],
        rows: &[
            &["roof", "beans leeks", "", "leeks mint"],
            &["yard", "leeks", "beans leeks mint", "beans leeks"],
            &["field", "beans mint", "", "beans leeks mint"],
        ],
    },
    Example {
        id: "weather",
        title: "Scaled weather",
        point: "Values become crosses: the sky by a nominal scale, the force of the wind by an ordinal one.",
        kind: Kind::Cai,
        method: Method::Completed,
        attributes: &["sky = sunny", "sky = cloudy", "wind ≥ 3", "wind ≥ 6"],
        conditions: &["Monday", "Tuesday"],
        rows: &[
            &["valley", "s", "c"],
            &["lake", "s w3", "c w3"],
            &["pass", "c w3 w6", "s w3"],
            &["summit", "s w3 w6", "c w3 w6"],
        ],
    },
    Example {
        id: "bodies",
        title: "Legs, wings and tails",
        point: "What animals have when young and when grown: a domain that anyone can explore by questions.",
        kind: Kind::Cai,
        method: Method::Completed,
        attributes: &["legs", "wings", "tail"],
        conditions: &["young", "adult"],
        rows: &[
            &["dog", "legs tail", "legs tail"],
            &["frog", "tail", "legs"],
            &["butterfly", "legs", "legs wings"],
            &["snake", "tail", "tail"],
            &["duck", "legs wings tail", "legs wings tail"],
        ],
    },
];

/// The example with this id, or else the paper's.
pub fn example(id: &str) -> &'static Example {
    EXAMPLES
        .iter()
        .find(|example| example.id == id)
        .unwrap_or(&EXAMPLES[0])
}

impl Example {
    pub fn context(&self) -> Context {
        let objects: Vec<&str> = self.rows.iter().map(|row| row[0]).collect();
        let mut context =
            Context::new(&objects, self.attributes, self.conditions).unwrap_or_default();
        context.set_title(self.title);
        context.set_description(self.point);
        for (g, row) in self.rows.iter().enumerate() {
            for (c, cell) in row[1..].iter().enumerate() {
                for name in cell.split_whitespace() {
                    let named = context.find(Dimension::Attribute, name);
                    if let Some(m) = named.or(context.find_symbol(Dimension::Attribute, name)) {
                        context.set([g, m, c], true);
                    }
                }
            }
        }
        context
    }
}
