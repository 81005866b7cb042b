// Bundles www/ with Vite: `node scripts/bundle.mjs site offline package`. The wasm must have been built.

import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { build } from "vite";

const WASM = "www/generated/wasm";

function copyEngine(folder) {
  for (const file of readdirSync(WASM).filter((name) => name.endsWith("_bg.wasm")))
    cpSync(`${WASM}/${file}`, `${folder}/${file.replace("_bg", "")}`);
}

/** Chunks lie beside the entry and the wasm, so that each finds the others under any address. */
function bundle(input, outDir, { site = true, offline = false, write = true } = {}) {
  return build({
    configFile: false,
    logLevel: "warn",
    base: "./",
    publicDir: false,
    define: { SITE: String(site), OFFLINE: String(offline) },
    build: {
      outDir,
      write,
      emptyOutDir: false,
      target: "es2022",
      modulePreload: false,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input,
        external: [/^node:/],
        checks: { pluginTimings: false },
        preserveEntrySignatures: "allow-extension",
        output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js", codeSplitting: !offline },
      },
    },
  });
}

const targets = {
  async site() {
    rmSync("dist/site", { recursive: true, force: true });
    cpSync("www/site", "dist/site", { recursive: true });
    cpSync("LICENSE", "dist/site/LICENSE.txt");
    copyEngine("dist/site");
    await bundle({ "monoid-lab": "www/monoid-lab.ts" }, "dist/site");
  },

  async offline() {
    const { output } = await bundle("www/monoid-lab.ts", "dist/site", { offline: true, write: false });
    // Either of these would end the script early, or keep it from ending.
    const script = output[0].code.replace(/<(?=\/script|!--)/gi, "\\x3c");
    const engine = `<script id="engine" type="application/wasm">${readFileSync(`${WASM}/monoidlab_bg.wasm`, "base64")}</script>`;
    const page = readFileSync("www/site/index.html", "utf8");
    const inlined = page.replace(/<script.*<\/script>/, () => `${engine}\n<script type="module">${script}</script>`);
    writeFileSync("dist/site/monoidlab-offline.html", inlined);
  },

  async package() {
    const folder = "dist/package";
    rmSync(folder, { recursive: true, force: true });
    await bundle({ index: "www/package/index.ts", "monoid-lab": "www/monoid-lab.ts" }, folder, { site: false });
    await bundle({ node: "www/package/node.ts" }, folder, { site: false });
    copyEngine(folder);
    for (const file of ["README.md", "LICENSE"]) cpSync(file, `${folder}/${file}`);

    execFileSync("npx", ["tsc", "--project", "www/package/tsconfig.json"], { stdio: "inherit" });
    const api = '"./types/package/api.js"';
    const declarations = `import type { Run } from ${api};\nexport type * from ${api};\nexport declare const run: Run;\n`;
    writeFileSync(`${folder}/index.d.ts`, declarations);
    writeFileSync(`${folder}/monoid-lab.d.ts`, `${declarations}export type * from "./types/package/element.js";\n`);

    // The checkout's own manifest points into this folder, for installs from git.
    const { name, version, description, license, type, engines, exports } = JSON.parse(
      readFileSync("package.json", "utf8"),
    );
    const manifest = JSON.stringify({ name, version, description, license, type, engines, exports }, null, 2);
    writeFileSync(`${folder}/package.json`, `${manifest.replaceAll(`${folder}/`, "")}\n`);
  },
};

for (const target of process.argv.slice(2)) await targets[target]();

// A static host gives no listing, and the page needs one to pack its own zip.
if (existsSync("dist/site")) {
  const found = readdirSync("dist/site", { recursive: true }).filter((name) => statSync(`dist/site/${name}`).isFile());
  writeFileSync("dist/site/files.json", JSON.stringify([...new Set([...found, "files.json"])].sort()));
}
