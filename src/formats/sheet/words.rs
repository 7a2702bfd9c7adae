//! What headings say, in English, French, German, Spanish and Portuguese.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::grid::Row;
use crate::context::{Dimension, composed};

const DIMENSIONS: [&str; 3] = [
    "object objet objekt objekte gegenstand gegenstände gegenstaende objeto objecto",
    "attribute attribut merkmal merkmale atributo",
    "condition bedingung bedingungen condición condicion condicione condição condições condicao condicoe",
];

/// Other headings that say something of their column.
#[derive(Clone, Copy, PartialEq)]
pub enum Hint {
    /// The number of the row.
    Index,
    /// When a form was sent.
    Stamp,
    Remark,
    /// What is found for the names in its row.
    Value,
    /// A likely condition.
    Occasion,
    /// A likely attribute.
    Trait,
    /// Names of some other sort.
    Thing,
    Sum,
    /// Or another figure of all rows that is no sum.
    Mean,
    /// Under a question, it only says that answers follow.
    Filler,
}

/// In these lists, `_` is a space.
const HINTS: [(Hint, &str); 10] = [
    (
        Hint::Sum,
        "total subtotal grand_total overall sum all σ summe gesamt insgesamt gesamtergebnis somme \
         total_général suma soma totale total_general total_geral",
    ),
    (
        Hint::Mean,
        "mean average median percent % mittelwert durchschnitt moyenne promedio média",
    ),
    (
        Hint::Filler,
        "response open-ended_response answer antwort réponse respuesta resposta",
    ),
    (
        Hint::Stamp,
        "timestamp zeitstempel horodateur horodatage marca_temporal carimbo_de_data/hora start_time completion_time submitted_at",
    ),
    (
        Hint::Index,
        "id index idx nr no num number row rowname rownames n° nº unnamed nummer numéro número zeile ligne fila linha",
    ),
    (
        Hint::Remark,
        "remark note comment source description reference url link footnote legend remarque commentaire bemerkung \
         bemerkungen anmerkung anmerkungen kommentar kommentare notiz notizen quelle hinweis nota comentario observación \
         observacione fuente comentário observação observações fonte",
    ),
    (
        Hint::Value,
        "value rating score grade level degree count amount quantity weight measure measurement result freq frequency \
         price present presence has holds flag incidence relation offered available valeur niveau quantité \
         wert bewertung anzahl menge stufe valor puntuación nivel cantidad pontuação nível quantidade",
    ),
    (
        Hint::Occasion,
        "time date day weekday week month year season period quarter when situation context wave phase temps heure \
         jour mois année saison période zeit datum tag woche monat jahr jahreszeit hora fecha día mes año estación \
         tempo dia mês ano estação",
    ),
    (
        Hint::Trait,
        "item product feature property trait variable predicate skill symptom produit propriété produkt artikel \
         eigenschaft producto propiedad produto propriedade",
    ),
    (
        Hint::Thing,
        "name respondent participant email email_address username \
         user shop store customer client supplier person member student patient subject resource movie \
         category species animal country city place location site course nom magasin lieu kunde laden ort nombre \
         cliente tienda lugar nome loja",
    ),
];

/// What a word may mean in a header or a margin.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    Names(Dimension),
    Hints(Hint),
}

static MEANINGS: LazyLock<FxHashMap<String, Meaning>> = LazyLock::new(|| {
    let dimensions = Dimension::ALL
        .map(Meaning::Names)
        .into_iter()
        .zip(DIMENSIONS);
    let hints = HINTS.map(|(hint, list)| (Meaning::Hints(hint), list));
    let mut meanings = FxHashMap::default();
    for (meaning, list) in dimensions.chain(hints) {
        meanings.extend(
            list.split(' ')
                .map(|word| (word.replace('_', " "), meaning)),
        );
    }
    meanings
});

/// Of the word, or of its plural in -s.
fn meaning(word: &str) -> Option<Meaning> {
    let singular = word.strip_suffix('s').unwrap_or(word);
    MEANINGS.get(word).or(MEANINGS.get(singular)).copied()
}

fn normal(cell: &str) -> Option<String> {
    let word = Some(cell).filter(|cell| cell.len() <= 32)?.to_lowercase();
    let word = word.trim_start_matches(['#', ' ']);
    Some(if word.is_ascii() {
        word.to_owned()
    } else {
        composed(word)
    })
}

/// The dimension that a header's cell names.
pub(super) fn heading(cell: &str) -> Option<Dimension> {
    match meaning(&normal(cell)?)? {
        Meaning::Names(dimension) => Some(dimension),
        Meaning::Hints(_) => None,
    }
}

pub(super) fn hint(cell: &str) -> Option<Hint> {
    if cell == "#" {
        return Some(Hint::Index);
    }
    // As in `Unnamed: 0`, `No.`, `user_id` and `userId`.
    let word = normal(cell)?.replace('_', " ");
    let word = word
        .trim_end_matches(": 0")
        .trim_end_matches(['.', ':', '?']);
    let stem = word.strip_suffix(" id").or(word.strip_suffix(" name"));
    let joined = word.strip_suffix("id").filter(|stem| stem.len() > 3);
    match meaning(stem.or(joined).unwrap_or(word)) {
        Some(Meaning::Hints(hint)) => Some(hint),
        _ => stem.map(|_| Hint::Thing),
    }
}

/// Whether a row or a column under this word sums up the others.
pub(super) fn is_sum(cell: &str) -> bool {
    hint(cell) == Some(Hint::Sum)
        || ["count", "anzahl"]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(cell))
}

pub(super) fn is_summary(cell: &str) -> bool {
    is_sum(cell) || hint(cell) == Some(Hint::Mean)
}

/// Whether a cell is a word that commonly heads a column of names.
pub(super) fn is_common(cell: &str) -> bool {
    heading(cell).is_some()
        || matches!(hint(cell), Some(Hint::Occasion | Hint::Trait | Hint::Thing))
}

/// The column that a row gives to a dimension.
pub(super) fn named_column(row: &Row<'_>, dimension: Dimension) -> Option<usize> {
    Some(
        row.filled()
            .find(|(_, cell)| heading(cell) == Some(dimension))?
            .0,
    )
}

/// The columns that a row calls object, attribute and condition.
pub(super) fn named_columns(row: &Row<'_>) -> Option<[usize; 3]> {
    let [g, m, c] = Dimension::ALL;
    Some([
        named_column(row, g)?,
        named_column(row, m)?,
        named_column(row, c)?,
    ])
}

/// What a corner such as `attributes: z, a, m` says that the cells list, and that list.
pub fn declaration(corner: &str) -> Option<(Dimension, &str)> {
    match corner.split_once(':')? {
        ("attributes", list) => Some((Dimension::Attribute, list.trim())),
        ("conditions", list) => Some((Dimension::Condition, list.trim())),
        _ => None,
    }
}
