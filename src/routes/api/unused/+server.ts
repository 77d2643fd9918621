import { z } from 'zod';
import { endpoint, readJson } from '$lib/server/web/http.js';
import { workbench } from '$lib/server/web/running.js';
import type { RequestEvent } from './$types';

const LIMIT = 256 * 1024 * 1024;

const cells = z.array(z.string()).max(2000);
const row = z.object({
  line: z.number().optional(),
  text: z.string(),
  reason: z.object({ en: z.string(), zh: z.string() }),
  file: z.string().optional(),
  mendable: z.object({ header: z.int().min(0), cells }).optional()
});
const loadSummary = z
  .object({ file: z.string().max(255), unused: z.array(row), headers: z.array(cells).default([]) })
  .refine(({ unused, headers }) =>
    unused.every(({ mendable }) => !mendable || mendable.header < headers.length)
  );

/** Makes a workbook of a load summary's unused rows. */
export const POST = endpoint(async ({ request, locals }: RequestEvent) => {
  const summary = await readJson(request, loadSummary, LIMIT);
  const file = `${summary.file.replace(/\.\w+$/, '')}-${locals.language === 'zh' ? '未采用' : 'unused'}.xlsx`;
  return workbench.start('unused', { author: locals.actor.name, file }, [
    [summary],
    locals.language
  ]).status;
});
