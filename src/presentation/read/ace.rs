//! ACE: `Gr: a,b; Rel: a^2, (aB)^3; Gen: a;`

use std::ops::Range;

use super::cursor::Cursor;
use super::error::{ReadError, ReadResult, quote};
use super::names;
use super::reader::{Reader, Syntax};
use super::terms::Term;
use crate::presentation::data::Kind;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Command {
    Group,
    Relators,
    AddRelators,
    Subgroup,
    AddToSubgroup,
    /// It changes the relators or the subgroup in a way that only a run can tell.
    Unpredictable,
    /// An option of the enumeration, or a query.
    Other,
}

/// The spellings of each command. What follows a `[` may be cut short.
const COMMANDS: [(&str, Command); 7] = [
    ("gr[oup generators", Command::Group),
    ("group relators,rel[ators,rel[ations,rels", Command::Relators),
    ("add rel[ators,rl", Command::AddRelators),
    ("gen[erators,gens,subgroup gen[erators", Command::Subgroup),
    ("add gen[erators,sg", Command::AddToSubgroup),
    (
        "del rel[ators,delete rel[ators,dr,del gen[erators,ds,ai,alter i[nput,cc,coset coinc[idence,rc,random coinc[idences",
        Command::Unpredictable,
    ),
    (
        "aep,ao,alter o[utput,as[is,beg[in,end,start,bye,exit,q[uit,c[factor,ct[ factor,check,redo,com[paction,cont[inue,\
         cy[cles,ded mo[de,dmod[e,ded si[ze,dsiz[e,def[ault,d[ump,easy,echo,enum[eration,group name,fel[sch,f[factor,\
         fi[ll factor,hard,h[elp,hlt,ho[le limit,look[ahead,loop[ limit,max[ cosets,mend[elsohn,mess[ages,mon[itor,mo[de,\
         nc,normal[ closure,no[ relators in subgroup,oo,order[ option,opt[ions,par[ameters,path[ compression,pd mo[de,\
         pmod[e,pd si[ze,psiz[e,print det[ails,sr,pr[int table,pure c[t,pure r[t,rec[over,contig[uous,rep,restart,\
         r[factor,rt[ factor,row[ filling,sc,stabil[ising cosets,sims,st[andard table,stat[istics,stats,style,\
         subg[roup name,sys[tem,text,ti[me limit,tw,trace[ word,wo[rkspace",
        Command::Other,
    ),
];

/// How ACE's lines with the result of an enumeration start.
const OUTPUT: [&str; 3] = ["INDEX =", "OVERFLOW", "TIME LIMIT ("];

/// The words that `text` starts with, if a colon, a semicolon or the end of the line follows them.
fn keyword(text: &str) -> Option<&str> {
    const LONGEST: usize = 40;
    let length = text.bytes().take(LONGEST).take_while(|byte| byte.is_ascii_alphabetic() || *byte == b' ').count();
    matches!(text.as_bytes().get(length), None | Some(b':' | b';' | b'\n')).then(|| &text[..length])
}

fn command(keyword: &str) -> Option<Command> {
    let word = keyword.trim().to_ascii_lowercase();
    let fits = |spelling: &str| {
        let (stem, rest) = spelling.split_once('[').unwrap_or((spelling, ""));
        word.strip_prefix(stem).is_some_and(|more| rest.starts_with(more))
    };
    COMMANDS.iter().find(|(spellings, _)| spellings.split(',').any(fits)).map(|&(_, command)| command)
}

/// Where the first command with a colon is, if the text has ACE's command for the generators.
pub(super) fn find(text: &str) -> Option<usize> {
    let with_colon = |part: &str| keyword(part).filter(|word| part[word.len()..].starts_with(':')).and_then(command);
    let mut commands = text.split([';', '\n']).filter_map(|part| Some((with_colon(part)?, part))).peekable();
    let first = Cursor::new(text).span_of(commands.peek()?.1).start;
    let has_letters = |part: &str| {
        let rest = &text[Cursor::new(text).span_of(part).start..];
        let letters = rest[..statement_length(rest)].split_once(':').map_or("", |(_, letters)| letters.trim());
        !letters.is_empty() && !letters.contains(['=', '^', '(', '[', '|'])
    };
    let (_, group) = commands.find(|&(command, _)| command == Command::Group)?;
    (!text.contains('<') && has_letters(group)).then_some(first)
}

/// A list may run over several lines, so a line ends a statement only before another command.
fn statement_length(text: &str) -> usize {
    let is_command = |rest: &str| {
        // A short word alone on its line is rather a part of the list.
        keyword(rest).is_some_and(|word| {
            rest[word.len()..].starts_with(':') || (word.trim().len() > 2 && command(word).is_some())
        })
    };
    let is_output = |rest: &str| OUTPUT.iter().any(|start| rest.starts_with(start));
    let is_end = |&(at, byte): &(usize, u8)| {
        byte == b';' || (byte == b'\n' && (is_command(&text[at + 1..]) || is_output(&text[at + 1..])))
    };
    text.bytes().enumerate().find(is_end).map_or(text.len(), |(at, _)| at)
}

