//! Names and subgroups as typeset text.

use crate::groups::{FiniteGroup, Identity};
use crate::input::names::Name;
use crate::scenes::text;
use crate::words::{Alphabet, Node, Word};

/// Sets a name, or a sentence with names in it, from the way in which they are typed. It must hold no text of the user's.
pub(super) fn typeset(typed: &str) -> String {
    let word = |word: &str| match word {
        "x" => "×".to_owned(),
        "*" => "∗".to_owned(),
        "." => "·".to_owned(),
        ":" => "⋊".to_owned(),
        _ => word.strip_prefix(":_").map_or_else(|| symbol(word), |power| format!("⋊$_{{{power}}}$")),
    };
    typed.split(' ').map(word).collect::<Vec<_>>().join(" ").replace(", ", ",\u{a0}")
}

/// One word, such as `(C2^3`, `Dic3` or `BS(1,`.
fn symbol(mut rest: &str) -> String {
    fn take<'a>(rest: &mut &'a str, is_wanted: fn(char) -> bool) -> &'a str {
        let (taken, left) = rest.split_at(rest.find(|c| !is_wanted(c)).unwrap_or(rest.len()));
        *rest = left;
        taken
    }
    let is_index = |c: char| c.is_ascii_digit() || c == '∞';
    let mut set = String::new();
    while let Some(first) = rest.chars().next() {
        let letters = take(&mut rest, |c| c.is_ascii_alphabetic());
        if letters.is_empty() {
            rest = &rest[first.len_utf8()..];
            match first {
                '^' => set += &text::superscript(take(&mut rest, is_index)),
                '-' if rest.starts_with(is_index) => set.push('−'),
                _ => set.push(first),
            }
            continue;
        }
        set += &match (letters, take(&mut rest, is_index)) {
            ("Z", "") => "ℤ".to_owned(),
            (_, "") if letters.len() == 1 && rest.starts_with('(') => format!("${letters}$"),
            (_, "") => letters.to_owned(),
            (_, index) if letters.len() == 1 => format!("${letters}_{{{index}}}$"),
            (_, index) => format!("{letters}$_{{{index}}}$"),
        };
    }
    set
}

/// "the symmetric group S₄", with the order of any dihedral factor.
pub(in crate::scenes) fn phrase(name: &Name) -> String {
    let degrees = if matches!(name, Name::Member(..)) { Vec::new() } else { name.dihedral_degrees() };
    let orders: Vec<String> = degrees.iter().map(|n| format!("D{n} of order {}", 2 * n)).collect();
    typeset(&if orders.is_empty() {
        name.phrase()
    } else {
        format!("{} (with {})", name.phrase(), orders.join(" and "))
    })
}

/// The phrase for a finite group, which says so if it is only a description.
pub(super) fn finite_phrase(identity: &Identity) -> String {
    let name = identity.name.as_ref().expect("a finite group has at least a description");
    match (name.is_description(), identity.standard()) {
        (false, _) => phrase(name),
        (true, Some(number)) => format!("{number}, described as {}", phrase(name)),
        (true, None) => format!("described as {}", phrase(name)),
    }
}

/// `⟨a, b²⟩`, or `{1}`.
pub(super) fn generated(alphabet: &Alphabet, words: &[Word]) -> String {
    match words {
        [] => format!("{{{}}}", alphabet.identity()),
        _ => format!("⟨{}⟩", text::list(words.iter().map(|word| text::word(alphabet, word)))),
    }
}

/// The value of the parameter `subgroup` for these generators.
pub(super) fn typed(alphabet: &Alphabet, words: &[Word]) -> String {
    match words {
        [] => alphabet.identity().to_owned(),
        _ => words.iter().map(|word| alphabet.spell(word)).collect::<Vec<_>>().join(", "),
    }
}

pub(super) fn words(group: &FiniteGroup, elements: &[Node]) -> Vec<Word> {
    elements.iter().map(|&x| group.word(x)).collect()
}

pub(super) fn yes_or_no(holds: bool) -> &'static str {
    if holds { "yes" } else { "no" }
}
