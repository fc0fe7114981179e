import { validateXml } from 'xml-expect/schema';

console.log(validateXml('<a/>', '<!ELEMENT a EMPTY>').valid);
