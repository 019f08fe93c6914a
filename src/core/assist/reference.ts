import { JANUS_SPELLINGS } from '../annotations/dialects/janus.ts';
import { TELEFONICA_KINDS } from '../annotations/dialects/target-differences.ts';
import { type ExpressionFunction, signatureOf } from '../annotations/expressions/functions/function.ts';
import { FUNCTIONS } from '../annotations/expressions/functions/registry.ts';
import { type Annotation, annotated } from '../annotations/machinery/annotation.ts';
import { isSupplier } from '../annotations/machinery/rule-makers.ts';
import { ANNOTATIONS } from '../annotations/registry.ts';
import { TOOL_NAMES, type Tool } from '../base/dialects.ts';
import { stringAt } from '../base/text/json.ts';
import { layOutJson } from '../base/text/layout.ts';
import { exampleOf, LOGICAL_ENTRIES, type LogicalEntry } from '../values/logical/registry.ts';
import { NAMING_ANNOTATIONS, namedChoices } from './picker/choices.ts';
import { textOfChoice } from './picker/generator-choice.ts';

/** What the editor, the page's reference and the manual all say of an entry of the registry. */
export interface Entry {
  readonly group: 'Annotation' | 'Function' | 'Logical type' | 'Constraint' | 'Generator';
  readonly name: string;
  readonly on: string;
  /** Markdown. */
  readonly doc: string;
  readonly knownTo: string;
  /** Markdown: what `arg validate` holds data to, or that it does not. */
  readonly inData?: string;
  /** A whole schema. */
  readonly example: string;
  /** More words that a search finds it by. */
  readonly keywords?: string;
}

function entry(
  group: Entry['group'],
  name: string,
  on: string,
  doc: string,
  tools: readonly Tool[],
  example: unknown,
): Entry {
  const knownTo = tools.map((tool) => TOOL_NAMES[tool]).join(', ') || 'Avro Playground only';
  return { group, name, on, doc, knownTo, example: layOutJson(JSON.stringify(example))?.trimEnd() ?? '' };
}

function inData(constraint: string | undefined): string {
  return constraint ? `A constraint. ${constraint}` : 'Not a constraint.';
}

export function annotationEntry({ name, on, doc, tools, example, constraint }: Annotation): Entry {
  return { ...entry('Annotation', name, on, doc, tools, example), inData: inData(constraint) };
}

export function functionEntry(found: ExpressionFunction): Entry {
  return entry('Function', signatureOf(found), 'values in "expr"', found.doc, [], found.example);
}

export function logicalEntry(type: LogicalEntry): Entry {
  const spellings = type.otherNames?.map((name) => ` Also spelled \`${name}\`.`).join('') ?? '';
  return entry('Logical type', type.name, type.on.join(', '), type.doc + spellings, type.tools, exampleOf(type));
}

export function constraintEntries(): Entry[] {
  return JANUS_SPELLINGS.map(({ keys, doc, annotation, isExample, example: [type, ...values] }) => {
    const field = { name: 'value', type, ...Object.fromEntries(keys.map((key, i) => [key, values[i]])) };
    const example = { type: 'record', name: 'Example', fields: [field] };
    return {
      ...entry('Constraint', keys.join(', '), 'fields, beside "type"', doc, [], example),
      inData: inData(isExample ? undefined : annotation.constraint),
    };
  });
}

export function allEntries(): Entry[] {
  return [
    ...ANNOTATIONS.map(annotationEntry),
    ...FUNCTIONS.map(functionEntry),
    ...LOGICAL_ENTRIES.map(logicalEntry),
    ...constraintEntries(),
  ];
}

/** One for each kind, and each part of a person or a place: the words that annotations take. */
export async function generatorEntries(): Promise<Entry[]> {
  const file = { name: '', text: '' };
  const types = (['string', 'int', 'double'] as const).map((kind) => ({
    kind,
    json: stringAt({ file, start: 0, end: 0 }, kind),
  }));
  const lists = NAMING_ANNOTATIONS.filter(isSupplier).map(async (annotation) => {
    const choices = (await Promise.all(types.map((type) => namedChoices(annotation, type)))).flat();
    return [...new Set(choices.map(textOfChoice))].map((text) => {
      const uses = choices.filter((choice) => textOfChoice(choice) === text);
      const [{ title, keywords, type, annotations }] = uses;
      const word = JSON.parse(annotations[annotation.name]);
      const example = annotated(type.kind, { [annotation.name]: word });
      const tools = annotation.name === 'kind' && !TELEFONICA_KINDS.includes(word) ? [] : annotation.tools;
      const on = uses.map((use) => use.type.kind).join(', ');
      return { ...entry('Generator', title, on, `Write \`${text}\`.`, tools, example), keywords };
    });
  });
  return (await Promise.all(lists)).flat();
}

export function asMarkdown({ on, doc, knownTo, inData, example }: Entry): string {
  return `${doc}\n\n**On:** ${on}. **Known to:** ${knownTo}.${inData ? ` **In real data:** ${inData}` : ''}\n\n\`\`\`json\n${example}\n\`\`\``;
}

/** The files that examples name. */
export const EXAMPLE_FILES = { 'customers.csv': 'id,town\n7,Leeds\n8,Porto\n' };
