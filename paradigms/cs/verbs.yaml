# The five verb classes. Roots that go their own way are in verbs-roots-e.yaml and
# verbs-roots-other.yaml, and the endings in verbs-common.yaml.
#
# The first example of each paradigm conjugates its model word, and `tvar check` verifies it.
# S1 to P3 are the persons; past.YS is the masculine participle and past.QW the feminine.
version: 1

sounds:
  # What stands before the r of brát, prát, drát, žrát and srát.
  before-root-r: [b, p, d, ž, s]

alternations:
  shorten-infinitive:
    - ý → y / _ +                   # krýt: kryl
    - í → i / _ +                   # pít: pil
    - ou → u / _ +                  # plout: plul
  lower-i:
    - i → e / _ +                   # lít: leje
  # The vowel is long in brát and short in vybrat; neither belongs to the root.
  drop-theme:
    - á → ∅ / _ +                   # brát: beru
    - a → ∅ / _ +                   # vybrat: vyberu
  present-root:
    - r → er / <before-root-r> _ +  # brát: beru
    - hn → žen / _ +                # hnát: ženu
    - stl → stel / _ +              # stlát: stelu
    - sl → šl / _ +                 # poslat: pošlu
    - ps → píš / _ +                # psát: píšu
    - lh → lž / _ +                 # lhát: lžu
  # Only where the root has no vowel and no prefix, so vybrání and napsání stay long.
  shorten-bare-root:
    - á → a / ^ <consonant>* _ n +  # brán: braní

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
      nést po-future: {
        present.S1: nesu, present.S3: nese, present.P3: nesou,
        imperative.S2: nes, imperative.P2: neste,
        past.YS: nesl, past.QW: nesla, passive.YS: nesen, noun: nesení,
        active: nesoucí }
      přinést perfective: {past-converb.HS: přinesši, converb.YS: "-", noun: přinesení}

  brát:
    like: sloveso
    symbol: V1ber
    ending: t
    fits: ([bpdžs]r|hn|st?l|[zrř]v|štv|cp)[aá]t  # brát, prát, hnát, stlát, zvát, štvát, cpát
    parts:
      root: {change: [drop-theme]}
      present: {change: [present-root]}
      past: a
      participle: án
    derives:
      noun: {change: [shorten-bare-root]}
    examples:
      brát: {
        present.S1: beru, present.S3: bere, present.P3: berou,
        imperative.S2: ber, imperative.P2: berte,
        past.YS: bral, past.QW: brala, passive.YS: brán, noun: braní }
      sehnat perfective: {present.S1: seženu, imperative.S2: sežeň, noun: sehnání}
      poslat perfective: {present.S1: pošlu, imperative.P2: pošlete}

  mazat:
    like: sloveso-měkké
    symbol: V1maz
    ending: at
    fits: "[zskh]at"                # vázat, česat, skákat, páchat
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
      mazat: {
        present.S1: mažu, present.S3: maže, present.P3: mažou,
        imperative.S2: maž, imperative.P2: mažte,
        past.YS: mazal, past.QW: mazala, passive.YS: mazán, noun: mazání,
        adjective: mazaný }
      ukázat perfective: {present.S3: ukáže, imperative.S2: ukaž}

  # Between mazat and dělat: kope or kopá, but kopej. Without `second-present` only chápe.
  kopat:
    like: dělat
    symbol: V1kop
    fits: "[bpvmrlzsk]at"           # hýbat, sypat, plavat, lámat, orat, řezat, česat
    with: [second-present]
    parts:
      present: {change: [soften-present], endings: present-nese}
      second-imperative: {from: present, change: [imperative-shorten]}
    options: {bare-imperative: "-"}
    examples:
      kopat: {
        present.S1: kopu, present.S3: kope, present.P3: kopou,
        imperative.S2: kopej, imperative.P2: kopejte,
        past.YS: kopal, past.QW: kopala, passive.YS: kopán, noun: kopání,
        second-present.S3: kopá }
      skákat -second-present: {present.S1: skáču}

  péci:
    like: nést
    symbol: V1pec
    ending: éci
    fits: (p|t|vl)éci               # péci, téci, vléci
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
      péci: {
        present.S1: peču, present.S3: peče, present.P3: pečou,
        imperative.S2: peč, imperative.P2: pečte,
        past.YS: pekl, past.QW: pekla, passive.YS: pečen, noun: pečení }

  umřít:
    like: sloveso
    symbol: V1mre
    ending: ít
    fits: "[mvtpdz]řít"             # umřít, zavřít, třít, opřít, dřít
    parts:
      infinitive: í
      past: e
      participle: en
      converb: {endings: converb-prose}
    derives:
      active: "-"
      telný: {from: root, add: itelný}
    examples:
      umřít perfective intransitive: {
        present.S1: umřu, present.S3: umře, present.P3: umřou,
        imperative.S2: umři, imperative.P2: umřete,
        past.YS: umřel, past.QW: umřela, noun: umření }
      zavřít perfective: {present.S1: zavřu, imperative.P2: zavřete, past.YS: zavřel}

  # Class 2: tiskne, mine, začne

  minout:
    like: sloveso
    symbol: V2min
    ending: nout
    fits: (<vowel>|[rlhszžmpt])nout  # minout, hrnout, usnout
    parts: {infinitive: nou, present: n, past: nu, participle: nut}
    examples:
      minout perfective: {
        present.S1: minu, present.S3: mine, present.P3: minou,
        imperative.S2: miň, imperative.P2: miňte,
        past.YS: minul, past.QW: minula, passive.YS: minut, noun: minutí }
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
      tisknout: {
        present.S1: tisknu, present.S3: tiskne, present.P3: tisknou,
        imperative.S2: tiskni, imperative.P2: tiskněte,
        past.YS: tiskl, past.QW: tiskla, passive.YS: tisknut, noun: tisknutí,
        second-past.YS: tisknul }
      dosáhnout perfective passive-en: {passive.YS: dosažen, second-passive.YS: dosáhnut}

  # Loans and slang keep their -nu- in the past: lajknul, and seldom lajkl.
  lajknout:
    like: minout
    symbol: V2lajk
    fits: (<consonant>|y)nout
    with: [perfective, second-past]
    parts:
      # The spelling of an English root does not tell how it sounds, so the -i always stays.
      imperative: {alternations: [spelling]}
    examples:
      lajknout: {
        present.S1: lajknu, present.S3: lajkne, present.P3: lajknou,
        imperative.S2: lajkni, imperative.P2: lajkněte,
        past.YS: lajknul, past.QW: lajknula, passive.YS: lajknut, noun: lajknutí,
        second-past.QW: lajkla }

  začít:
    like: sloveso
    symbol: V2zac
    ending: ít
    fits: čít
    parts: {infinitive: í, present: n, past: a, participle: at}
    derives:
      noun: {from: root, add: etí}
    examples:
      začít perfective: {
        present.S1: začnu, present.S3: začne, present.P3: začnou,
        imperative.S2: začni, imperative.P2: začněte,
        past.YS: začal, past.QW: začala, passive.YS: začat, noun: začetí,
        passive.NS: začato }

  # Class 3: kryje, kupuje

  krýt:
    like: sloveso-měkké
    symbol: V3kry
    ending: t
    fits: ([rmvtn]ý|[bpvšžlnřč]í|[blzdkns]ou)t  # krýt, mýt; bít, pít, šít; obout, plout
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
      krýt: {
        present.S1: kryji, present.S3: kryje, present.P3: kryjí,
        imperative.S2: kryj, imperative.P2: kryjte,
        past.YS: kryl, past.QW: kryla, passive.YS: kryt, noun: krytí }
      lít also-lej: {present.S3: lije, second-present.S3: leje}
      obout perfective: {present.S3: obuje, imperative.S2: obuj}

  hrát:
    like: krýt
    symbol: V3hra
    ending: át
    fits: "[rtslvk]át"              # hrát, tát, sát, vát, kát
    parts: {infinitive: á, present: aj, past: á, participle: án}
    options:
      # vysát, roztát
      passive-t: {parts: {participle: át}}
      also-lej: "-"
    examples:
      hrát: {
        present.S1: hraji, present.S3: hraje, present.P3: hrají,
        imperative.S2: hraj, imperative.P2: hrajte,
        past.YS: hrál, past.QW: hrála, passive.YS: hrán,
        adjective: hraný }

  hřát:
    like: hrát
    symbol: V3hre
    fits: "[řmv]át"                 # hřát, smát, vát
    parts: {present: ěj, participle: át}
    options:
      passive-t: "-"
      # přán, přání
      passive-n: {parts: {participle: án}}
    examples:
      hřát: {
        present.S1: hřeji, present.S3: hřeje, present.P3: hřejí,
        imperative.S2: hřej, imperative.P2: hřejte,
        past.YS: hřál, past.QW: hřála, passive.YS: hřát, noun: hřátí,
        adjective: hřátý }
      smát intransitive: {imperative.S2: směj, past.YS: smál}

  chvět:
    like: krýt
    symbol: V3chve
    ending: [ět, et]
    fits: ([pvm]ě|ze)t              # spět, chvět, zet
    parts: {infinitive: ě, present: ěj, past: ě, participle: ěn}
    options: {also-lej: "-"}
    examples:
      chvět intransitive: {
        present.S1: chvěji, present.S3: chvěje, present.P3: chvějí,
        imperative.S2: chvěj, imperative.P2: chvějte,
        past.YS: chvěl, past.QW: chvěla, noun: chvění }
      přispět perfective: {present.S3: přispěje, noun: přispění}

  sít:
    like: chvět
    symbol: V3se
    ending: ít
    fits: "[sld]ít"                 # sít, klít, dít
    parts: {infinitive: í, participle: ět}
    options:
      # oděn, dění
      passive-n: {parts: {participle: ěn}}
    examples:
      sít: {
        present.S1: seji, present.S3: seje, present.P3: sejí,
        imperative.S2: sej, imperative.P2: sejte,
        past.YS: sel, past.QW: sela, passive.YS: set, noun: setí }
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
      kupovat: {
        present.S1: kupuji, present.S3: kupuje, present.P3: kupují,
        imperative.S2: kupuj, imperative.P2: kupujte,
        past.YS: kupoval, past.QW: kupovala, passive.YS: kupován, noun: kupování,
        active: kupující }

  # Class 4: prosí, trpí, sází

  prosit:
    like: sloveso-měkké
    symbol: V4pros
    ending: it
    fits: "[bcčdfjlmnprřsštvzž]it"  # prosit, učit, chodit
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
      # přihlašte, vyražte beside přihlaste, vyrazte
      soft-imperative:
        with: [second-imperative]
        parts:
          second-imperative: {change: [imperative-shorten, soften-present], register: informal}
    examples:
      prosit: {
        present.S1: prosím, present.S3: prosí, present.P3: prosí,
        imperative.S2: pros, imperative.P2: proste,
        past.YS: prosil, past.QW: prosila, passive.YS: prošen, noun: prošení,
        converb.YS: prose }
      vrátit perfective: {imperative.S2: vrať, passive.YS: vrácen}
      čistit: {imperative.P2: čistěte, passive.YS: čištěn}
      spasit perfective plain-passive: {passive.YS: spasen}

  trpět:
    like: sloveso-měkké
    symbol: V4trp
    ending: [ět, et]
    fits: ([bdfmnptv]ě|[cčjlřsšzž]e)t  # trpět, letět; držet, ležet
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
      also-sázet: {parts: {present: {suffixes: {P3: í | ějí (variant) | ěj (colloquial)}}}}
      # myšlen
      soft-passive: {parts: {participle: {change: [soften-passive]}}}
    examples:
      trpět: {
        present.S1: trpím, present.S3: trpí, present.P3: trpí,
        imperative.S2: trp, imperative.P2: trpte,
        past.YS: trpěl, past.QW: trpěla, passive.YS: trpěn, noun: trpění,
        active: trpící }
      držet: {imperative.S2: drž, passive.YS: držen}

  sázet:
    like: trpět
    symbol: V4saz
    parts:
      present: {suffixes: {P3: ějí | í (variant) | ěj (colloquial)}}
      imperative: {add: ěj, endings: imperative-dělej, alternations: [spelling]}
      converb: ěj
    options: {also-sázet: "-", soft-passive: "-"}
    examples:
      sázet: {
        present.S1: sázím, present.S3: sází, present.P3: sázejí,
        imperative.S2: sázej, imperative.P2: sázejte,
        past.YS: sázel, past.QW: sázela, passive.YS: sázen, noun: sázení,
        active: sázející }
      umět: {present.P3: umějí, imperative.S2: uměj}

  # One-syllable roots with a long infinitive: snít like prosit, bdít like trpět, znít like sázet.
  snít:
    like: prosit
    symbol: V4sni
    ending: ít
    fits: (sn|ct|[lm]st|křt|cl|dšt|mž|mn|tm|zd|řb)ít  # snít, ctít, mstít, křtít, clít, pohřbít
    parts:
      infinitive: í
      participle: {change: [passive-ěn]}
    options: {plain-passive: "-"}
    derives: {iterative: "-"}
    examples:
      snít: {
        present.S1: sním, present.S3: sní, present.P3: sní,
        imperative.S2: sni, imperative.P2: sněte,
        past.YS: snil, past.QW: snila, passive.YS: sněn, noun: snění }
      ctít: {past.YS: ctil, imperative.S2: cti, passive.YS: ctěn}

  bdít:
    like: trpět
    symbol: V4bdi
    ending: ít
    fits: (bd|rd|čp|lp|zř|hřm|kv|dl|tl|čn|tm)ít  # bdít, rdít, čpít, lpít, zřít, hřmít
    parts: {infinitive: í}
    options: {soft-passive: "-"}
    derives: {iterative: "-"}
    examples:
      bdít intransitive: {
        present.S1: bdím, present.S3: bdí, present.P3: bdí,
        imperative.S2: bdi, imperative.P2: bděte,
        past.YS: bděl, past.QW: bděla, noun: bdění }

  znít:
    like: sázet
    symbol: V4zni
    ending: ít
    fits: (zn|sm|čn|tl|dl)ít        # znít, čnít, tlít, dlít
    parts:
      infinitive: í
      imperative: {add: "", endings: imperative-tiskni}
    derives: {iterative: "-"}
    examples:
      znít intransitive: {
        present.S1: zním, present.S3: zní, present.P3: znějí,
        imperative.S2: zni, imperative.P2: zněte,
        past.YS: zněl, past.QW: zněla, noun: znění,
        active: znějící }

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
      dělat iterative: {
        present.S1: dělám, present.S3: dělá, present.P3: dělají,
        imperative.S2: dělej, imperative.P2: dělejte,
        past.YS: dělal, past.QW: dělala, passive.YS: dělán, noun: dělání,
        iterative: dělávat }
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
      znát: {
        present.S1: znám, present.S3: zná, present.P3: znají,
        imperative.S2: znej, imperative.P2: znejte,
        past.YS: znal, past.QW: znala, passive.YS: znán }
