//! Moves as text, one to a line, and what comes of making them in turn.

use super::stage::{Move, Outcome, Stage};
use crate::budget::Budget;
use crate::error::{Limit, Resource};
use crate::evidence::derivation::Derivation;
use crate::evidence::proof::Proof;
use crate::presentation::{Kind, Presentation};
use crate::words::{Alphabet, Word};

const MOST_MOVES: usize = 300;
const VERBS: &str = "Start a move with add, remove, replace, define, eliminate or simplify.";

/// The moves of a script that were allowed.
pub(crate) struct History {
    /// The start, and then the stage after each move.
    pub(crate) stages: Vec<Stage>,
    pub(crate) moves: Vec<(Move, Vec<Derivation>)>,
    pub(crate) ending: Ending,
    repertoire: Repertoire,
}

/// The moves that `simplify` may make. Scripts of the first release keep the runs that they had.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Repertoire {
    SameGenerators,
    NielsenMoves,
}

pub(crate) enum Ending {
    /// Every line was carried out.
    Whole,
    /// The last line was `simplify`, and it has no more to offer.
    Simplified,
    /// The next line, and why it is no move, in plain text.
    Unreadable(String, String),
    /// The next move needs a relation that does not follow from this presentation.
    Refused(Move, Box<(Presentation, Proof)>),
}

impl History {
    /// Lines end at a line break or a semicolon.
    pub(crate) fn new(
        presentation: &Presentation,
        script: &str,
        repertoire: Repertoire,
        budget: &mut Budget,
    ) -> Result<Self, Limit> {
        let mut history =
            Self { stages: vec![Stage::new(presentation)], moves: Vec::new(), ending: Ending::Whole, repertoire };
        for line in script.split(['\n', '\r', ';']).map(str::trim).filter(|line| !line.is_empty()) {
            history.ending = match history.carry_out(line, budget) {
                Err(limit) if limit.resource == Resource::Method => {
                    Ending::Unreadable(line.to_owned(), limit.to_string())
                }
                ending => {
                    ending.map_err(|limit| limit.with(&format!("So “{line:.60}” is not proved, and not allowed.")))?
                }
            };
            if !matches!(history.ending, Ending::Whole | Ending::Simplified) {
                break;
            }
        }
        Ok(history)
    }

    fn last(&self) -> &Stage {
        &self.stages[self.moves.len()]
    }

    fn push(&mut self, change: Move, stage: Stage, derivations: Vec<Derivation>) -> Result<(), Limit> {
        if self.moves.len() == MOST_MOVES {
            return Err(Limit::method(format!(
                "At most {MOST_MOVES} moves are kept. Open the result and go on from there."
            )));
        }
        self.moves.push((change, derivations));
        self.stages.push(stage);
        Ok(())
    }

    fn simplify(&mut self, budget: &mut Budget) -> Result<(), Limit> {
        let most_letters = Stage::room_to_grow(&self.last().presentation);
        loop {
            if let Some((change, stage, derivations)) = self.last().simplification(most_letters, budget)? {
                self.push(change, stage, derivations)?;
            } else if self.repertoire == Repertoire::NielsenMoves
                && let Some(moves) = self.last().nielsen_moves(budget)?
            {
                moves.into_iter().try_for_each(|(change, stage)| self.push(change, stage, Vec::new()))?;
            } else {
                return Ok(());
            }
        }
    }

    fn carry_out(&mut self, line: &str, budget: &mut Budget) -> Result<Ending, Limit> {
        if line.eq_ignore_ascii_case("simplify") {
            self.simplify(budget)?;
            return Ok(Ending::Simplified);
        }
        let change = read_move(self.last(), line).map_err(Limit::method)?;
        match self.last().attempt(&change, budget)? {
            Outcome::Made(stage, derivations) => self.push(change, stage, derivations).map(|()| Ending::Whole),
            Outcome::Refused(presentation, proof) => Ok(Ending::Refused(change, Box::new((presentation, proof)))),
        }
    }

