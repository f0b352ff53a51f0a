title: LTE-V2X's keep probability trades delivery against long outages
description: One-shots cut those short. The channel has no shadowing, so every outage is the scheduler's doing.
duration: 75 s
warmup: 15 s
repetitions: 4

road: {length: 1.5 km, lanes: 3, directions: 2}
traffic: {density: 80 /km, truckShare: 0}
channel: {model: winner-b1, shadowing: none, obstruction: none}
cam: {size: 250 B}
access: lte-v2x
metrics: {range: 200 m}

sweep:
  access.keep: [0, 0.4, 0.8]
  access.oneShots: [false, true]

figures:
  - {name: near-delivery, metric: pdr, by: access.oneShots, label: Delivery within 200 m, xLabel: Keep probability}
  - {name: outages, metric: outage_length_s.p99, by: access.oneShots, label: "Length of an outage, p99 (s)", xLabel: Keep probability}
