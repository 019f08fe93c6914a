import { shortName } from '../../core/avro/schema/names.ts';
import { messageOf } from '../../core/base/errors.ts';
import type { TableOptions } from '../../core/base/table/options.ts';
import type { Diagnostic } from '../../core/base/text/diagnostics.ts';
import { freeName } from '../../core/base/text/paths.ts';
import type { Project } from '../../core/project/settings.ts';
import type { Opened, Wants } from '../../worker/opening.ts';
import { checkFile, showFile, usePreview } from '../preview/store.ts';
import { open } from '../share/persistence.ts';
import { fromWorkspaceFile, isWorkspaceFile } from '../share/workspace-file.ts';
import { applySuggestions, useSuggest } from '../suggest/store.ts';
import { dismiss, notify } from '../ui/notices.ts';
import { askReader, sizeOf } from './ask-reader.ts';
import { changeFile, mergeFiles } from './files.ts';
import { type Reread, rereadAction, useReread } from './reread.ts';
import { currentWorkspace } from './store.ts';
import { changeTexts } from './undo.ts';
import { currentTime, newWorkspace, projectOf, textIn } from './workspace.ts';

const MOST_LISTED = 5;
const PASTED = 'pasted text';

function reportFailure(diagnostics: readonly Diagnostic[], reread?: Reread): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const lines = errors.slice(0, MOST_LISTED).map(({ file, line, message }) => `${file}, line ${line}: ${message}`);
  if (errors.length > MOST_LISTED) lines.push(`And ${errors.length - MOST_LISTED} more.`);
  notify('open', 'error', [...lines, 'Nothing was changed.'].join('\n'), reread && rereadAction(reread));
}

export function wants(): Wants {
  const { diagnostics, checked = currentWorkspace() } = usePreview.getState();
  const unknown = diagnostics.filter(({ code }) => code === 'unknown-type');
  return {
    files: diagnostics.flatMap(({ fixes }) => fixes.flatMap(({ addFile }) => addFile ?? [])),
    types: unknown.map(({ file, start, end }) => shortName(textIn(checked, file)?.slice(start + 1, end - 1) ?? '')),
  };
}

/** Returns whether there is a workspace file among them. It is all of the work, so nothing can join it. */
async function openWorkspaceAmong(files: readonly File[]): Promise<boolean> {
  dismiss('open');
  try {
    const file = files[(await Promise.all(files.map(isWorkspaceFile))).indexOf(true)];
    if (!file) return false;
    if ((await open(await fromWorkspaceFile(file), 'own')) && files.length > 1)
      notify('open', 'warning', `${file.name} is a whole workspace, so it was opened without the other files.`);
  } catch (error) {
    notify('open', 'error', `${messageOf(error)} Nothing was changed.`);
  }
  return true;
}

/** With `given` options, data is to become a schema, even if it has the fields of the open one. */
export async function openFiles(files: readonly File[], given?: TableOptions): Promise<void> {
  const options = given ?? {};
  dismiss('encoding');
  if (await openWorkspaceAmong(files)) return;
  const opened = await askReader(sizeOf(files), (preview) =>
    preview.tools.openFiles(files, { ...wants(), data: !given }, { ...projectForOpening(), csv: { options } }),
  );
  if (!opened) return;
  if (opened.isForSchema) return checkFile(files[0]);
  const isTable = opened.main?.kind === 'csv';
  const reread: Reread = { options, isTable, run: (changed) => openFiles(files, changed) };
  const { encodingDoubt: doubt } = opened;
  if ((await show(opened, isTable ? reread : undefined)) && doubt)
    notify('encoding', 'warning', `${doubt.file}, line ${doubt.line}: ${doubt.message}`, rereadAction(reread));
}

/** Gives whether the page has taken the files. */
export async function show({ tabs, main, note }: Opened, reread?: Reread): Promise<boolean> {
  if (!main) {
    mergeFiles(tabs);
    if (note) notify('added', 'info', note);
    return true;
  }
  const { sourceName, kind, container, schema, suggestions, remarks } = main;
  if (schema === undefined) {
    reportFailure(remarks, reread);
    return false;
  }
  const schemaName = freeName(
    kind || container ? `${sourceName.replace(/\.[^./]*$/, '')}.avsc` : sourceName,
    tabs.map((tab) => tab.name),
  );
  if (!(await open(newWorkspace({ schema, schemaName, files: tabs }), 'own'))) return false;
  if (suggestions) applySuggestions(suggestions, { sourceName });
  if (container) showFile(container);
  useSuggest.setState({ remarks });
  useReread.setState({ ofSchema: reread });
  return true;
}

/** The open work, with the time that new work would start with: suggestions count from that. */
export function projectForOpening(): Project {
  return { ...projectOf(currentWorkspace()), now: currentTime() };
}

export async function fillFile(name: string, file: File): Promise<void> {
  const tab = await askReader(file.size, (preview) => preview.tools.readTab(file));
  if (tab) changeFile(name, { content: tab.content });
}

/** Replaces the text in the editor with its schema, and that with its suggestions: two steps to undo. */
export async function convert(pasted = currentWorkspace().schema, options: TableOptions = {}): Promise<void> {
  const before = currentWorkspace();
  const { schemaName: name } = before;
  const converted = await askReader(pasted.length, (preview) =>
    preview.tools.convert({ name, text: pasted }, { ...projectOf(before), csv: { options } }),
  );
  if (!converted || currentWorkspace().schema !== before.schema) return;
  const { schema, suggestions } = converted;
  const remarks = converted.remarks.map((remark) => (remark.file === name ? { ...remark, file: PASTED } : remark));
  const reread: Reread | undefined =
    converted.kind === 'csv' ? { options, isTable: true, run: (changed) => convert(pasted, changed) } : undefined;
  if (schema === undefined) return reportFailure(converted.remarks, reread);
  useReread.setState({ ofSchema: reread });
  changeTexts(new Map([[name, schema]]));
  if (suggestions) applySuggestions(suggestions, { sourceName: `the ${PASTED}`, sourceText: before.schema });
  useSuggest.setState({ remarks });
}
