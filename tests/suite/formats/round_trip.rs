//! A random table, written in any layout, comes back as the same table or as a question.
//! It never comes back as another table.

use std::collections::BTreeSet;

use crate::common::files::*;
use tribase::context::{Context, Dimension};
use tribase::formats::{ReadOptions, read};

const SEEDS: u64 = 400;

/// For each dimension, sets of names in one style.
const NAMES: [[&str; 4]; 3] = [
    [
        "old mill|new inn|barn|kiosk|dairy|forge|wharf|lodge",
        "1|2|3|4|5|6|7|8",
        "g1|g2|g3|g4|g5|g6|g7|g8",
        "Åsa|Bo|Chloé|Dmitri|Eun-ji|Femi|Günter|Hal",
    ],
    [
        "green tea|rye|oat milk|jam|cheese|figs",
        "a|b|c|d|e|f",
        "m1|m2|m3|m4|m5|m6",
        "swims|flies|has fur|lays eggs|gluten-free|hunts",
    ],
    [
        "noon|dusk|late night|dawn",
        "P|N|R|K",
        "2019|2020|2021|2022",
        "spring|summer|autumn|winter",
    ],
];
const HEADINGS: [[&str; 4]; 4] = [
    ["object", "attribute", "condition", "value"],
    ["shop", "item", "time", "offered"],
    ["Gegenstände", "Merkmale", "Bedingungen", "Wert"],
    ["who", "what", "slot", "seen"],
];
const MARKS: [[&str; 2]; 9] = [
    ["x", ""],
    ["1", "0"],
    ["TRUE", "FALSE"],
    ["WAHR", "FALSCH"],
    ["1", "NA"],
    ["yes", "no"],
    ["1.0", ""],
    ["✓", "×"],
    ["✗", ""],
];

type Rows = Vec<Vec<String>>;

