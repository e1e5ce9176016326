# What all verbs share: the tables of endings, the alternations and the template `sloveso`.
version: 1

endings:
  infinitive-t:
    tag: Vf--------A----
    prefixes: [ne]
    suffixes: t | ti (bookish)
  # The treebanks lemmatize moci, říci, péci.
  infinitive-ci:
    tag: Vf--------A----
    prefixes: [ne]
    suffixes: ci | ct (variant)

  present-nese:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [u, eš, e]
      P: [eme | em (colloquial), ete, ou]
  present-maže:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [u | i (bookish), eš, e]
      P: [eme | em (colloquial), ete, ou | í (variant)]
  present-kryje:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [i | u (variant), eš, e]
      P: [eme | em (colloquial), ete, í | ou (variant)]
  present-prosí:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [ím, íš, í]
      P: [íme, íte, í]
  present-dělá:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [ám, áš, á]
      P: [áme, áte, ají | aj (colloquial)]
  future-bude:
    tag: VB-{number}---{person}F-AA---
    prefixes: [ne]
    suffixes:
      S: [u, eš, e]
      P: [eme | em (colloquial), ete, ou]

  imperative-tiskni:
    tag: Vi-{number}---{person}--A----
    prefixes: [ne]
    suffixes: {S2: i, P1: ěme, P2: ěte}
  imperative-dělej:
    tag: Vi-{number}---{person}--A----
    prefixes: [ne]
    suffixes: {S2: "", P1: me, P2: te}

  past-participle:
    tag: Vp{gender}{number}---XR-AA---
    prefixes: [ne]
    suffixes:
      YS: l
      QW: la
      NS: lo
      MP: li
      TP: ly
      # with -s for jsi
      VpYS---2R-AA---: ls
      VpFS---2R-AA---: las
      VpNS---2R-AA---: los
  passive-participle:
    tag: Vs{gender}{number}---XX-AP---
    prefixes: [ne]
    suffixes: {YS: "", QW: a, NS: o, MP: i, TP: y, VsFS4--XX-AP---: u (bookish)}

  converb-nesa:
    tag: Ve{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: a, HS: ouc, XP: ouce}
  converb-prose:
    tag: Ve{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: ě, HS: íc, XP: íce}
  converb-udělav:
    tag: Vm{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: v, HS: vši, XP: vše}
  converb-přines:
    tag: Vm{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: "", HS: ši, XP: še}

alternations:
  # vrátit: vrať, koupit: kup
  imperative-shorten:
    - ou → ou / ^[pd] _ č +                 # po-uč: two syllables
    - á → a / _ <consonant> + (i|ěme|ěte)? $
    - é → e / _ <consonant> + (i|ěme|ěte)? $
    - í → i / _ <consonant> + (i|ěme|ěte)? $
    - ý → y / _ <consonant> + (i|ěme|ěte)? $
    - ou → u / _ <consonant> + (i|ěme|ěte)? $
    - ú → u / _ ž + (i|ěme|ěte)? $
  # The ending's vowel stays only after two consonants: tiskni, but pros, plať, drž, pusť, půjč.
  imperative-cut:
    - d+[iě] → ď+ / (<vowel>|<consonant>[rl]) _ (me|te)? $
    - t+[iě] → ť+ / (<vowel>|<consonant>[rl]|us) _ (me|te)? $
    - n+[iě] → ň+ / (<vowel>|<consonant>[rl]) _ (me|te)? $
    - "[iě] → ∅ / (<vowel>|<consonant>[rl]|ůj) <consonant> + _ (me|te)? $"
  imperative-hook:
    - d → ď / _ +
    - t → ť / _ +
    - n → ň / _ +

  # mazat: maže, skákat: skáče
  soften-present:
    - z → ž / _ +
    - s → š / _ +
    - k → č / _ +
    - ch → š / _ +
    - h → ž / _ +
    - r → ř / _ +
  # platit: placen, čistit: čištěn, tisknout: tištěn
  soften-passive:
    - s[tk] → šť / _ +
    - zd → žď / _ +
    - sl → šl / _ +
    - t → c / (<vowel>|r|l) _ +
    - d → z / (<vowel>|r) _ +
    - s → š / _ +
    - z → ž / _ +
  # cítit: cítěn, měnit: měněn
  passive-ěn:
    - e → ě / [dtn] + _
  # táhnout: tažen, zamknout: zamčen
  soften-velar-passive:
    - áh → až / _ +
    - ék → eč / _ +
    - sk → šť / _ +
    - k → č / _ +
    - ch → š / _ +
    - h → ž / _ +
  # dělán: dělaný
  shorten-án:
    - á → a / _ n +

