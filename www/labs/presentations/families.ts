import type { Family } from "../lab";

const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);
const named = (letter: string, n: number): string[] => upTo(n).map((i) => `${letter}${i}`);

function present(kind: string, generators: string[], relations: string[]): string {
  return `${kind} ⟨${generators.join(", ")} | ${relations.join(", ")}⟩`;
}

/** Generators in a row: each with itself, with its neighbour, and commuting with all further ones. */
function chain(
  kind: string,
  names: string[],
  own: (x: string) => string[],
  next: (x: string, y: string, i: number) => string[],
): string {
  const pairs = names.flatMap((x, i) =>
    names.slice(i + 1).flatMap((y, gap) => (gap === 0 ? next(x, y, i) : [`${x} ${y} = ${y} ${x}`])),
  );
  return present(kind, names, [...names.flatMap(own), ...pairs]);
}

const involution = (x: string): string[] => [`${x}^2`];
const idempotent = (x: string): string[] => [`${x}^2 = ${x}`];
const braid = (x: string, y: string): string[] => [`${x} ${y} ${x} = ${y} ${x} ${y}`];

function fibonacci(n: number): string {
  const x = (i: number): string => `x${((i - 1) % n) + 1}`;
  return present(
    "group",
    named("x", n),
    upTo(n).map((i) => `${x(i)} ${x(i + 1)} = ${x(i + 2)}`),
  );
}

/** Found by enumerating the maps: s swaps two points, c cycles all of them, and t sends the second to the first. */
function transformations(n: number): string {
  const points = upTo(n).map((i) => i - 1);
  const generators: [string, number[]][] = [
    ["s", points.map((i) => (i < 2 ? 1 - i : i))],
    ["c", points.map((i) => (i + 1) % n)],
    ["t", points.map((i) => (i === 1 ? 0 : i))],
  ];
  const words = new Map([[points.join(), ""]]);
  const reduced = new Set([""]);
  const relations: string[] = [];
  for (const [key, word] of words) {
    for (const [letter, images] of generators) {
      const product = key
        .split(",")
        .map((point) => images[Number(point)])
        .join();
      const known = words.get(product);
      if (known === undefined) {
        words.set(product, word + letter);
        reduced.add(word + letter);
      } else if (reduced.has((word + letter).slice(1))) {
        relations.push(`${word}${letter} = ${known || "1"}`);
      }
    }
  }
  return present("monoid", ["s", "c", "t"], relations);
}

function family(
  title: string,
  view: Family["view"],
  [least, usual, most]: [number, number, number],
  about: string,
  input: (n: number) => string,
): Family {
  return { title, view, least, usual, most, about, input };
}

export const families: Family[] = [
  family(
    "Cyclic group",
    "cayley",
    [1, 8, 1000],
    "One generator walks round a ring of $n$ elements.",
    (n) => `group ⟨a | a^${n}⟩`,
  ),
  family(
    "Dihedral group",
    "cayley",
    [2, 6, 500],
    "A prism: two rings of $n$ that turn in opposite ways.",
    (n) => `group ⟨r, s | r^${n}, s^2, (rs)^2⟩`,
  ),
  family(
    "Dicyclic group",
    "table",
    [2, 2, 100],
    "Order $4n$, with only one element of order 2. For $n = 2$, the quaternions.",
    (n) => `group ⟨a, x | a^${2 * n}, x^2 = a^${n}, x^-1 a x = a^-1⟩`,
  ),
  family(
    "Symmetric group",
    "cayley",
    [2, 4, 9],
    "The $n!$ permutations, by swaps of neighbours: squares and hexagons.",
    (n) => chain("group", named("s", n - 1), involution, braid),
  ),
  family(
    "Coxeter group of type B",
    "cayley",
    [2, 3, 7],
    "The symmetries of an $n$-dimensional cube. The first two generators make octagons.",
    (n) => chain("group", named("s", n), involution, (x, y, i) => [`(${x} ${y})^${i === 0 ? 4 : 3}`]),
  ),
  family(
    "Triangle group (2, 3, n)",
    "cayley",
    [2, 5, 12],
    "Truncated solids up to $n = 5$, the plane at 6, and then the hyperbolic plane.",
    (n) => `group ⟨a, b | a^2, b^3, (ab)^${n}⟩`,
  ),
  family(
    "Fibonacci group",
    "todd-coxeter",
    [3, 5, 8],
    "Each generator is the product of the two before it. Watch the cosets collapse.",
    fibonacci,
  ),
  family("Braid group", "knuth-bendix", [3, 3, 8], "Infinite, and completion keeps finding longer rules.", (n) =>
    chain("group", named("s", n - 1), () => [], braid),
  ),
  family(
    "Baumslag–Solitar group",
    "rules",
    [1, 2, 9],
    "Conjugating $a$ by $t$ gives its $n$-th power. Look for the pattern in the rules.",
    (n) => `group ⟨a, t | t^-1 a t = a^${n}⟩`,
  ),
  family("Free abelian group", "growth", [1, 3, 8], "Growth like a polynomial, whose degree rises with $n$.", (n) => {
    const names = named("x", n);
    return present(
      "group",
      names,
      names.flatMap((x, i) => names.slice(i + 1).map((y) => `${x} ${y} = ${y} ${x}`)),
    );
  }),
  family(
    "Bicyclic monoid",
    "cayley",
    [1, 1, 6],
    "With $n = 1$, $b$ pushes and $c$ pops. In general one $c$ undoes $n$ letters $b$.",
    (n) => `monoid ⟨b, c | ${n === 1 ? "b" : `b^${n} `}c = 1⟩`,
  ),
  family(
    "Monogenic monoid",
    "cayley",
    [1, 5, 100],
    "A tail of 3 steps that runs into a cycle of $n$.",
    (n) => `monoid ⟨a | a^${n + 3} = a^3⟩`,
  ),
  family(
    "Full transformation monoid",
    "structure",
    [2, 3, 4],
    "All $n^n$ maps of $n$ points, with one egg-box for each size of image.",
    transformations,
  ),
  family(
    "Temperley–Lieb monoid",
    "structure",
    [2, 5, 12],
    "Its sizes are the Catalan numbers, and every cell of an egg-box holds one element.",
    (n) => chain("monoid", named("e", n - 1), idempotent, (x, y) => [`${x} ${y} ${x} = ${x}`, `${y} ${x} ${y} = ${y}`]),
  ),
  family("0-Hecke monoid", "cayley", [2, 4, 8], "Bubble sort: $n!$ elements, and no arrow ever leads back.", (n) =>
    chain("monoid", named("p", n - 1), idempotent, braid),
  ),
];
