//! The sentences round a presentation: the kind that they name, and whether they can be skipped.

use std::ops::Range;

use super::names::Names;
use super::symbols::is_listed;
use crate::presentation::data::Kind;

/// Words that would add relations which are not written.
pub(super) const VARIETIES: &str =
    "abelian commutative nilpotent metabelian idempotent cancellative regular profinite pro burnside";
/// Other things that have presentations.
pub(super) const OTHER_STRUCTURES: &str = "ring algebra quandle rack module field ideal category groupoid loop lattice";

const KINDS: [(&str, Kind); 3] = [
    ("group groups groupe gruppe grupo gruppo groep grupa", Kind::Group),
    ("monoid monoids monoïde monoide", Kind::Monoid),
    ("semigroup semigroups semigroupe halbgruppe semigrupo semigruppo", Kind::Semigroup),
];
/// Words that are used of groups only, unless another kind is named.
const OF_GROUPS: &str = "subgroup subgroups coset cosets abelianization abelianisation";
/// Words before a kind which show that it is the presentation's own, as in “is this monoid a group?”.
const POINTERS: &str = "this following given presented";

/// A run of letters in small type, with its place.
pub(super) type Token = (String, Range<usize>);

/// The last words of a part of the text.
pub(super) fn tokens(text: &str, part: Range<usize>) -> Vec<Token> {
    /// Words further from the presentation than a long paragraph say little about it.
    const MOST: usize = 200;
    let (mut tokens, mut rest) = (Vec::new(), &text[part.clone()]);
    while tokens.len() < MOST {
        let end = rest.trim_end_matches(|c: char| !c.is_alphabetic()).len();
        let start = rest[..end].trim_end_matches(char::is_alphabetic).len();
        if start == end {
            break;
        }
        tokens.push((rest[start..end].to_lowercase(), part.start + start..part.start + end));
        rest = &rest[..start];
    }
    tokens.reverse();
    tokens
}

/// What the words round a presentation call it.
pub(super) enum Named {
    Kind(Kind),
    /// Several kinds, with no sign of which is meant.
    Several,
    InverseSemigroup,
}

/// `text` is the text as typed, since a heading in Markdown looks like a comment.
pub(super) fn named_kind(text: &str, presentation: Range<usize>) -> Option<Named> {
    let mut words = tokens(text, 0..presentation.start);
    words.push((String::new(), presentation.clone()));
    words.extend(tokens(text, presentation.end..text.len()));
    let back = |index: usize, steps: usize| index.checked_sub(steps).map_or("", |index| words[index].0.as_str());
    let (mut named, mut pointed) = (Vec::new(), Vec::new());
    for (index, (word, span)) in words.iter().enumerate() {
        let Some(&(_, kind)) = KINDS.iter().find(|(spellings, _)| is_listed(spellings, word)) else { continue };
        let (kind, length) = match (back(index, 1), kind) {
            ("inverse", Kind::Monoid) => (Kind::InverseMonoid, 2),
            ("inverse", Kind::Semigroup) => return Some(Named::InverseSemigroup),
            ("semi", Kind::Group) => (Kind::Semigroup, 2),
            _ => (kind, 1),
        };
        let is_asked = back(index, length) == "a" && text[span.end..].trim_start().starts_with('?');
        let is_denied = (0..2).any(|more| back(index, length + more) == "not");
        let is_part = words.get(index + 2).is_some_and(|(word, _)| word == "units");
        if !is_asked && !is_denied && !is_part {
            named.push(kind);
            pointed.extend((0..2).any(|more| is_listed(POINTERS, back(index, length + more))).then_some(kind));
        }
    }
    if named.is_empty() && words.iter().any(|(word, _)| is_listed(OF_GROUPS, word)) {
        named.push(Kind::Group);
    }
    let kinds = if pointed.is_empty() { named } else { pointed };
    let first = *kinds.first()?;
    Some(if kinds.iter().all(|&kind| kind == first) { Named::Kind(first) } else { Named::Several })
}

/// Whether text after a presentation is a sentence about it, and not a part of it.
pub(super) fn is_remark(text: &str, names: &Names) -> bool {
    const PLAIN: &str = "is are has have be defines presents gives the of for that this what how why which it its show \
        prove find compute determine group monoid semigroup trivial finite infinite order elements thanks where";
    const ASKING: &str = "show prove deduce verify check whether why does is has order";
    const ADDING: &str = "modulo mod quotient quotiented together subject additional additionally extra also add adding \
        impose plus commute commutes commuting central relation relations relator relators times";
    let words = tokens(text, 0..text.len());
    let starts_well = text.starts_with(|c: char| c.is_alphabetic() || matches!(c, '(' | '?' | '!' | ':' | '-'));
    let first_of = |list: &str| words.iter().find(|(word, _)| is_listed(list, word)).map(|(_, span)| span.start);
    let is_asked = |at: usize| first_of(ASKING).is_some_and(|asking| asking < at);
    let is_equation = |&(at, _): &(usize, &str)| !text[..at].ends_with(['<', '>']);
    let equation = text.match_indices(['=', '→']).find(is_equation).map(|(at, _)| at);
    let is_condition =
        |at: usize| tokens(text, 0..at).iter().any(|(word, _)| is_listed("where with if when assuming", word));
    let has_bound = text.contains(['≥', '≤', '∈', '>']) && !text.contains(['<', '^']);
    let has_frame = text.find('<').is_some_and(|open| text[open..].contains('|'));
    let is_english = |(word, _): &Token| {
        word.len() > 3 && word.matches(|_| true).filter(|letter| names.starting(letter).is_none()).count() > 2
    };
    starts_well
        && !states_something_of_generators(text, &words, names)
        && (first_of(PLAIN).is_some() || has_bound || words.iter().any(is_english))
        && !has_frame
        && equation.is_none_or(|at| is_asked(at) && !is_condition(at))
        && text.find('^').is_none_or(is_asked)
        && first_of(ADDING)
            .is_none_or(|at| first_of("show prove deduce verify whether why").is_some_and(|asking| asking < at))
        && first_of(VARIETIES).is_none_or(|at| is_asked(at) || text.contains('?'))
}

/// As “where b has order 3” does, and “find the order of b” does not.
fn states_something_of_generators(text: &str, words: &[Token], names: &Names) -> bool {
    const TASKS: &str = "show prove deduce verify check find compute determine what why how which whether hint";
    let is_condition = words.first().is_some_and(|(word, _)| is_listed("where with such in if assuming and", word));
    let is_generator =
        |(word, span): &Token| names.index(&text[span.clone()]).is_some() && (word != "a" || is_condition);
    let mut before_task =
        words.iter().take_while(|(word, _)| !is_listed(TASKS, word) || (is_condition && word == "which"));
    (is_condition || !text.contains('?')) && before_task.any(is_generator)
}
