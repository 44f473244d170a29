/**
 * Holds the built site's engine to the JVM's: `npm run parity -- FOLDER...` formats and lints each
 * file in the folders with both, and fails if any answer differs.
 */
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { DEFAULT_SETTINGS, type Answers, type EngineLoader, type Request } from "../src/protocol";
import { COMPILED, SITE } from "./places";

const MOST_SHOWN = 10;
/** What parts a file of samples into its cases and files. */
const SEPARATOR = /^(?:=== .*|---|# file: .*)\n/m;

const loader = `(${fs.readFileSync(path.join(SITE, "engine.js"), "utf8")})`;
const engine = (vm.runInThisContext(loader) as EngineLoader)();
const { styles } = JSON.parse(engine.answer('{"task":"rules"}')) as Answers["rules"];

function textsIn(folder: string): [name: string, code: string][] {
  return fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()
    .map((name) => path.join(folder, name)).filter((file) => fs.statSync(file).isFile())
    .flatMap((file) => {
      const text = fs.readFileSync(file, "utf8");
      return [...new Set([text, ...text.split(SEPARATOR)])]
        .map((code, i): [string, string] => [i ? `${file}, part ${String(i)}` : file, code]);
    });
}

/** Every text is formatted in the default style, and the other styles and tasks take turns. */
function requestsFor(code: string, turn: number): Request[] {
  const style = styles[turn % styles.length] ?? DEFAULT_SETTINGS.style;
  return [
    { task: "lint", code, extendSelect: ["all"] },
    { task: "format", code },
    turn % 3 ? { task: "format", code, style, lineLength: 60 }
      : { task: turn % 2 ? "tree" : "scopes", code },
  ];
}

function inJavaScript(request: string): string {
  try {
    return engine.answer(request);
  } catch (error) {
    return `threw ${String(error)}`;
  }
}

function onTheJvm(requests: string[]): string[] {
  const libraries = fs.readFileSync(path.join(COMPILED, "classpath.txt"), "utf8").trim();
  const classPath = [path.join(COMPILED, "classes"), libraries].join(path.delimiter);
  return execFileSync("java", ["-cp", classPath, "dev.julienne.playground.OnTheJvm"], {
    input: requests.join("\n"), encoding: "utf8", maxBuffer: Infinity, stdio: "pipe",
  }).split("\n");
}

function firstDifference(expected: string, actual: string): string {
  let at = 0;
  while (expected[at] === actual[at]) {
    at++;
  }
  const around = (text: string): string => text.slice(Math.max(0, at - 100), at + 200);
  return `  JVM:        ${around(expected)}\n  JavaScript: ${around(actual)}`;
}

let compared = 0;
let different = 0;
for (const folder of process.argv.slice(2)) {
  const cases = textsIn(folder).flatMap(([name, code], turn) => requestsFor(code, turn)
    .map((request) => ({ name: `${name}: ${request.task}`, request: JSON.stringify(request) })));
  const expected = onTheJvm(cases.map(({ request }) => request));
  cases.forEach(({ name, request }, i) => {
    const actual = inJavaScript(request);
    compared++;
    if (actual !== expected[i] && different++ < MOST_SHOWN) {
      console.error(`${name}\n${firstDifference(expected[i] ?? "", actual)}`);
    }
  });
}
console.log(`${String(compared - different)} of ${String(compared)} answers equal the JVM's.`);
process.exitCode = different > 0 || compared === 0 ? 1 : 0;
