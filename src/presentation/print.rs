//! A presentation in the plain form, in LaTeX, and as the input of GAP and KBMAG. Each reads back.

use std::fmt;

use rustc_hash::FxHashSet;

use super::data::{Kind, Presentation};
use super::read::latex_name;
use crate::words::{Alphabet, Letter, Word};

/// The shortest word of which `word` is a power.
fn root(word: &[Letter]) -> &[Letter] {
    let (mut root, mut rest, mut prime) = (word, word.len(), 2);
    while rest > 1 {
        if prime * prime > rest {
            prime = rest;
        }
        if !rest.is_multiple_of(prime) {
            prime += 1;
            continue;
        }
        rest /= prime;
        let period = root.len() / prime;
        if root[period..] == root[..root.len() - period] {
            root = &root[..period];
        }
    }
    root
}

/// How one language writes words.
struct Notation<'a> {
    alphabet: &'a Alphabet,
    names: &'a [String],
    /// The names of the inverse letters, in a language that has no negative powers.
    inverses: Option<&'a [String]>,
    times: &'a str,
    identity: &'a str,
    braces: (&'a str, &'a str),
}

impl<'a> Notation<'a> {
    fn new(alphabet: &'a Alphabet, names: &'a [String], times: &'a str, identity: &'a str) -> Self {
        Self { alphabet, names, inverses: None, times, identity, braces: ("", "") }
    }

    fn raise(&self, out: &mut String, exponent: isize) {
        if exponent != 1 {
            out.push_str(&format!("^{}{exponent}{}", self.braces.0, self.braces.1));
        }
    }

    fn word(&self, word: &[Letter]) -> String {
        if word.is_empty() {
            return self.identity.to_owned();
        }
        let root = Some(root(word)).filter(|root| root.len() > 1 && word.len() > 4).unwrap_or(word);
        let mut out = String::new();
        for (generator, exponent) in self.alphabet.powers(root) {
            out.push_str(if out.is_empty() { "" } else { self.times });
            let inverses = self.inverses.filter(|_| exponent < 0);
            out.push_str(&inverses.unwrap_or(self.names)[generator]);
            self.raise(&mut out, if inverses.is_some() { -exponent } else { exponent });
        }
        if root.len() < word.len() {
            out = format!("({out})");
            self.raise(&mut out, (word.len() / root.len()) as isize);
        }
        out
    }

    fn equations(&self, relations: &[(Word, Word)]) -> Vec<String> {
        relations.iter().map(|(u, v)| format!("{} = {}", self.word(u), self.word(v))).collect()
    }

    fn pair(&self, (u, v): &(Word, Word)) -> String {
        format!("[{}, {}]", self.word(u), self.word(v))
    }
}

/// The plain form, which reads back as the same presentation.
impl fmt::Display for Presentation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.alphabet.generators();
        let relations = Notation::new(&self.alphabet, names, " ", self.alphabet.identity()).equations(&self.relations);
        write!(out, "{} ⟨{} | {}⟩", self.kind, names.join(", "), relations.join(", "))
    }
}

/// Words that GAP or this reader would not take as a variable, or that the exports use.
const RESERVED: &str = "and atomic break continue do elif else end false fi for function if in local mod not od or quit \
    readonly readwrite rec repeat return then true until while procedure func def class fail infinity last time quo cat import from \
    E X Z";

impl Presentation {
    /// More bytes than printing in any form takes, its copies included.
    pub(crate) fn printed_size_bound(&self) -> usize {
        let longest = self.generators().iter().map(|name| latex(name).len()).max().unwrap_or(0);
        let runs = |word: &Word| 4 + self.alphabet.powers(root(word)).count();
        let runs: usize = self.relations.iter().map(|(u, v)| runs(u) + runs(v)).sum();
        (runs + 4 * self.generators().len()).saturating_mul(3 * (longest + 12))
    }

    /// For mathematics mode. It needs no package.
    pub(crate) fn to_latex(&self) -> String {
        let names: Vec<String> = self.alphabet.generators().iter().map(|name| latex(name)).collect();
        let identity = latex(self.alphabet.identity());
        let times = if self.alphabet.generators().iter().all(|name| name.chars().count() == 1) { " " } else { "\\," };
        let notation = Notation { braces: ("{", "}"), ..Notation::new(&self.alphabet, &names, times, &identity) };
        let kind = match self.kind {
            Kind::Group => "Gp",
            Kind::Monoid => "Mon",
            Kind::Semigroup => "Sgp",
            Kind::InverseMonoid => "Inv",
        };
        let relations = notation.equations(&self.relations).join(",\\; ");
        format!("\\mathrm{{{kind}}}\\langle {} \\mid {relations} \\rangle", names.join(", "))
    }

