#!/usr/bin/env python3
"""Checks the licences of the crates that tvar's packages contain, and gathers their notices.

It writes LICENSE-DEPENDENCIES, and the copies of the licence files that the wheel needs in its
own folder. With --check it only fails if one of them is out of date.
"""

import argparse
import json
import re
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COPIED = ["LICENSE-APACHE", "LICENSE-GPL", "LICENSE-MIT", "NOTICE.md"]
# The fuzz targets are never passed on.
MANIFESTS = [ROOT / "Cargo.toml", *(set(ROOT.glob("*/Cargo.toml")) - {ROOT / "fuzz/Cargo.toml"})]
PLATFORMS = [
    "x86_64-unknown-linux-gnu",
    "x86_64-pc-windows-msvc",
    "aarch64-apple-darwin",
    "wasm32-unknown-unknown",
]
# Each of these fits both GPL version 3 and a build under MIT OR Apache-2.0. The order is that of
# our choice among a crate's alternatives, and the words find the licence's text in its files.
ALLOWED = {
    "Apache-2.0": "Apache License",
    "MIT": "Permission is hereby granted, free of charge",
    "BSD-2-Clause": "Redistribution and use in source and binary forms",
    "BSD-3-Clause": "Redistribution and use in source and binary forms",
    "ISC": "Permission to use, copy, modify",
    "Zlib": "This software is provided 'as-is'",
    "Unicode-3.0": "UNICODE LICENSE V3",
}
HEADING = """\
The Rust crates that tvar's packages may contain, and their notices. Where a crate offers a choice
of licences, one is given. Made by scripts/licences.py; do not edit.
"""


@dataclass(frozen=True)
class Crate:
    name: str
    licence: str
    authors: tuple[str, ...]
    folder: Path


def contained_crates(manifest: Path, *features: str) -> set[Crate]:
    """The crates of others that are linked in; macros and build tools leave nothing behind."""
    command = ["cargo", "metadata", "--format-version=1", "--locked", *features]
    command += [f"--manifest-path={manifest}", *(f"--filter-platform={p}" for p in PLATFORMS)]
    metadata = json.loads(subprocess.check_output(command))
    packages = {package["id"]: package for package in metadata["packages"]}
    needs = {node["id"]: node["deps"] for node in metadata["resolve"]["nodes"]}
    linked: set[str] = set()
    waiting = list(metadata["workspace_members"])
    while waiting:
        crate = waiting.pop()
        is_macro = any("proc-macro" in target["kind"] for target in packages[crate]["targets"])
        if crate in linked or is_macro:
            continue
        linked.add(crate)
        for need in needs[crate]:
            if any(use["kind"] is None for use in need["dep_kinds"]):
                waiting.append(need["pkg"])
    return {
        Crate(p["name"], p["license"] or "", tuple(p["authors"]), Path(p["manifest_path"]).parent)
        for p in (packages[crate] for crate in linked)
        if p["source"]
    }


def chosen_licences(crate: Crate) -> list[str]:
    """One allowed licence for each part of an expression such as `(A OR B) AND C`."""
    chosen = []
    for part in crate.licence.split(" AND "):
        offered = [name.strip("() ") for name in re.split(" OR |/", part)]
        allowed = [name for name in ALLOWED if name in offered]
        if not allowed:
            raise SystemExit(f"{crate.name}: the licence {crate.licence!r} is not allowed")
        chosen.append(allowed[0])
    return chosen


def texts(crate: Crate, names: str) -> list[str]:
    paths = sorted(p for p in crate.folder.iterdir() if re.match(names, p.name, re.IGNORECASE))
    return [path.read_text(encoding="utf-8").strip() for path in paths if path.is_file()]


def notice(crate: Crate, licence: str) -> str:
    if licence == "Apache-2.0":
        return "\n\n".join(["Apache-2.0: see LICENSE-APACHE.", *texts(crate, "NOTICE")])
    for text in texts(crate, "LICEN[CS]E|COPYING|COPYRIGHT"):
        if ALLOWED[licence] in " ".join(text.split()):
            return "\n".join(line.rstrip() for line in text.splitlines())
    authors = ", ".join(author.split(" <")[0] for author in crate.authors) or "its authors"
    return f"{licence}, © {authors}. The crate does not include the licence's text."


def all_notices() -> str:
    crates_by_notice: defaultdict[str, set[str]] = defaultdict(set)
    for manifest in MANIFESTS:
        # No package holds the crates of optional features, but their licences must fit too.
        for crate in contained_crates(manifest, "--all-features"):
            chosen_licences(crate)
        for crate in contained_crates(manifest):
            for licence in chosen_licences(crate):
                crates_by_notice[notice(crate, licence)].add(crate.name)
    sections = [
        f"== {', '.join(sorted(names))}\n\n{text}\n" for text, names in crates_by_notice.items()
    ]
    return "\n".join([HEADING, *sorted(sections)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing")
    is_check = parser.parse_args().check
    notices = all_notices()
    files = {folder / "LICENSE-DEPENDENCIES": notices for folder in (ROOT, ROOT / "python")}
    files |= {ROOT / "python" / name: (ROOT / name).read_text(encoding="utf-8") for name in COPIED}
    for path, text in files.items():
        if not is_check:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            raise SystemExit(f"{path} is out of date: run scripts/licences.py")


if __name__ == "__main__":
    main()
