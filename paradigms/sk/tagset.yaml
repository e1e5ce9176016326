# Slovak tags have six positions, and `-` where one does not apply: Sfp2-- is žien.
# A verb has no use for gender, case and degree in most forms, and keeps its own categories there:
# V1spn- is nerobím.
version: 1

tagset:
  unknown: X-----
  positions:
    pos:
      values:
        S: noun
        A: adjective
        P: possessive adjective
        G: active participle
        H: passive participle
        R: personal pronoun
        B: reflexive pronoun
        K: noun-like pronoun
        U: adjectival pronoun
        N: cardinal numeral
        M: adjectival numeral
        C: number
        V: verb
        Y: conditional particle
        D: adverb
        E: preposition
        O: coordinating conjunction
        Q: subordinating conjunction
        T: particle
        J: interjection
        W: abbreviation
        L: first part of a compound
        F: foreign word
        Z: punctuation
        X: unknown word
    # Or the person of a finite verb.
    gender:
      values:
        m: masculine animate
        i: masculine inanimate
        f: feminine
        n: neuter
        "1": first person
        "2": second person
        "3": third person
    number:
      values: {s: singular, p: plural}
    # The six cases of the school grammar, or the form of a verb.
    case:
      values:
        "1": nominative
        "2": genitive
        "3": dative
        "4": accusative
        "5": locative
        "6": instrumental
        v: vocative                       # It survives in a few words only.
        i: infinitive
        p: present
        f: future
        m: imperative
        l: past participle
        c: converb
    # Or what else marks the form.
    degree:
      values:
        "1": positive
        "2": comparative
        "3": superlative
        n: negated
        k: clitic
        p: after a preposition
        z: vocalized
    variant:
      values: {v: variant}
  register-position: variant
  registers: {variant: v}
  # What the lexicon tells of a word and its tag does not, as Universal Dependencies names it.
  features:
    Aspect: {Imp: imperfective, Perf: perfective}
    NameType:
      Com: name of an organization
      Geo: place name
      Giv: given name
      Nat: name of a people
      Oth: other name
      Sur: surname
