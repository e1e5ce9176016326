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

  # nesu, neseš, nese, neseme, nesete, nesou
  present-nese:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [u, eš, e]
      P: [eme | em (colloquial), ete, ou]
  # mažu, mažeš, maže, mažeme, mažete, mažou
  present-maže:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [u | i (bookish), eš, e]
      P: [eme | em (colloquial), ete, ou | í (variant)]
  # kryji, kryješ, kryje, kryjeme, kryjete, kryjí
  present-kryje:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [i | u (variant), eš, e]
      P: [eme | em (colloquial), ete, í | ou (variant)]
  # prosím, prosíš, prosí, prosíme, prosíte, prosí
  present-prosí:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [ím, íš, í]
      P: [íme, íte, í | ěj (colloquial)]
  # dělám, děláš, dělá, děláme, děláte, dělají
  present-dělá:
    tag: VB-{number}---{person}P-AA---
    prefixes: [ne]
    suffixes:
      S: [ám, áš, á]
      P: [áme, áte, ají | aj (colloquial)]
  # budu, budeš, bude, budeme, budete, budou
  future-bude:
    tag: VB-{number}---{person}F-AA---
    prefixes: [ne]
    suffixes:
      S: [u, eš, e]
      P: [eme | em (colloquial), ete, ou]

  # tiskni, tiskněme, tiskněte
  imperative-tiskni:
    tag: Vi-{number}---{person}--A----
    prefixes: [ne]
    suffixes: {S2: i, P1: ěme, P2: ěte}
  # dělej, dělejme, dělejte
  imperative-dělej:
    tag: Vi-{number}---{person}--A----
    prefixes: [ne]
    suffixes: {S2: "", P1: me, P2: te}

  # on dělal (YS), ona dělala (QW), ono dělalo (NS), oni dělali (MP), ony dělaly (TP)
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
  # dělán, dělána, děláno, děláni, dělány
  passive-participle:
    tag: Vs{gender}{number}---XX-AP---
    prefixes: [ne]
    suffixes: {YS: "", QW: a, NS: o, MP: i, TP: y, VsFS4--XX-AP---: u (bookish)}

  # on nesa (YS), ona or ono nesouc (HS), oni nesouce (XP)
  converb-nesa:
    tag: Ve{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: a, HS: ouc, XP: ouce}
  # prose, prosíc, prosíce
  converb-prose:
    tag: Ve{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: ě, HS: íc, XP: íce}
  # udělav, udělavši, udělavše
  converb-udělav:
    tag: Vm{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: v, HS: vši, XP: vše}
  # přines, přinesši, přinesše
  converb-přines:
    tag: Vm{gender}{number}------A----
    prefixes: [ne]
    suffixes: {YS: "", HS: ši, XP: še}

sounds:
  # Endings of the imperative; "" is no ending at all.
  command: [i, ěme, ěte, ""]
  plural-command: [me, te]
  short-command: [<plural-command>, ""]

