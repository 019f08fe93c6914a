import { type DragEvent, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Diagnostic, Fix } from '../../core/base/text/diagnostics.ts';
import { applyEdits } from '../../core/base/text/edits.ts';
import type { Side } from '../../worker/comparison.ts';
import { monaco } from '../editor/monaco.ts';
import { useReply } from '../preview/useReply.ts';
import { type Closable, Dialog } from '../ui/Dialog.tsx';
import { useTheme } from '../ui/theme.ts';
import { reveal, useWorkspace } from '../workspace/store.ts';
import { changeTexts } from '../workspace/undo.ts';
import { textIn } from '../workspace/workspace.ts';
import { DiffBinding } from './diff-binding.ts';
import { requestOf, startComparing, takeFiles, useCompare } from './old-version.ts';
import { Verdict } from './Verdict.tsx';
import { VersionBar } from './VersionBar.tsx';
import '../styles/compare.css';

const DEBOUNCE_MS = 80;
let requests = 0;

function takeDrop(event: DragEvent): void {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.type === 'drop') takeFiles([...event.dataTransfer.files]);
}

export default function CompareDialog({ onClose }: Closable): ReactNode {
  const { workspace, epoch } = useWorkspace();
  const { old, level, refusal } = useCompare();
  const theme = useTheme();
  const element = useRef<HTMLDivElement>(null);
  const [diff, setDiff] = useState<DiffBinding>();
  const [key, request] = useMemo(
    () => [`${++requests}`, requestOf(old, workspace, level)] as const,
    [old, workspace, level],
  );
  const reply = useReply(key, request, (preview) => preview.tools.compare(request), DEBOUNCE_MS);
  // Places and fixes are for the texts as they were compared. If those have moved on, a new list is on its way.
  const current = reply?.question === request ? reply.answer : undefined;

  // biome-ignore lint/correctness/useExhaustiveDependencies: other work gets another old version.
  useLayoutEffect(startComparing, [epoch]);
  useEffect(() => monaco.editor.setTheme(`avro-${theme}`), [theme]);
  useEffect(() => {
    const binding = new DiffBinding(element.current as HTMLElement);
    setDiff(binding);
    return () => binding.dispose();
  }, []);
  useEffect(() => {
    if (!current) return;
    const all = [...current.faults, ...current.findings.map((found) => ({ ...found, side: 'new' }))];
    for (const side of ['old', 'new'] as const)
      diff?.mark(
        side,
        all.filter((found) => found.side === side && found.file === request[side].schemaName),
      );
  }, [diff, current, request]);

  function open(side: Side, found: Diagnostic): void {
    if (found.file === request[side].schemaName) diff?.reveal(side, found);
    else if (side === 'new') {
      onClose();
      reveal(found);
    }
  }

  function fix({ file, start }: Diagnostic, { edits }: Fix): void {
    const text = textIn(workspace, file);
    if (!current || text === undefined) return;
    changeTexts(new Map([[file, applyEdits(text, edits)]]));
    if (file === workspace.schemaName) diff?.reveal('new', { start, end: start });
  }

  return (
    <div className="compare" onDragOverCapture={takeDrop} onDropCapture={takeDrop}>
      <Dialog title="Compare" onClose={onClose}>
        <VersionBar />
        {refusal && (
          <p className="banner grave" role="alert">
            {refusal}
          </p>
        )}
        <div className="sides">
          <p>
            <b>Old</b> {old.title}
          </p>
          <p>
            <b>New</b> {workspace.schemaName}
          </p>
        </div>
        <div className="editor" ref={element} />
        <section className="problems" aria-label="Verdict">
          {reply && <Verdict request={reply.question} compared={reply.answer} onOpen={open} onFix={fix} />}
        </section>
      </Dialog>
    </div>
  );
}
