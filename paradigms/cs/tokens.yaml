# Tokens that a pattern describes better than a list. Each is its own lemma.
version: 1

tokens:
  number:
    symbol: Number
    pattern: '[+−-]?([0-9]+([.,:][0-9]+)*|[0-9]{1,3}( [0-9]{3})+(,[0-9]+)?)\.?'
    tag: C=-------------
  times:
    symbol: Times
    pattern: '[0-9]+(,[0-9]+)?-?(krát|x|×)'
    tag: Cv-------------
  # Frowned on, but common: do 5ti let, s 10-ti lidmi.
  oblique-number:
    symbol: ObliqueNumber
    pattern: '[0-9]+-?(ti|mi)'
    tag: [Cn-P2---------6, Cn-P3---------6, Cn-P6---------6, Cn-P7---------6]
  # Of a paragraph. Those of items are in the lexicon, so that no pattern starts with a small letter.
  label:
    symbol: Label
    pattern: '\([1-9][0-9]?\)'
    tag: "Z:-------------"
  roman:
    symbol: Roman
    pattern: '(M{1,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})|(CM|CD|DC{0,3}|C{1,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})|(XC|XL|LX{0,3}|X{1,3})(IX|IV|V?I{0,3})|IX|IV|VI{0,3}|I{1,3})\.?'
    tag: C}-------------
    frequency: 9
  punctuation:
    symbol: Punctuation
    # Symbols and emoji too, with the marks that join them.
    pattern: '[\p{P}\p{S}][\p{P}\p{S}\x{200D}\x{FE0F}\x{20E3}\x{E0020}-\x{E007F}]*'
    tag: "Z:-------------"
  # Those with a letter or a digit. The ones that start with a letter are in the lexicon.
  emoticon:
    symbol: Emoticon
    pattern: '[:;=][-o'']?(D+|P+|O+|S+|X+|d+|p+|o+|x+|3+|\)+|\(+)|</?3+|8-\)+|\(Y\)'
    tag: "Z:-------------"
  footnote:
    symbol: Footnote
    pattern: '[⁰¹²³⁴⁵⁶⁷⁸⁹]+'
    tag: C=-------------
  address:
    symbol: Address
    pattern: '(https?://|ftp://|www\.)[^ ]+|[A-Za-z0-9._+-]+@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+|[0-9A-Za-zÀ-ž][0-9A-Za-zÀ-ž._-]*\.[0-9]?[A-Za-z][A-Za-z0-9]{1,4}(/[^ ]*)?'
    tag: NNXXX-----A----
    guess: yes
  acronym:
    symbol: Acronym
    pattern: '[A-ZÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ][A-ZÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ0-9]{1,4}'
    tag: NNXXX-----A---8
    guess: yes
  # A foreign name may be left undeclined, unless it is long and ends as only a declined one does:
  # Bosporu, Hepburnovou, Duffyho, Thrákii, Pairovi, Mupetech, Minnesotě. `[a-z--h]` is a-z without h.
  foreign-name:
    symbol: ForeignName
    pattern: >-
      (?x) [A-ZÀ-ÞČĎŁŇŘŚŠŞŤŽ] [a-zß-ž]
      ( [A-Za-zÀ-ž]{0,2}
      | [A-Za-zÀ-ž'’-]*
      ( [A-Za-zÀ-ž'’--uoihěůý]
      | [aei]u | [a-zß-ž--vk]ou
      | [A-Za-zÀ-ž--h]o | [a-zß-ž--yeéíi]ho
      | [A-Za-zÀ-ž--iv]i | [a-zß-ž--o]vi
      | [A-Za-zÀ-ž--c]h | [a-zß-ž--eáíý]ch ) )
    tag: NNXXX-----A----
    guess: yes
