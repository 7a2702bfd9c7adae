//! Measures the stage once it is drawn: how large it can be, and where its motion starts and ends.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::page::app::reactive::all_within;

/// The type is tried at these multiples of the least size, which the style sheet sets.
const ZOOMS: [f64; 4] = [1.45, 1.3, 1.15, 1.0];

/// What `stage.css` hides to make room, in the order that is tried.
const SACRIFICES: [&str; 4] = ["", "sentence", "sentence values", "sentence values table"];

/// Gives up as little as it must and then sets the largest type. Tells whether all is in view.
pub fn fit(stage: &HtmlElement) -> bool {
    let fits_at = |zoom: &f64| {
        stage.style().set_property("--zoom", &zoom.to_string()).ok();
        stage.first_element_child().is_none_or(|content| {
            content.scroll_height() <= stage.client_height()
                && content.scroll_width() <= stage.client_width()
        })
    };
    let fits_without = |parts: &&str| {
        stage.set_attribute("data-without", parts).ok();
        fits_at(&1.0)
    };
    stage.remove_attribute("data-scrolls").ok();
    let fits = SACRIFICES.iter().any(fits_without) && ZOOMS.iter().any(fits_at);
    stage
        .toggle_attribute_with_force("data-scrolls", !fits)
        .ok();
    fits
}

/// Tells each card where it is in the list, and each name of a result where it stands over the bar.
pub fn set_going(stage: &HtmlElement) {
    let Some(content) = stage.first_element_child() else {
        return;
    };
    let trace = stage.closest(".trace").ok().flatten();
    let in_trace = |selector| {
        trace
            .iter()
            .flat_map(|trace| all_within(trace, selector))
            .collect::<Vec<_>>()
    };
    let tiles = in_trace(".tiles .implication");
    let list = in_trace(".tiles")
        .pop()
        .map(|list| list.get_bounding_client_rect())
        .filter(|list| list.height() > 0.0);
    let changed = in_trace(".tile.changed").into_iter().next();
    let floor = stage.get_bounding_client_rect().bottom();
    let mut ways = Vec::new();
    for card in all_within(&content, ".card-on-stage[data-part]") {
        let is_its_tile =
            |tile: &&Element| tile.get_attribute("data-text") == card.get_attribute("data-listed");
        let own = middle(&card);
        let (x, y) = tiles
            .iter()
            .find(is_its_tile)
            .or(changed.as_ref())
            .map_or(own, middle);
        // A card that is scrolled out of the list comes from its edge.
        let home = list.as_ref().map_or((own.0, floor), |list| {
            (x, y.clamp(list.top(), list.bottom()))
        });
        ways.push((card, home));
    }
    for board in all_within(&content, ".instance") {
        let sources = all_within(&board, ".over .run:not(.dropped) [data-name]");
        for name in all_within(&board, ".under [data-name]") {
            let is_same = |source: &&Element| {
                source.get_attribute("data-name") == name.get_attribute("data-name")
            };
            let source = sources.iter().rfind(is_same).map(middle);
            ways.extend(source.map(|source| (name, source)));
        }
    }
    let offsets: Vec<_> = (ways.iter())
        .map(|(element, (x, y))| (x - middle(element).0, y - middle(element).1))
        .collect();
    for ((element, _), (across, down)) in ways.iter().zip(offsets) {
        let style = element.unchecked_ref::<HtmlElement>().style();
        style
            .set_property("--way", &format!("{across:.0}px {down:.0}px"))
            .ok();
    }
    // The result stays on the board, and a copy of it goes back.
    for result in all_within(&content, ".in-motion .half-step:first-child .under .added") {
        if let Ok(copy) = result
            .clone_node_with_deep(true)
            .map(JsCast::unchecked_into::<Element>)
        {
            copy.set_class_name("card-on-stage added returning");
            copy.set_attribute("aria-hidden", "true").ok();
            result.after_with_node_1(&copy).ok();
        }
    }
    content.class_list().add_1("placed").ok();
}

fn middle(element: &Element) -> (f64, f64) {
    let place = element.get_bounding_client_rect();
    (
        place.left() + place.width() / 2.0,
        place.top() + place.height() / 2.0,
    )
}
