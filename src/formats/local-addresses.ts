const ON_DISK = /^(file:|blob:|[a-z]:[\\/])/i;
/** As `URL` spells host names. */
const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f\w\w:\w+\])$/;
/** A host that was typed without `http://`. */
const BARE_HOST = /^(localhost|\d+(\.\d+){3}|\[[\w:]+\])(:\d+)?(\/|$)/i;

function loopbackUrl(address: string): URL | undefined {
  const whole = BARE_HOST.test(address) ? `//${address}` : address;
  const page = 'https://page.invalid/';
  const url = URL.canParse(whole, page) ? new URL(whole, page) : undefined;
  return url && LOOPBACK.test(url.hostname) ? url : undefined;
}

/** Whether an address leads anywhere only on the computer where it was written. */
export function isLocal(address: string): boolean {
  return ON_DISK.test(address.trim()) || !!loopbackUrl(address.trim());
}

/** A folder's address as it can stand on a published page. A local server's keeps its path; one on disk is dropped. */
export function publishable(folder: string): string {
  if (ON_DISK.test(folder.trim())) return '';
  return loopbackUrl(folder.trim())?.pathname.replace(/^\/+/, '/') ?? folder;
}
