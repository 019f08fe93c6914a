import { create } from 'zustand';
import type { Level } from '../../core/avro/compatibility/levels.ts';
import type { CompareRequest } from '../../worker/comparison.ts';
import { askPreview } from '../preview/store.ts';
import type { DraftSummary } from '../share/draft.ts';
import { readDraft } from '../share/drafts.ts';
import { currentWorkspace, useWorkspace } from '../workspace/store.ts';
import { projectOf, type Workspace } from '../workspace/workspace.ts';

export interface OldVersion {
  readonly title: string;
  readonly text: string;
  /** Where it has other files of its own. Without this, it uses the open tabs. */
  readonly workspace?: Workspace;
}

interface CompareState {
  /** It lasts until other work is opened, and is not stored. */
  readonly old: OldVersion;
  readonly epoch: number;
  readonly level: Level;
  /** Why the last version that was chosen could not be taken. */
  readonly refusal?: string;
}

function fromOpenWork(): Pick<CompareState, 'old' | 'epoch' | 'refusal'> {
  const { workspace, epoch } = useWorkspace.getState();
  return {
    old: { title: `a copy of ${workspace.schemaName}`, text: workspace.schema, workspace },
    epoch,
    refusal: undefined,
  };
}

export const useCompare = create<CompareState>(() => ({ ...fromOpenWork(), level: 'backward' }));

/** Starts from a copy of the schema, unless this work has an old version already. */
export function startComparing(): void {
  if (useCompare.getState().epoch !== useWorkspace.getState().epoch) useCompare.setState(fromOpenWork());
}

export function refuse(refusal: string): void {
  useCompare.setState({ refusal });
}

function take(old: OldVersion): void {
  useCompare.setState({ old, refusal: undefined });
}

export function editOld(text: string): void {
  const { old } = useCompare.getState();
  take({ ...old, title: old.title.replace(/(, edited)?$/, ', edited'), text });
}

export async function takeFiles(files: readonly File[]): Promise<void> {
  if (files.length !== 1) return refuse('The old version is one file. For several, open them as a draft first.');
  const [file] = files;
  const read = await askPreview((preview) => preview.tools.versionText(file, projectOf(currentWorkspace())), true);
  if (read && 'text' in read) take({ title: file.name, text: read.text });
  else refuse(read?.fault ?? `"${file.name}" could not be read.`);
}

export async function takeClipboard(): Promise<void> {
  const text = await navigator.clipboard?.readText().catch(() => undefined);
  if (text?.trim()) await takeFiles([new File([text], 'pasted text')]);
  else refuse('There is no text on the clipboard, or the page may not read it. You can paste over the old version.');
}

export async function takeDraft(summary: DraftSummary): Promise<void> {
  const workspace = (await readDraft(summary))?.workspace;
  if (workspace) take({ title: `the draft ${summary.title}`, text: workspace.schema, workspace });
  else refuse(`The draft ${summary.title} cannot be read.`);
}

export function requestOf(old: OldVersion, workspace: Workspace, level: Level): CompareRequest {
  const around = old.workspace ? projectOf(old.workspace) : { ...projectOf(workspace), extensions: [] };
  return {
    old: { ...around, schema: old.text, type: workspace.type ?? around.type },
    new: projectOf(workspace),
    level,
  };
}
