# Numerals. As in the treebank, a cardinal has the gender of what it counts, whether it shows it or not.
version: 1

alternations:
  # The stem before an ending.
  numeral-stem:
    - äť → iat / _ + <letter>       # päť: piatich
    - šesť → šiest / _ + <letter>   # šesť: šiestich
    - sedem → siedm / _ + <letter>  # sedem: siedmich
    - osem → ôsm / _ + <letter>     # osem: ôsmich
    - ať → iat / _ + <letter>       # desať: desiatich
    - ť → t / _ + <letter>          # jedenásť: jedenástich
  soft-t:
    - t → ť / _ + o                 # tretí: treťom

paradigms:
  numeral: {template: yes, symbol: N, closed: yes, tag: "N{gender}p{case}--"}

  jeden:
    like: numeral
    symbol: NJeden
    tag: N{gender}{number}{case}--
    suffixes:
      ms: [en, ného, nému, ného, nom, ným]
      is: [en, ného, nému, en, nom, ným]
      fs: [na, nej, nej, nu, nej, nou]
      ns: [no, ného, nému, no, nom, ným]
      mp: [ni, ných, ným, ných, ných, nými]
      ip: &ones [ny, ných, ným, ny, ných, nými]
      fp: *ones
      np: *ones
    examples:
      jeden: {fs4: jednu}
  dva:
    like: numeral
    symbol: NDva
    lemma: i1
    suffixes:
      m: [aja, och, om, och, och, oma | omi (variant)]
      i: [a, och, om, a, och, oma | omi (variant)]
      f: &two [e, och, om, e, och, oma | omi (variant)]
      n: *two
    examples:
      oba: {m1: obaja, f1: obe}
  tri:
    like: numeral
    symbol: NTri
    lemma: i1
    suffixes:
      m: [aja, och, om, och, och, oma | omi (variant)]
      i: &three [i, och, om, i, och, oma | omi (variant)]
      f: *three
      n: *three
  štyri:
    like: numeral
    symbol: NStyri
    lemma: i1
    suffixes:
      m: [ia, och, om, och, och, mi]
      i: &four [i, och, om, i, och, mi]
      f: *four
      n: *four
  # From five up, the bare numeral is a neuter singular: päť chlapov prišlo, but piati chlapi prišli.
  päť:
    like: numeral
    symbol: NPat
    tag: N{gender}{number}{case}--
    alternations: [numeral-stem]
    suffixes:
      ns: ["", "-", "-", "", "-", "-"]
      mp: [i, ich | ∅ (variant), im, ich, ich, imi]
      ip: &five ["-", ich | ∅ (variant), im, "-", ich, imi]
      fp: *five
      np: *five
    examples:
      päť: {ip2: piatich}
      osem: {fp6: ôsmimi}
  # sto, tisíc, pol, and amounts such as veľa
  sto:
    like: numeral
    symbol: NSto
    tag: N{gender}{number}{case}--
    suffixes:
      ns: ["", "", "", "", "", ""]
      mp: &undeclined ["-", "", "", "-", "", ""]
      ip: *undeclined
      fp: *undeclined
      np: *undeclined
  # An amount that takes the endings of an adjective.
  niekoľko:
    like: numeral
    symbol: NNiekolko
    tag: N{gender}{number}{case}--
    suffixes:
      ns: [o, o, "-", o, "-", "-"]
      mp: [í, ých, ým, ých, ých, ými]
      ip: &several [é, ých, ým, é, ých, ými]
      fp: *several
      np: *several
    examples:
      viacero: {mp2: viacerých}
  # These count the nouns that have no singular: dvoje dvere.
  dvoje:
    like: numeral
    symbol: NDvoje
    suffixes: {i: &pairs [e, ich, im, e, ich, imi], f: *pairs, n: *pairs}

  piaty:
    symbol: M
    closed: yes
    endings: hard-adjective
    tag: M{gender}{number}{case}--
    ending: [ý, y]
    alternations: [rhythm, rhythm-í]
    examples:
      piaty: {fs1: piata}
      štvrtý: {fs1: štvrtá}
  tretí:
    like: piaty
    symbol: MTreti
    endings: soft-adjective
    tag: M{gender}{number}{case}--
    ending: [í, i]
    alternations: [rhythm, rhythm-í, soft-t]
    examples:
      tretí: {fs1: tretia, ms5: treťom}
      tisíci: {fs1: tisíca}
