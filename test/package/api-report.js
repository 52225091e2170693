import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

export const REPORT = 'test/package/api-report.txt';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const section = (title, lines) => `## ${title}\n\n${lines.join('\n')}\n`;

function packageEntries() {
  const { exports, bin } = readJson('package.json');
  return section('Package', [...Object.keys(exports), ...Object.keys(bin).map((name) => `bin ${name}`)]);
}

function declarations() {
  const printer = ts.createPrinter({ removeComments: true });
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  return files.sort().map((file) => {
    const source = ts.createSourceFile(file, readFileSync(`dist/${file}`, 'utf8'), ts.ScriptTarget.Latest);
    const statements = source.statements.filter((statement) => !ts.isImportDeclaration(statement));
    return section(
      file,
      statements.map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, source)),
    );
  });
}

function elements() {
  const kinds = ['attributes', 'events', 'slots', 'cssParts', 'cssProperties'];
  return readJson('dist/custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .map((element) =>
      section(
        `<${element.tagName}>`,
        kinds.flatMap((kind) => (element[kind] ?? []).map(({ name }) => `${kind} ${name}`).sort()),
      ),
    );
}

function commandLine() {
  const help = (...args) => execFileSync(process.execPath, ['dist/cli.js', ...args, '--help'], { encoding: 'utf8' });
  const [, commands] = /Commands:?\n(.*?)\n\n/s.exec(help());
  const flagsOf = (name) => [...new Set(help(name).match(/(?<=^ +(-\w, )?)--[\w-]+/gm))].sort();
  return section(
    'Command line',
    commands.match(/(?<=^ +)\w+/gm).map((name) => [name, ...flagsOf(name)].join(' ')),
  );
}

/** Everything that pages and programs can rely on, read from the build. */
export function apiReport() {
  return [packageEntries(), ...elements(), commandLine(), ...declarations()].join('\n');
}

if (process.argv.includes('--write')) writeFileSync(REPORT, apiReport());
