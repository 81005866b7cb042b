//! Reads the lab's text: k, then named tables and products, one on each line.
//!
//! ```text
//! k = 2
//! f = {0 -> 00, 1 -> 0}
//! g = f^2 A^-1 tau(1,3) (01 <-> 1)
//! ```

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::code::{self, WORD_WORK};
use super::element::Element;
use super::product::{Factor, Map, Product};
use super::scanner::SWAP_ARROWS;
pub(crate) use super::scanner::{word, words};
use super::table::{self, Row};
use super::{MOST_LETTERS, palette};
use crate::budget::Budget;
use crate::error::{Error, InputError, Limit};
use crate::scanner::Scanner;

/// The most factors that a product may have once its powers and names are written out.
const MOST_FACTORS: usize = 2_000_000;
/// The longest name that is looked for inside a run of names such as `SNTNS`.
const LONGEST_RUN_IN_NAME: usize = 16;
/// The most bytes of a factor's own text that serve as its name.
const LONGEST_LABEL: usize = 48;

type Factors = Vec<Arc<Factor>>;

/// One line of the text.
#[derive(Debug, Clone)]
pub(crate) struct Statement {
    /// A product may stand alone, without a name.
    pub(crate) name: Option<String>,
    /// What to type to mean this element: its name, or else its product.
    pub(crate) reference: String,
    pub(crate) product: Product,
}

#[derive(Debug, Clone)]
pub(crate) struct Definitions {
    pub(crate) k: usize,
    pub(crate) statements: Vec<Statement>,
    places: FxHashMap<String, usize>,
}

pub(crate) fn check_k(k: u64) -> Result<usize, String> {
    match usize::try_from(k) {
        Ok(k @ 2..=MOST_LETTERS) => Ok(k),
        _ => Err(format!("k is the number of letters: give a whole number from 2 to {MOST_LETTERS}.")),
    }
}

impl Definitions {
    /// With these, every name is the palette's.
    pub(crate) fn none(k: usize) -> Self {
        Self { k, statements: Vec::new(), places: FxHashMap::default() }
    }

    pub(crate) fn read(text: &str, budget: &mut Budget) -> Result<Self, Error> {
        let mut definitions = Self::none(2);
        let (mut scanner, mut may_set_k) = (Scanner::new(text), true);
        loop {
            budget.spend(WORD_WORK)?;
            scanner.skip_blanks(true);
            if scanner.peek().is_none() {
                return Ok(definitions);
            }
            if scanner.eat_token(&[";", ","]) {
                continue;
            }
            let start = scanner.at;
            let name = if scanner.sees_definition() { scanner.element_name() } else { None };
            let fault = |message: String| InputError::at(text, start..start + name.map_or(0, str::len), message);
            scanner.eat_token(if name.is_some() { &["=", ":="] } else { &[] });
            match name {
                Some("k") if may_set_k => {
                    scanner.skip_blanks(false);
                    let start = scanner.at;
                    let number = scanner
                        .take_while(&|character| !character.is_whitespace() && !";,#".contains(character))
                        .rest();
                    definitions.k = check_k(number.parse().unwrap_or(0))
                        .map_err(|why| scanner.part(start..scanner.at).fault(why))?;
                }
                Some("k") => return Err(fault("Set k once, before the first element.".to_owned()).into()),
                Some(name @ ("tau" | "τ")) => {
                    return Err(fault(format!("“{name}” names the transpositions. Choose another name.")).into());
                }
                Some(name) if definitions.is_defined(name) => {
                    return Err(fault(format!("“{name}” is defined already. Choose another name.")).into());
                }
                _ => definitions.read_statement(name, &mut scanner, budget)?,
            }
            may_set_k = false;
        }
    }

