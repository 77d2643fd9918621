import { page } from '$app/state';
import type { JobStatus } from '$lib/server/jobs/job.js';
import { say, t } from './words.js';

export class RequestFailure extends Error {
  constructor(
    message: string,
    /** 0 when no answer came. */
    readonly status = 0
  ) {
    super(message);
  }
}

export const messageOf = (failure: unknown): string =>
  failure instanceof Error ? failure.message : String(failure);

const unreachable = (): RequestFailure =>
  new RequestFailure(
    t(
      'The server did not answer. Check that Duizhao is running, then try again.',
      '服务器没有响应。请确认对照正在运行，然后重试。'
    )
  );

function answerOf<T>(status: number, text: string): T {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw unreachable();
  }
  if (status < 300) return body as T;
  throw new RequestFailure((body as { message?: string }).message ?? `HTTP ${status}`, status);
}

async function request<T>(address: string, init: RequestInit = {}): Promise<T> {
  const headers = {
    accept: 'application/json',
    'content-type': 'application/json',
    ...(init.method && { 'duizhao-workspace': page.data.identity ?? '' })
  };
  const response = await fetch(address, { ...init, headers }).catch(() => undefined);
  if (!response) throw unreachable();
  return answerOf(response.status, await response.text().catch(() => ''));
}

export const get = <T>(address: string): Promise<T> => request(address);

export const post = <T>(address: string, body: unknown = {}): Promise<T> =>
  request(address, { method: 'POST', body: JSON.stringify(body) });

export const erase = <T>(address: string): Promise<T> => request(address, { method: 'DELETE' });

export const cancelJob = (id: string): Promise<JobStatus> => erase(`/api/jobs/${id}`);

/** Follows a job to its end. A failed one throws; a cancelled one has no result. */
export async function follow<Result>(
  started: JobStatus<Result>,
  onNews: (status: JobStatus<Result>) => void
): Promise<JobStatus<Result>> {
  let status = started;
  for (let wait = 100; status.state === 'running'; wait = Math.min(600, wait * 1.3)) {
    onNews(status);
    await new Promise((resolve) => setTimeout(resolve, wait));
    status = await get(`/api/jobs/${status.id}`);
  }
  if (status.error) throw new RequestFailure(say(status.error), 400);
  return status;
}

/** Sends a file and gives its id. `fetch` cannot tell how far an upload has come. */
export async function upload(file: File, onShare: (share: number) => void): Promise<string> {
  const sending = new XMLHttpRequest();
  await new Promise((resolve) => {
    sending.upload.onprogress = ({ loaded, total }) => onShare(loaded / total);
    sending.onloadend = resolve;
    sending.open('POST', `/api/uploads?${new URLSearchParams({ name: file.name })}`);
    sending.setRequestHeader('content-type', 'application/octet-stream');
    sending.send(file);
  });
  return answerOf<{ upload: string }>(sending.status, sending.responseText).upload;
}