# sounds.yaml says how to read a rule.
alternations:
  # The root's vowel is short in a command. The first two rules keep the ou that is really o-u.
  imperative-shorten:
    - ou → ou / ^ p _ č +                   # poučit: pouč
    - ou → ou / ^ d _ č +                   # doučit: douč
    - á → a / _ <consonant> + <command> $   # vrátit: vrať
    - é → e / _ <consonant> + <command> $   # léčit: leč
    - í → i / _ <consonant> + <command> $   # řídit: řiď
    - ý → y / _ <consonant> + <command> $   # zvýšit: zvyš
    - ou → u / _ <consonant> + <command> $  # koupit: kup
    - ú → u / _ ž + <command> $             # zúžit: zuž
  # The ending's vowel stays only after two consonants: tiskni, tiskněte. Elsewhere it drops out.
  imperative-cut:
    # After one consonant.
    - i → ∅ / <vowel> <consonant> + _ $                   # prosit: pros
    - ě → ∅ / <vowel> <consonant> + _ <plural-command> $  # prosit: proste
    # An l or r that carries the syllable counts as a vowel.
    - i → ∅ / <consonant> <liquid> <consonant> + _ $                   # držet: drž
    - ě → ∅ / <consonant> <liquid> <consonant> + _ <plural-command> $  # držet: držte
    # Two groups of consonants are easy enough without it.
    - i → ∅ / ůj <consonant> + _ $                   # půjčit: půjč
    - ě → ∅ / ůj <consonant> + _ <plural-command> $  # půjčit: půjčte
    - i → ∅ / ust + _ $                              # pustit: pusť
    - ě → ∅ / ust + _ <plural-command> $             # pustit: pusťte
  # With no i or ě to show that d, t, n are soft, they need the hook.
  imperative-hook:
    - d → ď / _ + <short-command> $  # chodit: choď
    - t → ť / _ + <short-command> $  # platit: plaťte
    - n → ň / _ + <short-command> $  # měnit: měň

  soften-present:
    - z → ž / _ +                   # mazat: maže
    - s → š / _ +                   # česat: češe
    - k → č / _ +                   # skákat: skáče
    - ch → š / _ +                  # páchat: páše
    - h → ž / _ +                   # strouhat: strouže
    - r → ř / _ +                   # orat: oře
  soften-passive:
    - st → šť / _ +                 # čistit: čištěn
    - sk → šť / _ +                 # tisknout: tištěn
    - zd → žď / _ +                 # zpozdit: zpožděn
    - sl → šl / _ +                 # myslet: myšlen
    - t → c / <vowel> _ +           # platit: placen
    - t → c / <liquid> _ +          # zdrtit: zdrcen
    - d → z / <vowel> _ +           # hodit: hozen
    - d → z / r _ +                 # tvrdit: tvrzen
    - s → š / _ +                   # prosit: prošen
    - z → ž / _ +                   # kazit: kažen
  passive-ěn:
    - e → ě / <dental> + _          # měnit: měněn
  soften-velar-passive:
    - áh → až / _ +                 # táhnout: tažen
    - ék → eč / _ +                 # obléknout: oblečen
    - sk → šť / _ +                 # tisknout: tištěn
    - k → č / _ +                   # zamknout: zamčen
    - ch → š / _ +                  # nadchnout: nadšen
    - h → ž / _ +                   # navrhnout: navržen
  shorten-án:
    - á → a / _ n +                 # dělán: dělaný

paradigms:
  # Every verb has these parts. A class says what each adds to the root and which endings it takes.
  sloveso:
    template: yes
    lemma: infinitive
    features: {Aspect: Imp}
    alternations: [spelling]
    parts:
      root: {add: ""}
      infinitive: {endings: infinitive-t}
      present: {from: root, endings: present-nese}
      imperative:
        from: present
        endings: imperative-tiskni
        alternations: [imperative-shorten, imperative-cut, imperative-hook, spelling]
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
      # začli, vypli beside začali, vypnuli
      bare-past: {from: root, endings: past-participle, register: colloquial, optional: yes}
      second-participle: {from: root, optional: yes}
      second-passive: {from: second-participle, endings: passive-participle, register: variant}
    derives:
      noun: {from: participle, add: í, paradigm: stavení negated, features: {VerbForm: Vnoun}}
      second-noun:
        {from: second-participle, add: í, paradigm: stavení negated, features: {VerbForm: Vnoun}}
      adjective:
        from: passive
        change: [shorten-án]
        add: ý
        paradigm: mladý
        features: {VerbForm: Part, Voice: Pass}
      second-adjective:
        {from: second-passive, add: ý, paradigm: mladý, features: {VerbForm: Part, Voice: Pass}}
      active: {from: converb, add: oucí, paradigm: dělající}
      past-active: {from: past-converb, add: vší, paradigm: udělavší, cost: 6}
      l-adjective: {from: past, add: lý, paradigm: mladý, optional: yes}
      telný: {from: past, add: telný, paradigm: mladý adverb ost, optional: yes}
    options:
      # Without either of these a verb is imperfective.
      perfective: {with: [past-converb], without: [converb], features: {Aspect: Perf}}
      biaspectual: {with: [past-converb], features: {Aspect: Imp | Perf}}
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
