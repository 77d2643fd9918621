import { workerData } from 'node:worker_threads';
import { Advisor } from '../desk/advisor.js';
import { host } from './host.js';

host(() => new Advisor(workerData as string));
