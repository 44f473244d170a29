import Ajv from "ajv";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { parse } from "smol-toml";
import { CHECKOUT, released } from "./release";

describe("the schema of julienne.toml", () => {
  const schema = JSON.parse(readFileSync(released(/schema\.json$/), "utf8")) as object;
  const isValid = new Ajv({ strict: true }).compile(schema);

  it("accepts the manual's examples", () => {
    const page = readFileSync(`${CHECKOUT}/docs/configuration.md`, "utf8");
    // One that a block of text follows shows an error.
    const examples = [...page.matchAll(/```toml\n([^`]*)```\n(?!\n```text)/g)];
    assert.ok(examples.length >= 3);
    for (const [, example = ""] of examples) {
      assert.ok(isValid(parse(example)), `${example}${JSON.stringify(isValid.errors?.at(-1))}`);
    }
  });

  it("refuses what the program does", () => {
    for (const mistake of [
      "line-length = 0",
      "line-lenght = 92",
      'format.style = "runik"',
      'format.wrap = "yes"',
      'lint.ignore = ["no-such-rule"]',
      'lint.severity.no-such-rule = "error"',
      'lint.severity.all = "fatal"',
      'lint.per-path-ignores.test = "all"',
      "lint.doc-imperative.nouns = []",
    ]) {
      assert.ok(!isValid(parse(mistake)), mistake);
    }
  });
});
