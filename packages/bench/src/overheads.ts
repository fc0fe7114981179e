import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { ours } from './contenders';
import { orders } from './documents';
import { median } from './timing';

/** The time that a new process takes to require each list of packages. */
export function loadTimes(...lists: string[][]): number[] {
  const timeOnce = (names: string[]) => {
    const script = `globalThis.expect = require('expect').expect;
      const start = performance.now();
      for (const name of process.argv.slice(1)) require(name);
      console.log(String(performance.now() - start));`;
    return Number(execFileSync(process.execPath, ['-e', script, ...names], { encoding: 'utf8' }));
  };
  const rounds = Array.from({ length: 15 }, () => lists.map(timeOnce));
  return lists.map((_, index) => median(rounds.map((round) => round[index] as number)));
}

/** How many documents the tokenizer reads to its end for this many XPath assertions on one string. */
export function parsesFor(assertions: number): number {
  const { prototype } = createRequire(import.meta.resolve('@xml-expect/core'))('saxes').SaxesParser;
  const { close } = prototype;
  let parses = 0;
  prototype.close = function (this: unknown) {
    parses++;
    return close.call(this);
  };
  const xml = orders(5000);
  for (let id = 0; id < assertions; id++) ours(xml).toHaveXPath(`//order[@id="${id}"]`);
  prototype.close = close;
  return parses;
}
