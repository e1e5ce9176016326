// Times one entry of the npm package, in CPU time of all threads. Run js/build first.
// Usage: node benches/javascript.mjs index|light TEXT

import { readFileSync } from "node:fs";

const [entry, path] = process.argv.slice(2);
const text = readFileSync(path, "utf8");

async function timed(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [(user + system) / 1e6, result];
}

const [start, tvar] = await timed(async () => {
  const tvar = await import(`../js/pkg/${entry}.js`);
  tvar.inflect("pan Svoboda", { case: 5 });
  return tvar;
});
console.log(`to the first greeting: ${start.toFixed(2)} s, ${Math.round(process.memoryUsage().rss / 1e6)} MB`);

for (const call of entry === "light" ? ["lemmatizeText"] : ["lemmatizeText", "tag"]) {
  const [seconds, tokens] = await timed(() => tvar[call](text));
  console.log(`${call}: ${tokens.length} tokens, ${Math.round(tokens.length / seconds)} a second`);
}
