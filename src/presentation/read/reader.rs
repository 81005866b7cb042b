//! What has been read so far, and the rules that hold in every form: kinds, limits and notes.

use std::ops::Range;

use super::cursor::Cursor;
use super::error::{ReadError, ReadResult, quote};
use super::limits::{LONGEST_NAME, MOST_LETTERS, MOST_LETTERS_IN_ALL, MOST_RELATIONS};
use super::names::{self, Names};
use super::parameters::Parameters;
use super::terms::{Term, Terms};
use crate::budget::Budget;
use crate::presentation::data::{Kind, Presentation};
use crate::words::{Alphabet, Word};

/// How words are written in the part that is being read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Syntax {
    /// As on paper, where a line break may end a relation.
    Lines,
    /// As on paper, but a line break is a space.
    Flowing,
    /// As in ACE, where `a-` is an inverse.
    Ace,
    /// As in ACE when the generators are numbers.
    AceNumbers,
}

/// A reading that is noted only where it first occurs.
#[derive(Clone, Copy)]
pub(super) enum Choice {
    Split,
    Identity,
    Capital,
    LostPower,
    Commutator,
    Conjugate,
    Relator,
    Pair,
    Chain,
    Break,
}

pub(super) struct Reader<'a> {
    pub(super) cursor: Cursor<'a>,
    pub(super) syntax: Syntax,
    pub(super) budget: &'a mut Budget,
    pub(super) names: Names,
    pub(super) terms: Terms,
    pub(super) parameters: Parameters,
    /// Nothing while the text has named none.
    pub(super) kind: Option<Kind>,
    /// Whether the kind was chosen with nothing in the text to go by.
    pub(super) is_kind_guessed: bool,
    /// The first thing that makes a presentation of no kind a group.
    sign_of_group: Option<&'static str>,
    /// Where an undeclared 0 first stands.
    zero: Option<usize>,
    may_adjoin_zero: bool,
    /// The left and right sides of the relations in turn, or the words of a list.
    words: Vec<Term>,
    /// Words that generate a subgroup, in a form that has one.
    pub(super) subgroup: Vec<Term>,
    letters: usize,
    notes: &'a mut Vec<String>,
    noted: u16,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str, notes: &'a mut Vec<String>, budget: &'a mut Budget) -> Self {
        Self {
            cursor: Cursor::new(text),
            syntax: Syntax::Flowing,
            budget,
            names: Names::new(),
            terms: Terms::default(),
            parameters: Parameters::default(),
            kind: None,
            is_kind_guessed: false,
            sign_of_group: None,
            zero: None,
            may_adjoin_zero: true,
            words: Vec::new(),
            subgroup: Vec::new(),
            letters: 0,
            notes,
            noted: 0,
        }
    }

    /// Takes the kind and generators of a presentation that has been read.
    pub(super) fn use_alphabet_of(&mut self, presentation: &Presentation) {
        presentation.alphabet.generators().iter().for_each(|name| self.names.declare(name));
        self.kind = Some(presentation.kind);
        self.may_adjoin_zero = false;
    }

    pub(super) fn note(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(super) fn note_title(&mut self, title: &str) {
        self.note(format!("{} is taken as a title and skipped.", quote(title)));
    }

    pub(super) fn note_skipped(&mut self, skipped: &[Range<usize>]) {
        const SHOWN: usize = 4;
        let mut list: Vec<String> =
            skipped.iter().take(SHOWN).map(|span| quote(&self.cursor.text[span.clone()])).collect();
        list.extend((skipped.len() > SHOWN).then(|| format!("and {} more", skipped.len() - SHOWN)));
        if !list.is_empty() {
            self.note(format!("The presentation does not depend on it, so this is skipped: {}.", list.join(", ")));
        }
    }

    /// Whether this reading has yet to be noted. It then counts as noted.
    pub(super) fn is_first(&mut self, choice: Choice) -> bool {
        let before = self.noted;
        self.noted |= 1 << choice as u16;
        self.noted != before
    }

    /// Notes how the text from `start` to the cursor is read.
    pub(super) fn note_choice(&mut self, choice: Choice, start: usize, predicate: &str) {
        self.note_choice_at(choice, self.cursor.since(start), predicate);
    }

    pub(super) fn note_choice_at(&mut self, choice: Choice, span: Range<usize>, predicate: &str) {
        if self.is_first(choice) {
            self.note(format!("{} {predicate}", quote(&self.cursor.text[span])));
        }
    }

    pub(super) fn undeclared(&self, span: Range<usize>) -> Box<ReadError> {
        const SHOWN: usize = 8;
        let names = self.names.generators();
        let more = if names.len() > SHOWN { ", …" } else { "" };
        let fix = match names.len() {
            0 => "Add it to the generators.".to_owned(),
            count => format!("Add it to the generators, or use one of {}{more}.", names[..count.min(SHOWN)].join(", ")),
        };
        self.cursor.error_at(span, &format!("is not a generator. {fix}"))
    }

    /// Declares `count` generators: the prefix with `first`, `first + 1` and so on.
    pub(super) fn declare_numbered(
        &mut self,
        prefix: &str,
        first: usize,
        count: usize,
        span: Range<usize>,
    ) -> ReadResult<()> {
        (0..count).try_for_each(|index| self.declare(&format!("{prefix}{}", first + index), span.clone()).map(drop))
    }

    /// Adds a generator, whose name comes from the text at `span`.
    pub(super) fn declare(&mut self, name: &str, span: Range<usize>) -> ReadResult<Term> {
        let index = self.names.generators().len();
        let problem = if name.is_empty() || names::length(name) != name.len() {
            "cannot be the name of a generator. Use letters and digits, as in a or x1."
        } else if name.chars().count() > LONGEST_NAME {
            "is too long a name. The limit is 100 characters."
        } else if self.names.index(&names::respell(name, "")).is_some() {
            "is declared twice. Remove one, or give it another name."
        } else if index == Alphabet::MOST_GENERATORS {
            "is one generator too many. The limit is 10,000."
        } else {
            self.budget.spend(100 * name.len())?;
            self.names.declare(name);
            if matches!(name, "e" | "λ" | "0" | "1") {
                let usual = if name == "0" { "a zero" } else { "the empty word" };
                self.note(format!("“{name}” is declared, so it is an ordinary generator and not {usual}."));
            }
            return Ok(Term::generator(index));
        };
        Err(ReadError::at(span, &format!("{} {problem}", quote(name))))
    }

    /// Checks that the kind allows `what`, which stands at `span` and needs inverses.
    pub(super) fn need_inverses(&mut self, span: Range<usize>, what: &'static str) -> ReadResult<()> {
        if let Some(kind) = self.kind.filter(|kind| !kind.has_inverses()) {
            let fix = "Write “group” or “inverse monoid” as the kind";
            return Err(self.cursor.error_at(span, &format!("makes {what}, but a {kind} has no inverses. {fix}.")));
        }
        self.sign_of_group.get_or_insert(what);
        Ok(())
    }

    /// The empty word, which stands from `start` to the cursor.
    pub(super) fn identity(&self, start: usize) -> ReadResult<Term> {
        if self.kind == Some(Kind::Semigroup) {
            let problem = "is the empty word, which a semigroup does not have. Write “monoid” as the kind.";
            return Err(self.cursor.error_at(self.cursor.since(start), problem));
        }
        Ok(Term::EMPTY)
    }

    /// The generator that an undeclared 0 at `at` adjoins.
    pub(super) fn zero(&mut self, at: usize) -> ReadResult<Term> {
        if !self.may_adjoin_zero {
            return Err(self.undeclared(at..at + 1));
        }
        self.zero.get_or_insert(at);
        self.kind.map_or(Ok(()), |kind| self.check_zero(kind))?;
        Ok(Term::generator(self.names.generators().len()))
    }

    fn check_zero(&self, kind: Kind) -> ReadResult<()> {
        let Some(at) = self.zero.filter(|_| kind.has_inverses()) else { return Ok(()) };
        let fix = "Write 1 for the identity, or “monoid” or “semigroup” as the kind.";
        Err(ReadError::at(at..at + 1, &format!("A zero cannot be adjoined to this {kind}. {fix}")))
    }

    /// Refuses a word, from `start` to the cursor, of more letters than the limit.
    #[inline(always)]
    pub(super) fn check_length(&self, letters: usize, start: usize) -> ReadResult<()> {
        if letters <= MOST_LETTERS { Ok(()) } else { self.check_length_at(letters, self.cursor.since(start)) }
    }

    pub(super) fn check_length_at(&self, letters: usize, span: Range<usize>) -> ReadResult<()> {
        if letters <= MOST_LETTERS {
            return Ok(());
        }
        Err(self.cursor.error_at(span, "makes a word of more than 10 million letters, the limit. Use smaller powers."))
    }

    /// Counts a word that will be written out.
    pub(super) fn count_letters(&mut self, word: Term, span: Range<usize>) -> ReadResult<()> {
        self.letters += word.len();
        if self.letters > MOST_LETTERS_IN_ALL {
            let problem = "brings the words past 50 million letters in all, the limit. Use smaller powers.";
            return Err(self.cursor.error_at(span, problem));
        }
        Ok(())
    }

    /// Adds a word to the result.
    pub(super) fn keep(&mut self, word: Term, span: Range<usize>) -> ReadResult<()> {
        self.count_letters(word, span.clone())?;
        self.check_count(self.relation_count(), span)?;
        self.budget.reserve(&mut self.words, 1)?;
        self.words.push(word);
        Ok(())
    }

    /// Refuses to add to a list that is full.
    pub(super) fn check_count(&self, relations: usize, span: Range<usize>) -> ReadResult<()> {
        if relations < MOST_RELATIONS {
            return Ok(());
        }
        Err(self.cursor.error_at(span, "is one relation too many. The limit is a million."))
    }

    /// Adds `left = right`, or the relator `left`.
    pub(super) fn relate(&mut self, left: Term, right: Option<Term>, span: Range<usize>) -> ReadResult<()> {
        match self.kind.filter(|_| right.is_none()) {
            Some(Kind::Semigroup) => {
                let fix = "Give the other side, or write “monoid” as the kind.";
                return Err(self
                    .cursor
                    .error_at(span, &format!("alone would equal 1, which a semigroup does not have. {fix}")));
            }
            Some(Kind::Monoid | Kind::InverseMonoid) if self.is_first(Choice::Relator) => {
                let relator = quote(&self.cursor.text[span.clone()]);
                self.note(format!("{relator} has no other side, so it is read as equal to the empty word."));
            }
            _ if right.is_none() => _ = self.sign_of_group.get_or_insert("a relator without “=”"),
            _ => {}
        }
        self.keep(left, span.clone())?;
        self.keep(right.unwrap_or(Term::EMPTY), span)
    }

    fn relation_count(&self) -> usize {
        self.words.len() / 2
    }

    /// Each generator `x` with the word `x z`, and with `z x` if that is another word.
    pub(super) fn products_with(&mut self, z: usize) -> Vec<(Term, Term)> {
        let mut products = Vec::new();
        for x in 0..self.names.generators().len() {
            for (u, v) in [(x, z), (z, x)].into_iter().take(if x == z { 1 } else { 2 }) {
                products.push((Term::generator(x), self.terms.product(Term::generator(u), Term::generator(v))));
            }
        }
        products
    }

    fn settle_kind(&mut self) -> Kind {
        let (kind, note) = match (self.kind, self.sign_of_group) {
            (Some(kind), _) => return kind,
            (None, Some(sign)) => (
                Kind::Group,
                format!(
                    "No kind is given, and there is {sign}, so this is read as a group. Write the kind before the generators to change that."
                ),
            ),
            (None, None) => (
                Kind::Monoid,
                "No kind is given, so this is read as a monoid. Write “group” before the generators for a group."
                    .to_owned(),
            ),
        };
        self.note(note);
        self.is_kind_guessed = true;
        kind
    }

    pub(super) fn write_out(&mut self, kind: Kind) -> ReadResult<Vec<Word>> {
        self.budget.room_for(2 * self.letters + 2 * size_of::<Word>() * self.words.len())?;
        let mut words = Vec::with_capacity(self.words.len());
        for &term in &self.words {
            self.budget.spend(16 + term.len())?;
            let mut word = self.terms.write_out(term);
            if !kind.has_inverses() {
                word.iter_mut().for_each(|letter| letter.0 >>= 1);
            }
            words.push(word);
        }
        Ok(words)
    }

    /// Nothing when no subgroup is given.
    pub(super) fn write_out_subgroup(&mut self) -> ReadResult<Option<Vec<Word>>> {
        self.budget.room_for(2 * self.letters)?;
        let words: Vec<Word> = self.subgroup.iter().map(|&term| self.terms.write_out(term)).collect();
        Ok(Some(words).filter(|words| !words.is_empty()))
    }

    pub(super) fn take_presentation(&mut self) -> ReadResult<Presentation> {
        let kind = self.settle_kind();
        self.check_zero(kind)?;
        if let Some(at) = self.zero {
            let zero = self.names.generators().len();
            if zero == Alphabet::MOST_GENERATORS {
                return Err(self.cursor.error_at(at..at + 1, "is one generator too many. The limit is 10,000."));
            }
            self.names.declare("0");
            for (_, product) in self.products_with(zero) {
                self.relate(product, Some(Term::generator(zero)), at..at + 1)?;
            }
            self.note("“0” is read as a zero: a new generator, with x0 = 0x = 0 for every generator x.".to_owned());
        }
        let mut sides = self.write_out(kind)?.into_iter();
        let mut relations = Vec::with_capacity(sides.len() / 2);
        relations.extend(std::iter::from_fn(|| sides.next().zip(sides.next())));
        Ok(Presentation {
            kind,
            alphabet: Alphabet::new(self.names.generators().to_vec(), kind.has_inverses()),
            relations,
        })
    }
}
