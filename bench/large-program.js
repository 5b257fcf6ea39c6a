/** A program of about `lines` lines, in PROCs that each mix the common constructs and call earlier ones. */
export function largeProgram(lines) {
  const parts = ["SET total 0"];
  for (let n = 0; n * 25 < lines; n++) {
    parts.push(`# Step ${n}
PROC step${n} WITH items limit @label DO
  GLOBAL total table${n % 50}
  SET sum${n % 7} ${n}
  SET text "step ${n}: [LLENGTH $items] items"
  FOREACH item IN $items DO
    IF $item > $limit AND $item % ${(n % 5) + 2} == 0 THEN
      INCR sum${n % 7} [EXPR $item * ${n % 13}.5 + sqrt($limit)]
    ELSEIF [STRING MATCH "k${n % 9}*" $item] THEN
      LAPPEND kept [STRING TOUPPER $item]
    ELSE
      SET table${n % 50}($item,${n % 3}) [FORMAT "%-${(n % 9) + 1}s|%d" $item $limit]
    END
  END
  FOR 1 TO $limit STEP ${(n % 3) + 1} DO APPEND text " " $__FOR END
  SWITCH $limit DO
    CASE ${n % 11} RETURN [step${Math.floor(n / 2)} [LRANGE $items 1 end] [EXPR $limit - 1]]
    DEFAULT INCR total
  END
  IF [INFO EXISTS label] THEN PUTS "$label $text" END
  TRY SET text [EXPR $sum${n % 7} / $limit] CATCH why SET text $why END
  RETURN $text
END
SET result${n % 200} [step${n} [LIST 1 2 ${n}] ${(n % 4) + 12}]
WHILE $total < ${n % 6} DO INCR total END`);
  }
  return `${parts.join("\n")}\n`;
}
