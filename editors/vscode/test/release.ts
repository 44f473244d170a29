import { readdirSync } from "node:fs";
import * as path from "node:path";

export const CHECKOUT = path.resolve(__dirname, "../../..");

/** A file that packaging/build made. */
export function released(name: RegExp): string {
  const folder = path.join(CHECKOUT, "target/release");
  const file = readdirSync(folder).find((candidate) => name.test(candidate));
  if (file === undefined) {
    throw new Error(`${folder} has no ${name.source}; run packaging/build`);
  }
  return path.join(folder, file);
}
