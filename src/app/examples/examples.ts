import type { Workspace } from '../workspace/workspace.ts';
import orders from './files/orders.avsc?raw';

export interface Example {
  /** Links name it, so it never changes. */
  readonly id: string;
  readonly workspace: Partial<Workspace> & { schema: string };
}

export const EXAMPLES: readonly Example[] = [{ id: 'orders', workspace: { schema: orders } }];

export function findExample(id: string): Example | undefined {
  return EXAMPLES.find((example) => example.id === id);
}
