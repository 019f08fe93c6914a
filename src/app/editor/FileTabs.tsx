import { AlignLeft, ChevronDown, FolderOpen, GitCompareArrows, Pencil, Plus, Trash2, WandSparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { baseName } from '../../core/base/text/source.ts';
import { plural } from '../../core/base/text/wording.ts';
import { useIsComparing } from '../compare/store.ts';
import { suggest } from '../suggest/store.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { lazyDialog } from '../ui/lazy-dialog.tsx';
import { lazyPart } from '../ui/lazy-part.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { addFile, removeFile } from '../workspace/files.ts';
import { pickFolder } from '../workspace/pick-files.ts';
import { useWorkspace } from '../workspace/store.ts';
import { allFiles, MOST_TABS } from '../workspace/workspace.ts';
import { formatFile } from './actions.ts';

const FileDialog = lazyPart(async () => (await import('./FileDialog.tsx')).FileDialog);

const FilesDialog = lazyDialog('Files', () => import('./FilesDialog.tsx'));

export function FileTabs(): ReactNode {
  const workspace = useWorkspace((state) => state.workspace);
  const activeFile = useWorkspace((state) => state.activeFile);
  const [isRenaming, setRenaming] = useState(false);
  const [isListing, setListing] = useState(false);
  const [lastOther, setLastOther] = useState<string>();
  const files = allFiles(workspace);
  const active = files.find(({ name }) => name === activeFile) ?? files[0];
  const isSchema = active === files[0];
  const hasMany = files.length > MOST_TABS;
  // Of many files, the schema has a tab, and so has the other one that was last looked at.
  if (!isSchema && active.name !== lastOther) setLastOther(active.name);
  const shown = hasMany ? files.filter(({ name }, i) => i === 0 || name === lastOther) : files;
  const tabs = shown.map(({ name, isExtension }) => ({
    id: name,
    fullName: isExtension ? `${name} extension` : name,
    title: (
      <>
        <span className="file-name">
          {shown.some((other) => other.name !== name && baseName(other.name) === baseName(name))
            ? name
            : baseName(name)}
        </span>{' '}
        {isExtension && <span className="badge">extension</span>}
      </>
    ),
  }));

  return (
    <div className={`bar pane-head file-tabs ${hasMany ? 'many' : ''}`}>
      <Tabs
        label="Files"
        tabs={tabs}
        selected={active.name}
        onSelect={(name) => useWorkspace.setState({ activeFile: name })}
      />
      {hasMany && (
        <button type="button" className="quiet muted" onClick={() => setListing(true)}>
          {plural(files.length, 'file')} <ChevronDown aria-hidden />
        </button>
      )}
      <IconButton icon={Plus} label="Add file" onClick={() => addFile({ name: 'options.json', content: '' })} />
      <IconButton icon={FolderOpen} label="Open a folder" onClick={pickFolder} />
      <div className="actions">
        {isSchema && <IconButton icon={WandSparkles} label="Suggest" onClick={suggest} />}
        {isSchema && (
          <IconButton
            icon={GitCompareArrows}
            label="Compare with another version"
            onClick={() => useIsComparing.setState(true, true)}
          />
        )}
        {typeof active.content === 'string' && (
          <IconButton icon={AlignLeft} label="Format text" onClick={() => formatFile(active.name)} />
        )}
        <IconButton icon={Pencil} label="Rename file" onClick={() => setRenaming(true)} />
        {!isSchema && <IconButton icon={Trash2} label="Remove file" onClick={() => removeFile(active)} />}
      </div>
      {isListing && <FilesDialog onClose={() => setListing(false)} />}
      {isRenaming && <FileDialog file={active} isSchema={isSchema} onClose={() => setRenaming(false)} />}
    </div>
  );
}
