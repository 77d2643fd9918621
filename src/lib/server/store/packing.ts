import { deflateSync, inflateSync } from 'node:zlib';

// The fastest level; zlib's checksum also reveals damage inside a page.
export const pack = (value: unknown): Buffer => deflateSync(JSON.stringify(value), { level: 1 });

export const unpack = <T>(data: Buffer): T => JSON.parse(inflateSync(data).toString()) as T;