    /// Nothing for an inverse monoid, which GAP cannot present, or for a semigroup without generators.
    pub(crate) fn to_gap(&self) -> Option<String> {
        let names = self.variables();
        let call = match self.kind {
            Kind::Group => "FreeGroup",
            Kind::Monoid => "FreeMonoid",
            Kind::Semigroup if !names.is_empty() => "FreeSemigroup",
            _ => return None,
        };
        let unused = |name: &str| unused(name.to_owned(), &|name| names.iter().any(|taken| taken == name));
        let (free, quotient) = (unused("F"), unused(if self.kind == Kind::Group { "G" } else { "M" }));
        let identity = format!("One({free})");
        let notation = Notation::new(&self.alphabet, &names, "*", &identity);
        // GAP takes relators or pairs, but not both in one list.
        let are_relators = self.kind == Kind::Group && self.relations.iter().all(|(_, v)| v.is_empty());
        let relation =
            |relation: &(Word, Word)| if are_relators { notation.word(&relation.0) } else { notation.pair(relation) };
        let quoted: Vec<String> = names.iter().map(|name| format!("\"{name}\"")).collect();
        let mut out =
            format!("{free} := {call}({});;\n", if names.is_empty() { "0".to_owned() } else { quoted.join(", ") });
        for (index, name) in names.iter().enumerate() {
            out.push_str(&format!("{name} := {free}.{};;\n", index + 1));
        }
        let relations: Vec<String> = self.relations.iter().map(relation).collect();
        Some(format!("{out}{quotient} := {free} / {};\n", block(&relations, "")))
    }

    /// KBMAG knows only monoids and groups, so a semigroup gains an identity. Nothing for an inverse monoid.
    pub(crate) fn to_kbmag(&self) -> Option<String> {
        if self.kind == Kind::InverseMonoid {
            return None;
        }
        let names = self.variables();
        let mut taken: FxHashSet<String> = names.iter().cloned().collect();
        let (mut inverses, mut letters, mut opposites) = (Vec::new(), Vec::new(), Vec::new());
        for name in &names {
            letters.push(name.clone());
            if self.kind == Kind::Group {
                let inverse = unused(name.to_ascii_uppercase(), &|name| taken.contains(name));
                taken.insert(inverse.clone());
                letters.push(inverse.clone());
                opposites.extend([inverse.clone(), name.clone()]);
                inverses.push(inverse);
            }
        }
        let notation = Notation { inverses: Some(&inverses), ..Notation::new(&self.alphabet, &names, "*", "IdWord") };
        let equations: Vec<String> = self.relations.iter().map(|relation| notation.pair(relation)).collect();
        Some(format!(
            "_RWS := rec(\n  isRWS := true,\n  ordering := \"shortlex\",\n  generatorOrder := [{}],\n  inverses := [{}],\n  equations := {}\n);\n",
            letters.join(", "),
            opposites.join(", "),
            block(&equations, "  "),
        ))
    }

    /// The generators' names, changed where a program would not take them.
    pub(crate) fn variables(&self) -> Vec<String> {
        let generators = self.alphabet.generators();
        let mut taken: FxHashSet<String> = generators.iter().cloned().collect();
        // GAP's own names, which cannot be assigned to, start with a capital and go on with letters.
        let is_fit = |name: &str| {
            let mut letters = name.bytes().filter(u8::is_ascii_alphabetic);
            name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
                && !(letters.next().is_some_and(|first| first.is_ascii_uppercase()) && letters.next().is_some())
                && !RESERVED.split(' ').any(|word| word == name)
                && !name.contains("generatorOrder")
        };
        let variable = |(index, name): (usize, &String)| {
            if is_fit(name) {
                return name.clone();
            }
            let spelled: String = name.chars().map(|c| latex_name(c).map_or(c.to_string(), str::to_owned)).collect();
            let fresh = if is_fit(&spelled) { spelled } else { format!("g{}", index + 1) };
            let fresh = unused(fresh, &|name| taken.contains(name));
            taken.insert(fresh.clone());
            fresh
        };
        generators.iter().enumerate().map(variable).collect()
    }
}

fn unused(mut name: String, is_taken: &dyn Fn(&str) -> bool) -> String {
    while is_taken(&name) {
        name.push('v');
    }
    name
}

/// A list in square brackets with one item a line.
fn block(items: &[String], indent: &str) -> String {
    if items.is_empty() {
        "[]".to_owned()
    } else {
        format!("[\n{indent}  {}\n{indent}]", items.join(&format!(",\n{indent}  ")))
    }
}

/// A generator's name, with its last digits as a subscript.
fn latex(name: &str) -> String {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let (stem, index) = if stem.ends_with(char::is_alphabetic) { name.split_at(stem.len()) } else { (name, "") };
    let mut parts: Vec<String> = Vec::new();
    for character in stem.chars() {
        let part = match (latex_name(character), parts.last()) {
            (Some(accent), Some(_)) if !character.is_alphabetic() => {
                format!("\\{accent}{{{}}}", parts.pop().unwrap_or_default())
            }
            (Some(command), _) => format!("\\{command}"),
            _ if character == '_' => "\\_".to_owned(),
            (_, Some(last))
                if last.starts_with('\\') && last.ends_with(char::is_alphabetic) && character.is_ascii_alphabetic() =>
            {
                format!("\\mathit{{{character}}}")
            }
            _ => character.to_string(),
        };
        parts.push(part);
    }
    let is_long = stem.bytes().filter(u8::is_ascii_alphabetic).count() > 1;
    let stem = if is_long { format!("\\mathit{{{}}}", parts.concat()) } else { parts.concat() };
    if index.is_empty() { stem } else { format!("{stem}_{{{index}}}") }
}
