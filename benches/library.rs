//! Times the library on the inputs that `compare.py` makes, or on any files of a word a line.
//!
//! `cargo bench --bench library -- FILE…`
//!
//! Each round starts with an empty cache, as the program does, and reads every lemma and tag.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;
use std::{env, fs, io};

use tvar::formats::{Input, Output, Sink, Source, Writer};
use tvar::pipeline::Pipeline;
use tvar::{Analyzer, ReadingRef};

const ROUNDS: usize = 7;
/// Words in one call of `analyze_batch`.
const BATCHES: [usize; 2] = [10_000, 1_000_000];

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// The median time of a run, in seconds.
fn time(guesses: bool, run: impl Fn(&Analyzer) -> Outcome) -> Outcome<f64> {
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        let analyzer = Analyzer::builder().build()?.with_guesser(guesses);
        let start = Instant::now();
        run(&analyzer)?;
        times.push(start.elapsed().as_secs_f64());
    }
    times.sort_by(f64::total_cmp);
    Ok(times[ROUNDS / 2])
}

fn read<'r>(readings: impl Iterator<Item = ReadingRef<'r>>) {
    for reading in readings {
        black_box((reading.lemma(), reading.tag()));
    }
}

fn compare(text: &str, guesses: bool) -> Outcome {
    let words: Vec<&str> = text.lines().filter(|line| !line.is_empty()).collect();
    let program = time(guesses, |analyzer| {
        let writer = Writer::new(&Pipeline::new(analyzer)?, Output::Vertical)?;
        let source = Source::new("input", text.as_bytes());
        writer.write_all(source, Input::Vertical, Sink::new(io::sink(), drop))?;
        Ok(())
    })?;
    let report = |name: &str, seconds: f64| {
        let speed = words.len() as f64 / seconds / 1e6;
        println!(
            "  {name:36}{speed:6.2} M/s{:6.0}%",
            100.0 * program / seconds
        );
    };
    report("Writer::write_all, as the program", program);
    let in_a_loop = time(guesses, |analyzer| {
        let mut worker = analyzer.worker();
        words.iter().for_each(|word| read(worker.analyze(word)));
        Ok(())
    })?;
    report("Worker::analyze", in_a_loop);
    let by_the_analyzer = time(guesses, |analyzer| {
        for word in &words {
            read(analyzer.analyze(word).iter().map(ReadingRef::from));
        }
        Ok(())
    })?;
    report("Analyzer::analyze", by_the_analyzer);
    for size in BATCHES {
        let in_batches = time(guesses, |analyzer| {
            for some in words.chunks(size) {
                analyzer.analyze_batch(some).iter().for_each(read);
            }
            Ok(())
        })?;
        report(&format!("batches of {size}"), in_batches);
    }
    Ok(())
}

fn main() -> Outcome {
    for path in env::args().skip(1).filter(|arg| !arg.starts_with("--")) {
        let text = fs::read_to_string(&path)?;
        for guesses in [false, true] {
            println!(
                "{path}, {} the guesser",
                if guesses { "with" } else { "without" }
            );
            compare(&text, guesses)?;
        }
    }
    Ok(())
}
