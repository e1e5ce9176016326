// Loads a stemming dictionary into Lucene as Solr does, and prints the terms of standard input.
//
//   tvar export --format stemmer-override-solr > tvar.txt
//   java -cp /usr/share/java/lucene-core-8.7.0.jar:/usr/share/java/lucene-analyzers-common-8.7.0.jar \
//       benches/lucene/StemmerOverride.java tvar.txt < text.txt
//
// The jars are in Debian's liblucene8-java.

import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;

public class StemmerOverride {
    public static void main(String[] arguments) throws Exception {
        Path dictionary = Path.of(arguments[0]).toAbsolutePath();
        long start = System.nanoTime();
        Analyzer analyzer = CustomAnalyzer.builder(dictionary.getParent())
                .withTokenizer("standard")
                .addTokenFilter("lowercase")
                .addTokenFilter("stemmerOverride", "dictionary", dictionary.getFileName().toString())
                .addTokenFilter("czechStem")
                .build();
        System.err.printf("loaded in %.1f s%n", (System.nanoTime() - start) / 1e9);

        long words = 0;
        long found = 0;
        try (TokenStream tokens = analyzer.tokenStream("", new InputStreamReader(System.in, StandardCharsets.UTF_8));
                PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8)) {
            CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
            KeywordAttribute overridden = tokens.addAttribute(KeywordAttribute.class);
            tokens.reset();
            while (tokens.incrementToken()) {
                out.println(term);
                if (term.chars().allMatch(Character::isLetter)) {
                    words++;
                    found += overridden.isKeyword() ? 1 : 0;
                }
            }
            tokens.end();
        }
        System.err.printf("%.1f%% of %d words are in the dictionary%n", 100.0 * found / words, words);
    }
}
