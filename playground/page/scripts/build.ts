/** Writes the site from the page's sources and the engine that TeaVM compiled. */
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { licencesOf } from "../../../editors/vscode/scripts/licences";
import { COMPILED, ROOT, SITE } from "./places";

const MOST_COMPRESSED_BYTES = 1_500_000;
const DOWNLOAD = ["index.html", "style.css", "page.js", "engine.js"];

function read(...parts: string[]): string {
  return fs.readFileSync(path.join(...parts), "utf8");
}

/** The tables that the engine reads as resources, by their paths. */
function resources(): Record<string, string> {
  return Object.fromEntries(["core", "rules"].flatMap((module) => {
    const folder = path.join(ROOT, module, "src/main/resources");
    return fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()
      .filter((name) => name.startsWith("dev") && fs.statSync(path.join(folder, name)).isFile())
      .map((name): [string, string] => [name.replaceAll(path.sep, "/"), read(folder, name)]);
  }));
}

/** One function that needs nothing from outside: see `EngineLoader`. */
function engine(): string {
  return `function loadJulienne() {
const exports = {};
globalThis.julienneResources = ${JSON.stringify(resources())};
${read(COMPILED, "engine/engine.js")}
return exports;
}
`;
}

fs.rmSync(SITE, { recursive: true, force: true });
// A plain script, since a page from a local file may load no module.
const { metafile } = await build({
  entryPoints: { page: "src/main.ts", style: "src/style.css", index: "src/index.html" },
  loader: { ".jl": "text", ".html": "copy" },
  outdir: SITE, bundle: true, minify: true, format: "iife", target: "es2022", metafile: true,
});
fs.writeFileSync(path.join(SITE, "engine.js"), engine());
fs.writeFileSync(path.join(SITE, "THIRD-PARTY.txt"), [
  read(ROOT, "playground/THIRD-PARTY.txt"),
  read(ROOT, "cli/src/main/resources/META-INF/licenses/Apache-2.0.txt"),
  licencesOf(Object.keys(metafile.inputs)),
].join("\n"));

const size = DOWNLOAD.reduce((sum, name) => sum + gzipSync(read(SITE, name)).length, 0);
console.log(`Built target/playground: ${size.toLocaleString("en")} bytes to download, with gzip.`);
if (size > MOST_COMPRESSED_BYTES) {
  console.error(`That is over the limit of ${MOST_COMPRESSED_BYTES.toLocaleString("en")}.`);
  process.exitCode = 1;
}
