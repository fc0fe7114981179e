import { reportOf } from './support.js';

export const dependency = (name, version = 1) => `
    <dependency>
      <groupId>org.shop</groupId>
      <artifactId>${name}</artifactId>
      <version>${version}</version>
    </dependency>`;
export const pom = (...dependencies) =>
  `<project>\n  <dependencies>${dependencies.join('')}\n  </dependencies>\n</project>`;
export const expected = pom(dependency('core'), dependency('web'), dependency('cli'));
export const received = pom(dependency('core'), dependency('web', 2), dependency('cli'));
export const minified = (text) => text.replace(/>\s+</g, '><');
/** The first line of each entry, without its subject and its place. */
export const entriesOf = (...pair) =>
  reportOf(...pair)
    .match(/^\d+\) .*/gm)
    .map((line) => line.replace(/(?<=\) ).*?: (?=Expected)|, at \/.*/g, ''));
