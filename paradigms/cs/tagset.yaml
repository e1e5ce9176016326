# Prague positional tags, in the convention of the Prague Dependency Treebank 2.0 and 3.0.
# `-` (does not apply) is allowed in every position but the first.
version: 1

tagset:
  unknown: X@-------------
  positions:
    pos:
      values:
        N: noun
        A: adjective
        P: pronoun
        C: numeral
        V: verb
        D: adverb
        R: preposition
        J: conjunction
        T: particle
        I: interjection
        Z: punctuation
        X: unknown word
    # An empty description adds nothing to the part of speech.
    detail:
      values:
        N: ""
        A: ""
        C: short form
        G: from a present converb
        M: from a past converb
        U: possessive
        O: short pronominal form
        "2": first part of a compound
        P: personal
        H: personal clitic
        "5": personal after a preposition
        "6": reflexive
        "7": reflexive clitic
        "8": reflexive possessive
        S: possessive
        D: demonstrative
        "4": relative or interrogative adjectival
        J: relative
        "9": relative after a preposition
        "1": relative possessive
        E: relative což
        K: relative or interrogative kdo
        Q: relative or interrogative co
        Y: co joined to a preposition
        "0": on joined to a preposition
        L: total
        W: negative
        Z: indefinite
        "=": in digits
        "}": Roman
        l: cardinal up to four
        n: cardinal from five
        r: ordinal
        a: indefinite
        w: indefinite adjectival
        d: generic adjectival
        h: generic jedny
        j: generic noun-like
        k: generic short form
        y: fraction
        v: multiplicative
        o: indefinite multiplicative
        u: interrogative multiplicative
        z: interrogative ordinal
        "?": interrogative cardinal
        "3": abbreviated
        B: finite
        f: infinitive
        i: imperative
        p: past participle
        s: passive participle
        e: present converb
        m: past converb
        c: conditional
        q: past participle with -ť
        t: finite with -ť
        g: gradable
        b: ""
        R: ""
        V: vocalized
        F: part of a compound preposition
        "^": coordinating
        ",": subordinating
        "*": mathematical operator
        T: ""
        I: ""
        ":": ""
        "@": ""
        x: abbreviated
    gender:
      values:
        M: masculine animate
        I: masculine inanimate
        F: feminine
        N: neuter
        Y: masculine
        T: masculine inanimate or feminine
        H: feminine or neuter
        Q: feminine singular or neuter plural
        Z: not feminine
        X: any gender
      sets: {Y: MI, T: IF, H: FN, Q: FN, Z: MIN, X: MIFN}
    number:
      values: {S: singular, P: plural, D: dual, W: "", X: any number}
      sets: {W: SP, X: SPD-}
    case:
      values:
        "1": nominative
        "2": genitive
        "3": dative
        "4": accusative
        "5": vocative
        "6": locative
        "7": instrumental
        X: any case
      sets: {X: "1234567"}
    possessor-gender:
      values:
        M: masculine possessor
        I: inanimate possessor
        N: neuter possessor
        F: feminine possessor
        Z: possessor not feminine
        X: possessor of any gender
      sets: {Z: MIN, X: MIFN}
    possessor-number:
      values: {S: one possessor, P: several possessors, X: any number of possessors}
      sets: {X: SP}
    person:
      values: {"1": first person, "2": second person, "3": third person, X: ""}
      sets: {X: 123-}
    tense:
      values: {P: present, R: past, F: future, H: past or present, X: ""}
      sets: {H: RP, X: PRF-}
    degree:
      values: {"1": positive, "2": comparative, "3": superlative}
    negation:
      values: {A: "", N: negated}
    voice:
      values: {A: active, P: passive}
    reserve-1: {}
    # A clitic that is written onto the word: knihus, je-li.
    reserve-2:
      values: {s: with the auxiliary -s, l: with the conjunction -li}
    variant:
      values:
        "1": variant
        "2": bookish
        "3": archaic
        "4": obsolete
        "5": informal
        "6": colloquial
        "7": very colloquial or misspelt
        "8": abbreviation
        "9": special
  # Two sets side by side that stand for fewer pairs than their members would make.
  pairs:
    gender number: {QW: [FS, NP]}
  # The position that `(colloquial)` and the like set.
  register-position: variant
  registers:
    variant: 1
    bookish: 2
    archaic: 3
    obsolete: 4
    informal: 5
    colloquial: 6
    very-colloquial: 7
    misspelt: 7
    abbreviation: 8
    special: 9
  # doktor NNMS2 is doktora, and dr only for one who asks for an abbreviation.
  on-request: [abbreviation]
  # What the lexicon tells of a word and its tag does not, as Universal Dependencies names it.
  features:
    Aspect: {Imp: imperfective, Perf: perfective}
    Foreign: {Yes: foreign}
    NameType:
      Com: name of an organization
      Geo: place name
      Giv: given name
      Nat: name of a people
      Oth: other name
      Pro: name of a product
      Sur: surname
    VerbForm: {Part: "", Vnoun: ""}
    Voice: {Pass: ""}
