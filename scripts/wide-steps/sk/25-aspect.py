#!/usr/bin/env python3
"""Corrects the aspect that a verb's shape suggests. A filter run by scripts/rebuild-wide.

- Only an imperfective verb has an active participle, and the dictionary lists the common ones.
- Without one, a verb is perfective if a suffix makes an imperfective of it: ubytovať, ubytúvať.
- So is one with po- before another prefix: pozakrývať.
- Any other that a suffix makes from a listed verb is imperfective: vylietavať, prečiarkovať.
"""

import re
import sys

import evidence
from evidence import Entry

# The end of an infinitive, and that of its active participle.
PARTICIPLES = [
    ("ovať", "ujúci"),
    ("ať", "ajúci"),
    ("ať", "iaci"),
    ("iť", "iaci"),
    ("ieť", "iaci"),
    ("ieť", "ejúci"),
    ("núť", "núci"),
    ("nuť", "nuci"),
]
# The end of a perfective, and that of the imperfective that is made from it.
SECONDARY = [("ovať", "úvať"), ("ovať", "ovávať"), ("ať", "ávať"), ("ať", "avať")]
# The end of an imperfective, and that of the verb that it is made from.
PRIMARY = [("ávať", "ať"), ("avať", "ať"), ("úvať", "ovať"), ("ovať", "núť"), ("ovať", "nuť")]
PREFIXED = re.compile("(do|na|o|po|pre|pri|roz|s|u|vy|z).{4,}")
DISTRIBUTIVE = re.compile("po(do|na|od|ob|pre|pri|roz|vy|za|z|s)(.{4,}ať)")


class Judge:
    """Weighs what the dictionary has beside a verb."""

    def __init__(self) -> None:
        self.words = evidence.headwords()

    def has_kin(self, verb: str, ends: list[tuple[str, str]]) -> bool:
        kin = (verb.removesuffix(own) + other for own, other in ends if verb.endswith(own))
        return any(word in self.words for word in kin)

    def corrected(self, verb: Entry) -> Entry:
        lemma = verb.lemma
        if "biaspectual" in verb.options:
            return verb
        if self.has_kin(lemma, PARTICIPLES):
            return verb.without("perfective")
        is_distributive = DISTRIBUTIVE.fullmatch(lemma) and lemma[2:] in self.words
        if is_distributive or (PREFIXED.fullmatch(lemma) and self.has_kin(lemma, SECONDARY)):
            return verb.having("perfective")
        if not lemma.startswith("po") and self.has_kin(lemma, PRIMARY):
            return verb.without("perfective")
        return verb


def main() -> None:
    judge = Judge()
    evidence.print_entries(
        judge.corrected(entry) if entry.is_verb() else entry
        for entry in evidence.entries(sys.stdin)
    )


if __name__ == "__main__":
    main()
