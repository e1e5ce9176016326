// One instance of the WebAssembly module. src/lib.rs is the other half.

import code from "./data/code.js";
import * as errors from "./errors.js";
import { unpack } from "./packed.js";

const NO_FILE = new Uint8Array();
const encoder = new TextEncoder();
const decoder = new TextDecoder();

let compiled;

/** JSON would turn these into `null`, which means that an option is not given. */
const isUnspeakable = (value) => typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value));

function speakable(_, value) {
  // Half of a surrogate pair has no UTF-8. Its replacement is as long, so places stay right.
  if (typeof value === "string") return value.replace(/\p{Surrogate}/gu, "\uFFFD");
  return isUnspeakable(value) ? String(value) : value;
}

function exception(failure) {
  const Class = errors[failure.class] ?? TypeError;
  return Object.assign(new Class(failure.message), failure.details);
}

export class Engine {
  #exports;
  /** Set once the module has stopped in the middle of a call. Its memory cannot be trusted then. */
  isBroken = false;

  constructor() {
    compiled ??= new WebAssembly.Module(unpack(code));
    this.#exports = new WebAssembly.Instance(compiled).exports;
  }

  #buffer(length) {
    // The memory may grow, so it is looked up only after the address.
    const address = this.#exports.tvar_buffer(length) >>> 0;
    return new Uint8Array(this.#exports.memory.buffer, address, length);
  }

  /** The bytes of the reply, which last until the next call. */
  bytes(call, file = NO_FILE) {
    const json = encoder.encode(JSON.stringify(call, speakable));
    let length;
    try {
      const buffer = this.#buffer(json.length + file.length);
      buffer.set(json);
      buffer.set(file, json.length);
      length = this.#exports.tvar_call(json.length);
    } catch (cause) {
      this.isBroken = true;
      throw new errors.TvarError("tvar ran out of memory, or met a fault of its own", { cause });
    }
    if (length < 0) throw exception(JSON.parse(decoder.decode(this.#buffer(-length))));
    return this.#buffer(length);
  }

  call(call, file) {
    return JSON.parse(decoder.decode(this.bytes(call, file)));
  }
}
