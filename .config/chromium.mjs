// Finds Chromium or Chrome for the tests and benchmarks, and installs one where there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const isRoot = process.getuid?.() === 0;

export const findOnPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

const findInstalled = () => NAMES.map(findOnPath).find(Boolean) ?? USUAL_PLACES.find(existsSync);

function installWithApt() {
  if (!findOnPath('apt-get')) return undefined;
  const apt = `${isRoot ? '' : 'sudo -n '}apt-get -qq`;
  spawnSync(`${apt} update && ${apt} install -y --no-install-recommends chromium fonts-dejavu-core`, {
    shell: true,
    stdio: 'inherit',
  });
  return findInstalled();
}

async function download() {
  const { Browser, install, resolveBuildId, detectBrowserPlatform } = await import('@puppeteer/browsers');
  const buildId = await resolveBuildId(Browser.CHROME, detectBrowserPlatform(), 'stable');
  const cacheDir = join(import.meta.dirname, '../node_modules/.cache/browsers');
  return (await install({ browser: Browser.CHROME, buildId, cacheDir })).executablePath;
}

async function findOrInstall() {
  const given = process.env.CHROME_PATH;
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH names "${given}", which does not exist.`);
  const found = given || findInstalled() || installWithApt() || (await download().catch(() => undefined));
  if (found) return found;
  throw new Error(
    'No Chromium or Chrome was found, and none could be installed. Install one (Debian: "sudo apt-get install ' +
      'chromium"; macOS: "brew install --cask google-chrome"), or set CHROME_PATH to its executable.',
  );
}

/** Launch options for puppeteer. */
export async function chromiumOptions() {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'];
  // Chromium does not start as root with its sandbox on.
  if (isRoot) args.push('--no-sandbox');
  return { executablePath: await findOrInstall(), args };
}
