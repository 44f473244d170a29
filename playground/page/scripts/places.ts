/** Where the build's inputs and results are. */
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "../../..");
export const SITE = path.join(ROOT, "target/playground");
/** What Maven makes of the Java half, in `playground/build`. */
export const COMPILED = path.join(ROOT, "playground/target/quick");
