// Checks what only JavaScript can get wrong. The module checks the rest.

const kindOf = (value) => (value === null ? "null" : Array.isArray(value) ? "an array" : typeof value);
const isObject = (value) => kindOf(value) === "object";

function refuse(name, expected, value) {
  throw new TypeError(`${name} must be ${expected}, not ${kindOf(value)}`);
}

export const string = (name, value) => (typeof value === "string" ? value : refuse(name, "a string", value));

export const object = (name, value) => (isObject(value) ? value : refuse(name, "an object", value));

export function list(name, value) {
  const isList = typeof value === "object" && value?.[Symbol.iterator];
  return isList ? [...value] : refuse(name, "an array or another iterable", value);
}

export function bytes(name, value) {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice();
  return value instanceof ArrayBuffer ? new Uint8Array(value.slice()) : refuse(name, "the bytes of a file", value);
}

/** In `words.map(lemmatize)`, an index comes in the place of the options. */
export const optionsOrIndex = (value = {}) => (typeof value === "number" ? {} : object("options", value));

/** A phrase alone, or with the clues of its row. */
export function row(value) {
  return isObject(value) ? { ...value, phrase: string("phrase", value.phrase) } : { phrase: string("a phrase", value) };
}

/** A case alone stands for `{ case }`. */
export const inflectOptions = (value = {}) =>
  ["number", "string"].includes(typeof value) ? { case: value } : object("options", value);

let hasWarned = false;

export function word(value) {
  if (!hasWarned && /\p{L}\p{P}?\s+\p{L}/u.test(string("a word", value))) {
    hasWarned = true;
    console.warn("tvar: this call takes single words, and was given text: use lemmatizeText(text) or tag(text)");
  }
  return string("a word", value);
}
