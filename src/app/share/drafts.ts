import type { Workspace } from '../workspace/workspace.ts';
import { fromStored, STORED_VERSION, toStored } from './stored.ts';

const PREFIX = 'avro-playground.draft.';

export interface Draft {
  readonly id: string;
  readonly savedAt: number;
  /** It began as a link or an example and has not become the visitor's own, so a plain visit prefers another. */
  readonly isBorrowed: boolean;
  readonly workspace: Workspace;
}

export function newDraftId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/** Undefined if it is missing, or cannot be read by this version. It is then left as it is. */
export function readDraft(id: string): Draft | undefined {
  try {
    const { version, savedAt, isBorrowed, workspace } = JSON.parse(localStorage.getItem(PREFIX + id) ?? '');
    return { id, savedAt: Number(savedAt), isBorrowed: isBorrowed === true, workspace: fromStored(workspace, version) };
  } catch {
    return undefined;
  }
}

export function draftIds(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? key.slice(PREFIX.length) : []));
  } catch {
    return [];
  }
}

/** The latest first. */
export function listDrafts(): Draft[] {
  return draftIds()
    .flatMap((id) => readDraft(id) ?? [])
    .sort((a, b) => b.savedAt - a.savedAt);
}

/** Throws if the storage is full or blocked. */
export function writeDraft({ id, workspace, ...rest }: Draft): void {
  localStorage.setItem(
    PREFIX + id,
    JSON.stringify({ version: STORED_VERSION, ...rest, workspace: toStored(workspace) }),
  );
}

export function removeDraft(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
