title: Relaying the leader's CAMs to the last truck of a platoon that brakes
description: >-
  That truck is at the edge of the leader's range, so the highest age is its own, and so is the least gap where that
  falls. members.csv has each truck's.
duration: 25 s
warmup: 2 s
repetitions: 12

platoons:
  - size: 6
    type: truck
    speed: 80 km/h
    controller: {model: cacc, gap: 25 m}
    leader: {model: braking, deceleration: 4 m/s^2, start: 17 s}
    relay: none

channel: {model: log-distance, exponent: 3, shadowing: none, obstruction: none, fading: {model: nakagami, m: 3}}

sweep:
  radio.txPower: [22 dBm, 23 dBm, 24 dBm, 26 dBm]
  platoons.0.relay.model: [none, mean]

figures:
  - {name: leader-age, metric: platoon.leader_information_age_max_s, by: platoons.0.relay.model, log: true, label: Highest leader age (s), xLabel: Transmit power (dBm)}
  - {name: least-gap, metric: platoon.min_gap_m, by: platoons.0.relay.model, label: Least gap (m), xLabel: Transmit power (dBm)}
