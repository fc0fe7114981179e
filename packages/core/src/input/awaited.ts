import { Buffer } from 'node:buffer';
import { runInThisContext } from 'node:vm';
import { describeValue, printable } from '../base/printable';
import { hasMethod } from '../base/shape';
import { decode } from './decode';
import { type Limits, resolveLimits } from './limits';
import { bytesOf } from './read';
import { textSource, type XmlSource } from './source';
import { pastLimit } from './xml-parse-error';

/** A Node stream, a web stream, or any other async iterable of strings or bytes. */
export type XmlStream = AsyncIterable<unknown> | { getReader(): unknown };

/** A fetch Response, or a Blob. */
export interface XmlResponse {
  arrayBuffer(): Promise<ArrayBuffer>;
  readonly type?: string;
  readonly headers?: { get(name: string): string | null };
  readonly body?: unknown;
}

export interface AwaitedOptions {
  /** Reading stops at `limits.size`. */
  limits?: Limits | undefined;
}

interface StreamReader {
  read(): Promise<{ done: boolean; value?: unknown }>;
  cancel(): Promise<void>;
}

async function* chunksOf(stream: unknown): AsyncIterable<unknown> {
  if (hasMethod(stream, Symbol.asyncIterator)) return yield* stream as AsyncIterable<unknown>;
  if (!hasMethod(stream, 'getReader'))
    throw new TypeError(`Input.fromStream needs a stream, but got ${describeValue(stream)}.`);
  const reader = stream.getReader() as StreamReader;
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel();
  }
}

async function drain(stream: unknown, { limits }: AwaitedOptions): Promise<string | Uint8Array> {
  const reading = { label: 'The XML stream', limits: resolveLimits(limits) };
  const texts: string[] = [];
  const buffers: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(stream)) {
    const bytes = bytesOf(chunk);
    if (typeof chunk === 'string' && buffers.length === 0) texts.push(chunk);
    else if (bytes && texts.length === 0) buffers.push(bytes.slice());
    else throw new TypeError(`A stream must give only strings or only bytes, but gave ${describeValue(chunk)}.`);
    size += (bytes ?? (chunk as string)).length;
    if (size > reading.limits.size) throw pastLimit(reading, 'size');
  }
  return texts.length > 0 ? texts.join('') : Buffer.concat(buffers);
}

function sourceOf(content: string | Uint8Array, charset?: string, file?: string): XmlSource {
  return textSource((reading) => ({
    file,
    text: typeof content === 'string' ? content : decode(content, { ...reading, file }, charset),
  }));
}

export async function fromStream(stream: XmlStream, options: AwaitedOptions = {}): Promise<XmlSource> {
  return sourceOf(await drain(stream, options));
}

export function fromResponse(response: XmlResponse, options: AwaitedOptions = {}): Promise<XmlSource> {
  return readResponse(response, options);
}

export async function fromUrl(
  url: string | { readonly href: string },
  options: AwaitedOptions = {},
): Promise<XmlSource> {
  const address = new URL(typeof url === 'string' ? url : url.href);
  // The query may hold a secret, and reports end up in logs.
  const name = address.origin + address.pathname;
  const fail = (why: string, cause?: unknown) =>
    new Error(`Input.fromUrl could not load ${printable(name)}: ${why}.`, { cause });
  // Jest's jsdom environment hides Node's fetch.
  const get: typeof fetch = globalThis.fetch ?? runInThisContext('fetch');
  const response = await get(address.href).catch((error) => {
    throw fail(printable(String(error?.cause?.message || error)), error);
  });
  if (response.ok) return readResponse(response, options, name);
  await response.body?.cancel();
  throw fail(`the server answered ${response.status} ${printable(response.statusText)}`);
}

async function readResponse(response: XmlResponse, options: AwaitedOptions, file?: string): Promise<XmlSource> {
  if (!hasMethod(response, 'arrayBuffer')) {
    throw new TypeError(`Input.fromResponse needs a Response or a Blob, but got ${describeValue(response)}.`);
  }
  if ((response as { bodyUsed?: boolean }).bodyUsed)
    throw new TypeError('The body of this Response has already been read.');
  const contentType = response.headers ? response.headers.get('content-type') : response.type;
  const charset = /;\s*charset\s*=\s*"?([^\s";]+)/i.exec(contentType ?? '')?.[1];
  const content = hasMethod(response.body, 'getReader')
    ? await drain(response.body, options)
    : new Uint8Array(await response.arrayBuffer());
  return sourceOf(content, charset, file);
}
