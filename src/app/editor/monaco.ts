// Monaco, bundled with only the features that a schema needs.
import { loader } from '@monaco-editor/react';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codeEditor/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/cursorUndo/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/format/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/gotoLine/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/quickCommand/register';
import 'monaco-editor/features/smartSelect/register';
import 'monaco-editor/features/snippet/register';
// The suggest feature's own entry point leaves out its widget.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';

export { monaco };

export const LANGUAGE = 'json';

/** How text looks and behaves in every editor. */
export const TEXT_OPTIONS = {
  // A plain text area, which every screen reader and input method knows.
  editContext: false,
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--mono'),
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 3,
  minimap: { enabled: false },
  overviewRulerBorder: false,
  padding: { top: 8 },
  scrollBeyondLastLine: false,
  scrollbar: { useShadows: false, verticalScrollbarSize: 10 },
  fixedOverflowWidgets: true,
  wordWrap: 'on',
  // Not after a point, which would split a number.
  wordWrapBreakAfterCharacters: ' \t,',
  wrappingIndent: 'indent',
  wordBasedSuggestions: 'off',
  // A new editor sets these for every model. The second is known only by its name as a setting.
  tabSize: 2,
  ...{ 'bracketPairColorization.enabled': false },
} satisfies monaco.editor.IStandaloneEditorConstructionOptions;

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
// Without this, the React wrapper would fetch Monaco from a CDN.
loader.config({ monaco });

monaco.languages.register({ id: LANGUAGE });
monaco.languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  autoClosingPairs: ['{}', '[]', '""'].map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
  wordPattern: /[^\s"{}[\],:]+/,
});
monaco.languages.setMonarchTokensProvider(LANGUAGE, {
  tokenizer: {
    root: [
      [/"arg\.properties"/, 'annotation'],
      [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'key'],
      [/"(?:[^"\\]|\\.)*"?/, 'string'],
      [/-?\d[\d.eE+-]*|\b(?:true|false|null)\b/, 'number'],
      [/\/\/.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
  },
});

const PALETTES = {
  light: {
    base: 'vs',
    paper: '#ffffff',
    line: '#f4f6f9',
    faint: '#667085',
    key: '344054',
    string: '0a6c47',
    number: '9a4a00',
    annotation: '2457d6',
    comment: '667085',
  },
  dark: {
    base: 'vs-dark',
    paper: '#14171c',
    line: '#1b1f26',
    faint: '#8b95a5',
    key: 'c9d1dc',
    string: '7fd1a7',
    number: 'f0b072',
    annotation: '85abff',
    comment: '8b95a5',
  },
} as const;

for (const [name, { base, paper, line, faint, ...tokens }] of Object.entries(PALETTES)) {
  monaco.editor.defineTheme(`avro-${name}`, {
    base,
    inherit: true,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      'editor.background': paper,
      'editor.lineHighlightBackground': line,
      'editor.lineHighlightBorder': line,
      'editorLineNumber.foreground': faint,
      'editorLineNumber.dimmedForeground': faint,
      // Faint, so that the text keeps its contrast.
      'diffEditor.insertedLineBackground': '#2ea04314',
      'diffEditor.insertedTextBackground': '#2ea04324',
      'diffEditor.removedLineBackground': '#f8514914',
      'diffEditor.removedTextBackground': '#f8514924',
      'diffEditor.diagonalFill': `${faint}26`,
    },
  });
}
