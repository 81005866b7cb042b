//! The search for n₀: the classes of ≈ₙ, and the test D(k, n).

use super::classes::{self, Part, Picture};
use crate::enumeration::node_merge::{BoundedCongruence, Rank};
use crate::presentation::{Kind, Presentation};
use crate::scenes::catalogue::{Param, View};
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::text;
use crate::words::{Letter, Word, shortlex};

/// The search stops before it would hold more words than this.
const MOST_WORDS: u64 = 6_000_000;
const MOST_CLASSES: usize = 40;
const MOST_MEMBERS: usize = 8;
/// Only this many words, the first, are sorted into the classes that are listed.
const MOST_SORTED: usize = 20_000;
const MOST_LENGTHS: usize = 24;
const MOST_RELATIONS: usize = 200;

pub(super) fn is_too_large(congruence: &BoundedCongruence) -> bool {
    congruence.least_k().is_none() && congruence.next_word_count() > MOST_WORDS
}

/// `before` is the relation for n − 1, if it is at hand.
pub(super) fn scene(
    presentation: &Presentation,
    congruence: &BoundedCongruence,
    before: Option<&BoundedCongruence>,
) -> Scene {
    let (n, kind) = (congruence.n(), presentation.kind);
    if n == 0 {
        return introduction(presentation);
    }
    let name = |word| text::word(&presentation.alphabet, &congruence.spell(word));
    let within = text::count(n, "letter");
    let witness = congruence.least_k().is_none().then(|| unshortened(congruence, n)).flatten();
    let scene = match witness {
        Some(witness) => {
            let witness = text::mark(Tone::Bad, &name(witness));
            let sentence = format!(
                "Within {within}, {witness} cannot be made shorter, and no $D(k, {n})$ holds. So $n_0$ is more than {n}"
            );
            if is_too_large(congruence) {
                Scene::new(format!("{sentence}, or the {kind} is infinite: there are too many words to go on."))
                    .button("Start from words and extensions", Action::set(Param::Start, "words").at_step(0))
                    .button("Try Todd–Coxeter", Action::view(View::ToddCoxeter))
            } else {
                Scene::new(format!("{sentence}."))
            }
        }
        None => {
            let k = congruence.least_k().unwrap_or(n);
            Scene::new(format!(
                "Within {within}, every word of length {k} can be made shorter: {} holds. So the {kind} is finite, and $n_0 = {n}$.",
                text::mark(Tone::Good, &format!("$D({k}, {n})$")),
            ))
        }
    };
    scene
        .main(picture(presentation, congruence, before, witness))
        .side(test(congruence, &name))
        .side(list(congruence, witness, &name).extra())
}

fn introduction(presentation: &Presentation) -> Scene {
    let (alphabet, all) = (&presentation.alphabet, presentation.monoid_relations());
    let relations = &all[..all.len().min(MOST_RELATIONS)];
    let other_sides = |word: &[Letter]| -> Vec<Word> {
        let both_ways = relations.iter().flat_map(|(u, v)| [(u, v), (v, u)]);
        both_ways.filter(|(from, _)| *from == word).map(|(_, to)| to.clone()).collect()
    };
    let mut shorter: Vec<Word> =
        relations.iter().map(|(u, v)| if u.len() <= v.len() { u } else { v }).cloned().collect();
    shorter.sort_by(|u, v| shortlex(u, v));
    shorter.dedup();
    let lines = relations.iter().map(|(u, v)| text::relation(alphabet, u, v));
    let note = match presentation.kind {
        _ if relations.len() < all.len() => Some(format!("The first {MOST_RELATIONS} of {}.", text::number(all.len()))),
        Kind::Group => Some("A group is taken as a monoid in which each inverse is a letter of its own.".to_owned()),
        Kind::Semigroup => Some("A semigroup is given an identity, which is left out at the end.".to_owned()),
        _ => None,
    };
    let list = Panel { note, ..Panel::lines("Relations", lines) };
    let scene = Scene::new(
        "Write $u ≈_n v$ if these relations turn $u$ into $v$ through words of at most $n$ letters. \
         The test $D(k, n)$ asks whether every word of length $k$ can be made shorter in this way, and \
         $n_0$ is the first $n$ at which some $k$ passes.",
    );
    if relations.is_empty() {
        return scene.main(list);
    }
    let mut picture = Picture::new(alphabet, 0);
    picture.add_classes(&shorter, &other_sides);
    let lines = Panel::new("Words that one relation joins", picture.graph(&|_| Tone::Plain));
    scene.main(lines.note("Longer words stand lower. A relation may also be used inside a longer word.")).side(list)
}

/// The first word of a length that is the least of its class.
fn unshortened(congruence: &BoundedCongruence, length: usize) -> Option<Rank> {
    let exists = congruence.classes_of_length(length) > 0;
    congruence.words_of_length(length).take_while(|_| exists).find(|&word| congruence.is_least(word))
}