paradigms:
  # Every verb has these parts. A class says what each adds to the root and which endings it takes.
  sloveso:
    template: yes
    lemma: infinitive
    alternations: [spelling]
    parts:
      root: {add: ""}
      infinitive: {endings: infinitive-t}
      present: {from: root, endings: present-nese}
      imperative:
        from: present
        endings: imperative-tiskni
        alternations: [imperative-shorten, imperative-cut, spelling]
      past: {from: root, endings: past-participle}
      # The stem in -n or -t. An intransitive verb has it too, for its noun.
      participle: {from: root}
      passive: {from: participle, endings: passive-participle}
      converb: {from: present, endings: converb-nesa}
      past-converb: {from: past, endings: converb-udělav, optional: yes}
      # Doublets: kopám beside kopu, tisknul beside tiskl.
      second-present: {from: root, endings: present-dělá, register: variant, optional: yes}
      second-imperative: {from: root, endings: imperative-dělej, register: variant, optional: yes}
      second-past: {from: root, endings: past-participle, register: variant, optional: yes}
      second-participle: {from: root, optional: yes}
      second-passive: {from: second-participle, endings: passive-participle, register: variant}
    derives:
      noun: {from: participle, add: í, paradigm: stavení negated}
      second-noun: {from: second-participle, add: í, paradigm: stavení negated}
      adjective: {from: passive, change: [shorten-án], add: ý, paradigm: mladý}
      second-adjective: {from: second-passive, add: ý, paradigm: mladý}
      active: {from: converb, add: oucí, paradigm: dělající}
      past-active: {from: past-converb, add: vší, paradigm: udělavší, cost: 6}
      l-adjective: {from: past, add: lý, paradigm: mladý, optional: yes}
      telný: {from: past, add: telný, paradigm: mladý adverb ost, optional: yes}
    options:
      # Without either of these a verb is imperfective.
      perfective: {with: [past-converb], without: [converb]}
      biaspectual: {with: [past-converb]}
      # No passive participle and no adjective from it; the verbal noun stays.
      intransitive: {without: [passive, second-passive]}
      # Only the neuter passive: bylo přihlédnuto.
      impersonal:
        without: [passive.YS, passive.QW, passive.MP, passive.TP, second-passive, adjective]
      # ponesu, poběžím
      po-future: {parts: {present: {prefixes: [ne, po]}}}
      # poběž, pojeď
      po-command: {parts: {imperative: {prefixes: [ne, po-imperative]}}}
      # No vowel in the ending, even after two consonants: přijď.
      short-imperative:
        parts: {imperative: {change: [imperative-hook], endings: imperative-dělej}}
      # What the passive adjective has in its turn: opakovaně, zaměstnanost, používanější.
      adjective-adverb: {derives: {adjective: {paradigm: mladý adverb}}}
      adjective-ost: {derives: {adjective: {paradigm: mladý ost}}}
      adjective-adverb-ost: {derives: {adjective: {paradigm: mladý adverb ost}}}
      adjective-comparative: {derives: {adjective: {paradigm: mladý comparative}}}
      adjective-graded: {derives: {adjective: {paradigm: mladý comparative adverb ost}}}

  # A present stem that is soft or takes -í: kryje, kryjící; prose, prosící.
  sloveso-měkké:
    template: yes
    like: sloveso
    parts:
      converb: {endings: converb-prose}
    derives:
      active: {add: ící}

# yaml-language-server: $schema=../../paradigms.schema.json
