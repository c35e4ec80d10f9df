// The package's library entry. What is exported here keeps working in every later release.

export type { GraphNode, TintypeDocument } from '../core/document/schema.ts';
export { TintypeError } from '../core/errors.ts';
export type { Explanation } from '../core/plan/explain.ts';
export { Engine } from './engine.ts';
export { readDocument, writeDocument } from './files/document-file.ts';
export type {
  BackendStatus,
  ClipRequest,
  ClipResult,
  EngineOptions,
  ExportRequest,
  ExportResult,
  Frame,
  PictureInfo,
  RenderOptions,
  StackedFrame,
  StackRequest,
  StackResult,
} from './types.ts';
