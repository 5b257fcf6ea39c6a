// How tools name an imported BCL file: its path, and perhaps a query.

export const BCL_ID = /\.(?:bcl|blb)(\?.*)?$/i;

/** These queries ask a bundler for something other than the module. */
export const FOREIGN_QUERY = /[?&](raw|url|worker|sharedworker|inline|no-inline)(&|$)/;

/** Undefined for the id of any other kind of file. */
export function splitId(id: string): { path: string; query: string } | undefined {
  const [match, query = ""] = BCL_ID.exec(id) ?? [];
  return match === undefined ? undefined : { path: id.slice(0, id.length - query.length), query };
}
