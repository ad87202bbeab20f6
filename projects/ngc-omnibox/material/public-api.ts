export { NgcOmniboxMatField } from './mat-field';
