/** An option without a value: its keyword where it is given. The output of release 0.1.0 passes 1 for that. */
export type Flag = string | number | undefined;
