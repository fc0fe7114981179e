// For the other xml-expect packages. Not public API.
export { addMethod, type ChaiPlugin } from './add-method';
