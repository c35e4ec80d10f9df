export { BooleanControl } from './boolean-control.tsx';
export { ColorControl } from './color-control.tsx';
export { type ControlProps } from './control.ts';
export { NumberControl } from './number-control.tsx';
export { ParameterControl, ParameterList, type FilterPanelProps } from './parameter-control.tsx';
export { PointControl } from './point-control.tsx';
export { useSought } from './sought.ts';
