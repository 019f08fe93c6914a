import { useEffect, useRef, useState } from 'react';
import type { Preview } from '../../worker/preview.ts';
import { askPreview } from './store.ts';

export interface Reply<Question, Answer> {
  readonly question: Question;
  readonly answer: Answer;
}

/**
 * The latest answer from the worker, with the question that it answers. It asks whenever `key` changes, one question
 * at a time: those overtaken while waiting are never sent. An answer that reports `progress` is asked for again.
 */
export function useReply<Question, Answer>(
  key: string,
  question: Question,
  ask: (preview: Preview) => Promise<Answer | undefined>,
  delayMs = 0,
): Reply<Question, Answer> | undefined {
  const [reply, setReply] = useState<Reply<Question, Answer>>();
  const queue = useRef<{ next?: () => Promise<void>; isBusy: boolean }>({ isBusy: false }).current;

  // biome-ignore lint/correctness/useExhaustiveDependencies: `key` stands for the question.
  useEffect(() => {
    let isWanted = true;
    async function run(): Promise<void> {
      const answer = await askPreview(ask);
      if (answer === undefined) return;
      setReply({ question, answer });
      if (isWanted && (answer as { progress?: number }).progress !== undefined) queue.next ??= run;
    }
    async function enqueue(): Promise<void> {
      queue.next = run;
      if (queue.isBusy) return;
      queue.isBusy = true;
      while (queue.next) {
        const { next } = queue;
        queue.next = undefined;
        await next();
      }
      queue.isBusy = false;
    }
    const timer = delayMs > 0 ? setTimeout(enqueue, delayMs) : void enqueue();
    return () => {
      isWanted = false;
      queue.next = undefined;
      clearTimeout(timer);
    };
  }, [key]);

  return reply;
}
