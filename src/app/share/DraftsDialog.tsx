import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Closable, Dialog } from '../ui/Dialog.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { type Draft, listDrafts, removeDraft } from './drafts.ts';
import { openDraft, openDraftId, save } from './persistence.ts';

function titleOf({ workspace }: Draft): string {
  return /"name"\s*:\s*"([^"]{1,80})"/.exec(workspace.schema)?.[1] ?? workspace.schemaName;
}

export function DraftsDialog({ onClose }: Closable): ReactNode {
  const [drafts, setDrafts] = useState(() => {
    save();
    return listDrafts();
  });

  function remove(draft: Draft): void {
    if (!confirm(`Delete the draft ${titleOf(draft)}? This cannot be undone.`)) return;
    removeDraft(draft.id);
    setDrafts(listDrafts());
  }

  return (
    <Dialog title="Drafts" onClose={onClose}>
      <p className="muted">
        Whatever you edit is saved in this browser as you type. A link, an example or a file starts a draft of its own.
      </p>
      {drafts.length === 0 && <p className="empty">No drafts yet.</p>}
      {drafts.map((draft) => (
        <div className="row" key={draft.id}>
          <button type="button" className="card" onClick={() => openDraft(draft) && onClose()}>
            <b>
              {titleOf(draft)} {draft.id === openDraftId() && <span className="badge">open</span>}
            </b>
            <span className="muted">{new Date(draft.savedAt).toLocaleString()}</span>
          </button>
          <IconButton
            icon={Trash2}
            label={`Delete ${titleOf(draft)}`}
            disabled={draft.id === openDraftId()}
            onClick={() => remove(draft)}
          />
        </div>
      ))}
    </Dialog>
  );
}
