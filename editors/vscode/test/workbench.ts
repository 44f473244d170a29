import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { createInterface } from "node:readline";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { CHECKOUT } from "./release";

const SERVER = `${CHECKOUT}/target/code-server/package/lib/vscode/out/server-main.js`;
const SCREENSHOTS = `${CHECKOUT}/target/screenshots`;

export interface Setup {
  readonly vsix: string;
  /** The workspace's files, by their paths. */
  readonly files: Record<string, string>;
  /** The folders of more extensions. */
  readonly neighbours?: readonly string[];
  readonly isTrusted: boolean;
}

/** A real VS Code, served on this machine and driven in Chromium. .ci/vscode installs both. */
export class Workbench {
  private readonly home = fs.mkdtempSync(path.join(tmpdir(), "julienne-vscode-"));
  private readonly folder = `${this.home}/Kitchen`;
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  private tab: Page | undefined;

  get page(): Page {
    if (this.tab === undefined) {
      throw new Error("VS Code did not start");
    }
    return this.tab;
  }

  async start(setup: Setup): Promise<void> {
    for (const [name, text] of Object.entries(setup.files)) {
      fs.mkdirSync(path.dirname(`${this.folder}/${name}`), { recursive: true });
      fs.writeFileSync(`${this.folder}/${name}`, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    }
    const port = await this.serve(setup);
    this.browser = await chromium.launch({
      executablePath: execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
      args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    this.tab = await this.browser.newPage({ viewport: { width: 1500, height: 620 } });
    this.tab.setDefaultTimeout(180_000);
    await this.tab.goto(`http://127.0.0.1:${port}/?folder=${this.folder}`);
  }

  private async serve(setup: Setup): Promise<string> {
    const extensions = `${this.home}/extensions`;
    const common = [SERVER, "--extensions-dir", extensions, "--server-data-dir", `${this.home}/data`];
    // A PATH with no julienne and a JAVA_HOME with no Java, and no marketplace to ask.
    const env = { HOME: this.home, PATH: "/usr/bin:/bin", JAVA_HOME: "/none", EXTENSIONS_GALLERY: "{}" };
    const installs = [setup.vsix, ...setup.neighbours ?? []]
      .flatMap((extension) => ["--install-extension", extension]);
    execFileSync(process.execPath, [...common, ...installs], { env, stdio: "pipe" });

    const server = spawn(process.execPath, [
      ...common, "--host", "127.0.0.1", "--port", "0", "--without-connection-token",
      "--disable-telemetry", ...setup.isTrusted ? ["--disable-workspace-trust"] : [],
    ], { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
    this.server = server;
    for await (const line of createInterface(server.stdout)) {
      const port = /Extension host agent listening on (\d+)/.exec(line)?.[1];
      if (port !== undefined) {
        server.stdout.resume();
        return port;
      }
    }
    throw new Error("VS Code's server ended before it listened");
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server?.pid !== undefined && this.server.exitCode === null) {
      const exit = once(this.server, "exit");
      // The whole group, so that the extension host and the language server go too.
      process.kill(-this.server.pid, "SIGKILL");
      await exit;
    }
    fs.rmSync(this.home, { recursive: true, maxRetries: 5 });
  }

  async open(name: string): Promise<void> {
    await this.entry(name).dblclick();
    await this.editor(name).locator(".view-line").first().waitFor();
  }

  /** A file or folder in the explorer. */
  entry(name: string): Locator {
    return this.page.locator(".explorer-folders-view").getByText(name, { exact: true });
  }

  editor(name: string): Locator {
    return this.page.locator(`.monaco-editor[data-uri$="/${name}"]`);
  }

  /** Text in the file itself, as a hover within its editor may have the same. */
  text(name: string, text: string): Locator {
    return this.editor(name).locator(".view-lines").getByText(text);
  }

  async command(title: string): Promise<void> {
    await this.pick(`>${title}`, this.page.locator(".quick-input-list").getByText(title, { exact: true }));
  }

  async goTo(line: number, column: number): Promise<void> {
    const place = `:${String(line)}:${String(column)}`;
    await this.pick(place, this.page.locator(".quick-input-list").getByText(/^Go to line/));
  }

  private async pick(typed: string, entry: Locator): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(typed);
    await entry.first().click();
  }

  /** The file on disk, or null if there is none. */
  read(name: string): string | null {
    const file = `${this.folder}/${name}`;
    return fs.existsSync(file) ? fs.readFileSync(file, "utf8") : null;
  }

  /** Saves the open file, which must have been changed or be about to be, and gives its text. */
  async save(name: string): Promise<string | null> {
    const before = this.read(name);
    await this.page.keyboard.press("Control+s");
    for (let tries = 0; tries < 600 && [before, ""].includes(this.read(name)); tries++) {
      await this.page.waitForTimeout(100);
    }
    return this.read(name);
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: `${SCREENSHOTS}/${name}.png`, animations: "disabled" });
  }
}
