import { parentPort, workerData } from 'node:worker_threads';
import { type JobOrder, openOrder } from '../core/order.ts';

const job = await openOrder(workerData as JobOrder);
parentPort?.on('message', (index: number) => {
  const chunk = job.chunk(index);
  parentPort?.postMessage(chunk, [chunk.buffer]);
});
parentPort?.postMessage('ready');
