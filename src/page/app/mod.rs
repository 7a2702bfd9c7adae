//! The page. Components draw, the store holds, and workers compute.

mod browser_storage;
mod double_press;
mod events;
mod files;
mod grid;
mod live;
mod on_demand;
mod panels;
mod reactive;
mod shell;
mod store;
mod ui;
mod workers;

pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        leptos::logging::error!("{panic}");
        // Nothing reactive can be trusted now, so the style sheet shows the message.
        gloo::utils::body().set_class_name("crashed");
    }));
    if let Some(placeholder) = gloo::utils::document().get_element_by_id("loading") {
        placeholder.remove();
    }
    double_press::guard();
    leptos::mount::mount_to_body(shell::App);
}
