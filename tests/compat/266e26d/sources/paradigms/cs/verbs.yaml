# The five verb classes. Roots that go their own way are in verbs-roots.yaml.
version: 1

alternations:
  # krýt: kryl, pít: pil, plout: plul
  shorten-infinitive:
    - ý → y / _ +
    - í → i / _ +
    - ou → u / _ +
  # lít: leje
  lower-i:
    - i → e / _ +
  # The vowel is long in brát, dát and short in vybrat, prodat; neither belongs to the root.
  drop-theme:
    - "[aá] → ∅ / _ +"
  present-root:
    - r → er / [bpdžs] _ +
    - hn → žen / _ +
    - stl → stel / _ +
    - sl → šl / _ +
    - ps → píš / _ +
    - lh → lž / _ +
  # braní, psaní, but vybrání, napsání
  shorten-bare-root:
    - á → a / ^ <consonant>* _ n +

paradigms:
  # Class 1: nese, bere, maže, peče, umře

  nést:
    like: sloveso
    symbol: V1nes
    ending: ést
    fits: nést
    parts:
      root: es
      infinitive: és
      # Speech drops the l after a consonant: nes, moh, řek.
      past: {suffixes: {YS: l | ∅ (colloquial)}}
      participle: en
      past-converb: {endings: converb-přines}
    derives:
      past-active: {add: ší}
      telný: {from: present, add: itelný}
    examples:
      nést po-future: {present.S1: nesu, imperative.S2: nes, past.YS: nesl, active: nesoucí}
      přinést perfective: {past-converb.HS: přinesši, converb.YS: "-", noun: přinesení}

  brát:
    like: sloveso
    symbol: V1ber
    ending: t
    fits: ([bpdžs]r|hn|st?l|[zrř]v|štv|cp)[aá]t
    parts:
      root: {change: [drop-theme]}
      present: {change: [present-root]}
      past: a
      participle: án
    derives:
      noun: {change: [shorten-bare-root]}
    examples:
      brát: {present.S1: beru, past.YS: bral, noun: braní}
      sehnat perfective: {present.S1: seženu, imperative.S2: sežeň, noun: sehnání}
      poslat perfective: {present.S1: pošlu, imperative.P2: pošlete}

  mazat:
    like: sloveso-měkké
    symbol: V1maz
    ending: at
    fits: "[zskh]at"
    parts:
      infinitive: a
      present: {change: [soften-present], endings: present-maže}
      second-imperative: ej
      past: a
      participle: án
      converb: {from: root, add: aj}
    options:
      # řezám, řezej beside řežu, řež
      also-dělat: {with: [second-present, second-imperative]}
    examples:
      mazat: {present.S1: mažu, imperative.S2: maž, adjective: mazaný}
      ukázat perfective: {present.S3: ukáže, imperative.S2: ukaž}

  # Between mazat and dělat: kope or kopá, but kopej. Without `second-present` only chápe.
  kopat:
    like: dělat
    symbol: V1kop
    fits: "[bpvmrlzsk]at"
    with: [second-present]
    parts:
      present: {change: [soften-present], endings: present-nese}
      second-imperative: {from: present, change: [imperative-shorten]}
    options: {bare-imperative: "-"}
    examples:
      kopat: {present.S3: kope, second-present.S3: kopá, imperative.S2: kopej}
      skákat -second-present: {present.S1: skáču}

  péci:
    like: nést
    symbol: V1pec
    ending: éci
    fits: (p|t|vl)éci
    parts:
      root: e
      infinitive: {add: é, endings: infinitive-ci}
      present: č
      past: k
      participle: čen
      converb: {endings: converb-prose}
    derives:
      active: {from: past, add: oucí}
    examples:
      péci: {present.S1: peču, imperative.S2: peč, past.YS: pekl, passive.YS: pečen}

  umřít:
    like: sloveso
    symbol: V1mre
    ending: ít
    fits: "[mvtpdz]řít"
    parts:
      infinitive: í
      past: e
      participle: en
      converb: {endings: converb-prose}
    derives:
      active: "-"
      telný: {from: root, add: itelný}
    examples:
      zavřít perfective: {present.S1: zavřu, imperative.P2: zavřete, past.YS: zavřel}

  # Class 2: tiskne, mine, začne

  minout:
    like: sloveso
    symbol: V2min
    ending: nout
    fits: (<vowel>|[rlhszžmpt])nout
    parts: {infinitive: nou, present: n, past: nu, participle: nut}
    examples:
      minout perfective: {imperative.S2: miň, past.YS: minul, passive.YS: minut}
      usnout perfective: {imperative.S2: usni, past.QW: usnula}

  tisknout:
    like: minout
    symbol: V2tisk
    fits: <consonant>nout
    with: [second-past]
    parts:
      past: ""
      second-past: {add: nu, register: informal, suffixes: {YS: l (variant)}}
      past-converb: {from: root, add: nu}
    derives:
      telný: {from: root, add: nutelný}
    options:
      # navržen before navrhnut
      passive-en:
        with: [second-participle]
        parts:
          participle: {change: [soften-velar-passive], add: en}
          second-participle: nut
        derives:
          telný: {change: [soften-velar-passive], add: itelný}
    examples:
      tisknout: {past.YS: tiskl, second-past.YS: tisknul, imperative.P2: tiskněte}
      dosáhnout perfective passive-en: {passive.YS: dosažen, second-passive.YS: dosáhnut}

  začít:
    like: sloveso
    symbol: V2zac
    ending: ít
    fits: čít
    parts: {infinitive: í, present: n, past: a, participle: at}
    derives:
      noun: {from: root, add: etí}
    examples:
      začít perfective: {present.S1: začnu, past.YS: začal, passive.NS: začato, noun: začetí}

  # Class 3: kryje, kupuje

  krýt:
    like: sloveso-měkké
    symbol: V3kry
    ending: t
    fits: ([rmvtn]ý|[bpvšžlnřč]í|[blzdkns]ou)t
    parts:
      root: {change: [shorten-infinitive]}
      present: {add: j, endings: present-kryje}
      imperative: {endings: imperative-dělej, alternations: [spelling]}
      participle: t
    options:
      # leje, lej beside lije, lij
      also-lej:
        with: [second-present, second-imperative]
        parts:
          second-present: {change: [lower-i], add: j, endings: present-kryje}
          second-imperative: {from: second-present}
    examples:
      lít also-lej: {present.S3: lije, second-present.S3: leje}
      krýt: {present.S1: kryji, past.YS: kryl, passive.YS: kryt}
      obout perfective: {present.S3: obuje, imperative.S2: obuj}

  hrát:
    like: krýt
    symbol: V3hra
    ending: át
    fits: "[rtslvk]át"
    parts: {infinitive: á, present: aj, past: á, participle: án}
    options:
      # vysát, roztát
      passive-t: {parts: {participle: át}}
      also-lej: "-"
    examples:
      hrát: {present.S3: hraje, past.YS: hrál, adjective: hraný}

  hřát:
    like: hrát
    symbol: V3hre
    fits: "[řmv]át"
    parts: {present: ěj, participle: át}
    options:
      passive-t: "-"
      # přán, přání
      passive-n: {parts: {participle: án}}
    examples:
      hřát: {present.S3: hřeje, adjective: hřátý}
      smát intransitive: {imperative.S2: směj, past.YS: smál}

  chvět:
    like: krýt
    symbol: V3chve
    ending: [ět, et]
    fits: ([pvm]ě|ze)t
    parts: {infinitive: ě, present: ěj, past: ě, participle: ěn}
    options: {also-lej: "-"}
    examples:
      přispět perfective: {present.S3: přispěje, noun: přispění}

  sít:
    like: chvět
    symbol: V3se
    ending: ít
    fits: "[sld]ít"
    parts: {infinitive: í, participle: ět}
    options:
      # oděn, dění
      passive-n: {parts: {participle: ěn}}
    examples:
      zasít perfective: {present.S3: zaseje, past.YS: zasel, passive.YS: zaset}

  kupovat:
    like: sloveso-měkké
    symbol: V3kup
    ending: ovat
    parts:
      infinitive: ova
      present: {add: uj, endings: present-kryje}
      imperative: {endings: imperative-dělej, alternations: [spelling]}
      past: ova
      participle: ován
    derives:
      iterative: {add: ovávat, repeat: áv, paradigm: dělat -passive -noun -active, optional: yes}
    examples:
      kupovat: {present.S1: kupuji, imperative.S2: kupuj, active: kupující}

  # Class 4: prosí, trpí, sází

  prosit:
    like: sloveso-měkké
    symbol: V4pros
    ending: it
    fits: "[bcčdfjlmnprřsštvzž]it"
    parts:
      infinitive: i
      present: {endings: present-prosí}
      past: i
      participle: {change: [soften-passive, passive-ěn], add: en}
      second-participle: {change: [passive-ěn], add: en}
    derives:
      iterative: {add: ívat, repeat: áv, paradigm: dělat -passive -noun -active, optional: yes}
    options:
      # The consonant stays: spasen, cítěn, omezen. For both, as in čištěn and čistěn,
      # switch on `second-participle` instead.
      plain-passive: {parts: {participle: {change: [passive-ěn]}}}
    examples:
      prosit: {imperative.S2: pros, passive.YS: prošen, converb.YS: prose}
      vrátit perfective: {imperative.S2: vrať, passive.YS: vrácen}
      čistit: {imperative.P2: čistěte, passive.YS: čištěn}
      spasit perfective plain-passive: {passive.YS: spasen}

  trpět:
    like: sloveso-měkké
    symbol: V4trp
    ending: [ět, et]
    fits: ([bdfmnptv]ě|[cčjlřsšzž]e)t
    parts:
      infinitive: ě
      present: {endings: present-prosí}
      past: ě
      participle: ěn
    derives:
      telný: {from: root, add: itelný}
      iterative: {add: ívat, repeat: áv, paradigm: dělat -passive -noun -active, optional: yes}
    options:
      # musí or musejí
      also-sázet: {parts: {present: {suffixes: {P3: í | ějí (variant)}}}}
      # myšlen
      soft-passive: {parts: {participle: {change: [soften-passive]}}}
    examples:
      trpět: {present.P3: trpí, imperative.S2: trp, active: trpící}
      držet: {imperative.S2: drž, passive.YS: držen}

  sázet:
    like: trpět
    symbol: V4saz
    parts:
      present: {suffixes: {P3: ějí | í (variant)}}
      imperative: {add: ěj, endings: imperative-dělej, alternations: [spelling]}
      converb: ěj
    options: {also-sázet: "-", soft-passive: "-"}
    examples:
      sázet: {present.P3: sázejí, imperative.S2: sázej, active: sázející}
      umět: {present.P3: umějí, imperative.S2: uměj}

  # One-syllable roots with a long infinitive: snít like prosit, bdít like trpět, znít like sázet.
  snít:
    like: prosit
    symbol: V4sni
    ending: ít
    fits: (sn|ct|[lm]st|křt|cl|dšt|mž|mn|tm|zd|řb)ít
    parts:
      infinitive: í
      participle: {change: [passive-ěn]}
    options: {plain-passive: "-"}
    derives: {iterative: "-"}
    examples:
      ctít: {past.YS: ctil, imperative.S2: cti, passive.YS: ctěn}

  bdít:
    like: trpět
    symbol: V4bdi
    ending: ít
    fits: (bd|rd|čp|lp|zř|hřm|kv|dl|tl|čn|tm)ít
    parts: {infinitive: í}
    options: {soft-passive: "-"}
    derives: {iterative: "-"}
    examples:
      bdít intransitive: {present.P3: bdí, past.YS: bděl}

  znít:
    like: sázet
    symbol: V4zni
    ending: ít
    fits: (zn|sm|čn|tl|dl)ít
    parts:
      infinitive: í
      imperative: {add: "", endings: imperative-tiskni}
    derives: {iterative: "-"}
    examples:
      znít intransitive: {present.P3: znějí, past.YS: zněl, active: znějící}

  # Class 5: dělá

  dělat:
    like: sloveso-měkké
    symbol: V5
    ending: at
    fits: <consonant>at
    parts:
      infinitive: a
      present: {endings: present-dělá}
      imperative: {from: root, add: ej, endings: imperative-dělej, alternations: [spelling]}
      past: a
      participle: án
      converb: {from: root, add: aj}
    options:
      # nech before nechej
      bare-imperative:
        with: [second-imperative]
        parts: {imperative: {add: ""}, second-imperative: ej}
    derives:
      iterative: {add: ávat, repeat: áv, paradigm: dělat -passive -noun -active, optional: yes}
    examples:
      dělat iterative: {present.P3: dělají, imperative.S2: dělej, iterative: dělávat}
      udělat perfective: {past-converb.YS: udělav, past-active: udělavší, adjective: udělaný}

  znát:
    like: dělat
    symbol: V5zna
    ending: át
    fits: (d|zn|pt|db|tk|lk|ct)át
    parts: {infinitive: á}
    options:
      # zdál
      long-past: {parts: {past: á}}
    examples:
      znát: {present.S1: znám, past.YS: znal, imperative.S2: znej}

# yaml-language-server: $schema=../../paradigms.schema.json
