// Asks the built engine for its catalogue (src/scenes/catalogue.rs), writes it as TypeScript, and prints the parts.
// With --whole, the whole engine stands in for every part.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describe, initSync } from "../www/generated/wasm/monoidlab.js";

initSync({ module: readFileSync("www/generated/wasm/monoidlab_bg.wasm") });
const { parts, params, labs } = JSON.parse(describe());

const union = (names) => [...new Set(names)].map((name) => JSON.stringify(name)).join(" | ");
const all = ["monoidlab", ...parts];
const fileOf = (part) => (process.argv.includes("--whole") ? "monoidlab" : part);
const files = [...new Set(all.map(fileOf))];
const views = Object.values(labs).flat();

function write(name, ...lines) {
  const file = `www/generated/${name}.ts`;
  const text = `// Generated from src/scenes/catalogue.rs.\n${lines.flat().join("\n")}\n`;
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}

write(
  "catalogue",
  `import type { View } from "../labs/lab";`,
  `export type Part = ${union(all)};`,
  `export type LabName = ${union(Object.keys(labs))};`,
  `export type ViewName = ${union(views.map(({ id }) => id))};`,
  `export type ParamName = ${union(params)};`,
  `export type Params = Partial<Record<ParamName, string>>;`,
  `type Unlisted = Pick<View, "id" | "parts" | "params"> & { title?: undefined };`,
  `export const VIEWS: Record<LabName, (View | Unlisted)[]> = ${JSON.stringify(labs, null, 2)};`,
);
write(
  "bindings",
  files.map((file) => `import * as ${file} from "./wasm/${file}";`),
  `export const BINDINGS = { ${all.map((part) => `${part}: ${fileOf(part)}`).join(", ")} };`,
);
// Each address is written out, so that a bundler that takes in the package finds the files.
write(
  "addresses",
  `export const ADDRESSES = {`,
  all.map((part) => `  ${part}: (): URL => new URL(/* @vite-ignore */ "./${fileOf(part)}.wasm", import.meta.url),`),
  `};`,
);
console.log(parts.join(" "));
