import type { Imported } from '../core/import/import.ts';
import type { Suggested } from '../core/import/suggest.ts';
import type { Project } from '../core/project.ts';
import type { SourceFile } from '../core/text/source.ts';
import type { Opened, Tab, Wants } from './opening.ts';

/** What makes or changes a schema. The code of each is loaded when it is first used. */
export const tools = {
  async openFiles(files: readonly File[], wants: Wants, project: Project): Promise<Opened> {
    return (await import('./opening.ts')).openFiles(files, wants, project);
  },

  async readTab(file: File): Promise<Tab> {
    return (await import('./opening.ts')).readTab(file);
  },

  async convert(source: SourceFile, project: Project, suggests: boolean): Promise<Imported> {
    return (await import('./opening.ts')).convert(source, project, suggests);
  },

  async suggest(project: Project): Promise<Suggested> {
    return (await import('../core/import/suggest.ts')).suggestAnnotations(project);
  },
};
