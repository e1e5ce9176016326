#!/usr/bin/env python3
"""Makes a collection for search from LibreOffice's help: each heading, with the text under it.

Usage: search_collection.py FOLDER > help.jsonl, where FOLDER has the pages of Debian's
libreoffice-help-cs.
"""

import html
import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path

HEADING = re.compile(r"<h[1-3][^>]*>(.*?)</h[1-3]>", re.DOTALL)
PARAGRAPH = re.compile(r"<p[ >].*?</p>", re.DOTALL)
SHORTEST_HEADING = 2
SHORTEST_TEXT = 30


def plain(markup: str) -> str:
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", markup)).split())


def is_translated(text: str) -> bool:
    return sum(letter in "áčéěířšůýž" for letter in text) > len(text) / 20


def sections(page: Path) -> Iterator[tuple[str, str]]:
    _, *parts = HEADING.split(page.read_text(encoding="utf-8").split("<footer>")[0])
    for heading, body in zip(parts[::2], parts[1::2], strict=True):
        yield plain(heading), plain(" ".join(PARAGRAPH.findall(body)))


def main() -> None:
    # Many sections stand on several pages.
    headings = {
        text: heading
        for page in sorted(Path(sys.argv[1]).rglob("*.html"))
        for heading, text in sections(page)
        if len(heading.split()) >= SHORTEST_HEADING and len(text.split()) >= SHORTEST_TEXT
    }
    for text, heading in headings.items():
        if is_translated(text):
            print(json.dumps({"heading": heading, "text": text}, ensure_ascii=False))


if __name__ == "__main__":
    main()
