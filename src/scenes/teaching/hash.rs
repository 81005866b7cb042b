//! The hash that links carry as their check, and that turns a name into a seed.

pub(super) fn fnv1a(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The hash in base 36.
pub(crate) fn check(text: &str) -> String {
    let rests = std::iter::successors(Some(fnv1a(text)), |&rest| (rest >= 36).then_some(rest / 36));
    let digits: Vec<char> = rests.filter_map(|rest| char::from_digit(rest % 36, 36)).collect();
    digits.iter().rev().collect()
}
