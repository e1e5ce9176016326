# Irregular roots of the other classes, and být, mít, chtít. Prefixed verbs use them too.
version: 1

paradigms:
  # Presents in -ne and -me.

  dostat:
    like: sloveso
    symbol: V2stan
    ending: t
    fits: st[aá]t
    parts:
      root: {change: [drop-theme]}
      present: an
      past: a
      participle: án
    options:
      # přistál
      long-past: {parts: {past: á}}
    examples:
      dostat perfective: {present.S1: dostanu, imperative.S2: dostaň}
      vstát perfective intransitive: {past.YS: vstal}
  vzít:
    like: začít
    symbol: V2vezm
    ending: zít
    fits: vzít
    parts:
      infinitive: zí
      present: ezm
      second-imperative: {add: em, register: informal}
      past: za
      participle: zat
    derives: {noun: {add: zetí}}
    examples:
      vzít perfective: {present.S1: vezmu, imperative.P2: vezměte, past.YS: vzal}
  přijmout:
    like: začít
    symbol: V2jm
    ending: mout
    fits: jmout
    with: [second-past]
    parts:
      infinitive: mou
      present: m
      second-past: {add: mu, register: informal}
      second-participle: mut
    examples:
      přijmout perfective: {present.S1: přijmu, past.YS: přijal, noun: přijetí}
  obejmout:
    like: přijmout
    symbol: V2obejm
    ending: ejmout
    fits: obejmout
    parts:
      infinitive: ejmou
      present: ejm
      past: ja
      second-past: {add: ejmu, register: variant}
      participle: jat
    derives: {noun: {add: jetí}}
    examples:
      obejmout perfective: {present.S1: obejmu, past.YS: objal, noun: objetí}
  vyjmout:
    like: začít
    symbol: V2vyjm
    ending: jmout
    fits: jmout
    with: [second-past, second-participle]
    parts:
      infinitive: jmou
      present: jm
      past: jmu
      participle: jmut
      second-past: ňa
      second-participle: ňat
    derives:
      noun: {add: jmutí}
      second-noun: {from: root, add: nětí}
    examples:
      vyjmout perfective: {past.YS: vyjmul, second-past.YS: vyňal, second-noun: vynětí}
  sejmout:
    like: vyjmout
    symbol: V2sejm
    ending: ejmout
    fits: (s|d)ejmout
    parts: {infinitive: ejmou, present: ejm, past: ejmu, participle: ejmut}
    derives: {noun: {add: ejmutí}}
    examples:
      odejmout perfective: {present.S1: odejmu, second-passive.YS: odňat, second-noun: odnětí}
  dmout:
    like: minout
    symbol: V2dm
    ending: out
    fits: "[dz]mout"
    parts: {infinitive: ou, present: "", past: u, participle: ut}
    examples:
      dmout intransitive: {present.S3: dme, past.YS: dmul}
  napnout:
    like: minout
    symbol: V2pn
    fits: pnout
    with: [second-past, second-participle]
    parts: {second-past: ja, second-participle: jat}
    derives:
      second-noun: {from: root, add: ětí}
    examples:
      napnout perfective: {past.YS: napnul, second-past.YS: napjal, second-noun: napětí}
  utnout:
    like: napnout
    symbol: V2tn
    ending: tnout
    fits: tnout
    parts:
      infinitive: tnou
      present: tn
      past: tnu
      participle: tnut
      second-past: ťa
      second-participle: ťat
    derives:
      second-noun: {add: tětí}
    examples:
      utnout perfective: {present.S1: utnu, second-past.YS: uťal}
  tít:
    like: začít
    symbol: V2tit
    ending: tít
    fits: (^|[aeiouysdvz])tít
    parts: {infinitive: tí, present: tn, past: ťa, participle: ťat}
    derives: {noun: {add: tětí}}
    examples:
      tít perfective: {present.S1: tnu, past.YS: ťal}
  zapomenout:
    like: minout
    symbol: V2pomen
    ending: enout
    fits: pomenout
    parts:
      infinitive: enou
      present: en
      past: ně
      second-past: enu
      participle: enut
      past-converb: {from: root, add: enu}
    derives:
      telný: {from: root, add: enutelný}
    examples:
      zapomenout perfective: {imperative.S2: zapomeň, past.YS: zapomněl, passive.YS: zapomenut}

  # Presents in -í.

  spát:
    like: sloveso-měkké
    symbol: V4sp
    ending: t
    fits: sp[aá]t
    parts:
      root: {change: [drop-theme]}
      present: {endings: present-prosí}
      past: a
      participle: án
    derives:
      noun: {change: [shorten-bare-root]}
    examples:
      spát intransitive: {present.S1: spím, imperative.S2: spi, noun: spaní}
  bát:
    like: sloveso-měkké
    symbol: V4boj
    ending: át
    fits: bát
    without: [passive]
    parts:
      infinitive: á
      present: {add: oj, endings: present-prosí}
      past: á
      participle: án
    examples:
      bát: {present.S1: bojím, imperative.S2: boj, past.YS: bál}
  stát:
    like: bát
    symbol: V4stoj
    fits: stát
    parts:
      imperative: {from: root, add: ůj}
    examples:
      stát: {present.S1: stojím, imperative.S2: stůj, active: stojící}
  vidět:
    like: trpět
    symbol: V4vid
    closed: yes
    ending: dět
    fits: vidět
    parts:
      infinitive: dě
      present: d
      imperative: {from: root, add: z}
      past: dě
      participle: děn
      converb: {endings: converb-nesa}
    derives: {active: {add: oucí}, telný: {from: present}, iterative: "-"}
    options: {also-sázet: "-", soft-passive: "-"}
    examples:
      vidět: {present.P3: vidí, imperative.S2: viz, converb.YS: vida}
  jíst:
    like: nést
    symbol: V4jed
    ending: íst
    fits: (j|sn)íst
    parts:
      root: ""
      infinitive: ís
      present: {endings: present-prosí, suffixes: {P3: ědí | í (informal)}}
      imperative: ěz
      past: ěd
      participle: ěden
      converb: ěd
    derives: {telný: "-"}
    examples:
      jíst: {present.P3: jedí, imperative.S2: jez, past.YS: jedl}
      sníst perfective: {present.S1: sním, passive.YS: sněden}
  vědět:
    like: sloveso
    symbol: V4ved
    ending: ědět
    fits: vědět
    parts:
      infinitive: ědě
      present: {endings: present-prosí, suffixes: {P3: ědí | í (informal)}}
      imperative: ěz
      past: ědě
      participle: ězen
      converb: ěd
    derives: {telný: {from: root, add: ěditelný}}
    examples:
      odpovědět perfective: {present.S1: odpovím, present.P3: odpovědí, imperative.S2: odpověz}

  # Být, mít, chtít.

  nabýt:
    like: sloveso
    symbol: V1nabud
    ending: ýt
    fits: být
    with: [second-present]
    parts:
      infinitive: ý
      present: ud
      second-present: {add: yd, endings: present-nese}
      past: y
      participle: yt
    examples:
      nabýt perfective: {present.S3: nabude, second-present.S3: nabyde, noun: nabytí}
  být:
    like: sloveso
    symbol: Vbyt
    closed: yes
    ending: být
    without: [passive]
    with: [past-converb]
    parts:
      infinitive: bý
      present:
        suffixes:
          S: [jsem, jsi | jseš (colloquial), "-"]
          P: [jsme, jste, jsou]
      # The forms that take no ne-.
      third:
        tag: VB-S---3P-{negation}A---
        suffixes: {A: je | jest (bookish), N: není | neni (colloquial)}
      clipped:
        tag: VB-{number}---{person}P-AA---
        suffixes: {S2: seš (very-colloquial), P1: sme (colloquial), P2: ste (colloquial), P3: sou (colloquial)}
      conditional:
        tag: Vc-{number}---{person}-------
        suffixes:
          Vc-------------: by
          S1: bych | bysem (very-colloquial)
          S2: bys | bysi (colloquial)
          P1: bychom | bysme (colloquial)
          P2: byste
      future: {add: bud, endings: future-bude}
      imperative: {from: future}
      past: by
      participle: byt
      converb: js
    derives: {past-active: "-"}
    examples:
      být: {present.S1: jsem, third.N: není, future.S1: budu, conditional.S1: bych, imperative.S2: buď}
  mít:
    like: dělat
    symbol: Vmit
    closed: yes
    ending: ít
    fits: mít
    without: [passive, noun]
    parts: {infinitive: í, imperative: ěj, past: ě}
    derives: {iterative: "-"}
    examples:
      mít: {present.S1: mám, imperative.S2: měj, past.YS: měl}
  chtít:
    like: sloveso-měkké
    symbol: Vchtit
    ending: tít
    fits: chtít
    parts:
      infinitive: tí
      present:
        suffixes:
          S: [ci, ceš, ce]
          P: [ceme | cem (colloquial), cete, tějí | těj (colloquial)]
      imperative: těj
      past: tě
      participle: těn
      converb: těj
    examples:
      chtít: {present.S1: chci, present.P3: chtějí, past.YS: chtěl}
  # A verb with one form.
  lze:
    symbol: Vlze
    closed: yes
    tag: VB-S---3P-AA---
    prefixes: [ne]
    examples:
      lze: {}

# yaml-language-server: $schema=../../paradigms.schema.json
