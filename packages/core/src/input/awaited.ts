import { fetchUrl, pageUrl } from '../base/platform';
import { describeValue, printable, quoted, withoutSecrets } from '../base/printable';
import { hasMethod, requireKeys, tagOf } from '../base/shape';
import { UsageError } from '../base/usage-error';
import { decode } from '../parse/decode';
import { pastLimit } from '../parse/xml-parse-error';
import { aLimitsObject, type Limits, resolveLimits } from '../tree/limits';
import { bytesOf } from './read';
import { textSource, type XmlSource } from './source';

// The inputs that have to be awaited: streams, responses and URLs.

/** A Node stream, a web stream, or any other async iterable of strings or bytes. */
export type XmlStream = AsyncIterable<unknown> | { getReader(): unknown };

/** A fetch Response, or a Blob. */
export interface XmlResponse {
  arrayBuffer: () => Promise<ArrayBuffer>;
  readonly type?: string;
  readonly headers?: { get(name: string): string | null };
  readonly body?: unknown;
}

export interface AwaitedOptions {
  /**
   * Reading stops at `limits.size`.
   *
   * @defaultValue 32,000,000 characters, 5,000 levels and 8,000,000 nodes
   * @example
   * await Input.fromResponse(new Response('<a/>'), { limits: { size: 1_000 } });
   */
  limits?: Limits | undefined;
}

interface StreamReader {
  read(): Promise<{ done: boolean; value?: unknown }>;
  cancel(): Promise<void>;
}

async function* chunksOf(stream: unknown): AsyncIterable<unknown> {
  if (hasMethod(stream, Symbol.asyncIterator)) return yield* stream as AsyncIterable<unknown>;
  if (!hasMethod(stream, 'getReader'))
    throw new UsageError(`Input.fromStream needs a stream, but got ${describeValue(stream)}.`);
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
    else throw new UsageError(`A stream must give only strings or only bytes, but gave ${describeValue(chunk)}.`);
    size += (bytes ?? (chunk as string)).length;
    if (size > reading.limits.size) throw pastLimit(reading, 'size');
  }
  if (texts.length > 0) return texts.join('');
  const all = new Uint8Array(size);
  let offset = 0;
  for (const bytes of buffers) {
    all.set(bytes, offset);
    offset += bytes.length;
  }
  return all;
}

function sourceOf(content: string | Uint8Array, charset?: string, file?: string): XmlSource {
  return textSource((reading) => ({
    file,
    text: typeof content === 'string' ? content : decode(content, { ...reading, file }, charset),
  }));
}

export async function fromStream(stream: XmlStream, options: AwaitedOptions = {}): Promise<XmlSource> {
  requireKeys(options, { limits: aLimitsObject }, 'option');
  return sourceOf(await drain(stream, options));
}

export function fromResponse(response: XmlResponse, options: AwaitedOptions = {}): Promise<XmlSource> {
  return readResponse(response, options);
}

export async function fromUrl(
  url: string | { readonly href: string },
  options: AwaitedOptions = {},
): Promise<XmlSource> {
  const written = String(typeof url === 'string' ? url : url.href);
  // Errors from URL and from fetch quote the whole address, so none is passed on as it is.
  if (!URL.canParse(written, pageUrl()))
    throw new UsageError(`Input.fromUrl needs a URL, but got ${quoted(withoutSecrets(written))}.`);
  const address = new URL(written, pageUrl());
  const name = address.protocol === 'data:' ? 'data:' : withoutSecrets(address.href);
  const fail = (why: string, cause?: unknown) =>
    new Error(`Input.fromUrl could not load ${printable(name)}: ${why}.`, { cause });
  // fetch refuses an address with a password. Other clients send it as Basic authentication.
  const headers: Record<string, string> = {};
  if (address.username || address.password) {
    const bytes = `${address.username}:${address.password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    headers.authorization = `Basic ${btoa(bytes)}`;
    Object.assign(address, { username: '', password: '' });
  }
  const response = await fetchUrl(address.href, headers).catch((error) => {
    const why = String(error?.cause?.message || error).replace(/\S+:\/\/\S+/g, withoutSecrets);
    throw fail(printable(why), Object.assign(new Error(why), { cause: { code: error?.cause?.code } }));
  });
  if (response.ok) return readResponse(response, options, name);
  await response.body?.cancel();
  throw fail(`the server answered ${response.status} ${printable(response.statusText)}`);
}

async function readResponse(response: XmlResponse, options: AwaitedOptions, file?: string): Promise<XmlSource> {
  requireKeys(options, { limits: aLimitsObject }, 'option');
  if (!hasMethod(response, 'arrayBuffer') && !/^(Blob|File)$/.test(tagOf(response))) {
    throw new UsageError(`Input.fromResponse needs a Response or a Blob, but got ${describeValue(response)}.`);
  }
  if ((response as { bodyUsed?: boolean }).bodyUsed)
    throw new UsageError('The body of this Response has already been read.');
  const contentType = response.headers ? response.headers.get('content-type') : response.type;
  // A header that was set twice has both values, parted by a comma. The last counts.
  const charset = [...(contentType ?? '').matchAll(/;\s*charset\s*=\s*"?([^\s";,]+)/gi)].at(-1)?.[1];
  const content = hasMethod(response.body, 'getReader')
    ? await drain(response.body, options)
    : new Uint8Array(await (response.arrayBuffer?.() ?? readOldBlob(response)));
  return sourceOf(content, charset, file);
}

interface BlobReader {
  result: ArrayBuffer;
  error: unknown;
  readAsArrayBuffer(blob: object): void;
}

/** A Blob of jsdom can be read only by a FileReader of its own window. */
function readOldBlob(blob: object): Promise<ArrayBuffer> {
  const hidden = Object.getOwnPropertySymbols(blob).map((symbol) => Reflect.get(blob, symbol)?._globalObject);
  const reader: BlobReader = new (hidden.find(Boolean) ?? globalThis).FileReader();
  return new Promise((resolve, reject) => {
    Object.assign(reader, { onload: () => resolve(reader.result), onerror: () => reject(reader.error) });
    reader.readAsArrayBuffer(blob);
  });
}
