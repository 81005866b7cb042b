//! Reading the finite automata and regular expressions of JFLAP: the `.jff` files of versions up to 7, and the
//! `.jflap` files of version 8. Labels and expressions mean what they mean in JFLAP.

use rustc_hash::FxHashMap;

use super::draft::{Draft, Source};
use super::letters::Letters;
use super::parser::Parser;
use super::signs::Token;
use super::xml::{Document, Element};
use crate::automata::{Expression, State, Term};
use crate::budget::Budget;
use crate::error::{Error, InputError};

const COMMA_NOTE: &str = "A label has a comma. As in JFLAP, it is read as one word with a comma among its letters, not as a choice of letters.";

pub(super) fn read(text: &str, parser: &mut Parser, budget: &mut Budget) -> Result<Draft, Error> {
    let document = Document::read(text, budget)?;
    let not_jflap = || InputError::at(text, 0..1, "This is not a JFLAP file, which has a <structure> with a type.");
    let root = document.0.first().filter(|root| root.name.rest() == "structure").ok_or_else(not_jflap)?;
    let mut file =
        File { document: &document, parser, budget, draft: Draft::new(Source::Jflap), ids: FxHashMap::default() };
    if let Some(kind) = document.child(root, "type") {
        return match kind.text.trim() {
            "fa" => file.automaton(root),
            "re" => file.expression(document.child(root, "expression").unwrap_or(kind)),
            other => Err(refusal(kind, other).into()),
        };
    }
    // Version 8 wraps the machine in the state of its editor.
    let is_content = |element: &&Element| {
        element.attribute("type").is_some_and(|kind| !["editor_panel", "transition_graph"].contains(&kind))
    };
    let content = document.0.iter().find(is_content).ok_or_else(not_jflap)?;
    match content.attribute("type").unwrap_or_default() {
        "fsa" => file.automaton_of_version_8(content),
        "regex" => {
            file.symbols(content)?;
            let typed = file.components(content, "exp", "exp").next();
            file.expression(typed.ok_or_else(|| content.name.fault("This regular expression has no <exp>."))?)
        }
        other => Err(refusal(content, other).into()),
    }
}

fn refusal(element: &Element, kind: &str) -> InputError {
    let holds = match kind {
        "pda" => "a pushdown automaton",
        "turing" | "turingbb" | "block_tm_graph" => "a Turing machine",
        "mealy" | "mealy_machine" => "a Mealy machine",
        "moore" | "moore_machine" => "a Moore machine",
        "grammar" => "a grammar",
        "lsystem" => "an L-system",
        _ => "something else",
    };
    element
        .name
        .fault(format!("This JFLAP file holds {holds}. Only finite automata and regular expressions open here."))
}

/// Every other character is a letter, even `|` or a space.
fn sign(character: char) -> Option<Token> {
    Some(match character {
        '+' => Token::Union,
        '*' => Token::Star,
        '(' => Token::Open,
        ')' => Token::Close,
        '!' | 'λ' | 'ε' => Token::Epsilon,
        'ø' | '∅' | 'Ø' => Token::Empty,
        _ => return None,
    })
}

struct File<'d, 'p> {
    document: &'d Document<'d>,
    parser: &'p mut Parser,
    budget: &'p mut Budget,
    draft: Draft,
    ids: FxHashMap<&'d str, State>,
}

