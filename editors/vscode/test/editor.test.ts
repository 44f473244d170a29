import assert from "node:assert/strict";
import { after, afterEach, before, describe, it } from "node:test";
import { packNeighbour } from "./neighbour";
import { released } from "./release";
import { Workbench } from "./workbench";

const RECIPES = `"""
    cooking_time(roast)

Return the minutes that \`roast\` needs in the oven.
"""
function cooking_time(roast)
    if roast.grams == nothing
        return 0.0
    end
    return 20 + 50 * roast.grams / 1000
end
`;
const WORDY = '"""\n    f(x)\n\nReturns `x`.\n"""\nf(x) = x\n';
const PAGE = "# Kitchen\n\nSee [the recipes] (recipes.md).\n\n```julia\nx=1\n```\n";
const SETTINGS = {
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.codeActionsOnSave": { "source.fixAll": "explicit" },
};

function workbenchOfSuite(): Workbench {
  const code = new Workbench();
  afterEach((test) => code.screenshot(test.name.replace(/\W+/g, "-")));
  after(() => code.stop());
  return code;
}

describe("the extension for this platform, with no Java", () => {
  const code = workbenchOfSuite();
  before(async () => code.start({
    vsix: released(/-\w+-\w+\.vsix$/),
    neighbours: [await packNeighbour()],
    isTrusted: true,
    files: {
      ".vscode/settings.json": JSON.stringify(SETTINGS),
      "docs/src/index.md": PAGE,
      "julienne.toml": "[format]\nindent-width = 4\n",
      "recipes.jl": RECIPES,
      "saved.jl": WORDY,
      "selection.jl": "a=1\nb=2\n",
      "shared.jl": "x=1\nx==nothing\n",
      "wordy.jl": WORDY,
    },
  }));

  it("shows a squiggle, whose link opens the rule", async () => {
    await code.open("recipes.jl");
    await code.editor("recipes.jl").locator(".squiggly-warning").first().waitFor();
    await code.goTo(7, 21);
    await code.command("Show or Focus Hover");
    await code.page.locator(".monaco-hover .code-link", { hasText: "nothing-comparison" }).click();
    const preview = code.page.frameLocator("iframe.webview").frameLocator("#active-frame");
    await preview.getByRole("heading", { name: "nothing-comparison" }).waitFor();
    await preview.getByRole("heading", { name: "Good" }).waitFor();
    await code.screenshot("manual");
  });

  it("takes a quick fix", async () => {
    await code.editor("recipes.jl").locator(".view-lines").click();
    await code.goTo(7, 21);
    await code.page.keyboard.press("Control+.");
    await code.page.locator(".action-widget").getByText("may change the meaning").waitFor();
    await code.screenshot("quick-fixes");
    await code.page.keyboard.press("Enter");
    await code.text("recipes.jl", "===").waitFor();
    assert.equal(await code.save("recipes.jl"), RECIPES.replace("==", "==="));
    await code.editor("recipes.jl").locator(".squiggly-warning").waitFor({ state: "detached" });
    await code.command("View: Close All Editors");
  });

  it("applies all safe fixes", async () => {
    await code.open("wordy.jl");
    await code.command("Julienne: Apply All Safe Fixes");
    await code.text("wordy.jl", "Returns").waitFor({ state: "detached" });
    assert.equal(await code.save("wordy.jl"), WORDY.replace("Returns", "Return"));
  });

  it("applies them on save too", async () => {
    await code.open("saved.jl");
    await code.editor("saved.jl").locator(".squiggly-warning").first().waitFor();
    assert.equal(await code.save("saved.jl"), WORDY.replace("Returns", "Return"));
  });

  it("formats a selection", async () => {
    await code.open("selection.jl");
    await code.goTo(2, 1);
    await code.page.keyboard.press("Shift+End");
    await code.command("Format Selection");
    await code.text("selection.jl", "b = 2").waitFor();
    assert.equal(await code.save("selection.jl"), "a=1\nb = 2\n");
  });

  it("lints a page of the manual, but is not its formatter", async () => {
    await code.entry("docs").click();
    await code.open("index.md");
    await code.editor("index.md").locator(".squiggly-warning").first().waitFor();
    await code.page.keyboard.press("Control+Shift+I");
    await code.page.getByText("There is no formatter for 'markdown' files").first().waitFor();
    await code.page.keyboard.press("Escape");
  });

  it("formats on save beside another formatter, and keeps its findings", async () => {
    await code.open("shared.jl");
    await code.command("Julienne: Format Julia Files on Save");
    await code.page.locator(".notifications-toasts").getByText("Julienne now formats").waitFor();
    assert.equal(await code.save("shared.jl"), "x = 1\nx == nothing\n");
    await code.editor("shared.jl").locator(".squiggly-warning").first().waitFor();
    await code.editor("shared.jl").locator(".squiggly-error").first().waitFor();
  });

  it("leaves the outline to the Julia extension", async () => {
    await code.command("Go to Symbol in Editor...");
    const symbols = code.page.locator(".quick-input-list .label-name");
    await symbols.getByText("theirs").waitFor();
    assert.deepEqual((await symbols.allInnerTexts()).map((name) => name.trim()), ["theirs"]);
  });
});

describe("the extension for any platform, in a workspace that names its own program", () => {
  const code = workbenchOfSuite();
  before(() => code.start({
    vsix: released(/^julienne-[\d.]+\.vsix$/),
    isTrusted: false,
    files: {
      ".vscode/settings.json": JSON.stringify({ "julienne.path": "./mine" }),
      "mine": '#!/bin/sh\necho "$@" >"$0.ran"; echo "mine ran" >&2; exit 2\n',
      "wordy.jl": WORDY,
    },
  }));

  it("passes over it while not trusted, and says what is missing", async () => {
    await code.page.getByRole("button", { name: /^No, I don't trust/ }).click();
    await code.open("wordy.jl");
    await code.page.locator(".notifications-toasts").getByText("is not on the PATH").waitFor();
    assert.equal(code.read("mine.ran"), null);
  });

  it("runs it once trusted", async () => {
    await code.command("Workspaces: Manage Workspace Trust");
    await code.page.locator(".workspace-trust-editor").getByRole("button", { name: /^Trust\b/ }).first().click();
    await code.page.locator(".notifications-toasts").getByText("mine ran").first().waitFor();
    assert.match(code.read("mine.ran") ?? "", /^rules /);
  });
});
