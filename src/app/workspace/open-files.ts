import { definesTypes } from '../../core/schema/load.ts';
import { decodeText } from '../../core/text/decode.ts';
import { open } from '../share/persistence.ts';
import { addFile, changeFile } from './files.ts';
import { newWorkspace, withPlainNewlines } from './workspace.ts';

async function contentOf(file: File): Promise<string> {
  return withPlainNewlines(decodeText(new Uint8Array(await file.arrayBuffer())));
}

export async function fillFile(name: string, file: File): Promise<void> {
  changeFile(name, { content: await contentOf(file) });
}

export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    const content = await contentOf(file);
    if (definesTypes(content)) open(newWorkspace({ schema: content, schemaName: file.name }), 'own');
    else addFile({ name: file.name, content });
  }
}
