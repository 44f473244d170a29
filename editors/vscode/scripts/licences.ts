// The licences that a bundle must pass on. The playground's build uses this too.

import * as fs from "node:fs";
import * as path from "node:path";

/** The licence of each npm package that one of a bundle's input files is from. */
export function licencesOf(inputs: string[]): string {
  const folders = inputs
    .flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version } = readJson(path.join(folder, "package.json"));
    const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (licence === undefined) {
      throw new Error(`${folder} has no licence to pass on`);
    }
    const text = fs.readFileSync(path.join(folder, licence), "utf8");
    return `===== ${String(name)} ${String(version)} =====\n\n${text}\n`;
  }).join("\n");
}

export function readJson(file: string): Record<string, unknown> {
  return JSON.parse(fs.readFileSync(file, "utf8")) as Record<string, unknown>;
}
