# The endings that several pronouns share. A cell is named by gender, number and case, and where
# genders share a form it names a set of them: Y is masculine, Z not feminine, H feminine or neuter,
# T inanimate or feminine, X any. So ZS3 is the masculine and neuter dative singular.
version: 1

# A particle glued on after the ending, whatever that is.
alternations:
  postfix-to:
    - ∅ → to / + <letter>* _ $      # tomu: tomuto
  postfix-hle:
    - ∅ → hle / + <letter>* _ $     # tomu: tomuhle
  postfix-si:
    - ∅ → si / + <letter>* _ $      # jakého: jakéhosi
  postfix-s:
    - ∅ → s / + <letter>* _ $       # koho: kohos
  postfix-pak:
    - ∅ → pak / + <letter>* _ $     # koho: kohopak
  postfix-koli:
    - ∅ → koli / + <letter>* _ $    # koho: kohokoli
  postfix-koliv:
    - ∅ → koliv / + <letter>* _ $   # koho: kohokoliv
  postfix-ž:
    - ∅ → ž / + <letter>* _ $       # čemu: čemuž

endings:
  hard-pronoun:
    tag: PZ{gender}{number}{case}----------
    suffixes:
      # Singular
      YS1: ý | ej (colloquial)      # nominative, masculine: nějaký
      ZS2: ého | ýho (colloquial)   # genitive, masculine and neuter: nějakého
      ZS3: ému | ýmu (colloquial)   # dative, masculine and neuter: nějakému
      MS4: ého | ýho (colloquial)   # accusative, masculine animate: nějakého
      IS4: ý | ej (colloquial)      # accusative, masculine inanimate: nějaký
      ZS6: ém | ým (colloquial)     # locative, masculine and neuter: nějakém
      ZS7: ým                       # instrumental, masculine and neuter: nějakým
      FS1: á                        # nominative, feminine: nějaká
      FS2: é                        # genitive, feminine: nějaké
      FS3: é                        # dative, feminine: nějaké
      FS4: ou                       # accusative, feminine: nějakou
      FS6: é                        # locative, feminine: nějaké
      FS7: ou                       # instrumental, feminine: nějakou
      NS1: é | ý (colloquial)       # nominative, neuter: nějaké
      NS4: é | ý (colloquial)       # accusative, neuter: nějaké
      # Plural
      MP1: í                        # nominative, masculine animate: nějací
      IP1: é | ý (colloquial)       # nominative, masculine inanimate: nějaké
      FP1: é | ý (colloquial)       # nominative, feminine: nějaké
      NP1: á                        # nominative, neuter: nějaká
      YP4: é | ý (colloquial)       # accusative, masculine: nějaké
      FP4: é | ý (colloquial)       # accusative, feminine: nějaké
      NP4: á                        # accusative, neuter: nějaká
      XP2: ých | ejch (colloquial)  # genitive, any gender: nějakých
      XP3: ým | ejm (colloquial)    # dative, any gender: nějakým
      XP6: ých | ejch (colloquial)  # locative, any gender: nějakých
      XP7: ými | ýma (colloquial)   # instrumental, any gender: nějakými
      FD7: ýma                      # instrumental dual: nějakýma rukama
  soft-pronoun:
    tag: PZ{gender}{number}{case}----------
    suffixes:
      # Singular
      ZS1: í    # nominative, masculine and neuter: něčí
      ZS2: ího  # genitive, masculine and neuter: něčího
      ZS3: ímu  # dative, masculine and neuter: něčímu
      MS4: ího  # accusative, masculine animate: něčího
      IS4: í    # accusative, masculine inanimate: něčí
      NS4: í    # accusative, neuter: něčí
      ZS6: ím   # locative, masculine and neuter: něčím
      ZS7: ím   # instrumental, masculine and neuter: něčím
      FSX: í    # every case, feminine: něčí
      # Plural
      XP1: í    # nominative, any gender: něčí
      XP2: ích  # genitive, any gender: něčích
      XP3: ím   # dative, any gender: něčím
      XP4: í    # accusative, any gender: něčí
      XP6: ích  # locative, any gender: něčích
      XP7: ími  # instrumental, any gender: něčími
      FD7: íma  # instrumental dual: něčíma rukama
  pronoun-ten:
    tag: PD{gender}{number}{case}----------
    suffixes:
      # Singular
      YS1: en                      # nominative, masculine: ten
      ZS2: oho                     # genitive, masculine and neuter: toho
      ZS3: omu                     # dative, masculine and neuter: tomu
      MS4: oho                     # accusative, masculine animate: toho
      IS4: en                      # accusative, masculine inanimate: ten
      ZS6: om                      # locative, masculine and neuter: tom
      ZS7: ím                      # instrumental, masculine and neuter: tím
      FS1: a                       # nominative, feminine: ta
      FS2: é | ý (colloquial)      # genitive, feminine: té
      FS3: é | ý (colloquial)      # dative, feminine: té
      FS4: u                       # accusative, feminine: tu
      FS6: é | ý (colloquial)      # locative, feminine: té
      FS7: ou                      # instrumental, feminine: tou
      NS1: o                       # nominative, neuter: to
      NS4: o                       # accusative, neuter: to
      # Plural
      MP1: i                       # nominative, masculine animate: ti
      IP1: y                       # nominative, masculine inanimate: ty
      FP1: y                       # nominative, feminine: ty
      NP1: a                       # nominative, neuter: ta
      YP4: y                       # accusative, masculine: ty
      FP4: y                       # accusative, feminine: ty
      NP4: a                       # accusative, neuter: ta
      XP2: ěch                     # genitive, any gender: těch
      XP3: ěm                      # dative, any gender: těm
      XP6: ěch                     # locative, any gender: těch
      XP7: ěmi | ěma (colloquial)  # instrumental, any gender: těmi
      FD7: ěma                     # instrumental dual: těma rukama
  pronoun-můj:
    tag: P8{gender}{number}{case}----------
    suffixes:
      # Singular
      YS1: ůj                               # nominative, masculine: svůj
      ZS2: ého | ýho (colloquial) | ojeho (colloquial)  # genitive, masculine and neuter: svého
      ZS3: ému | ýmu (colloquial) | ojemu (colloquial)  # dative, masculine and neuter: svému
      MS4: ého | ýho (colloquial) | ojeho (colloquial)  # accusative, masculine animate: svého
      IS4: ůj                               # accusative, masculine inanimate: svůj
      YS5: ůj                               # vocative, masculine: svůj
      ZS6: ém | ým (colloquial) | ojem (colloquial)  # locative, masculine and neuter: svém
      ZS7: ým | ojím (colloquial)           # instrumental, masculine and neuter: svým
      FS1: oje | á (variant)                # nominative, feminine: svoje
      FS2: é | ojí (variant) | ý (colloquial)  # genitive, feminine: své
      FS3: é | ojí (variant) | ý (colloquial)  # dative, feminine: své
      FS4: oji | ou (variant)               # accusative, feminine: svoji
      FS5: oje | á (variant)                # vocative, feminine: svoje
      FS6: é | ojí (variant) | ý (colloquial)  # locative, feminine: své
      FS7: ou | ojí (variant)               # instrumental, feminine: svou
      NS1: oje | é (variant) | ý (colloquial)  # nominative, neuter: svoje
      NS4: oje | é (variant) | ý (colloquial)  # accusative, neuter: svoje
      NS5: oje | é (variant)                # vocative, neuter: svoje
      # Plural
      MP1: oji | í (variant)                # nominative, masculine animate: svoji
      TP1: oje | é (variant) | ý (colloquial)  # nominative, inanimate and feminine: svoje
      NP1: oje | á (variant)                # nominative, neuter: svoje
      YP4: oje | é (variant) | ý (colloquial)  # accusative, masculine: svoje
      FP4: oje | é (variant) | ý (colloquial)  # accusative, feminine: svoje
      NP4: oje | á (variant)                # accusative, neuter: svoje
      MP5: oji | í (variant)                # vocative, masculine animate: svoji
      TP5: oje | é (variant)                # vocative, inanimate and feminine: svoje
      NP5: oje | á (variant)                # vocative, neuter: svoje
      XP2: ých | ejch (colloquial) | ojich (colloquial)  # genitive, any gender: svých
      XP3: ým | ejm (colloquial) | ojim (colloquial)  # dative, any gender: svým
      XP6: ých | ejch (colloquial) | ojich (colloquial)  # locative, any gender: svých
      XP7: ými | ýma (colloquial) | ojimi (colloquial) | ojima (colloquial)  # instrumental, any gender: svými
      FD7: ýma                              # instrumental dual: svýma rukama
  pronoun-náš:
    tag: PS{gender}{number}{case}-P1-------
    suffixes:
      # Singular
      YS1: áš                          # nominative, masculine: náš
      ZS2: ašeho                       # genitive, masculine and neuter: našeho
      ZS3: ašemu                       # dative, masculine and neuter: našemu
      MS4: ašeho                       # accusative, masculine animate: našeho
      IS4: áš                          # accusative, masculine inanimate: náš
      YS5: áš                          # vocative, masculine: náš
      ZS6: ašem                        # locative, masculine and neuter: našem
      ZS7: aším                        # instrumental, masculine and neuter: naším
      HS1: aše                         # nominative, feminine and neuter: naše
      FS2: aší                         # genitive, feminine: naší
      FS3: aší                         # dative, feminine: naší
      FS4: aši                         # accusative, feminine: naši
      NS4: aše                         # accusative, neuter: naše
      HS5: aše                         # vocative, feminine and neuter: naše
      FS6: aší                         # locative, feminine: naší
      FS7: aší                         # instrumental, feminine: naší
      # Plural
      MP1: aši                         # nominative, masculine animate: naši
      IP1: aše                         # nominative, masculine inanimate: naše
      HP1: aše                         # nominative, feminine and neuter: naše
      XP2: ašich                       # genitive, any gender: našich
      XP3: ašim                        # dative, any gender: našim
      XP4: aše                         # accusative, any gender: naše
      MP5: aši                         # vocative, masculine animate: naši
      IP5: aše                         # vocative, masculine inanimate: naše
      HP5: aše                         # vocative, feminine and neuter: naše
      XP6: ašich                       # locative, any gender: našich
      XP7: ašimi | ašima (colloquial)  # instrumental, any gender: našimi
      FD7: ašima                       # instrumental dual: našima rukama
  pronoun-kdo:
    tag: PZM-{case}----------
    suffixes: {1: kdo, 2: koho, 3: komu, 4: koho, 6: kom, 7: kým}
  pronoun-co:
    tag: PZ--{case}----------
    suffixes: {1: co, 2: čeho, 3: čemu, 4: co, 6: čem, 7: čím}
