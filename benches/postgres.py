"""Measures tvar's PostgreSQL dictionary beside the server's ispell template with hunspell-cs.

    (cd c && cargo build --release)
    c/postgres/with-server c/target/release python3 benches/postgres.py TEXT

TEXT has a document on each line. Debian's hunspell-cs gives the server its cs_cz files. Times are
the backend's own, user and system together, and each is taken in a new connection.
"""

import argparse
import re
import statistics
import subprocess
from pathlib import Path

# Neither drops stop words, and both see the same tokens. `simple` shows what the rest costs.
SETUP = """
CREATE EXTENSION tvar;
CREATE TABLE documents (body text);
CREATE TEXT SEARCH DICTIONARY lemmas (TEMPLATE = tvar);
CREATE TEXT SEARCH DICTIONARY stems (TEMPLATE = tvar, derivation = stem);
CREATE TEXT SEARCH DICTIONARY loose (TEMPLATE = tvar, diacritics = loose);
CREATE TEXT SEARCH DICTIONARY ispell (TEMPLATE = ispell, DictFile = cs_cz, AffFile = cs_cz);
"""
DICTIONARIES = ["lemmas", "stems", "loose", "ispell", "simple"]
CONFIGURATION = """
CREATE TEXT SEARCH CONFIGURATION with_{0} (COPY = tvar);
ALTER TEXT SEARCH CONFIGURATION with_{0} ALTER MAPPING REPLACE tvar WITH {0};
"""
REPORT_TIMES = "SET log_statement_stats = on; SET client_min_messages = log;"
STATEMENTS = {
    "first query": "SELECT to_tsvector('{0}', 'o matkách') @@ plainto_tsquery('{0}', 'matce');",
    "to_tsvector": "SELECT sum(length(to_tsvector('{0}', body))) FROM documents;",
    "GIN index": "CREATE INDEX words ON documents USING gin (to_tsvector('{0}', body));",
}
NO_WORKERS = "SET max_parallel_workers = 0; SET jit = off;"


def psql(script: str) -> str:
    """Runs a script in a new connection, and returns the server's messages."""
    command = ["psql", "-Xq", "--set=ON_ERROR_STOP=on"]
    run = subprocess.run(command, input=script, capture_output=True, encoding="utf-8", check=False)
    if run.returncode != 0:
        raise SystemExit(run.stderr)
    return run.stderr


def load(documents: list[str]) -> None:
    rows = "".join(line.replace("\\", "\\\\").replace("\t", " ") + "\n" for line in documents)
    configurations = "".join(CONFIGURATION.format(name) for name in DICTIONARIES)
    psql(f"{SETUP}{configurations}COPY documents FROM STDIN;\n{rows}\\.\nVACUUM documents;")


def seconds(task: str, dictionary: str) -> float:
    """Indexing follows a first query, so that it does not count the dictionary's loading."""
    tasks = dict.fromkeys(["first query", task])
    statements = "".join(STATEMENTS[each].format(f"with_{dictionary}") for each in tasks)
    log = psql(f"DROP INDEX IF EXISTS words; {NO_WORKERS} {REPORT_TIMES} {statements}")
    user, system = re.findall(r"!\s+([\d.]+) s user, ([\d.]+) s system", log)[-1]
    return float(user) + float(system)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    documents = arguments.text.read_text(encoding="utf-8").splitlines()
    load(documents)
    words = sum(len(line.split()) for line in documents)
    print(f"{len(documents):,} documents, {words:,} words; median milliseconds of CPU time")
    print(" " * 12 + "".join(f"{name:>10}" for name in DICTIONARIES))
    for task in STATEMENTS:
        rounds = [[seconds(task, name) for name in DICTIONARIES] for _ in range(arguments.rounds)]
        medians = [statistics.median(times) for times in zip(*rounds, strict=True)]
        print(f"{task:12}" + "".join(f"{1000 * median:10.1f}" for median in medians), flush=True)


if __name__ == "__main__":
    main()
