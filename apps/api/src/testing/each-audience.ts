/** A row of `audiences` for each of several procedures. */
export const each = (who, prefix, names, input = {}) =>
  names.split(" ").map((name) => [`${prefix}.${name}`, who, input]);
