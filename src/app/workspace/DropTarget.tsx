import { type ReactNode, useEffect, useState } from 'react';
import { isWorkspaceText } from '../share/workspace-file.ts';
import { withOpening } from './load-opening.ts';

function open(files: readonly File[]): Promise<void> {
  return withOpening(({ openFiles }) => openFiles(files));
}

async function openTransfer(data: DataTransfer): Promise<void> {
  // They can be had only while the event lasts.
  const entries = [...data.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.some(({ isDirectory }) => isDirectory))
    await (await import('./open-folder.ts')).openDroppedFolder(entries);
  else await open([...data.files]);
}

/** Takes files and folders that are dropped or pasted anywhere on the page, and the pasted text of a workspace file. */
export function DropTarget(): ReactNode {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    // Ahead of Monaco, which would insert the file's name.
    const options = { capture: true, signal: stop.signal };
    const claim = (event: Event, data: DataTransfer | null): boolean => {
      if (!data?.types.includes('Files') || (event.type === 'paste' && data.types.includes('text/html'))) return false;
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === 'dragover');
      if (event.type !== 'dragover') openTransfer(data);
      return true;
    };
    const claimText = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (!isWorkspaceText(text)) return;
      event.preventDefault();
      event.stopPropagation();
      open([new File([text], 'The pasted text')]);
    };
    addEventListener('dragover', (event) => claim(event, event.dataTransfer), options);
    addEventListener('drop', (event) => claim(event, event.dataTransfer), options);
    addEventListener('paste', (event) => claim(event, event.clipboardData) || claimText(event), options);
    addEventListener('dragleave', (event) => event.relatedTarget || setOver(false), options);
    return () => stop.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-target">
        Drop a schema in any language, or a folder of them; or data, to check it or to learn from it
      </div>
    )
  );
}
