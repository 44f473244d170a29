/** Drives the built site in Chromium. The screenshots go to target/screenshots. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import os from "node:os";
import path from "node:path";
import { after, describe, it } from "node:test";
import type { BrowserContextOptions, Page } from "playwright-core";
import { launchChromium, LOCAL_PAGE, settled } from "../scripts/browser";
import { ROOT, SITE } from "../scripts/places";
import { toFragment } from "../src/link";
import { DEFAULT_SETTINGS } from "../src/protocol";

const TYPES: Record<string, string> =
  { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
const server = http.createServer((request, response) => {
  const file = path.join(SITE, path.basename(request.url ?? ""));
  response.setHeader("Content-Type", TYPES[path.extname(file)] ?? "text/plain");
  response.end(fs.readFileSync(file));
}).listen(0, "127.0.0.1");
await once(server, "listening");
const SERVED = `http://127.0.0.1:${String((server.address() as AddressInfo).port)}/a/index.html`;
const browser = await launchChromium();

after(async () => {
  await browser.close();
  server.close();
});

/** Fails if the page throws, logs an error, or asks for anything but its own files. */
async function visit(
  url: string, steps: (page: Page) => Promise<void>, options: BrowserContextOptions = {},
): Promise<void> {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await browser.newPage({ permissions, ...options });
  const surprises: string[] = [];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => surprises.push(error.message));
  page.on("console", (message) => message.type() === "error" && surprises.push(message.text()));
  page.on("request", (request) => {
    if (!request.url().startsWith("blob:") && !request.url().startsWith(new URL(".", url).href)) {
      surprises.push(request.url());
    }
  });
  await page.goto(url);
  await settled(page);
  await steps(page);
  await page.close();
  assert.deepEqual(surprises, []);
}

async function enter(page: Page, code: string): Promise<void> {
  await page.getByLabel("Julia code").focus();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(code);
  await page.locator("#editor", { hasText: code.slice(-12).trim() }).waitFor();
  await settled(page);
}

async function textOf(page: Page, pane: string): Promise<string> {
  await settled(page);
  return (await page.locator(`${pane} .cm-line`).allTextContents()).join("\n");
}

function ruleIds(page: Page): Promise<string[]> {
  return page.locator("#findings .rule").allTextContents();
}

