// An engine with one language's data in it.

import { Engine } from "./engine.js";
import { unpack } from "./packed.js";

const bytesOf = (file) => (file instanceof Uint8Array ? file : unpack(file));

export class Session {
  #files;
  #settings;
  #engine;
  #isModelLoaded;
  language;

  /** `files` has an `image` or `sources`, and perhaps a `model`, each packed or as bytes. */
  constructor(files, settings) {
    this.#files = files;
    this.#settings = settings;
    this.#open();
  }

  #open() {
    const engine = new Engine();
    const format = this.#files.image ? "image" : "sources";
    this.language = engine.call({ open: [format, this.#settings] }, bytesOf(this.#files[format]));
    this.#engine = engine;
    this.#isModelLoaded = false;
  }

  get hasModel() {
    return this.#files.model !== undefined;
  }

  /** After a call that broke the engine, it starts a new one. */
  call(call) {
    if (this.#engine.isBroken) this.#open();
    return this.#engine.call(call);
  }

  /** Many programs never tag, so the model is unpacked only here. */
  withModel() {
    if (this.#engine.isBroken) this.#open();
    if (this.hasModel && !this.#isModelLoaded) {
      this.#engine.call({ model: null }, bytesOf(this.#files.model));
      this.#isModelLoaded = true;
    }
    return this;
  }
}
