import { testGoldenFilesIn } from '../golden-in-runners.js';
import { liveThrough } from '../golden-life.js';
import { binaries, folder } from './places.js';

test('the life of a golden file', () => liveThrough('jest', folder, binaries));

testGoldenFilesIn('jest', folder, binaries);
