// The code and the data travel as scripts, deflated and in Base64. So they need no file system, no
// address and no waiting, and every bundler takes them along.

import { inflateSync } from "./inflate.js";

/** `size` is that of the unpacked bytes. */
export function unpack({ size, base64 }) {
  const binary = atob(base64);
  const deflated = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) deflated[at] = binary.charCodeAt(at);
  return inflateSync(deflated, { out: new Uint8Array(size) });
}
