# Slovak sounds and alternations.
#
# A rule reads `from → to / before _ after`. `+` is the joint of stem and ending, `∅` nothing, `$` the
# end of the word, <vowel> any one sound of that class, and <consonant>* any number of them. Of the
# rules under one name, only the first that fits applies.
version: 1

sounds:
  short: [a, ä, e, i, o, u, y]
  long: [á, é, í, ó, ú, ý, ĺ, ŕ, ô, ia, ie, iu]
  vowel: [<short>, á, é, í, ó, ú, ý, ô, ö, ü, ő, ű, ë, ě, ů]
  softening: [e, i, í]
  back: [a, o, u]
  velar: [k, g, h]                        # h stands for ch too
  soft: [c, č, ď, j, ľ, ň, š, ť, ž, dz, ř, ć]
  hushing: [č, š, ž]
  liquid: [l, r]
  # Spelled with one letter, and never the core of a syllable.
  plain: [b, c, č, d, ď, f, g, j, k, ľ, m, n, ň, p, q, ř, s, š, t, ť, v, w, x, z, ž, ć]
  consonant: [<plain>, h, <liquid>]
  letter: [<vowel>, <consonant>]
  # A cluster that ends in one of these cannot end a genitive plural.
  loose: [b, k, l, ľ, m, n, ň, r, v]
  # Clusters that are easy to say before -mi.
  light-cluster: [nt, nd, ng, nc, nč, jt, jd, rk, rt, rb, dž]

