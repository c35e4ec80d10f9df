export { findFaces } from './faces/find-faces.ts';
export { findPages } from './pages/find-pages.ts';