async function copied(page: Page, title: string, notice: string): Promise<string> {
  await page.getByRole("button", { name: title }).click();
  await page.getByText(notice).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function linkTo(code: string, settings = DEFAULT_SETTINGS): Promise<string> {
  return SERVED + await toFragment({ code, settings });
}

describe("the playground", () => {
  for (const [name, url] of Object.entries({ "a server": SERVED, "a local file": LOCAL_PAGE })) {
    it(`opens from ${name} on a sample with three findings`, () => visit(url, async (page) => {
      assert.deepEqual(await ruleIds(page), ["doc-imperative", "undefined-name", "unknown-field"]);
      assert.match(await textOf(page, "#output"), / = sum\(loaf -> loaf\.grams, loaves\)/);
    }));
  }

  it("finds a bug as one types, and mends it", () => visit(SERVED, async (page) => {
    await enter(page, "𝕋(α) = α");
    assert.deepEqual(await ruleIds(page), []);
    await page.keyboard.type(" == nothing");
    await page.locator("#findings", { hasText: "nothing-comparison" }).waitFor();
    await settled(page);
    assert.equal(await page.locator(".cm-lintRange").textContent(), "==");
    assert.equal(await page.locator(".place").textContent(), "1:10");
    await page.locator(".fix").click();
    await page.getByText("No findings").waitFor();
    assert.equal(await textOf(page, "#editor"), "𝕋(α) = α === nothing");
  }));

  it("works by keyboard alone", () => visit(SERVED, async (page) => {
    await page.getByLabel("Julia code").focus();
    for (const key of ["Tab", "Tab", "Enter"]) {
      await page.keyboard.press(key);
    }
    assert.match(await page.locator("#rule-page[open]").innerText(), /doc-imperative[^]*Good/);
    for (const key of ["Escape", "Tab", "Enter"]) {
      await page.keyboard.press(key);
    }
    await page.locator("#editor", { hasText: "Return the mean" }).waitFor();
    await page.getByRole("tab", { name: "Formatted" }).focus();
    for (const shown of [/^\+is_heavy/m, /WHITESPACE/i, /Bakery/, /^line-length = 92/]) {
      await page.keyboard.press("ArrowRight");
      assert.match(await textOf(page, "#output"), shown);
    }
  }));

  it("passes its code and settings on, in a link and a julienne.toml", async () => {
    const code = "f(x;y=1)=x==nothing # é\n";
    let link = "";
    let toml = "";
    let ids: string[] = [];
    await visit(SERVED, async (page) => {
      await enter(page, code);
      await page.getByLabel("Style").selectOption("blue");
      await page.getByLabel("Line length").fill("20");
      await page.getByRole("button", { name: "Rules…" }).click();
      await page.getByRole("checkbox", { name: "nothing-comparison", exact: true }).uncheck();
      await page.getByRole("checkbox", { name: "line-length", exact: true }).check();
      await page.keyboard.press("Escape");
      link = await copied(page, "Copy link", "Copied the link");
      toml = await copied(page, "Copy julienne.toml", "Copied julienne.toml");
    });
    await visit(link, async (page) => {
      assert.equal(await textOf(page, "#editor"), code);
      assert.match(await textOf(page, "#output"), /y=1/);
      ids = await ruleIds(page);
    });
    assert.ok(ids.includes("line-length") && !ids.includes("nothing-comparison"), ids.join());

    const config = path.join(fs.mkdtempSync(path.join(os.tmpdir(), "page-")), "julienne.toml");
    fs.writeFileSync(config, toml);
    const lint = spawnSync(process.env.JULIENNE ?? path.join(ROOT, "bin/julienne"),
      ["lint", "--config", config, "--output-format", "concise", "-"], { input: code });
    fs.rmSync(path.dirname(config), { recursive: true });
    assert.deepEqual(lint.stdout.toString().match(/(?<=\[)[a-z-]+(?=\]$)/gm), ids);
  });

  it("keeps what a link holds as text", async () => {
    const markup = "<img src=x onerror=alert(1)><b id=made>";
    const code = `f() = Dict("${markup}" => 1, "${markup}" => 2)`;
    const settings = { style: markup, lineLength: -1, extendSelect: [markup], ignore: [markup] };
    await visit(await linkTo(code, settings), async (page) => {
      assert.equal(await textOf(page, "#editor"), code);
      assert.match(await page.locator("#findings").innerText(), /<img src=x/);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        await settled(page);
        assert.equal(await page.locator("#made, img[onerror]").count(), 0);
      }
      assert.equal(await textOf(page, "#output"),
        'line-length = 92\n\n[format]\nstyle = "default"\n');
    });
  });

  it("says so when a link is cut short or unpacks to too much", async () => {
    for (const link of [(await linkTo("x = 1")).slice(0, -9), await linkTo("x".repeat(9e6))]) {
      await visit(link, async (page) => {
        assert.match(await page.getByRole("status").innerText(), /link is damaged or too large/);
        assert.match(await textOf(page, "#editor"), /struct Loaf/);
      });
    }
  });

  it("lives on after code that is too large or too deep", () => visit(SERVED, async (page) => {
    const inputs = {
      "the playground takes 500,000": "x = 1\n".repeat(100_000),
      "nested too deeply": `x = ${"a ? b : ".repeat(30_000)}c`,
    };
    for (const [message, code] of Object.entries(inputs)) {
      await page.goto(await linkTo(code));
      await page.locator("#lint-problem", { hasText: message }).waitFor();
      await enter(page, "f(x) = lenght(x)");
      assert.deepEqual(await ruleIds(page), ["undefined-name"]);
    }
  }));

  const screens = { wide: { width: 1200, height: 760 }, phone: { width: 360, height: 740 } };
  for (const [screen, viewport] of Object.entries(screens)) {
    for (const colorScheme of ["light", "dark"] as const) {
      it(`fits a ${screen} screen in ${colorScheme}`, () => visit(SERVED, async (page) => {
        const [width, background] = await page.evaluate(() =>
          [document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]);
        assert.equal(width, viewport.width);
        assert.equal(background === "rgb(255, 255, 255)", colorScheme === "light");
        const file = path.join(ROOT, `target/screenshots/playground-${screen}-${colorScheme}.png`);
        await page.screenshot({ path: file, fullPage: true });
      }, { viewport, colorScheme }));
    }
  }
});
