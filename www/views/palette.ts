// Every colour, for the style sheet, the canvas and the exports. The generators' hues start from Okabe and Ito's
// palette for colour-blind readers, darkened until they are legible as text.

const NEUTRALS = {
  paper: ["#ffffff", "#14171d"],
  ground: ["#f6f5f1", "#1b1f27"],
  raised: ["#ecebe5", "#282e39"],
  rule: ["#dcdad2", "#353c49"],
  ink: ["#1c2230", "#e9ebf0"],
  muted: ["#555c6b", "#aab2c2"],
  line: ["#747b8a", "#8a93a5"],
  accent: ["#2750c4", "#93b4ff"],
  active: ["#a86400", "#ffc247"],
  "active-tint": ["#ffeeb8", "#463811"],
  second: ["#6743cf", "#bda6ff"],
  "second-tint": ["#ece5ff", "#352b5c"],
  good: ["#14713c", "#6fdc9a"],
  "good-tint": ["#dcf5e3", "#173f29"],
  bad: ["#b3202c", "#ff9a9a"],
  "bad-tint": ["#ffe6e4", "#502226"],
} satisfies Record<string, [string, string]>;

const GENERATORS = [
  ["#0b5cad", "#78bcff"],
  ["#ad3d00", "#ffa463"],
  ["#006b4f", "#52d6ad"],
  ["#983488", "#f2a0dd"],
  ["#765600", "#e6cf5c"],
  ["#00667d", "#62d3ea"],
  ["#5544bd", "#b7adff"],
  ["#7d4a2b", "#d9b294"],
  ["#b01f47", "#ff9db4"],
  ["#4d650b", "#b5d66b"],
];

const FILLS = [
  ["#dfeefd", "#1d3550"],
  ["#ffe8d4", "#4a301a"],
  ["#dcf4e8", "#173d32"],
  ["#fae5f5", "#462642"],
  ["#f7f1c6", "#3d3914"],
  ["#d6f3f6", "#143c44"],
  ["#eae8fe", "#2f2c59"],
  ["#f0e9df", "#3b342b"],
  ["#ffe4e8", "#4c2430"],
  ["#e6f3cd", "#2d3c17"],
  ["#e8ebef", "#303640"],
  ["#d3f7d3", "#1b401b"],
];

/** A colour that is given by its number is the same in both themes, and serves only for exports. */
export type Colour = keyof typeof NEUTRALS | `g${number}` | `fill${number}` | `#${string}`;
export type Theme = "light" | "dark";

const PAIRS: Record<string, string[]> = {
  ...NEUTRALS,
  ...Object.fromEntries(GENERATORS.map((pair, i) => [`g${i}`, pair])),
  ...Object.fromEntries(FILLS.map((pair, i) => [`fill${i}`, pair])),
};

export const generatorColour = (index: number): Colour => `g${index % GENERATORS.length}`;
export const fillColour = (index: number): Colour => `fill${index % FILLS.length}`;

/** Where edges carry no labels, these tell the generators apart without colour. */
export function generatorDashes(index: number): number[] {
  return [[], [7, 3], [1.5, 3.5], [10, 3, 1.5, 3], [3.5, 3.5], [14, 4], [8, 3, 1.5, 3, 1.5, 3]][index % 7] ?? [];
}

export function hex(colour: Colour, theme: Theme): string {
  return PAIRS[colour]?.[theme === "light" ? 0 : 1] ?? colour;
}

function variables(theme: Theme): string {
  const colours = Object.keys(PAIRS).map((name) => `--${name}:${hex(name as Colour, theme)};`);
  return `.root.${theme}{color-scheme:${theme};${colours.join("")}}`;
}

export const paletteStyles = [
  variables("light"),
  variables("dark"),
  ...GENERATORS.map((_, i) => `.g${i}{color:var(--g${i})}`),
  ...FILLS.map((_, i) => `.fill${i}{--fill:var(--fill${i})}`),
].join("\n");
