// Imported on demand. Naming the one function lets a bundler drop the rest of fflate.
export { unzipSync } from 'fflate';
