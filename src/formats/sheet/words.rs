//! What headings say, in English, French, German, Spanish and Portuguese.

use super::grid::Row;
use crate::context::{Dimension, composed};

const DIMENSIONS: [&str; 3] = [
    "object objet objekt objekte gegenstand gegenstände gegenstaende objeto objecto",
    "attribute attribut merkmal merkmale atributo",
    "condition bedingung bedingungen condición condicion condicione condição condições condicao condicoe",
];

/// Other headings that say something of their column.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hint {
    /// The number of the row.
    Index,
    Remark,
    /// What is found for the names in its row.
    Value,
    /// A likely condition.
    Occasion,
    /// A likely attribute.
    Trait,
    /// Names of some other sort.
    Thing,
}

const HINTS: [(Hint, &str); 6] = [
    (
        Hint::Index,
        "id index idx nr no num number row rowname rownames n° nº unnamed nummer numéro número zeile ligne fila linha",
    ),
    (
        Hint::Remark,
        "remark note comment source description reference url link total sum remarque commentaire bemerkung \
         bemerkungen anmerkung anmerkungen kommentar kommentare notiz notizen quelle summe nota comentario observación \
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
        "name user shop store customer client supplier person member student patient subject resource movie \
         category species animal country city place location site course nom magasin lieu kunde laden ort nombre \
         cliente tienda lugar nome loja",
    ),
];

/// Whether the cell is one of the words, or its plural in -s.
fn is_among(word: &str, list: &str) -> bool {
    let singular = word.strip_suffix('s').unwrap_or(word);
    list.split(' ')
        .any(|entry| entry == word || entry == singular)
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
    let word = normal(cell)?;
    (Dimension::ALL.into_iter()).find(|&dimension| is_among(&word, DIMENSIONS[dimension as usize]))
}

pub(super) fn hint(cell: &str) -> Option<Hint> {
    if cell == "#" {
        return Some(Hint::Index);
    }
    let word = normal(cell)?;
    // As in `Unnamed: 0`, `No.` and `user_id`.
    let word = word
        .trim_end_matches(": 0")
        .trim_end_matches(['.', ':', '?']);
    let stem = [" id", "_id", " name", "_name"]
        .iter()
        .find_map(|end| word.strip_suffix(end));
    let found = HINTS
        .iter()
        .find(|(_, list)| is_among(stem.unwrap_or(word), list));
    found.map(|&(hint, _)| hint).or(stem.map(|_| Hint::Thing))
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
