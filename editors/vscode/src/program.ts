import { execFile } from "node:child_process";
import { statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";

const IS_WINDOWS = process.platform === "win32";
const LAUNCHER = IS_WINDOWS ? "julienne.cmd" : "julienne";

/** What decides which program runs, and with which plug-ins. */
export interface Choice {
  readonly path: string;
  readonly plugins: readonly string[];
  /** Where relative paths start. A workspace that is not trusted has none. */
  readonly trustedFolder: string | undefined;
  readonly searchPath: string;
  readonly extensionFolder: string;
}

export interface Invocation {
  readonly command: string;
  readonly args: string[];
  readonly options: { readonly cwd: string; readonly shell: boolean };
}

/** The `julienne` command, with the plug-ins that every call to it takes. */
export class Program {
  private constructor(readonly file: string, private readonly plugins: readonly string[]) {}

  /** @throws an error whose message tells the user what is missing */
  static find(choice: Choice): Program {
    const plugins = choice.plugins.map((jar) => absolute(jar, "julienne.plugins", choice));
    return new Program(findLauncher(choice), plugins);
  }

  invocation(...words: string[]): Invocation {
    const args = [...words, ...this.plugins.map((jar) => `--plugin=${jar}`)];
    // Windows looks for programs in the working folder, so that must not be the workspace.
    const options = { cwd: homedir(), shell: IS_WINDOWS };
    // Only cmd.exe can run a .cmd file, and Node.js quotes nothing for it.
    const quote = (word: string): string => (IS_WINDOWS ? `"${word}"` : word);
    return { command: quote(this.file), args: args.map(quote), options };
  }

  output(...words: string[]): Promise<string> {
    const { command, args, options } = this.invocation(...words);
    return new Promise((resolve, reject) => {
      execFile(command, args, options, (error, stdout, stderr) => {
        if (error === null) {
          resolve(stdout);
        } else {
          const cause = stderr.replace(/^julienne: error: /m, "").trim() || error.message;
          reject(new Error(`${this.file} failed: ${cause}`));
        }
      });
    });
  }
}

function findLauncher(choice: Choice): string {
  const isBareName = path.basename(choice.path) === choice.path;
  if (!isBareName) {
    const file = absolute(choice.path, "julienne.path", choice);
    return firstFile([file]) ?? fail(`the setting julienne.path names ${file}, which is no file.`);
  }
  // A relative entry, such as ".", could lead into the workspace.
  const folders = choice.searchPath.split(path.delimiter).filter((entry) => path.isAbsolute(entry));
  if (choice.path !== "") {
    return firstFile(folders.map((folder) => path.join(folder, choice.path)))
      ?? fail(`the setting julienne.path names ${choice.path}, which is not on the PATH.`);
  }
  // An editor that was started from the desktop seldom has the PATH of a shell.
  folders.push(path.join(homedir(), ".local", "bin"));
  folders.push(path.join(choice.extensionFolder, "program", "bin"));
  return firstFile(folders.map((folder) => path.join(folder, LAUNCHER)))
    ?? fail("the julienne command is not on the PATH. Install it, set julienne.path, or install"
      + " the extension for your platform, which includes it.");
}

function absolute(file: string, setting: string, choice: Choice): string {
  const expanded = file.replace(/^~(?=[/\\])/, () => homedir());
  if (path.isAbsolute(expanded)) {
    return expanded;
  }
  return choice.trustedFolder === undefined
    ? fail(`the setting ${setting} has the relative path ${file}, which needs a trusted folder.`)
    : path.resolve(choice.trustedFolder, expanded);
}

function firstFile(candidates: string[]): string | undefined {
  // On Windows bin/julienne is for Git Bash, and bin/julienne.cmd stands beside it.
  return candidates.flatMap((file) => (IS_WINDOWS ? [`${file}.cmd`, file] : [file])).find(isFile);
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function fail(message: string): never {
  throw new Error(message);
}
