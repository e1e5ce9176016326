//! HTML, Markdown and subtitles.

use pretty_assertions::assert_eq;
use tvar::formats::{Input, Source};
use tvar::pipeline::Pipeline;

use crate::{pipe, pointed_at, sentences};

#[test]
fn a_page_is_read_as_its_text() {
    for (page, text) in [
        (
            "<!DOCTYPE html><title>Zprávy</title><h1>Počasí</h1>prší",
            "Zprávy | Počasí | prší",
        ),
        (
            "<style>p{a:b}</style><script>if(a<b)x('</p>')</script>pes<!-- ne -->",
            "pes",
        ),
        (
            "<ul><li>pes<li>kočka</ul><table><tr><td>den<td>noc</table>",
            "pes | kočka | den | noc",
        ),
        ("<p>Je to <b>no</b>vé\n\n auto.", "Je to nové auto ."),
        (
            "Spusť<code>ls -l</code>hned<pre>x <b>y</b></pre>potom",
            "Spusť hned | potom",
        ),
        ("<p>před <code>x<p>po", "před | po"),
        ("<svg/>pes <svg><svg/><text>x</text></svg>spí", "pes spí"),
        (
            "<a href='/'>Domů</a><a title='a>b'>Kontakt</a>",
            "Domů Kontakt",
        ),
        ("pes<br>spí<br><br>kočka", "pes spí | kočka"),
        (
            "&#268;ech &amp; syn&nbsp;&scaron;el&hellip; 1 < 2",
            "Čech & syn šel … | 1 < 2",
        ),
    ] {
        assert_eq!(sentences("--input html", page), text, "{page}");
    }
}

#[test]
fn markdown_is_read_as_its_text() {
    for (source, text) in [
        (
            "---\ntitle: x\n---\n# Počasí\nDnes **prší**\na fouká.",
            "Počasí | Dnes prší a fouká .",
        ),
        (
            "- pes\n  - kočka\n- [x] myš\n\n> den",
            "pes | kočka | myš | den",
        ),
        ("|den|noc|\n|-|-|\n|pes|myš|", "den | noc | pes | myš"),
        (
            "Viz [zde](http://a.cz) `x` ![y](z.png)\n\n    let\n\n```\nx\n```",
            "Viz zde",
        ),
        (
            "<div>\n<b>pes</b>\n</div>\n\nden <kbd>Esc</kbd> noc[^1]\n\n[^1]: myš",
            "pes | den noc | myš",
        ),
        ("pes\n\n---\nden\n---\nnoc", "pes | den | noc"),
    ] {
        assert_eq!(sentences("--input markdown", source), text, "{source}");
    }
}

#[test]
fn a_sentence_runs_on_over_cues() {
    let srt = "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}<i>Přišel jsem</i>\r\n\r\n\
               2\r\n00:00:02,500 --> 00:00:04,000\r\nv roce\r\n1990\r\n";
    let vtt = "WEBVTT\nKind: captions\n\nNOTE ne\nne\n\núvod\n00:01.000 --> 00:02.000 line:0\n\
               <v Jan>Přišel <00:01.500>jsem\n\n00:02.500 --> 00:04.000\nv&nbsp;roce 1990";
    for subtitles in [srt, vtt] {
        assert_eq!(
            sentences("--input subtitles", subtitles),
            "Přišel jsem v roce 1990"
        );
    }
}

#[test]
fn offsets_point_into_the_markup() {
    for (input, source, originals) in [
        (
            "html",
            "<title>Ž&aacute;k</title>\r\n<p id=ž>&#268;ech\r\n<b>no</b>v&yacute;&nbspdům &lt; a<",
            "Ž&aacute;k|&#268;ech|no</b>v&yacute;|dům|&lt;|a|<",
        ),
        (
            "markdown",
            "# Žák\n\n> **č**te &amp; \\* [píše](x)",
            "Žák|č**te|&amp;|*|píše",
        ),
        (
            "subtitles",
            "1\n0:01 --> 0:02\n<i>Žák</i> &amp; pes",
            "Žák|&amp;|pes",
        ),
    ] {
        assert_eq!(pointed_at(&format!("--input {input}"), source), originals);
    }
}

#[test]
fn a_long_document_is_read_in_chunks_with_nothing_lost() {
    let pipeline = Pipeline::new(&tvar::Analyzer::czech()).unwrap();
    let filler = "ž".repeat(5_000);
    for (input, part) in [
        (
            Input::Html,
            format!("<p>Žák čte.<script>'<p>{filler}'</script>"),
        ),
        (Input::Markdown, format!("Žák čte.\n```\n\n{filler}\n```\n")),
        (
            Input::Subtitles,
            format!("1\n0:01 --> 0:02\n<c.{filler}>Žák čte.\n\n"),
        ),
    ] {
        let document = part.repeat(250);
        let mut count = 0;
        for sentence in Source::new("long", document.as_bytes()).sentences(input, &pipeline) {
            let sentence = sentence.unwrap();
            let originals = Vec::from_iter(sentence.tokens().map(|token| &document[token.span()]));
            assert_eq!(originals, ["Žák", "čte", "."], "{input:?}");
            count += 1;
        }
        assert_eq!(count, 250, "{input:?}");
    }
}

#[test]
fn text_that_an_open_element_hides_is_reported() {
    let run = pipe("lemmatize --input html", "psy\n<script>x\n<p>kočkou");
    assert_eq!(
        run.saying(1, &["<stdin>:2:1", "`<script>` is never closed"]),
        "pes\n"
    );
}
