//! The families of groups that have names, apart from the linear ones.

use num_integer::Integer;

use super::{Definition, Family, by_pairs, generators, spaced, within};
use crate::presentation::Kind;

/// The largest exponent in the presentation of a name.
pub(crate) const MOST_EXPONENT: i64 = 1_000_000;
pub(crate) const MOST_DEGREE: i64 = 100;
/// F20 and F21 are also the Frobenius groups of those orders, so from here on a rank is given in words.
pub(crate) const LEAST_SPELLED_RANK: usize = 20;

pub(super) static FAMILIES: &[&Family] = &[
    &TRIVIAL,
    &INTEGERS,
    &CYCLIC,
    &KLEIN_FOUR,
    &DIHEDRAL,
    &DIHEDRAL_OF_ORDER,
    &DIHEDRAL_WITH_ORDER,
    &DICYCLIC,
    &QUATERNION,
    &QUATERNION_8,
    &SEMIDIHEDRAL,
    &SYMMETRIC,
    &ALTERNATING,
    &FREE,
    &FREE_OF_RANK,
    &FREE_ABELIAN,
    &INFINITE_DIHEDRAL,
    &MODULAR,
    &SPECIAL_LINEAR_INTEGERS,
    &HEISENBERG,
    &KLEIN_BOTTLE,
    &BAUMSLAG_SOLITAR,
    &BRAID,
    &SURFACE,
    &NON_ORIENTABLE_SURFACE,
    &TORUS_KNOT,
    &TRIANGLE,
];

fn exponent(number: i64, least: i64) -> Result<i64, String> {
    within(number, least..=MOST_EXPONENT, "a number")
}

pub(crate) static TRIVIAL: Family =
    Family { title: "", forms: &["trivial group", "TrivialGroup"], define: |_| Ok("group < | >".into()) };

pub(crate) static INTEGERS: Family = Family {
    title: "infinite cyclic group",
    forms: &["Z", "C∞", "infinite cyclic group", "integers"],
    define: |_| Ok("group < a | >".into()),
};

pub(crate) static CYCLIC: Family = Family {
    title: "cyclic group",
    forms: &["C#", "Z#", "Z/#Z", "cyclic group of order #", "CyclicGroup(#)", "CyclicPermutationGroup(#)"],
    define: |n| Ok(format!("group < a | a^{} >", exponent(n[0], 1)?)),
};

static KLEIN_FOUR: Family = Family {
    title: "Klein four-group",
    forms: &["V4", "K4", "Klein four-group", "Klein 4-group", "Klein group", "KleinFourGroup"],
    define: |_| Ok("group < a, b | a^2, b^2, ab = ba >".into()),
};

pub(crate) static DIHEDRAL: Family = Family {
    title: "dihedral group",
    forms: &["D#", "dihedral group of degree #"],
    define: |n| Ok(format!("group < r, s | r^{}, s^2, (rs)^2 >", exponent(n[0], 1)?)),
};

pub(super) static DIHEDRAL_OF_ORDER: Family = Family {
    title: "",
    forms: &["dihedral group of order #", "DihedralGroup(#)"],
    define: |order| match order[0] % 2 {
        0 => (DIHEDRAL.define)(&[order[0] / 2]),
        _ => Err(format!("A dihedral group has an even order. For the symmetries of a {0}-gon, write D{0}.", order[0])),
    },
};

static DIHEDRAL_WITH_ORDER: Family = Family {
    title: "dihedral group",
    forms: &["D# of order #"],
    define: |n| match n[1] == n[0] || n[1] == 2 * n[0] {
        true => (DIHEDRAL_OF_ORDER.define)(&n[1..]),
        false => Err(format!("D{0} has the order {1}, or {0} in some books, but not {2}.", n[0], 2 * n[0], n[1])),
    },
};

pub(crate) static DICYCLIC: Family = Family {
    title: "dicyclic group",
    forms: &["Dic#"],
    define: |n| {
        let n = within(n[0], 1..=MOST_EXPONENT / 2, "a number")?;
        Ok(format!("group < a, b | a^{}, b^2 = a^{n}, b a b^-1 = a^-1 >", 2 * n))
    },
};

