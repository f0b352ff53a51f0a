# The Lund paper's experiment: the same delivery ratio, but far older data under correlated shadowing.
# docs/models.md lists what the paper leaves open and what is assumed here.
duration: 2000 s
repetitions: 4

platoons:
  - id: p
    size: 2
    speed: 100 km/h
    controller: {model: cacc, gap: 123 m} # The antennas are 127 m apart, in a two-ray dip.

radio:
  txPower: 5 mW
  bitrate: 6 Mbit/s
  sensitivity: -94 dBm
  errors: {model: threshold}

channel: {model: lund-highway}
cam: {rate: 10 Hz, size: 400 B}

sweep:
  channel.shadowing: [independent, correlated]
