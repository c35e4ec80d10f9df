import { createStore } from 'zustand';
import type { ComponentType } from 'react';
import type { GraphNode } from '../../../core/document/schema.ts';
import type { JobControls } from '../../base/host/create-client.ts';
import type { Photo } from '../photos/photo.ts';
import type { Command } from './command.ts';

/** A way of working that fills the window. The toolbar offers a switch once there are two. */
export interface View {
  readonly id: string;
  readonly title: string;
  readonly Component: ComponentType;
  /** Shown even when no photo is open. */
  readonly withoutPhoto?: boolean;
  /** Is opened on something, so the switch lists it only while it is shown. */
  readonly transient?: boolean;
}

export type DockSide = 'left' | 'right' | 'bottom';

/** A part of the Edit view. Panels on one side are stacked, and a side with none takes no room. */
export interface DockedPanel {
  readonly side: DockSide;
  readonly Component: ComponentType;
}

export type WorkWording = Readonly<
  Record<'title' | 'preparing' | 'drafting' | 'making' | 'notMade' | 'held' | 'finish', string>
>;

/** For a node with a slow resource that wants its own words, and a step before the resource is made. */
export interface SlowNode {
  readonly handles: (node: GraphNode) => boolean;
  readonly wording: WorkWording;
  prepare(photo: Photo, node: GraphNode, controls: JobControls): Promise<void>;
}

interface Contributions {
  readonly commands: Command;
  readonly views: View;
  readonly panels: DockedPanel;
  readonly slowNodes: SlowNode;
  /** Rows under the Edit view's canvas. */
  readonly canvasBars: ComponentType;
  /** Full-width rows above the status bar, in every view. */
  readonly strips: ComponentType;
  /** Drawn over the picture, and placed with `usePictureTransform`. */
  readonly overlays: ComponentType;
  readonly toolbarItems: ComponentType;
  readonly statusItems: ComponentType;
  /** Always mounted, even with no photo open; each decides when it shows. */
  readonly dialogs: ComponentType;
  /** Run once, before the first render, to listen to the host, the window or a store. */
  readonly listeners: () => void;
}

/** What one folder adds to the window. The shell knows features only through this. */
export type Feature = { readonly [Kind in keyof Contributions]?: readonly Contributions[Kind][] };

const installed = createStore<readonly Feature[]>(() => []);

export function installFeatures(features: readonly Feature[]): void {
  installed.setState(features, true);
  for (const listen of contributions('listeners')) listen();
}

/** In the order of the features. */
export function contributions<Kind extends keyof Contributions>(kind: Kind): Contributions[Kind][] {
  return contributionsByFeature(kind).flatMap((list) => list);
}

export function contributionsByFeature<Kind extends keyof Contributions>(
  kind: Kind,
): (readonly Contributions[Kind][])[] {
  return installed.getState().map((feature): readonly Contributions[Kind][] => feature[kind] ?? []);
}