/// The class of the word that fails the test, or else how the word that failed it last is now made shorter. Then the
/// first classes.
fn picture(
    presentation: &Presentation,
    congruence: &BoundedCongruence,
    before: Option<&BoundedCongruence>,
    witness: Option<Rank>,
) -> Panel {
    let n = congruence.n();
    // A group's own relations come before its cancellations, so that they are the ones in sight.
    let mut relations = presentation.monoid_relations();
    relations.rotate_right(presentation.relations.len());
    let neighbours = |word: &[Letter]| classes::neighbours(&relations, word, n);
    let mut picture = Picture::new(&presentation.alphabet, n);
    let sorted = 0..congruence.word_count().min(MOST_SORTED) as Rank;
    let mut least: Vec<Rank> = sorted.filter(|&word| congruence.is_least(word)).take(MOST_CLASSES).collect();
    let mut note = "A line is one use of a relation, and a colour is a class.".to_owned();
    let holdout = congruence.least_k().zip(before).filter(|&(k, _)| k < n && relations.len() <= MOST_RELATIONS);
    if let Some(word) = holdout.and_then(|(k, before)| unshortened(before, k))
        && let Some(part) = classes::shortening(congruence.spell(word), &neighbours).and_then(Part::of_derivation)
        && picture.add_part(part)
    {
        let name = text::word(&presentation.alphabet, &congruence.spell(word));
        note += &format!(" To get shorter, {name} must first grow to {n} letters.");
        least.retain(|&other| other != congruence.least(word));
    }
    let mut words: Vec<Word> = witness.into_iter().chain(least).map(|word| congruence.spell(word)).collect();
    // Some word of length k should be in sight even when the first classes fill the rows with shorter ones.
    let passed = congruence.least_k().filter(|&k| picture.word_count() == 0 && k >= classes::MOST_ROWS);
    if let Some(word) = passed.and_then(|k| congruence.words_of_length(k).next()) {
        words.retain(|other| *other != congruence.spell(congruence.least(word)));
        words.insert(0, congruence.spell(word));
    }
    picture.add_classes(&words, &neighbours);
    if picture.word_count() < congruence.word_count() {
        note += &format!(" {} of the {} words are shown.", picture.word_count(), text::number(congruence.word_count()));
    }
    let failing = witness.map(|word| congruence.spell(word));
    let graph = picture.graph(&|word| match congruence.least_k() {
        Some(k) if word.len() == k => Tone::Good,
        None if failing.as_deref() == Some(word) => Tone::Bad,
        _ => Tone::Plain,
    });
    Panel::new(format!("Words of up to {}, joined by $≈_{{{n}}}$", text::count(n, "letter")), graph).note(note)
}

fn list(congruence: &BoundedCongruence, witness: Option<Rank>, name: &dyn Fn(Rank) -> String) -> Panel {
    let sorted = congruence.word_count().min(MOST_SORTED);
    let mut classes: Vec<Vec<Rank>> = Vec::new();
    for word in 0..sorted as Rank {
        match classes.binary_search_by_key(&congruence.least(word), |class| class[0]) {
            Ok(place) => classes[place].push(word),
            Err(_) if classes.len() < MOST_CLASSES => classes.push(vec![word]),
            Err(_) => {}
        }
    }
    let is_whole = sorted == congruence.word_count();
    let line = |class: &[Rank], is_whole: bool| {
        let members: Vec<String> = class.iter().take(MOST_MEMBERS).map(|&word| name(word)).collect();
        let rest = if class.len() > MOST_MEMBERS || !is_whole { ", …" } else { "" };
        let tone = if Some(class[0]) == witness { Tone::Bad } else { Tone::Plain };
        Line::new(format!("{{{}{rest}}}", members.join(", "))).tone(tone)
    };
    let mut lines: Vec<Line> = classes.iter().map(|class| line(class, is_whole)).collect();
    lines.extend(witness.filter(|&word| classes.iter().all(|class| class[0] != word)).map(|word| line(&[word], false)));
    let all: usize = (0..=congruence.n()).map(|length| congruence.classes_of_length(length)).sum();
    let note = (lines.len() < all).then(|| format!("{} of the {} are shown.", lines.len(), text::number(all)));
    Panel { note, ..Panel::lines(format!("Classes of $≈_{{{}}}$", congruence.n()), lines) }
}

fn test(congruence: &BoundedCongruence, name: &dyn Fn(Rank) -> String) -> Panel {
    let n = congruence.n();
    let last = congruence.least_k().unwrap_or(n);
    let lines = (last.saturating_sub(MOST_LENGTHS) + 1..=last).map(|k| match unshortened(congruence, k) {
        Some(word) => {
            let tone = if k == n { Tone::Bad } else { Tone::Plain };
            Line::new(format!("$D({k}, {n})$ fails at {}", name(word))).tone(tone)
        }
        None => Line::new(format!("$D({k}, {n})$ holds")).tone(Tone::Good),
    });
    Panel::lines("Can every word of length $k$ get shorter?", lines)
}
