//! An XML file as a flat list of elements that know their places, so that no depth of nesting needs a stack.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::errors::{Error as XmlError, IllFormedError};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use crate::budget::Budget;
use crate::error::{Error, InputError};
use crate::scanner::Scanner;

const NOT_XML: &str = "This is not the XML of a JFLAP file. Save the file again in JFLAP, and open that.";
const NO_CHARACTER: &str = "This is no XML character. Write &amp; for an ampersand.";

pub(super) struct Element<'a> {
    /// Its name, at its place in the text.
    pub(super) name: Scanner<'a>,
    attributes: Vec<(String, String)>,
    pub(super) text: String,
    /// Places in the list of elements.
    children: Vec<usize>,
}

impl<'a> Element<'a> {
    /// `source` is the text of the tag.
    fn new(tag: &BytesStart, mut source: Scanner<'a>) -> Result<Self, InputError> {
        source.take("<".len());
        let name = source.take_while(&|c| c.is_alphanumeric() || "_-:.".contains(c));
        if name.rest() != tag.name().as_ref() {
            return Err(source.take_character().fault(NOT_XML));
        }
        let mut attributes = Vec::new();
        // The check for repeated attributes takes quadratic time.
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute.map_err(|_| source.fault(NOT_XML))?;
            let value = unescape(&attribute.value).map_err(|_| source.fault(NO_CHARACTER))?;
            attributes.push((attribute.key.as_ref().to_owned(), value.into_owned()));
        }
        Ok(Self { name, attributes, text: String::new(), children: Vec::new() })
    }

    pub(super) fn attribute(&self, key: &str) -> Option<&str> {
        self.attributes.iter().find(|pair| pair.0 == key).map(|pair| pair.1.trim())
    }
}

/// The elements in the order in which they open.
pub(super) struct Document<'a>(pub(super) Vec<Element<'a>>);

impl<'a> Document<'a> {
    pub(super) fn read(text: &'a str, budget: &mut Budget) -> Result<Self, Error> {
        let mut scanner = Scanner::new(text);
        scanner.skip_space();
        let mut reader = Reader::from_str(scanner.rest());
        let mut elements = Vec::<Element>::new();
        let mut open = Vec::<usize>::new();
        loop {
            let before = reader.buffer_position();
            let event = reader.read_event().map_err(|error| located(&error, scanner))?;
            let source = scanner.take((reader.buffer_position() - before) as usize);
            budget.spend(50 + 10 * source.rest().len())?;
            let content = match &event {
                Event::Start(tag) | Event::Empty(tag) => {
                    let place = elements.len();
                    budget.reserve(&mut elements, 1)?;
                    elements.push(Element::new(tag, source)?);
                    if let Some(&parent) = open.last() {
                        elements[parent].children.push(place);
                    }
                    open.extend(matches!(event, Event::Start(_)).then_some(place));
                    continue;
                }
                Event::End(_) => {
                    open.pop();
                    continue;
                }
                Event::Text(_) | Event::GeneralRef(_) => {
                    unescape(source.rest()).map_err(|_| source.fault(NO_CHARACTER))?
                }
                Event::CData(data) => Cow::Borrowed(&**data),
                Event::Eof => break,
                _ => continue,
            };
            if let Some(&inner) = open.last() {
                elements[inner].text += &content;
            }
        }
        match open.last() {
            Some(&inner) => Err(elements[inner].name.fault("This tag is never closed. The file is cut short.").into()),
            None => Ok(Self(elements)),
        }
    }

    pub(super) fn children<'d>(&'d self, parent: &'d Element, name: &'d str) -> impl Iterator<Item = &'d Element<'a>> {
        parent.children.iter().map(|&child| &self.0[child]).filter(move |child| child.name.rest() == name)
    }

    pub(super) fn child<'d>(&'d self, parent: &'d Element, name: &'d str) -> Option<&'d Element<'a>> {
        self.children(parent, name).next()
    }
}

/// The library's error, at the start of the markup that it could not read.
fn located(error: &XmlError, mut markup: Scanner) -> InputError {
    match error {
        XmlError::IllFormed(IllFormedError::MismatchedEndTag { .. } | IllFormedError::UnmatchedEndTag(_)) => {
            markup.eat(&["</"]);
            let name = markup.take_while(&|c| c != '>');
            name.fault("This end tag does not match the tag that is open. The file is damaged.")
        }
        XmlError::IllFormed(IllFormedError::UnclosedReference) => markup.take_character().fault(NO_CHARACTER),
        XmlError::Syntax(_) => markup.take_character().fault("This is never closed. The file is cut short or damaged."),
        _ => markup.take_character().fault(NOT_XML),
    }
}
