import { type ReactNode, useEffect, useState } from 'react';
import { LIMITS } from '../../core/base/limits.ts';
import { plural } from '../../core/base/text/wording.ts';
import type { Shown } from '../../worker/preview.ts';
import { CANNOT_STREAM } from '../../worker/spool.ts';
import { usePreview } from '../preview/store.ts';
import { useReply } from '../preview/useReply.ts';
import { type Closable, Dialog } from '../ui/Dialog.tsx';
import { formatBytes } from '../ui/format.ts';
import { Select } from '../ui/Select.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { Definitions } from './Definitions.tsx';
import { startExport, useExport } from './export.ts';
import { FormatOptions, usualOptions } from './FormatOptions.tsx';
import { KafkaCommand } from './KafkaCommand.tsx';
import { planForShown, planForTables, stemOf } from './plan.ts';
import { ShellCommand } from './ShellCommand.tsx';
import { canStream } from './temporary.ts';

export default function DownloadDialog({ onClose }: Closable): ReactNode {
  const shown = usePreview((state) => (state.isStale ? undefined : state.shown));
  return (
    <Dialog title="Download" onClose={onClose}>
      {shown?.file ? (
        <p>
          These records are from a file. Choose {shown.file.check ? 'Back to generated rows' : 'Generate more'} above
          the table, to download new ones like them.
        </p>
      ) : shown ? (
        <DownloadForm shown={shown} onClose={onClose} />
      ) : (
        <p>There is nothing to download until the schema has no errors.</p>
      )}
    </Dialog>
  );
}

function DownloadForm({ shown, onClose }: Closable & { readonly shown: Shown }): ReactNode {
  const workspace = useWorkspace((state) => state.workspace);
  const isBusy = useExport(({ running }) => running !== undefined);
  const [options, setOptions] = useState(usualOptions('avro'));
  const [streams, setStreams] = useState(true);
  useEffect(() => void canStream().then(setStreams), []);
  const { tabs } = shown;
  const [wantsAll, setWantsAll] = useState(tabs?.isDatabase ?? false);
  const hasSeveral = tabs !== undefined && tabs.tables.length > 1;
  const isAll = hasSeveral && wantsAll;
  const key = JSON.stringify([shown.id, options, isAll]);
  const reply = useReply(key, key, (preview) => preview.estimate(shown.id, options, isAll));
  const dialect = useReply(`${shown.id}`, shown.id, (preview) => preview.usualDialect(shown.id))?.answer;
  const estimate = reply?.question === key ? reply.answer : undefined;
  const size = typeof estimate === 'number' ? estimate : undefined;
  const plan = isAll ? planForTables(workspace, tabs, options) : planForShown(workspace, shown, options);
  const stem = isAll ? stemOf(workspace) : shown.name;

  let obstacle = (isAll ? undefined : shown.shortage) ?? (typeof estimate === 'string' ? estimate : undefined);
  if (!streams && (size ?? 0) > LIMITS.inMemoryExportBytes) obstacle ??= CANNOT_STREAM;
  if (isBusy) obstacle ??= 'Another download is under way.';

  function save(): void {
    startExport(plan, size ?? 0);
    onClose();
  }

  return (
    <>
      {hasSeveral && (
        <Select
          label="Tables"
          value={isAll ? 'all' : 'shown'}
          choices={[
            ['all', `All ${plural(tabs.tables.length, 'table')}`],
            ['shown', tabs.current ? `Only ${tabs.current.name}` : 'Mixed, in one file'],
          ]}
          onChange={(scope) => setWantsAll(scope === 'all')}
        />
      )}
      <FormatOptions options={options} onChange={setOptions} usualDialect={dialect ?? 'postgres'} />
      {obstacle && (
        <p className="error" role="alert">
          {obstacle}
        </p>
      )}
      <div className="row save-row">
        <p className="grow">
          <b>{plan.name}</b> · {plural(plan.recordCount, 'record')}
          {size !== undefined && ` · about ${formatBytes(size)}`}
        </p>
        <button
          type="button"
          className="primary"
          disabled={obstacle !== undefined || size === undefined}
          onClick={save}
        >
          Save
        </button>
      </div>
      <ShellCommand
        command={plan.command}
        caption={`The same ${plan.name.endsWith('.zip') ? 'files' : 'file'} from a shell`}
      />
      <KafkaCommand workspace={{ ...workspace, type: plan.request.project.type }} stem={stem} isOfTables={isAll} />
      <Definitions project={plan.request.project} stem={stem} usualTarget={options.dialect ?? dialect ?? 'postgres'} />
      {!isAll && <Fingerprints id={shown.id} />}
    </>
  );
}

function Fingerprints({ id }: { readonly id: number }): ReactNode {
  const rows = useReply(`${id}`, id, (preview) => preview.fingerprints(id))?.answer;
  return (
    <details>
      <summary>Fingerprints</summary>
      {rows?.map(([label, value]) => (
        <p key={label}>
          <span className="muted">{label}</span>
          <br />
          <code className="wrapped">{value}</code>
        </p>
      ))}
    </details>
  );
}
