/** The fragment of a link: `#v1=`, then the code and settings as JSON, deflated, in Base64. */
import { MOST_CHARACTERS } from "./engine";
import type { Settings } from "./protocol";

const PREFIX = "#v1=";
/** JSON spends up to six bytes on a character. Past this, a small link would fill the memory. */
const MOST_BYTES = 7 * MOST_CHARACTERS;

export interface Shared {
  code: string;
  settings: Settings;
}

export async function toFragment({ code, settings }: Shared): Promise<string> {
  const json = new Blob([JSON.stringify({ code, ...settings })]);
  const deflated = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Rejects if the fragment is not whole, or not ours. */
export async function fromFragment(fragment: string): Promise<Shared> {
  if (!fragment.startsWith(PREFIX)) {
    throw new Error("an unknown form");
  }
  const binary = atob(fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  const inflated = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream()
    .pipeThrough(new DecompressionStream("deflate")).pipeThrough(limitedTo(MOST_BYTES));
  const { code, style, lineLength, extendSelect, ignore } =
    await new Response(inflated).json() as Record<string, unknown>;
  if (typeof code !== "string" || typeof style !== "string" || typeof lineLength !== "number") {
    throw new Error("a part is missing");
  }
  return {
    code,
    settings: { style, lineLength, extendSelect: strings(extendSelect), ignore: strings(ignore) },
  };
}

function strings(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

function limitedTo(bytes: number): TransformStream<Uint8Array, Uint8Array> {
  let left = bytes;
  return new TransformStream({
    transform(chunk, controller): void {
      left -= chunk.length;
      if (left < 0) {
        throw new Error("too large");
      }
      controller.enqueue(chunk);
    },
  });
}
