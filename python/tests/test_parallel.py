"""Batches, threads, processes and Dask."""

import multiprocessing
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from distributed import Client, LocalCluster

import tvar

WORDS = ["matkou", "brkotek", "šel", "matkou", "qqq", "", "dětmi"]
LEMMAS = ["matka", "brkotka", "jít", "matka", "qqq", "", "dítě"]


@pytest.fixture
def analyzer(tmp_path: Path) -> tvar.Analyzer:
    """With a lexicon whose file is gone, as on another machine."""
    path = tmp_path / "words.tsv"
    path.write_text("brkotka\tžena\tfleeting-e\n", encoding="utf-8")
    made = tvar.Analyzer(lexicons=[path], guess=False)
    path.unlink()
    return made


def test_batches_agree_with_single_calls(analyzer: tvar.Analyzer) -> None:
    assert analyzer.lemmatize_batch(iter(WORDS)) == LEMMAS
    assert analyzer.analyze_batch(WORDS) == [analyzer.analyze(word) for word in WORDS]
    assert analyzer.analyze_batch([]) == []


def test_a_request_with_no_answer_does_not_stop_a_batch(analyzer: tvar.Analyzer) -> None:
    requests = [("qqq", ""), ("nůžky", "NNFS1"), ("matka", "Case=Gen|Number=Plur")]
    forms = [[found.form for found in answer] for answer in analyzer.generate_batch(requests)]
    assert forms == [[], [], ["matek"]]


MANY = [f"brk{first}t{second}kami" for first in "aeiouy" for second in "aeiouy"] * 200
REQUESTS = [(word, "NNFS1") for word in MANY]


@pytest.mark.parametrize(
    ("call", "releases"),
    [
        (lambda: tvar.analyze_batch(MANY), True),
        (lambda: tvar.lemmatize_batch(MANY), True),
        (lambda: tvar.generate_batch(REQUESTS), True),
        (lambda: tvar.tokenize(" ".join(MANY)), True),
        (lambda: tvar.lemmatize_text(" ".join(MANY[:500])), True),
        (lambda: tvar.lemmatize("matce"), False),
    ],
)
def test_other_threads_run_during_a_batch(call: Callable[[], object], releases: bool) -> None:
    start, ran = threading.Event(), threading.Event()

    def run() -> None:
        start.wait()
        ran.set()

    other, interval = threading.Thread(target=run), sys.getswitchinterval()
    call()  # What it imports on first use would release the GIL too.
    # From here on, the other thread runs only when this one gives the GIL up.
    sys.setswitchinterval(1000)
    try:
        other.start()
        start.set()
        for _ in range(1000):
            call()
            if ran.is_set():
                break
        assert ran.is_set() == releases
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_threads_share_an_analyzer(analyzer: tvar.Analyzer) -> None:
    def work(number: int) -> list[str]:
        assert analyzer.analyze(str(number))[0].lemma == str(number)
        assert analyzer.lemmatize_batch(WORDS * 20) == LEMMAS * 20
        return [analyzer.lemmatize(word) for word in WORDS]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(500))) == [LEMMAS] * 500


def test_spawned_processes(analyzer: tvar.Analyzer, toy_data: Path) -> None:
    toy = tvar.Analyzer(data=toy_data)
    toy_data.rename(toy_data.with_name("moved"))
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        assert pool.map(analyzer.lemmatize, WORDS) == LEMMAS
        assert pool.map(tvar.analyze, WORDS) == tvar.analyze_batch(WORDS)
        assert pool.apply(toy.generate, ("mora", "NNFS7"))[0].form == "morai"
        with pytest.raises(tvar.UnknownLemmaError):
            pool.apply(analyzer.table, ("qqq",))


def test_a_local_dask_cluster(analyzer: tvar.Analyzer, tmp_path: Path) -> None:
    with (
        LocalCluster(  # type: ignore[no-untyped-call]
            n_workers=2,
            threads_per_worker=2,
            host="127.0.0.1",
            dashboard_address="127.0.0.1:0",
            worker_dashboard_address="127.0.0.1:0",
            local_directory=str(tmp_path),
        ) as cluster,
        Client(cluster) as client,  # type: ignore[no-untyped-call]
    ):
        assert client.gather(client.map(analyzer.lemmatize, WORDS)) == LEMMAS
        readings = client.submit(analyzer.analyze_batch, WORDS).result()
        assert readings == analyzer.analyze_batch(WORDS)
        with pytest.raises(tvar.TagError) as caught:
            client.submit(analyzer.generate, "matka", "NNFS9").result()
        assert caught.value.position == 5
