//! The signs of an expression, and the many ways in which books, programs and LaTeX spell them.

use crate::words::Letter;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Token {
    Letter(Letter),
    /// `[abc]`, with its letters in ascending order.
    OneOf(Box<[Letter]>),
    /// `[^abc]`, likewise.
    NoneOf(Box<[Letter]>),
    AnyLetter,
    /// A `.`, which textbooks use for the product and programs for any letter.
    Dot,
    Epsilon,
    Empty,
    Open,
    Close,
    Union,
    /// A bare `+`, which textbooks use for union and programs for repetition.
    Plus,
    Star,
    OneOrMore,
    Optional,
    Power(u32),
    /// `{2,5}` or `{2,}`.
    Repeat(u32, Option<u32>),
}

impl Token {
    fn is_operand(&self) -> bool {
        matches!(
            self,
            Self::Letter(_) | Self::OneOf(_) | Self::NoneOf(_) | Self::AnyLetter | Self::Epsilon | Self::Empty
        )
    }

    pub(super) fn is_exponent(&self) -> bool {
        matches!(self, Self::Star | Self::OneOrMore | Self::Optional | Self::Power(_) | Self::Repeat(..))
    }

    /// Whether an expression can begin with it. A dot may or may not be one.
    pub(super) fn begins_operand(&self) -> bool {
        self.is_operand() || *self == Self::Open
    }

    /// Whether an expression can end with it. A dot or a bare plus may or may not.
    pub(super) fn ends_operand(&self) -> bool {
        self.is_operand() || self.is_exponent() || *self == Self::Close
    }
}

/// Signs for the product, which needs none.
pub(super) const PRODUCTS: &str = "·⋅∙•∘◦○⚬";

/// The sign that a character is, unless the alphabet has it.
pub(super) fn sign(character: char) -> Option<Token> {
    Some(match character {
        '|' | '∨' | '∪' | ',' | '∣' | '｜' | '⋃' | '⋁' => Token::Union,
        '*' | '∗' | '⋆' | '＊' | '⁎' | '✱' => Token::Star,
        '∅' | 'Ø' | '⌀' | '⦰' => Token::Empty,
        'ε' | 'ϵ' | 'λ' => Token::Epsilon,
        'Σ' | '∑' | 'Ʃ' => Token::AnyLetter,
        '+' => Token::Plus,
        '⁺' => Token::OneOrMore,
        '?' => Token::Optional,
        '.' => Token::Dot,
        _ => return None,
    })
}

/// The sign for which some books print this character, or which it looks like. It could be meant as a letter.
pub(super) fn lookalike(character: char) -> Option<Token> {
    match character {
        'Λ' | 'Ʌ' | 'ɛ' | 'Ɛ' | 'є' | 'Є' | 'ԑ' | 'Ԑ' | 'ℇ' | 'ℰ' | '∈' | '∊' => Some(Token::Epsilon),
        'φ' | 'ϕ' | 'Φ' | 'ɸ' | 'ø' | 'ф' | 'Ф' => Some(Token::Empty),
        _ => None,
    }
}

/// The plain form of a bold or italic letter of Unicode's mathematical alphabets, as text copied from a PDF has them.
pub(super) fn plain(character: char) -> char {
    let code = u32::from(character);
    let plain = match code {
        0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            capital @ ..26 => u32::from('A') + capital,
            small => u32::from('a') + small - 26,
        },
        0x1d6a8..=0x1d7c9 => match (code - 0x1d6a8) % 58 {
            capital @ (..=16 | 18..=24) => u32::from('Α') + capital,
            small @ 26..=50 => u32::from('α') + small - 26,
            52 => u32::from('ϵ'),
            55 => u32::from('ϕ'),
            _ => code,
        },
        0x1d7ce..=0x1d7ff => u32::from('0') + (code - 0x1d7ce) % 10,
        // The italic h, which Unicode had before the others.
        0x210e => u32::from('h'),
        _ => code,
    };
    char::from_u32(plain).unwrap_or(character)
}

/// What a LaTeX command does.
pub(super) enum Command {
    /// It prints the sign of this character.
    Prints(char),
    /// It chooses the type of what follows in braces.
    Font,
    /// It leaves space, sizes a bracket or marks a product.
    Filler,
}

/// These may run into the letter that follows, and do not make a text LaTeX: people type them for want of the key.
pub(super) const TYPED_COMMANDS: [&str; 5] = ["epsilon", "varepsilon", "lambda", "emptyset", "Sigma"];

pub(super) fn command(name: &str) -> Option<Command> {
    Some(match name {
        "epsilon" | "varepsilon" | "eps" | "lambda" | "Lambda" => Command::Prints('ε'),
        "emptyset" | "varnothing" | "empty" | "phi" | "varphi" | "Phi" | "O" => Command::Prints('∅'),
        "Sigma" | "sum" => Command::Prints('Σ'),
        "cup" | "bigcup" | "mid" | "vert" | "vee" | "lor" | "textbar" => Command::Prints('∪'),
        "ast" | "star" | "textasteriskcentered" => Command::Prints('*'),
        "lbrace" => Command::Prints('{'),
        "rbrace" => Command::Prints('}'),
        "text" | "texttt" | "textrm" | "textbf" | "textit" | "textsf" | "mathtt" | "mathrm" | "mathbf" | "mathit"
        | "mathsf" | "boldsymbol" | "mbox" | "operatorname" => Command::Font,
        "cdot" | "circ" | "bullet" | "left" | "right" | "middle" | "big" | "Big" | "bigg" | "Bigg" | "bigl"
        | "bigr" | "Bigl" | "Bigr" | "biggl" | "biggr" | "quad" | "qquad" | "space" | "displaystyle" | "tt" | "rm"
        | "bf" => Command::Filler,
        _ => return None,
    })
}
