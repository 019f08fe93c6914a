import { create } from 'zustand';
import { messageOf } from '../../core/base/errors.ts';
import type { Diagnostic } from '../../core/base/text/diagnostics.ts';
import type { ParentRow } from '../../worker/parent-row.ts';
import type { Outcome, Preview, Shown } from '../../worker/preview.ts';
import type { WantedTable } from '../../worker/table-set.ts';
import { dismiss, notify } from '../ui/notices.ts';
import { currentWorkspace, useWorkspace } from '../workspace/store.ts';
import { projectOf, type Workspace } from '../workspace/workspace.ts';
import { PreviewClient } from './client.ts';

const DEBOUNCE_MS = 40;
/** A worker that has been silent this long is replaced when there is a newer edit for it. */
const BUSY_MS = 3000;

export interface TableCell extends ParentRow {
  /** What the table is called on its tab. */
  readonly name?: string;
}

interface PreviewState {
  readonly diagnostics: readonly Diagnostic[];
  /** The workspace that the diagnostics are about. */
  readonly checked?: Workspace;
  readonly typeNames: readonly string[];
  /** The last good records. */
  readonly shown?: Shown;
  /** The records are from before the latest error. */
  readonly isStale: boolean;
  readonly selectedRow?: number;
  /** The cell that a key has just led to, or back to. */
  readonly arrival?: TableCell;
  /** The keys that have been followed, the latest last. */
  readonly trail: readonly TableCell[];
  readonly importable?: Outcome['importable'];
}

export const usePreview = create<PreviewState>(() => ({ diagnostics: [], typeNames: [], isStale: false, trail: [] }));

let client: PreviewClient;
let timer: ReturnType<typeof setTimeout> | undefined;
let loads = 0;
let revision = 0;
let isLoading = false;
/** The table to show. It is no part of the workspace: looking at another is no edit. */
let wanted: WantedTable & Partial<Pick<PreviewState, 'arrival' | 'trail'>> = {};
/** A container file whose own records are shown, for as long as the workspace that it opened is not edited. */
let opened: { readonly file: File; readonly workspace: Workspace } | undefined;
/** A file of data that is held to the schema, through every edit until other work is opened. */
let checked: File | undefined;
/** Rows outlast an error in their own schema, but not the opening of another. */
let shownEpoch = 0;

/** With `revives`, the question does not depend on the rows on show, so a new worker can answer it. */
export function askPreview<T>(question: (preview: Preview) => Promise<T>, revives = false): Promise<T | undefined> {
  if (client.isStopped && revives) startWorker();
  return client.ask(question).catch((error: unknown) => {
    notify('worker', 'error', messageOf(error));
    usePreview.setState({ isStale: true });
    return undefined;
  });
}

function startWorker(): void {
  client = new PreviewClient((cause) => {
    usePreview.setState({ isStale: true });
    notify('worker', 'error', `The generator ${cause}. Your text is safe, and the next edit starts it again.`, {
      label: 'Try again',
      run: load,
    });
  });
}

/** Keeps the preview following the workspace. */
export function startPreview(): void {
  startWorker();
  useWorkspace.subscribe((state, before) => {
    const isOther = state.epoch !== before.epoch;
    // The picker turns to a field's file of its own accord.
    const isTurned = state.activeFile !== before.activeFile && state.wanted?.takesFocus !== false;
    if (isOther || state.workspace.type !== before.workspace.type) wanted = {};
    else if (isTurned)
      wanted = { typeName: usePreview.getState().shown?.tabs?.current?.typeName, file: state.activeFile };
    if (state.workspace !== before.workspace) revision++;
    else if (!isTurned) return;
    clearTimeout(timer);
    if (isOther) {
      checked = undefined;
      usePreview.setState({ selectedRow: undefined });
    }
    timer = setTimeout(load, isOther ? 0 : DEBOUNCE_MS);
  });
}

/** With no name, what the schema itself gives. */
export function showTable(typeName: string | undefined, arrival?: TableCell, trail?: readonly TableCell[]): void {
  wanted = { typeName, arrival, trail };
  load();
}

async function load(): Promise<void> {
  if (client.silenceMs > BUSY_MS) client.stop();
  clearTimeout(timer);
  if (isLoading) {
    // One load at a time. The one under way calls for another when it ends; this is in case it never does.
    timer = setTimeout(load, BUSY_MS / 4);
    return;
  }
  if (client.isStopped) startWorker();
  dismiss('worker');
  const { workspace, epoch } = useWorkspace.getState();
  isLoading = true;
  const asked = wanted;
  const request = {
    project: projectOf(workspace),
    revision,
    table: { typeName: asked.typeName, file: asked.file },
    file: opened?.workspace === workspace ? opened.file : undefined,
    checked,
  };
  const outcome = await askPreview((preview) => preview.load(++loads, request));
  isLoading = false;
  if (outcome) {
    const { shown, diagnostics, typeNames, importable } = outcome;
    const kept = epoch === shownEpoch ? usePreview.getState().shown : undefined;
    if (shown) shownEpoch = epoch;
    const { arrival, trail = [] } = asked;
    const isOtherTable = shown && shown.tabs?.current?.typeName !== kept?.tabs?.current?.typeName;
    usePreview.setState({
      ...((isOtherTable || arrival) && { selectedRow: arrival?.row, arrival, trail }),
      diagnostics,
      typeNames,
      importable,
      checked: workspace,
      shown: shown ?? kept,
      isStale: !shown,
    });
    if (shown) keepScanning(shown);
  }
  if (workspace !== currentWorkspace() || wanted !== asked) load();
  // An edit must not lead there again.
  if (wanted === asked && asked.arrival) wanted = { typeName: asked.typeName };
}

export function showFile(file: File): void {
  opened = { file, workspace: currentWorkspace() };
}

/** With no file, it goes back to generated rows. */
export function checkFile(file: File | undefined): void {
  [checked, opened, wanted] = [file, undefined, {}];
  usePreview.setState({ selectedRow: undefined });
  useWorkspace.setState({ pane: 'data' });
  load();
}

export function checkedFile(): File | undefined {
  return checked;
}

async function keepScanning({ id, file }: Shown): Promise<void> {
  for (let isDone = file?.isDone ?? true; !isDone; ) {
    const scanned = await askPreview((preview) => preview.scan(id));
    const { shown } = usePreview.getState();
    if (!scanned || shown?.id !== id) return;
    usePreview.setState({ shown: { ...shown, rowCount: scanned.rowCount, file: scanned.file } });
    isDone = scanned.file?.isDone ?? true;
  }
}
