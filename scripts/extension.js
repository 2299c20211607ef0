// Packs the VS Code extension. A .vsix is a zip file with two manifests, so vsce need not be installed.
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { noticesFor } from './notices.js';

const FOLDER = 'editors/vscode';
const output = process.argv[2] ?? `${FOLDER}/spec-run.vsix`;

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const manifest = { ...readJson(`${FOLDER}/package.json`), version: readJson('package.json').version };

const bundle = await build({
  entryPoints: [`${FOLDER}/src/extension.ts`],
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  minify: true,
  write: false,
  metafile: true,
});

const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description xml:space="preserve">${manifest.description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`;

const TYPES = {
  json: 'application/json',
  cjs: 'text/javascript',
  md: 'text/markdown',
  txt: 'text/plain',
  vsixmanifest: 'text/xml',
};
const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
${Object.entries(TYPES)
  .map(([ending, type]) => `  <Default Extension=".${ending}" ContentType="${type}"/>`)
  .join('\n')}
</Types>
`;

const copied = ['README.md', 'language-configuration.json', 'feature.tmLanguage.json'];
const files = [
  ['extension.vsixmanifest', VSIX_MANIFEST],
  ['[Content_Types].xml', CONTENT_TYPES],
  ['extension/package.json', JSON.stringify(manifest, null, 2)],
  ['extension/extension.cjs', bundle.outputFiles[0].contents],
  ['extension/LICENSE.txt', readFileSync('LICENSE')],
  ['extension/THIRD-PARTY-LICENSES.txt', noticesFor([bundle], [])],
  ...copied.map((name) => [`extension/${name}`, readFileSync(`${FOLDER}/${name}`)]),
  ...readdirSync('schema').map((name) => [`extension/schema/${name}`, readFileSync(`schema/${name}`)]),
];
writeFileSync(output, zipSync(Object.fromEntries(files.map(([name, content]) => [name, Buffer.from(content)]))));
