// Packs the extension. packaging/build calls this with the release's version, schema and program.

import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { parseArgs } from "node:util";
import { licencesOf, readJson } from "./licences";

/** The start-up cache is left out: installing loses the time stamps on which it rests. */
function copyProgram(from: string, to: string): void {
  fs.mkdirSync(to);
  for (const name of fs.readdirSync(from)) {
    const source = path.join(from, name);
    if (fs.statSync(source).isFile()) {
      if (name !== "classes.jsa") {
        fs.copyFileSync(source, path.join(to, name));
      }
    } else if (name !== "docs") {
      copyProgram(source, path.join(to, name));
    }
  }
}

async function pack(stage: string): Promise<void> {
  const text = { type: "string" } as const;
  const { version, schema, out, program, target } = parseArgs({
    options: { version: text, schema: text, out: text, program: text, target: text },
  }).values;
  if (version === undefined || schema === undefined || out === undefined) {
    throw new Error("usage: --version V --schema FILE --out FILE [--program FOLDER --target NAME]");
  }
  const { metafile } = await build({
    entryPoints: ["src/extension.ts"],
    outfile: path.join(stage, "extension.js"),
    bundle: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    minify: true,
    metafile: true,
  });
  const manifest = {
    ...readJson("package.json"),
    version,
    files: ["**"],
    scripts: undefined,
    dependencies: undefined,
    devDependencies: undefined,
  };
  fs.writeFileSync(path.join(stage, "package.json"), JSON.stringify(manifest, null, 2));
  fs.writeFileSync(path.join(stage, "THIRD-PARTY.txt"), licencesOf(Object.keys(metafile.inputs)));
  fs.copyFileSync("README.md", path.join(stage, "README.md"));
  fs.copyFileSync(schema, path.join(stage, "julienne.schema.json"));
  // The client library runs this, from beside the bundle, to end a server that hangs.
  const killer = path.join(stage, "terminateProcess.sh");
  fs.copyFileSync("node_modules/vscode-languageclient/lib/node/terminateProcess.sh", killer);
  fs.chmodSync(killer, 0o755);
  if (program !== undefined) {
    copyProgram(program, path.join(stage, "program"));
  }
  await createVSIX({
    cwd: stage,
    packagePath: path.resolve(out),
    target,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
}

const stage = fs.mkdtempSync(path.join(tmpdir(), "julienne-vsix-"));
pack(stage).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}).finally(() => fs.rmSync(stage, { recursive: true }));
