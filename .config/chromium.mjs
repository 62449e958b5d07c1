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

const announce = (text) => console.error(`The tests need Chromium, and none was found. ${text}`);

function installWithApt() {
  if (!findOnPath('apt-get')) throw new Error('this machine has none');
  if (!isRoot && spawnSync('sudo', ['-n', 'true']).status !== 0)
    throw new Error('it needs root, and sudo is missing or wants a password');
  const apt = `${isRoot ? '' : 'sudo -n '}apt-get -qq`;
  const command = `${apt} update && ${apt} install -y --no-install-recommends chromium fonts-dejavu-core`;
  announce(`Installing it, and the font that the tests measure text in:\n  ${command}`);
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  const installed = findInstalled();
  if (!installed) throw new Error(`it ended with status ${status}, and left no browser`);
  return installed;
}

async function download() {
  const { Browser, getInstalledBrowsers, install, resolveBuildId, detectBrowserPlatform } =
    await import('@puppeteer/browsers');
  const cacheDir = join(import.meta.dirname, '../node_modules/.cache/browsers');
  const [earlier] = await getInstalledBrowsers({ cacheDir });
  if (earlier) return earlier.executablePath;
  announce(`Downloading Chrome for Testing from Google, into ${cacheDir}.`);
  const buildId = await resolveBuildId(Browser.CHROME, detectBrowserPlatform(), 'stable');
  return (await install({ browser: Browser.CHROME, buildId, cacheDir })).executablePath;
}

async function findOrInstall() {
  const given = process.env.CHROME_PATH;
  if (given && !existsSync(given)) throw new Error(`CHROME_PATH names "${given}", which does not exist.`);
  const found = given || findInstalled();
  if (found) return found;

  const reasons = [];
  for (const [way, install] of Object.entries({ 'apt-get': installWithApt, download })) {
    try {
      if (process.env.INSTALL_BROWSER === 'no') throw new Error('INSTALL_BROWSER=no forbids it');
      return await install();
    } catch (error) {
      reasons.push(`  ${way}: ${error.message}\n`);
    }
  }
  throw new Error(
    `The tests need Chromium or Chrome. None was found, and none could be installed.\n${reasons.join('')}Install one ` +
      '(Debian: "sudo apt-get install chromium"; macOS: "brew install --cask google-chrome"), or set CHROME_PATH to its executable.',
  );
}

/** Gives Puppeteer's launch options. */
export async function chromiumOptions() {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'];
  // Chromium does not start as root with its sandbox on.
  if (isRoot) args.push('--no-sandbox');
  return { executablePath: await findOrInstall(), args };
}
