import { SelectionMode } from '@xyflow/react';
import type { ReactFlowProps } from '@xyflow/react';
import '@xyflow/react/dist/base.css';
import styles from './graph.module.css';
import { GRAPH_ELEMENT_ID } from '../node-editor/store.ts';
import { MIN_ZOOM } from '../node-editor/use-framing.ts';
import { WireLine } from './wire-line.tsx';

const MIDDLE_BUTTON = 1;

/** How the photo's graph and a kernel's both look and handle. Only one is shown at a time. */
export const FLOW_HABITS = {
  id: GRAPH_ELEMENT_ID,
  className: styles.flow,
  tabIndex: 0,
  forceColorMode: 'dark',
  edgeTypes: { wire: WireLine },
  // The graph is one stop for Tab, with keys of its own.
  disableKeyboardA11y: true,
  nodesFocusable: false,
  edgesFocusable: false,
  deleteKeyCode: null,
  selectionKeyCode: null,
  multiSelectionKeyCode: ['Shift', 'Meta'],
  elevateEdgesOnSelect: false,
  selectionOnDrag: true,
  selectionMode: SelectionMode.Partial,
  panOnDrag: [MIDDLE_BUTTON],
  panOnScroll: true,
  panOnScrollSpeed: 1,
  zoomOnDoubleClick: false,
  minZoom: MIN_ZOOM,
  connectOnClick: false,
  connectionRadius: 14,
  connectionDragThreshold: 3,
  // In a low dock most sockets are near an edge, and would slide away from the pointer.
  autoPanOnConnect: false,
  autoPanSpeed: 8,
  attributionPosition: 'bottom-left',
} satisfies ReactFlowProps;
