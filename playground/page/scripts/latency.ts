/** `npm run latency -- FILE` times the built page from a key press to that edit's findings. */
import fs from "node:fs";
import { toFragment } from "../src/link";
import { DEFAULT_SETTINGS } from "../src/protocol";
import { launchChromium, LOCAL_PAGE, settled } from "./browser";

const EDITS = 31;

const code = fs.readFileSync(process.argv[2] ?? "src/sample.jl", "utf8");
const browser = await launchChromium();
const page = await browser.newPage();
await page.goto(LOCAL_PAGE + await toFragment({ code, settings: DEFAULT_SETTINGS }));
await settled(page);
await page.getByLabel("Julia code").focus();

const times: number[] = [];
for (let edit = 0; edit < EDITS; edit++) {
  const watch = await page.evaluateHandle(() => ({
    elapsed: new Promise<number>((resolve) => {
      addEventListener("keydown", (key) => {
        new MutationObserver(() => resolve(performance.now() - key.timeStamp))
          .observe(document.querySelector("#count") ?? document, { childList: true });
      }, { once: true, capture: true });
    }),
  }));
  await page.keyboard.press("Enter");
  times.push(await watch.evaluate(({ elapsed }) => elapsed));
  await settled(page);
}
await browser.close();

const [first] = times;
const [median, slowest] = [EDITS >> 1, -1].map((i) => times.sort((a, b) => a - b).at(i));
console.log(`${String(code.split("\n").length)} lines, in milliseconds:`, { first, median, slowest });
