import { type ReactNode, useState } from 'react';
import { type Closable, Dialog } from '../ui/Dialog.tsx';
import { changeFile, isNameTaken } from '../workspace/files.ts';
import type { WorkspaceFile } from '../workspace/workspace.ts';

interface Props extends Closable {
  readonly file: WorkspaceFile;
  readonly isSchema: boolean;
}

export function FileDialog({ file, isSchema, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState(file.name);
  const [isExtension, setExtension] = useState(file.isExtension ?? false);
  const name = typed.trim();
  const fault =
    name === ''
      ? 'A file needs a name.'
      : name !== file.name && isNameTaken(name)
        ? 'Another file has this name.'
        : undefined;

  function apply(): void {
    if (fault) return;
    changeFile(file.name, { name, isExtension });
    onClose();
  }

  return (
    <Dialog title="Rename file" onClose={onClose}>
      <label className="field">
        Name
        <input
          value={typed}
          aria-invalid={fault !== undefined}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            // Or the same key press would click the button that gets the focus back.
            event.preventDefault();
            apply();
          }}
        />
      </label>
      {!isSchema && (
        <label className="row">
          <input type="checkbox" checked={isExtension} onChange={({ target }) => setExtension(target.checked)} />
          Lay it over the schema, as an extension file
        </label>
      )}
      <div className="row">
        <p className="grow error" role="alert">
          {fault}
        </p>
        <button type="button" className="primary" disabled={fault !== undefined} onClick={apply}>
          Apply
        </button>
      </div>
    </Dialog>
  );
}