    fn read_statement(&mut self, name: Option<&str>, scanner: &mut Scanner, budget: &mut Budget) -> Result<(), Error> {
        let start = scanner.at;
        let mut product = Reader::new(self, scanner, budget).product(false)?;
        let text = scanner.text[start..scanner.at].trim();
        if let Some(name) = name {
            // A table that had only its text for a name takes this one.
            if let [factor] = product.factors.as_slice()
                && factor.name.starts_with(['{', '('])
            {
                product.factors = vec![Factor::new(name, factor.map.clone())];
            }
            self.places.insert(name.to_owned(), self.statements.len());
        }
        let lines = text.split(['\n', '\r']).map(|line| line.split('#').next().unwrap_or(line).trim());
        let reference = name.map_or_else(|| one_line(lines), str::to_owned);
        self.statements.push(Statement { name: name.map(str::to_owned), reference, product });
        Ok(())
    }

    pub(crate) fn is_defined(&self, name: &str) -> bool {
        self.places.contains_key(name)
    }

    /// Reads a text that is one product.
    pub(crate) fn product(&self, text: &str, budget: &mut Budget) -> Result<Product, Error> {
        Reader::new(self, &mut Scanner::new(text), budget).product(true)
    }
}

/// Joins the lines of a product. Inside a table, the end of a line may be all that parts two rows.
fn one_line<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let (mut joined, mut in_table) = (String::new(), false);
    for line in lines.filter(|line| !line.is_empty()) {
        if !joined.is_empty() {
            joined += if in_table && !joined.ends_with(['{', ',', ';']) { ", " } else { " " };
        }
        joined += line;
        in_table = line.rfind(['{', '}']).map_or(in_table, |place| line[place..].starts_with('{'));
    }
    joined
}

/// Reads one product. Brackets are kept on a list, so that their depth is not limited by the stack.
struct Reader<'a, 't> {
    definitions: &'a Definitions,
    scanner: &'a mut Scanner<'t>,
    budget: &'a mut Budget,
    factors: Factors,
    /// The names of the palette that have been met.
    palette: FxHashMap<String, Arc<Factor>>,
}

impl<'a, 't> Reader<'a, 't> {
    fn new(definitions: &'a Definitions, scanner: &'a mut Scanner<'t>, budget: &'a mut Budget) -> Self {
        Self { definitions, scanner, budget, factors: Vec::new(), palette: FxHashMap::default() }
    }

    /// Reads to the end of the text if `whole`, and otherwise to the end of the statement.
    fn product(mut self, whole: bool) -> Result<Product, Error> {
        // For each open bracket, where it is in the text and among the factors.
        let (mut open, mut is_empty) = (Vec::new(), true);
        loop {
            self.budget.spend(WORD_WORK)?;
            self.scanner.skip_blanks(whole || !open.is_empty());
            let (mut start, mut first) = (self.scanner.at, self.factors.len());
            let next = self.scanner.peek();
            let ends_statement = !whole && matches!(next, Some('\n' | '\r' | ';' | ','));
            if next.is_none() || ends_statement || (!open.is_empty() && self.scanner.sees_definition()) {
                break;
            } else if !is_empty && self.scanner.eat_token(&["*", "·", "∘", "⋅"]) {
                is_empty = true;
                continue;
            } else if self.scanner.eat_token(&["("]) {
                if !self.scanner.sees_arrow() {
                    open.push((start, first));
                    continue;
                }
                self.arrow(start)?;
            } else if self.scanner.eat_token(&[")"]) {
                let closes_nothing =
                    || self.scanner.part(start..start + 1).fault("This bracket closes nothing. Remove it.");
                (start, first) = open.pop().ok_or_else(closes_nothing)?;
            } else {
                (start, first) = self.atom()?;
            }
            is_empty = false;
            let mut base = start..self.scanner.at;
            while let Some((negative, times)) = self.scanner.exponent()? {
                if negative && times > 0 {
                    self.invert(first, base)?;
                }
                self.repeat(first, times)?;
                base = start..self.scanner.at;
            }
        }
        match open.last() {
            Some(&(at, _)) => Err(self.scanner.part(at..at + 1).fault("This bracket is never closed. Add “)”.").into()),
            None if is_empty => Err(self.scanner.fault_here(EXPECTED).into()),
            None => Ok(Product { k: self.definitions.k, factors: self.factors }),
        }
    }

