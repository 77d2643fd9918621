import { workerData } from 'node:worker_threads';
import { Desk } from '../desk/desk.js';
import { host } from './host.js';

host(() => new Desk(workerData as string));
