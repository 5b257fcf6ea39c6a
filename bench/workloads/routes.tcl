proc push {cost town} {
  global costs towns size
  set at [incr size]
  while {$at > 1} {
    set parent [expr {$at / 2}]
    if {$costs($parent) <= $cost} break
    set costs($at) $costs($parent); set towns($at) $towns($parent); set at $parent
  }
  set costs($at) $cost; set towns($at) $town
}
proc pop {} {
  global costs towns size
  set best [list $costs(1) $towns(1)]
  set cost $costs($size); set town $towns($size)
  incr size -1
  set at 1
  while {$at * 2 <= $size} {
    set child [expr {$at * 2}]
    if {$child < $size && $costs([expr {$child + 1}]) < $costs($child)} { incr child }
    if {$cost <= $costs($child)} break
    set costs($at) $costs($child); set towns($at) $towns($child); set at $child
  }
  set costs($at) $cost; set towns($at) $town
  return $best
}
proc minutes {kind km} {
  switch $kind { motorway { return $km } road { return [expr {$km * 2}] } default { return [expr {$km * 3 + 5}] } }
}
proc build {n} {
  global roads
  set kinds {motorway road lane}
  set seed 3
  for {set from 0} {$from < $n} {incr from} {
    lappend roads($from) [list [expr {($from + 1) % $n}] lane 9]
    for {set i 0} {$i < 3} {incr i} {
      set seed [expr {$seed * 16807 % 2147483647}]
      lappend roads($from) [list [expr {$seed % $n}] [lindex $kinds [expr {$seed % 3}]] [expr {1 + $seed % 40}]]
    }
  }
}
proc totalFrom {start} {
  global roads size
  set size 0; set total 0
  push 0 $start
  while {$size > 0} {
    lassign [pop] cost town
    if {[info exists done($town)]} continue
    set done($town) 1
    incr total $cost
    foreach road $roads($town) {
      set next [lindex $road 0]
      if {![info exists done($next)]} { push [expr {$cost + [minutes [lindex $road 1] [lindex $road 2]]}] $next }
    }
  }
  return $total
}
build $argv
for {set start 0} {$start < 10} {incr start} { puts [totalFrom $start] }
