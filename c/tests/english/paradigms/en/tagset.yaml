version: 1
tagset:
  unknown: X-
  positions:
    pos: {values: {N: noun, X: unknown}}
    number: {values: {S: singular, P: plural}}
