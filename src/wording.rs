//! Numbers, plurals and long words in sentences, for messages and for the page alike.

/// A whole number that is not negative, with its thousands marked from 10,000 on.
pub(crate) fn number(value: impl ToString) -> String {
    let digits = value.to_string();
    let separator = |i: usize| (digits.len() > 4 && i > 0 && (digits.len() - i).is_multiple_of(3)).then_some(',');
    digits.chars().enumerate().flat_map(|(i, digit)| separator(i).into_iter().chain([digit])).collect()
}

pub(crate) fn plural(noun: &str) -> String {
    match noun {
        "vertex" => "vertices".to_owned(),
        "leaf" => "leaves".to_owned(),
        _ if noun.ends_with(['s', 'x']) => format!("{noun}es"),
        _ => format!("{noun}s"),
    }
}

/// "1 node", "5 nodes", "2 classes".
pub(crate) fn count(value: impl ToString, noun: &str) -> String {
    let number = number(value);
    if number == "1" { format!("1 {noun}") } else { format!("{number} {}", plural(noun)) }
}

/// The first and the last `end` letters of a word that has more than both together, and its length.
pub(crate) fn abbreviated<T>(word: &[T], end: usize, spell: impl Fn(&[T]) -> String) -> String {
    format!("{} … {} ({})", spell(&word[..end]), spell(&word[word.len() - end..]), count(word.len(), "letter"))
}
