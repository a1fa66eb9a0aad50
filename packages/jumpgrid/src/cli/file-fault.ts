import { InputError } from "@jumpgrid/core";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or directory",
  ENOTDIR: "a part of the path is not a directory",
  EISDIR: "it is a directory",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
};

/** A failed file operation, in plain words. */
export function fileFault(error: unknown, file: string, action: "read" | "write"): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new InputError(`cannot ${action}: ${CAUSES[code] ?? message}`, { file });
}

export function tryFile<T>(file: string, action: "read" | "write", operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    throw fileFault(error, file, action);
  }
}
