// For the other xml-expect packages. Not public API.
export { addAssertion, type ChaiPlugin } from './add-method';
