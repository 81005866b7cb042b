//! Prefix codes: the test, saturation, the intersection of two ideals, and whether it is essential in them.

use super::input;
use super::trees;
use super::wording::{self, marked, word, words};
use crate::budget::Budget;
use crate::error::{Error, Limit};
use crate::scenes::catalogue::Param;
use crate::scenes::model::{Action, Line, Panel, Scene, Tone};
use crate::scenes::{Context, text};
use crate::thompson::code::{self, Word};
use crate::thompson::read;

pub(crate) fn view(cx: &mut Context) -> Result<Scene, Error> {
    let k = input::definitions(cx)?.k;
    let questions = [("saturate", "Test and saturate P"), ("intersect", "Intersect the ideals of P and Q")];
    let intersects = cx.choice(Param::Question, "Question", &questions) == "intersect";
    let mut typed = vec![(Param::P, cx.text(Param::P, "P", "00, 10, 110"))];
    if intersects {
        typed.push((Param::Q, cx.text(Param::Q, "Q", "0, 100, 101")));
    }
    let mut codes = Vec::new();
    for (name, text) in typed {
        let list = code::sorted(read::words(k, &text).map_err(|fault| fault.in_field(name))?);
        if let Some((short, long)) = code::clash(&list) {
            return Ok(not_a_code(k, name, &list, short, long));
        }
        codes.push(list);
    }
    Ok(match &codes[..] {
        [p, q] => intersection(k, p, q, cx.budget)?,
        _ => saturation(k, &codes[0], cx.budget)?,
    })
}

fn source(words: &[Word]) -> String {
    format!("{{{}}}", words.iter().map(|word| code::spelled(word)).collect::<Vec<_>>().join(", "))
}

fn not_a_code(k: usize, name: Param, list: &[Word], short: &Word, long: &Word) -> Scene {
    let (short_text, long_text) = (marked(Tone::Bad, short), marked(Tone::Bad, long));
    Scene::new(format!(
        "${}$ is not a prefix code: {short_text} is a prefix of {long_text}.",
        name.name().to_uppercase()
    ))
    .main(trees::single("Prefix tree", k, list, &|word| {
        (wording::tone_if(word == short || word == long, Tone::Bad), "")
    }))
    .button("Keep the words that generate its ideal", Action::set(name, source(&code::minimal(list.to_vec()))))
}

fn saturation(k: usize, p: &[Word], budget: &mut Budget) -> Result<Scene, Limit> {
    let (maximal, added) = (code::saturate(k, p, budget)?, code::complement(k, p, budget)?);
    let sentence = if added.is_empty() {
        "$P$ is a maximal prefix code: every inner vertex has all its children, so its ideal is essential.".to_owned()
    } else {
        let added = text::mark(Tone::Good, &text::count(added.len(), "word"));
        format!(
            "$P$ is a prefix code, but not a maximal one, so its ideal is not essential. Saturating its tree adds {added}."
        )
    };
    let facts = [
        Line::new(words(p)).lead("$P$").aside("no word is a prefix of another"),
        Line::new(words(&added)).lead("Added"),
        Line::new(text::count(maximal.len(), "word")).lead("Saturated"),
    ];
    let look = |word: &Word| (wording::tone_if(!code::covers(p, word), Tone::Good), "");
    let scene = Scene::new(sentence)
        .main(trees::single("Saturated prefix tree", k, &maximal, &look))
        .side(Panel::lines("Codes", facts));
    let is_short = maximal.iter().map(Vec::len).sum::<usize>() < 10_000;
    Ok(if !added.is_empty() && is_short {
        scene.button("Saturate", Action::set(Param::P, source(&maximal)))
    } else {
        scene
    })
}

fn intersection(k: usize, p: &[Word], q: &[Word], budget: &mut Budget) -> Result<Scene, Limit> {
    let meet = code::intersection(p, q);
    let mut facts =
        vec![Line::new(words(p)).lead("$P$"), Line::new(words(q)).lead("$Q$"), Line::new(words(&meet)).lead("$Π$")];
    let mut verdicts = Vec::new();
    for (name, code) in [("P", p), ("Q", q)] {
        let gap = code::gap(k, code, &meet, budget)?;
        verdicts.push(format!("{}essential in ${name}A^*$", if gap.is_some() { "not " } else { "" }));
        facts.push(Line::new(format!("$ΠA^*$ is {}", verdicts[verdicts.len() - 1])).aside(match gap {
            Some(gap) => format!("it has no word that begins with {}", word(&gap)),
            None => format!("every long enough word of ${name}A^*$ is in it"),
        }));
    }
    let look = |word: &Word| {
        let caption = match (p.binary_search(word).is_ok(), q.binary_search(word).is_ok()) {
            (true, true) => "$P$, $Q$",
            (true, false) => "$P$",
            (false, _) => "$Q$",
        };
        (wording::tone_if(meet.binary_search(word).is_ok(), Tone::Good), caption)
    };
    let sentence = format!(
        "The words with a prefix in both $P$ and $Q$ are those with a prefix in $Π$ = {}. That ideal is {}.",
        text::mark(Tone::Good, &words(&meet)),
        verdicts.join(", and ")
    );
    Ok(Scene::new(sentence)
        .main(trees::single("Both codes in one tree", k, &code::sorted([p, q].concat()), &look))
        .side(Panel::lines("Codes", facts)))
}
