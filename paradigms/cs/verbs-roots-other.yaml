# Irregular roots of the other classes, and být, mít, chtít. Prefixed verbs use them too.
version: 1

alternations:
  lengthen-on:
    - on → ůň / _ +                 # stonat: stůně

paradigms:
  # Like kopat, with a long root in the present.

  stonat:
    like: kopat
    symbol: V1ston
    fits: stonat
    parts:
      present: {change: [lengthen-on]}
    examples:
      stonat intransitive: {
        present.S1: stůňu, present.S3: stůně, present.P3: stůňou,
        imperative.S2: stonej, imperative.P2: stonejte,
        past.YS: stonal, past.QW: stonala, noun: stonání,
        second-present.S3: stoná }

  # Presents in -ne and -me.

  dostat:
    like: sloveso
    symbol: V2stan
    ending: t
    fits: st[aá]t                   # dostat, vstát
    parts:
      root: {change: [drop-theme]}
      present: an
      past: a
      participle: án
    options:
      # přistál
      long-past: {parts: {past: á}}
    examples:
      dostat perfective: {
        present.S1: dostanu, present.S3: dostane, present.P3: dostanou,
        imperative.S2: dostaň, imperative.P2: dostaňte,
        past.YS: dostal, past.QW: dostala, noun: dostání }
      vstát perfective intransitive: {past.YS: vstal}
  vzít:
    like: začít
    symbol: V2vezm
    ending: zít
    fits: vzít
    with: [second-present]
    parts:
      infinitive: zí
      present: ezm
      # vemu, vemeš
      second-present: {add: em, endings: present-nese, register: colloquial}
      second-imperative: {add: em, register: informal}
      past: za
      participle: zat
    derives: {noun: {add: zetí}}
    examples:
      vzít perfective: {
        present.S1: vezmu, present.S3: vezme, present.P3: vezmou,
        imperative.S2: vezmi, imperative.P2: vezměte,
        past.YS: vzal, past.QW: vzala, passive.YS: vzat, noun: vzetí }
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
      přijmout perfective: {
        present.S1: přijmu, present.S3: přijme, present.P3: přijmou,
        imperative.S2: přijmi, imperative.P2: přijměte,
        past.YS: přijal, past.QW: přijala, passive.YS: přijat, noun: přijetí }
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
      obejmout perfective: {
        present.S1: obejmu, present.S3: obejme, present.P3: obejmou,
        imperative.S2: obejmi, imperative.P2: obejměte,
        past.YS: objal, past.QW: objala, passive.YS: objat, noun: objetí }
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
      vyjmout perfective: {
        present.S1: vyjmu, present.S3: vyjme, present.P3: vyjmou,
        imperative.S2: vyjmi, imperative.P2: vyjměte,
        past.YS: vyjmul, past.QW: vyjmula, passive.YS: vyjmut, noun: vyjmutí,
        second-past.YS: vyňal, second-noun: vynětí }
  sejmout:
    like: vyjmout
    symbol: V2sejm
    ending: ejmout
    fits: (s|d)ejmout               # sejmout, odejmout
    parts: {infinitive: ejmou, present: ejm, past: ejmu, participle: ejmut}
    derives: {noun: {add: ejmutí}}
    examples:
      sejmout perfective: {
        present.S1: sejmu, present.S3: sejme, present.P3: sejmou,
        imperative.S2: sejmi, imperative.P2: sejměte,
        past.YS: sejmul, past.QW: sejmula, passive.YS: sejmut, noun: sejmutí }
      odejmout perfective: {present.S1: odejmu, second-passive.YS: odňat, second-noun: odnětí}
  dmout:
    like: minout
    symbol: V2dm
    ending: out
    fits: "[dz]mout"                # dmout, vzmout
    parts: {infinitive: ou, present: "", past: u, participle: ut}
    examples:
      dmout intransitive: {
        present.S1: dmu, present.S3: dme, present.P3: dmou,
        imperative.S2: dmi, imperative.P2: dměte,
        past.YS: dmul, past.QW: dmula, noun: dmutí }
  napnout:
    like: minout
    symbol: V2pn
    fits: pnout
    with: [second-past, second-participle]
    parts: {second-past: ja, second-participle: jat}
    derives:
      second-noun: {from: root, add: ětí}
    examples:
      napnout perfective: {
        present.S1: napnu, present.S3: napne, present.P3: napnou,
        imperative.S2: napni, imperative.P2: napněte,
        past.YS: napnul, past.QW: napnula, passive.YS: napnut, noun: napnutí,
        second-past.YS: napjal, second-noun: napětí }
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
      utnout perfective: {
        present.S1: utnu, present.S3: utne, present.P3: utnou,
        imperative.S2: utni, imperative.P2: utněte,
        past.YS: utnul, past.QW: utnula, passive.YS: utnut, noun: utnutí,
        second-past.YS: uťal }
  tít:
    like: začít
    symbol: V2tit
    ending: tít
    fits: (^|[aeiouysdvz])tít       # tít, zatít, stít
    parts: {infinitive: tí, present: tn, past: ťa, participle: ťat}
    derives: {noun: {add: tětí}}
    examples:
      tít perfective: {
        present.S1: tnu, present.S3: tne, present.P3: tnou,
        imperative.S2: tni, imperative.P2: tněte,
        past.YS: ťal, past.QW: ťala, passive.YS: ťat, noun: tětí }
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
      zapomenout perfective: {
        present.S1: zapomenu, present.S3: zapomene, present.P3: zapomenou,
        imperative.S2: zapomeň, imperative.P2: zapomeňte,
        past.YS: zapomněl, past.QW: zapomněla, passive.YS: zapomenut, noun: zapomenutí }

  # Presents in -í.

  spát:
    like: sloveso-měkké
    symbol: V4sp
    ending: t
    fits: sp[aá]t                   # spát, vyspat
    parts:
      root: {change: [drop-theme]}
      present: {endings: present-prosí}
      past: a
      participle: án
    derives:
      noun: {change: [shorten-bare-root]}
    examples:
      spát intransitive: {
        present.S1: spím, present.S3: spí, present.P3: spí,
        imperative.S2: spi, imperative.P2: spěte,
        past.YS: spal, past.QW: spala, noun: spaní }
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
      bát: {
        present.S1: bojím, present.S3: bojí, present.P3: bojí,
        imperative.S2: boj, imperative.P2: bojte,
        past.YS: bál, past.QW: bála, noun: bání }
  stát:
    like: bát
    symbol: V4stoj
    fits: stát
    parts:
      imperative: {from: root, add: ůj}
    examples:
      stát: {
        present.S1: stojím, present.S3: stojí, present.P3: stojí,
        imperative.S2: stůj, imperative.P2: stůjte,
        past.YS: stál, past.QW: stála, noun: stání,
        active: stojící }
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
      vidět: {
        present.S1: vidím, present.S3: vidí, present.P3: vidí,
        imperative.S2: viz, imperative.P2: vizte,
        past.YS: viděl, past.QW: viděla, passive.YS: viděn, noun: vidění,
        converb.YS: vida }
  jíst:
    like: nést
    symbol: V4jed
    ending: íst
    fits: (j|sn)íst                 # jíst, sníst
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
      jíst: {
        present.S1: jím, present.S3: jí, present.P3: jedí,
        imperative.S2: jez, imperative.P2: jezte,
        past.YS: jedl, past.QW: jedla, noun: jedení }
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
      vědět intransitive noun=vědění: {
        present.S1: vím, present.S3: ví, present.P3: vědí,
        imperative.S2: věz, imperative.P2: vězte,
        past.YS: věděl, past.QW: věděla }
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
      nabýt perfective: {
        present.S1: nabudu, present.S3: nabude, present.P3: nabudou,
        imperative.S2: nabuď, imperative.P2: nabuďte,
        past.YS: nabyl, past.QW: nabyla, passive.YS: nabyt, noun: nabytí,
        second-present.S3: nabyde }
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
          S: [jsem | jsu (very-colloquial), jsi | jseš (colloquial), "-"]
          P: [jsme, jste, jsou]
      # The forms that take no ne-.
      third:
        tag: VB-S---3P-{negation}A---
        suffixes: {A: je | jest (bookish), N: není | neni (colloquial) | nejni (very-colloquial)}
      clipped:
        tag: VB-{number}---{person}P-AA---
        suffixes:
          S: [sem (colloquial) | su (very-colloquial), si (colloquial) | seš (very-colloquial), "-"]
          P: [sme (colloquial), ste (colloquial), sou (colloquial)]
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
      být: {
        present.S1: jsem, present.P3: jsou, third.A: je,
        imperative.S2: buď, imperative.P2: buďte,
        past.YS: byl, past.QW: byla, noun: bytí,
        third.N: není, future.S1: budu, conditional.S1: bych }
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
      mít: {
        present.S1: mám, present.S3: má, present.P3: mají,
        imperative.S2: měj, imperative.P2: mějte,
        past.YS: měl, past.QW: měla }
  chtít:
    like: sloveso-měkké
    symbol: Vchtit
    ending: tít
    fits: chtít
    parts:
      infinitive: tí
      present:
        suffixes:
          S: [ci | cu (colloquial), ceš, ce]
          P: [ceme | cem (colloquial), cete, tějí | těj (colloquial) | cou (colloquial)]
      imperative: těj
      past: tě
      participle: těn
      converb: těj
    examples:
      chtít: {
        present.S1: chci, present.S3: chce, present.P3: chtějí,
        imperative.S2: chtěj, imperative.P2: chtějte,
        past.YS: chtěl, past.QW: chtěla, passive.YS: chtěn, noun: chtění }
  # A verb with one form.
  lze:
    symbol: Vlze
    features: {Aspect: Imp}
    closed: yes
    tag: VB-S---3P-AA---
    prefixes: [ne]
    examples:
      lze: {}