pub(crate) static QUATERNION: Family = Family {
    title: "quaternion group",
    forms: &[
        "Q#",
        "quaternion group of order #",
        "generalised quaternion group of order #",
        "generalized quaternion group of order #",
        "dicyclic group of order #",
        "QuaternionGroup(#)",
        "DicyclicGroup(#)",
    ],
    define: |order| match order[0] {
        8 => Ok("group < i, j | i^4, j^2 = i^2, j i j^-1 = i^-1 >".into()),
        order if order % 4 == 0 => (DICYCLIC.define)(&[order / 4]),
        _ => Err("The order of a quaternion or dicyclic group is a multiple of 4, as in Q8.".into()),
    },
};

static QUATERNION_8: Family =
    Family { title: "", forms: &["quaternion group", "QuaternionGroup"], define: |_| (QUATERNION.define)(&[8]) };

pub(crate) static SEMIDIHEDRAL: Family = Family {
    title: "semidihedral group",
    forms: &["SD#", "QD#", "semidihedral group of order #", "quasidihedral group of order #"],
    define: |order| match exponent(order[0], 16)? {
        order if order.count_ones() == 1 => {
            Ok(format!("group < r, s | r^{}, s^2, s r s = r^{} >", order / 2, order / 4 - 1))
        }
        _ => Err("The order of a semidihedral group is a power of 2, as in SD16.".into()),
    },
};

pub(crate) static SYMMETRIC: Family = Family {
    title: "symmetric group",
    forms: &[
        "S#",
        "Sym(#)",
        "SymmetricGroup(#)",
        "symmetric group of degree #",
        "symmetric group on # points",
        "symmetric group on # letters",
    ],
    define: |n| match within(n[0], 1..=MOST_DEGREE, "a degree")? {
        1 => (TRIVIAL.define)(&[]),
        2 => Ok("group < a = (1 2) >".into()),
        n => Ok(format!("group < a = ({}), b = (1 2) >", spaced(1..=n))),
    },
};

pub(crate) static ALTERNATING: Family = Family {
    title: "alternating group",
    forms: &[
        "A#",
        "Alt(#)",
        "AlternatingGroup(#)",
        "alternating group of degree #",
        "alternating group on # points",
        "alternating group on # letters",
    ],
    define: |n| match within(n[0], 1..=MOST_DEGREE, "a degree")? {
        1 | 2 => (TRIVIAL.define)(&[]),
        3 => Ok("group < a = (1 2 3) >".into()),
        n => Ok(format!("group < a = ({}), b = (1 2 3) >", spaced(2 - n % 2..=n))),
    },
};

pub(crate) static FREE: Family = Family {
    title: "free group",
    forms: &["F#"],
    define: |rank| match rank[0] {
        rank if rank >= LEAST_SPELLED_RANK as i64 => Err(format!(
            "F{rank} may mean a free group or a Frobenius group. Write “free group of rank {rank}”, or a product such as C7 : C3."
        )),
        rank => (FREE_OF_RANK.define)(&[rank]),
    },
};

pub(crate) static FREE_OF_RANK: Family = Family {
    title: "",
    forms: &["free group of rank #", "free group on # generators"],
    define: |rank| Ok(format!("group < {} | >", generators(within(rank[0], 0..=10_000, "a rank")?).join(", "))),
};

static FREE_ABELIAN: Family = Family {
    title: "",
    forms: &["free abelian group of rank #", "FreeAbelianGroup(#)"],
    define: |rank| Ok(by_pairs(Kind::Group, within(rank[0], 0..=MOST_DEGREE, "a rank")?, &commuting)),
};

pub(super) fn commuting(x: &str, y: &str, distance: usize) -> Vec<String> {
    Vec::from_iter((distance > 0).then(|| format!("{x} {y} = {y} {x}")))
}

