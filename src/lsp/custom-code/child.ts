// The process that runs a project's step files for the language server, and tells it what they define.
import { DiagnosticCollector } from '../../project/diagnostics.js';
import { DISK } from '../../project/file-source.js';
import { ProjectFolder } from '../../project/folder.js';
import { loadCode } from '../../workspace/load-code.js';
import { type CodeDescription, describeCode } from './description.js';

const send = process.send!.bind(process);
process.on('disconnect', () => process.exit());
process.once('message', async ({ root, stepFiles }: { root: string; stepFiles: string[] }) => {
  const files = new Set<string>();
  const read = (path: string): Buffer => {
    files.add(path);
    return DISK.read(path);
  };
  const collector = new DiagnosticCollector();
  const code = await loadCode(new ProjectFolder(root, { ...DISK, read }), stepFiles, collector);
  const description: CodeDescription = { ...describeCode(code), diagnostics: collector.diagnostics, files: [...files] };
  send({ description });
});