    /// Reads a table, a transposition, 0, 1 or a run of names. Returns where the part to which an exponent applies
    /// begins, in the text and among the factors.
    fn atom(&mut self) -> Result<(usize, usize), Error> {
        let (start, first) = (self.scanner.at, self.factors.len());
        if self.scanner.eat_token(&["{"]) {
            let rows = self.scanner.rows(self.definitions.k, start, "}")?;
            self.push_table(start, rows)?;
        } else if let Some(name) = self.scanner.element_name() {
            if !matches!(name, "tau" | "τ") {
                return self.names(start, name);
            }
            self.transposition(start)?;
        } else {
            match self.scanner.digits() {
                "1" => {}
                "0" => self.push_table(start, Vec::new())?,
                "" if self.scanner.peek() == Some('=') => return Err(self.scanner.fault_here(NO_EQUATIONS).into()),
                "" => return Err(self.scanner.fault_here(EXPECTED).into()),
                _ => return Err(self.scanner.part(start..self.scanner.at).fault(NO_WORDS).into()),
            }
            if self.scanner.sees_arrow() {
                return Err(self.scanner.part(start..self.scanner.at).fault(NO_WORDS).into());
            }
        }
        Ok((start, first))
    }

    fn transposition(&mut self, start: usize) -> Result<(), Error> {
        let scanner = &mut *self.scanner;
        let parts = (
            scanner.eat_token(&["("]),
            scanner.digits(),
            scanner.eat_token(&[","]),
            scanner.digits(),
            scanner.eat_token(&[")"]),
        );
        let (i, j) = if let (true, i, true, j, true) = parts { (i, j) } else { ("", "") };
        let map = Map::transposition(i, j).map_err(|why| scanner.part(start..scanner.at).fault(why))?;
        Ok(self.push(&[Factor::new(&format!("τ({i},{j})"), map)])?)
    }

    /// Reads (u -> v) or (u <-> v), after its bracket.
    fn arrow(&mut self, start: usize) -> Result<(), Error> {
        let (k, mut ahead) = (self.definitions.k, *self.scanner);
        let u = ahead.word(k)?;
        if !ahead.eat_token(&SWAP_ARROWS) {
            let rows = self.scanner.rows(k, start, ")")?;
            return self.push_table(start, rows);
        }
        let v = ahead.word(k)?;
        if !ahead.eat_token(&[")"]) {
            return Err(ahead.fault_here("A swap is two words in brackets, as in (01 <-> 1).").into());
        }
        *self.scanner = ahead;
        if u.starts_with(&v) || v.starts_with(&u) {
            let (short, long) = (code::spelled((&u).min(&v)), code::spelled((&u).max(&v)));
            let why = format!("These words cannot be swapped: {short} is a prefix of {long}. Change one of them.");
            return Err(ahead.part(start..ahead.at).fault(why).into());
        }
        let rows = table::swap(k, &u, &v, self.budget)?;
        self.push_table(start, rows)
    }