pub(crate) static INFINITE_DIHEDRAL: Family = Family {
    title: "infinite dihedral group",
    forms: &["D∞", "infinite dihedral group"],
    define: |_| Ok("group < s, t | s^2, t^2 >".into()),
};

pub(crate) static MODULAR: Family = Family {
    title: "modular group",
    forms: &["PSL(2, Z)", "modular group"],
    define: |_| Ok("group < s, t | s^2, t^3 >".into()),
};

pub(crate) static SPECIAL_LINEAR_INTEGERS: Family = Family {
    title: "special linear group",
    forms: &["SL(2, Z)"],
    define: |_| Ok("group < s, t | s^4, s^2 = t^3 >".into()),
};

pub(crate) static HEISENBERG: Family = Family {
    title: "",
    forms: &["integer Heisenberg group", "Heisenberg group", "discrete Heisenberg group"],
    define: |_| Ok("group < x, y, z | z = x^-1 y^-1 x y, xz = zx, yz = zy >".into()),
};

pub(crate) static KLEIN_BOTTLE: Family =
    Family { title: "", forms: &["Klein bottle group"], define: |_| Ok("group < a, b | b a b^-1 = a^-1 >".into()) };

pub(crate) static BAUMSLAG_SOLITAR: Family = Family {
    title: "Baumslag–Solitar group",
    forms: &["BS(#, #)"],
    define: |n| {
        let [m, n] = [exponent(n[0], -MOST_EXPONENT)?, exponent(n[1], -MOST_EXPONENT)?];
        match m * n {
            0 => Err("Neither number of a Baumslag–Solitar group is 0.".into()),
            _ => Ok(format!("group < a, t | t a^{m} t^-1 = a^{n} >")),
        }
    },
};

pub(crate) static BRAID: Family = Family {
    title: "braid group",
    forms: &["B#", "braid group on # strands", "BraidGroup(#)"],
    define: |strands| braids(Kind::Group, strands[0]),
};

pub(super) fn braids(kind: Kind, strands: i64) -> Definition {
    let relations = |x: &str, y: &str, distance| match distance {
        1 => vec![format!("{x} {y} {x} = {y} {x} {y}")],
        _ => commuting(x, y, distance),
    };
    Ok(by_pairs(kind, within(strands, 1..=MOST_DEGREE, "a number of strands")? - 1, &relations))
}

pub(crate) static SURFACE: Family = Family {
    title: "",
    forms: &["surface group of genus #"],
    define: |genus| {
        let names = generators(2 * within(genus[0], 1..=MOST_DEGREE, "a genus")?);
        let handles: Vec<String> = names.chunks(2).map(|x| format!("{0} {1} {0}^-1 {1}^-1", x[0], x[1])).collect();
        Ok(format!("group < {} | {} >", names.join(", "), handles.join(" ")))
    },
};

pub(crate) static NON_ORIENTABLE_SURFACE: Family = Family {
    title: "",
    forms: &["non-orientable surface group of genus #"],
    define: |genus| {
        let names = generators(within(genus[0], 1..=MOST_DEGREE, "a genus")?);
        Ok(format!("group < {} | {}^2 >", names.join(", "), names.join("^2 ")))
    },
};

pub(crate) static TORUS_KNOT: Family = Family {
    title: "torus knot group",
    forms: &["T(#, #)"],
    define: |n| match exponent(n[0], 1)?.gcd(&exponent(n[1], 1)?) {
        1 => Ok(format!("group < a, b | a^{} = b^{} >", n[0], n[1])),
        _ => Err("The two numbers of a torus knot have no common factor.".into()),
    },
};

/// The rotations of a tiling by triangles. Some books mean all its symmetries by "triangle group".
pub(crate) static TRIANGLE: Family = Family {
    title: "von Dyck group",
    forms: &["D(#, #, #)"],
    define: |n| {
        Ok(format!("group < a, b | a^{}, b^{}, (ab)^{} >", exponent(n[0], 1)?, exponent(n[1], 1)?, exponent(n[2], 1)?))
    },
};

