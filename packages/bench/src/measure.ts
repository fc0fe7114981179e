// Measures one workload at one scale, in a process of its own so that its peak memory can be told.
import { readFileSync } from 'node:fs';
import { PEERS } from './contenders';
import { median, milliseconds } from './timing';
import { WORKLOADS, type Workload } from './workloads';

export interface Measurement {
  ours: number;
  peer: number;
  megabytes: number;
}

const [index = 0, scale = 1] = process.argv.slice(2).map(Number);
const workload = WORKLOADS[index] as Workload;
const records = workload.records * scale;

gc?.();
const before = process.memoryUsage.rss();
// The documents come ready made, since making them would set the peak.
const control = readFileSync('control.xml', 'utf8');
const test = readFileSync('test.xml', 'utf8');

let round = 0;
/** Each run gets a text that none had before, so no cache can serve it, and the two sides are never one string. */
function time(work: (control: string, test: string, records: number) => unknown): number {
  const fresh = Buffer.from(test + (round++).toString(2).replaceAll('0', ' ').replaceAll('1', '\n')).toString();
  if (records > 100) gc?.();
  return milliseconds(() => work(control, fresh, records));
}

time(workload.run);
const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;

const rounds = records <= 100 ? 2001 : scale > 1 ? 3 : 11;
// Stock xpath takes seconds each time.
const peerRounds = scale > 1 ? 0 : workload.peer === 'xmldom and xpath' ? 1 : rounds;
// isDeepStrictEqual would stop at the first difference. It gets an equal pair, which is the work that we are held against.
const copy = Buffer.from(control).toString();
const byHand = Buffer.from(control.replace(/\by(\d+)/g, '${xmlunit.same(n$1)}')).toString();
const peer = (_: string, fresh: string) =>
  workload.peer === 'txml'
    ? PEERS.txml(control, copy)
    : PEERS[workload.peer](workload.peer === '`same` by hand' ? byHand : control, fresh);
const times = { ours: [] as number[], peer: [] as number[] };
for (let count = 0; count < rounds; count++) {
  times.ours.push(time(workload.run));
  if (count < peerRounds) times.peer.push(time(peer));
}
console.log(JSON.stringify({ ours: median(times.ours), peer: median(times.peer), megabytes } satisfies Measurement));
