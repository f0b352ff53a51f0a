title: The same delivery ratio, but far older data under correlated shadowing
description: >-
  The Lund paper's experiment with two cars. One drive of 2000 s holds few long outages, so its correlated p90 falls
  anywhere from 1.15 s to 2.54 s. The repetitions are pooled to narrow that.
# docs/models.md lists what is assumed beyond the paper.
duration: 2000 s
repetitions: 14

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
