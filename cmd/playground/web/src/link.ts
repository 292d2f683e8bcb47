// A state as a link. It stands after the #, which a browser never sends to the host.

import { parseState, type State } from "./state";

/** What a link may unpack to, in characters. */
const largest = 4_000_000;

export function toBase64(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

export async function linkTo(state: State): Promise<string> {
  const packed = new Blob([JSON.stringify(state)]).stream().pipeThrough(new CompressionStream("deflate"));
  const text = toBase64(new Uint8Array(await new Response(packed).arrayBuffer()));
  return new URL(`#${text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`, location.href).href;
}

export async function readLink(hash: string): Promise<State> {
  const json = await unpack(hash.slice(1)).catch(() => {
    throw new Error("it is damaged, or was cut short");
  });
  if (json.length > largest) throw new Error("it is too large");
  return parseState(json);
}

async function unpack(text: string): Promise<string> {
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  let json = "";
  for (let part = await reader.read(); !part.done && json.length <= largest; part = await reader.read()) {
    json += part.value;
  }
  return json;
}
