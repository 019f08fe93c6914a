import { parentPort, workerData } from 'node:worker_threads';
import { type JobOrder, openOrder } from '../core/order.ts';

openOrder(workerData as JobOrder).then((job) => {
  parentPort?.on('message', ([index, spare]: [number, ArrayBuffer?]) => {
    const chunk = job.chunk(index, spare);
    parentPort?.postMessage(chunk, [chunk.buffer]);
  });
  parentPort?.postMessage('ready');
});
