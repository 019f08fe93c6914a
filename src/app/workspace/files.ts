import { notify } from '../ui/notices.ts';
import { currentWorkspace, edit, useWorkspace } from './store.ts';
import { allFiles, type WorkspaceFile } from './workspace.ts';

export function isNameTaken(name: string): boolean {
  return allFiles(currentWorkspace()).some((file) => file.name === name);
}

function freeName(name: string): string {
  let free = name;
  for (let n = 2; isNameTaken(free); n++) free = name.replace(/(\.[^.]*)?$/, `-${n}$1`);
  return free;
}

/** Adds a tab and shows it. A name that is taken gets a number. */
export function addFile(file: WorkspaceFile): void {
  const name = freeName(file.name);
  edit({ files: [...currentWorkspace().files, { ...file, name }] }, name);
  useWorkspace.setState({ pane: 'schema' });
}

export function changeFile(name: string, change: Partial<WorkspaceFile>): void {
  const { schemaName, files } = currentWorkspace();
  const newName = change.name ?? name;
  if (name === schemaName) edit({ schemaName: newName }, newName);
  else edit({ files: files.map((file) => (file.name === name ? { ...file, ...change } : file)) }, newName);
}

export function removeFile(file: WorkspaceFile): void {
  const { schemaName, files } = currentWorkspace();
  edit({ files: files.filter(({ name }) => name !== file.name) }, schemaName);
  notify('removed', 'info', `Removed ${file.name}.`, { label: 'Undo', run: () => addFile(file) });
}
