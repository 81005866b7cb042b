//! KBMAG: `_RWS := rec(generatorOrder := [a,A,b], inverses := [A,a,b], equations := [[u,v]]);`

use rustc_hash::FxHashMap;

use super::super::cursor::Cursor;
use super::super::error::{ReadResult, quote};
use super::super::terms::Term;
use super::state::Program;
use super::tokens::expression_end;
use super::values::{Definition, Relation, Value};
use crate::presentation::data::Kind;
use crate::words::Alphabet;

impl<'a> Program<'_, 'a> {
    /// The fields of the record that starts at `start`, and its closing bracket.
    pub(super) fn kbmag_record(&mut self, start: usize) -> ReadResult<Value> {
        self.begin_generators(Kind::Group, self.cursor.since(start))?;
        let (mut letters, mut inverses, mut equations) = (Vec::new(), Vec::new(), None);
        while !self.cursor.eat(")") {
            let field = self.cursor.identifier();
            self.cursor.expect(":=")?;
            let value = self.cursor.part(self.cursor.at..expression_end(self.cursor, self.language));
            self.cursor.at = value.end;
            self.reader.budget.spend(16 + 4 * value.rest().len())?;
            match field {
                "generatorOrder" => letters = names(value)?,
                "inverses" => inverses = names(value)?,
                "equations" => equations = Some(value),
                "ordering" if !value.rest().contains("\"shortlex\"") => {
                    self.reader
                        .note(format!("The ordering {} is skipped.", quote(value.rest().trim().trim_matches('"'))));
                }
                _ if field.to_ascii_lowercase().contains("equation")
                    || field.starts_with("generator")
                    || field.starts_with("invers") =>
                {
                    return Err(self
                        .cursor
                        .error_at(self.cursor.span_of(field), "is not a field of KBMAG. Check its spelling."));
                }
                _ => {}
            }
            if !self.cursor.eat(",") && !self.cursor.sees(")") {
                return Err(self.cursor.unexpected("Put “,” or “)” here."));
            }
        }
        let mut relations = self.declare_letters(&letters, &inverses)?;
        if let Some(equations) = equations {
            let after = std::mem::replace(&mut self.cursor, equations);
            let list = self.expression()?;
            self.cursor.expect_end("Put a comma between fields.")?;
            self.cursor = after;
            relations.extend(self.relations(&list)?);
        }
        Ok(Value::Structure(self.add_structure(Definition::Quotient(None, relations), self.cursor.since(start))))
    }

    /// Sets the kind and the generators, and gives the relations that the inverses stand for.
    fn declare_letters(&mut self, letters: &[&'a str], inverses: &[&'a str]) -> ReadResult<Vec<Relation>> {
        let pairing = pairing(&self.cursor, letters, inverses)?;
        let is_group = pairing.iter().all(Option::is_some);
        if !is_group {
            self.reader.kind = Some(Kind::Monoid);
            self.reader.note("Not every letter has an inverse, so this is read as a monoid.".to_owned());
        }
        let mut terms: Vec<Term> = Vec::new();
        for (place, name) in letters.iter().enumerate() {
            let term = match pairing[place] {
                Some(first) if is_group && first < place => terms[first].inverse(),
                _ => self.declare_letter(name, letters, pairing[place].filter(|_| is_group))?,
            };
            self.bind(name, Value::Word(term));
            terms.push(term);
        }
        let mut relations = Vec::new();
        for (place, inverse) in pairing.iter().enumerate() {
            if let Some(inverse) = inverse.filter(|&inverse| !is_group || inverse == place) {
                let left = self.reader.terms.product(terms[place], terms[inverse]);
                relations.push(Relation { left, right: Some(Term::EMPTY), span: self.cursor.span_of(inverses[place]) });
                self.inverses.insert(place, terms[inverse]);
            }
        }
        if is_group {
            self.note_letter_order(letters, &pairing);
        }
        Ok(relations)
    }

    /// A letter called `a^-1` needs a name of its own, unless it is the inverse of a generator.
    fn declare_letter(&mut self, letter: &str, letters: &[&str], inverse: Option<usize>) -> ReadResult<Term> {
        let span = self.cursor.span_of(letter);
        let Some(stem) = letter.strip_suffix("^-1") else { return self.reader.declare(&letter.replace('.', ""), span) };
        if let Some(inverse) = inverse {
            return self.reader.declare(&letters[inverse].replace('.', ""), span).map(Term::inverse);
        }
        let name = format!("{}'", stem.replace('.', ""));
        self.reader.note(format!("The letter {} is called {} here.", quote(letter), quote(&name)));
        self.reader.declare(&name, span)
    }

    /// Here each generator is followed by its inverse, which changes the normal forms unless the record says so too.
    fn note_letter_order(&mut self, letters: &[&str], pairing: &[Option<usize>]) {
        let is_in_place = |(place, inverse): (usize, &Option<usize>)| {
            inverse.is_some_and(|inverse| {
                inverse.abs_diff(place) <= 1 && !(inverse > place && letters[place].ends_with("^-1"))
            })
        };
        if !pairing.iter().enumerate().all(is_in_place) {
            let typed = quote(&letters.join(" < "));
            self.reader.note(format!(
                "The order of the letters is not kept: it was {typed}, and here each generator is followed by its \
                 inverse. Normal forms and rules may differ from KBMAG's."
            ));
        }
    }
}

/// A list of names. A gap is an empty name.
fn names(mut cursor: Cursor<'_>) -> ReadResult<Vec<&str>> {
    let mut names = Vec::new();
    cursor.expect("[")?;
    while !cursor.eat("]") {
        let start = cursor.skip();
        if !cursor.identifier().is_empty() {
            if cursor.eat(".") {
                cursor.number();
            }
            cursor.eat("^-1");
        }
        if names.len() == 2 * Alphabet::MOST_GENERATORS {
            return Err(cursor.error_at(cursor.since(start), "is one generator too many. The limit is 10,000."));
        }
        names.push(&cursor.text[cursor.since(start)]);
        if !cursor.eat(",") && !cursor.sees("]") {
            return Err(cursor.unexpected("Put “,” or “]” here."));
        }
    }
    cursor.expect_end("Put a comma between fields.").map(|()| names)
}

/// The place of each letter's inverse, if it has one.
fn pairing(cursor: &Cursor, letters: &[&str], inverses: &[&str]) -> ReadResult<Vec<Option<usize>>> {
    let fault = |name: &str, problem: &str| cursor.error_at(cursor.span_of(name), problem);
    let mut places = FxHashMap::default();
    for (place, &name) in letters.iter().enumerate() {
        if places.insert(name, place).is_some() {
            return Err(fault(name, "is declared twice. Remove one, or give it another name."));
        }
    }
    let mut pairing = vec![None; letters.len()];
    for (place, &name) in inverses.iter().enumerate().filter(|(_, name)| !name.is_empty()) {
        let Some(&other) = places.get(name) else { return Err(fault(name, "is not in generatorOrder. Add it there.")) };
        if place >= letters.len() || inverses.get(other) != Some(&letters[place]) {
            return Err(fault(name, "is out of place: each letter must be the inverse of its inverse."));
        }
        pairing[place] = Some(other);
    }
    Ok(pairing)
}