/// A simple group outside the families above.
pub(crate) struct Simple {
    pub(crate) order: usize,
    pub(crate) family: Family,
}

macro_rules! simple {
    ($order:literal, $title:literal, $forms:expr, $relators:literal) => {
        Simple {
            order: $order,
            family: Family {
                title: $title,
                forms: &$forms,
                define: |_| Ok(concat!("group < a, b | ", $relators, " >").into()),
            },
        }
    };
}

/// With the alternating groups and PSL(n, q), these are all the simple groups of order under 979,200.
pub(crate) static SIMPLE: &[Simple] = &[
    simple!(6048, "unitary group", ["PSU(3, 3)", "U3(3)"], "a^2, b^6, (ab)^7, [a,(ab^2)^3], b^3[b^2,ab^3a]^2"),
    simple!(
        7920,
        "Mathieu group",
        ["M11", "MathieuGroup(11)"],
        "a^2, b^4, (ab)^11, (ab^2)^6, ababab^-1abab^2ab^-1abab^-1ab^-1"
    ),
    simple!(25920, "unitary group", ["PSU(4, 2)", "U4(2)", "PSp(4, 3)"], "a^2, b^5, (ab)^9, [a,b]^3, [a,bab]^2"),
    simple!(29120, "Suzuki group", ["Sz(8)"], "a^2, b^4, (ab)^5, (ab^2)^7, [a,b]^13, (abab^-1ab^2)^7"),
    simple!(62400, "unitary group", ["PSU(3, 4)", "U3(4)"], "a^2, b^3, (ab)^13, [a,b]^5, [a,babab]^3"),
    simple!(
        95040,
        "Mathieu group",
        ["M12", "MathieuGroup(12)"],
        "a^2, b^3, (ab)^11, [a,b]^6, (ababab^-1)^6, [a,bab]^5"
    ),
    simple!(126000, "unitary group", ["PSU(3, 5)", "U3(5)"], "a^3, b^5, (ab)^7, (ab^-1)^7, aba^-1b^2aba^-1bab^2a^-1b"),
    simple!(175560, "Janko group", ["J1"], "a^2, b^3, (ab)^7, (ab(abab^-1)^3)^5, (ab(abab^-1)^6abab(ab^-1)^2)^2"),
    simple!(
        443520,
        "Mathieu group",
        ["M22", "MathieuGroup(22)"],
        "a^2, b^4, (ab)^11, (ab^2)^5, [a,bab]^3, (ababab^-1)^5"
    ),
    simple!(
        604800,
        "Janko group",
        ["J2"],
        "a^2, b^3, (ab)^7, [a,b]^12, (ababab^-1abab^-1ab^-1ababab^-1ab^-1abab^-1)^3"
    ),
];

/// The powers k by which a generator of Cₙ can act on Cₘ without fixing it all. Two that generate one group of units
/// give isomorphic products, so only the least of those is listed.
pub(crate) fn actions(m: i64, n: i64) -> Vec<i64> {
    let mut is_listed = vec![false; m as usize];
    let mut least = Vec::new();
    for k in 2..m {
        if !is_listed[k as usize] && power_mod(k, n, m) == 1 {
            equivalent_actions(m, k).for_each(|other| is_listed[other as usize] = true);
            least.push(k);
        }
    }
    least
}

/// The generators of the group of units modulo m that the unit k generates.
pub(crate) fn equivalent_actions(m: i64, k: i64) -> impl Iterator<Item = i64> {
    let powers: Vec<i64> = std::iter::successors(Some(k), |&power| (power != 1).then_some(power * k % m)).collect();
    let order = powers.len();
    (1..).zip(powers).filter(move |(exponent, _)| order.gcd(exponent) == 1).map(|(_, power)| power)
}

pub(super) fn power_mod(base: i64, exponent: i64, modulus: i64) -> i64 {
    let bits = (0..i64::BITS - exponent.leading_zeros()).rev();
    bits.fold(1, |power, bit| power * power % modulus * if exponent >> bit & 1 == 1 { base } else { 1 } % modulus)
}
