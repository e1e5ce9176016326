# Slovak adjectives, participles and adverbs.
# The cases run: nominative, genitive, dative, accusative, locative, instrumental.
version: 1

endings:
  hard-adjective:
    suffixes:
      ms: [ý, ého, ému, ého, om, ým]
      is: [ý, ého, ému, ý, om, ým]
      fs: [á, ej, ej, ú, ej, ou]
      ns: [é, ého, ému, é, om, ým]
      mp: [í, ých, ým, ých, ých, ými]
      ip: &hard-plural [é, ých, ým, é, ých, ými]
      fp: *hard-plural
      np: *hard-plural
  soft-adjective:
    suffixes:
      ms: [í, ieho, iemu, ieho, om, ím]
      is: [í, ieho, iemu, í, om, ím]
      fs: [ia, ej, ej, iu, ej, ou]
      ns: [ie, ieho, iemu, ie, om, ím]
      mp: [í, ích, ím, ích, ích, ími]
      ip: &soft-plural [ie, ích, ím, ie, ích, ími]
      fp: *soft-plural
      np: *soft-plural

paradigms:
  pekný:
    symbol: A
    endings: hard-adjective
    tag: A{gender}{number}{case}1-
    prefixes: [ne-kept]
    ending: [ý, y]
    alternations: [rhythm, rhythm-í]
    parts:
      comparative:
        add: ejš
        endings: soft-adjective
        tag: A{gender}{number}{case}2-
        prefixes: [naj, ne-kept]
        optional: yes
    derives:
      e-adverb: {add: e, paradigm: pekne, optional: yes, cost: 1}
      o-adverb: {add: o, paradigm: pekne, optional: yes, cost: 1}
      y-adverb: {add: y, paradigm: pekne, optional: yes, cost: 1}
      # sociálno-ekonomický
      first-part: {add: o, paradigm: first-part, optional: yes, cost: 6}
      osť: {add: osť, paradigm: mladosť, optional: yes}
    # The two comparatives. Each gives the word's adverbs theirs too.
    options:
      ejší:
        with: [comparative]
        derives:
          e-adverb: {paradigm: pekne ejšie}
          o-adverb: {paradigm: pekne ejšie}
          y-adverb: {paradigm: pekne ejšie}
      ší:
        with: [comparative]
        parts: {comparative: {add: š}}
        derives:
          e-adverb: {paradigm: pekne šie}
          o-adverb: {paradigm: pekne šie}
    examples:
      krásny ejší e-adverb: {ms2: krásneho, mp1: krásni, comparative.ms1: krásnejší, e-adverb: krásne}
      nový ší osť: {fs1: nová, comparative.fs1: novšia, osť: novosť}
      dobrý comparative=lepší: {comparative.ms2: lepšieho}
  cudzí:
    like: pekný
    symbol: Ac
    endings: soft-adjective
    tag: A{gender}{number}{case}1-
    prefixes: [ne-kept]
    ending: [í, i]
    derives: {y-adverb: {add: i}}
    options: {ší: "-"}
    examples:
      cudzí: {fs1: cudzia}
      rýdzi: {fs1: rýdza, ms2: rýdzeho}
  # Adjectives made from the names of animals are exempt from the rhythmic law.
  páví:
    like: cudzí
    symbol: Ap
    ending: í
    prefixes: []
    alternations: []
    parts: {comparative: "-"}
    derives: {e-adverb: "-", o-adverb: "-", y-adverb: "-", first-part: "-", osť: "-"}
    options: {ejší: "-"}
    examples:
      páví: {fs1: pávia, ms2: pávieho}
  # Short forms, which stand only in the nominative.
  rád:
    symbol: As
    closed: yes
    tag: A{gender}{number}{case}1-
    ending: ád
    prefixes: [ne-kept]
    suffixes: {ms1: ád, is1: ád, fs1: ada, ns1: ado, mp1: adi, ip1: ady, fp1: ady, np1: ady}
    examples:
      rád: {fs1: rada}

  # The participles of verbs. The endings of the active one are always short: robiaca, píšuca.
  robiaci:
    symbol: G
    closed: yes
    tag: G{gender}{number}{case}--
    prefixes: [ne]
    suffixes:
      ms: [i, eho, emu, eho, om, im]
      is: [i, eho, emu, i, om, im]
      fs: [a, ej, ej, u, ej, ou]
      ns: [e, eho, emu, e, om, im]
      mp: [i, ich, im, ich, ich, imi]
      ip: &short-plural [e, ich, im, e, ich, imi]
      fp: *short-plural
      np: *short-plural
    examples:
      píšuci: {fs1: píšuca, ms2: píšuceho}
  robený:
    symbol: H
    closed: yes
    endings: hard-adjective
    tag: H{gender}{number}{case}--
    prefixes: [ne]
    ending: [ý, y]
    alternations: [rhythm, rhythm-í]
    examples:
      siaty: {fs1: siata}

  otcov:
    symbol: P
    tag: P{gender}{number}{case}--
    fits: ov
    suffixes:
      ms: ["", ho, mu, ho, om, ým]
      is: ["", ho, mu, "", om, ým]
      fs: [a, ej, ej, u, ej, ou]
      ns: [o, ho, mu, o, om, ým]
      mp: [i, ých, ým, ých, ých, ými]
      ip: &possessive-plural [e, ých, ým, e, ých, ými]
      fp: *possessive-plural
      np: *possessive-plural
    examples:
      otcov: {ms2: otcovho, fs1: otcova}
  matkin:
    like: otcov
    fits: in
    examples:
      matkin: {ms3: matkinmu, ns1: matkino}

  # An adverb that is made from an adjective. A line may spell out its comparative.
  pekne:
    symbol: Dg
    lemma: positive
    ending: ""
    fits: "[eoyi]"
    parts:
      positive: {tag: D---1-, prefixes: [ne-kept]}
      comparative: {change: [drop-vowel], add: ejšie, tag: D---2-, prefixes: [naj, ne-kept], optional: yes}
    options:
      ejšie: {with: [comparative]}
      šie: {with: [comparative], parts: {comparative: {add: šie}}}
    examples:
      často ejšie: {comparative: častejšie}
      ticho šie: {comparative: tichšie}
      dobre comparative=lepšie: {comparative: lepšie}

alternations:
  drop-vowel:
    - "[eoyi] → ∅ / _ +"            # často: častejšie
