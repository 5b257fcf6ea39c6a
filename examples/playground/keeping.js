// Keeps a program, which is { source, input, compat }, in a link and in the browser's storage.
const STORAGE_PREFIX = "bcl-playground: ";
const LINK_MARK = "#program=";
/** A short link can unpack to gigabytes. */
const MOST_BYTES = 1_000_000;

function parse(json) {
  const { source, input, compat } = JSON.parse(json);
  if (typeof source !== "string" || typeof input !== "string") throw new Error("not a program");
  return { source, input, compat: compat === true };
}

export function savedProgram(name) {
  try {
    return parse(localStorage.getItem(STORAGE_PREFIX + name));
  } catch {
    return undefined;
  }
}

/** False if the browser's storage is full or turned off. */
export function save(name, program) {
  try {
    localStorage.setItem(STORAGE_PREFIX + name, JSON.stringify(program));
    return true;
  } catch {
    return false;
  }
}

/** The program goes after the #, so no server sees it. */
export async function linkTo(program) {
  const json = new Blob([JSON.stringify(program)]);
  if (json.size > MOST_BYTES) throw new Error("This program is too long for a link");
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return new URL(LINK_MARK + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""), location).href;
}

function sizeLimit() {
  let size = 0;
  return new TransformStream({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new Error("too long");
      output.enqueue(chunk);
    },
  });
}

/** The program in the page's address, if there is one. It rejects for a link that is damaged. */
export async function linkedProgram() {
  if (!location.hash.startsWith(LINK_MARK)) return undefined;
  const base64 = location.hash.slice(LINK_MARK.length).replaceAll("-", "+").replaceAll("_", "/");
  const packed = new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]);
  const json = packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(sizeLimit());
  return parse(await new Response(json).text());
}

/** Once the page shows something else, a reload must not bring the link's program back. */
export function forgetLink() {
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}
