import { transformSync } from 'esbuild';

/** A rollup plugin that takes the indentation out of Lit's templates, which a JavaScript minifier must leave alone. */
export function minifyTemplates() {
  const minifyCss = (_, rules) => `css\`${transformSync(rules, { loader: 'css', minify: true }).code.trim()}\``;
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/from ["']lit["']/.test(code)) return null;
      const plain = code.replace(/\bcss`([^`$\\]*)`/g, minifyCss);
      const edits = [];
      const visit = (node) => {
        if (node?.type === 'TaggedTemplateExpression' && ['html', 'svg', 'css'].includes(node.tag.name)) {
          edits.push(...node.quasi.quasis);
        }
        if (typeof node === 'object' && node !== null) Object.values(node).forEach(visit);
      };
      visit(this.parse(plain));
      const squeeze = (text, { start, end }) =>
        text.slice(0, start) + text.slice(start, end).replace(/\s*\n\s*/g, ' ') + text.slice(end);
      return { code: edits.sort((a, b) => b.start - a.start).reduce(squeeze, plain), map: null };
    },
  };
}