struct Case {
    table: Context,
    headings: [&'static str; 4],
    marks: [&'static str; 2],
    corner: &'static str,
}

fn row<S: ToString>(parts: impl IntoIterator<Item = S>) -> Vec<String> {
    parts.into_iter().map(|part| part.to_string()).collect()
}

impl Case {
    fn random(random: &mut fastrand::Rng, is_dyadic: bool) -> Self {
        let sizes = [
            random.usize(2..=8),
            random.usize(2..=6),
            if is_dyadic { 1 } else { random.usize(2..=4) },
        ];
        let styles = [(); 3].map(|()| random.usize(..4));
        let are_numbered = is_dyadic && random.usize(..8) == 0;
        let names = [0, 1, 2].map(|side| {
            (if are_numbered && side < 2 {
                NAMES[0][1]
            } else {
                NAMES[side][styles[side]]
            })
            .split('|')
            .take(sizes[side])
            .collect::<Vec<_>>()
        });
        let mut table = table_of(
            [&names[0], &names[1], &names[2]],
            0.2 + 0.6 * random.f64(),
            random.u64(..),
        );
        table.set([0, 0, 0], true);
        let headings = HEADINGS[random.usize(..4)];
        let corner = ["", headings[0]][random.usize(..2)];
        Self {
            table,
            headings,
            marks: MARKS[random.usize(..MARKS.len())],
            corner,
        }
    }

    fn names(&self, side: usize) -> &[String] {
        self.table.names(Dimension::ALL[side])
    }

    fn indices(&self, side: usize) -> std::ops::Range<usize> {
        0..self.table.shape()[side]
    }

    fn mark(&self, triple: [usize; 3]) -> String {
        self.marks[usize::from(!self.table.has(triple))].to_owned()
    }

    fn named(&self, triple: [usize; 3]) -> Vec<String> {
        row((0..3).map(|side| &self.names(side)[triple[side]]))
    }

    fn list(&self, g: usize, c: usize) -> String {
        row(self.table.cell(g, c).iter().map(|m| &self.names(1)[m])).join(", ")
    }

    fn crosses(&self, g: usize, c: usize) -> Vec<String> {
        self.indices(1).map(|m| self.mark([g, m, c])).collect()
    }

    fn tuples(&self, arity: usize) -> Rows {
        let tuples = self
            .table
            .triples()
            .map(|triple| self.named(triple)[..arity].to_vec());
        [row(&self.headings[..arity])]
            .into_iter()
            .chain(tuples)
            .collect()
    }

    /// A header, and a row for each object.
    fn by_object(
        &self,
        corner: &str,
        headings: Vec<String>,
        cells: impl Fn(usize) -> Vec<String>,
    ) -> Rows {
        let rows = self
            .indices(0)
            .map(|g| [row([&self.names(0)[g]]), cells(g)].concat());
        [[row([corner]), headings].concat()]
            .into_iter()
            .chain(rows)
            .collect()
    }

    fn slice(&self, corner: &str, c: usize) -> Rows {
        self.by_object(corner, row(self.names(1)), |g| self.crosses(g, c))
    }

    fn lists(&self) -> Rows {
        self.by_object(self.corner, row(self.names(2)), |g| {
            self.indices(2).map(|c| self.list(g, c)).collect()
        })
    }

    fn two_headers(&self, corners: [&str; 2], is_repeated: bool) -> Rows {
        let pairs = || {
            self.indices(2)
                .flat_map(|c| self.indices(1).map(move |m| (m, c)))
        };
        let upper = pairs().map(|(m, c)| {
            if is_repeated || m == 0 {
                &*self.names(2)[c]
            } else {
                ""
            }
        });
        let lower = row(pairs().map(|(m, _)| &self.names(1)[m]));
        let below = self.by_object(corners[1], lower, |g| {
            pairs().map(|(m, c)| self.mark([g, m, c])).collect()
        });
        [vec![row([corners[0]].into_iter().chain(upper))], below].concat()
    }

    fn by_condition(&self) -> Rows {
        let header = [
            row([self.headings[0], self.headings[2]]),
            row(self.names(1)),
        ]
        .concat();
        let cells = self
            .indices(2)
            .flat_map(|c| self.indices(0).map(move |g| (g, c)));
        let rows = cells.map(|(g, c)| {
            [
                row([&self.names(0)[g], &self.names(2)[c]]),
                self.crosses(g, c),
            ]
            .concat()
        });
        [header].into_iter().chain(rows).collect()
    }

    /// With the headings of objects and conditions in a row of their own, and `corner` above them.
    fn flat(&self, corner: [&str; 2]) -> Rows {
        let mut rows = self.by_condition();
        let names = rows[0].splice(..2, row(corner)).collect();
        rows.insert(1, names);
        rows
    }

    fn with_totals(&self, has_column: bool) -> Rows {
        let mut rows = self.slice(self.corner, 0);
        let counts = self.indices(1).map(|m| {
            self.indices(0)
                .filter(|&g| self.table.has([g, m, 0]))
                .count()
        });
        rows.push([row(["Total"]), row(counts)].concat());
        let counts = self.indices(0).map(|g| self.table.cell(g, 0).len());
        let column = [
            row(["Total"]),
            row(counts),
            row([self.table.triple_count()]),
        ]
        .concat();
        (rows.iter_mut().zip(column).filter(|_| has_column)).for_each(|(row, cell)| row.push(cell));
        rows
    }

    /// Without a header, a first row with only names of its own is the very file of another table.
    fn bare(&self, arity: usize) -> Option<Rows> {
        let rows = self.tuples(arity).split_off(1);
        rows[1..]
            .iter()
            .any(|other| (0..arity).any(|side| other[side] == rows[0][side]))
            .then_some(rows)
    }
}

fn indexed(mut rows: Rows, first: usize) -> Rows {
    for (number, row) in rows.iter_mut().enumerate() {
        row.insert(
            0,
            if number == 0 {
                String::new()
            } else {
                (number - 1 + first).to_string()
            },
        );
    }
    rows
}

fn short(mut rows: Rows) -> Rows {
    rows[0].remove(0);
    rows
}

fn remarked(mut rows: Rows) -> Rows {
    for (number, row) in rows.iter_mut().enumerate() {
        row.push(
            ["remark", "", "shut in May"]
                .get(number)
                .copied()
                .unwrap_or_default()
                .to_owned(),
        );
    }
    rows
}

fn objects_last(mut rows: Rows, heading: &str) -> Rows {
    rows[0][0] = heading.to_owned();
    rows.iter_mut().for_each(|row| row.rotate_left(1));
    rows
}

type Layout = (&'static str, fn(&Case) -> Option<Rows>);

const TRIADIC: [Layout; 25] = [
    ("triples", |case| Some(case.tuples(3))),
    ("bare triples", |case| case.bare(3)),
    ("pandas index", |case| Some(indexed(case.tuples(3), 0))),
    ("R index", |case| Some(indexed(case.tuples(3), 1))),
    ("R short header", |case| {
        Some(short(indexed(case.tuples(3), 1)))
    }),
    ("remarks", |case| Some(remarked(case.tuples(3)))),
    ("value column", |case| {
        let cells = case.indices(0).flat_map(|g| {
            case.indices(1)
                .flat_map(move |m| case.indices(2).map(move |c| [g, m, c]))
        });
        let rows = cells.map(|triple| [case.named(triple), vec![case.mark(triple)]].concat());
        Some([row(case.headings)].into_iter().chain(rows).collect())
    }),
    ("lists in triples", |case| {
        let cells = case
            .indices(0)
            .flat_map(|g| case.indices(2).map(move |c| (g, c)));
        let rows =
            cells.map(|(g, c)| row([&case.names(0)[g], &case.list(g, c), &case.names(2)[c]]));
        let rows: Rows = rows.filter(|row| !row[1].is_empty()).collect();
        // A list is one only where its parts recur as names.
        let alone: BTreeSet<&str> = rows.iter().map(|row| &*row[1]).collect();
        let recurs = rows
            .iter()
            .all(|row| row[1].split(", ").all(|name| alone.contains(name)));
        recurs.then(|| [vec![row(&case.headings[..3])], rows.clone()].concat())
    }),
    ("table", |case| Some(case.lists())),
    ("objects last", |case| {
        Some(objects_last(case.lists(), case.headings[0]))
    }),
    ("two headers", |case| {
        Some(case.two_headers(["", case.corner], false))
    }),
    ("two headers, repeated", |case| {
        Some(case.two_headers(["", case.corner], true))
    }),
    ("MultiIndex", |case| {
        let mut rows = case.two_headers([case.headings[2], case.headings[1]], true);
        rows.insert(2, row([case.headings[0]]));
        Some(rows)
    }),
    ("stacked", |case| {
        Some(
            case.indices(2)
                .flat_map(|c| [case.slice(&case.names(2)[c], c), vec![vec![]]].concat())
                .collect(),
        )
    }),
    ("stacked closely", |case| {
        Some(
            case.indices(2)
                .flat_map(|c| case.slice(&case.names(2)[c], c))
                .collect(),
        )
    }),
    ("stacked with titles", |case| {
        Some(
            case.indices(2)
                .flat_map(|c| {
                    [
                        vec![row([&case.names(2)[c]])],
                        case.slice(case.corner, c),
                        vec![vec![]],
                    ]
                    .concat()
                })
                .collect(),
        )
    }),
    ("condition column", |case| Some(case.by_condition())),
    ("melt", |case| {
        let wide = case.by_condition();
        let header = row([case.headings[0], case.headings[2], "variable", "value"]);
        let melted = (2..wide[0].len()).flat_map(|column| {
            let wide = &wide;
            wide[1..]
                .iter()
                .map(move |old| row([&old[0], &old[1], &wide[0][column], &old[column]]))
        });
        Some([header].into_iter().chain(melted).collect())
    }),
    ("pivot_table", |case| {
        let mut rows = case.two_headers([case.headings[2], case.headings[1]], true);
        rows.insert(2, row([case.headings[0]]));
        rows.insert(
            0,
            row((0..rows[0].len()).map(|column| if column == 0 { "" } else { "sold" })),
        );
        Some(rows)
    }),
    ("unstack", |case| {
        let mut rows = case.flat([case.headings[1], ""]);
        rows.insert(
            0,
            row((0..rows[0].len()).map(|column| if column < 2 { "" } else { "sold" })),
        );
        Some(rows)
    }),
    ("write.ftable", |case| {
        let mut rows = case.flat(["", case.headings[1]]);
        rows[2..].sort_by_key(|row| row[0].clone());
        for place in (3..rows.len()).rev() {
            if rows[place][0] == rows[place - 1][0] {
                rows[place][0].clear();
            }
        }
        Some(rows)
    }),
    ("Python's lists", |case| {
        let mut rows = vec![row(&case.headings[..3])];
        for (g, c) in case
            .indices(0)
            .flat_map(|g| case.indices(2).map(move |c| (g, c)))
        {
            let list = format!("['{}']", case.list(g, c).replace(", ", "', '"));
            rows.extend(
                (list != "['']").then(|| row([&case.names(0)[g], &list, &case.names(2)[c]])),
            );
        }
        Some(rows)
    }),
    ("form", |case| {
        let mut rows = indexed(case.lists(), 10);
        rows[0][..2].clone_from_slice(&row(["Timestamp", "Name"]));
        rows[1..]
            .iter_mut()
            .for_each(|row| row[0].insert_str(0, "2023/03/06 09:00:"));
        (case.names(0)[0] != "1").then_some(rows)
    }),
    ("options as columns", |case| {
        let mut rows = case.two_headers(["Respondent ID", ""], false);
        let options = rows[1].clone();
        for row in &mut rows[2..] {
            for (cell, option) in row.iter_mut().zip(&options).skip(1) {
                *cell = if cell == case.marks[0] {
                    option.clone()
                } else {
                    String::new()
                };
            }
        }
        // One column that repeats its heading shows no habit.
        let ticked = (1..options.len())
            .filter(|&column| rows[2..].iter().any(|row| !row[column].is_empty()));
        (ticked.count() > 1).then_some(rows)
    }),
    ("table with totals", |case| {
        let counts = case.indices(2).map(|c| {
            case.indices(0)
                .map(|g| case.table.cell(g, c).len())
                .sum::<usize>()
        });
        Some([case.lists(), vec![[row(["Total"]), row(counts)].concat()]].concat())
    }),
];

const DYADIC: [Layout; 13] = [
    ("pairs", |case| Some(case.tuples(2))),
    ("bare pairs", |case| case.bare(2)),
    ("cross table", |case| Some(case.slice(case.corner, 0))),
    ("cross table, short header", |case| {
        // With its last column empty, it is the very file of a table with a corner.
        let rows = case.slice("", 0);
        rows[1..]
            .iter()
            .any(|row| row.last().is_some_and(|cell| !cell.is_empty()))
            .then(|| short(rows))
    }),
    ("cross table, remarks", |case| {
        Some(remarked(case.slice(case.corner, 0)))
    }),
    ("cross table, objects last", |case| {
        Some(objects_last(case.slice("", 0), case.headings[0]))
    }),
    ("a row of totals", |case| Some(case.with_totals(false))),
    ("totals in both margins", |case| {
        Some(case.with_totals(true))
    }),
    ("index before ids", |case| {
        let mut rows = indexed(case.slice("subject", 0), 1);
        rows[0][0].clear();
        Some(rows)
    }),
    ("second header row", |case| {
        let mut rows = case.slice("Respondent ID", 0);
        rows.insert(
            1,
            [row([""]), row(case.indices(1).map(|_| "Response"))].concat(),
        );
        Some(rows)
    }),
    ("bare matrix", |case| {
        let rows = case
            .indices(0)
            .map(|g| row(case.indices(1).map(|m| u8::from(case.table.has([g, m, 0])))));
        let is_full = case.table.triple_count() == case.indices(0).len() * case.indices(1).len();
        (case.names(0)[0] == "1" && case.names(1)[0] == "1" && !is_full).then(|| rows.collect())
    }),
    ("named baskets", |case| {
        let rows = case.indices(0).map(|g| {
            [
                row([&case.names(0)[g]]),
                row(case.table.cell(g, 0).iter().map(|m| &case.names(1)[m])),
            ]
            .concat()
        });
        let rows: Rows = rows.collect();
        // Few or even rows are the very file of a table with a header.
        let lengths = BTreeSet::from_iter(rows.iter().map(Vec::len));
        (lengths.len() > 2 && rows.len() > 5 && case.names(1)[0] != "1").then_some(rows)
    }),
    ("no row names", |case| {
        let rows = case.slice("", 0).into_iter().map(|row| row[1..].to_vec());
        (case.names(0)[0] == "1" && !case.marks[1].is_empty()).then(|| rows.collect())
    }),
];

/// Half of the tables get a title, a footnote or both, set off by empty rows.
fn decorated(rows: Rows, random: &mut fastrand::Rng) -> Rows {
    let line = |text: &str| {
        let mut line = vec![String::new(); rows[0].len()];
        line[0] = text.to_owned();
        line
    };
    let notes = [
        "Source: a walk through the village",
        "* as of May",
        "All of these were counted twice in the same week.",
    ];
    let above = vec![line("Shops of the village"), line("")];
    let below = vec![line(""), line(notes[random.usize(..3)])];
    match random.usize(..6) {
        0 => [above, rows].concat(),
        1 => [rows, below].concat(),
        2 => [above, rows, below].concat(),
        _ => rows,
    }
}

fn in_container(rows: &Rows, container: usize) -> Vec<u8> {
    let lines = |line: &dyn Fn(&Vec<String>) -> String| {
        rows.iter().map(|row| line(row) + "\n").collect::<String>()
    };
    let quoted = |cell: &String| {
        if cell.contains(',') {
            format!("\"{cell}\"")
        } else {
            cell.clone()
        }
    };
    let is_even = rows.iter().all(|row| row.len() == rows[0].len());
    // Nothing but even rows shows that spaces part the cells.
    let widths = BTreeSet::from_iter(rows.iter().map(Vec::len));
    let is_spaceable = is_even
        || widths.len() <= 3
            && rows
                .iter()
                .filter(|row| Some(&row.len()) == widths.last())
                .count()
                * 2
                > rows.len();
    match container {
        0 => lines(&|row| row.iter().map(quoted).collect::<Vec<_>>().join(",")).into(),
        1 => lines(&|row| row.join(";")).replace('\n', "\r\n").into(),
        2 => workbook(&[("Data", sheet(&lines(&|row| row.join("|"))))]),
        3 => zipped(&open_document_parts(&open_sheet(
            "Data",
            &lines(&|row| row.join("|")),
        ))),
        4 if is_even => lines(&|row| format!("| {} |", row.join(" | ")))
            .replacen('\n', "\n|---|---|\n", 1)
            .into(),
        5 if is_even => format!(
            "\\begin{{tabular}}{{ll}}\n{}\\end{{tabular}}",
            lines(&|row| row.join(" & ") + " \\\\ \\hline")
        )
        .into(),
        6 if is_spaceable => lines(&|row| {
            row.iter()
                .map(|cell| format!("\"{cell}\""))
                .collect::<Vec<_>>()
                .join(" ")
        })
        .into(),
        _ => lines(&|row| row.join("\t")).into(),
    }
}

/// The name of a single condition does not count.
fn content(table: &Context, is_dyadic: bool) -> BTreeSet<Vec<String>> {
    let kept = if is_dyadic && table.shape()[2] == 1 {
        2
    } else {
        3
    };
    triples(table)
        .into_iter()
        .map(|triple| triple[..kept].to_vec())
        .collect()
}

#[test]
fn a_table_comes_back_as_itself_or_as_a_question() {
    let mut faults = Vec::new();
    let layouts = (TRIADIC.map(|layout| (layout, false)).into_iter())
        .chain(DYADIC.map(|layout| (layout, true)));
    for ((name, write), is_dyadic) in layouts {
        let mut written = 0;
        let mut unasked = 0;
        for seed in 0..SEEDS {
            let random = &mut fastrand::Rng::with_seed(seed);
            let case = Case::random(random, is_dyadic);
            let Some(rows) = write(&case) else { continue };
            let rows = decorated(rows, random);
            let sources = [named("", in_container(&rows, random.usize(..8)))];
            let is_same =
                |table: &Context| content(table, is_dyadic) == content(&case.table, is_dyadic);
            written += 1;
            let fault = match read(&sources, &ReadOptions::default()) {
                Ok(reading) => {
                    unasked += 1;
                    (!is_same(&reading.context)).then(|| reading.summary())
                }
                Err(error) => error.candidates.is_empty().then(|| error.to_string()),
            };
            let shown = || {
                rows.iter()
                    .map(|row| row.join(";") + "\n")
                    .collect::<String>()
            };
            faults.extend(fault.map(|fault| format!("{name}, seed {seed}: {fault}\n{}", shown())));
        }
        println!("{name}: {unasked} of {written} read with no question");
        if written < 30 || unasked * 3 < written * 2 {
            faults.push(format!(
                "{name}: only {unasked} of {written} are read with no question"
            ));
        }
    }
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults.join("\n")
    );
}
