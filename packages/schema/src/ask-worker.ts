// Asks the worker thread that runs libxml2, and blocks until it answers. That makes validation synchronous.

import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { environment, missingPackage, once, quoted, withoutMocks } from '@xml-expect/core/internal';
import type { Request, Response } from './protocol';

const DEFAULT_TIMEOUT_MS = 300_000;

// The worker's main script. It answers each request, with the error if the module cannot be loaded or throws, and then
// sets the signal.
const MAIN = `
  const { url, port, signal } = require('node:worker_threads').workerData;
  port.on('message', async (request) => {
    const response = await import(url).then(({ respond }) => respond(request)).catch((error) => ({ failure: String(error) }));
    port.postMessage(response);
    Atomics.store(signal, 0, 1);
    Atomics.notify(signal, 0);
  });`;

interface Connection {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly signal: Int32Array;
}

const locate = (name: string) => withoutMocks(() => createRequire(import.meta.url).resolve(name));

const workerPath = once(() => {
  try {
    return locate('./schema-worker.js');
  } catch (cause) {
    throw new Error(
      'Schema validation runs in a worker, whose file is not beside this code. If a bundler made this code, leave our ' +
        'package external. In esbuild, pass --external:xml-expect, or --external:@xml-expect/* for the separate packages.',
      { cause },
    );
  }
});

/** Starts the worker on first use, and again after one that took too long. It does not keep the process alive. */
export function askWorker(request: Request): Response {
  const path = workerPath();
  const timeout = timeoutInMilliseconds();
  // Jest gives each test file new modules and globals, and would start a worker for each. Node's classes are shared.
  const shared = Worker as unknown as Record<symbol, Connection | undefined>;
  const key = Symbol.for(`xml-expect.worker ${path}`);
  shared[key] ??= start(path);
  const { worker, port, signal } = shared[key];

  Atomics.store(signal, 0, 0);
  port.postMessage(request);
  // The worker sets the signal and then wakes us. If we saw the signal first, that call may come so late that it ends the
  // wait for the next answer. So we wait again until the signal is set.
  let outcome = 'ok';
  while (outcome === 'ok') outcome = Atomics.wait(signal, 0, 0, timeout);
  if (outcome === 'not-equal') return receiveMessageOnPort(port)?.message;
  shared[key] = undefined;
  void worker.terminate();
  throw new Error(
    `Validation timed out: libxml2 did not finish within ${timeout} ms, and was stopped. A pattern in the schema may ` +
      'backtrack without end. To allow more time, set the environment variable XML_EXPECT_TIMEOUT to a number of milliseconds.',
  );
}

function timeoutInMilliseconds(): number {
  const given = environment().XML_EXPECT_TIMEOUT || String(DEFAULT_TIMEOUT_MS);
  if (Number(given) > 0) return Number(given);
  throw new TypeError(`XML_EXPECT_TIMEOUT must be a number of milliseconds, but is ${quoted(given)}.`);
}

function start(path: string): Connection {
  try {
    locate('libxml2-wasm');
  } catch (cause) {
    throw missingPackage('Schema validation needs one more package: npm install --save-dev libxml2-wasm', cause);
  }
  const { port1: port, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { url: pathToFileURL(path).href, port: port2, signal };
  const worker = new Worker(MAIN, { eval: true, workerData, transferList: [port2], execArgv: [] });
  // A worker that dies leaves its request unanswered, and the timeout reports that.
  worker.on('error', () => {}).unref();
  return { worker, port, signal };
}
