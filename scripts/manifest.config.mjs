const ENTRIES = { 'puzzle-player': 'dist/index.js', 'puzzle-pack': 'dist/index.js', 'puzzle-editor': 'dist/editor.js' };
const LIT_MEMBERS = ['styles', 'properties'];

/** Describes the published modules rather than the source files, and only what is public. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const elements = manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
    const modules = elements.map((element) => {
      const path = ENTRIES[element.tagName];
      const declaration = { name: element.name, module: path };
      element.members = element.members.filter(
        ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#') && !LIT_MEMBERS.includes(name),
      );
      const exports = [
        { kind: 'js', name: element.name, declaration },
        { kind: 'custom-element-definition', name: element.tagName, declaration },
      ];
      return { path, declarations: [element], exports };
    });
    manifest.modules = [...new Set(Object.values(ENTRIES))].map((path) => {
      const all = (field) => modules.filter((module) => module.path === path).flatMap((module) => module[field]);
      return { kind: 'javascript-module', path, declarations: all('declarations'), exports: all('exports') };
    });
  },
};

export default {
  globs: ['src/player/puzzle-player.ts', 'src/player/puzzle-pack.ts', 'src/editor/puzzle-editor.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [asPublished],
};
