import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { refusal } from '../../core/errors.js';

export const SHORTEST_PASSWORD = 8;
const LONGEST_PASSWORD = 500;

// 32 MB and three passes. Each hash names its own cost, so this can rise later.
const COST = [2 ** 15, 8, 3];

const derive = (password: string, salt: string, [N, r, p]: number[]): Promise<Buffer> =>
  new Promise((resolve, reject) =>
    // NFKC, as a Chinese input method may type the same password in full-width letters.
    scrypt(password.normalize('NFKC'), salt, 32, { N, r, p, maxmem: 256 * N * r }, (error, key) =>
      error ? reject(error) : resolve(key)
    )
  );

export async function hashPassword(password: string): Promise<string> {
  const { length } = [...password];
  if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD) {
    throw refusal(
      `A password has ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD} characters.`,
      `密码须为 ${SHORTEST_PASSWORD} 至 ${LONGEST_PASSWORD} 个字符。`
    );
  }
  const salt = randomBytes(16).toString('hex');
  const key = await derive(password, salt, COST);
  return ['scrypt', ...COST, salt, key.toString('hex')].join('$');
}

/** Takes as long without a hash, so that the time does not tell which accounts exist. */
export async function fitsHash(password: string, hash: string | undefined): Promise<boolean> {
  if (hash === undefined) return derive(password, '', COST).then(() => false);
  const [, N, r, p, salt, key] = hash.split('$');
  const derived = await derive(password, salt, [N, r, p].map(Number));
  return timingSafeEqual(derived, Buffer.from(key, 'hex'));
}

export const newSecret = (): string => randomBytes(24).toString('hex');

/** What is stored of a session or a token. They are random, so a quick hash is enough. */
export const digestOf = (secret: string): string =>
  createHash('sha256').update(secret).digest('hex');
