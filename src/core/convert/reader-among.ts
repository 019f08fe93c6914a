import { decodeText } from '../base/text/decode.ts';
import { findByPath } from '../base/text/paths.ts';
import type { Project } from '../project/settings.ts';
import type { ImportContext } from './importer.ts';

/** Finds what IDL imports among a project's own files, where there is no disk. */
export function readerAmong(files: NonNullable<Project['files']>): ImportContext['readFile'] {
  return (path, from) => {
    const name = findByPath(Object.keys(files), path, from);
    return name === undefined ? undefined : { name, text: decodeText(files[name]) };
  };
}
