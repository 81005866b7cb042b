//! The programs whose input is read, and how a text shows which it is for.

use super::super::names;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::presentation::read) enum Language {
    Gap,
    Kbmag,
    Magma,
    Oscar,
    Sage,
    SymPy,
    Libsemigroups,
}

pub(super) const FREE: [&str; 3] = ["FreeGroup", "FreeMonoid", "FreeSemigroup"];
pub(super) const MAGMA_CONSTRUCTORS: [&str; 4] = ["Group", "FPGroup", "Monoid", "Semigroup"];
/// GAP's functions of permutations, maps or matrices.
pub(super) const GENERATED: [&str; 7] =
    ["Group", "GroupWithGenerators", "GroupByGenerators", "Subgroup", "Monoid", "Semigroup", "InverseMonoid"];

impl Language {
    /// `text` is clean, and has no comments.
    pub(in crate::presentation::read) fn of(text: &str) -> Option<Self> {
        let calls = |names: &[&str]| names.iter().any(|name| arguments(text, name).next().is_some());
        let assigns = text.contains(":=");
        let is_gap = assigns || text.contains("gap>");
        // Without its semicolon, `G := Group< … >` is a presentation with a label.
        let constructs =
            || MAGMA_CONSTRUCTORS.iter().any(|name| has_pair(text, ":=", name) && has_pair(text, name, "<"));
        let is_magma =
            || has_pair(text, "quo", "<") || has_pair(text, ">", ":=") || (has_pair(text, ">", ";") && constructs());
        let is_julia = || {
            let has_no_string = |start: &str| !start.starts_with(['"', '\'', '[', '(']) || start.starts_with("[:");
            ["julia>", "Oscar", "@free_group"].iter().any(|sign| text.contains(sign))
                || calls(&["quo", "gens"])
                || (arguments(text, "free_group").any(has_no_string) && !text.contains("FpGroup"))
        };
        let has_alphabet = |start: &str| start.starts_with(['"', '\'', '[']) || start.starts_with("alphabet");
        let has_elements = |name: &&str| {
            let is_literal = |start: &str| {
                start.trim_start_matches(['(', '[', ' ', '\n']).starts_with(|c: char| c.is_ascii_digit() || c == ')')
            };
            !text.contains('|')
                && arguments(text, name)
                    .any(|start| is_gap || is_literal(start) || calls(&["Transformation", "PartialPerm", "Z"]))
        };
        Some(match () {
            _ if has_pair(text, "generatorOrder", ":=") => Self::Kbmag,
            _ if assigns && !text.contains("gap>") && is_magma() => Self::Magma,
            _ if is_gap && (calls(&FREE) || text.contains("on the generators") || divides_free(text)) => Self::Gap,
            _ if calls(&["free_group"]) && is_julia() => Self::Oscar,
            _ if has_pair(text, "free_group", "(") => Self::SymPy,
            _ if calls(&["FreeGroup", "FreeMonoid", "PermutationGroup", "MatrixGroup"]) => Self::Sage,
            _ if arguments(text, "Presentation").any(|start| has_alphabet(start) || text.contains("add_rule")) => {
                Self::Libsemigroups
            }
            _ if GENERATED.iter().any(has_elements) => Self::Gap,
            _ => return None,
        })
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Gap => "GAP",
            Self::Kbmag => "KBMAG",
            Self::Magma => "Magma",
            Self::Oscar => "Oscar",
            Self::Sage => "Sage",
            Self::SymPy => "SymPy",
            Self::Libsemigroups => "libsemigroups",
        }
    }

    pub(super) fn is_python(self) -> bool {
        matches!(self, Self::Sage | Self::SymPy | Self::Libsemigroups)
    }

    /// Whether statements end with a semicolon only, and assignment is `:=`.
    pub(super) fn needs_semicolons(self) -> bool {
        matches!(self, Self::Gap | Self::Kbmag | Self::Magma)
    }

    pub(super) fn first_index(self) -> i64 {
        i64::from(!self.is_python())
    }
}

/// Whether a name such as `F` is divided by a list.
pub(super) fn divides_free(text: &str) -> bool {
    text.match_indices('/').any(|(at, _)| {
        let before = text[..at].trim_end();
        let name = &before[before.trim_end_matches(char::is_alphanumeric).len()..];
        name.starts_with(['f', 'F']) && text[at + 1..].trim_start().starts_with('[')
    })
}

/// Whether `first` stands somewhere in `text` with `second` after it, but for spaces.
fn has_pair(text: &str, first: &str, second: &str) -> bool {
    text.match_indices(first).any(|(at, _)| text[at + first.len()..].trim_start().starts_with(second))
}

/// The text after the opening bracket of each call of `function`.
pub(super) fn arguments<'a>(text: &'a str, function: &'a str) -> impl Iterator<Item = &'a str> {
    let is_whole = |&(at, _): &(usize, &str)| !text[..at].ends_with(|c| names::is_letter(c) || c == '_');
    let inside = move |(at, _)| text[at + function.len()..].trim_start().strip_prefix('(').map(str::trim_start);
    text.match_indices(function).filter(is_whole).filter_map(inside)
}
