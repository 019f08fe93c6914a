import { AlignLeft, Pencil, Plus, Trash2, WandSparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '../ui/IconButton.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { addFile, removeFile } from '../workspace/files.ts';
import { useWorkspace } from '../workspace/store.ts';
import { allFiles } from '../workspace/workspace.ts';
import { formatFile } from './actions.ts';
import { FileDialog } from './FileDialog.tsx';
import { suggest } from './SuggestBar.tsx';

export function FileTabs(): ReactNode {
  const workspace = useWorkspace((state) => state.workspace);
  const activeFile = useWorkspace((state) => state.activeFile);
  const [isRenaming, setRenaming] = useState(false);
  const files = allFiles(workspace);
  const active = files.find(({ name }) => name === activeFile) ?? files[0];
  const isSchema = active === files[0];
  const tabs = files.map(({ name, isExtension }) => ({
    id: name,
    title: (
      <>
        {name} {isExtension && <span className="badge">extension</span>}
      </>
    ),
  }));

  return (
    <div className="bar pane-head file-tabs">
      <Tabs
        label="Files"
        tabs={tabs}
        selected={active.name}
        onSelect={(name) => useWorkspace.setState({ activeFile: name })}
      />
      <IconButton icon={Plus} label="Add file" onClick={() => addFile({ name: 'options.json', content: '' })} />
      <div className="actions">
        {isSchema && <IconButton icon={WandSparkles} label="Suggest" onClick={suggest} />}
        {typeof active.content === 'string' && (
          <IconButton icon={AlignLeft} label="Format text" onClick={() => formatFile(active.name)} />
        )}
        <IconButton icon={Pencil} label="Rename file" onClick={() => setRenaming(true)} />
        {!isSchema && <IconButton icon={Trash2} label="Remove file" onClick={() => removeFile(active)} />}
      </div>
      {isRenaming && <FileDialog file={active} isSchema={isSchema} onClose={() => setRenaming(false)} />}
    </div>
  );
}
