version: 1
paradigms:
  cat: {symbol: N, tag: 'N{number}', suffixes: {S: '', P: s}}
