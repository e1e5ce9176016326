# Roots that go their own way. Each paradigm serves the root under any prefix.
version: 1

alternations:
  shorten-prefix:
    - á → a / _ +                   # nájsť: našiel
    - ô → o / _ +                   # dôjsť: došiel

paradigms:
  # Like žuť

  liať:
    like: sloveso
    symbol: VLej
    ending: iať
    fits: ([lsvd]|hr|sm)iať
    parts: {infinitive: ia, present: ej, past: ia, participle: iat}
    examples:
      liať: {present.1s: lejem, past.ms: lial, passive: liaty, noun: liatie}
  priať:
    like: liať
    symbol: VPraj
    fits: priať
    parts: {present: aj, participle: ian}
    examples:
      priať: {present.1s: prajem, noun: prianie}
  spieť:
    like: sloveso
    symbol: VSpej
    ending: ieť
    fits: (sp|chv|zr|skv)ieť
    parts: {infinitive: ie, present: ej, past: e, participle: en}
    examples:
      prispieť perfective: {present.3s: prispeje, past.ms: prispel}

  # Like žať

  prijať:
    like: žať
    symbol: VJm
    fits: jať
    parts: {present: m}
    examples:
      prijať perfective: {present.1s: prijmem, imperative.2s: prijmi, passive: prijatý}
  napäť:
    like: žať
    symbol: VPn
    ending: äť
    fits: "[pm]äť"
    parts: {infinitive: ä, past: ä, participle: ät}
    examples:
      napäť perfective: {present.1s: napnem, passive: napätý}
  vziať:
    like: sloveso
    symbol: VVezm
    ending: ziať
    fits: vziať
    parts: {infinitive: zia, present: ezm, past: za, participle: zat}
    examples:
      vziať perfective: {present.1s: vezmem, past.ms: vzal, passive: vzatý}
  stať:
    like: sloveso
    symbol: VStan
    ending: ať
    fits: stať
    parts: {infinitive: a, present: an, past: a, participle: at}
    derives: {noun: {from: root, add: anie}}
    examples:
      dostať perfective: {present.1s: dostanem, imperative.2s: dostaň, past.ms: dostal}
  pristáť:
    like: sloveso
    symbol: VStanA
    ending: áť
    fits: stáť
    parts: {infinitive: á, present: an, past: á, participle: át}
    examples:
      pristáť perfective: {present.3s: pristane, noun: pristátie}

  # Like kričať, trieť and niesť

  stáť:
    like: robiť
    symbol: VStoj
    ending: áť
    fits: (st|b)áť
    parts: {infinitive: á, present: {add: oj, suffixes: {3p: a}}, past: á, converb: a, participle: át}
    derives: {passive: "-"}
    options: {intransitive: "-"}
    examples:
      stáť: {present.1s: stojím, present.3p: stoja, imperative.2s: stoj, past.ms: stál, active: stojaci}
  mlieť:
    like: trieť
    symbol: VMel
    ending: lieť
    fits: mlieť
    parts: {infinitive: lie, present: el, past: le, participle: let}
    options: {noun-enie: "-"}
    examples:
      mlieť: {present.1s: meliem, imperative.2s: meľ, past.ms: mlel, passive: mletý}
  môcť:
    like: sloveso
    symbol: VMoh
    ending: ôcť
    fits: môcť
    parts: {infinitive: ôc, present: ôž, past: oh, participle: ožen}
    examples:
      pomôcť perfective: {present.3p: pomôžu, imperative.2s: pomôž, past.ms: pomohol}

  # The three with -dia in the third person

  jesť:
    like: sloveso
    symbol: VJed
    ending: sť
    fits: jesť
    parts:
      infinitive: s
      present: {suffixes: {1s: m, 2s: š, 3s: "", 1p: me, 2p: te, 3p: dia}}
      imperative: dz
      past: d
      converb: dia
      participle: den
    examples:
      jesť: {present.1s: jem, present.3p: jedia, imperative.2s: jedz, past.ms: jedol}
  vedieť:
    like: sloveso
    symbol: VVed
    ending: edieť
    fits: vedieť
    alternations: []
    parts:
      infinitive: edie
      present: {endings: present-ie, suffixes: {3p: edia}}
      imperative: edz
      past: ede
      converb: edia
      participle: eden
    examples:
      vedieť: {present.1s: viem, present.3p: vedia, imperative.2s: vedz, past.ms: vedel}
  povedať:
    like: vedieť
    symbol: VPoved
    ending: edať
    fits: povedať
    parts: {infinitive: eda, past: eda, participle: edan}
    examples:
      povedať perfective: {present.1s: poviem, past.ms: povedal}

  # Verbs of going

  prísť:
    like: sloveso
    symbol: VId
    ending: ísť
    parts:
      infinitive: ís
      present: íd
      past: {add: iš, suffixes: {ms: iel, is: iel}}
      participle: íden
    examples:
      prísť perfective: {present.3p: prídu, imperative.2s: príď, past.ms: prišiel, past.fs: prišla}
  nájsť:
    like: prísť
    symbol: VJd
    ending: jsť
    parts:
      infinitive: js
      present: jd
      past: {change: [shorten-prefix], add: š}
      participle: jden
    examples:
      nájsť perfective: {present.3p: nájdu, imperative.2s: nájdi, past.ms: našiel, passive: nájdený}
  ísť:
    like: prísť
    symbol: VIst
    closed: yes
    parts:
      present: {add: id, prefixes: []}
      future: {from: root, add: pôjd, endings: future}
      imperative: {from: root, add: choď}
      # poď asks someone along.
      second-imperative: {from: root, add: poď, endings: imperative, register: variant, alternations: [imperative-cut]}
      second-past: {from: root, add: š, endings: past, suffixes: {ms: iel, is: iel}, register: variant}
      # nejdem, nejde
      negated: {from: root, add: nejd, endings: present-e, tag: "V{gender}{number}pn-", prefixes: []}
    without: [passive, noun]
    examples:
      ísť: {present.3p: idú, future.3p: pôjdu, past.ms: išiel, second-past.fs: šla, negated.3s: nejde}

  chcieť:
    like: sloveso
    symbol: VChc
    closed: yes
    ending: cieť
    parts: {infinitive: cie, present: c, past: ce, participle: cen, converb: {from: root, add: tia}}
    examples:
      chcieť: {present.1s: chcem, present.3p: chcú, past.ms: chcel, converb: chtiac}

  # The present is negated by a word of its own: nie som.
  byť:
    like: sloveso
    symbol: VByt
    closed: yes
    ending: byť
    parts:
      infinitive: by
      present: {prefixes: [], suffixes: {1s: som, 2s: si, 3s: je, 1p: sme, 2p: ste, 3p: sú}}
      future: {from: root, add: bud, endings: future}
      imperative: {from: future}
      past: bo
      converb: sú
      participle: byt
    without: [passive, active]
    examples:
      byť: {present.1s: som, future.3p: budú, imperative.2s: buď, past.fs: bola, noun: bytie}
