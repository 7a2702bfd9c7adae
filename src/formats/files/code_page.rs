//! Code pages of the Encoding Standard, by label.
//!
//! Their tables would be a fifth of the page's download, and every browser has them already.

/// The encoding's name in lower case, and the text with U+FFFD for each fault.
#[cfg(not(target_arch = "wasm32"))]
pub(super) fn decode(label: &str, bytes: &[u8]) -> Option<(String, String)> {
    let encoding = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())?;
    let text = encoding.decode_without_bom_handling(bytes).0;
    Some((encoding.name().to_ascii_lowercase(), text.into_owned()))
}

#[cfg(target_arch = "wasm32")]
pub(super) fn decode(label: &str, bytes: &[u8]) -> Option<(String, String)> {
    let decoder = web_sys::TextDecoder::new_with_label(label).ok()?;
    Some((
        decoder.encoding(),
        decoder.decode_with_u8_array(bytes).ok()?,
    ))
}
