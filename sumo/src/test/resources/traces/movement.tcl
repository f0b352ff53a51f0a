$node_(0) set X_ 0.0
$node_(0) set Y_ 0.0
$node_(0) set Z_ 0
$ns_ at 1.0 "$node_(0) setdest 30.0 40.0 20.0"
$node_(1) set X_ 9.0
$node_(1) set Y_ 9.0
$ns_ at 2.0 "$node_(1) setdest 9.0 19.0 2.0"
