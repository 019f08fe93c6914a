import { type ReactNode, useEffect, useState } from 'react';
import type { Level } from '../../core/avro/compatibility/levels.ts';
import type { DraftSummary } from '../share/draft.ts';
import { listDrafts } from '../share/drafts.ts';
import { openDraftId } from '../share/persistence.ts';
import { formatTime } from '../ui/format.ts';
import { Select } from '../ui/Select.tsx';
import { pickFiles } from '../workspace/pick-files.ts';
import { takeClipboard, takeDraft, takeFiles, useCompare } from './old-version.ts';

const LEVEL_CHOICES: readonly (readonly [Level, string])[] = [
  ['backward', 'Backward: new reads old'],
  ['forward', 'Forward: old reads new'],
  ['full', 'Full: both ways'],
];

export function VersionBar(): ReactNode {
  const level = useCompare((state) => state.level);
  const [drafts, setDrafts] = useState<readonly DraftSummary[]>([]);
  useEffect(
    () => void listDrafts().then((list) => setDrafts(list.drafts.filter(({ id }) => id !== openDraftId()))),
    [],
  );
  return (
    <div className="bar version-bar">
      <span className="muted">Old version from</span>
      <button type="button" onClick={() => pickFiles(takeFiles)}>
        A file
      </button>
      <button type="button" onClick={takeClipboard}>
        The clipboard
      </button>
      {drafts.length > 0 && (
        <select aria-label="A draft" value="" onChange={({ target }) => takeDraft(drafts[Number(target.value)])}>
          <option value="" hidden>
            A draft
          </option>
          {drafts.map(({ id, title, savedAt }, i) => (
            <option key={id} value={i}>
              {title}, {formatTime(savedAt)}
            </option>
          ))}
        </select>
      )}
      <div className="actions">
        <Select
          label="Level"
          value={level}
          choices={LEVEL_CHOICES}
          onChange={(chosen) => useCompare.setState({ level: chosen })}
        />
      </div>
    </div>
  );
}
