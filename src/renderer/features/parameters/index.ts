export { type ControlProps } from './control.ts';
export { NumberControl } from './number-control.tsx';
export {
  CONTROLS,
  focusParameter,
  ParameterControl,
  ParameterList,
  useFocusRequest,
  type FilterPanelProps,
} from './parameter-control.tsx';
export { ColorControl } from './simple-controls.tsx';
