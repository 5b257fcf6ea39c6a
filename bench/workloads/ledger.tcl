proc main {days} {
  set accounts 500; set seed 42; set fees 0.0; set interest 0.0; set refused 0
  for {set id 0} {$id < $accounts} {incr id} {
    set account($id,balance) [expr {1000 + $id % 7 * 250}]
    set account($id,overdrawn) 0
  }
  for {set day 1} {$day <= $days} {incr day} {
    for {set id 0} {$id < $accounts} {incr id} {
      set seed [expr {($seed * 1103 + 12345) % 1048573}]
      set amount [expr {$seed % 20000 / 100.0}]
      set balance $account($id,balance)
      if {$seed % 11 < 5} { set kind deposit } elseif {$seed % 11 < 10} { set kind payment } else { set kind none }
      if {$kind eq "deposit"} {
        set balance [expr {$balance + $amount}]
      } elseif {$kind eq "payment"} {
        if {$balance - $amount < -500.005} { incr refused } else { set balance [expr {$balance - $amount}] }
      }
      if {$day % 30 == 0} {
        if {$balance < -0.005} {
          set fees [expr {$fees + 12.5}]
          set balance [expr {$balance - 12.5}]
          incr account($id,overdrawn)
        } else {
          set gain [expr {sqrt(abs($balance)) * 0.01}]
          set interest [expr {$interest + $gain}]
          set balance [expr {$balance + $gain}]
        }
      }
      set account($id,balance) $balance
    }
  }
  set total 0; set troubled 0
  for {set id 0} {$id < $accounts} {incr id} {
    set total [expr {$total + $account($id,balance)}]
    if {$account($id,overdrawn) > 3} { incr troubled }
  }
  puts [format "%.2f %.2f %.2f %d %d" $total $interest $fees $refused $troubled]
}
main $argv
