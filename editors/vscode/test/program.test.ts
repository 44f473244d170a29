import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import { type Choice, Program } from "../src/program";

describe("finding the program", () => {
  const root = fs.mkdtempSync(path.join(tmpdir(), "julienne-program-"));
  process.env.HOME = `${root}/home`;
  for (const folder of ["path", "workspace", "home/tools", "extension/program/bin"]) {
    fs.mkdirSync(`${root}/${folder}`, { recursive: true });
    const script = "#!/bin/sh\necho 'julienne: error: Java is needed' >&2; exit 2\n";
    fs.writeFileSync(`${root}/${folder}/julienne`, script, { mode: 0o755 });
  }
  after(() => fs.rmSync(root, { recursive: true }));

  const find = (choice: Partial<Choice>): Program => Program.find({
    path: "",
    plugins: [],
    trustedFolder: undefined,
    searchPath: `${root}/path`,
    extensionFolder: `${root}/extension`,
    ...choice,
  });

  it("takes the setting, then the PATH, then its own copy", () => {
    assert.equal(find({ path: "~/tools/julienne" }).file, `${root}/home/tools/julienne`);
    assert.equal(find({}).file, `${root}/path/julienne`);
    assert.equal(find({ searchPath: "" }).file, `${root}/extension/program/bin/julienne`);
  });

  it("follows no relative path without a trusted folder", () => {
    const trustedFolder = `${root}/workspace`;
    const trusted = find({ path: "./julienne", plugins: ["a.jar"], trustedFolder });
    assert.equal(trusted.file, `${trustedFolder}/julienne`);
    assert.deepEqual(trusted.invocation("lsp").args, ["lsp", `--plugin=${trustedFolder}/a.jar`]);
    assert.throws(() => find({ path: "./julienne" }), /needs a trusted folder/);
    assert.throws(() => find({ plugins: ["a.jar"] }), /needs a trusted folder/);
    assert.match(find({ searchPath: path.relative(".", trustedFolder) }).file, /extension/);
  });

  it("says what is missing", async () => {
    assert.throws(() => find({ searchPath: "", extensionFolder: root }), /not on the PATH/);
    assert.throws(() => find({ path: `${root}/gone` }), /gone, which is no file/);
    await assert.rejects(find({}).output("rules"), /julienne failed: Java is needed$/);
  });
});