    /// Reads a name, or several that are written without spaces, the longest first.
    fn names(&mut self, start: usize, run: &str) -> Result<(usize, usize), Error> {
        let (mut done, mut last) = (0, (start, self.factors.len()));
        if self.push_name(run)? {
            return Ok(last);
        }
        'run: while done < run.len() {
            last = (start + done, self.factors.len());
            for end in (done + 1..=run.len().min(done + LONGEST_RUN_IN_NAME)).rev() {
                if run.is_char_boundary(end) && self.push_name(&run[done..end])? {
                    done = end;
                    continue 'run;
                }
            }
            let why = if palette::rows(2, run, self.budget)?.is_some() {
                format!("“{run}” is in the palette only for k = 2. Define it by its table.")
            } else {
                format!("“{run}” is not defined. Define it on an earlier line, as in {run} = {{0 -> 1, 1 -> 0}}.")
            };
            return Err(self.scanner.part(start..start + run.len()).fault(why).into());
        }
        Ok(last)
    }

    fn push_name(&mut self, name: &str) -> Result<bool, Limit> {
        let Definitions { k, statements, places } = self.definitions;
        if let Some(&place) = places.get(name) {
            self.push(&statements[place].product.factors)?;
            return Ok(true);
        }
        if !self.palette.contains_key(name) {
            let Some(rows) = palette::rows(*k, name, self.budget)? else { return Ok(false) };
            self.palette.insert(name.to_owned(), Factor::new(name, Map::from_rows(*k, rows, self.budget)?));
        }
        self.push(&[self.palette[name].clone()])?;
        Ok(true)
    }

    fn push_table(&mut self, start: usize, rows: Vec<Row>) -> Result<(), Error> {
        let map = Map::from_rows(self.definitions.k, rows, self.budget)?;
        Ok(self.push(&[Factor::new(&self.label(start..self.scanner.at), map)])?)
    }

    /// The text of a factor that has no name, if it is short.
    fn label(&self, bytes: Range<usize>) -> String {
        match &self.scanner.text[bytes] {
            text if text.len() > LONGEST_LABEL || text.contains(['\n', '\r']) => "{…}".to_owned(),
            text => text.replace("<->", "↔").replace("->", "→"),
        }
    }

    fn make_room(&mut self, more: usize) -> Result<(), Limit> {
        if more > MOST_FACTORS - self.factors.len() {
            return Err(Limit::method("Written out, the product has more than 2,000,000 factors."));
        }
        self.budget.spend(4 * more)?;
        self.budget.reserve(&mut self.factors, more)
    }

    fn push(&mut self, factors: &[Arc<Factor>]) -> Result<(), Limit> {
        self.make_room(factors.len())?;
        self.factors.extend_from_slice(factors);
        Ok(())
    }

    /// Raises the factors from `first` on to a power.
    fn repeat(&mut self, first: usize, times: usize) -> Result<(), Limit> {
        let length = self.factors.len() - first;
        if times == 0 || length == 0 {
            self.factors.truncate(first);
            return Ok(());
        }
        self.make_room(length.saturating_mul(times - 1))?;
        (1..times).for_each(|_| self.factors.extend_from_within(first..first + length));
        Ok(())
    }

    /// Replaces the factors from `first` on, whose text is at `bytes`, by their inverse in Inv(k,1).
    fn invert(&mut self, first: usize, bytes: Range<usize>) -> Result<(), Error> {
        let product = Product { k: self.definitions.k, factors: self.factors.split_off(first) };
        let mut inverses = FxHashMap::default();
        for factor in product.factors.iter().rev() {
            self.budget.spend(WORD_WORK)?;
            let key = Arc::as_ptr(factor);
            if let std::collections::hash_map::Entry::Vacant(entry) = inverses.entry(key) {
                entry.insert(factor.inverse(product.k, self.budget)?);
            }
            let Some(inverse) = &inverses[&key] else {
                self.factors.truncate(first);
                return self.invert_whole(&product, bytes);
            };
            self.factors.push(inverse.clone());
        }
        Ok(())
    }

    /// A product may be injective though one of its factors is not.
    fn invert_whole(&mut self, product: &Product, bytes: Range<usize>) -> Result<(), Error> {
        let element = Element::of(product, 1 << 16, 0, self.budget)?;
        if !element.injective {
            let why = "This element has no inverse, because it is not injective: two words have the same image.";
            return Err(self.scanner.part(bytes).fault(why).into());
        }
        if !element.is_listed() {
            return Err(
                Limit::method("The table of an element that is to be inverted is too large to write out.").into()
            );
        }
        let map = Map::from_rows(product.k, element.rows.iter().map(Row::inverse).collect(), self.budget)?;
        Ok(self.push(&[Arc::new(Factor { name: self.label(bytes), inverted: true, map })])?)
    }
}

const EXPECTED: &str =
    "An element belongs here: a name, a table such as {0 -> 00, 1 -> 0}, or a product such as f^2 g.";
const NO_WORDS: &str =
    "Rows go between braces, as in {0 -> 00, 1 -> 0}. In a product, 1 is the identity and 0 the zero.";
const NO_EQUATIONS: &str = "Only a new name can stand before “=”, at the start of a line. To compare two products, define each on its own line.";