    /// The first `count` moves as a script, with the moves of a simplification written out.
    pub(crate) fn script(&self, count: usize) -> String {
        let line = |((change, _), stage): (&(Move, _), &Stage)| change.spell(&stage.presentation.alphabet) + "\n";
        self.moves.iter().zip(&self.stages).take(count).map(line).collect()
    }
}

impl Move {
    /// The line that reads back as this move.
    pub(crate) fn spell(&self, alphabet: &Alphabet) -> String {
        match self {
            Self::Add(u, v) => format!("add {} = {}", alphabet.spell(u), alphabet.spell(v)),
            Self::Remove(relation) => format!("remove {}", relation + 1),
            Self::Replace(relation, u, v) => {
                format!("replace {} with {} = {}", relation + 1, alphabet.spell(u), alphabet.spell(v))
            }
            Self::Define(name, word) => format!("define {name} = {}", alphabet.spell(word)),
            Self::Eliminate(way) => {
                format!("eliminate {} by {}", alphabet.generators()[way.generator], way.relation + 1)
            }
        }
    }
}

fn read_move(stage: &Stage, line: &str) -> Result<Move, String> {
    let presentation = &stage.presentation;
    let word = |text: &str| presentation.read_word(text.trim(), &mut Vec::new()).map_err(|fault| fault.message);
    let equation = |text: &str| -> Result<(Word, Word), String> {
        match text.split_once('=') {
            Some((u, v)) => Ok((word(u)?, word(v)?)),
            None if presentation.kind == Kind::Semigroup => {
                Err("Write a relation with two sides, as in ab = ba.".into())
            }
            None => Ok((word(text)?, Word::new())),
        }
    };
    let relation = |text: &str| {
        let count = presentation.relations.len();
        let number = text.trim().parse().ok().filter(|number| (1..=count).contains(number));
        number
            .map(|number: usize| number - 1)
            .ok_or_else(|| format!("Name a relation by its number. There are {count}."))
    };
    let (verb, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    match &verb.to_ascii_lowercase()[..] {
        "add" => equation(rest).map(|(u, v)| Move::Add(u, v)),
        "remove" => relation(rest).map(Move::Remove),
        "replace" => {
            let (old, new) = rest.split_once(" with ").ok_or("Write it as in: replace 2 with ab = ba.")?;
            let (u, v) = equation(new)?;
            Ok(Move::Replace(relation(old)?, u, v))
        }
        "define" => {
            let (name, value) = rest.split_once('=').ok_or("Write it as in: define c = ab.")?;
            Ok(Move::Define(new_name(presentation, name)?, word(value)?))
        }
        "eliminate" => {
            let (name, by) = rest.split_once(" by ").map_or((rest, None), |(name, by)| (name, Some(by)));
            let [letter] = word(name)?[..] else { return Err("Name one generator to eliminate.".into()) };
            let generator = presentation.alphabet.generator(letter);
            let way = match by {
                Some(by) => stage.solve(generator, relation(by)?),
                None => stage.elimination(generator),
            };
            let subject = if by.is_some() { "That relation does not give" } else { "No relation gives" };
            way.map(Move::Eliminate).ok_or_else(|| {
                format!("{subject} {} as a word in the other generators. Add one that does.", name.trim())
            })
        }
        _ => Err(VERBS.into()),
    }
}

/// A name is good if a presentation that declares it after the others reads back with one more generator.
fn new_name(presentation: &Presentation, name: &str) -> Result<String, String> {
    let old = presentation.alphabet.generators();
    let text = format!("{} ⟨{} | ⟩", presentation.kind, [old, &[name.trim().to_owned()]].concat().join(", "));
    let read = Presentation::read(&text, &mut Vec::new()).ok().filter(|read| read.relations.is_empty());
    match read.as_ref().and_then(|read| read.alphabet.generators().strip_prefix(old)) {
        Some([name]) if !old.contains(name) => Ok(name.clone()),
        _ => Err("Give the new generator a name that is not in use, such as a single letter.".into()),
    }
}
