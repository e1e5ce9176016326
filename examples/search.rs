//! Searches a few sentences by lemmas, and highlights what it finds.
//!
//! ```sh
//! cargo run --example search --features tantivy -- matce lidé zene
//! ```

use std::error::Error;

use tantivy::collector::TopDocs;
use tantivy::schema::Schema;
use tantivy::snippet::SnippetGenerator;
use tantivy::{Index, IndexWriter, TantivyDocument, doc};
use tvar::search::Lemmas;

const SENTENCES: [&str; 4] = [
    "Děti přišly do školy s matkami.",
    "Každý člověk má právo na vzdělání.",
    "Ta žena učí v Praze matematiku.",
    "Učitelé mluvili s lidmi o nové škole.",
];
/// The least that Tantivy's writer accepts.
const WRITER_BYTES: usize = 15_000_000;

fn main() -> Result<(), Box<dyn Error>> {
    let mut schema = Schema::builder();
    let body = schema.add_text_field("body", Lemmas::field_options().set_stored());
    let index = Index::create_in_ram(schema.build());
    let lemmas = Lemmas::of(&tvar::Analyzer::czech())?.with_loose_accents(true);
    lemmas.register(&index);

    let mut writer: IndexWriter = index.writer(WRITER_BYTES)?;
    for sentence in SENTENCES {
        writer.add_document(doc!(body => sentence))?;
    }
    writer.commit()?;

    let mut queries: Vec<String> = std::env::args().skip(1).collect();
    if queries.is_empty() {
        queries = ["matce", "lidé", "zene"].map(String::from).into();
    }
    let searcher = index.reader()?.searcher();
    for words in queries {
        println!("{words}");
        let query = lemmas.query(body, &words);
        let snippets = SnippetGenerator::create(&searcher, &query, body)?;
        for (_, address) in searcher.search(&query, &TopDocs::with_limit(10).order_by_score())? {
            let document: TantivyDocument = searcher.doc(address)?;
            println!("  {}", snippets.snippet_from_doc(&document).to_html());
        }
    }
    Ok(())
}
