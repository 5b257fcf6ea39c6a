proc writeLog {path n} {
  set methods {GET get POST GET put}; set sections {shop blog api help search}; set statuses {200 200 200 304 404 200 500}
  set f [open $path w]
  set seed 7
  for {set i 1} {$i <= $n} {incr i} {
    set seed [expr {$seed * 16807 % 2147483647}]
    if {$i % 1000 == 0} { puts $f "# rotated" }
    set url "/[lindex $sections [expr {$seed % 5}]]/item[expr {$seed % 997}]?ref=mail"
    set method [lindex $methods [expr {$seed % 25 % 5}]]
    puts $f "  10.0.[expr {$seed % 13}].[expr {$seed % 251}] $method $url [lindex $statuses [expr {$seed % 7}]] [expr {$seed % 9000}]"
  }
  close $f
}
proc summarize {path} {
  set f [open $path r]
  set errors 0
  while {[gets $f line] >= 0} {
    set line [string trim $line]
    if {$line eq "" || [string index $line 0] eq "#"} continue
    set fields [split $line " "]
    set clients([lindex $fields 0]) 1
    incr methods([string toupper [lindex $fields 1]])
    if {[lindex $fields 3] >= 400} { incr errors }
    if {[regexp {^/([a-z]+)/item(\d+)} [lindex $fields 2] -> section item]} {
      incr hits($section)
      incr bytes($section) [lindex $fields 4]
    }
  }
  close $f
  foreach section [lsort [array names hits]] { puts [format "%-8s %8d %12d" $section $hits($section) $bytes($section)] }
  puts "[array size clients] $methods(GET) $errors"
}
writeLog access.log $argv
summarize access.log
file delete access.log
