store: compact
duration: 3 s
repetitions: 2
platoons: [{size: 3}]
channel: {shadowing: none}
sweep: {radio.txPower: [-25 dBm, 0 dBm]}
figures: [{metric: pdr, x: radio.txPower}]