alternations:
  # The rhythmic law: a long suffix is shortened after a long syllable.
  rhythm:
    mark: r
    rules:
      # An r or l that carries a syllable stands between the two. This rule changes nothing.
      - ∅ → ∅ / <consonant> <liquid> <consonant> <consonant>* + _  # úplný
      - ∅ → ∅ / i(ačn|antn|entn) + _  # radiačný: in a loan, these are two syllables
      - á → a / <long> <consonant>* + _   # tráva: trávam, but ženám
      - é → e / <long> <consonant>* + _   # krásny: krásneho, but pekného
      - ú → u / <long> <consonant>* + _   # krásny: krásnu, but peknú
      - ý → y / <long> <consonant>* + _   # krásny: krásnych, but pekných
      - ia → a / <long> <consonant>* + _  # práca: prácam, but uliciam
      - ie → e / <long> <consonant>* + _  # rýdzi: rýdzeho, but cudzieho
      - iu → u / <long> <consonant>* + _  # rýdzi: rýdzu, but cudziu
  # Apart, because the genitive plural of nouns is exempt: básní.
  rhythm-í:
    - ∅ → ∅ / <consonant> <liquid> <consonant> <consonant>* + _  # úplní
    - ∅ → ∅ / i(ačn|antn|entn) + _  # radiační: in a loan, these are two syllables
    - í → i / <long> <consonant>* + _  # krásny: krásni, but pekní

  # ď, ť, ň, ľ lose the hook before e, i, í.
  spelling:
    - ď → d / _ + <softening>       # loď: lode
    - ť → t / _ + <softening>       # kosť: kosti
    - ň → n / _ + <softening>       # dlaň: dlane
    - ľ → l / _ + <softening>       # učiteľ: učitelia
  restore-hook:
    - l → ľ / _ + <back>            # pole: poľa
    - t → ť / š _ + (<back>|$)      # schodište: schodišťa, schodíšť
  palatalize:
    - k → c / _ + i $               # vojak: vojaci
    - ch → s / _ + i $              # Čech: Česi
  fleeting:
    mark: e
    rules:
      - ok+ → k+a / _ mi $                 # utorok: utorkami
      - ek+ → k+a / _ mi $                 # Turek: Turkami
      - iec+ → c+a / _ mi $                # koniec: koncami
      - ec+ → c+a / _ mi $                 # Kubánec: Kubáncami
      - ie → ∅ / _ <consonant> + <letter>  # koniec: konca
      - e → ∅ / _ <consonant> + <letter>   # otec: otca
      - o → ∅ / _ <consonant> + <letter>   # lístok: lístka
      - á → ∅ / _ <consonant> + <letter>   # chrbát: chrbta
  shorten:
    - ô → o / _ <consonant>* + <letter>   # stôl: stola
    - ie → e / _ <consonant>* + <letter>  # chlieb: chleba
    - á → a / _ <consonant>* + <letter>   # mráz: mrazu
  # The ending is -mi, as in dubmi, unless that is hard to say.
  instrumental-ami:
    # These change nothing, and so keep the later rules from the light clusters.
    - ∅ → ∅ / <light-cluster> + _ mi $               # študent: študentmi
    - ∅ → ∅ / <consonant> [lrĺŕ] [bghknňpsz] + _ mi $  # vlk: vlkmi
    # After m and after other clusters.
    - ∅ → a / m + _ mi $                     # dom: domami
    - ∅ → a / <consonant> <plain> + _ mi $   # most: mostami
    - ∅ → a / <consonant> <liquid> + _ mi $  # vietor: vetrami
  locative-u:
    - e → u / <velar> + _ $         # vlak: na vlaku, but na dube
    - e → u / <vowel> + _ $         # rádio: v rádiu
  after-j:
    - ia → a / j + _                # koľaj: koľajam

  # The bare stem of the genitive plural gets a vowel in its last cluster.
  insert:
    mark: e
    only: [p2]
    rules:
      - ∅ → ie / st _ v + $                                    # družstvo: družstiev
      - ∅ → o / j _ k + $                                      # spojka: spojok
      - ∅ → o / <long> <consonant> <consonant>* _ k + $        # látka: látok
      - ∅ → e / j _ <loose> + $                                # vojna: vojen
      - ∅ → e / <long> <consonant> <consonant>* _ <loose> + $  # číslo: čísel
      - ľ → lie / _ <loose> + $                                # voľba: volieb
      - ∅ → ie / <plain> _ <loose> + $                         # matka: matiek
      - ∅ → ie / h _ <loose> + $                               # ihla: ihiel
      - ∅ → ie / <vowel> <liquid> _ <loose> + $                # farba: farieb
  # Other vowels, for the lexicon lines that name them.
  insert-ie: {only: [p2], rules: [∅ → ie / <consonant> _ <consonant> + $]}  # ovca: oviec
  insert-e: {only: [p2], rules: [∅ → e / <consonant> _ <consonant> + $]}    # vajce: vajec
  insert-o: {only: [p2], rules: [∅ → o / <consonant> _ <consonant> + $]}    # príchytka: príchytok
  insert-ô: {only: [p2], rules: [∅ → ô / <consonant> _ <consonant> + $]}    # kvapka: kvapôk
  insert-á: {only: [p2], rules: [∅ → á / <consonant> _ <consonant> + $]}    # jedlo: jedál
  # Or else its last syllable is lengthened.
  lengthen:
    only: [p2]
    rules:
      # These change nothing, and so keep the later rules from words that stay as they are.
      - ∅ → ∅ / <long> <consonant>* _ + $                       # brána: brán
      - ∅ → ∅ / <long> <consonant>* <short> <consonant>* _ + $  # záhrada: záhrad
      - ∅ → ∅ / je <consonant> _ + $                            # vojna: vojen
      - ∅ → ∅ / jo <consonant> _ + $                            # spojka: spojok
      - ∅ → ∅ / ov _ + $                                        # budova: budov
      - ∅ → ∅ / [aeo]u <consonant>* _ + $                       # pauza: pauz
      # An r or l that carries the syllable.
      - r → ŕ / <consonant> _ <consonant> <consonant>* + $  # srna: sŕn
      - l → ĺ / <consonant> _ <consonant> <consonant>* + $  # slza: sĺz
      # A vowel.
      - ľa → lia / _ <consonant>* + $          # fľaša: fliaš
      - ďa → dia / _ <consonant>* + $          # vďaka: vdiak
      - ťa → tia / _ <consonant>* + $          # ťava: tiav
      - a → ia / <hushing> _ <consonant>* + $  # žaba: žiab
      - a → á / _ <consonant>* + $             # hlava: hláv
      - ä → ia / _ <consonant>* + $            # päta: piat
      - e → ie / _ <consonant>* + $            # žena: žien
      - i → í / _ <consonant>* + $             # kniha: kníh
      - o → ô / _ <consonant>* + $             # hora: hôr
      - u → ú / _ <consonant>* + $             # ruka: rúk
      - y → ý / _ <consonant>* + $             # ryba: rýb

# In the order in which they stand in a word: naj-ne-šťastnejší, ne-po-nesiem.
prefixes:
  naj: {symbol: Sup, sets: {degree: 3}}
  ne: {symbol: Neg, sets: {degree: n}}
  # The treebank keeps the negation in the lemma of an adjective, an adverb or a noun: nešťastný.
  ne-kept: {text: ne, symbol: NegKept, in-lemma: yes, cost: 2}
  po: {symbol: Fut, sets: {case: f}}
