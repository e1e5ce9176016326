# What all verbs share: the tables of endings, the alternations and the template `sloveso`.
# 1s to 3p are the persons. They stand in the tag where other words have their gender.
version: 1

endings:
  infinitive:
    tag: V--i--
    prefixes: [ne]
    suffixes: ť

  present-á:
    tag: V{gender}{number}p--
    prefixes: [ne]
    suffixes: {1s: ám, 2s: áš, 3s: á, 1p: áme, 2p: áte, 3p: ajú}
  present-ie:
    tag: V{gender}{number}p--
    prefixes: [ne]
    suffixes: {1s: iem, 2s: ieš, 3s: ie, 1p: ieme, 2p: iete, 3p: ú}
  present-e:
    tag: V{gender}{number}p--
    prefixes: [ne]
    suffixes: {1s: em, 2s: eš, 3s: e, 1p: eme, 2p: ete, 3p: ú}
  present-í:
    tag: V{gender}{number}p--
    prefixes: [ne]
    suffixes: {1s: ím, 2s: íš, 3s: í, 1p: íme, 2p: íte, 3p: ia}
  # budem, budeš, bude, budeme, budete, budú
  future:
    tag: V{gender}{number}f--
    prefixes: [ne]
    suffixes: {1s: em, 2s: eš, 3s: e, 1p: eme, 2p: ete, 3p: ú}

  # The i stays only after two consonants: chudni, but rob.
  imperative:
    tag: V{gender}{number}m--
    prefixes: [ne]
    suffixes: {2s: i, 1p: ime, 2p: ite}

  # The plural has one form for all genders, and the treebank tags it with its subject's.
  past:
    tag: V{gender}{number}l--
    prefixes: [ne]
    suffixes: {ms: l, is: l, fs: la, ns: lo, mp: li, ip: li, fp: li, np: li}

  converb:
    tag: V--c--
    prefixes: [ne]
    suffixes: c

sounds:
  command: [me, te, ""]

# sounds.yaml says how to read a rule.
alternations:
  imperative-cut:
    - i → ∅ / <vowel> (<consonant>|ch|dz|dž) + _           # robiť: rob
    - i → ∅ / <consonant> [lrĺŕ] (<consonant>|ch) + _      # držať: drž
  # With no i to show that d, t, n, l are soft, they need the hook.
  imperative-hook:
    - d → ď / _ + <command> $       # chodiť: choď
    - t → ť / _ + <command> $       # platiť: plaťte
    - n → ň / _ + <command> $       # meniť: meň
    - l → ľ / _ + <command> $       # deliť: deľ
  past-ol:
    - ∅ → o / <consonant> + _ l $   # niesť: niesol, but niesla

paradigms:
  # Every verb has these parts. A paradigm says what each adds to the root and which endings it takes.
  sloveso:
    template: yes
    lemma: infinitive
    features: {Aspect: Imp}
    alternations: [rhythm]
    parts:
      root: {add: ""}
      infinitive: {endings: infinitive}
      present: {from: root, endings: present-e}
      imperative: {from: present, endings: imperative, alternations: [imperative-cut, imperative-hook]}
      past: {from: root, endings: past, alternations: [past-ol]}
      converb: {from: present, add: ú, endings: converb}
      # The stem in -n or -t. An intransitive verb has it too, for its noun.
      participle: {from: root}
    derives:
      noun: {from: participle, add: ie, paradigm: robenie, alternations: []}
      passive: {from: participle, add: ý, paradigm: robený, cost: 2}
      active: {from: converb, add: ci, paradigm: robiaci}
    options:
      # Without either of these a verb is imperfective.
      perfective: {without: [active], features: {Aspect: Perf}}
      biaspectual: {features: {Aspect: Imp | Perf}}
      intransitive: {without: [passive]}
      # ponesiem, pobežím
      po-future: {parts: {present: {prefixes: [ne, po]}}}