#[derive(Default)]
struct Input {
    has_generators: bool,
    relations: Vec<(Term, Option<Term>, Range<usize>)>,
    subgroup: Vec<(Term, Range<usize>)>,
    skipped: Vec<Range<usize>>,
}

pub(super) fn read(reader: &mut Reader, start: usize) -> ReadResult<()> {
    let mut whole = reader.cursor;
    if !whole.text[..start].trim().is_empty() {
        reader.note_title(&whole.text[..start]);
    }
    whole.at = start;
    reader.kind = Some(Kind::Group);
    let mut input = Input::default();
    while whole.peek().is_some() {
        if OUTPUT.iter().any(|start| whole.sees(start)) {
            whole.at += whole.rest().find('\n').unwrap_or(whole.rest().len());
            continue;
        }
        let statement = whole.at..whole.at + statement_length(whole.rest());
        reader.budget.spend(1000 + 4 * statement.len())?;
        whole.at = statement.end;
        whole.eat(";");
        if !statement.is_empty() {
            reader.cursor = whole.part(statement);
            input.statement(reader)?;
        }
    }
    input.relations.into_iter().try_for_each(|(left, right, span)| reader.relate(left, right, span))?;
    if let Some(((_, first), (_, last))) = input.subgroup.first().zip(input.subgroup.last()) {
        let words = quote(&whole.text[first.start..last.end]);
        reader.note(format!("ACE counts the cosets of the subgroup generated by {words}. That is its index; the size is the whole group's."));
    }
    for (word, span) in input.subgroup {
        reader.count_letters(word, span)?;
        reader.subgroup.push(word);
    }
    reader.note_skipped(&input.skipped);
    Ok(())
}

impl Input {
    fn statement(&mut self, reader: &mut Reader) -> ReadResult<()> {
        let cursor = &mut reader.cursor;
        let (start, rest) = (cursor.at, cursor.rest());
        let word = keyword(rest).unwrap_or("");
        cursor.at += word.len();
        let has_colon = cursor.eat(":");
        let name = cursor.since(start);
        let is_word = || rest.matches(char::is_alphabetic).all(|letter| reader.names.index(letter).is_some());
        let Some(command) = command(word).filter(|&command| has_colon || (command == Command::Other && !is_word()))
        else {
            return Err(match has_colon {
                true => cursor.error_at(name, "is not a command of ACE. Write “Rel:” before the relators."),
                false => {
                    cursor.error_at(start..cursor.end, "has no keyword. Put commas, not semicolons, between relators.")
                }
            });
        };
        match command {
            Command::Other => {
                cursor.at = cursor.end;
                reader.budget.reserve(&mut self.skipped, 1)?;
                self.skipped.push(cursor.since(start));
            }
            Command::Unpredictable => {
                return Err(cursor.error_at(
                    name,
                    "changes the relators or the subgroup, and is not understood. Give the final lists.",
                ));
            }
            Command::Group if std::mem::replace(&mut self.has_generators, true) => {
                return Err(cursor.error_at(name, "starts a second presentation. Keep one, and remove the other."));
            }
            Command::Group => generators(reader)?,
            _ if !self.has_generators => return Err(ReadError::at(name, "Give the generators first, as in Gr: a, b;")),
            Command::Relators | Command::AddRelators => {
                if command == Command::Relators && !std::mem::take(&mut self.relations).is_empty() {
                    reader.note("A second list of relators replaces the first, as it does in ACE.".to_owned());
                }
                reader.relations(&mut |reader, left, right, span| {
                    reader.check_count(self.relations.len(), span.clone())?;
                    self.relations.push((left, right, span));
                    Ok(())
                })?;
            }
            Command::Subgroup | Command::AddToSubgroup => {
                self.subgroup.truncate(if command == Command::Subgroup { 0 } else { usize::MAX });
                reader.separated(&mut |reader| {
                    let start = reader.cursor.skip();
                    let word = reader.word()?;
                    reader.check_count(self.subgroup.len(), reader.cursor.since(start))?;
                    self.subgroup.push((word, reader.cursor.since(start)));
                    Ok(())
                })?;
            }
        }
        reader.cursor.expect_end("The command should end before it.")
    }
}

/// Single letters, with or without commas, or a number. A name with a digit is taken whole.
fn generators(reader: &mut Reader) -> ReadResult<()> {
    let start = reader.cursor.skip();
    if let Some(count) = reader.cursor.number() {
        reader.syntax = Syntax::AceNumbers;
        reader.note("The generators 1, 2 and so on are called x1, x2 and so on.".to_owned());
        return reader.declare_numbered("x", 1, count, reader.cursor.since(start));
    }
    reader.syntax = Syntax::Ace;
    while reader.cursor.peek().is_some() {
        let name = &reader.cursor.rest()[..names::length(reader.cursor.rest())];
        if name.is_empty() {
            return Err(reader.cursor.unexpected("Give the generators as letters."));
        }
        let name = reader.cursor.take(if name.bytes().all(|byte| byte.is_ascii_alphabetic()) { 1 } else { name.len() });
        reader.declare(name, reader.cursor.span_of(name))?;
        reader.cursor.eat(",");
    }
    Ok(())
}
