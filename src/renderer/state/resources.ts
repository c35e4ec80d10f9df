// Has the current photo's slow resources made: first their drafts, then the full results. The canvas
// never waits for any of it, but shows the best that is ready.

import { create } from 'zustand';
import { hasCode } from '../../core/api/reply.ts';
import type { GraphNode, TintypeDocument } from '../../core/document/schema.ts';
import { messageOf } from '../../core/errors.ts';
import { findNode } from '../../core/graph/edit-nodes.ts';
import { makersOf, needsOf, needsSlowResource } from '../../core/graph/needs.ts';
import { filePathsOf } from '../../core/graph/paths.ts';
import { findProblems } from '../../core/graph/problems.ts';
import { host } from '../base/host/client.ts';
import type { JobControls } from '../base/host/create-client.ts';
import { redrawCanvas } from './canvas/store.ts';
import { contributions } from './commands/contributions.ts';
import type { Photo } from './photos/photo.ts';
import { currentPhoto, usePhotos } from './photos/store.ts';

type Step = 'preparing' | 'drafting' | 'making';

export type Work =
  | { readonly state: Step; readonly fraction: number }
  | { readonly state: 'stopped'; readonly hasDraft: boolean }
  | { readonly state: 'waiting'; readonly lost: string }
  | { readonly state: 'failed'; readonly message: string };

interface Task {
  /** Changes with whatever decides the node's resources, and with nothing else. */
  readonly recipe: string;
  readonly controller: AbortController;
  /** Absent once they are ready. */
  readonly work?: Work | undefined;
}

interface ResourcesState {
  /** By node id. */
  readonly tasks: Readonly<Record<string, Task>>;
  /** Rises whenever a draft or a result is made, which outdates the pictures drawn without it. */
  readonly made: number;
}

export const useResources = create<ResourcesState>(() => ({ tasks: {}, made: 0 }));

function setTask(id: string, task: Task): void {
  useResources.setState(({ tasks }) => ({ tasks: { ...tasks, [id]: task } }));
}

function recipeOf({ id, missing, history }: Photo, node: GraphNode): string {
  const makers = makersOf(history.present.document, node);
  const settings = makers.map(({ position: _position, label: _label, ...rest }) => rest);
  return JSON.stringify([id, missing, needsOf(node), settings]);
}

function slowNodesOf(document: TintypeDocument | undefined): GraphNode[] {
  if (!document?.nodes.some(needsSlowResource)) return [];
  const broken = new Set(findProblems(document).map(({ node }) => node));
  return document.nodes.filter((node) => !broken.has(node.id) && needsSlowResource(node));
}

export function startWork(id: string): void {
  const photo = currentPhoto()!;
  const { document } = photo.history.present;
  const node = findNode(document, id)!;
  const task = { recipe: recipeOf(photo, node), controller: new AbortController() };
  const { signal } = task.controller;
  const report = (work?: Work): unknown => signal.aborted || setTask(id, { ...task, work });
  const lost = filePathsOf({ ...document, nodes: makersOf(document, node) }).find((path) =>
    photo.missing.includes(path),
  );
  if (lost !== undefined) return void report({ state: 'waiting', lost });

  function controls(state: Step): JobControls {
    signal.throwIfAborted();
    report({ state, fraction: 0 });
    return { signal, onProgress: (fraction) => report({ state, fraction }) };
  }

  async function make(): Promise<void> {
    const own = contributions('slowNodes').find(({ handles }) => handles(node));
    await own?.prepare(photo, node, controls('preparing'));
    for (const draft of [true, false]) {
      const job = controls(draft ? 'drafting' : 'making');
      await host.runJob('preview.prepare', { document, node: id, draft }, job);
      redrawCanvas();
      useResources.setState(({ made }) => ({ made: made + 1 }));
    }
  }

  make().then(
    () => report(),
    (error: unknown) =>
      hasCode(error, 'disconnected') || report({ state: 'failed', message: messageOf(error) }),
  );
}

export function stopWork(id: string): void {
  const task = useResources.getState().tasks[id]!;
  task.controller.abort();
  setTask(id, { ...task, work: { state: 'stopped', hasDraft: task.work?.state === 'making' } });
}

export function keepResourcesReady(): void {
  usePhotos.subscribe((state, earlier) => {
    const [photo, before] = [currentPhoto(state), currentPhoto(earlier)];
    if (photo?.history === before?.history && photo?.missing === before?.missing) return;
    const nodes = slowNodesOf(photo?.history.present.document);
    const recipes = new Map(nodes.map((node) => [node.id, recipeOf(photo!, node)]));
    const tasks = Object.entries(useResources.getState().tasks).filter(([id, task]) => {
      if (task.recipe !== recipes.get(id)) task.controller.abort();
      return task.recipe === recipes.get(id);
    });
    useResources.setState({ tasks: Object.fromEntries(tasks) });
    for (const { id } of nodes) if (!tasks.some(([kept]) => kept === id)) startWork(id);
  });
}
