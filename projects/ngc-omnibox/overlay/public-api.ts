export { NgcOmniboxOverlay } from './overlay';
