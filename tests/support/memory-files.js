/** A host's file system over an object of texts. */
export function memoryFiles(files) {
  const bytesOf = (path) => Buffer.from(files[path]);
  return {
    stat: (path) => (Object.hasOwn(files, path) ? { type: "file", size: bytesOf(path).length, mtime: 0 } : undefined),
    open: (path) => ({
      size: () => bytesOf(path).length,
      read: (buffer, position) => bytesOf(path).copy(buffer, 0, position),
      close() {},
    }),
  };
}
