const ENTRIES = { 'puzzle-player': 'dist/index.js', 'puzzle-editor': 'dist/editor.js' };
const LIT_MEMBERS = ['styles', 'properties'];

/** Describes the published modules rather than the source files, and only what is public. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const elements = manifest.modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
    manifest.modules = elements.map((element) => {
      const path = ENTRIES[element.tagName];
      const declaration = { name: element.name, module: path };
      element.members = element.members.filter(
        ({ name, privacy = 'public' }) => privacy === 'public' && !name.startsWith('#') && !LIT_MEMBERS.includes(name),
      );
      const exports = [
        { kind: 'js', name: element.name, declaration },
        { kind: 'custom-element-definition', name: element.tagName, declaration },
      ];
      return { kind: 'javascript-module', path, declarations: [element], exports };
    });
  },
};

export default {
  globs: ['src/player/puzzle-player.ts', 'src/editor/puzzle-editor.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [asPublished],
};
