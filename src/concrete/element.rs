//! Partial maps of a finite set, and square matrices of whole numbers mod n.

/// Which factor of a product of maps acts first.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Composition {
    /// As in GAP: `ab` is `a` and then `b`.
    #[default]
    LeftToRight,
    /// As for functions: `ab` is `b` and then `a`.
    RightToLeft,
}

impl std::fmt::Display for Composition {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(match self {
            Self::LeftToRight => "left to right",
            Self::RightToLeft => "right to left",
        })
    }
}

/// What the elements are, and so how they multiply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Domain {
    /// `first_point` is the number by which the user knows the point 0.
    Maps {
        first_point: usize,
        composition: Composition,
    },
    Matrices {
        dimension: usize,
        modulus: u16,
    },
}

/// The images of the points from 0 on, or the entries of a matrix row by row.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Element(pub(super) Box<[u16]>);

const UNDEFINED: u16 = u16::MAX;

impl Element {
    pub(crate) fn map(images: impl IntoIterator<Item = Option<usize>>) -> Self {
        Self(images.into_iter().map(|image| image.map_or(UNDEFINED, |image| image as u16)).collect())
    }

    pub(crate) fn matrix(entries: impl IntoIterator<Item = i64>, modulus: u16) -> Self {
        Self(entries.into_iter().map(|entry| entry.rem_euclid(modulus.into()) as u16).collect())
    }

    /// Of a map.
    pub(crate) fn images(&self) -> impl ExactSizeIterator<Item = Option<usize>> {
        self.0.iter().map(|&image| (image != UNDEFINED).then_some(image.into()))
    }

    /// The map that applies this one and then `next`.
    pub(super) fn then(&self, next: &Self) -> Self {
        Self(self.0.iter().map(|&image| next.0.get(usize::from(image)).copied().unwrap_or(UNDEFINED)).collect())
    }

    /// The inverse of a map that is injective where it is defined.
    pub(super) fn reversed(&self) -> Option<Self> {
        let mut preimages = vec![UNDEFINED; self.0.len()];
        for (point, image) in self.images().enumerate() {
            if image.is_some_and(|image| std::mem::replace(&mut preimages[image], point as u16) != UNDEFINED) {
                return None;
            }
        }
        Some(Self(preimages.into()))
    }

    /// The cycles of a permutation that have more than one point.
    pub(super) fn cycles(&self) -> Vec<Vec<usize>> {
        let (mut cycles, mut is_seen) = (Vec::new(), vec![false; self.0.len()]);
        for start in 0..self.0.len() {
            let mut point = start;
            let mut cycle = Vec::new();
            while !std::mem::replace(&mut is_seen[point], true) {
                cycle.push(point);
                point = self.0[point].into();
            }
            cycles.extend((cycle.len() > 1).then_some(cycle));
        }
        cycles
    }
}

impl Domain {
    pub(crate) fn product(self, x: &Element, y: &Element) -> Element {
        match self {
            Self::Maps { composition: Composition::LeftToRight, .. } => x.then(y),
            Self::Maps { composition: Composition::RightToLeft, .. } => y.then(x),
            Self::Matrices { dimension, modulus } => {
                Element(x.0.chunks(dimension).flat_map(|row| row_times(row, y, modulus)).collect())
            }
        }
    }

    /// The work of one product of elements like this one.
    pub(crate) fn cost(self, element: &Element) -> usize {
        /// Taking memory for the result.
        const OVERHEAD: usize = 16;
        match self {
            Self::Maps { .. } => OVERHEAD + element.0.len(),
            Self::Matrices { dimension, .. } => OVERHEAD + element.0.len() * (dimension + 4),
        }
    }

    /// The inverse of a matrix, or of a map that is injective where it is defined.
    pub(crate) fn inverse(self, x: &Element) -> Option<Element> {
        match self {
            Self::Maps { .. } => x.reversed(),
            Self::Matrices { dimension, modulus } => inverse_matrix(x, dimension, modulus),
        }
    }
}

pub(super) fn row_times(row: &[u16], matrix: &Element, modulus: u16) -> impl Iterator<Item = u16> {
    (0..row.len()).map(move |column| {
        let terms = row.iter().zip(matrix.0[column..].iter().step_by(row.len()));
        (terms.map(|(&x, &y)| u64::from(x) * u64::from(y)).sum::<u64>() % u64::from(modulus)) as u16
    })
}

/// Gauss–Jordan elimination. A modulus need not be prime, so Euclid's algorithm on the rows makes each pivot.
fn inverse_matrix(matrix: &Element, dimension: usize, modulus: u16) -> Option<Element> {
    let n = i64::from(modulus);
    let with_unit_row = |(index, row): (usize, &[u16])| {
        row.iter().map(|&entry| entry.into()).chain((0..dimension).map(|column| i64::from(column == index))).collect()
    };
    let mut rows: Vec<Vec<i64>> = matrix.0.chunks(dimension).enumerate().map(with_unit_row).collect();
    let subtract = |rows: &mut [Vec<i64>], from: usize, times: i64, row: usize| {
        rows[from] = rows[from].iter().zip(&rows[row]).map(|(x, y)| (x - times * y).rem_euclid(n)).collect();
    };
    for pivot in 0..dimension {
        for below in pivot + 1..dimension {
            while rows[below][pivot] != 0 {
                let quotient = rows[pivot][pivot] / rows[below][pivot];
                subtract(&mut rows, pivot, quotient, below);
                rows.swap(pivot, below);
            }
        }
        let bezout = num_integer::Integer::extended_gcd(&rows[pivot][pivot], &n);
        if bezout.gcd != 1 {
            return None;
        }
        rows[pivot].iter_mut().for_each(|entry| *entry = (*entry * bezout.x).rem_euclid(n));
        for above in 0..pivot {
            let times = rows[above][pivot];
            subtract(&mut rows, above, times, pivot);
        }
    }
    Some(Element::matrix(rows.iter().flat_map(|row| row[dimension..].iter().copied()), modulus))
}

/// By trial division, for moduli and lengths of cycles. A number past 2³² counts as not prime.
pub(crate) fn is_prime(number: i64) -> bool {
    (2..1 << 32).contains(&number) && (2..=number.isqrt()).all(|divisor| number % divisor != 0)
}
