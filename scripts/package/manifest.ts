import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const SOURCE = 'plugin/panel/seaduct-panel.ts';
const ENTRY = 'dist/index.js';

/** The custom-elements manifest. The panel is the one public element. */
export function elementsManifest(): object {
  const source = ts.createSourceFile(SOURCE, readFileSync(SOURCE, 'utf8'), ts.ScriptTarget.ES2022, true);
  const { schemaVersion, modules } = create({ modules: [source], plugins: litPlugin() });
  const panel = modules[0].declarations.find(({ name }) => name === 'SeaductPanel');
  const members = panel.members.filter(
    (member) => !member.static && !member.name.startsWith('#') && (member.privacy ?? 'public') === 'public',
  );
  const declaration = { name: panel.name, module: ENTRY };
  return {
    schemaVersion,
    modules: [
      {
        kind: 'javascript-module',
        path: ENTRY,
        declarations: [{ ...panel, members, tagName: 'seaduct-panel', customElement: true }],
        exports: [
          { kind: 'js', name: panel.name, declaration },
          { kind: 'custom-element-definition', name: 'seaduct-panel', declaration },
        ],
      },
    ],
  };
}
