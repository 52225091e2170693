import { transformSync } from 'esbuild';
import { nodesOf, rewrite } from './syntax.mjs';

const minifyCss = (_, rules) => `css\`${transformSync(rules, { loader: 'css', minify: true }).code.trim()}\``;

/** A rollup plugin that takes the indentation out of Lit's templates, which a JavaScript minifier must leave alone. */
export const minifyTemplates = {
  name: 'minify-templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/from ["']lit["']/.test(code)) return null;
    const plain = code.replace(/\bcss`([^`$\\]*)`/g, minifyCss);
    const texts = nodesOf(this.parse(plain))
      .filter(({ type, tag }) => type === 'TaggedTemplateExpression' && ['html', 'svg', 'css'].includes(tag.name))
      .flatMap(({ tag, quasi }) => quasi.quasis.map((text) => ({ ...text, isCss: tag.name === 'css' })));
    const tighten = (text, { isCss }) => {
      const line = text.replace(/\s*\n\s*/g, ' ');
      // esbuild cannot read styles that have blanks, and keeps the spaces in custom properties.
      return isCss ? line.replace(/(?<=[{};:,]) | (?=\{)/g, '').replaceAll(';}', '}') : line;
    };
    return { code: rewrite(plain, texts, tighten), map: null };
  },
};
