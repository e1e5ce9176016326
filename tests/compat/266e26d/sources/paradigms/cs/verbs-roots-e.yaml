# Irregular roots of class 1. Each paradigm serves its root with any prefix: vést, přivést.
version: 1

paradigms:
  # Like nést, with the root's own vowel and consonant.

  vézt:
    like: nést
    symbol: V1vez
    ending: ézt
    fits: "[vl]ézt"
    parts: {root: ez, infinitive: éz}
    examples:
      lézt intransitive: {present.S1: lezu, past.YS: lezl}
  nalézt:
    like: vézt
    symbol: V2nalez
    fits: nalézt
    parts: {present: n}
    derives: {telný: {from: root}}
    examples:
      nalézt perfective: {present.S1: naleznu, past.YS: nalezl, passive.YS: nalezen}
  vést:
    like: nést
    symbol: V1ved
    fits: vést
    parts: {root: ed}
    examples:
      vést: {present.S1: vedu, imperative.S2: veď, noun: vedení}
  plést:
    like: nést
    symbol: V1plet
    fits: (pl|m|kv)ést
    parts: {root: et}
    examples:
      plést: {present.S1: pletu, imperative.S2: pleť}
  klást:
    like: nést
    symbol: V1klad
    ending: ást
    fits: k[lr]ást
    parts: {root: ad, infinitive: ás}
    options:
      # ukradnu, ukradni
      present-n: {parts: {present: n}}
    examples:
      klást: {present.S1: kladu, past.YS: kladl}
      ukrást perfective present-n: {present.S1: ukradnu}
  příst:
    like: nést
    symbol: V1pred
    ending: íst
    fits: "[pb]říst"
    parts: {root: ed, infinitive: ís}
    examples:
      příst: {present.S1: předu, past.YS: předl}
  hníst:
    like: příst
    symbol: V1hnet
    fits: hníst
    parts: {root: ět}
    examples:
      hníst: {present.S1: hnětu, past.YS: hnětl}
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
      růst: {present.S1: rostu, imperative.S2: rosť, past.YS: rostl, active: rostoucí}
  hrýzt:
    like: nést
    symbol: V1hryz
    ending: ýzt
    fits: hrýzt
    parts: {root: yz, infinitive: ýz}
    examples:
      hrýzt: {present.S1: hryzu, past.YS: hryzl}
  pást:
    like: nést
    symbol: V1pas
    ending: ást
    fits: pást
    parts: {root: "", infinitive: ás, present: as, past: ás, participle: asen}
    examples:
      pást: {present.S1: pasu, past.YS: pásl}
  třást:
    like: pást
    symbol: V1tres
    fits: třást
    parts: {present: es, participle: esen}
    examples:
      třást: {present.S1: třesu, past.YS: třásl}
  mást:
    like: pást
    symbol: V1mat
    fits: mást
    parts: {present: at, past: át, participle: aten}
    examples:
      mást: {present.S1: matu, past.YS: mátl, noun: matení}
  zábst:
    like: pást
    symbol: V1zeb
    ending: ábst
    fits: zábst
    parts: {infinitive: ábs, present: eb, past: áb, participle: eben}
    examples:
      zábst intransitive: {present.S3: zebe, past.NS: záblo}
  číst:
    like: pást
    symbol: V1ct
    ending: íst
    fits: číst
    parts: {infinitive: ís, present: t, past: et, participle: ten}
    examples:
      číst: {present.S1: čtu, imperative.P2: čtěte, past.YS: četl}

  # Infinitives in -ci.

  tlouci:
    like: péci
    symbol: V1tluc
    ending: ouci
    fits: tlouci
    parts: {root: "", infinitive: ou, present: uč, past: ouk, participle: učen}
    derives: {active: {from: converb, add: ící}}
    examples:
      tlouci: {present.S1: tluču, past.YS: tloukl}
  obléci:
    like: péci
    symbol: V2oblek
    fits: "[bv]léci"
    with: [second-present, second-imperative]
    parts:
      root: ""
      present: ékn
      second-present: {add: eč, endings: present-nese}
      second-imperative: eč
      past: ék
      participle: ečen
    examples:
      obléci perfective: {present.S1: obléknu, second-present.S1: obleču, past.YS: oblékl}
  síci:
    like: péci
    symbol: V1sec
    ending: íci
    fits: síci
    parts: {infinitive: í}
    examples:
      posíci perfective: {present.S1: poseču, past.YS: posekl}
  říci:
    like: péci
    symbol: V2rek
    ending: íci
    fits: říci
    parts: {infinitive: í, present: kn}
    examples:
      říci perfective: {present.S1: řeknu, past.YS: řekl, passive.NS: řečeno}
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
          S: [ohu | ůžu (variant), ůžeš, ůže]
          P: [ůžeme | ůžem (colloquial), ůžete, ohou | ůžou (variant)]
      imperative: oz
      second-imperative: {add: ož, register: informal}
      past: oh
      participle: ožen
      converb: oh
    derives: {telný: {add: ožitelný}}
    examples:
      pomoci perfective: {present.S3: pomůže, imperative.S2: pomoz, past.YS: pomohl}

  # Like brát and mazat.

  psát:
    like: brát
    symbol: V1pis
    fits: (ps|lh)[aá]t
    parts:
      present: {endings: present-maže}
      converb: {endings: converb-prose}
    derives: {active: {add: ící}}
    examples:
      psát: {present.S1: píšu, imperative.S2: piš, noun: psaní}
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
      plakat: {present.S3: pláče, imperative.S2: plač, active: plačící}
  mlít:
    like: sloveso
    symbol: V1mel
    ending: lít
    fits: mlít
    parts: {infinitive: lí, present: el, past: le, participle: let}
    derives: {active: "-"}
    examples:
      mlít: {present.S1: melu, past.YS: mlel, adjective: mletý}

  # Going.

  jet:
    like: sloveso
    symbol: V1jed
    ending: t
    fits: jet
    parts: {present: d, participle: t}
    examples:
      jet po-future po-command: {present.S1: jedu, imperative.S2: jeď, past.YS: jel}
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
      najít perfective: {imperative.S2: najdi, past.YS: našel, past.QW: našla}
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
      jít: {present.S1: jdu, future.S1: půjdu, past.YS: šel}

# yaml-language-server: $schema=../../paradigms.schema.json