impl<'d> File<'d, '_> {
    fn expression(&mut self, element: &Element) -> Result<Draft, Error> {
        if element.name.rest() == "type" {
            return Err(element.name.fault("This regular expression has no <expression>.").into());
        }
        let text = element.text.trim_matches(['\n', '\r', '\t']);
        if text.contains(['|', ' ', '?', '.', '[', '^']) {
            self.parser
                .notes
                .add("As in JFLAP, only + * ( ) and ! are signs. Any other character is a letter, even a space.");
        }
        Ok(Draft::of_expression(self.parser.foreign_expression(text, element.name, sign, self.budget)?))
    }

    fn add_state(&mut self, element: &Element, id: Option<&'d str>, name: Option<&str>) -> Result<State, Error> {
        self.budget.spend(100)?;
        let id = id.filter(|id| !self.ids.contains_key(id));
        let id = id.ok_or_else(|| element.name.fault("Each state needs an id of its own."))?;
        let mut name = name.filter(|name| !name.is_empty()).map_or_else(|| format!("q{id}"), str::to_owned);
        while self.draft.find(&name).is_some() {
            self.parser.notes.add("Two states have one name, so the second has its id added.");
            name = format!("{name}_{id}");
        }
        let state = self.draft.state(name);
        self.ids.insert(id, state);
        Ok(state)
    }

    fn field(&self, element: &'d Element, name: &'d str) -> Option<&'d str> {
        self.document.child(element, name).map(|field| field.text.trim())
    }

    /// The state whose id an element holds, as its text or in an `<id>`.
    fn state_in(&self, element: &'d Element) -> Option<State> {
        self.ids.get(self.field(element, "id").unwrap_or(element.text.trim())).copied()
    }

    fn add_arrow(&mut self, transition: &'d Element, label: Expression) -> Result<(), InputError> {
        let [from, to] = ["from", "to"].map(|name| {
            let end = self.document.child(transition, name);
            end.and_then(|end| self.state_in(end)).ok_or_else(|| {
                end.unwrap_or(transition).name.fault(format!("A transition needs a <{name}> with the id of a state."))
            })
        });
        self.draft.arrows.push((from?, label, to?));
        Ok(())
    }

    fn automaton(mut self, root: &'d Element<'d>) -> Result<Draft, Error> {
        let document = self.document;
        // Files from before version 6 have no <automaton> round their states.
        let holder = document.child(root, "automaton").unwrap_or(root);
        for element in document.children(holder, "state") {
            let state = self.add_state(element, element.attribute("id"), element.attribute("name"))?;
            self.draft.starts.extend(document.child(element, "initial").map(|_| state));
            self.draft.accepting.extend(document.child(element, "final").map(|_| state));
        }
        for transition in document.children(holder, "transition") {
            let label = match document.child(transition, "read") {
                Some(read) if read.text.contains('[') && read.text != "[" => self.range(read)?,
                Some(read) => self.word(read, &Letters::open(&[]))?,
                None => Expression::EPSILON,
            };
            self.add_arrow(transition, label)?;
        }
        Ok(self.draft)
    }

    /// The elements called `name` in a part of a machine of version 8.
    fn components(
        &self,
        machine: &'d Element,
        part: &'d str,
        name: &'d str,
    ) -> impl Iterator<Item = &'d Element<'d>> + use<'d> {
        let document = self.document;
        let parts = document.children(machine, "structure").filter(move |child| child.attribute("type") == Some(part));
        parts.flat_map(move |part| document.children(part, name))
    }

    /// The declared letters, which may have long names.
    fn symbols(&mut self, machine: &'d Element) -> Result<Letters, Error> {
        let mut symbols = Letters::open(&[]);
        for symbol in self.components(machine, "input_alph", "symbol") {
            self.budget.spend(100)?;
            if !["", "λ", "ε"].contains(&symbol.text.as_str()) {
                for letters in [&mut symbols, &mut self.parser.letters] {
                    letters.letter(&symbol.text).map_err(|message| symbol.name.fault(message))?;
                }
            }
        }
        Ok(symbols)
    }

    fn automaton_of_version_8(mut self, machine: &'d Element<'d>) -> Result<Draft, Error> {
        let symbols = self.symbols(machine)?;
        for element in self.components(machine, "state_set", "state") {
            self.add_state(element, self.field(element, "id"), self.field(element, "name"))?;
        }
        let [starts, accepting] = ["start_state", "final_states"].map(|part| {
            // A machine without a start state has an empty element in its place.
            let named = self.components(machine, part, "state").filter(|state| self.field(state, "id").is_some());
            named
                .map(|state| self.state_in(state).ok_or_else(|| state.name.fault("No state has this id.")))
                .collect::<Result<Vec<State>, InputError>>()
        });
        self.draft.starts = starts?;
        self.draft.accepting = accepting?;
        for transition in self.components(machine, "transition_set", "fsa_trans") {
            let label = match self.document.child(transition, "input") {
                Some(input) => self.word(input, &symbols)?,
                None => Expression::EPSILON,
            };
            self.add_arrow(transition, label)?;
        }
        Ok(self.draft)
    }

    /// A label that is a word: in the longest of `symbols` that fit, and otherwise one letter to a character.
    fn word(&mut self, label: &Element, symbols: &Letters) -> Result<Expression, Error> {
        let mut rest = label.text.as_str();
        if ["λ", "ε"].contains(&rest) {
            self.parser
                .notes
                .add("A label typed as λ or ε is read as the empty word, although JFLAP takes it for a letter.");
            rest = "";
        } else if rest.contains(',') && rest != "," {
            self.parser.notes.add(COMMA_NOTE);
        } else if rest.contains("..") || (rest.contains('-') && rest.chars().count() > 2) {
            self.parser.notes.add("A label looks like a range. As in JFLAP, it is read as one word.");
        }
        let mut letters = Vec::new();
        while let Some(first) = rest.chars().next() {
            self.budget.spend(50)?;
            let name;
            (name, rest) = rest.split_at(symbols.longest_name(rest).unwrap_or(first.len_utf8()));
            letters.push(self.parser.letters.letter(name).map_err(|message| label.name.fault(message))?);
        }
        Ok(self.parser.join(&letters, Term::Product, Expression::EPSILON, self.budget)?)
    }

    /// JFLAP 7 reads a label with a `[` as the range from the first to the third character after it, and looks at
    /// nothing else. So `[0,1]` is 0 or 1, and `[a-zA-Z]` has no capitals.
    fn range(&mut self, label: &Element) -> Result<Expression, Error> {
        let after: Vec<char> = label.text.chars().skip_while(|&c| c != '[').skip(1).take(3).collect();
        let (first, last) = match after[..] {
            [first, _, last] if first <= last && last != ']' => (first, last),
            _ => {
                let message = "JFLAP takes a label with [ for a range such as [0-9], and this is none. Give each letter its own transition.";
                return Err(label.name.fault(message).into());
            }
        };
        if label.text != format!("[{first}-{last}]") {
            let typed: String = label.text.chars().take(30).collect();
            self.parser.notes.add(&format!(
                "As in JFLAP, the label {typed} is read as the range from {first} to {last}: only the first and third characters after [ count."
            ));
        }
        let letters = self.parser.letters.range(first, last).map_err(|message| label.name.fault(message))?;
        self.budget.spend(self.parser.letters.len())?;
        Ok(self.parser.join(&letters, Term::Union, Expression::EMPTY, self.budget)?)
    }
}
