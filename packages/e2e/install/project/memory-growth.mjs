// Prints by how many bytes the process grows during 5,000 validations.
import { validateXml } from 'xml-expect/schema';

const padding = 'x'.repeat(100_000);

function validate(count) {
  for (let index = 0; index < count; index++) {
    const schema = index % 10 ? '<!ELEMENT a (#PCDATA)>' : `<!ENTITY e "${padding}${count}${index}"><!ELEMENT a EMPTY>`;
    validateXml(`<a>${padding}</a>`, schema);
  }
  globalThis.gc();
  return process.memoryUsage.rss();
}

const before = validate(1000);
console.log(validate(5000) - before);
