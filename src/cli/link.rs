//! The fragment of a link: `<kind>.<check>.<data>`. www/state/link.ts is the page's side, and says more.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::{deflate, inflate};

use crate::scenes::teaching::hash::check;

/// The kind of a state's link is its version.
pub(super) const STATE: &str = "1";
const LONGEST_LINK: usize = 1_000_000;
const MOST_INFLATED_BYTES: usize = 16_000_000;
/// Deflate's best.
const COMPRESSION_LEVEL: u8 = 9;

/// Nothing if the page would refuse it as too large.
pub(super) fn pack(kind: &str, json: &str) -> Option<String> {
    let data = URL_SAFE_NO_PAD.encode(deflate::compress_to_vec(json.as_bytes(), COMPRESSION_LEVEL));
    let link = format!("{kind}.{}.{data}", check(&data));
    (json.len() <= MOST_INFLATED_BYTES && link.len() <= LONGEST_LINK).then_some(link)
}

/// The JSON in a fragment, or nothing if that is damaged or too large.
pub(super) fn unpack(fragment: &str) -> Option<String> {
    let (hash, data) = fragment.split_once('.')?.1.split_once('.')?;
    if fragment.len() > LONGEST_LINK || hash != check(data) {
        return None;
    }
    let bytes = URL_SAFE_NO_PAD.decode(data).ok()?;
    String::from_utf8(inflate::decompress_to_vec_with_limit(&bytes, MOST_INFLATED_BYTES).ok()?).ok()
}
