# Irregular roots of class 1. Each paradigm serves its root with any prefix: vést, přivést.
version: 1

paradigms:
  # Like nést, with the root's own vowel and consonant.

  vézt:
    like: nést
    symbol: V1vez
    ending: ézt
    fits: "[vl]ézt"                 # vézt, lézt
    parts: {root: ez, infinitive: éz}
    examples:
      vézt po-future: {
        present.S1: vezu, present.S3: veze, present.P3: vezou,
        imperative.S2: vez, imperative.P2: vezte,
        past.YS: vezl, past.QW: vezla, passive.YS: vezen, noun: vezení }
      lézt intransitive: {present.S1: lezu, past.YS: lezl}
  nalézt:
    like: vézt
    symbol: V2nalez
    fits: nalézt
    parts: {present: n}
    derives: {telný: {from: root}}
    examples:
      nalézt perfective: {
        present.S1: naleznu, present.S3: nalezne, present.P3: naleznou,
        imperative.S2: nalezni, imperative.P2: nalezněte,
        past.YS: nalezl, past.QW: nalezla, passive.YS: nalezen, noun: nalezení }
  vést:
    like: nést
    symbol: V1ved
    fits: vést
    parts: {root: ed}
    examples:
      vést: {
        present.S1: vedu, present.S3: vede, present.P3: vedou,
        imperative.S2: veď, imperative.P2: veďte,
        past.YS: vedl, past.QW: vedla, passive.YS: veden, noun: vedení }
  plést:
    like: nést
    symbol: V1plet
    fits: (pl|m|kv)ést              # plést, mést, kvést
    parts: {root: et}
    examples:
      plést: {
        present.S1: pletu, present.S3: plete, present.P3: pletou,
        imperative.S2: pleť, imperative.P2: pleťte,
        past.YS: pletl, past.QW: pletla, passive.YS: pleten, noun: pletení }
  klást:
    like: nést
    symbol: V1klad
    ending: ást
    fits: k[lr]ást                  # klást, krást
    parts: {root: ad, infinitive: ás}
    options:
      # ukradnu, ukradni
      present-n: {parts: {present: n}}
    examples:
      klást: {
        present.S1: kladu, present.S3: klade, present.P3: kladou,
        imperative.S2: klaď, imperative.P2: klaďte,
        past.YS: kladl, past.QW: kladla, passive.YS: kladen, noun: kladení }
      ukrást perfective present-n: {present.S1: ukradnu}
  příst:
    like: nést
    symbol: V1pred
    ending: íst
    fits: "[pb]říst"                # příst, zabříst
    parts: {root: ed, infinitive: ís}
    examples:
      příst: {
        present.S1: předu, present.S3: přede, present.P3: předou,
        imperative.S2: přeď, imperative.P2: přeďte,
        past.YS: předl, past.QW: předla, passive.YS: předen, noun: předení }
  hníst:
    like: příst
    symbol: V1hnet
    fits: hníst
    parts: {root: ět}
    examples:
      hníst: {
        present.S1: hnětu, present.S3: hněte, present.P3: hnětou,
        imperative.S2: hněť, imperative.P2: hněťte,
        past.YS: hnětl, past.QW: hnětla, passive.YS: hněten, noun: hnětení }
  růst:
    like: nést
    symbol: V1rost
    ending: ůst
    fits: růst
    parts: {root: ost, infinitive: ůs}
    with: [short-imperative]
    derives: {noun: "-"}
    without: [passive]
    examples:
      růst: {
        present.S1: rostu, present.S3: roste, present.P3: rostou,
        imperative.S2: rosť, imperative.P2: rosťte,
        past.YS: rostl, past.QW: rostla,
        active: rostoucí }
  hrýzt:
    like: nést
    symbol: V1hryz
    ending: ýzt
    fits: hrýzt
    parts: {root: yz, infinitive: ýz}
    examples:
      hrýzt: {
        present.S1: hryzu, present.S3: hryze, present.P3: hryzou,
        imperative.S2: hryz, imperative.P2: hryzte,
        past.YS: hryzl, past.QW: hryzla, passive.YS: hryzen, noun: hryzení }
  pást:
    like: nést
    symbol: V1pas
    ending: ást
    fits: pást
    parts: {root: "", infinitive: ás, present: as, past: ás, participle: asen}
    examples:
      pást: {
        present.S1: pasu, present.S3: pase, present.P3: pasou,
        imperative.S2: pas, imperative.P2: paste,
        past.YS: pásl, past.QW: pásla, passive.YS: pasen, noun: pasení }
  třást:
    like: pást
    symbol: V1tres
    fits: třást
    parts: {present: es, participle: esen}
    examples:
      třást: {
        present.S1: třesu, present.S3: třese, present.P3: třesou,
        imperative.S2: třes, imperative.P2: třeste,
        past.YS: třásl, past.QW: třásla, passive.YS: třesen, noun: třesení }
  mást:
    like: pást
    symbol: V1mat
    fits: mást
    parts: {present: at, past: át, participle: aten}
    examples:
      mást: {
        present.S1: matu, present.S3: mate, present.P3: matou,
        imperative.S2: mať, imperative.P2: maťte,
        past.YS: mátl, past.QW: mátla, passive.YS: maten, noun: matení }
  zábst:
    like: pást
    symbol: V1zeb
    ending: ábst
    fits: zábst
    parts: {infinitive: ábs, present: eb, past: áb, participle: eben}
    examples:
      zábst intransitive: {
        present.S1: zebu, present.S3: zebe, present.P3: zebou,
        imperative.S2: zeb, imperative.P2: zebte,
        past.YS: zábl, past.QW: zábla, noun: zebení,
        past.NS: záblo }
  číst:
    like: pást
    symbol: V1ct
    ending: íst
    fits: číst
    parts: {infinitive: ís, present: t, past: et, participle: ten}
    examples:
      číst: {
        present.S1: čtu, present.S3: čte, present.P3: čtou,
        imperative.S2: čti, imperative.P2: čtěte,
        past.YS: četl, past.QW: četla, passive.YS: čten, noun: čtení }

  # Infinitives in -ci.

  tlouci:
    like: péci
    symbol: V1tluc
    ending: ouci
    fits: tlouci
    parts: {root: "", infinitive: ou, present: uč, past: ouk, participle: učen}
    derives: {active: {from: converb, add: ící}}
    examples:
      tlouci: {
        present.S1: tluču, present.S3: tluče, present.P3: tlučou,
        imperative.S2: tluč, imperative.P2: tlučte,
        past.YS: tloukl, past.QW: tloukla, passive.YS: tlučen, noun: tlučení }
  obléci:
    like: péci
    symbol: V2oblek
    fits: "[bv]léci"                # obléci, svléci
    with: [second-present, second-imperative]
    parts:
      root: ""
      present: ékn
      second-present: {add: eč, endings: present-nese}
      second-imperative: eč
      past: ék
      participle: ečen
    examples:
      obléci perfective: {
        present.S1: obléknu, present.S3: oblékne, present.P3: obléknou,
        imperative.S2: oblékni, imperative.P2: oblékněte,
        past.YS: oblékl, past.QW: oblékla, passive.YS: oblečen, noun: oblečení,
        second-present.S1: obleču }
  síci:
    like: péci
    symbol: V1sec
    ending: íci
    fits: síci
    parts: {infinitive: í}
    examples:
      síci: {
        present.S1: seču, present.S3: seče, present.P3: sečou,
        imperative.S2: seč, imperative.P2: sečte,
        past.YS: sekl, past.QW: sekla, passive.YS: sečen, noun: sečení }
      posíci perfective: {present.S1: poseču, past.YS: posekl}
  říci:
    like: péci
    symbol: V2rek
    ending: íci
    fits: říci
    parts: {infinitive: í, present: kn}
    examples:
      říci perfective: {
        present.S1: řeknu, present.S3: řekne, present.P3: řeknou,
        imperative.S2: řekni, imperative.P2: řekněte,
        past.YS: řekl, past.QW: řekla, passive.YS: řečen, noun: řečení,
        passive.NS: řečeno }
  moci:
    like: nést
    symbol: V1moh
    ending: oci
    fits: moci
    parts:
      root: ""
      infinitive: {add: o, endings: infinitive-ci}
      present:
        suffixes:
          S: [ohu | ůžu (variant) | ožu (very-colloquial), ůžeš | ožeš (very-colloquial), ůže | ože (very-colloquial)]
          P: [ůžeme | ůžem (colloquial), ůžete, ohou | ůžou (variant)]
      imperative: oz
      second-imperative: {add: ož, register: informal}
      past: oh
      participle: ožen
      converb: oh
    derives: {telný: {add: ožitelný}}
    examples:
      moci -imperative -passive -noun: {
        present.S1: mohu, present.S3: může, present.P3: mohou,
        past.YS: mohl, past.QW: mohla }
      pomoci perfective: {present.S3: pomůže, imperative.S2: pomoz, past.YS: pomohl}

  # Like brát and mazat.

  psát:
    like: brát
    symbol: V1pis
    fits: (ps|lh)[aá]t              # psát, napsat, lhát
    parts:
      present: {endings: present-maže}
      converb: {endings: converb-prose}
    derives: {active: {add: ící}}
    examples:
      psát: {
        present.S1: píšu, present.S3: píše, present.P3: píšou,
        imperative.S2: piš, imperative.P2: pište,
        past.YS: psal, past.QW: psala, passive.YS: psán, noun: psaní }
      selhat perfective intransitive: {present.S3: selže, imperative.S2: selži}
  plakat:
    like: mazat
    symbol: V1plac
    ending: akat
    fits: plakat
    parts:
      infinitive: aka
      present: {add: áč, change: []}
      past: aka
      participle: akán
      converb: ač
    options: {also-dělat: "-"}
    examples:
      plakat: {
        present.S1: pláču, present.S3: pláče, present.P3: pláčou,
        imperative.S2: plač, imperative.P2: plačte,
        past.YS: plakal, past.QW: plakala, noun: plakání,
        active: plačící }
  mlít:
    like: sloveso
    symbol: V1mel
    ending: lít
    fits: mlít
    parts: {infinitive: lí, present: el, past: le, participle: let}
    derives: {active: "-"}
    examples:
      mlít: {
        present.S1: melu, present.S3: mele, present.P3: melou,
        imperative.S2: mel, imperative.P2: melte,
        past.YS: mlel, past.QW: mlela, passive.YS: mlet, noun: mletí,
        adjective: mletý }

  # Going.

  jet:
    like: sloveso
    symbol: V1jed
    ending: t
    fits: jet
    parts: {present: d, participle: t}
    examples:
      jet po-future po-command: {
        present.S1: jedu, present.S3: jede, present.P3: jedou,
        imperative.S2: jeď, imperative.P2: jeďte,
        past.YS: jel, past.QW: jela, noun: jetí }
  najít:
    like: sloveso
    symbol: V1najd
    ending: jít
    parts:
      infinitive: jí
      present: jd
      past: {add: š, suffixes: {YS: el, VpYS---2R-AA---: els}}
      participle: jit
      past-converb: {add: ed, endings: converb-přines}
    derives:
      past-active: {add: ší}
      telný: "-"
    examples:
      najít perfective: {
        present.S1: najdu, present.S3: najde, present.P3: najdou,
        imperative.S2: najdi, imperative.P2: najděte,
        past.YS: našel, past.QW: našla }
      přijít perfective short-imperative: {imperative.S2: přijď, past-active: přišedší}
  jít:
    like: najít
    symbol: V1jd
    closed: yes
    with: [second-imperative]
    without: [passive, noun]
    parts:
      future: {add: půjd, endings: future-bude}
      second-imperative: pojď
    examples:
      jít: {
        present.S1: jdu, present.S3: jde, present.P3: jdou,
        imperative.S2: jdi, imperative.P2: jděte,
        past.YS: šel, past.QW: šla,
        future.S1: půjdu }
