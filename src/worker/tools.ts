import { ArgError } from '../core/base/errors.ts';
import type { SourceFile } from '../core/base/text/source.ts';
import type { Exported } from '../core/convert/export.ts';
import type { ExportOptions } from '../core/convert/export-target.ts';
import type { Project } from '../core/project/settings.ts';
import type { Compared, CompareRequest } from './comparison.ts';
import type { Conversion, Suggestions } from './conversion.ts';
import type { FoundFile } from './examine.ts';
import type { GuessedField, StandingGuess } from './guesses.ts';
import type { Opened, Tab, Wants } from './opening.ts';
import { withTabTypes } from './tab-types.ts';

/** What makes, changes or compares schemas. The code of each is loaded when it is first used. */
export const tools = {
  async openFiles(files: readonly File[], wants: Wants, project: Project): Promise<Opened> {
    return (await import('./opening.ts')).openFiles(files, wants, project);
  },

  async openFolder(found: readonly FoundFile[], wants: Wants, project: Project): Promise<Opened> {
    return (await import('./opening.ts')).openFolder(found, wants, project);
  },

  async readTab(file: File): Promise<Tab> {
    return (await import('./opening.ts')).readTab(file);
  },

  async convert(source: SourceFile, project: Project): Promise<Conversion> {
    return (await import('./conversion.ts')).convertText(source, project);
  },

  async suggest(project: Project): Promise<Suggestions> {
    return (await import('./conversion.ts')).suggestFor(project);
  },

  async exportSchema(project: Project, to: string, options: ExportOptions): Promise<Exported | { fault: string }> {
    const { exportSchema } = await import('../core/convert/export.ts');
    try {
      return await exportSchema(await withTabTypes(project), to, options);
    } catch (error) {
      if (error instanceof ArgError) return { fault: error.message };
      throw error;
    }
  },

  async compare(request: CompareRequest): Promise<Compared> {
    return (await import('./comparison.ts')).compare(request);
  },

  async exampleFile(request: CompareRequest, index: number): Promise<Blob | undefined> {
    return (await import('./comparison.ts')).exampleFile(request, index);
  },

  async versionText(file: File, project: Project): Promise<{ text: string } | { fault: string }> {
    return (await import('./comparison.ts')).versionText(file, project);
  },

  async standingGuesses(project: Project, guesses: readonly GuessedField[]): Promise<StandingGuess[] | undefined> {
    return (await import('./guesses.ts')).standingGuesses(await withTabTypes(project), guesses);
  },
};
