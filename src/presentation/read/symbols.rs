//! The many ways to type one symbol: LaTeX commands, HTML entities and Unicode look-alikes.

const GREEK: &str = "alpha α beta β gamma γ delta δ varepsilon ε epsilon ε zeta ζ eta η theta θ vartheta θ iota ι \
    kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ρ sigma σ varsigma ς tau τ upsilon υ varphi φ phi φ chi χ psi ψ \
    omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω ell ℓ";

const OPERATORS: &str = "langle < lang < lt < rangle > rang > gt > mid | vert | colon : cdot · middot · sdot · \
    times · circ · ast · bullet · to → rightarrow → longrightarrow → mapsto → leftrightarrow → rarr → equiv = \
    approx = cong ≅ simeq ≅ coloneqq := dots … ldots … cdots … dotsc … dotsb … hellip … prime ' emptyset ∅ \
    varnothing ∅ ne ≠ neq ≠ minus - lbrace { rbrace } lbrack [ rbrack ] \
    mod mod bmod mod pmod mod le ≤ leq ≤ ge ≥ geq ≥ in ∈ subset ⊂ subseteq ⊂";

const ACCENTS: &str = "bar \u{304} overline \u{304} hat \u{302} widehat \u{302} tilde \u{303} widetilde \u{303}";

fn pairs(table: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut words = table.split(' ');
    std::iter::from_fn(move || words.next().zip(words.next()))
}

fn look_up(table: &'static str, name: &str) -> Option<&'static str> {
    pairs(table).find(|pair| pair.0 == name).map(|pair| pair.1)
}

pub(super) fn is_listed(list: &str, name: &str) -> bool {
    list.split(' ').any(|entry| entry == name)
}

/// What a LaTeX command or an HTML entity of this name stands for.
pub(super) fn named(name: &str) -> Option<&'static str> {
    look_up(GREEK, name).or_else(|| look_up(OPERATORS, name))
}

/// The combining character of a LaTeX accent.
pub(super) fn accent(name: &str) -> Option<&'static str> {
    look_up(ACCENTS, name)
}

/// The LaTeX command, without its backslash, for a Greek letter or an accent.
pub(in crate::presentation) fn latex_name(symbol: char) -> Option<&'static str> {
    pairs(GREEK).chain(pairs(ACCENTS)).find(|pair| pair.1.starts_with(symbol)).map(|pair| pair.0)
}

fn translate(character: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|pair| pair.0 == character).map(|pair| pair.1)
}

pub(super) fn superscript(character: char) -> Option<char> {
    translate(character, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻¯⁺⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ", "0123456789--+()abcdefghijklmnoprstuvwxyz")
}

pub(super) fn subscript(character: char) -> Option<char> {
    translate(character, "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-aehijklmnoprstuvx")
}

/// The usual form of a character, or nothing for one that takes no room.
pub(super) fn usual(character: char) -> Option<char> {
    let shifted = |first: char, base: char, period: u32| {
        char::from_u32(base as u32 + (character as u32 - first as u32) % period).unwrap_or(character)
    };
    Some(match character {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' => return None,
        '\u{feff}' | '\u{fe00}'..='\u{fe0f}' | '\u{1a}' | '`' => return None,
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' => '\t',
        '⟨' | '\u{2329}' | '\u{3008}' | '‹' | '❬' | '⧼' => '<',
        '⟩' | '\u{232a}' | '\u{3009}' | '›' | '❭' | '⧽' => '>',
        '∣' | '│' | '¦' | 'ǀ' | '⏐' => '|',
        '⋅' | '∙' | '•' | '×' | '∘' | '∗' => '·',
        '−' | '\u{2010}'..='\u{2015}' => '-',
        '′' | '’' | '‘' | '´' | 'ʹ' | 'ʼ' => '\'',
        '“' | '”' | '„' => '"',
        '⟶' | '↦' | '↔' | '⇒' => '→',
        '≡' | '≈' | '≔' => '=',
        '≃' => '≅',
        '∶' => ':',
        'ˆ' => '^',
        '⋯' => '…',
        'ϵ' | 'ɛ' | '𝜖' => 'ε',
        'ϕ' | '𝜙' => 'φ',
        'µ' => 'μ',
        'ℎ' => 'h',
        '！'..='～' => shifted('！', '!', 94),
        // The mathematical alphabets, which text copied from a PDF is full of.
        '𝐀'..='𝚣' => match shifted('𝐀', 'A', 52) {
            capital @ 'A'..='Z' => capital,
            _ => shifted('𝐚', 'a', 52),
        },
        '𝛼'..='𝜔' => shifted('𝛼', 'α', 25),
        '𝟎'..='𝟿' => shifted('𝟎', '0', 10),
        _ if character.is_whitespace() => ' ',
        _ => character,
    })
}
