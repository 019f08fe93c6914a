import { wrap } from 'comlink';
import { type ReactNode, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { FORMAT_NAMES, FORMATS, type Format } from '../../core/formats/options.ts';
import type { ExportFile } from '../../worker/export.worker.ts';
import { usePreview } from '../preview/store.ts';
import { type Closable, Dialog } from '../ui/Dialog.tsx';
import { notify } from '../ui/notices.ts';
import { Select } from '../ui/Select.tsx';
import { currentWorkspace } from '../workspace/store.ts';
import { projectOf } from '../workspace/workspace.ts';
import { saveBlob } from './save.ts';

export function DownloadDialog({ onClose }: Closable): ReactNode {
  const [format, setFormat] = useState<Format>('avro');
  const name = usePreview(({ shown }) => shown?.name ?? 'data');

  async function save(): Promise<void> {
    const workspace = currentWorkspace();
    const worker = new Worker(new URL('../../worker/export.worker.ts', import.meta.url), { type: 'module' });
    try {
      saveBlob(
        await wrap<ExportFile>(worker)(projectOf(workspace), { format, pretty: true }, workspace.count),
        name + FORMATS[format].ending,
      );
    } catch (error) {
      notify('export', 'error', messageOf(error));
    }
    worker.terminate();
    onClose();
  }

  return (
    <Dialog title="Download" onClose={onClose}>
      <Select<Format>
        label="Format"
        value={format}
        choices={FORMAT_NAMES.map((id) => [id, FORMATS[id].title])}
        onChange={setFormat}
      />
      <button type="button" className="primary" onClick={save}>
        Save
      </button>
    </Dialog>
  );
}
