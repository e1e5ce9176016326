// The exceptions. index.d.ts describes their details.

export class TvarError extends Error {
  name = "TvarError";
}

export class DataError extends TvarError {
  name = "DataError";
  diagnostics = [];
}

export class InflectError extends TvarError {
  name = "InflectError";
}

export class MissingFormError extends TvarError {
  name = "MissingFormError";
}

export class TagError extends TvarError {
  name = "TagError";
}

export class UnknownLemmaError extends TvarError {
  name = "UnknownLemmaError";
}
