/** Opens the built page in the installed Chromium. */
import { execFileSync } from "node:child_process";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { SITE } from "./places";

export const LOCAL_PAGE = pathToFileURL(path.join(SITE, "index.html")).href;

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
    args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}

/** Waits until the page shows the results for the code that it holds. */
export async function settled(page: Page): Promise<void> {
  await page.locator('#panes[aria-busy="false"]').waitFor();
}
