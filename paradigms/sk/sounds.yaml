# Slovak sounds and alternations.
#
# A rule reads `from → to / before _ after`. `+` is the joint of stem and ending, `∅` nothing, `$` the
# end of the word, <vowel> any one sound of that class, and <consonant>* any number of them. Of the
# rules under one name, only the first that fits applies.
version: 1

sounds:
  short: [a, ä, e, i, o, u, y]
  long: [á, é, í, ó, ú, ý, ĺ, ŕ, ô, ia, ie, iu]
  vowel: [<short>, á, é, í, ó, ú, ý, ô]
  softening: [e, i, í]
  back: [a, o, u]
  velar: [k, g, h]                        # h stands for ch too
  soft: [c, č, ď, j, ľ, ň, š, ť, ž, dz]
  hushing: [č, š, ž]
  liquid: [l, r]
  # Spelled with one letter, and never the core of a syllable.
  plain: [b, c, č, d, ď, f, g, j, k, ľ, m, n, ň, p, s, š, t, ť, v, x, z, ž]
  consonant: [<plain>, h, <liquid>]
  letter: [<vowel>, <consonant>]
  # A cluster that ends in one of these cannot end a genitive plural.
  loose: [b, k, l, ľ, m, n, ň, r, v]
  # Clusters that are easy to say before -mi.
  light-cluster: [nt, nd, jt, jd, rk, rt]

alternations:
  # The rhythmic law: a long suffix is shortened after a long syllable.
  rhythm:
    mark: r
    rules:
      - á → a / <long> <consonant>* + _   # tráva: trávam, but ženám
      - é → e / <long> <consonant>* + _   # krásny: krásneho, but pekného
      - ú → u / <long> <consonant>* + _   # krásny: krásnu, but peknú
      - ý → y / <long> <consonant>* + _   # krásny: krásnych, but pekných
      - ia → a / <long> <consonant>* + _  # práca: prácam, but uliciam
      - ie → e / <long> <consonant>* + _  # rýdzi: rýdzeho, but cudzieho
      - iu → u / <long> <consonant>* + _  # rýdzi: rýdzu, but cudziu
  # Apart, because the genitive plural of nouns is exempt: básní.
  rhythm-í:
    - í → i / <long> <consonant>* + _  # krásny: krásni, but pekní

  # ď, ť, ň, ľ lose the hook before e, i, í.
  spelling:
    - ď → d / _ + <softening>       # loď: lode
    - ť → t / _ + <softening>       # kosť: kosti
    - ň → n / _ + <softening>       # dlaň: dlane
    - ľ → l / _ + <softening>       # učiteľ: učitelia
  restore-hook:
    - l → ľ / _ + <back>            # pole: poľa
  palatalize:
    - k → c / _ + i $               # vojak: vojaci
    - ch → s / _ + i $              # Čech: Česi
  fleeting:
    mark: e
    rules:
      - ie → ∅ / _ <consonant> + <letter>  # koniec: konca
      - e → ∅ / _ <consonant> + <letter>   # otec: otca
      - o → ∅ / _ <consonant> + <letter>   # lístok: lístka
  shorten:
    - ô → o / _ <consonant>* + <letter>   # stôl: stola
    - ie → e / _ <consonant>* + <letter>  # chlieb: chleba
    - á → a / _ <consonant>* + <letter>   # mráz: mrazu
  # The ending is -mi, as in dubmi, unless that is hard to say.
  instrumental-ami:
    # These change nothing, and so keep the later rules from the light clusters.
    - ∅ → ∅ / <light-cluster> + _ mi $               # študent: študentmi
    - ∅ → ∅ / <consonant> <liquid> <velar> + _ mi $  # vlk: vlkmi
    - ∅ → ∅ / <consonant> <liquid> b + _ mi $        # hrb: hrbmi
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
      # An r or l that carries the syllable.
      - r → ŕ / <consonant> _ <consonant> <consonant>* + $  # srna: sŕn
      - l → ĺ / <consonant> _ <consonant> <consonant>* + $  # slza: sĺz
      # A vowel.
      - ľa → lia / _ <consonant>* + $          # fľaša: fliaš
      - ťa → tia / _ <consonant>* + $          # ťava: tiav
      - a → ia / <hushing> _ <consonant>* + $  # žaba: žiab
      - a → á / _ <consonant>* + $             # hlava: hláv
      - ä → ia / _ <consonant>* + $            # päta: piat
      - e → ie / _ <consonant>* + $            # žena: žien
      - i → í / _ <consonant>* + $             # kniha: kníh
      - o → ô / _ <consonant>* + $             # hora: hôr
      - u → ú / _ <consonant>* + $             # ruka: rúk
      - y → ý / _ <consonant>* + $             # ryba: rýb

prefixes:
  naj: {symbol: Sup, sets: {degree: 3}}
