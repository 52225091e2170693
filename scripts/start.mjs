import { installPackagesIfMissing, runOrExit } from './prepare.mjs';
import { serve } from './serve.mjs';

const port = Number(process.env.PORT || 8000);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT must be a number from 0 to 65535, not ${process.env.PORT}.`);
  process.exit(1);
}

installPackagesIfMissing();
console.log('Building…');
runOrExit('npm', ['run', '--silent', 'build']);
const server = await serve('.', port);
console.log(`The gallery and the editor are at http://127.0.0.1:${server.address().port}/demo/`);
