export { fillBytes, moveBytes } from './memory';
